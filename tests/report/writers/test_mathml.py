import re
from xml.etree import ElementTree

from clausewise.report.maths.boxes import Box
from clausewise.report.writers.mathml import to_mathml


def test_a_fraction_keeps_its_two_parts():
    below = Box("row", children=(Box("number", "2"), Box("unit", "mm")))
    math = ElementTree.fromstring(
        to_mathml(Box("fraction", children=(Box("word", "<"), below)), {})
    )
    assert ["".join(part.itertext()) for part in math.find(".//mfrac")] == ["<", "2mm"]


def test_a_long_bracket_can_break_and_loses_nothing():
    terms = [Box("number", "1000"), *[Box("operator", "+"), Box("number", "1000")] * 20]
    markup = to_mathml(Box("fence", "()", (Box("row", children=tuple(terms)),)), {})
    assert markup.count("<wbr>") == 20
    assert re.sub("<.*?>", "", markup) == f"({'+'.join(['1000'] * 21)})"
