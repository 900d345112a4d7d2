// The state of the file on the desk, its findings and the results of its examples.
import { blank, button, byId, element, fill } from "../shared/dom.js";
import { counted, later, phrase } from "../shared/language.js";
import { locatedProblem, problemText } from "../shared/text.js";
import { placeText, severityText } from "./finding.js";
import { goToRule, rulesAt } from "./rules.js";

const STATUSES = { agrees: ["✓", later("agrees")], differs: ["✕", later("differs")], unusable: ["✕", later("unusable")] };
const unfolded = new Set(); // the examples that were opened
const [differingPart, findingsPart, examplesPart] = ["differing", "findings", "examples"].map((own) => byId(`desk-${own}`));

function status(kind, ...content) {
  byId("desk-status").className = kind;
  fill(byId("desk-status"), content);
}

export function showWaiting() {
  status("waiting", element("strong", {}, phrase("Checking…")));
  for (const part of [differingPart, findingsPart, examplesPart]) blank(part);
}

export function showRefusal(problems) {
  status("alarm", element("strong", {}, phrase("No result")));
  fill(findingsPart, element("ul", {}, problems.map(locatedProblem)));
  for (const part of [differingPart, examplesPart]) fill(part);
}

function findingItem(finding, openPaper) {
  const [rule] = rulesAt(finding);
  const visit = () => {
    if (rule) goToRule(rule);
    const clause = finding.clause ?? rule?.clause;
    const page = finding.path?.match(/^page (\d+)$/)?.[1]; // of a finding in a PDF
    if (clause) openPaper({ source: finding.entry?.source, clause, page });
  };
  const place = placeText(finding);
  return element("li", { class: finding.severity },
    element("b", {}, severityText(finding)), " ",
    place && (rule || finding.clause ? button(place, visit, { class: "cites" }) : place),
    element("p", {}, problemText(finding)));
}

function exampleItem({ name, line, status: own, comparisons }) {
  const [sign, word] = STATUSES[own];
  const row = (one) => element("tr", { class: one.agrees ? "" : "differs" },
    [one.name, one.expected, (one.agrees ? "" : "✕ ") + one.computed].map((text) => element("td", {}, text)));
  const ontoggle = ({ target }) => own === "agrees" && (target.open ? unfolded.add(name) : unfolded.delete(name));
  return element("details", { class: own, "data-example": name, open: own !== "agrees" || unfolded.has(name), ontoggle },
    element("summary", {}, `${sign} ${name} `, element("small", {}, `${phrase(word)}, ${phrase("line {line}", { line })}`)),
    comparisons.length > 0 && element("table", {},
      element("tr", {}, ["", phrase("Expected"), phrase("Computed")].map((text) => element("th", {}, text))),
      comparisons.map(row)));
}

function examplesText(examples) {
  if (examples === undefined) return phrase("Checking…");
  if (examples === null) return phrase("No example is run until the errors are put right.");
  if (!examples.length) return phrase("The file has no examples.");
  const count = examples.filter((own) => own.status === "agrees").length;
  return phrase("{count} of {total} examples agree.", { count, total: examples.length });
}

/** `examples` is undefined while they are still being run, and null if they cannot be. */
export function showFindings({ findings, examples, against }, openPaper) {
  const errors = findings.filter((own) => own.severity === "error").length;
  const warnings = findings.length - errors;
  const [agreeing, others] = [true, false].map((agrees) => (examples ?? []).filter((own) => (own.status === "agrees") === agrees));
  const counts = [
    errors > 0 && counted("{count} error", "{count} errors", errors),
    others.length > 0 && counted("{count} example does not agree", "{count} examples do not agree", others.length),
    warnings > 0 && counted("{count} warning", "{count} warnings", warnings)].filter(Boolean);
  const kind = errors || others.length ? "alarm" : warnings || !agreeing.length ? "caution" : "holds";
  status(kind, element("strong", {}, counts.length ? counts.map((text) => element("div", {}, text)) : phrase("No findings")),
    element("p", {}, examplesText(examples)),
    against && element("p", {}, against.length ? phrase("Held against {papers}.", { papers: against.join(", ") })
      : phrase("Not held against a paper.")),
    against?.length > 0 && element("small", {}, phrase("This cannot show a right figure in a wrong place.")));
  fill(findingsPart, findings.length > 0 &&
    [element("h2", {}, phrase("Findings")), element("ul", {}, findings.map((own) => findingItem(own, openPaper)))]);
  const listing = (title, own) => own.length > 0 && [element("h2", {}, title), own.map(exampleItem)];
  fill(differingPart, listing(phrase("Examples that do not agree"), others));
  fill(examplesPart, listing(phrase("Examples that agree"), agreeing));
}
