// Whether a person has recorded a review of the rules as they are now.
import { element } from "./dom.js";
import { later, phrase } from "./language.js";

const BADGES = {
  holds: ["in_force", later("Reviewed")],
  partly: ["unknown", later("Reviewed in part")],
  stale: ["unknown", later("Review is stale")],
  none: ["", later("Not reviewed")],
};

export function reviewBadge({ status, text }) {
  const [kind, words] = BADGES[status];
  return element("strong", { class: `badge review ${kind}`, title: text || null }, phrase(words));
}
