// The load cases of a case, as a table with a column for each input that they vary.
import { button, element, fill, option } from "../shared/dom.js";
import { phrase } from "../shared/language.js";
import { symbol, words } from "../shared/text.js";
import { written } from "./carried.js";
import { control } from "./fields.js";

/** Gives {node, read, problems}. An empty cell takes its value from the inputs. */
export function loadCasesSection(inputs, given) {
  const node = element("section", { id: "load-cases" });
  let rows = Object.entries(given ?? {}).map(([name, values]) => ({ name, values: new Map(Object.entries(values ?? {})) }));
  let varied = [...new Set(rows.flatMap((row) => [...row.values.keys()]))];
  const known = (name) => (Object.hasOwn(inputs, name) ? inputs[name] : null);

  function changed(focused) {
    draw();
    node.querySelector(focused).focus();
    node.dispatchEvent(new Event("input", { bubbles: true }));
  }

  function cell(row, index, name) {
    const input = known(name);
    if (!input || input.kind === "list") return row.values.has(name) && written(row.values.get(name));
    const own = control(`load_cases.${row.name}.${name}`, input, row.values.get(name),
      `${phrase("Load case {name}", { name: index + 1 })}, ${name}`);
    own.removeAttribute("id");
    own.removeAttribute("list");
    own.dataset.varies = name;
    if (own.options) own.options[0].text = phrase("as below");
    else own.placeholder = phrase("as below");
    own.addEventListener("input", () =>
      (own.value.trim() ? row.values.set(name, own.value.trim()) : row.values.delete(name)));
    return own;
  }

  function line(row, index) {
    // Problems find their cell by its path, which holds the name.
    const rename = ({ target }) => {
      row.name = target.value.trim();
      for (const own of target.closest("tr").querySelectorAll("[data-varies]")) {
        own.dataset.path = `load_cases.${row.name}.${own.dataset.varies}`;
      }
    };
    const remove = () => {
      rows = rows.filter((other) => other !== row);
      changed("#add-load-case");
    };
    return element("tr", {},
      element("td", {}, element("input", {
        class: "name", value: row.name, title: row.name, oninput: rename,
        "data-path": `load_case_names.${index}`, "aria-label": phrase("Load case {number}, name", { number: index + 1 }),
      })),
      varied.map((name) => element("td", {}, cell(row, index, name))),
      element("td", {}, button("×", remove, { "aria-label": phrase("Remove load case {number}", { number: index + 1 }) })));
  }

  function heading(name) {
    const input = known(name) ?? {};
    const remove = () => {
      varied = varied.filter((other) => other !== name);
      for (const row of rows) row.values.delete(name);
      changed("#vary");
    };
    return element("th", { title: input.description },
      symbol(name, input.symbol) ?? words(name), input.unit && ` [${input.unit}] `,
      button("×", remove, { class: "small", "aria-label": phrase("Stop varying {name}", { name }) }));
  }

  function add() {
    let number = rows.length + 1;
    const name = () => phrase("LC{number}", { number });
    while (rows.some((row) => row.name === name())) number += 1;
    rows.push({ name: name(), values: new Map() });
    changed("tr:last-child .name");
  }

  function chooser() {
    const others = Object.entries(inputs).filter(([name, input]) => input.kind !== "list" && !varied.includes(name));
    // A button confirms it, since each arrow key changes a closed list's value.
    const choice = element("select", { id: "vary", "aria-label": phrase("Input to vary"), oninput: (event) => event.stopPropagation() },
      option("", phrase("Input to vary…")), others.map(([name, input]) => option(name, `${name} · ${input.description}`)));
    const vary = () => {
      if (!choice.value) return choice.focus();
      varied.push(choice.value);
      return changed("#vary");
    };
    return element("div", { class: "line" }, choice, button(phrase("Add column"), vary));
  }

  function draw() {
    fill(node,
      element("div", { class: "line" }, element("h2", {}, phrase("Load cases")), button(phrase("Add load case"), add, { id: "add-load-case" })),
      rows.length > 0 && [
        element("div", { class: "field", "data-path": "load_cases" }, element("div", { class: "sheet" },
          element("table", {}, element("tr", {}, element("th", {}, phrase("Name")), varied.map(heading), element("th")), rows.map(line)))),
        chooser()]);
  }

  draw();
  return {
    node,
    read: () => Object.fromEntries(rows.map((row) => [row.name, Object.fromEntries(row.values)])),
    // Of two load cases with one name, only the last would reach the server.
    problems: () => rows.flatMap(({ name }, index) => {
      if (name && rows.findIndex((row) => row.name === name) === index) return [];
      const cause = name ? phrase("Two load cases are named '{name}'", { name }) : phrase("A load case has no name");
      return [{ path: `load_case_names.${index}`, cause, remedy: phrase("Give each a name of its own.") }];
    }),
  };
}
