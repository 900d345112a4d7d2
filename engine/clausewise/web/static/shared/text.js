// Names, symbols and problems as people read them.
import { element } from "./dom.js";
import { phrase } from "./language.js";

const GREEK = new Map(Object.entries({
  alpha: "α", beta: "β", gamma: "γ", delta: "δ", Delta: "Δ", epsilon: "ε", eta: "η", theta: "θ",
  kappa: "κ", lambda: "λ", mu: "μ", nu: "ν", xi: "ξ", rho: "ρ", sigma: "σ", tau: "τ", phi: "φ",
  chi: "χ", psi: "ψ", omega: "ω",
}));
const letter = (text) => GREEK.get(text) ?? text;

/** What the page makes of its fields is sent under this name. Its lines would mean nothing to the user. */
export const FORM_FILE = "form.json";

export const words = (name) => name.replaceAll("_", " ");
/** A choice of an input, or yes or no, as it is shown. */
export const choiceWords = (input, choice) =>
  words(input.kind === "yes_no" ? phrase(choice) : new Map(Object.entries(input.terms ?? {})).get(choice) ?? choice);
export const sentence = (text) => (/[.?!]$/.test(text) ? text : `${text}.`);

/** The symbol with its subscript. A name stands in for one only if it starts with one letter. */
export function symbol(name, declared) {
  const [base, ...index] = (declared || name.split(".").pop()).split("_");
  const spelt = !declared || declared === name;
  if (spelt && letter(base).length > 1) return null;
  const subscript = index.length > 0 && element("sub", {}, index.map(letter).join(","));
  return element("var", {}, letter(base), subscript);
}

export const problemText = (problem) => `${sentence(problem.cause)} ${problem.remedy}`;

export function locatedProblem(problem) {
  const { file, line, path } = problem;
  const place = line && file !== FORM_FILE ? phrase("{file}, line {line}", { file, line }) : path || file;
  return element("li", {}, place && element("b", {}, `${place}: `), problemText(problem));
}
