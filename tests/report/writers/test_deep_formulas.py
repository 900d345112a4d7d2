import io

import pytest
from pypdf import PdfReader

import clausewise
from clausewise.report.blocks import Chapter, Report, Step
from clausewise.report.calculation.chapters import calculation_report
from clausewise.report.formats import typeset
from clausewise.report.maths.boxes import Box
from clausewise.report.writers.shallow import shallow
from tests.support import approval_text

RULES = """
inputs:
  x: {description: A ratio, clause: 1}
values:
  y: {description: Deep, formula: "FORMULA", clause: 1}
checks:
  last: {description: The end, kind: design, require: y <= 1e9, clause: 1}
"""


def nested(pattern, levels):
    formula = "x"
    for _ in range(levels):
        formula = pattern.replace("#", formula)
    return formula


FORMULAS = {
    "sum": nested("# + x", 98),
    "quotient": nested("# / x", 98),
    "continued fraction": nested("x / (x + #)", 32),
    "roots": nested("sqrt(#)", 98),
    "brackets": nested("x * (x - #)", 32),
    "calls": nested("min(x, #)", 98),
    "powers": nested("x ^ #", 48),
}


@pytest.mark.parametrize("formula", FORMULAS.values(), ids=FORMULAS)
def test_any_formula_within_the_limits_is_set(formula, tmp_path):
    path = tmp_path / "deep.yaml"
    path.write_text(approval_text(RULES.replace("FORMULA", formula)))
    outcome = clausewise.verify({"approval": str(path), "inputs": {"x": 1}})._outcome
    report = calculation_report([("Deep", outcome)])
    pages = PdfReader(io.BytesIO(typeset(report, "pdf"))).pages
    assert "Deep" in pages[-1].extract_text()
    assert b"<math" in typeset(report, "html")


def test_what_is_written_in_a_line_keeps_its_order_of_operations():
    box = Box("symbol", "a")
    for _ in range(16):
        box = Box("root", children=(box,))
    above = Box("row", children=(box, Box("operator", "+"), Box("number", "1")))
    line = shallow(Box("fraction", children=(above, Box("number", "2"))))
    assert [own.text or own.kind for own in line.children] == ["(", "root", "+", "1", ")", "/", "2"]


@pytest.mark.parametrize("kind", ["root", "fraction", "power"])
def test_what_is_both_deep_and_wide_is_set(kind):
    box = Box("row", children=(Box("number", "1234"), Box("operator", "+")) * 30)
    for _ in range(16):
        box = Box(kind, children=(box,) if kind == "root" else (box, Box("number", "2")))
    step = Step("y", ("Deep",), "1", Box("symbol", "y", name="y"), (box,))
    pdf = typeset(Report("T", (Chapter("T", "", (step,)),), "", compact=True), "pdf")
    assert PdfReader(io.BytesIO(pdf)).pages[0].extract_text().count("1234") == 30
