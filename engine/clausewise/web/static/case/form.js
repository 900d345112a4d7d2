// The form: built from a document's inputs, read as a case, and marked with what came of it.
import { carriedSection } from "./carried.js";
import { byId, element, fill } from "../shared/dom.js";
import { phrase } from "../shared/language.js";
import { inputField, readingField, textField } from "./fields.js";
import { loadCasesSection } from "./load_cases.js";
import { sizesSection } from "./sizes.js";
import { problemText, words } from "../shared/text.js";

const MOST_NAMED = 3;
const form = byId("form");
let fields = { texts: new Map(), inputs: new Map(), readings: new Map() };
let carried = { inputs: {}, readings: {} };
let loadCases = { read: () => ({}), problems: () => [] };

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
    texts: new Map([["title", phrase("Title")], ["project", phrase("Project")]].map(
      ([key, label]) => [key, textField(key, label, given[key])])),
    inputs: new Map(inputs.map(
      ([name, input]) => [name, inputField(name, input, own(given.inputs, name))])),
    readings: new Map(readings.map(
      ([name, reading]) => [name, readingField(name, reading, own(given.readings, name))])),
  };
  carried = {
    edition: given.edition,
    inputs: without(given.inputs, fields.inputs),
    readings: without(given.readings, fields.readings),
  };
  loadCases = loadCasesSection(approval.inputs, given.load_cases);
  const where = (test) => inputs.filter(([, input]) => test(input)).map(([name]) => fields.inputs.get(name));
  const uses = new Set(inputs.map(([, input]) => input.use).filter(Boolean));
  fill(form,
    element("section", {}, element("h2", {}, phrase("Case")), nodes(fields.texts)),
    carriedSection(carried),
    loadCases.node,
    sizesSection(),
    element("section", {}, element("h2", {}, phrase("Inputs")),
      nodes(where((input) => !input.rare && !input.use)), element("p", { id: "left-out" })),
    [...uses].map((use) => fold(phrase("Inputs for {use}", { use: words(use) }), where((input) => input.use === use))),
    fold(phrase("Rare inputs"), where((input) => input.rare && !input.use)),
    fold(phrase("Readings"), [...fields.readings.values()]));
}

/** The case as typed, but for its document and date. */
export function readForm() {
  const parts = {
    readings: { ...carried.readings, ...readAll(fields.readings) },
    load_cases: loadCases.read(),
  };
  return {
    ...readAll(fields.texts),
    edition: carried.edition,
    inputs: { ...carried.inputs, ...readAll(fields.inputs) },
    ...Object.fromEntries(Object.entries(parts).filter(([, part]) => Object.keys(part).length)),
  };
}

/** What cannot be sent as a case at all. */
export const formProblems = () => loadCases.problems();

function reveal(node) {
  node.hidden = false;
  node.closest("details")?.setAttribute("open", "");
}

function clearMarks() {
  for (const mark of form.querySelectorAll(".field :is(.mistake, .needed, .replaced)")) mark.remove();
  for (const control of form.querySelectorAll("[aria-invalid]")) {
    control.removeAttribute("aria-invalid");
    control.removeAttribute("aria-describedby");
  }
}

export function markResult(view) {
  clearMarks();
  const leftOut = [];
  const loads = Object.entries(loadCases.read());
  for (const [name, { node, read }] of fields.inputs) {
    const applies = !view.hidden.includes(name);
    node.hidden = !applies && !node.contains(document.activeElement);
    if (!applies && read() !== undefined) leftOut.push(name);
    const replacing = loads.filter(([, values]) => own(values, name) !== undefined).map(([key]) => key);
    if (replacing.length) {
      const where = replacing.length > MOST_NAMED
        ? phrase("in {some} of {all} load cases", { some: replacing.length, all: loads.length })
        : phrase("in load case {names}", { names: replacing.join(", ") });
      node.append(element("p", { class: "replaced" },
        read() === undefined ? phrase("Given {where}.", { where }) : phrase("Replaced {where}.", { where })));
    }
    if (view.result.missing.includes(name)) {
      node.append(element("p", { class: "needed" }, phrase("Needed for a verdict.")));
      reveal(node);
    }
  }
  fill(byId("left-out"), leftOut.length > 0 &&
    phrase("Left out, as not applying here: {inputs}.", { inputs: leftOut.join(", ") }));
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
    const row = field.matches(".list") && problem.path.match(/\.(\d+)(\.|$)/);
    field.append(element("p", { class: "mistake", id },
      row && `${phrase("Row {name}", { name: Number(row[1]) + 1 })}: `, problemText(problem)));
    place.setAttribute("aria-invalid", "true");
    place.setAttribute("aria-describedby", id);
    reveal(field);
    return false;
  });
}
