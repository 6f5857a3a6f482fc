// Draws a reading, which is a small tree: from left to right where that fits, and as an outline on a phone.

import { html, svg } from "./dom.js";

const HEIGHT = 30;
const PADDING = 13;
const BEND = 30;
const INDENT = 40;
const MARGIN = 2;
const NODE_FONT = "600 13px";
const EDGE_FONT = "500 12px";

const ruler = document.createElement("canvas").getContext("2d");

export function drawGraph(graph) {
  const names = new Map(graph.nodes.map((node) => [node.id, node.label]));
  const facts = graph.edges.map((edge) => `${names.get(edge.source)} → ${edge.label} → ${names.get(edge.target)}`);
  const description = (facts.length ? facts : [...names.values()]).join("; ");
  const picture = svg("svg", { role: "img", "aria-label": description });
  const frame = html("div", { class: "graph" }, picture);
  let drawnFor = 0;
  // The room is known only once the explanation is unfolded, and changes when a phone turns.
  new ResizeObserver(([{ contentRect: { width } }]) => {
    if (!width || width === drawnFor) return;
    drawnFor = width;
    requestAnimationFrame(() => draw(picture, graph, width - 2 * MARGIN));
  }).observe(frame);
  return frame;
}

function draw(picture, graph, room) {
  const boxes = walk(graph);
  let layout = layAcross(boxes);
  if (layout.width > room) layout = layDown(boxes, room);
  const { width, route } = layout;
  const height = Math.max(...boxes.map((box) => box.y + HEIGHT));
  picture.setAttribute("viewBox", `${-MARGIN} ${-MARGIN} ${width + 2 * MARGIN} ${height + 2 * MARGIN}`);
  picture.setAttribute("width", width + 2 * MARGIN);
  picture.replaceChildren(
    ...boxes.filter((box) => box.parent).map((box) => drawEdge(box, route(box))),
    ...boxes.map(drawNode),
  );
}

/** The nodes in depth-first order from the answer, each with the edge that leads to it from its parent. */
function walk({ nodes, edges }) {
  const waiting = new Map(nodes.map((node) => [node.id, node]));
  const boxes = [];
  function visit(node, parent, edge) {
    if (!waiting.delete(node?.id)) return;
    const box = { node, parent, edge, children: [], depth: parent ? parent.depth + 1 : 0 };
    parent?.children.push(box);
    boxes.push(box);
    for (const next of edges) {
      if (next.source === node.id) visit(waiting.get(next.target), box, next);
      else if (next.target === node.id) visit(waiting.get(next.source), box, next);
    }
  }
  for (const node of [nodes.find(({ role }) => role === "answer"), ...nodes]) visit(node);
  return boxes;
}

// Each layout places the boxes, and returns its width and how to route the edge that leads to a box.
// An arrow `back` to the parent sits on the box's own branch, not on the trunk that it shares with its siblings.

function layAcross(boxes) {
  const columns = [];
  for (const box of boxes) {
    size(box, 240);
    (columns[box.depth] ??= []).push(box);
  }
  let width = 0;
  for (const column of columns) {
    if (column[0].parent) width += BEND + Math.max(...column.map((box) => box.caption.width)) + 36;
    for (const box of column) box.x = width;
    width += Math.max(...column.map((box) => box.width));
  }
  let row = 0;
  for (const box of boxes) if (!box.children.length) box.y = (HEIGHT + 14) * row++;
  for (const box of [...boxes].reverse()) {
    if (box.children.length) box.y = (box.children[0].y + box.children.at(-1).y) / 2;
  }
  const route = ({ parent, x, y, caption }) => {
    const [x0, y0, y1] = [parent.x + parent.width, parent.y + HEIGHT / 2, y + HEIGHT / 2];
    const [turn, middle] = [x0 + 10, x0 + 10 + BEND / 2];
    return {
      path: `M${x0} ${y0}H${turn}C${middle} ${y0} ${middle} ${y1} ${turn + BEND} ${y1}H${x}`,
      back: `translate(${parent.children.length > 1 ? turn + BEND - 6 : x0} ${y1}) rotate(180)`,
      caption: { x: ((y0 === y1 ? x0 : turn + BEND) + x - caption.width) / 2, y: y1 - 7 },
    };
  };
  return { width, route };
}

function layDown(boxes, room) {
  boxes.forEach((box, row) => {
    box.x = box.depth * INDENT;
    box.y = row * (HEIGHT + 28);
    size(box, Math.max(room - box.x, 120));
  });
  const route = ({ parent, x, y }) => {
    const [x0, y0, y1] = [parent.x + HEIGHT / 2, parent.y + HEIGHT, y + HEIGHT / 2];
    return {
      path: `M${x0} ${y0}V${y1 - 10}q0 10 10 10H${x}`,
      back: `translate(${x0 + 8} ${y1}) rotate(180)`,
      caption: { x, y: y - 6 },
    };
  };
  return { width: Math.max(...boxes.map((box) => box.x + Math.max(box.width, box.caption.width))), route };
}

function size(box, most) {
  box.label = fit(box.node.label, NODE_FONT, most - 2 * PADDING);
  box.caption = fit(box.edge?.label ?? "", EDGE_FONT, most);
  box.width = box.label.width < 12 ? HEIGHT : box.label.width + 2 * PADDING;
}

/** The text, cut with an ellipsis if it is wider than `most` pixels, and its width. */
function fit(whole, font, most) {
  ruler.font = `${font} ${getComputedStyle(document.body).fontFamily}`;
  const letters = Array.from(whole).slice(0, 100);
  let text = whole;
  while (ruler.measureText(text).width > most && letters.pop()) text = `${letters.join("")}…`;
  return { text, width: ruler.measureText(text).width };
}

function drawEdge(box, { path, back, caption }) {
  const arrow = box.edge.target === box.node.id ? `translate(${box.x} ${box.y + HEIGHT / 2})` : back;
  return svg("g", { class: "edge" },
    svg("path", { class: "line", d: path }),
    svg("path", { class: "arrow", d: "M0 0l-8-4.5v9z", transform: arrow }),
    svg("text", caption, box.caption.text));
}

function drawNode({ node, x, y, width, label }) {
  return svg("g", { class: "node", "data-role": node.role },
    svg("title", {}, node.label),
    svg("rect", { x, y, width, height: HEIGHT, rx: ["class", "value"].includes(node.role) ? 6 : HEIGHT / 2 }),
    svg("text", { x: x + width / 2, y: y + HEIGHT / 2 }, label.text));
}
