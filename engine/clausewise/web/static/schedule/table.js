// The table of supports: sorted by any column, and one stop for Tab however long it is.
import { button, element, fill } from "../shared/dom.js";
import { phrase } from "../shared/language.js";
import { words } from "../shared/text.js";

const AT_ONCE = 1000; // lines drawn, until more are asked for
const STEPS = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10, End: Infinity, Home: -Infinity };
const natural = new Intl.Collator(undefined, { numeric: true }).compare;
// What has no figure may be the worst, so it sorts with the highest.
const figure = (value) => value ?? Number.MAX_VALUE;
const byFigure = (get) => (one, other) => figure(get(one)) - figure(get(other));
const byUtilisation = byFigure((line) => line.utilisation);
const bySeverity = (one, other) => (other.verdict === "pass") - (one.verdict === "pass") || byUtilisation(one, other);

function columnsOf(lines, grouped, open) {
  const worded = (title, key, show = (text) => text) => lines.some((line) => line[key]) &&
    { title, cell: (line) => show(line[key] ?? ""), order: (one, other) => natural(one[key] ?? "", other[key] ?? "") };
  const extremes = new Map(lines.flatMap((line) => Object.entries(line.envelope ?? {})));
  return [
    { ...worded("", "label"), title: grouped ? phrase("Support") : phrase("Case"),
      cell: (line) => button(line.label, () => open(line), { class: "number", tabindex: -1, title: phrase("Open as a case") }) },
    { title: phrase("Verdict"), kind: "verdict", order: bySeverity, falling: true,
      cell: (line) => (line.verdict === "pass" ? phrase("pass") : `✕ ${line.words}`) },
    { title: phrase("Utilisation"), kind: "figure", order: byUtilisation, falling: true, cell: (line) => line.utilisation_text },
    worded(phrase("Load case"), "load_case"), worded(phrase("Governing"), "governing", words), worded(phrase("Type"), "type"),
    new Set(lines.map((line) => line.approval).filter(Boolean)).size > 1 && worded(phrase("Document"), "approval"),
    worded(phrase("Size"), "size"),
    ...[...extremes].map(([title, { description }]) => ({
      title, hint: phrase("{description}: the worst of all load cases", { description }), kind: "figure", falling: true,
      cell: (line) => line.envelope[title]?.text, order: byFigure((line) => line.envelope[title]?.value),
    })),
  ].filter(Boolean);
}

export function supportsTable({ lines, grouped }, open) {
  const columns = columnsOf(lines, grouped, open);
  const body = element("tbody");
  let [sorted, falling, shown] = [columns[1], true, AT_ONCE];
  const more = button("", () => {
    shown += AT_ONCE;
    draw();
  });
  const heads = columns.map((column) => element("th", { class: column.kind, scope: "col", title: column.hint },
    button(column.title, () => {
      [sorted, falling] = [column, column === sorted ? !falling : Boolean(column.falling)];
      draw();
    })));
  const rowsOf = (line) => [
    element("tr", { class: `support ${line.verdict === "pass" ? "" : "lacking"}`, title: line.message },
      columns.map((column) => element("td", { class: column.kind }, column.cell(line)))),
    line.verdict !== "pass" && element("tr", { class: "finding lacking" },
      element("td"), element("td", { colspan: columns.length - 1 }, element("div", {}, line.finding)))];

  function draw() {
    const order = [...lines].sort((one, other) => (falling ? -1 : 1) * sorted.order(one, other));
    fill(body, order.slice(0, shown).map(rowsOf));
    body.querySelector("button").tabIndex = 0;
    heads.forEach((head, at) =>
      head.setAttribute("aria-sort", columns[at] === sorted ? (falling ? "descending" : "ascending") : "none"));
    more.hidden = shown >= lines.length;
    more.textContent = phrase("Show more: {count} are not shown", { count: lines.length - shown });
  }

  body.addEventListener("focusin", ({ target }) => {
    body.querySelector('[tabindex="0"]').tabIndex = -1;
    target.tabIndex = 0;
  });
  body.addEventListener("keydown", (event) => {
    if (!Object.hasOwn(STEPS, event.key)) return;
    event.preventDefault();
    const all = [...body.querySelectorAll("button")];
    all[Math.max(0, Math.min(all.length - 1, all.indexOf(event.target) + STEPS[event.key]))].focus();
  });
  draw();
  return element("div", { id: "supports", class: "sheet" },
    element("table", {}, element("thead", {}, element("tr", {}, heads)), body), more);
}
