// The paper that was chosen for each edition, kept as long as the tab is open.
const STORE = "chosen papers";

function kept() {
  try {
    return new Map(JSON.parse(sessionStorage.getItem(STORE)));
  } catch {
    return new Map(); // the browser may forbid storage
  }
}

const choices = kept();

/** Not the file's hash, which changes with each save. */
export const editionOf = (source) => source && `${source.id} ${source.edition}`;

export const chosenFor = (source) => choices.get(editionOf(source));

export function choose(source, key) {
  choices.set(editionOf(source), key);
  try {
    sessionStorage.setItem(STORE, JSON.stringify([...choices]));
  } catch {
    // Then the choice holds until the page is loaded again.
  }
}
