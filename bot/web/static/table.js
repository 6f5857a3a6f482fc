// An answer's rows: sortable, paged, and saved as CSV. `bot/display/tabular.py` writes the same file for chat platforms.

import { html, link, svg } from "./dom.js";
import { phrase } from "./setup.js";

const PAGE = 10;
// With a leading zero it is a code, such as a postcode.
const NUMBER = /^[-+]?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[-+]?\d+)?$/i;
const DATE = /^\d{4}-\d\d(?:-\d\d(?:T[\d:.]+)?)?(?:Z|[-+]\d\d:\d\d)?$/;
// A spreadsheet set to another separator starts a cell after any of these, whatever the quotes.
const FORMULA = /(^|[;\t\r\n])(?=[\s"]*[-=+@＝＋－＠])/g;

export function showTable({ columns, rows, language }) {
  const words = (key, values) => phrase(key, { language, ...values });
  const holds = (form) => columns.map((_, at) => rows.every((row) => !row[at] || form.test(row[at].value)));
  const [numeric, dated] = [holds(NUMBER), holds(DATE)];
  const kind = (at) => (numeric[at] ? "number" : undefined);
  const { compare } = new Intl.Collator(language, { numeric: true });
  let [sorted, first] = [rows, 0];

  function sortBy(at) {
    // A third press goes back to the order that was asked for.
    const way = { ascending: "descending", descending: null, null: "ascending" }[heads[at].ariaSort];
    for (const head of heads) head.ariaSort = head === heads[at] ? way : null;
    const order = (a, b) => (numeric[at] ? a.value - b.value : dated[at] ? compare(a.value, b.value) : compare(a.label, b.label));
    const sign = way === "descending" ? -1 : 1;
    sorted = way ? [...rows].sort(({ [at]: a }, { [at]: b }) => (a && b ? sign * order(a, b) : !a - !b)) : rows;
    turnTo(0);
  }

  function turnTo(row) {
    first = row;
    const cell = (each, at) => html("td", { class: kind(at), dir: "auto" }, each && link(String(each.value), {}, each.label));
    body.replaceChildren(...sorted.slice(first, first + PAGE).map((each) => html("tr", {}, each.map(cell))));
    const [from, to, total] = [first + 1, first + body.children.length, rows.length].map((n) => n.toLocaleString(language));
    place.textContent = words("rows", { first: from, last: to, total });
    previous.ariaDisabled = first === 0;
    next.ariaDisabled = first + PAGE >= rows.length;
  }

  // Not `disabled`, which would drop the keyboard's focus on the last page.
  const arrow = (key, path, step) => {
    const click = ({ currentTarget }) => currentTarget.ariaDisabled === "true" || turnTo(first + step);
    return html("button", { type: "button", class: "icon", "aria-label": words(key), click },
      svg("svg", { viewBox: "0 0 24 24", "aria-hidden": "true" }, svg("path", { d: path })));
  };
  const heads = columns.map((column, at) =>
    html("th", { scope: "col", class: kind(at) },
      html("button", { type: "button", title: words("sort", { column }), click: () => sortBy(at) }, column)));
  const [body, place] = [html("tbody"), html("span")];
  const [previous, next] = [arrow("previous", "m14 6-6 6 6 6", -PAGE), arrow("next", "m10 6 6 6-6 6", PAGE)];
  turnTo(0);

  return html("div", { class: "table" },
    html("div", { class: "rows", role: "region", tabindex: 0, "aria-label": words("table") },
      html("table", {}, html("thead", {}, html("tr", {}, heads)), body)),
    html("footer", {},
      html("button", { type: "button", class: "download", click: () => save(csv(columns, sorted)) }, words("download")),
      rows.length > PAGE && [place, previous, next]));
}

function csv(columns, rows) {
  const inert = (text) => text.replace(FORMULA, "$1'");
  const saved = (cell) => (!cell ? "" : NUMBER.test(cell.value) || DATE.test(cell.value) ? cell.value : inert(cell.label));
  const quoted = (text) => (/[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  return [columns.map(inert), ...rows.map((row) => row.map(saved))].map((row) => `${row.map(quoted).join(",")}\r\n`).join("");
}

function save(text) {
  // Excel knows UTF-8 by its byte order mark.
  const href = URL.createObjectURL(new Blob(["\ufeff", text], { type: "text/csv" }));
  html("a", { href, download: "answer.csv" }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
