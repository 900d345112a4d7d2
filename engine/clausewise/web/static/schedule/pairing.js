// Which heading gives which input, and in what unit. Nothing is paired until the user says so.
import { element, option } from "../shared/dom.js";
import { phrase, withLocalMark } from "../shared/language.js";
import { choiceWords } from "../shared/text.js";
import { choice, labelled, text, title } from "./controls.js";

const [FORMULA, FIXED, COLUMN] = ["formula", "fixed", "column:"];

/** A heading that two files share is told apart by its file. */
function columnsOf(tables) {
  const all = tables.flatMap((table) => table.columns.filter((own) => own.heading).map((own) => ({ ...own, table })));
  const isShared = (column) => all.some((own) => own.table !== column.table && own.heading === column.heading);
  return all.map((own) => ({ ...own, called: isShared(own) ? `${own.table.stem}.${own.heading}` : own.heading }));
}

function withoutColumn(name, input, columns) {
  const named = columns.find((own) => own.input === name);
  if (named) return phrase("{heading}, by its name", named);
  if (input.default_formula) return phrase("not given: derived");
  const standard = typeof input.default === "boolean" ? (input.default ? "yes" : "no") : String(input.default ?? "");
  const value = input.kind === "quantity" ? withLocalMark(standard) : choiceWords(input, standard);
  return standard ? phrase("default: {value}", { value }) : phrase("not given");
}

function pairing(name, input, columns, key, given) {
  const isHeading = key === "columns" && columns.some((own) => own.called === given);
  const kind = isHeading ? COLUMN + given : { columns: FORMULA, set: FIXED }[key] ?? "";
  const shown = ({ called, unit }) => (unit && !called.includes(unit) ? `${called} [${unit}]` : called);
  const source = choice(phrase("Source of {name}", { name }), [
    ["", withoutColumn(name, input, columns)], [FIXED, phrase("Fixed value…")], [FORMULA, phrase("Formula…")],
    ...columns.map((own) => [COLUMN + own.called, shown(own)])], kind);
  const typed = text(phrase("Formula or value of {name}", { name }), isHeading ? "" : given, { class: "typed" });
  // A layout holds the names of choices, in every language.
  const choices = input.kind === "yes_no" ? ["yes", "no"] : input.choices ?? [];
  const offers = element("datalist", { id: `choices-${name}` }, choices.map((own) => option(own, choiceWords(input, own))));
  if (choices.length) typed.setAttribute("list", offers.id);
  const refresh = () => {
    typed.hidden = ![FORMULA, FIXED].includes(source.value);
    source.classList.toggle("unpaired", !source.value && !columns.some((own) => own.input === name));
    typed.placeholder = source.value === FORMULA ? phrase("like {one}, or {other}", { one: "-FZ / 2", other: 'abs("Rot X")' })
      : choices.join(", ") || (input.unit ? phrase("with its unit, such as {unit}", input) : phrase("a value"));
  };
  source.addEventListener("input", refresh);
  refresh();
  const node = element("div", { class: "pair", "data-pairs": name },
    element("span", {}, element("b", {}, name), element("small", {}, input.description)), source, typed, offers);
  const read = () => (source.value.startsWith(COLUMN) ? ["columns", source.value.slice(COLUMN.length)]
    : [{ [FORMULA]: "columns", [FIXED]: "set" }[source.value], typed.value.trim()]);
  return { name, input, node, read };
}

export function pairingPart(layout, { tables, inputs }) {
  const columns = columnsOf(tables);
  const stated = ["columns", "set"].flatMap((key) => Object.entries(layout[key] ?? {}).map(([name, given]) => [name, key, given]));
  // What a layout gives to a name that this document lacks is shown too, and so can be removed.
  const pairs = [...new Set([...Object.keys(inputs), ...stated.map(([name]) => name)])].flatMap((name) => {
    const own = stated.filter(([other]) => other === name);
    const input = Object.hasOwn(inputs, name) ? inputs[name] : {};
    return (own.length ? own : [[]]).map(([, key, given]) => pairing(name, input, columns, key, given));
  });
  const isUsual = ({ name, input, read }) =>
    !(input.rare || input.use) || read()[0] || columns.some((own) => own.input === name);
  const taken = (key) => Object.fromEntries(
    pairs.filter((own) => own.read()[0] === key).map((own) => [own.name, own.read()[1]]));

  const bare = columns.filter((own) => !own.unit);
  const givenUnits = new Map(Object.entries(layout.units ?? {}));
  const units = [...new Set([...bare.map((own) => own.called), ...givenUnits.keys()])].map((heading) => {
    const field = text(phrase("Unit of {heading}", { heading }), givenUnits.get(heading),
      { placeholder: phrase("its unit, or: number") });
    return { heading, field, node: labelled(heading, field) };
  });
  const unitsNode = element("div", {}, title(phrase("Units that the file does not state"), "--unit"), units.map((own) => own.node));
  const refresh = () => {
    const formulas = Object.values(taken("columns")).map((own) => own.toLowerCase());
    for (const { heading, field, node } of units) {
      const isNamed = bare.some((own) => own.called === heading && inputs[own.input]?.unit);
      const isRead = formulas.some((own) => own.includes(heading.toLowerCase()));
      node.hidden = !(isNamed || isRead || field.value || field === document.activeElement);
    }
    unitsNode.hidden = units.every((own) => own.node.hidden);
  };
  refresh();
  const others = pairs.filter((own) => !isUsual(own));
  const node = element("section", { oninput: refresh },
    title(phrase("Inputs"), "--column, --set"),
    element("small", {}, phrase("A heading is taken with its sign. To turn one round, use a formula.")),
    pairs.filter(isUsual).map((own) => own.node),
    others.length > 0 && element("details", {}, element("summary", {}, phrase("Further inputs")), others.map((own) => own.node)),
    unitsNode);
  const read = () => ({
    columns: taken("columns"),
    set: taken("set"),
    units: Object.fromEntries(units.map((own) => [own.heading, own.field.value.trim()]).filter(([, unit]) => unit)),
  });
  return { node, read };
}
