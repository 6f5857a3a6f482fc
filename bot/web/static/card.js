// The answer to "Who is X?".

import { html, isWebAddress } from "./dom.js";
import { setup } from "./setup.js";

export function showCard({ title, kind, summary, fields, picture }) {
  const error = ({ target }) => target.remove();
  return html("div", { class: "card" },
    setup.pictures && isWebAddress(picture) && html("img", { referrerpolicy: "no-referrer", alt: "", error, src: picture }),
    html("h3", { dir: "auto" }, title),
    kind && html("small", {}, kind),
    summary && html("p", { class: "text" }, summary),
    fields.length && html("dl", {}, fields.flatMap(({ name, value }) => [html("dt", {}, name), html("dd", {}, value)])));
}
