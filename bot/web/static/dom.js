// Every node of the page is built here. Strings only ever become text nodes, so a label cannot become markup.

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name, value);
    else if (value !== undefined) node.setAttribute(name, value);
  }
  node.append(...children.flat().filter(Boolean));
  return node;
}

export function html(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

export const isWebAddress = (address) => /^https?:\/\//i.test(address);

/** A link to a web address, or only the text for any other address, such as a "javascript:" IRI. */
export function link(address, attributes, ...children) {
  if (!isWebAddress(address)) return html("span", attributes, ...children);
  return html("a", { ...attributes, href: address, target: "_blank", rel: "noopener noreferrer" }, ...children);
}

export const byId = (id) => document.getElementById(id);

/** French puts a space before these marks, and a line must not break there. */
export const unbroken = (text) => text.replace(/ (?=[?!:;])/g, "\u00a0");
