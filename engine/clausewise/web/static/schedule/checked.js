// A checked schedule: its verdict, caveats, supports, bill of quantities and all that it rests on.
import { byId, element, fill } from "../shared/dom.js";
import { phrase } from "../shared/language.js";
import { locatedProblem } from "../shared/text.js";
import { supportsTable } from "./table.js";

const MOST_UNFOLDED = 8;
const list = (texts) => element("ul", {}, texts.map((text) => element("li", {}, text)));

function banner(kind, word, ...content) {
  byId("schedule-verdict").className = `banner ${kind}`;
  fill(byId("schedule-verdict"), element("strong", {}, word), element("div", { class: "summary" }, content));
}

export function showNoResult(word, ...content) {
  banner("waiting", word, content);
  for (const id of ["checked", "basis"]) fill(byId(id));
}

export function showScheduleRefusal(problems) {
  showNoResult();
  banner("refused", phrase("No verdict"), element("ul", {}, problems.map(locatedProblem)));
  byId("schedule-results").scrollTop = 0;
}

function billOf({ items, total }, lacking) {
  const tender = ({ title, text }) => element("details", {}, element("summary", {}, title), element("p", {}, text));
  const row = (item) => element("tr", {},
    [item.type, String(item.quantity), item.approval, item.size, item.texts.map(tender)].map((own) => element("td", {}, own)));
  return element("section", { id: "bill" }, element("h2", {}, phrase("Bill of quantities")),
    items.length > 0 && [
      element("div", { class: "sheet" }, element("table", {},
        element("tr", {}, [phrase("Type"), phrase("Number"), phrase("Document"), phrase("Size"), ""]
          .map((text) => element("th", {}, text))), items.map(row))),
      element("p", {}, total)],
    lacking > 0 && element("p", { class: "mistake" },
      phrase("It leaves out the supports that do not pass: {count}.", { count: lacking })));
}

export function showChecked(view, open) {
  banner(view.passed ? "holds" : "alarm", view.words, view.summary,
    view.caveats.map((text) => element("p", { class: "needed" }, text)),
    view.translation_notes.map((text) => element("small", { class: "translated" }, text)));
  fill(byId("checked"),
    element("h2", {}, view.grouped ? phrase("Supports") : phrase("Cases"), " ",
      element("small", {}, phrase("A name opens its case. A heading sorts."))),
    supportsTable(view, open),
    view.bill && billOf(view.bill, view.lines.filter((line) => line.verdict !== "pass").length));
  fill(byId("basis"), view.notes.map(({ title, lines }) => element("details", { open: lines.length <= MOST_UNFOLDED },
    element("summary", {}, title, lines.length > MOST_UNFOLDED && ` (${lines.length})`), list(lines))));
  byId("schedule-results").scrollTop = 0;
}
