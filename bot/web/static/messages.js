// The bubbles of the conversation.

import { html, isWebAddress, link } from "./dom.js";
import { explain } from "./explanation.js";
import { phrase } from "./setup.js";
import { showQuery } from "./sparql.js";

const MOST_LINKED_VALUES = 5;
const QUERY_START = /^(?=PREFIX \w*: <|SELECT (?:DISTINCT )?[?(]|ASK (?:WHERE )?\{)/m;

const speaker = (key) => html("span", { class: "unseen" }, `${phrase(key)} `);

export function asked(text) {
  // French puts a space before these marks, and a line must not break there.
  const unbroken = text.replace(/ (?=[?!:;])/g, "\u00a0");
  return html("div", { class: "message asked" }, speaker("you"), html("p", { dir: "auto" }, unbroken));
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

/** A message of the REST channel. `choose(payload, title)` is called when one of its buttons is pressed. */
export function reply({ text = "", buttons = [], custom = {} }, choose) {
  const { language, status } = custom;
  const links = custom.links ?? linksToValues(custom);
  const start = text.search(QUERY_START);
  const [prose, query] = start < 0 ? [text] : [text.slice(0, start).trim(), text.slice(start)];
  const source = ({ title, url }) => html("li", {}, link(url, {}, title));
  const button = ({ title, payload }) => html("button", { type: "button", click: () => choose(payload, title) }, title);
  return html("article", { class: "message reply", lang: language, "data-status": status },
    speaker("bot"),
    prose && html("p", { class: "text" }, prose),
    query && showQuery(query, language),
    links.length && html("ul", { class: "sources", "aria-label": phrase("sources", { language }) }, links.map(source)),
    buttons.length && html("div", { class: "choices" }, buttons.map(button)),
    explain(custom));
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
