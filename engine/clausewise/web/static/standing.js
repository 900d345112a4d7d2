// Whether the document is in force on the date, and where its rules come from.
import { button, byId, element, fill } from "./dom.js";
import { sentence } from "./text.js";

const STANDINGS = {
  in_force: "In force",
  unknown: "Validity unrecorded",
  expired: "Expired",
  not_yet_valid: "Not yet valid",
};
const isDate = (text) => /^\d{4}-/.test(text ?? "");

export const lapsed = (status) => status === "expired" || status === "not_yet_valid";

export const documentOption = ({ id, title, status }) => element("option", { value: id },
  `${id} · ${title}`, lapsed(status) && ` (${STANDINGS[status].toLowerCase()})`);

function nearestDateInForce(periods, date) {
  const distance = (end) => Math.abs(Date.parse(end) - Date.parse(date));
  const ends = periods.flatMap((period) => [period.from, period.to]).filter(isDate);
  return ends.sort((one, other) => distance(one) - distance(other))[0];
}

export function showStanding(approval, date, { goToDate, goToDocument }) {
  const { status, from, to, periods, successor } = approval.validity;
  const own = periods.filter((period) => period.edition === approval.edition);
  const inForce = lapsed(status) && nearestDateInForce(own.length ? own : periods, date);
  const period = [isDate(from) && `from ${from}`, isDate(to) && `to ${to}`].filter(Boolean).join(" ");
  const known = [...byId("approval").options].some((option) => option.value === successor);
  fill(byId("standing"),
    element("strong", { class: `badge ${lapsed(status) ? "alarm" : status}` }, STANDINGS[status]),
    element("span", {}, `Edition ${approval.edition}`, period && `, ${period}`),
    inForce && button(`Go to ${inForce}`, () => goToDate(inForce), { title: "The nearest date in force" }),
    lapsed(status) && known && button(`Successor: ${successor}`, () => goToDocument(successor)));
  fill(byId("source"),
    `${approval.id}, edition ${approval.edition}, revision ${approval.revision}, `,
    `SHA-256 ${approval.sha256.slice(0, 12)}. ${sentence(approval.issuer)} ${approval.transcription ?? ""}`);
}
