// A paper, open at a clause with the place marked. Its text is only ever set as text.
import { button, element, fill, option } from "../shared/dom.js";
import { phrase } from "../shared/language.js";
import { Latest, address } from "../shared/server.js";
import { problemText } from "../shared/text.js";
import { choose, chosenFor, editionOf } from "./choices.js";

const percent = (share) => `${100 * share}%`;

function pictureOf({ paper, page, marks, size: [width, height] }) {
  const mark = ([left, top, right, bottom]) => element("mark",
    { style: `left: ${percent(left)}; top: ${percent(top)}; width: ${percent(right - left)}; height: ${percent(bottom - top)}` });
  const src = address("/workbench/paper/picture", { paper: paper.key, sha256: paper.sha256, page });
  return element("div", { class: "page", style: `aspect-ratio: ${width} / ${height}` },
    element("img", { src, alt: phrase("Page {page} of {name}", { page, name: paper.name }) }), marks.map(mark));
}

const textOf = ({ stretches }) => element("pre", {},
  stretches.map(([text, isMarked]) => (isMarked ? element("mark", {}, text) : text)));

export class PaperPane {
  #requests = new Latest();
  #bar = element("div", { class: "bar-of-paper" });
  #notes = element("div", { class: "notes", role: "status" });
  #sheet = element("div", { class: "leaf", tabindex: 0 });
  #onChoice;
  #at = null; // {source, clause, page}
  #drawn = null;

  constructor(node, onChoice) {
    this.#onChoice = onChoice;
    node.append(this.#bar, this.#notes, this.#sheet);
  }

  /** `source` is an approval file: {id, edition, sha256}. */
  open(source, clause, page) {
    if (!source) return;
    this.#at = { source, clause, page };
    this.#load(true);
  }

  /** The files have been read anew. The pane stays where it is, if its file is still among them. */
  follow(sources) {
    const source = sources.find((own) => editionOf(own) === editionOf(this.#at?.source));
    this.#at = source ? { ...this.#at, source } : { source: sources[0] };
    this.#load(false);
  }

  close() {
    this.#requests.cancel();
    this.#at = this.#drawn = null;
    for (const part of [this.#bar, this.#notes, this.#sheet]) fill(part);
  }

  #load(goesToMark) {
    const { source, clause, page } = this.#at;
    const query = { source: source.sha256, clause, page, paper: chosenFor(source) };
    this.#requests.ask({ path: "/workbench/paper/passage", query }, (view) => this.#show(view, goesToMark),
      (problems) => this.#show({ papers: [], warnings: problems.map(problemText), notes: [] }));
  }

  #choose(key) {
    choose(this.#at.source, key);
    this.#at.page = null;
    this.#load(true);
    this.#onChoice?.();
  }

  #turn(page) {
    this.#at.page = page;
    this.#load(true);
  }

  #showBar({ papers, paper, page, pages, marks }) {
    const chosen = chosenFor(this.#at.source) ?? "";
    const usual = paper && !chosen ? paper.name : chosen ? phrase("The file's own paper") : phrase("Choose a paper");
    const chooser = element("select", { "aria-label": phrase("Paper"), oninput: ({ target }) => this.#choose(target.value) },
      option("", usual), papers.map((own) => option(own.key, own.name)),
      chosen && !papers.some((own) => own.key === chosen) && option(chosen, chosen.replace(/^\d+\//, "")));
    chooser.value = chosen;
    const turn = (text, label, to) => button(text, () => this.#turn(to), { "aria-label": label, disabled: to < 1 || to > pages });
    const focused = this.#bar.contains(document.activeElement) && document.activeElement.ariaLabel;
    const enlarge = ({ target }) => target.setAttribute("aria-pressed", this.#sheet.classList.toggle("enlarged"));
    const isEnlarged = String(this.#sheet.classList.contains("enlarged"));
    fill(this.#bar, (papers.length > 0 || chosen) && chooser,
      marks && button("+", enlarge, { "aria-label": phrase("Enlarge"), title: phrase("Enlarge"), "aria-pressed": isEnlarged }), pages > 1 && [
      turn("‹", phrase("Previous page"), page - 1),
      element("span", {}, phrase("Page {page} of {pages}", { page, pages })),
      turn("›", phrase("Next page"), page + 1)]);
    [...this.#bar.children].find((own) => own.ariaLabel === focused)?.focus();
  }

  #show(view, goesToMark) {
    this.#showBar(view);
    fill(this.#notes, view.warnings.map((text) => element("p", { class: "warning" }, text)),
      view.notes.map((text) => element("p", {}, text)));
    const drawn = JSON.stringify([view.paper?.sha256, view.page, view.marks, view.stretches]);
    const top = this.#sheet.scrollTop;
    if (drawn !== this.#drawn) fill(this.#sheet, view.marks ? pictureOf(view) : view.stretches && textOf(view));
    this.#drawn = drawn;
    this.#sheet.scrollTop = goesToMark ? (this.#sheet.querySelector("mark")?.offsetTop ?? 0) - 60 : top;
  }
}
