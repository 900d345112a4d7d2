// Work that a button starts: its notice, and the file that it may deliver.
import { button, byId, element, fill } from "./dom.js";
import { phrase } from "./language.js";
import { problemsOf } from "./server.js";
import { locatedProblem } from "./text.js";

const KEPT_FOR = 60_000; // milliseconds that the browser gets to write a download
let newestTask = 0;

export const dismiss = () => fill(byId("notice"));

const listed = (lead, problems) => [element("b", {}, lead), element("ul", {}, problems.map(locatedProblem))];

export function notify(kind, ...content) {
  byId("notice").className = kind;
  fill(byId("notice"), element("div", {}, content), button(phrase("Dismiss"), dismiss));
}

/** Only the newest task takes the notice away. `work` may give a notice to leave in its place. */
export async function attempt(doing, failure, work) {
  const task = ++newestTask;
  notify("", doing);
  try {
    const left = await work();
    if (left) notify("alarm", left);
    else if (task === newestTask) dismiss();
  } catch (error) {
    notify("alarm", listed(failure, problemsOf(error)));
  }
}

/** `ask` gives the response that is to be saved as `name`. */
export function download(name, ask) {
  attempt(phrase("Preparing {name}…", { name }), phrase("{name} could not be made.", { name }), async () => {
    const response = await ask();
    const href = URL.createObjectURL(await response.blob());
    element("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), KEPT_FOR);
    const warnings = response.headers.get("X-Clausewise-Warnings");
    return warnings && listed(phrase("{name} was made, with a warning.", { name }), JSON.parse(warnings));
  });
}
