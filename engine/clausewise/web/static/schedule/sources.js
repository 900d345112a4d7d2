// The layout's files, document and date. A change to what is marked `data-reads` needs a new preview.
import { button, byId, element, fill } from "../shared/dom.js";
import { dayBeside, phrase } from "../shared/language.js";
import { choice, headingChoice, labelled, lines, text, tick, ticked, title } from "./controls.js";

export function fileAndSheet(reference) {
  const [, path, sheet] = reference.match(/^(.*\.(?:xlsx|xlsm|ods))#([^#]*)$/i) ?? [null, reference, ""];
  return { path, sheet, name: path.split(/[\\/]/).pop() };
}

export const documentOffers = () => [...byId("approval").options].map((own) => [own.value, own.text]);

function sheetChoice(id, label, table, sheet) {
  const sheets = table?.sheets ?? [];
  const node = choice(label, [["", phrase("the one with the headings")], ...sheets], sheet ?? "", { id, "data-reads": true });
  return { node: (sheets.length > 1 || Boolean(sheet)) && labelled(phrase("Sheet"), node), read: () => node.value };
}

export function sourcePart(layout, { tables }, files) {
  const approval = choice(phrase("Document of the schedule"), documentOffers(), layout.approval?.[0],
    { id: "layout-approval", "data-reads": true });
  // As text if a layout spells it otherwise: a date field would drop it in silence.
  const type = element("input", { type: "date", value: layout.date }).value === (layout.date ?? "") ? "date" : "text";
  const date = text(phrase("Date of the schedule"), layout.date,
    { id: "layout-date", type, max: "9999-12-31", "data-reads": true });
  const hint = element("small");
  const explain = () => fill(hint, dayBeside(date.value) || phrase("today, if empty"));
  date.addEventListener("input", explain);
  explain();
  const sheet = sheetChoice("layout-sheet", phrase("Sheet"), tables[0], layout.sheet);
  const node = element("section", {},
    element("div", { class: "line" }, title(files.main?.name ?? phrase("No export yet")),
      button(phrase("Open export"), null, { "data-picks": "schedule-file" })),
    sheet.node,
    labelled(phrase("Document"), approval),
    labelled(phrase("Date"), element("span", { class: "line" }, date, hint)),
    ticked(tick(files.across, { id: "across", "data-reads": true }), phrase("The file has a case to a column")));
  const day = () => (date.validity.badInput ? "incomplete" : date.value);
  return { node, read: () => ({ approval: [approval.value], date: day(), sheet: sheet.read() }) };
}

export function joinPart(layout, { tables }, files) {
  let joins = (layout.join ?? []).map(fileAndSheet).map((own, index) => {
    const table = tables.slice(1).find(({ file }) => file === own.name);
    const sheet = sheetChoice(`join-sheet-${index}`, phrase("Sheet of {name}", own), table, own.sheet);
    const isThere = files.joined.has(own.name) || (own.sheet && own.name === files.main?.name);
    const remove = ({ target }) => {
      joins = joins.filter((other) => other !== join);
      isKeyed = joins.length > 0;
      byId("join").focus();
      target.dispatchEvent(new Event("input", { bubbles: true }));
    };
    const join = {
      read: () => (sheet.read() ? `${own.path}#${sheet.read()}` : own.path),
      node: [
        element("div", { class: "line" }, element("b", {}, own.name),
          button("×", remove, { "aria-label": phrase("Remove {name}", own), "data-reads": true })),
        !isThere && element("p", { class: "needed" }, phrase("The layout joins this file. Choose it with Join a file.")),
        sheet.node],
    };
    return join;
  });
  const keys = lines([phrase("Add key"), phrase("Remove key")], layout.on, (given) => {
    const [own, other = own] = given.split(/=(.*)/s).map((side) => side.trim());
    const sides = [headingChoice(phrase("Key in the export"), tables.slice(0, 1), own),
      headingChoice(phrase("Key in the joined file"), tables.slice(1), other || own)];
    const read = () => [...new Set(sides.map((side) => side.value))].join("=");
    return { nodes: [sides[0], "=", sides[1]], read };
  });
  const spare = tick(layout.spare_rows);
  // A layout may state its keys and leave the file to be named later. They must not be lost meanwhile.
  let isKeyed = joins.length > 0 || Boolean(layout.on || layout.spare_rows);
  const node = element("section", {},
    element("div", { class: "line" }, title(phrase("Second file"), "--join, --on"),
      button(phrase("Join a file"), null, { id: "join", "data-picks": "join-file" })),
    joins.map((own) => own.node),
    isKeyed && [element("small", {}, phrase("Without a key, rows are matched by the headings that both have.")),
      keys.node, ticked(spare, phrase("It may hold rows that no support needs"))]);
  const read = () => (isKeyed ? { join: joins.map((own) => own.read()), on: keys.read(), spare_rows: spare.checked } : {});
  return { node, read };
}
