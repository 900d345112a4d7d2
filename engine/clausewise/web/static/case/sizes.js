// The least sizes that pass the case in the form, any of which can be put into it.
import { button, byId, element, fill } from "../shared/dom.js";
import { phrase } from "../shared/language.js";
import { Latest } from "../shared/server.js";
import { locatedProblem, words } from "../shared/text.js";

const requests = new Latest();

export const sizesSection = () => element("section", { id: "sizes" },
  element("div", { class: "line" }, element("h2", {}, phrase("Size")), button(phrase("Select a size"), null, { id: "select", disabled: true })),
  element("div", { id: "ranking", role: "status" }));

function showRanking({ ranking, measure, reasons, searched }, use) {
  const row = (own) => element("tr", {},
    [own.size, own.measure, own.utilisation].map((text) => element("td", {}, text)),
    element("td", {}, button(phrase("Apply"), () => use(own.inputs), { "aria-label": phrase("Apply {size}", own) })));
  fill(byId("ranking"), ranking.length
    ? element("table", {},
      element("tr", {}, [phrase("Least that pass"), words(measure), phrase("Utilisation"), ""].map((text) => element("th", {}, text))),
      ranking.map(row))
    : element("p", { class: "needed" },
      searched ? phrase("No size passes.") : phrase("No size could be searched."), " ", reasons.join(" ")));
}

/** Sizes are offered for the case as typed; null takes them away. */
export function offerSizes(typed, use) {
  requests.cancel();
  if (!byId("select")) return;
  fill(byId("ranking"));
  byId("select").disabled = !typed;
  byId("select").onclick = () => {
    fill(byId("ranking"), phrase("Searching…"));
    requests.ask({ path: "/workbench/select", body: typed }, (answer) => showRanking(answer, use),
      (problems) => fill(byId("ranking"), element("ul", { class: "mistake" }, problems.map(locatedProblem))));
  };
}
