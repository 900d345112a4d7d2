// What happens when: every edit first takes the old result away, and then asks for the new one.
import { closeDerivation, deriveFrom } from "./derivation.js";
import { byId, element, fill } from "./dom.js";
import { connectFiles, offerDownloads } from "./files.js";
import { buildForm, markProblems, markResult, readForm } from "./form.js";
import { clearResult, showRefusal, showResult } from "./result.js";
import { Latest, address } from "./server.js";
import { documentOption, lapsed, showStanding } from "./standing.js";
import { clearSweep, hideSweep, showSweep } from "./sweep.js";

const PAUSE = 80; // milliseconds after a key
const [documents, date, form] = [byId("approval"), byId("date"), byId("form")];
const requests = new Latest();
const listings = new Latest();
const drafts = new Map(); // by document, so that a look at another one loses no case
let approval = null; // the edition that the form was built from
let loadedFor = null; // the selection for which it is the right one
let arriving = null; // a case that waits for its form

const selection = () => ({ approval: documents.value, date: date.value });

function today() {
  const now = new Date();
  return new Date(now - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

function withdraw() {
  requests.cancel();
  clearResult();
  clearSweep();
  deriveFrom(null);
  offerDownloads(null);
}

function refuse(problems) {
  withdraw();
  const unplaced = markProblems(problems);
  byId("sweep").hidden = true;
  showRefusal(unplaced, problems.length - unplaced.length);
}

function verify(delay) {
  const typed = { ...selection(), ...readForm() };
  requests.ask({ path: "/workbench/view", body: typed, delay }, (view) => {
    // The file may have been edited since the form was built, and a unit with it.
    if (view.result.approval.sha256 !== approval.sha256) {
      refuse([{ cause: "The document's file has changed", remedy: "Load the page again." }]);
      return;
    }
    markResult(view);
    showResult(view, approval.inputs);
    showSweep(typed, view, approval.inputs);
    deriveFrom(typed);
    offerDownloads({ typed, recorded: view.result.case });
  }, refuse);
}

/** The form's case with its units spelt out, since another edition may declare other ones. */
function caseWithUnits() {
  const spelt = (values, inputs) => Object.fromEntries(Object.entries(values).map(([name, value]) => {
    const { unit, fields } = inputs[name] ?? {};
    if (Array.isArray(value)) return [name, value.map((row) => spelt(row, fields ?? {}))];
    return [name, unit && /^[-+\d.,\se]+$/i.test(value) ? `${value} ${unit}` : value];
  }));
  const typed = readForm();
  return { ...typed, inputs: spelt(typed.inputs, approval.inputs) };
}

function adopt(loaded) {
  const same = loaded.id === approval?.id;
  if (arriving || !same) {
    closeDerivation();
    hideSweep();
    buildForm(loaded, arriving ?? { inputs: loaded.example ?? {} });
  } else if (loaded.sha256 !== approval.sha256) {
    buildForm(loaded, caseWithUnits());
  }
  [approval, arriving] = [loaded, null];
  document.title = `${loaded.id} · Clausewise`;
  showStanding(loaded, date.value, {
    goToDate: (day) => choose(date, day),
    goToDocument: (id) => choose(documents, id),
  });
}

function update() {
  withdraw();
  const edition = (arriving ?? (documents.value === approval?.id ? readForm() : {})).edition;
  const path = `/api/approvals/${encodeURIComponent(documents.value)}`;
  const query = { date: date.value, edition };
  if (!arriving && loadedFor === address(path, query)) return verify(PAUSE);
  loadedFor = null;
  fill(byId("standing"));
  date.toggleAttribute("data-mistaken", !date.value);
  form.inert = Boolean(arriving) || documents.value !== approval?.id;
  if (!date.value) return refuse([{ cause: "The date is incomplete", remedy: "Give its day, month and year." }]);
  history.replaceState(null, "", address("/", { ...selection(), date: date.value !== today() && date.value }));
  byId("typeset").href = address(`${path}/typeset`, { ...query, format: "html" });
  return requests.ask({ path, query }, (loaded) => {
    adopt(loaded);
    loadedFor = address(path, query);
    form.inert = false;
    verify(0);
  }, refuse);
}

function select(id) {
  const known = [...documents.options].find((option) => option.value.toLowerCase() === id.toLowerCase());
  // An unknown id stays chosen and is refused, rather than giving way to another document.
  (known ?? documents.appendChild(element("option", { value: id }, id))).selected = true;
}

function list(then) {
  listings.ask({ path: "/api/approvals", query: { date: date.value } }, (entries) => {
    const chosen = documents.value;
    fill(documents, entries.map(documentOption));
    if (chosen) select(chosen);
    then?.(entries);
  }, refuse);
}

function choose(control, value) {
  control.value = value;
  control.focus();
  control.dispatchEvent(new Event("input"));
}

function openCase(opened) {
  arriving = opened;
  select(opened.approval);
  date.value = opened.date ?? today();
  list();
  update();
}

function start() {
  const asked = new URLSearchParams(location.search);
  date.value = asked.get("date") ?? today();
  withdraw();
  list((entries) => {
    const first = entries.find((entry) => !lapsed(entry.status)) ?? entries[0];
    select(asked.get("approval") ?? first.id);
    update();
  });
}

form.addEventListener("input", update);
form.addEventListener("submit", (event) => event.preventDefault());
documents.addEventListener("input", () => {
  if (approval) drafts.set(approval.id, caseWithUnits());
  arriving = drafts.get(documents.value) ?? null;
  update();
});
date.addEventListener("input", () => {
  if (date.value) list();
  update();
});
connectFiles({ selection, openCase });
start();
