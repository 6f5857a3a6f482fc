// The bubbles of the conversation.

import { showCard } from "./card.js";
import { drawChart } from "./chart.js";
import { html, isWebAddress, link, svg, unbroken } from "./dom.js";
import { explain } from "./explanation.js";
import { phrase } from "./setup.js";
import { showQuery } from "./sparql.js";
import { showTable } from "./table.js";

const MOST_LINKED_VALUES = 5;
const THUMB = "M7.5 10.5v9h-3v-9zm0 0 3.6-7c1.6 0 2.6 1.2 2.3 2.8L12.9 9h5.1a2 2 0 0 1 2 2.4l-1.3 6.5a2 2 0 0 1-2 1.6H7.5";
const QUERY_START = /^(?=PREFIX \w*: <|SELECT (?:DISTINCT )?[?(]|ASK (?:WHERE )?\{)/m;

const speaker = (key) => html("span", { class: "unseen" }, `${phrase(key)} `);

export function asked(text) {
  return html("div", { class: "message asked" }, speaker("you"), html("p", { dir: "auto" }, unbroken(text)));
}

export function heard(text) {
  const message = asked(text);
  message.append(html("small", {}, phrase("heard")));
  return message;
}

export function waiting() {
  const dots = Array.from({ length: 3 }, () => html("i"));
  return html("div", { class: "message waiting" }, html("span", { class: "unseen" }, phrase("waiting")), dots);
}

/**
 * A message of the REST channel. `choose(payload, title)` is called when one of its buttons is pressed, and
 * `mark(id, "good" | "bad")` when it is judged.
 */
export function reply({ text: whole = "", buttons = [], custom = {} }, choose, mark) {
  const { language, status, caption } = custom;
  // The server gives a caption when a table or a card stands for the rest of the text.
  const { card, rows, chart } = caption === undefined ? {} : custom;
  const text = caption ?? whole;
  const links = custom.links ?? (rows ? [] : linksToValues(custom));
  const start = text.search(QUERY_START);
  const [prose, query] = start < 0 ? [text] : [text.slice(0, start).trim(), text.slice(start)];
  const source = ({ title, url }) => html("li", {}, link(url, {}, title));
  const button = ({ title, payload }) => html("button", { type: "button", click: () => choose(payload, title) }, title);
  return html("article", { class: "message reply", lang: language, "data-status": status },
    speaker("bot"),
    prose && html("p", { class: "text" }, prose),
    query && showQuery(query, language),
    card && showCard(card),
    chart && drawChart(chart, language),
    rows && showTable(custom),
    links.length && html("ul", { class: "sources", "aria-label": phrase("sources", { language }) }, links.map(source)),
    buttons.length && html("div", { class: "choices" }, buttons.map(button)),
    explain(custom),
    custom.id && marks(language, (judgement) => mark(custom.id, judgement)));
}

function marks(language, send) {
  const outcome = html("span");
  const buttons = ["good", "bad"].map((name) => {
    const click = async ({ currentTarget }) => {
      const kept = await send(name);
      if (kept) for (const button of buttons) button.ariaPressed = button === currentTarget;
      outcome.textContent = phrase(kept ? "marked" : "unmarked", { language });
    };
    const title = phrase(name, { language });
    return html("button", { type: "button", class: `icon ${name}`, title, "aria-label": title, "aria-pressed": false, click },
      svg("svg", { viewBox: "0 0 24 24", "aria-hidden": "true" }, svg("path", { d: THUMB })));
  });
  return html("div", { class: "marks" }, buttons, outcome);
}

function linksToValues({ type, values = [] }) {
  if (type !== "resource" || values.length > MOST_LINKED_VALUES) return [];
  return values.filter(({ value }) => isWebAddress(value)).map(({ value, label }) => ({ title: label, url: value }));
}

export function failure(text, retry) {
  return html("div", { class: "message reply failure" },
    html("p", { class: "text" }, text),
    retry && html("div", { class: "choices" }, html("button", { type: "button", click: retry }, phrase("retry"))));
}
