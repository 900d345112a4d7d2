// What happens when, on the desk: a change takes findings and results away, and then asks anew.
import { chosenFor } from "../paper/choices.js";
import { PaperPane } from "../paper/pane.js";
import { byId, element, fill, option } from "../shared/dom.js";
import { chosenLanguage, phrase } from "../shared/language.js";
import { reviewBadge } from "../shared/review.js";
import { Latest, address } from "../shared/server.js";
import { isShown, showView, whenShown } from "../shared/views.js";
import { showFindings, showRefusal, showWaiting } from "./findings.js";
import { connectRules, fadeRules, placeFindings, showRules } from "./rules.js";

const chooser = byId("desk-file");
const requests = new Latest();
const paper = new PaperPane(byId("desk-paper"), () => refreshDesk());
let chosen = null; // the key of the file, which stays chosen while there is no such file
let isStandIn = false; // a shipped file is on show only until the author has one
let shown = null; // the key of the file whose rules are on show
let sources = [];

function openPaper({ source, clause, page }) {
  paper.open(sources.find((own) => own.sha256 === source) ?? sources[0], clause, page);
}

/** `problems` say why nothing is shown, if there are any. */
export function suspendDesk(problems) {
  requests.cancel();
  fill(byId("desk-review"));
  placeFindings([]);
  fadeRules();
  if (problems) showRefusal(problems);
  else showWaiting();
}

function refuse(problems) {
  suspendDesk(problems);
  showRules([], [], true);
}

function offer(files) {
  if (!chosen || isStandIn) {
    const first = files.find((file) => !file.shipped) ?? files[0];
    [chosen, isStandIn] = [first.key, first.shipped];
  }
  const entry = ({ key, name, id }) => option(key, id && !name.startsWith(id) ? `${name} · ${id}` : name);
  const group = (label, own) => own.length > 0 && element("optgroup", { label }, own.map(entry));
  const options = [
    !files.some((file) => file.key === chosen) && option(chosen, chosen.replace(/^\d+\//, "")),
    group(phrase("Your files"), files.filter((file) => !file.shipped)),
    group(phrase("Shipped files"), files.filter((file) => file.shipped))];
  fill(chooser, options).value = chosen;
  keepAddress();
}

function keepAddress() {
  if (!isShown("desk")) return;
  history.replaceState(null, "", address("/desk", { file: !isStandIn && chosen, language: chosenLanguage() }));
  document.title = `${chosen?.replace(/^\d+\//, "") ?? phrase("Desk")} · Clausewise`;
}

function showAll(view) {
  placeFindings(view.findings);
  showFindings(view, openPaper);
}

function load() {
  const query = { file: chosen };
  requests.ask({ path: "/workbench/desk/rules", query }, (view) => {
    const isSame = shown === chosen;
    [shown, sources] = [chosen, view.sources];
    // Asked first, so that the server works while the browser sets the formulas.
    requests.ask({ path: "/workbench/desk/findings", query: { ...query, paper: chosenFor(sources[0]) } }, showAll, refuse);
    showRules(view.blocks, view.findings, isSame);
    if (view.findings.some((own) => own.severity === "error")) showFindings(view, openPaper);
    fill(byId("desk-review"), view.review && [reviewBadge(view.review), element("span", {}, view.review.text)]);
    if (!isSame) paper.close();
    if (sources.length) paper.follow(sources);
  }, refuse);
}

export function refreshDesk() {
  suspendDesk();
  whenShown("desk", () => requests.ask({ path: "/workbench/desk/files" }, (files) => {
    offer(files);
    load();
  }, refuse));
}

export function connectDesk({ file }) {
  chosen = file;
  connectRules(openPaper);
  byId("show-desk").addEventListener("click", () => {
    showView("desk");
    keepAddress();
  });
  chooser.addEventListener("input", () => {
    [chosen, isStandIn] = [chooser.value, false];
    refreshDesk();
  });
}
