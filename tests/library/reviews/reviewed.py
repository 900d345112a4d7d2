"""An invented approval with one entry of most kinds, to review."""

from tests.support import approval_text

APPROVAL = approval_text(
    """\
inputs:
  F: {description: Force, unit: kN, at_least: 0 kN, clause: 1}
  d: {description: Diameter, unit: mm, default: 8 mm, clause: 1}
constants:
  k: {description: Factor, value: 0.5, clause: 2}
tables:
  screws:
    description: Resistances
    keys: [d]
    columns: {d: mm, steel: kN, wall: kN}
    rows:
      - [8, 20, 30]
    clause: Table 1
values:
  R:
    description: Resistance
    unit: kN
    least:
      steel: k * screws.steel
      wall: k * screws.wall
    clause: 2
checks:
  force: {description: Force, kind: design, require: F <= R, when: F > 0 kN, clause: 3}
readings:
  size: {printed: Size., applied: The diameter., why: It fits., affects: [R], clause: 2}
obligations:
  drill: {text: Drill with care., clause: 4}
texts:
  order:
    title: Order
    text: |
      Screw {d}
      Load {F}
    clause: 4
examples:
  typical: {origin: derived, inputs: {F: 5 kN}, verdict: pass, values: {R: 10.0 kN}}
"""
).replace("kind: invented", "kind: invented, transcription: Nobody has checked it.")
CASE = "approval: T-1.yaml\ndate: 2025-06-02\ninputs: {F: 5 kN}\n"


def edit(path, old, new):
    text = path.read_text("utf-8")
    assert text.count(old) == 1
    path.write_text(text.replace(old, new), "utf-8")


def flowing(text):
    return " ".join(text.split())
