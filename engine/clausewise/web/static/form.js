// The form: built from a document's inputs, read as a case, and marked with what came of it.
import { carriedSection } from "./carried.js";
import { byId, element, fill } from "./dom.js";
import { inputField, readingField, textField } from "./fields.js";
import { problemText, words } from "./text.js";

const form = byId("form");
let fields = { texts: new Map(), inputs: new Map(), readings: new Map() };
let carried = { inputs: {}, readings: {}, load_cases: {} };

const own = (object, key) => (object && Object.hasOwn(object, key) ? object[key] : undefined);
const without = (object, known) =>
  Object.fromEntries(Object.entries(object ?? {}).filter(([name]) => !known.has(name)));
const readAll = (group) => Object.fromEntries(
  [...group].map(([name, field]) => [name, field.read()]).filter(([, value]) => value !== undefined));
const nodes = (group) => [...group.values()].map((field) => field.node);

/** A folded group starts open if it holds a value, which would otherwise count unseen. */
function fold(title, members) {
  const open = members.some((field) => field.read() !== undefined);
  return members.length > 0 && element("details", { open },
    element("summary", {}, title), members.map((field) => field.node));
}

export function buildForm(approval, given) {
  const inputs = Object.entries(approval.inputs);
  const readings = Object.entries(approval.readings)
    .filter(([, reading]) => Object.keys(reading.options ?? {}).length);
  fields = {
    texts: new Map([["title", "Title"], ["project", "Project"]].map(
      ([key, label]) => [key, textField(key, label, given[key])])),
    inputs: new Map(inputs.map(
      ([name, input]) => [name, inputField(name, input, own(given.inputs, name))])),
    readings: new Map(readings.map(
      ([name, reading]) => [name, readingField(name, reading, own(given.readings, name))])),
  };
  carried = {
    edition: given.edition,
    load_cases: { ...given.load_cases },
    inputs: without(given.inputs, fields.inputs),
    readings: without(given.readings, fields.readings),
  };
  const where = (test) => inputs.filter(([, input]) => test(input)).map(([name]) => fields.inputs.get(name));
  const uses = new Set(inputs.map(([, input]) => input.use).filter(Boolean));
  fill(form,
    element("section", {}, element("h2", {}, "Case"), nodes(fields.texts)),
    carriedSection(carried),
    element("section", {}, element("h2", {}, "Inputs"),
      nodes(where((input) => !input.rare && !input.use)), element("p", { id: "left-out" })),
    [...uses].map((use) => fold(`Inputs for ${words(use)}`, where((input) => input.use === use))),
    fold("Rare inputs", where((input) => input.rare && !input.use)),
    fold("Readings", [...fields.readings.values()]));
}

/** The case as typed, but for its document and date. */
export function readForm() {
  const parts = {
    readings: { ...carried.readings, ...readAll(fields.readings) },
    load_cases: { ...carried.load_cases },
  };
  return {
    ...readAll(fields.texts),
    edition: carried.edition,
    inputs: { ...carried.inputs, ...readAll(fields.inputs) },
    ...Object.fromEntries(Object.entries(parts).filter(([, part]) => Object.keys(part).length)),
  };
}

function reveal(node) {
  node.hidden = false;
  node.closest("details")?.setAttribute("open", "");
}

function clearMarks() {
  for (const mark of form.querySelectorAll(".mistake, .needed, .replaced")) mark.remove();
  for (const control of form.querySelectorAll("[aria-invalid]")) {
    control.removeAttribute("aria-invalid");
    control.removeAttribute("aria-describedby");
  }
}

export function markResult(view) {
  clearMarks();
  const leftOut = [];
  for (const [name, { node, read }] of fields.inputs) {
    const applies = !view.hidden.includes(name);
    node.hidden = !applies && !node.contains(document.activeElement);
    if (!applies && read() !== undefined) leftOut.push(name);
    const replacing = Object.keys(carried.load_cases)
      .filter((key) => own(carried.load_cases[key], name) !== undefined);
    if (replacing.length) {
      node.append(element("p", { class: "replaced" }, `Replaced in load case ${replacing.join(", ")}.`));
    }
    if (view.result.missing.includes(name)) {
      node.append(element("p", { class: "needed" }, "Needed for a verdict."));
      reveal(node);
    }
  }
  fill(byId("left-out"), leftOut.length > 0 && `Left out, as not applying here: ${leftOut.join(", ")}.`);
}

function placeOf(path) {
  const places = new Map([...form.querySelectorAll("[data-path]")].map((node) => [node.dataset.path, node]));
  const steps = (path ?? "").split(".");
  while (steps.length && !places.has(steps.join("."))) steps.pop();
  return places.get(steps.join("."));
}

/** Show each problem at its field, and give back those that have none. */
export function markProblems(problems) {
  clearMarks();
  return problems.filter((problem, index) => {
    const place = placeOf(problem.path);
    if (!place) return true;
    const [field, id] = [place.closest(".field"), `mistake-${index}`];
    const row = field.querySelector("table") && problem.path.match(/\.(\d+)(\.|$)/);
    field.append(element("p", { class: "mistake", id },
      row && `Row ${Number(row[1]) + 1}: `, problemText(problem)));
    place.setAttribute("aria-invalid", "true");
    place.setAttribute("aria-describedby", id);
    reveal(field);
    return false;
  });
}
