// Shows a query in colour, with a button that copies it.

import { html } from "./dom.js";
import { phrase } from "./setup.js";

const TOKENS = {
  value: /"(?:[^"\\]|\\.)*"|\b\d+(?:\.\d+)?\b/,
  iri: /<[^\s<>]*>|\b[a-z]\w*:[^\s;,()]*/,
  variable: /\?\w+/,
  keyword: /\b[A-Z][A-Z_]+\b/,
};
const TOKEN = new RegExp(Object.entries(TOKENS).map(([kind, { source }]) => `(?<${kind}>${source})`).join("|"), "g");

export function showQuery(query, language) {
  const code = html("code");
  let done = 0;
  for (const { 0: text, index, groups } of query.matchAll(TOKEN)) {
    const kind = Object.keys(groups).find((name) => groups[name]);
    code.append(query.slice(done, index), html("span", { class: kind }, text));
    done = index + text.length;
  }
  code.append(query.slice(done));

  const button = html("button", { type: "button", click: copy }, phrase("copy", { language }));
  async function copy() {
    try {
      await navigator.clipboard.writeText(query);
      button.textContent = phrase("copied", { language });
    } catch {
      // There is no clipboard over plain HTTP.
      getSelection().selectAllChildren(code);
      button.textContent = phrase("copy_by_hand", { language });
    }
    setTimeout(() => (button.textContent = phrase("copy", { language })), 2500);
  }
  return html("div", { class: "sparql" }, button, html("pre", {}, code));
}
