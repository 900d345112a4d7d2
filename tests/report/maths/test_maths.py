import pytest

from clausewise.report.maths.formulas import formula_box, quantity_box, symbol_box
from clausewise.report.maths.plain import plain

RULES = """
inputs:
  a: {description: A, unit: mm, clause: "1"}
  eta_2: {description: B, unit: mm, clause: "1"}
  sigma_Rd: {description: C, unit: mm, clause: "1"}
  load: {description: D, unit: mm, symbol: F_z_d, clause: "1"}
values:
  x: {description: X, unit: mm, formula: "%s", clause: "2"}
checks:
  c: {description: C, kind: design, require: x <= a + eta_2 + sigma_Rd + load, clause: "3"}
"""


def program_with(invent, formula):
    return invent(RULES % formula).verify({})._outcome.program


@pytest.mark.parametrize(
    ("formula", "shown"),
    [
        ("(a) + ((eta_2))", "a + η_2"),
        ("a - (eta_2 - sigma_Rd)", "a − (η_2 − σ_Rd)"),
        ("a * (a + load) / (2 * a)", "a · (a + F_z_d) / (2 · a)"),
        ("a / (a / load)", "a / (a / F_z_d)"),
        ("a + -load", "a + (−F_z_d)"),
        ("sqrt((a + load)^2) + abs(a)", "√((a + F_z_d)^2) + |a|"),
        ("max(a, 2 mm) * (a / load)^2", "max(a, 2 mm) · (a / F_z_d)^2"),
    ],
)
def test_brackets_stand_only_where_needed(invent, formula, shown):
    program = program_with(invent, formula)
    assert plain(formula_box(program, program.values["x"].rows[0].then.tree)) == shown


def test_a_symbol_splits_at_its_first_underscore_and_carries_its_name(invent):
    box = symbol_box(program_with(invent, "a"), "load")
    assert (box.kind, box.name) == ("subscript", "load")
    assert [part.text for part in box.children] == ["F", "z_d"]


@pytest.mark.parametrize(
    ("value", "unit", "shown"),
    [
        (-2.5, "mm", "−2.5 mm"),
        (2e-7, "", "2 · 10^(−7)"),
        (True, "", "yes"),
        (None, "mm", "no value"),
    ],
)
def test_quantities(value, unit, shown):
    assert plain(quantity_box(value, unit)) == shown
