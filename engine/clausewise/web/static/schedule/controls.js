// The controls of the layout's form. A part of it is {node, read}.
import { button, element, option } from "../shared/dom.js";
import { phrase } from "../shared/language.js";

/** A value that is not on offer stays chosen and is refused, rather than giving way to another. */
export function choice(label, offers, value = "", attributes = {}) {
  const pairs = offers.map((offer) => (Array.isArray(offer) ? offer : [offer, offer]));
  if (!pairs.some(([offered]) => offered === value)) pairs.push([value, value]);
  const node = element("select", { "aria-label": label, ...attributes }, pairs.map((pair) => option(...pair)));
  node.value = value;
  return node;
}

export const text = (label, value, attributes = {}) =>
  element("input", { "aria-label": label, value, spellcheck: "false", ...attributes });

export const tick = (checked, attributes = {}) => element("input", { type: "checkbox", checked, ...attributes });

export const ticked = (box, words) => element("label", { class: "line" }, box, words);

export const labelled = (words, ...controls) => element("label", { class: "pair" }, element("span", {}, words), controls);

/** Messages name the command's flags, so each part shows its own. */
export const title = (words, flag) => element("h2", {}, words, " ", flag && element("small", {}, flag));

/** Lines that are added and removed. `make` gives one from its text, as {nodes, read}. */
export function lines([adding, removing], texts, make, attributes = {}) {
  const list = element("div", attributes);
  const made = new Set();
  const edited = () => list.dispatchEvent(new Event("input", { bubbles: true }));
  const append = (given) => {
    const own = make(given);
    const remove = () => {
      made.delete(own);
      line.remove();
      add.focus();
      edited();
    };
    const line = element("div", { class: "line" }, own.nodes, button("×", remove, { "aria-label": removing }));
    made.add(own);
    return list.appendChild(line);
  };
  const add = button(adding, () => append("").firstChild.focus(), { class: "add" });
  for (const given of texts ?? []) append(given);
  return { node: element("div", {}, list, add), read: () => [...made].map((own) => own.read()).filter(Boolean) };
}

export const single = (node) => ({ nodes: [node], read: () => node.value.trim() });

export const headingsOf = (table) => [...table.columns, table.blocks].filter((own) => own?.heading);

export const headingChoice = (label, tables, value) =>
  choice(label, [["", phrase("choose a heading")], ...new Set(tables.flatMap(headingsOf).map((own) => own.heading))], value);
