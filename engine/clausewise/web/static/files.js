// Files in and out: cases, reports, records and schedules.
import { button, byId, element, fill } from "./dom.js";
import { problemsOf, request, requestJson } from "./server.js";
import { locatedProblem, words } from "./text.js";

const DOWNLOADS = {
  save: { path: "/workbench/save", ending: ".yaml", asTyped: true },
  "report-pdf": { path: "/api/report", query: { format: "pdf" }, ending: ".pdf" },
  "report-html": { path: "/api/report", query: { format: "html" }, ending: ".html" },
  record: { path: "/api/verify", ending: ".record.json" },
};
const KEPT_FOR = 60_000; // milliseconds that the browser gets to write a download
let standing = null;
let newestTask = 0;

function notify(kind, ...content) {
  byId("notice").className = kind;
  fill(byId("notice"), element("div", {}, content), button("Dismiss", () => fill(byId("notice"))));
}

/** Run `work`, which may give a notice to leave behind. Only the newest task leaves its own. */
async function attempt(doing, failure, work) {
  const task = ++newestTask;
  notify("", doing);
  try {
    const notice = await work();
    if (task !== newestTask) return;
    if (notice) notify(...notice);
    else fill(byId("notice"));
  } catch (error) {
    notify("alarm", element("b", {}, failure), element("ul", {}, problemsOf(error).map(locatedProblem)));
  }
}

async function deliver(response, name) {
  const href = URL.createObjectURL(await response.blob());
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_FOR);
}

function download({ path, query, ending, asTyped }) {
  const { typed, recorded } = standing;
  const name = (typed.title ?? typed.approval).replace(/[^\p{L}\p{N}._-]+/gu, "-").slice(0, 80) + ending;
  attempt(`Preparing ${name}…`, `${name} could not be made.`,
    async () => deliver(await request(path, query, asTyped ? typed : recorded), name));
}

function checkSchedule(file, { approval, date }) {
  const format = /\.csv$/i.test(file.name) ? "csv" : "xlsx";
  const name = `${file.name.replace(/\.[^.]*$/, "")}-checked.${format}`;
  attempt(`Checking ${file.name}…`, `${file.name} could not be checked.`, async () => {
    const response = await request("/api/batch", { name: file.name, approval, date, format }, file);
    const counts = Object.entries(JSON.parse(response.headers.get("X-Clausewise-Counts")))
      .filter(([, count]) => count);
    const passes = counts.length === 1 && counts[0][0] === "pass";
    const caveats = JSON.parse(response.headers.get("X-Clausewise-Caveats"));
    await deliver(response, name);
    return [passes ? "" : "alarm",
      element("b", {}, `${file.name}: ${passes ? "ALL PASS" : "NOT ALL PASS"}. `),
      counts.map(([verdict, count]) => `${count} ${words(verdict)}`).join(", "), `. Downloaded as ${name}. `,
      caveats.map((text) => element("b", {}, `${text} `)),
      element("small", {}, `A row without its own document or date took ${approval} and ${date}. `,
        "Each row's message names the defaults that it took.")];
  });
}

/** The case, as typed and as recorded, that downloads are made from; null turns them off. */
export function offerDownloads(cases) {
  standing = cases;
  for (const id of Object.keys(DOWNLOADS)) byId(id).disabled = !cases;
}

export function connectFiles({ selection, openCase }) {
  const open = (file) => attempt(`Opening ${file.name}…`, `${file.name} could not be opened.`,
    async () => openCase(await requestJson("/workbench/open", { name: file.name }, file)));
  const check = (file) => checkSchedule(file, selection());
  for (const [id, kind] of Object.entries(DOWNLOADS)) byId(id).addEventListener("click", () => download(kind));
  for (const [id, picker, take] of [["open", "case-file", open], ["schedule", "schedule-file", check]]) {
    byId(id).addEventListener("click", () => byId(picker).click());
    byId(picker).addEventListener("change", ({ target }) => {
      if (target.files.length) take(target.files[0]);
      target.value = ""; // so that the same file can be chosen again
    });
  }
  const dragging = (over) => (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dragging", over);
  };
  document.addEventListener("dragover", dragging(true));
  document.addEventListener("dragleave", dragging(false));
  document.addEventListener("drop", dragging(false));
  document.addEventListener("drop", ({ dataTransfer: { files } }) => {
    if (files.length > 1) notify("alarm", "Nothing was read: drop one file at a time.");
    else if (files.length) (/\.(ya?ml|json)$/i.test(files[0].name) ? open : check)(files[0]);
  });
}
