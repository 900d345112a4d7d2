// The paper beside a case. A clause in a derivation or a note opens it.
import { button, byId } from "../shared/dom.js";
import { phrase } from "../shared/language.js";
import { PaperPane } from "./pane.js";

const panel = byId("case-paper");
const pane = new PaperPane(panel);
let sources = [];
let opener = null;

function show(isShown) {
  panel.hidden = !isShown;
  document.body.classList.toggle("with-paper", isShown);
  if (!isShown) pane.close();
}

/** `source` counts among the files of the document on show. */
export const clauseButton = ({ source, clause }, text = clause) => button(text, ({ target }) => {
  opener = target;
  show(true);
  pane.open(sources[source], clause);
}, { class: "cites", title: phrase("Show it in the paper") });

export function refreshPaper() {
  if (!panel.hidden) pane.follow(sources);
}

export function followDocument(own) {
  if (own[0].id !== sources[0]?.id) show(false);
  sources = own;
  refreshPaper();
}

byId("paper-close").addEventListener("click", () => {
  show(false);
  opener?.focus();
});
