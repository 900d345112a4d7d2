// One finding, as the list and the rules both show it.
import { element } from "../shared/dom.js";
import { phrase } from "../shared/language.js";
import { problemText } from "../shared/text.js";

export const placeText = ({ file, line, path }) =>
  (line ? phrase("{file}, line {line}", { file, line }) : [file, path].filter(Boolean).join(", "));

export const severityText = ({ severity }) => (severity === "error" ? phrase("Error") : phrase("Warning"));

export const findingBox = (finding) => element("div", { class: `finding ${finding.severity}` },
  element("p", {}, element("b", {}, `${severityText(finding)}: `), problemText(finding)),
  finding.underlined.length > 0 && element("pre", {}, finding.underlined.join("\n")),
  element("small", {}, [placeText(finding), finding.code].filter(Boolean).join(" · ")));
