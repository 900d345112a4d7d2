from xml.etree import ElementTree

import pytest

import clausewise
from clausewise.report.calculation.drawing import plan_picture
from tests.support import CORBEL_INPUTS, codes_of

RULES = """
inputs:
  w: {description: Width, symbol: "<w>", unit: m, clause: "1"}
  n: {description: Count, clause: "1"}
checks:
  narrow: {description: Narrow, kind: design, require: w * n <= 9 m, clause: "2"}
"""


def verify(**changes):
    return clausewise.load("Z-16.32-482").verify(CORBEL_INPUTS | changes)


def shapes(result, tag):
    svg = ElementTree.fromstring(plan_picture(result._outcome).svg)
    return svg.findall(f"{{http://www.w3.org/2000/svg}}{tag}")


@pytest.mark.parametrize(
    ("changes", "name", "lines"),
    [
        ({"order_quantity": 24}, "tender_precast", ["Size: 130 mm × 150 mm", "bearings: 24"]),
        ({"contact": "in_situ_concrete"}, "tender_in_situ_point", ["formwork: ______ × ______"]),
        (
            {"contact": "in_situ_concrete", "shape": "strip", "order_length": "1200 cm"},
            "tender_in_situ_strip",
            ["Width: 130 mm", "deliver: 12 m", "Holes: none"],
        ),
    ],
)
def test_the_tender_item_that_fits_is_filled_in(changes, name, lines):
    result = verify(**changes)
    (text,) = result.texts
    assert text.name == name
    assert [line for line in ("Thickness: 15 mm", *lines) if line not in text.text] == []
    assert "Diameter" not in text.text
    assert "unused_inputs" not in [note.name for note in result.warnings]


def test_the_plan_is_to_scale_with_its_holes():
    result = verify(holes=[{"d": "20 mm", "x": "40 mm", "y": "100 mm"}])
    (outline,), (hole,) = shapes(result, "rect"), shapes(result, "circle")
    left, top, width, height = (float(outline.get(key)) for key in ("x", "y", "width", "height"))
    drawn = [
        height,
        float(hole.get("r")),
        float(hole.get("cx")) - left,
        float(hole.get("cy")) - top,
    ]
    assert [length * 130 / width for length in drawn] == pytest.approx([150, 10, 40, 50], abs=0.2)


def test_nothing_is_drawn_without_its_lengths():
    assert plan_picture(verify(a=None)._outcome) is None


def test_a_symbol_stays_text_in_the_plan(invent):
    result = invent(RULES + "drawings: {disc: {diameter: w}}").verify({"w": "2 m", "n": 1})
    assert [text.text for text in shapes(result, "text")] == ["<w> = 2 m"]


@pytest.mark.parametrize(
    ("extra", "code"),
    [
        ('texts: {order: {title: Order, text: "{w.__class__}", clause: "3"}}', "unknown-name"),
        ("drawings: {disc: {diameter: n}}", "dimension-mismatch"),
        ("drawings: {disc: {diameter: w, along_x: w}}", "conflicting-keys"),
    ],
)
def test_slips_show_at_load(invent, extra, code):
    assert codes_of(invent, RULES + extra) == [code]
