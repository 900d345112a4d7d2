// The page's language: phrases from the engine's gettext catalogue, decimal marks and dates.
import { byId, fill, option } from "./dom.js";

const ENGLISH = "en";
const WORDED = ["aria-label", "data-drop"];
let speech = { code: ENGLISH, usual: ENGLISH, decimal_mark: ".", phrases: {}, plural_forms: [] };

/** The texts and labels of index.html, each with its English, gathered before any script adds more. */
const pageTexts = [...document.querySelectorAll('body, body :not([translate="no"])')]
  .flatMap((own) => [
    ...[...own.childNodes].filter((node) => node.nodeType === Node.TEXT_NODE),
    ...WORDED.map((name) => own.getAttributeNode(name)).filter(Boolean)])
  .filter((node) => node.nodeValue.trim())
  .map((node) => [node, node.nodeValue]);

const entry = (text) => (Object.hasOwn(speech.phrases, text) ? speech.phrases[text] : undefined);
const filled = (text, parts) => text.replace(/\{(\w+)\}/g, (place, name) => parts[name] ?? place);

export const language = () => speech.code;

/** For the address, which names only a language that the server would not open in. */
export const chosenLanguage = () => speech.code !== speech.usual && speech.code;

/** `text` has a place like {name} for each of `parts`. Write it out in double quotes, for the catalogue. */
export const phrase = (text, parts = {}) => filled(entry(text) || text, parts);

export function counted(one, many, count) {
  const form = speech.plural_forms[count < speech.plural_forms.length ? count : 100 + (count % 100)];
  return filled(entry(one)?.[form] || (count === 1 ? one : many), { count });
}

/** Marks a text for the catalogue that goes through `phrase` only when it is shown. */
export const later = (text) => text;

export const decimal = (number) => String(number).replace(".", speech.decimal_mark);

/** For a field, which takes either mark alike: a figure with one meaning keeps it, and one with two keeps both. */
export const withLocalMark = (typed) =>
  typed.replace(/^([-+−]?\d+)[.,](?=\d+(?![\d.,'’]|\s\d))/, `$1${speech.decimal_mark === "," ? "," : "."}`);

const tag = () => speech.code.replaceAll("_", "-");

export const day = (date) => (speech.code === ENGLISH ? date
  : new Date(date).toLocaleDateString(tag(), { dateStyle: "medium", timeZone: "UTC" }));

/** A date field follows the browser's language, so 03/02/2026 may be either of two days. */
export const dayBeside = (date) => (/^\d{4}-\d\d-\d\d$/.test(date) ? day(date) : "");

export function speak(catalogue) {
  speech = catalogue;
  document.documentElement.lang = tag();
  for (const [node, english] of pageTexts) node.nodeValue = english.replace(english.trim(), () => phrase(english.trim()));
  fill(byId("language"), Object.entries(speech.languages).map((pair) => option(...pair))).value = speech.code;
}
