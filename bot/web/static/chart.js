// Draws the chart that the server chose. Labels are HTML, so that they keep their size on a narrow screen.

import { html, svg } from "./dom.js";
import { phrase } from "./setup.js";

const MOST_DOTS = 40;

export function drawChart({ kind, measure, by, points, left_out }, language) {
  const part = left_out ? phrase("chart_part", { language, shown: points.length, total: points.length + left_out }) : "";
  const title = `${phrase("chart_title", { language, measure, by })} ${part}`.trim();
  // The table beside it says the same to a screen reader.
  return html("figure", { class: "chart", role: "img", "aria-label": title },
    html("figcaption", {}, title),
    kind === "line" ? line(points, language) : bars(points));
}

/** The page's policy forbids a style attribute, but not this. */
function placed(node, shares) {
  for (const [name, share] of Object.entries(shares)) node.style.setProperty(name, `${100 * share}%`);
  return node;
}

function range(values) {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  return (value) => (value - low) / (high - low || 1);
}

function bars(points) {
  const share = range([0, ...points.map(({ y }) => y)]);
  return html("div", { class: "bars" }, points.flatMap(({ label, y, text }) => [
    html("span", { title: label }, label),
    html("div", {}, placed(html("i"), { "margin-left": share(Math.min(y, 0)), width: Math.abs(share(y) - share(0)) })),
    html("b", {}, text),
  ]));
}

/** Round values, a few steps apart, that span these and zero. */
function ticks(values) {
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  const rough = (high - low || 1) / 4;
  const step = [1, 2, 5, 10].map((digit) => digit * 10 ** Math.floor(Math.log10(rough))).find((each) => each >= rough);
  const first = Math.floor(low / step);
  return Array.from({ length: Math.max(Math.ceil(high / step) - first, 1) + 1 }, (_, at) => (first + at) * step);
}

function line(points, language) {
  const levels = ticks(points.map(({ y }) => y));
  const [across, up] = [range(points.map(({ x }) => x)), range(levels)];
  const { format } = new Intl.NumberFormat(language, { notation: "compact", maximumSignificantDigits: 3 });
  const dot = ({ label, x, y, text }) => placed(html("i", { title: `${label}: ${text}` }), { left: across(x), bottom: up(y) });
  return html("div", { class: "line" },
    html("div", { class: "plot" },
      levels.map((level) => placed(html("span", {}, html("small", {}, format(level))), { bottom: up(level) })),
      svg("svg", { viewBox: "0 0 1 1", preserveAspectRatio: "none" },
        svg("polyline", { points: points.map(({ x, y }) => `${across(x)},${1 - up(y)}`).join(" ") })),
      points.length <= MOST_DOTS && points.map(dot)),
    html("div", { class: "ends" }, html("small", {}, points[0].label), html("small", {}, points.at(-1).label)));
}
