// The panel that shows how one number came about. It stays on that number as the case changes.
import { clauseButton } from "../paper/beside_case.js";
import { button, byId, element, fill } from "../shared/dom.js";
import { phrase } from "../shared/language.js";
import { Latest } from "../shared/server.js";
import { problemText } from "../shared/text.js";

const panel = byId("derivation");
const requests = new Latest();
const step = element("div");
let trail = [];
let standingCase = null;
let opener = null;

// The report's stylesheet is written for a whole page, so it is kept behind a shadow root.
byId("step").attachShadow({ mode: "open" }).append(
  element("link", { rel: "stylesheet", href: "/workbench/report.css" }),
  element("link", { rel: "stylesheet", href: "/static/paper/clause.css" }), step);

function say(text) {
  fill(step, text);
  fill(byId("step-source"));
}

function show(answer) {
  step.innerHTML = answer.html; // typeset, and escaped, by the server
  const margin = step.querySelector(".clause");
  if (margin && answer.cites.clause) fill(margin, clauseButton(answer.cites, margin.textContent));
  const uses = answer.uses.map((name) => button(name, () => follow(name), { class: "number" }));
  fill(byId("step-source"), uses.length > 0 && element("p", {}, phrase("Uses"), " ", uses),
    element("small", {}, phrase("{document}, edition {edition}", answer),
      answer.line ? `, ${phrase("line {line} of its file", answer)}` : "",
      answer.load_case && `. ${phrase("Load case {name}", { name: answer.load_case })}`));
}

function load() {
  panel.hidden = !trail.length;
  if (panel.hidden) return;
  const name = trail.at(-1);
  fill(byId("step-name"), phrase("Derivation of {name}", { name }));
  byId("step-back").disabled = trail.length < 2;
  say(standingCase ? "…" : phrase("There is no result to derive."));
  if (!standingCase) return;
  requests.ask({ path: "/workbench/step", query: { name }, body: standingCase },
    show, (problems) => say(problems.map(problemText).join(" ")));
}

function walk(names) {
  trail = names;
  load();
  panel.focus();
}

const follow = (name) => walk([...trail, name]);

export function closeDerivation() {
  requests.cancel();
  if (panel.contains(document.activeElement)) opener?.focus();
  trail = [];
  load();
}

/** Derive from this case from now on; null while no result stands. */
export function deriveFrom(typed) {
  requests.cancel();
  standingCase = typed;
  load();
}

byId("results").addEventListener("click", ({ target }) => {
  const clicked = target.closest("[data-step]");
  if (!clicked) return;
  opener = clicked;
  walk([clicked.dataset.step]);
});
step.addEventListener("click", (event) => {
  const link = event.target.closest("[href^='#']");
  if (!link) return;
  event.preventDefault();
  follow(decodeURIComponent(link.getAttribute("href").slice(1)));
});
byId("step-back").addEventListener("click", () => walk(trail.slice(0, -1)));
byId("step-close").addEventListener("click", closeDerivation);
document.addEventListener("keydown", ({ key }) => key === "Escape" && closeDerivation());
