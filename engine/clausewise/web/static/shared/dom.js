// Building elements. A string child is always a text node, so users' text stays text.

export const byId = (id) => document.getElementById(id);

const present = (item) => item !== null && item !== undefined && item !== false;

export function fill(parent, ...children) {
  parent.replaceChildren(...children.flat(Infinity).filter((child) => present(child) && child !== ""));
  parent.style.minHeight = "";
  return parent;
}

function dressed(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (present(value)) node.setAttribute(name, value === true ? "" : value);
  }
  return fill(node, children);
}

export const element = (tag, attributes = {}, ...children) =>
  dressed(document.createElement(tag), attributes, children);

export const shape = (tag, attributes = {}, ...children) =>
  dressed(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

export const button = (text, onclick, attributes = {}) =>
  element("button", { type: "button", onclick, ...attributes }, text);

export const option = (value, text) => element("option", { value }, text);

/** A copy, so that what is sent is what was chosen, whatever has become of the file. */
export const copied = async (file) => new File([await file.arrayBuffer()], file.name);

/** Empty an element but keep its height, so that the page does not jump while one types. */
export function blank(node) {
  node.style.minHeight = `${node.offsetHeight}px`;
  node.replaceChildren();
}

/** Rebuilds a part of the page, and keeps its scroll position, its open folds and its focus. */
export function keepingPlace(node, rebuild) {
  const [top, focused] = [node.scrollTop, node.contains(document.activeElement) && document.activeElement.id];
  const folds = () => [...node.querySelectorAll("details")].map((fold) => [fold.firstChild.textContent, fold]);
  const open = new Set(folds().filter(([, fold]) => fold.open).map(([title]) => title));
  rebuild();
  for (const [title, fold] of folds()) fold.open ||= open.has(title);
  node.scrollTop = top;
  if (focused) byId(focused)?.focus({ preventScroll: true });
}
