// How much a report shows, and the office's own heading. Both serve a case and a schedule alike.
import { button, byId, copied, element, fill } from "./shared/dom.js";
import { language, phrase } from "./shared/language.js";
import { Refusal, formOf, request, requestJson } from "./shared/server.js";
import { download } from "./shared/tasks.js";
import { FORM_FILE } from "./shared/text.js";

const [form, toggle] = [byId("report-options"), byId("show-report-options")];
const fields = [...form.querySelectorAll("input")];
let logo = null; // {path, file}; a heading that was opened gives the path alone

const fileName = (path) => path.split(/[\\/]/).pop();
const lacking = () => phrase("The heading has the logo {name}, which must be chosen", { name: fileName(logo.path) });

function reveal(isShown) {
  form.hidden = !isShown;
  toggle.setAttribute("aria-expanded", isShown);
}

function heading() {
  const stated = Object.fromEntries(fields.map((own) => [own.name, own.value.trim()]).filter(([, text]) => text));
  if (/^\d+$/.test(stated.first_page)) stated.first_page = Number(stated.first_page);
  return logo ? { ...stated, logo: logo.path } : stated;
}

export function showLogo() {
  const remove = () => {
    logo = null;
    showLogo();
  };
  fill(byId("logo"), logo && [
    logo.file ? logo.file.name : element("span", { class: "needed" }, lacking()),
    button("×", remove, { "aria-label": phrase("Remove {name}", { name: fileName(logo.path) }) })]);
}

export async function takeLogo(chosen) {
  const file = await copied(chosen);
  logo = { path: logo && fileName(logo.path) === file.name ? logo.path : file.name, file };
  showLogo();
}

export async function openHeading(file) {
  const opened = await requestJson("/workbench/heading/open", { name: file.name }, file);
  for (const own of fields) own.value = opened[own.name] ?? "";
  const isAtHand = opened.logo && logo?.file?.name === fileName(opened.logo);
  logo = opened.logo ? { path: opened.logo, file: isAtHand ? logo.file : null } : null;
  showLogo();
  reveal(true);
}

/** `parts` are the case or the schedule, as pairs of a name and a file. */
export async function reportRequest(path, format, parts) {
  if (logo && !logo.file) {
    reveal(true);
    throw new Refusal([{ cause: lacking(), remedy: phrase("Choose it under Report options, or remove it.") }]);
  }
  const stated = heading();
  const more = [
    Object.keys(stated).length > 0 && ["heading", new File([JSON.stringify(stated)], FORM_FILE)],
    logo && ["logo", logo.file]];
  const query = { format, detail: byId("detail").value, language: language() };
  return request(path, query, formOf([...parts, ...more.filter(Boolean)]));
}

/** The server reads it first, so that no heading is saved which it would refuse. */
async function headingFile() {
  const stated = { format: 1, ...heading() };
  await request("/workbench/heading/open", { name: FORM_FILE }, stated);
  const lines = Object.entries(stated).map(([key, value]) => `${key}: ${JSON.stringify(value)}\n`);
  return new Response(new Blob(lines, { type: "application/yaml" }));
}

toggle.addEventListener("click", () => reveal(form.hidden));
form.addEventListener("submit", (event) => event.preventDefault());
byId("save-heading").addEventListener("click", () => download("heading.yaml", headingFile));
