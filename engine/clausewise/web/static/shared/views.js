// The page shows one case, one schedule or the desk. The others keep their state meanwhile.
import { byId } from "./dom.js";
import { dismiss } from "./tasks.js";

const VIEWS = ["case", "schedule", "desk"];
const waiting = new Map();

export const isShown = (name) => document.body.dataset.view === name;

/** Work for a hidden view waits, so that it does not hold up the one in sight. The newest counts. */
export function whenShown(name, work) {
  waiting.delete(name);
  if (isShown(name)) work();
  else waiting.set(name, work);
}

export function showView(name) {
  if (!isShown(name)) dismiss();
  document.body.dataset.view = name;
  for (const view of VIEWS) byId(`show-${view}`).setAttribute("aria-pressed", view === name);
  if (waiting.has(name)) whenShown(name, waiting.get(name));
}
