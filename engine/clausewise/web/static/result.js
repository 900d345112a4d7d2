// The verdict, the checks, the plan, the values and the notes of one result.
import { blank, button, byId, element, fill } from "./dom.js";
import { locatedProblem, symbol, words } from "./text.js";

const STATUSES = { pass: "pass", fail: "✕ FAIL", not_checked: "? not checked" };
const RELATIONS = { "<=": "≤", ">=": "≥", "==": "=", "!=": "≠" };
const BROKEN = { "<=": ">", ">=": "<", "<": "≥", ">": "≤", "==": "≠", "!=": "=" };
const LIMIT_MARK = 80; // the place of a utilisation of 1, in per cent of a bar's track

const number = (name, text, tabindex) => button(text, null, { class: "number", "data-step": name, tabindex });
// Cells of this class are wiped at the first key; the labels stay, so that the page keeps still.
const outcome = (kind, ...children) => element("td", { class: `outcome ${kind}` }, children);

function banner(kind, word, ...rest) {
  byId("verdict").className = kind;
  fill(byId("verdict"), element("strong", {}, word), rest);
}

export function clearResult() {
  banner("waiting", "…");
  for (const cell of document.querySelectorAll("#results .outcome")) blank(cell);
  for (const row of document.querySelectorAll("#checks tr")) {
    row.style.height = `${row.offsetHeight}px`;
    row.className = "";
  }
  for (const id of ["plan", "notes"]) blank(byId(id));
}

export function showRefusal(unplaced, marked) {
  for (const id of ["checks", "plan", "values", "notes"]) fill(byId(id));
  const first = () => document.querySelector("[aria-invalid]");
  const visit = () => (first().querySelector("input, button") ?? first()).focus();
  banner("refused", "No verdict", element("div", { class: "summary" },
    marked > 0 && [`Correct the marked ${marked > 1 ? "fields" : "field"}. `, button("Go there", visit)],
    unplaced.length > 0 && element("ul", {}, unplaced.map(locatedProblem))));
}

function bar({ utilisation, status }) {
  const width = Math.max(0, Math.min(100, utilisation * LIMIT_MARK));
  return utilisation !== null && element("span", { class: `bar ${status}` },
    element("span", { style: `width: ${width}%` }));
}

function checkRow(check, governing) {
  const relation = (check.status === "fail" ? BROKEN : RELATIONS)[check.relation] ?? check.relation;
  const compared = [check.demand, check.limit].every((side) => side && side !== "-") &&
    [check.demand, relation, check.limit, check.unit].filter(Boolean).join(" ");
  const remarks = [check.load_case && `Load case ${check.load_case}.`, check.status !== "pass" && check.note];
  const kind = `${check.status} ${check.name === governing ? "governing" : ""}`;
  return element("tr", { class: kind, "data-check": check.name },
    element("td", { title: check.clause }, check.description || words(check.name),
      element("small", { class: "outcome" }, remarks.filter(Boolean).join(" "))),
    outcome("compared", compared && number(check.name, compared, -1)),
    check.kind === "design" &&
      outcome("used", bar(check), check.utilisation !== null && number(check.name, check.utilisation_text, -1)),
    outcome("status", number(check.name, STATUSES[check.status] ?? words(check.status))));
}

function showChecks({ checks, result }) {
  const table = (own) => element("table", {}, own.map((check) => checkRow(check, result.governing)));
  const [design, scope] = ["design", "scope"].map((kind) => checks.filter((check) => check.kind === kind));
  const [met, unmet] = [true, false].map((holds) => scope.filter((check) => (check.status === "pass") === holds));
  const open = byId("checks").querySelector("details")?.open ?? !design.length;
  fill(byId("checks"),
    unmet.length > 0 && [element("h2", {}, "Scope not shown to hold"), table(unmet)],
    design.length > 0 && [element("h2", {}, "Design checks"), table(design)],
    met.length > 0 && element("details", { open },
      element("summary", {}, "Scope checks", element("span", { class: "outcome" }, `: ${met.length} met`)),
      table(met)));
}

function showValues({ envelope, values, assumed, result }, inputs) {
  const row = ({ name, symbol: declared, description, text, clause }) => element("tr", {},
    element("td", { title: [name, clause].filter(Boolean).join(" · ") }, description || words(name)),
    element("td", {}, symbol(name, declared)),
    outcome("value", number(name, text)));
  const defaults = Object.entries(assumed).map(([name, text]) => ({ ...inputs[name], name, text }));
  const part = (title, rows) =>
    rows.length > 0 && [element("h2", {}, title), element("table", {}, rows.map(row))];
  const title = result.load_case ? `Values in load case ${result.load_case}` : "Values";
  fill(byId("values"), part("To design for, over all load cases", envelope),
    part(title, values), part("Assumed by default", defaults));
}

function readingNote({ applied, clause, alternatives }) {
  const others = alternatives.filter((other) => other.changes_verdict).map(
    (other) => ` Read as '${words(other.option)}', the verdict is: ${words(other.verdict)}.`);
  return { text: [applied, element("b", {}, others)], clause };
}

function showNotes({ warnings, obligations, readings, load_cases: loadCases }, premises) {
  const item = ({ text, clause }) => element("li", {}, text, clause && element("small", {}, ` (${clause})`));
  const part = (title, notes) => notes.length > 0 &&
    element("section", {}, element("h2", {}, title), element("ul", {}, notes.map(item)));
  const verdicts = Object.entries(loadCases).map(
    ([name, own]) => ({ text: `${name}: ${words(own.verdict).toUpperCase()}` }));
  fill(byId("notes"), part("Load cases", verdicts), part("Warnings", warnings),
    Object.entries(premises).map(([title, texts]) => part(title, texts.map((text) => ({ text })))),
    part("Obligations: a pass does not show that they are met", obligations),
    part("Readings applied", readings.map(readingNote)));
}

function showPlan(plan) {
  const drawing = plan && new DOMParser().parseFromString(plan, "text/html").querySelector("svg");
  fill(byId("plan"), drawing && [element("h2", {}, "Plan"), drawing]);
}

export function showResult(view, inputs) {
  const { verdict, summary, governing, warnings } = view.result;
  const passes = verdict === "pass";
  const governs = view.checks.find((check) => check.name === governing);
  const used = view.result.utilisation !== null && (passes || verdict === "fail");
  banner(passes ? "holds" : "alarm", view.words,
    used && element("div", { class: "utilisation" },
      number(governing, view.utilisation), element("small", {}, "utilisation")),
    element("div", { class: "summary" }, summary, element("small", {},
      passes && governs && `Governing: ${governs.description || words(governing)}. `,
      warnings.length > 0 && `${warnings.length} ${warnings.length > 1 ? "warnings" : "warning"} below.`)));
  showChecks(view);
  showPlan(view.plan);
  showValues(view, inputs);
  showNotes(view.result, view.premises);
}
