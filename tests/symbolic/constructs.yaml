# Every construct of the format, for tests that set expressions against the engine.
inputs:
  x: {description: A number, clause: 1}
  y: {description: A number, clause: 1}
  d: {description: A length, unit: cm, above: 0 mm, clause: 1}
  T: {description: A temperature, unit: °F, clause: 1}
  angle: {description: An angle, unit: °, clause: 1}
  n: {description: A count, type: integer, at_least: 1, clause: 1}
  depth: {description: A length, unit: mm, at_most: 50 mm, default: 2 * d, clause: 1}
  edge: {description: A length, unit: mm, optional: true, clause: 1}
  late: {description: Applies in places, when: x > 0, default: 3, clause: 1}
  follower: {description: Lapses in places, default: 1 if y > 0 else late, clause: 1}
  wall: {description: A choice, choices: [concrete, brick], default: concrete, clause: 1}
  wet: {description: Yes or no, type: yes_no, default: no, clause: 1}
  holes:
    description: A list
    fields:
      size: {description: Size, unit: mm, above: 0 mm}
      form: {description: Form, choices: [round, slot], default: round}
    default: []
    clause: 1
partial_factors:
  gamma: {description: Overridable, value: 1.5, overridable: true, at_least: 1, clause: 1}
  by_wall:
    description: By choice
    overridable: true
    cases: [{when: wall == "brick", then: 1.2, clause: 1}, {otherwise: 1.1, clause: 1}]
    clause: 1
tables:
  rows:
    description: Exact, with a blank and words
    keys: [wall, n]
    columns: {wall: text, n: number, force: kN, grade: text}
    rows:
      - [concrete, 1, 3.0, low]
      - [concrete, 2 or 3, 4.5, high]
      - [brick, 1, 1.2, low]
      - [brick, 2, "-", "-"]
    clause: 1
  bands:
    description: Bands that nest, and a condition
    down: {x: number}
    across: {wet: yes_no}
    grid: [[yes, no], [<= 0, 1, 2], [<= 1, 3, "-"], ["> 2 to 3", 5, 6]]
    clause: 1
  plane:
    description: Linear both ways
    down: {x: number}
    across: {y: number}
    between: {x: linear, y: linear}
    grid: [[-1, 1, 2], [<= -1, 1, 2, 4], [1, 3, 7, "-"], [3, "-", 9, 12]]
    clause: 1
  curve:
    description: Logarithmic
    across: {d: mm}
    between: {d: logarithmic}
    grid: [[10, 20, 40], [k, number, 1, 3, 4]]
    clause: 1
  steps:
    description: Up and down
    down: {x: number}
    across: {y: number}
    between: {x: next_up, y: next_down}
    grid: [[0, 2], [-1, 1, 2], [1, 3, "-"], [2, 5, 6]]
    clause: 1
functions:
  ramp:
    description: A parameter hides an input
    parameters: {x: number, on: yes_no}
    cases: [{when: on, then: sqrt(x) + y}, {when: x < 0, then: 0}]
    clause: 1
values:
  root: {description: V, formula: sqrt(x), clause: 1}
  cancelled: {description: V, formula: x / x + 0 * ln(y), clause: 1}
  capped: {description: V, formula: "min(root, 1 / y, 14) + max(x, y)", clause: 1}
  powers: {description: V, formula: x^y + x^-2, clause: 1}
  fractional: {description: V, formula: x^1.65 + y^-0.5, clause: 1}
  functions: {description: V, formula: exp(x) + log10(y) + abs(x / y) + atan(x), clause: 1}
  arcs: {description: V, unit: °, formula: asin(x / 2) - acos(y / 2), clause: 1}
  waves: {description: V, formula: sin(angle) * cos(angle) + tan(angle) + cot(angle), clause: 1}
  wholes: {description: V, formula: round(x) + 10 * floor(y) + 100 * ceil(x * y), clause: 1}
  warmer: {description: V, unit: °C, formula: "min(T + 5 K, 20 °C)", clause: 1}
  strain: {description: V, unit: ‰, formula: "1.2e-5 [1/K] * (T - 20 °C)", clause: 1}
  partly: {description: V, when: x > y, formula: x - y, clause: 1}
  cased:
    description: V
    cases: [{when: root > 1, then: 1}, {when: wet or y < 0, then: partly}, {otherwise: 3}]
    clause: 1
  ranged:
    description: V
    ranges:
      - {when: -1 <= x < 1, then: x}
      - {when: 1 <= x <= 2, then: 1}
      - {when: x >= 3, then: y, gap: For the test}
    clause: 1
  nested: {description: V, formula: "1 / ranged if ranged + cased > 1 else max(ranged, cased)", clause: 1}
  line: {description: V, interpolate: {over: x, points: [[-1, 2], [1, 4], [2, 1]]}, clause: 1}
  endless: {description: V, interpolate: {over: x, points: [[0, 2], [1, 4], [∞, 1]]}, clause: 1}
  moving: {description: V, interpolate: {over: x, points: [[-1, y], [y, 2], [2, sqrt(y + 0.5)]]}, clause: 1}
  far: {description: V, interpolate: {over: x, points: [[y, 2], [∞, x]]}, clause: 1}
  force: {description: V, unit: N, formula: rows.force / (gamma * by_wall), clause: 1}
  grade: {description: V, lookup: rows.grade, clause: 1}
  banded: {description: V, formula: "bands + bands(y, x > 0)", clause: 1}
  planar: {description: V, lookup: plane, clause: 1}
  curved: {description: V, lookup: curve.k, clause: 1}
  stepped: {description: V, lookup: steps, clause: 1}
  called: {description: V, formula: "ramp(y, x > 0) + ramp(x, true)", clause: 1}
  empirical:
    description: V
    unit: kN
    formula: 7.7 * d^1.5 * T * cos(angle)
    with: {d: mm, T: °C, angle: °}
    giving: N
    clause: 1
  lowest:
    description: V
    least:
      one: {formula: root, when: y > 0}
      two: {formula: y, when: x < 1}
      three: {formula: 0.5, when: wet}
      four: {formula: edge / d, when: given(edge)}
    clause: 1
  highest:
    description: V
    greatest: {one: x, two: {formula: 2 * y, when: root > 1}}
    clause: 1
  defaults: {description: V, unit: m, formula: depth * follower, clause: 1}
  absent: {description: V, unit: mm, formula: "max(0 * edge, d)", clause: 1}
  summed: {description: V, unit: mm, formula: sum(h.size * x for h in holes if h.size > d), clause: 1}
  smallest: {description: V, unit: mm, formula: min(h.size for h in holes if h.size > d), clause: 1}
  apart: {description: V, unit: mm, formula: "max(abs(p.size - q.size) for p, q in pairs(holes))", clause: 1}
  every: {description: V, formula: all(h.size > d * root for h in holes if h.form == "round"), clause: 1}
  some: {description: V, formula: any(h.size < d for h in holes) or count(holes) == n, clause: 1}
  either: {description: V, formula: root > 1 or not (y > 0 and partly < 1), clause: 1}
  has_value: {description: V, formula: defined(planar), clause: 1}
  among: {description: V, formula: "x in [1, y] or -1 < y <= x != 2", clause: 1}
  word: {description: V, formula: '"big" if root > 1 else wall', clause: 1}
  by_word: {description: V, formula: '1 if word == "big" or grade != "low" else 2', clause: 1}
checks:
  only: {description: C, kind: scope, require: x < 100, clause: 1}
