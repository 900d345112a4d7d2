// Choosing the input for the chart, and asking for its curve.
import { drawChart } from "./chart.js";
import { blank, byId, element, fill } from "../shared/dom.js";
import { decimal, phrase } from "../shared/language.js";
import { Latest } from "../shared/server.js";
import { problemText } from "../shared/text.js";

const PAUSE = 250; // a curve costs many verifications, so it waits until the typing stops
const DIGITS = 5;
const [choice, chart] = [byId("swept"), byId("chart")];
const requests = new Latest();
let standing = null;

/** Rounded towards the inside of its range, so that the figure shown passes too. */
function inward(end, round) {
  const nearest = Number(end.toPrecision(DIGITS));
  if (nearest === end) return end;
  const step = 10 ** (Math.floor(Math.log10(Math.abs(end))) - DIGITS + 1);
  return Number((round(end / step) * step).toPrecision(DIGITS));
}

/** An end that lies off the chart is only where the search stopped, and is not named. */
function rangeText({ min, max }, { points, unit }) {
  const withUnit = (figure) => `${figure} ${unit}`.trim();
  if (min === max) return phrase("at {value}", { value: withUnit(decimal(min)) });
  const start = (min >= 0 || min >= points[0]?.value) && decimal(inward(min, Math.ceil));
  const end = max <= points.at(-1)?.value && withUnit(decimal(inward(max, Math.floor)));
  if (end) return start ? phrase("from {start} up to {end}", { start, end }) : phrase("up to {end}", { end });
  return start ? phrase("from {start} to the end of the chart", { start: withUnit(start) }) : phrase("all along the chart");
}

function show(sweep) {
  const passing = sweep.ranges.map((range) => rangeText(range, sweep)).join(phrase(", and "));
  const text = passing ? phrase("Passes {ranges}.", { ranges: passing }) : phrase("No value that was tried passes.");
  fill(chart,
    sweep.points.length > 0 && drawChart(sweep, standing.utilisation, chart.clientWidth, text),
    element("p", {}, element("b", {}, text), element("small", {},
      passing && [" ", phrase("The passing range is shaded.")],
      sweep.value !== null && [" ", phrase("The upright line is this case.")])));
}

function load(delay) {
  blank(chart);
  requests.ask({ path: "/workbench/sweep", query: { name: choice.value }, body: standing.typed, delay },
    show, (problems) => fill(chart, element("p", {}, problems.map(problemText).join(" "))));
}

export function clearSweep() {
  requests.cancel();
  standing = null;
  blank(chart);
}

export function hideSweep() {
  byId("sweep").hidden = true;
  fill(choice);
}

export function showSweep(typed, view, inputs) {
  const offered = Object.entries(inputs).filter(
    ([name, input]) => ["quantity", "integer"].includes(input.kind) && !view.hidden.includes(name));
  const names = offered.map(([name]) => name);
  byId("sweep").hidden = !names.length || !view.checks.some((check) => check.kind === "design");
  if (byId("sweep").hidden) return;
  const chosen = [choice.value, ...Object.keys(typed.inputs), ...names].find((name) => names.includes(name));
  fill(choice, offered.map(([name, input]) => element("option", { value: name },
    name, input.unit && ` [${input.unit}]`, ` · ${input.description}`)));
  choice.value = chosen;
  const { verdict, utilisation } = view.result;
  standing = { typed, utilisation: verdict === "out_of_scope" ? null : utilisation };
  load(PAUSE);
}

choice.addEventListener("input", () => standing && load(0));
