// What happens when, for a schedule: any change to a file or the layout takes the result away.
import { reportRequest } from "../report_options.js";
import { byId, copied, element } from "../shared/dom.js";
import { language, phrase } from "../shared/language.js";
import { Latest, Refusal, formOf, request, requestJson } from "../shared/server.js";
import { download, notify } from "../shared/tasks.js";
import { FORM_FILE } from "../shared/text.js";
import { showView } from "../shared/views.js";
import { showChecked, showNoResult, showScheduleRefusal } from "./checked.js";
import { buildLayout, readLayout } from "./layout.js";
import { showPreview } from "./preview.js";
import { fileAndSheet } from "./sources.js";

const NOTHING = { tables: [], inputs: {}, sizes: [], measures: {} };
const SHEETS = ["xlsx", "csv", "json"];
const PAUSE = 150; // milliseconds after a key
const [checks, previews] = [new Latest(), new Latest()];
const outputs = [...document.querySelectorAll("[data-output]")];
const files = { main: null, joined: new Map(), across: false };
let page = null; // {usual, openCase}
let preview = null; // null until the form is built
let checked = null; // {parts, counts} of the result on show
let asked = false; // whether the layout as it stands has been sent to be checked
let interrupted = false; // whether it had been, when the files or the language changed

const currentLayout = () => (byId("layout").matches("[data-fresh]") ? page.usual() : readLayout());
const stem = () => files.main?.name.replace(/\.[^.]*$/, "") ?? "export";

function partsOf(layout) {
  const names = [...new Set((layout.join ?? []).map((own) => fileAndSheet(own).name))];
  const joined = names.filter((name) => files.joined.has(name)).map((name) => ["join", files.joined.get(name)]);
  return [["file", files.main], ["layout", new File([JSON.stringify(layout)], FORM_FILE)], ...joined];
}

function withdraw() {
  checks.cancel();
  checked = null;
  asked = interrupted = false;
  for (const button of outputs) button.disabled = true;
  byId("check").disabled = !files.main;
  showNoResult(phrase("Not checked yet"), files.main ? phrase("Say how the file is to be read, then press Check schedule.")
    : phrase("Drop a schedule or an analysis export anywhere on the page: CSV, XLSX or ODS."));
}

function openLine(line, { strict }) {
  const source = element("b", {}, phrase("{place} of {file}", { place: line.label, file: files.main.name }));
  if (!line.case) return notify("alarm", source, " ", phrase("cannot be opened as one case."), " ", line.message);
  page.openCase(line.case);
  byId("show-schedule").focus();
  return notify(line.verdict === "pass" ? "" : "alarm", source,
    ", ", phrase("as a copy: edits here do not reach the schedule."), " ",
    line.verdict !== "pass" && [phrase("There it is {words}. {finding}", line), " "],
    strict && phrase("The schedule counts unrecorded validity as incomplete, and this form does not."));
}

function check() {
  withdraw();
  if (!files.main) return;
  asked = true;
  const parts = partsOf(readLayout());
  showNoResult(phrase("Checking…"), files.main.name);
  checks.ask({ path: "/workbench/schedule", body: formOf(parts) }, (view) => {
    showChecked(view, (line) => openLine(line, view));
    checked = { parts, counts: JSON.stringify(view.counts) };
    for (const button of outputs) button.disabled = false;
  }, showScheduleRefusal);
}

/** A download is checked anew, by the rules and on the day that hold by then. */
async function output(format) {
  const shown = checked;
  const response = await (SHEETS.includes(format)
    ? request("/api/batch", { format, language: language() }, formOf(shown.parts))
    : reportRequest("/api/batch", format, shown.parts));
  if (JSON.stringify(JSON.parse(response.headers.get("X-Clausewise-Counts"))) === shown.counts) return response;
  if (checked === shown) withdraw();
  const cause = phrase("A document or the day has changed, and the verdicts are no longer those shown");
  throw new Refusal([{ cause, remedy: phrase("Check the schedule again.") }]);
}

const mapsAnything = (layout, { tables }) => layout && (layout.columns || tables[0].columns.some((own) => own.input));

/** Read the files anew. A `given` layout goes into the form first, and is checked if `isReady` says so. */
function look(given, isReady = mapsAnything) {
  withdraw();
  previews.cancel();
  showPreview([]);
  if (given) buildLayout(given, preview = NOTHING, files);
  if (!files.main) return;
  const { approval, date, sheet, join, columns = {} } = readLayout();
  const mapped = Object.fromEntries(Object.entries(columns).filter(([, text]) => text));
  const body = formOf(partsOf({ approval, date, sheet, join, columns: mapped }));
  const rebuild = (found) => buildLayout(readLayout(), preview = found, files);
  previews.ask({ path: "/workbench/preview", query: { across: files.across }, body, delay: given ? 0 : PAUSE }, (found) => {
    // A date that is being typed would lose its place in a new form.
    if (JSON.stringify(found) !== JSON.stringify(preview)) rebuild(found);
    showPreview(found.tables);
    if (isReady(given, found)) check();
  }, (problems) => {
    if (!checked) showScheduleRefusal(problems);
  });
}

function begin(layout) {
  byId("layout").removeAttribute("data-fresh");
  showView("schedule");
  look(layout);
}

export async function openExport(file) {
  withdraw();
  const [copy, layout] = [await copied(file), currentLayout()];
  files.main = copy;
  begin(layout);
}

export async function joinFile(file) {
  withdraw();
  files.joined.set(file.name, await copied(file));
  const { join = [], ...layout } = readLayout();
  const isListed = join.some((own) => fileAndSheet(own).name === file.name);
  begin({ ...layout, join: isListed ? join : [...join, file.name] });
}

export async function openLayout(file) {
  withdraw();
  const layout = await requestJson("/workbench/layout/open", { name: file.name }, file);
  begin({ approval: currentLayout().approval.slice(0, 1), ...layout });
}

/** Takes the result away until `resumeSchedule`. `problems` say why, if there are any. */
export function suspendSchedule(problems) {
  const wasChecked = interrupted || asked;
  withdraw();
  previews.cancel();
  interrupted = wasChecked;
  if (problems && files.main) showScheduleRefusal(problems);
}

export function resumeSchedule() {
  const wasChecked = interrupted;
  if (preview) look(currentLayout(), () => wasChecked);
  interrupted = wasChecked; // until it is checked, which a broken file may put off
}

/** `usual` gives the document and date of a new layout, and `openCase` fills the case's form. */
export function connectSchedule(given) {
  page = given;
  byId("show-schedule").addEventListener("click", () => {
    showView("schedule");
    if (byId("layout").matches("[data-fresh]")) look(page.usual());
    byId("supports")?.querySelector('tbody [tabindex="0"]').focus();
  });
  byId("layout").addEventListener("input", ({ target }) => {
    byId("layout").removeAttribute("data-fresh");
    files.across = byId("across").checked;
    if (!target.closest("[data-reads]")) withdraw();
    else look(target.matches("button") && readLayout());
  });
  byId("layout").addEventListener("submit", (event) => {
    event.preventDefault();
    check();
  });
  byId("clear-layout").addEventListener("click", () => {
    files.joined.clear();
    files.across = false;
    look({ approval: readLayout().approval.slice(0, 1) });
  });
  byId("save-layout").addEventListener("click", () =>
    download(`${stem()}.layout.yaml`, () => request("/workbench/layout/save", {}, readLayout())));
  for (const button of outputs) {
    const format = button.dataset.output;
    button.addEventListener("click", () =>
      download(`${phrase("{name}-checked", { name: stem() })}.${format}`, () => output(format)));
  }
}
