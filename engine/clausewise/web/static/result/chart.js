// A drawing of utilisation against one input, with the passing ranges shaded.
import { shape } from "../shared/dom.js";
import { decimal } from "../shared/language.js";

const HEIGHT = 200;
const MARGIN = { left: 36, right: 16, top: 10, bottom: 24 };
const CEILING = 2; // higher utilisations would squeeze the part that matters

const tickText = (value) => decimal(Number(value.toPrecision(10)));

function ticks(low, high, count) {
  const rough = (high - low) / count;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((factor) => factor * power >= rough);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, index) => (first + index) * step);
}

/** The curve stops where the document gives no answer, rather than bridging the gap. */
function curve(points, x, y) {
  const counts = (point) => point && point.utilisation !== null && point.verdict !== "out_of_scope";
  return points.map((point, index) => (counts(point)
    ? `${counts(points[index - 1]) ? "L" : "M"}${x(point.value)} ${y(point.utilisation)}h0` : "")).join("");
}

export function drawChart({ points, ranges, value }, utilisation, width, label) {
  const values = points.map((point) => point.value);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const [low, high] = least < most ? [least, most] : [least - 1, most + 1];
  const highest = Math.max(1.2, ...points.map((point) => point.utilisation ?? 0));
  const top = Math.max(Math.min(CEILING, highest), 1.1 * (utilisation ?? 0));
  const [left, right, bottom] = [MARGIN.left, width - MARGIN.right, HEIGHT - MARGIN.bottom];
  const x = (own) => left + ((Math.min(high, Math.max(low, own)) - low) / (high - low)) * (right - left);
  const y = (own) => bottom - (Math.min(own, 100 * top) / top) * (bottom - MARGIN.top);
  const level = (own, kind) => shape("path", { class: kind, d: `M${left} ${y(own)}H${right}` });
  const band = ({ min, max }) => shape("rect", {
    class: "passing", x: x(min ?? low) - 1, y: MARGIN.top,
    width: x(max ?? high) - x(min ?? low) + 2, height: bottom - MARGIN.top,
  });
  return shape("svg", { viewBox: `0 0 ${width} ${HEIGHT}`, role: "img", "aria-label": label },
    shape("clipPath", { id: "plot" }, shape("rect", { y: MARGIN.top, width, height: HEIGHT })),
    ranges.map(band),
    ticks(0, top, 5).map((tick) => [level(tick, "grid"),
      shape("text", { x: left - 6, y: y(tick) + 4, "text-anchor": "end" }, tickText(tick))]),
    ticks(low, high, width / 70).map((tick) => [
      shape("path", { class: "grid", d: `M${x(tick)} ${bottom}v4` }),
      shape("text", { x: x(tick), y: bottom + 17, "text-anchor": "middle" }, tickText(tick))]),
    level(1, "limit"),
    shape("path", { class: "curve", d: curve(points, x, y), "clip-path": "url(#plot)" }),
    value !== null && shape("path", { class: "own", d: `M${x(value)} ${MARGIN.top}V${bottom}` }),
    value !== null && utilisation !== null && shape("circle", { cx: x(value), cy: y(utilisation), r: 4 }));
}
