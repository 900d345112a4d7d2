// Notices that a file of the server has changed, or that the server is gone.
import { byId, element, fill } from "./dom.js";
import { phrase } from "./language.js";
import { problemsOf, requestJson } from "./server.js";

const PAUSE = 250; // milliseconds between two looks
const SETTLING = 40; // an editor saves in several steps, and half a file may be a valid one
const PATIENCE = 30_000; // a busy server is slow to answer, and one that has ended refuses at once
const PARTS = ["rules", "papers"];

function rest(milliseconds) {
  return new Promise((resume) => {
    const done = () => {
      clearTimeout(timer);
      document.removeEventListener("visibilitychange", done);
      resume();
    };
    const timer = setTimeout(done, milliseconds);
    document.addEventListener("visibilitychange", done); // a hidden tab's timers are slowed
  });
}

function showLoss(isLost) {
  if (isLost === byId("lost").hasChildNodes()) return;
  fill(byId("lost"), isLost && [element("b", {}, phrase("This page has lost its server.")), " ",
    phrase("It shows no result until 'clausewise serve' answers again.")]);
}

/** `unsettled` hears of a change at once, and `settled` when it is over, as also at the start. */
export async function watch({ unsettled, settled }) {
  let known = null;
  let changed = new Set(PARTS);
  for (;;) {
    const stamps = await requestJson("/workbench/changes", {}, null, AbortSignal.timeout(PATIENCE)).catch((error) => {
      changed = new Set(PARTS);
      if (!byId("lost").hasChildNodes()) unsettled(changed, problemsOf(error));
      return null;
    });
    showLoss(!stamps);
    const moving = PARTS.filter((part) => known && stamps && stamps[part] !== known[part]);
    known = stamps;
    if (moving.length) {
      changed = new Set([...changed, ...moving]);
      unsettled(changed);
    } else if (stamps && changed.size) {
      settled(changed);
      changed = new Set();
    }
    await rest(moving.length ? SETTLING : PAUSE);
  }
}
