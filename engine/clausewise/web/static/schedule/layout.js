// The layout's form. What it reads back is a layout file's data, and is all that the server gets.
import { byId, element, fill, option } from "../shared/dom.js";
import { phrase } from "../shared/language.js";
import { words } from "../shared/text.js";
import { choice, headingChoice, headingsOf, labelled, lines, single, text, tick, ticked, title } from "./controls.js";
import { pairingPart } from "./pairing.js";
import { documentOffers, joinPart, sourcePart } from "./sources.js";

let parts = [];
let filters = 0;

function filterLine(given, tables) {
  const [, name, not, value] = given.match(/^([^=]*?)(!?)=(.*)$/s) ?? [null, given, "", ""];
  const heading = headingChoice(phrase("Heading to filter by"), tables, name.trim());
  const relation = choice(phrase("Relation"), [["=", phrase("is")], ["!=", phrase("is not")]], `${not}=`, { class: "narrow" });
  const found = element("datalist", { id: `found-${++filters}` });
  const pattern = text(phrase("Value or pattern"), value.trim(), { list: found.id, placeholder: phrase("* is any text") });
  const offer = () => fill(found,
    tables.flatMap(headingsOf).find((own) => own.heading === heading.value)?.values.map((own) => option(own)));
  heading.addEventListener("input", offer);
  offer();
  const read = () => (heading.value || pattern.value) && heading.value + relation.value + pattern.value.trim();
  return { nodes: [heading, relation, pattern, found], read };
}

function rowsPart(layout, { tables }) {
  const where = lines([phrase("Add filter"), phrase("Remove filter")], layout.where, (given) => filterLine(given, tables));
  const headings = (label, given) =>
    lines([phrase("Add heading"), phrase("Remove heading")], given?.length ? given : [""],
      (own) => single(headingChoice(label, tables.slice(0, 1), own)));
  const group = headings(phrase("Heading of the support"), layout.group);
  const loadCase = headings(phrase("Heading of the load case"), layout.load_case);
  const node = element("section", {},
    title(phrase("Rows that count"), "--where"), where.node,
    title(phrase("A support is named by"), "--group"), group.node,
    title(phrase("A load case is named by"), "--load-case"), loadCase.node);
  return { node, read: () => ({ where: where.read(), group: group.read(), load_case: loadCase.read() }) };
}

function sizesPart(layout, { sizes, measures, inputs }) {
  const others = layout.approval?.slice(1) ?? [];
  const [least, most] = [layout.min, layout.max].map((given) => new Map(Object.entries(given ?? {})));
  const select = tick(Boolean(layout.select || layout.types), { id: "choose-sizes" });
  const types = text(phrase("Most types"), layout.types, { inputmode: "numeric", placeholder: phrase("no limit") });
  const by = choice(phrase("Measure to be least"),
    [["", phrase("the document's first")], ...Object.entries(measures).map(([name, term]) => [name, words(term)])], layout.by);
  const documents = lines([phrase("Add document"), phrase("Remove document")], others,
    (given) => single(choice(phrase("Further document"), [["", phrase("choose a document")], ...documentOffers()], given)), { "data-reads": true });
  const numbers = sizes.filter((name) => inputs[name]?.kind !== "choice");
  const bounds = [...new Set([...numbers, ...Object.keys(measures), ...least.keys(), ...most.keys()])].map((name) => ({
    name,
    min: text(phrase("Least {name}", { name }), least.get(name), { placeholder: phrase("at least") }),
    max: text(phrase("Greatest {name}", { name }), most.get(name), { placeholder: phrase("at most") }),
  }));
  // Stated without `select`, these are shown and sent, so that they are refused and not dropped.
  const isSteered = Boolean(layout.by || others.length || least.size || most.size);
  const more = element("div", { hidden: !select.checked && !isSteered },
    labelled(phrase("Most types"), types), labelled(phrase("Least in"), by), documents.node,
    element("details", { open: least.size + most.size > 0 }, element("summary", {}, phrase("Bounds, each with its unit")),
      bounds.map(({ name, min, max }) => labelled(words(name), element("span", { class: "line" }, min, max)))));
  select.addEventListener("input", () => { more.hidden = !select.checked; });
  const side = (key) => Object.fromEntries(bounds.map((own) => [own.name, own[key].value.trim()]).filter(([, own]) => own));
  const count = () => (/^\d+$/.test(types.value.trim()) ? Number(types.value) : types.value.trim());
  return {
    node: element("section", {}, title(phrase("Sizes"), "--select, --types"),
      ticked(select, phrase("Choose the least size for each support")), more),
    read: () => (more.hidden ? {}
      : { select: select.checked, types: count(), by: by.value, min: side("min"), max: side("max"), others: documents.read() }),
  };
}

function rarePart(layout) {
  const decimal = choice(phrase("Decimal mark"),
    [["", phrase("as the file shows")], ["point", phrase("point")], ["comma", phrase("comma")]], layout.decimal);
  const [strict, dash] = [tick(layout.strict), tick(layout.dash_is_zero)];
  const ignore = lines([phrase("Add text"), phrase("Remove text")], layout.ignore,
    (given) => single(text(phrase("Heading or title to pass over"), given)));
  const node = element("details", { open: Boolean(layout.decimal || layout.strict || layout.dash_is_zero || layout.ignore) },
    element("summary", {}, phrase("Rare options")), labelled(phrase("Decimal mark"), decimal),
    ticked(dash, phrase("A dash in a column of figures means zero")),
    ticked(strict, phrase("Count unrecorded validity as incomplete")),
    title(phrase("Headings and titles to pass over"), "--ignore"), ignore.node);
  return {
    node,
    read: () => ({ decimal: decimal.value, dash_is_zero: dash.checked, strict: strict.checked, ignore: ignore.read() }),
  };
}

export function buildLayout(layout, preview, files) {
  const focused = document.activeElement.id;
  parts = [sourcePart, joinPart, rowsPart, pairingPart, sizesPart, rarePart].map((part) => part(layout, preview, files));
  const { scrollTop } = byId("layout");
  fill(byId("layout-parts"), parts.map((part) => part.node));
  byId("layout").scrollTop = scrollTop;
  if (focused) byId(focused)?.focus({ preventScroll: true });
}

export function readLayout() {
  const { others = [], ...layout } = Object.assign({}, ...parts.map((part) => part.read()));
  layout.approval.push(...others);
  const isStated = (value) => value === 0 || (value && (typeof value !== "object" || Object.keys(value).length));
  return Object.fromEntries(Object.entries(layout).filter(([, value]) => isStated(value)));
}
