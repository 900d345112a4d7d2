// Whether the document is in force on the date, and where its rules come from.
import { button, byId, element, fill } from "../shared/dom.js";
import { day, later, phrase } from "../shared/language.js";
import { reviewBadge } from "../shared/review.js";
import { sentence } from "../shared/text.js";

const STANDINGS = {
  in_force: later("in force"),
  unknown: later("validity unrecorded"),
  expired: later("expired"),
  not_yet_valid: later("not yet valid"),
};
const capitalised = (text) => text[0].toUpperCase() + text.slice(1);
const isDate = (text) => /^\d{4}-/.test(text ?? "");

export const lapsed = (status) => status === "expired" || status === "not_yet_valid";

export const documentOption = ({ id, title, status }) => element("option", { value: id },
  `${id} · ${title}`, lapsed(status) && ` (${phrase(STANDINGS[status])})`);

function nearestDateInForce(periods, date) {
  const distance = (end) => Math.abs(Date.parse(end) - Date.parse(date));
  const ends = periods.flatMap((period) => [period.from, period.to]).filter(isDate);
  return ends.sort((one, other) => distance(one) - distance(other))[0];
}

export function showStanding(approval, date, { goToDate, goToDocument }) {
  const { status, from, to, periods, successor } = approval.validity;
  const own = periods.filter((period) => period.edition === approval.edition);
  const inForce = lapsed(status) && nearestDateInForce(own.length ? own : periods, date);
  const period = [
    isDate(from) && phrase("from {start}", { start: day(from) }),
    isDate(to) && phrase("to {end}", { end: day(to) })].filter(Boolean).join(" ");
  const known = [...byId("approval").options].some((option) => option.value === successor);
  const edition = { edition: approval.edition_text, revision: approval.revision };
  fill(byId("standing"),
    element("strong", { class: `badge ${lapsed(status) ? "alarm" : status}` }, capitalised(phrase(STANDINGS[status]))),
    element("span", {}, phrase("Edition {edition}", edition), period && `, ${period}`),
    reviewBadge(approval.review),
    inForce && button(phrase("Go to {date}", { date: day(inForce) }), () => goToDate(inForce),
      { title: phrase("The nearest date in force") }),
    lapsed(status) && known && button(phrase("Successor: {successor}", { successor }), () => goToDocument(successor)));
  fill(byId("source"),
    `${approval.id}, ${phrase("edition {edition}, revision {revision}", edition)}, `,
    `SHA-256 ${approval.sha256.slice(0, 12)}. ${sentence(approval.issuer)} ${approval.transcription ?? ""}`,
    approval.review.text && element("p", { class: "reviewed" }, approval.review.text),
    approval.translation_note && element("p", { class: "translated" }, approval.translation_note));
}
