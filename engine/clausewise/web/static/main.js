// What happens when: every edit first takes the old result away, and then asks for the new one.
import { closeDerivation, deriveFrom } from "./result/derivation.js";
import { byId, element, fill, keepingPlace } from "./shared/dom.js";
import { chosenLanguage, dayBeside, language, phrase, speak } from "./shared/language.js";
import { connectFiles, offerDownloads } from "./files.js";
import { buildForm, formProblems, markProblems, markResult, readForm } from "./case/form.js";
import { showLogo } from "./report_options.js";
import { offerSizes } from "./case/sizes.js";
import { connectSchedule, resumeSchedule, suspendSchedule } from "./schedule/schedule.js";
import { connectDesk, refreshDesk, suspendDesk } from "./desk/desk.js";
import { followDocument, refreshPaper } from "./paper/beside_case.js";
import { watch } from "./shared/changes.js";
import { dismiss, notify } from "./shared/tasks.js";
import { isShown, showView, whenShown } from "./shared/views.js";
import { clearResult, showRefusal, showResult } from "./result/result.js";
import { Latest, address, problemsOf, requestJson } from "./shared/server.js";
import { documentOption, lapsed, showStanding } from "./case/standing.js";
import { clearSweep, hideSweep, showSweep } from "./result/sweep.js";

const PAUSE = 80; // milliseconds after a key
const [documents, date, form] = [byId("approval"), byId("date"), byId("form")];
const asked = new URLSearchParams(location.search);
const requests = new Latest();
const [listings, catalogues] = [new Latest(), new Latest()];
const drafts = new Map(); // by document, so that a look at another one loses no case
let preferred = []; // the documents to open on
let approval = null; // the edition that the form was built from
let loadedFor = null; // the selection for which it is the right one
let filesChanged = false; // since that edition was loaded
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
  offerSizes(null);
}

function refuse(problems) {
  withdraw();
  const unplaced = markProblems(problems);
  byId("sweep").hidden = true;
  showRefusal(unplaced, problems.length - unplaced.length);
}

function verify(delay) {
  if (formProblems().length) return refuse(formProblems());
  const typed = { ...selection(), ...readForm() };
  return requests.ask({ path: "/workbench/view", body: typed, delay }, (view) => {
    // The file may have been edited since the form was built, and a unit with it.
    if (view.result.approval.sha256 !== approval.sha256) {
      refreshCase();
      return;
    }
    markResult(view);
    showResult(view, approval.inputs);
    showSweep(typed, view, approval.inputs);
    deriveFrom(typed);
    offerDownloads({ typed, recorded: view.result.case });
    offerSizes(typed, useSize);
  }, refuse);
}

/** The form's case with its units spelt out, since another edition may declare other ones. */
function caseWithUnits() {
  const spelt = (values, inputs) => Object.fromEntries(Object.entries(values).map(([name, value]) => {
    const { unit, fields } = inputs[name] ?? {};
    if (Array.isArray(value)) return [name, value.map((row) => spelt(row, fields ?? {}))];
    return [name, unit && /^[-+−–\d.,'’\se]+$/i.test(value) ? `${value} ${unit}` : value];
  }));
  const typed = readForm();
  const loads = Object.entries(typed.load_cases ?? {}).map(([name, values]) => [name, spelt(values, approval.inputs)]);
  return { ...typed, inputs: spelt(typed.inputs, approval.inputs), load_cases: Object.fromEntries(loads) };
}

/** One size serves all load cases, so none of them keeps its own. */
function useSize(size) {
  const typed = caseWithUnits();
  for (const values of Object.values(typed.load_cases)) for (const name of Object.keys(size)) delete values[name];
  buildForm(approval, { ...typed, inputs: { ...typed.inputs, ...size } });
  byId(`inputs.${Object.keys(size)[0]}`).focus();
  update();
}

const formBasis = (own) => JSON.stringify([own.sha256, own.language, own.inputs, own.readings]);

function adopt(loaded) {
  const same = loaded.id === approval?.id;
  if (arriving || !same) {
    closeDerivation();
    hideSweep();
    buildForm(loaded, arriving ?? { inputs: loaded.example ?? {} });
  } else if (formBasis(loaded) !== formBasis(approval)) {
    keepingPlace(form, () => buildForm(loaded, caseWithUnits()));
  }
  if (same && !arriving && loaded.date === approval.date && loaded.edition !== approval.edition && filesChanged) {
    notify("alarm", phrase("The library has changed: edition {edition} now applies, in place of {earlier}.",
      { edition: loaded.edition, earlier: approval.edition }));
  }
  filesChanged = false;
  [approval, arriving] = [loaded, null];
  followDocument(loaded.sources);
  document.title = `${loaded.id} · Clausewise`;
  showStanding(loaded, date.value, {
    goToDate: (day) => choose(date, day),
    goToDocument: (id) => choose(documents, id),
  });
}

function keepAddress() {
  const kept = { ...selection(), date: date.value !== today() && date.value, language: chosenLanguage() };
  if (!isShown("desk")) history.replaceState(null, "", address("/", kept));
}

function update() {
  withdraw();
  fill(byId("day"), dayBeside(date.value));
  if (!arriving && formProblems().length) return refuse(formProblems());
  const edition = (arriving ?? (documents.value === approval?.id ? readForm() : {})).edition;
  const path = "/workbench/document";
  const query = { id: documents.value, date: date.value, edition, language: language() };
  if (!arriving && loadedFor === address(path, query)) return verify(PAUSE);
  loadedFor = null;
  fill(byId("standing"));
  date.toggleAttribute("data-mistaken", !date.value);
  form.inert = Boolean(arriving) || documents.value !== approval?.id;
  if (!date.value) return refuse([{ cause: phrase("The date is incomplete"), remedy: phrase("Give its day, month and year.") }]);
  keepAddress();
  byId("typeset").href = address(`/api/approvals/${encodeURIComponent(query.id)}/typeset`,
    { date: date.value, edition, language: language() });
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
  listings.ask({ path: "/workbench/documents", query: { date: date.value } }, (entries) => {
    const chosen = documents.value;
    fill(documents, entries.map(documentOption));
    select(chosen || openingDocument(entries));
    if (!chosen) refreshCase();
    then?.();
  }, (problems) => {
    refuse(problems);
    then?.();
  });
}

function choose(control, value) {
  control.value = value;
  control.focus();
  control.dispatchEvent(new Event("input"));
}

function openCase(opened) {
  showView("case");
  arriving = opened;
  select(opened.approval);
  date.value = opened.date ?? today();
  list();
  update();
}

function openingDocument(entries) {
  const usable = entries.filter((entry) => !lapsed(entry.status));
  const named = preferred.map((id) => usable.find((entry) => entry.id.toLowerCase() === id.toLowerCase()));
  return asked.get("approval") ?? (named.find(Boolean) ?? usable[0] ?? entries[0]).id;
}

function refreshCase() {
  loadedFor = null;
  if (!documents.value) return;
  if (isShown("desk")) whenShown("case", update);
  else update();
}

/** No result stands, in any view, until `refresh`. `problems` say why, if there are any. */
function suspend(problems) {
  loadedFor = null;
  listings.cancel();
  for (const id of ["standing", "source"]) fill(byId(id));
  if (problems) refuse(problems);
  else withdraw();
  suspendSchedule(problems);
  suspendDesk(problems);
}

function refresh() {
  refreshDesk();
  refreshCase();
  list(() => whenShown("schedule", resumeSchedule));
}

/** No result stands while the words change. What was typed and the files stay. */
function switchLanguage(code) {
  withdraw();
  suspendSchedule();
  suspendDesk();
  catalogues.ask({ path: "/workbench/phrases", query: { language: code } }, (catalogue) => {
    speak(catalogue);
    dismiss();
    showLogo();
    refresh();
  }, (problems) => {
    byId("language").value = language();
    suspend(problems);
  });
}

async function start() {
  if (location.pathname === "/desk") showView("desk");
  date.value = asked.get("date") ?? today();
  withdraw();
  const catalogue = (code) => requestJson("/workbench/phrases", { language: code });
  // An address that names an unknown language opens in the server's own.
  await catalogue(asked.get("language")).catch(() => catalogue()).then(speak, (error) => refuse(problemsOf(error)));
  preferred = await requestJson("/workbench/opening").catch(() => []);
  watch({
    unsettled(parts, problems) {
      if (parts.has("rules")) suspend(problems);
      else suspendDesk();
    },
    settled(parts) {
      filesChanged = true;
      if (parts.has("rules")) return refresh();
      refreshDesk();
      refreshPaper();
    },
  });
}

form.addEventListener("input", update);
form.addEventListener("submit", (event) => event.preventDefault());
documents.addEventListener("input", () => {
  if (formProblems().length) { // the draft would lose a load case
    select(approval.id);
    return;
  }
  if (approval) drafts.set(approval.id, caseWithUnits());
  arriving = drafts.get(documents.value) ?? null;
  update();
});
date.addEventListener("input", () => {
  if (date.value) list();
  update();
});
byId("language").addEventListener("input", ({ target }) => switchLanguage(target.value));
byId("show-case").addEventListener("click", () => showView("case"));
byId("views").addEventListener("click", () => documents.value && keepAddress());
connectDesk({ file: asked.get("file") });
connectSchedule({ usual: () => ({ approval: [documents.value], date: date.value === today() ? "" : date.value }), openCase });
connectFiles({ openCase });
start();
