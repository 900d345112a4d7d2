// The controls for one input. Each field is {node, read}; `read` gives undefined if it is empty.
import { button, element, fill, option } from "../shared/dom.js";
import { phrase, withLocalMark } from "../shared/language.js";
import { choiceWords, symbol, words } from "../shared/text.js";

/** A value as its field shows it: without the unit, if that is the one beside the field. */
function shown(value, { unit, kind }) {
  if (typeof value === "boolean") return value ? "yes" : "no";
  const text = kind === "quantity" ? withLocalMark(String(value ?? "")) : String(value ?? "");
  return unit && text.endsWith(` ${unit}`) ? text.slice(0, -unit.length - 1) : text;
}

export function control(path, input, value, label) {
  const text = shown(value, input);
  const standard = shown(input.default, input);
  const attributes = { id: path, "data-path": path, "aria-label": label };
  if (input.kind === "choice" || input.kind === "yes_no") {
    const choices = input.kind === "choice" ? input.choices : ["yes", "no"];
    const unset = input.default_formula ? phrase("derived") : input.required ? phrase("choose") : phrase("not stated");
    const node = element("select", attributes,
      option("", standard ? `${choiceWords(input, standard)} ${phrase("(default)")}` : unset),
      [...new Set([...choices, text])].filter(Boolean).map((choice) => option(choice, choiceWords(input, choice))));
    node.value = text;
    return node;
  }
  const unset = input.default_formula ? phrase("derived") : input.required ? "" : phrase("optional");
  const list = input.one_of.length ? `${path}.choices` : null;
  return element("input", { ...attributes, value: text, placeholder: standard || unset, list, spellcheck: "false" });
}

function singleField(name, input, value) {
  const path = `inputs.${name}`;
  const own = control(path, input, value);
  const isNumber = own.tagName === "INPUT";
  const hint = [name, input.clause, input.default_formula && phrase("default: {value}", { value: input.default_formula })];
  const node = element("div", { class: "field", "data-input": name },
    element("label", { for: path, title: hint.filter(Boolean).join(" · ") },
      element("span", {}, input.description || words(name)), isNumber && symbol(name, input.symbol)),
    own,
    isNumber && element("span", { class: "unit" }, input.unit),
    input.one_of.length > 0 &&
      element("datalist", { id: `${path}.choices` }, input.one_of.map((one) => option(shown(one, input)))));
  return { node, read: () => own.value.trim() || undefined };
}

function listField(name, input, value) {
  const parts = Object.entries(input.fields);
  const title = input.description || words(name);
  const table = element("table");
  const rows = () => [...table.querySelectorAll("tr.row")].map((row) => Object.fromEntries(
    [...row.querySelectorAll("[data-path]")]
      .map((own, column) => [parts[column][0], own.value.trim()])
      .filter(([, text]) => text)));
  const edit = (edited, focused) => {
    draw(edited);
    focused().focus();
    table.dispatchEvent(new Event("input", { bubbles: true }));
  };
  const add = button(phrase("Add row"), () =>
    edit([...rows(), {}], () => table.querySelector("tr:last-child [data-path]")));
  const heading = ([key, part]) => element("th", {},
    symbol(key, part.symbol) ?? words(key), part.unit && ` [${part.unit}]`, element("small", {}, part.description));
  const line = (row, index) => element("tr", { class: "row" },
    parts.map(([key, part]) => element("td", {},
      control(`inputs.${name}.${index}.${key}`, part, row[key], `${title}, ${phrase("row {name}", { name: index + 1 })}, ${key}`))),
    element("td", {}, button("×", () => edit(rows().filter((_, other) => other !== index), () => add),
      { "aria-label": phrase("Remove row {number}", { number: index + 1 }) })));
  const draw = (all) =>
    fill(table, all.length > 0 && element("tr", {}, parts.map(heading)), all.map(line));
  draw(Array.isArray(value) ? value : []);
  const attributes = { class: "field list", "data-input": name, "data-path": `inputs.${name}` };
  const node = element("div", { ...attributes, role: "group", "aria-label": title },
    element("span", { title: name }, title), add, table);
  // A list that was given as empty says "there are none", which an absent one does not.
  const none = Array.isArray(value) && !value.length ? [] : undefined;
  return { node, read: () => (rows().length ? rows() : none) };
}

export const inputField = (name, input, value) =>
  (input.kind === "list" ? listField : singleField)(name, input, value);

export function textField(key, label, value) {
  const own = element("input", { id: key, "data-path": key, value, placeholder: phrase("optional") });
  const node = element("div", { class: "field text" }, element("label", { for: key }, label), own);
  return { node, read: () => own.value.trim() || undefined };
}

export function readingField(name, reading, value) {
  const path = `readings.${name}`;
  const choice = ([key, text]) => element("label", {},
    element("input", { type: "radio", name: path, value: key, checked: key === (value ?? reading.default) }),
    element("span", {}, text, key === reading.default && element("small", {}, " ", phrase("(default)"))));
  const node = element("fieldset", { class: "field reading", "data-path": path },
    element("legend", {}, reading.printed, element("small", {}, ` (${reading.clause})`)),
    Object.entries(reading.options).map(choice));
  const read = () => {
    const chosen = node.querySelector(":checked")?.value ?? value;
    return chosen === reading.default && value === undefined ? undefined : chosen;
  };
  return { node, read };
}
