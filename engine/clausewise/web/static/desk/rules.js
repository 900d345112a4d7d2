// The typeset rules, with each finding at its rule. The rule at the top keeps its place.
import { button, byId, element, fill } from "../shared/dom.js";
import { phrase } from "../shared/language.js";
import { findingBox } from "./finding.js";

const pane = byId("desk-rules");
const [loose, sheet] = [element("div", { id: "loose" }), element("div", { id: "sheet" })];
let blocks = []; // each with its node
let place = []; // the rules from the top down, each with its distance from the top
let openPaper = null;

// The report's stylesheet is written for a whole page, so it is kept behind a shadow root.
pane.attachShadow({ mode: "open" }).append(
  ...["/workbench/report.css", "/static/paper/clause.css", "/static/desk/rules.css"].map((href) => element("link", { rel: "stylesheet", href })),
  loose, sheet);

const distance = ({ node }) => node.getBoundingClientRect().top - pane.getBoundingClientRect().top;

/** While a file cannot be read there are no rules, and the place waits for their return. */
function keepingPlace(change) {
  const rules = blocks.filter((own) => own.anchor);
  if (rules.length && pane.offsetParent) {
    place = pane.scrollTop ? rules.map((own) => [own.anchor, distance(own)]).filter(([, from]) => from >= 0) : [];
  }
  const top = pane.scrollTop;
  change();
  const byAnchor = new Map(blocks.map((own) => [own.anchor, own]));
  const [anchor, from] = place.find(([name]) => byAnchor.has(name)) ?? [];
  pane.scrollTop = anchor ? pane.scrollTop + distance(byAnchor.get(anchor)) - from : top;
}

function blockNode(block) {
  const node = element("div", { class: "block", "data-rule": block.anchor });
  node.innerHTML = block.html; // typeset, and escaped, by the server
  const opener = () => button(block.clause, () => openPaper(block), { class: "cites", title: phrase("Show it in the paper") });
  if (block.clause) node.querySelector("h2")?.replaceChildren(opener());
  if (block.clause) node.querySelector(".clause")?.prepend(opener());
  return node;
}

/** A document that is used twice has each of its rules twice. */
export const rulesAt = ({ entry }) =>
  blocks.filter((own) => entry && own.anchor && own.source === entry.source && own.line === entry.line);

function attach(findings) {
  for (const box of sheet.querySelectorAll(".finding")) box.remove();
  for (const finding of findings) for (const { node } of rulesAt(finding)) node.append(findingBox(finding));
  const errors = findings.filter((own) => own.severity === "error");
  fill(loose, errors.filter((own) => !rulesAt(own).length).map(findingBox));
}

export const placeFindings = (findings) => keepingPlace(() => attach(findings));

export const fadeRules = () => sheet.classList.add("faded");

export function showRules(typeset, findings, isSameFile) {
  keepingPlace(() => {
    blocks = typeset.map((own) => ({ ...own, node: blockNode(own) }));
    fill(sheet, blocks.map((own) => own.node)).classList.remove("faded");
    attach(findings);
  });
  if (isSameFile) return;
  place = [];
  pane.scrollTop = 0;
}

export function goToRule({ node }) {
  sheet.querySelector(".visited")?.classList.remove("visited");
  node.classList.add("visited");
  node.scrollIntoView({ block: "center" });
}

export function connectRules(opens) {
  openPaper = opens;
  sheet.addEventListener("click", (event) => {
    const link = event.target.closest("[href^='#']");
    if (!link) return;
    event.preventDefault();
    const anchor = decodeURIComponent(link.getAttribute("href").slice(1));
    goToRule(blocks.find((own) => own.anchor === anchor));
  });
}
