// The verdict, the checks, the plan, the values and the notes of one result.
import { clauseButton } from "../paper/beside_case.js";
import { blank, button, byId, element, fill } from "../shared/dom.js";
import { counted, later, phrase } from "../shared/language.js";
import { locatedProblem, symbol, words } from "../shared/text.js";

const STATUSES = { pass: ["", later("pass")], fail: ["✕ ", later("FAIL")], not_checked: ["? ", later("not checked")] };
const RELATIONS = { "<=": "≤", ">=": "≥", "==": "=", "!=": "≠" };
const BROKEN = { "<=": ">", ">=": "<", "<": "≥", ">": "≤", "==": "≠", "!=": "=" };
const LIMIT_MARK = 80; // the place of a utilisation of 1, in per cent of a bar's track

const number = (name, text, tabindex) => button(text, null, { class: "number", "data-step": name, tabindex });
// Cells of this class are wiped at the first key; the labels stay, so that the page keeps still.
const outcome = (kind, ...children) => element("td", { class: `outcome ${kind}` }, children);

function banner(kind, word, ...rest) {
  byId("verdict").className = `banner ${kind}`;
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
  banner("refused", phrase("No verdict"), element("div", { class: "summary" },
    marked > 0 && [counted("Correct the marked field.", "Correct the marked fields.", marked), " ", button(phrase("Go there"), visit)],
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
  const remarks = [check.load_case && `${phrase("Load case {name}", { name: check.load_case })}.`,
    check.status !== "pass" && check.note];
  const [sign, status] = STATUSES[check.status];
  const kind = `${check.status} ${check.name === governing ? "governing" : ""}`;
  return element("tr", { class: kind, "data-check": check.name },
    element("td", { title: check.clause }, check.description || words(check.name),
      element("small", { class: "outcome" }, remarks.filter(Boolean).join(" "))),
    outcome("compared", compared && number(check.name, compared, -1)),
    check.kind === "design" &&
      outcome("used", bar(check), check.utilisation !== null && number(check.name, check.utilisation_text, -1)),
    outcome("status", number(check.name, sign + phrase(status))));
}

function showChecks({ checks, result }) {
  const table = (own) => element("table", {}, own.map((check) => checkRow(check, result.governing)));
  const [design, scope] = ["design", "scope"].map((kind) => checks.filter((check) => check.kind === kind));
  const [met, unmet] = [true, false].map((holds) => scope.filter((check) => (check.status === "pass") === holds));
  const open = byId("checks").querySelector("details")?.open ?? !design.length;
  fill(byId("checks"),
    unmet.length > 0 && [element("h2", {}, phrase("Scope not shown to hold")), table(unmet)],
    design.length > 0 && [element("h2", {}, phrase("Design checks")), table(design)],
    met.length > 0 && element("details", { open },
      element("summary", {}, phrase("Scope checks"), element("span", { class: "outcome" }, ": ", phrase("{count} met", { count: met.length }))),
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
  const title = result.load_case ? phrase("Values in load case {name}", { name: result.load_case }) : phrase("Values");
  fill(byId("values"), part(phrase("To design for, over all load cases"), envelope),
    part(title, values), part(phrase("Assumed by default"), defaults));
}

function readingNote({ name, applied, clause, alternatives }) {
  const others = alternatives.filter((other) => other.changes_verdict).map(
    ({ option, verdict }) => [" ", phrase("Read as '{option}', the verdict is: {verdict}.",
      { option: words(option), verdict: words(phrase(verdict)) })]);
  return { text: [applied, element("b", {}, others)], clause, name };
}

function showNotes({ warnings, obligations, readings, load_cases: loadCases }, premises, sources) {
  const item = ({ text, clause, source }) => element("li", {}, text,
    clause && element("small", {}, " (", source === undefined ? clause : clauseButton({ source, clause }), ")"));
  const cited = (section, notes) => notes.map((note) => ({ ...note, source: new Map(Object.entries(sources[section])).get(note.name) }));
  const part = (title, notes) => notes.length > 0 &&
    element("section", {}, element("h2", {}, title), element("ul", {}, notes.map(item)));
  const verdicts = Object.entries(loadCases).map(
    ([name, own]) => ({ text: `${name}: ${words(phrase(own.verdict)).toUpperCase()}` }));
  fill(byId("notes"), part(phrase("Load cases"), verdicts), part(phrase("Warnings"), cited("warnings", warnings)),
    Object.entries(premises).map(([title, texts]) => part(title, texts.map((text) => ({ text })))),
    part(phrase("Obligations: a pass does not show that they are met"), cited("obligations", obligations)),
    part(phrase("Readings applied"), cited("readings", readings.map(readingNote))));
}

function showPlan(plan) {
  const drawing = plan && new DOMParser().parseFromString(plan, "text/html").querySelector("svg");
  fill(byId("plan"), drawing && [element("h2", {}, phrase("Plan")), drawing]);
}

export function showResult(view, inputs) {
  const { verdict, summary, governing, warnings } = view.result;
  const passes = verdict === "pass";
  const governs = view.checks.find((check) => check.name === governing);
  const used = view.result.utilisation !== null && (passes || verdict === "fail");
  banner(passes ? "holds" : "alarm", view.words,
    used && element("div", { class: "utilisation" },
      number(governing, view.utilisation), element("small", {}, phrase("utilisation"))),
    element("div", { class: "summary" }, summary, element("small", {},
      passes && governs && [phrase("Governing: {check}.", { check: governs.description || words(governing) }), " "],
      warnings.length > 0 && counted("{count} warning below.", "{count} warnings below.", warnings.length))));
  showChecks(view);
  showPlan(view.plan);
  showValues(view, inputs);
  showNotes(view.result, view.premises, view.note_sources);
}
