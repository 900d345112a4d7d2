// The parts of a case that have no field. They are shown, and stay until they are removed.
import { button, element, fill } from "../shared/dom.js";
import { phrase } from "../shared/language.js";

export function written(value) {
  if (value === null || typeof value !== "object") return String(value);
  if (Array.isArray(value)) return value.map((row) => `(${written(row)})`).join(" ") || phrase("none");
  return Object.entries(value).map(([name, own]) => `${name} = ${written(own)}`).join(", ");
}

const LABELS = {
  inputs: (name) => phrase("Input {name}, unknown to this edition", { name }),
  readings: (name) => phrase("Reading {name}, unknown to this edition", { name }),
};

/** `carried` is {edition, inputs, readings}, and is changed in place. */
export function carriedSection(carried) {
  const node = element("section", { id: "carried" });
  const row = (path, label, text, owner, key) => {
    const remove = () => {
      delete owner[key];
      draw();
      node.dispatchEvent(new Event("input", { bubbles: true }));
    };
    return element("div", { class: "field list", "data-path": path },
      element("span", {}, element("b", {}, label), element("br"), text),
      button(phrase("Remove"), remove, { "aria-label": phrase("Remove {name}", { name: label }) }));
  };
  const draw = () => {
    const rows = Object.entries(LABELS).flatMap(([part, label]) => Object.entries(carried[part]).map(
      ([name, value]) => row(`${part}.${name}`, label(name), written(value), carried[part], name)));
    if (carried.edition) {
      rows.unshift(row("edition", phrase("Pinned edition"), carried.edition, carried, "edition"));
    }
    fill(node, rows.length > 0 && element("h2", {}, phrase("Also in this case")), rows);
  };
  draw();
  return node;
}
