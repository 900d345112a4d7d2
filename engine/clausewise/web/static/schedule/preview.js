// The first rows of each file, under the headings that were found.
import { byId, element, fill } from "../shared/dom.js";
import { counted, phrase } from "../shared/language.js";

function tableOf({ file, sheet, turned, count, columns, rows }) {
  const all = turned ? counted("{count} column", "{count} columns", count) : counted("{count} row", "{count} rows", count);
  const extent = rows.length < count ? phrase("the first {shown} of {all}", { shown: rows.length, all }) : all;
  return element("details", { open: true },
    element("summary", {}, sheet ? phrase("{file}, sheet {sheet}", { file, sheet }) : file, " ", element("small", {}, extent)),
    element("div", { class: "sheet", tabindex: 0, role: "group", "aria-label": phrase("First rows of {file}", { file }) },
      element("table", {},
      element("tr", {}, element("th", {}, element("small", {}, turned ? phrase("Column") : phrase("Row"))),
        columns.map(({ heading, unit }) => element("th", {}, heading, " ", !heading.includes(unit) && element("small", {}, unit)))),
      rows.map(({ name, cells }) => element("tr", {},
        element("td", {}, element("small", {}, name)), cells.map((cell) => element("td", {}, cell)))))));
}

export const showPreview = (tables) => fill(byId("preview"), tables.map(tableOf));
