// Offers the graph's names for the end of what is being typed. Nothing is taken unless it is chosen.

import { byId, html } from "./dom.js";
import { hint } from "./server.js";

const PAUSE_MS = 150;

const [input, list] = ["question", "names"].map(byId);
let offered = [];
let active = -1;
let timer;
let request = 0;

function offer(names) {
  offered = names;
  // The press must not take the focus, which would close the list before the click lands.
  const option = ({ name, kind }, at) =>
    html("li", { id: `name-${at}`, role: "option", mousedown: (event) => event.preventDefault(), click: () => take(at) },
      html("span", {}, name), kind && html("small", {}, kind));
  list.replaceChildren(...names.map(option));
  list.hidden = !names.length;
  input.ariaExpanded = !list.hidden;
  highlight(-1);
}

function highlight(at) {
  active = at;
  for (const [place, option] of [...list.children].entries()) option.ariaSelected = place === at;
  if (at < 0) input.removeAttribute("aria-activedescendant");
  else input.setAttribute("aria-activedescendant", `name-${at}`);
}

function close() {
  clearTimeout(timer);
  request += 1;
  offer([]);
}

function take(at) {
  // The server counts code points.
  input.value = Array.from(input.value).slice(0, offered[at].start).join("") + offered[at].name;
  close();
}

async function look() {
  const mine = (request += 1);
  const names = await hint("complete", { text: input.value, lang: document.documentElement.lang });
  if (mine === request) offer(names);
}

export function completeNames() {
  input.addEventListener("input", () => {
    clearTimeout(timer);
    request += 1;
    if (input.value.trim() && input.selectionEnd === input.value.length) timer = setTimeout(look, PAUSE_MS);
    else close();
  });
  input.addEventListener("keydown", (event) => {
    const { key, shiftKey, isComposing } = event;
    if (!offered.length || isComposing) return;
    if (key === "ArrowDown") highlight((active + 1) % offered.length);
    else if (key === "ArrowUp") highlight((Math.max(active, 0) || offered.length) - 1);
    else if (key === "Tab" && !shiftKey) take(Math.max(active, 0));
    else if (key === "Enter" && active >= 0) take(active);
    else if (key === "Escape") close();
    else return;
    event.preventDefault();
  });
  input.addEventListener("blur", close);
  input.form.addEventListener("submit", close);
}
