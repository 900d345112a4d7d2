// Files in, by button or by drop, and a case's files out.
import { openHeading, reportRequest, takeLogo } from "./report_options.js";
import { joinFile, openExport, openLayout } from "./schedule/schedule.js";
import { byId } from "./shared/dom.js";
import { phrase } from "./shared/language.js";
import { request, requestJson } from "./shared/server.js";
import { attempt, download, notify } from "./shared/tasks.js";

const report = (format) => ({
  ending: `.${format}`,
  ask: ({ recorded }) => reportRequest("/api/report", format, [["case", new Blob([JSON.stringify(recorded)])]]),
});
const DOWNLOADS = {
  save: { ending: ".yaml", ask: ({ typed }) => request("/workbench/save", {}, typed) },
  "report-pdf": report("pdf"),
  "report-docx": report("docx"),
  "report-html": report("html"),
  record: { ending: ".record.json", ask: ({ recorded }) => request("/api/verify", {}, recorded) },
};
const LAYOUT_KEY = /(^|")(columns|units|set|where|group|join|select|types)"?\s*:/m;
const HEADING_KEY = /^(name|logo|position|first_page)\s*:/m;
let standing = null;

function downloadCase({ ending, ask }) {
  const { typed } = standing;
  const name = (typed.title ?? typed.approval).replace(/[^\p{L}\p{N}._-]+/gu, "-").slice(0, 80) + ending;
  download(name, () => ask(standing));
}

/** The case, as typed and as recorded, that downloads are made from; null turns them off. */
export function offerDownloads(cases) {
  standing = cases;
  for (const id of Object.keys(DOWNLOADS)) byId(id).disabled = !cases;
}

export function connectFiles({ openCase }) {
  const opening = (work) => (file) => attempt(phrase("Opening {name}…", file), phrase("{name} could not be opened.", file),
    async () => { await work(file); });
  const caseFile = async (file) => openCase(await requestJson("/workbench/open", { name: file.name }, file));
  const dropped = opening(async (file) => {
    if (!/\.(ya?ml|json)$/i.test(file.name)) return openExport(file);
    const text = await file.text();
    if (HEADING_KEY.test(text)) return openHeading(file);
    return (LAYOUT_KEY.test(text) ? openLayout : caseFile)(file);
  });
  for (const [id, kind] of Object.entries(DOWNLOADS)) byId(id).addEventListener("click", () => downloadCase(kind));
  const pickers = {
    "case-file": caseFile, "schedule-file": openExport, "layout-file": openLayout, "join-file": joinFile,
    "heading-file": openHeading, "logo-file": takeLogo,
  };
  for (const [id, take] of Object.entries(pickers)) {
    byId(id).addEventListener("change", ({ target }) => {
      if (target.files.length) opening(take)(target.files[0]);
      target.value = ""; // so that the same file can be chosen again
    });
  }
  document.addEventListener("click", ({ target }) => target.dataset.picks && byId(target.dataset.picks).click());
  const dragging = (over) => (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dragging", over);
  };
  document.addEventListener("dragover", dragging(true));
  document.addEventListener("dragleave", dragging(false));
  document.addEventListener("drop", dragging(false));
  document.addEventListener("drop", ({ dataTransfer: { files } }) => {
    if (files.length > 1) notify("alarm", phrase("Nothing was read: drop one file at a time."));
    else if (files.length) dropped(files[0]);
  });
}
