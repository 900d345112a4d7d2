"""Displayed lines are read back as text and worked out with pint, apart from the engine."""

import math
import re
from functools import cache

import pint
import pytest

from clausewise.report.calculation.steps import check_step, value_step
from clausewise.report.maths.boxes import Box
from clausewise.report.maths.plain import plain
from tests.report.library_examples import example_outcomes

UNITS = pint.UnitRegistry()
SPELLINGS = {
    "‰": "permille",
    "%": "percent",
    "²": "**2",
    "³": "**3",
    "·": "*",
    "^": "**",
    "kNm": "kN*m",
    "Nmm": "N*mm",
    "°C": "degC",
    "°": "degree",
}
SIGNS = {"−": "-", "·": "*", "^": "**", "√": "sqrt", "π": "pi", "≤": "<=", "≥": ">="}
FUNCTIONS = {
    **{name: getattr(math, name) for name in ("pi", "exp", "log10", "floor", "ceil")},
    **{name: getattr(math, name) for name in ("sin", "cos", "tan", "asin", "acos", "atan")},
    "ln": math.log,
    "sqrt": lambda x: x**0.5,
    "least": lambda *parts: min(parts),
    "most": lambda *parts: max(parts),
}


@cache
def unit_of(text):
    for sign, spelt in SPELLINGS.items():
        text = text.replace(sign, spelt)
    return UNITS.Unit(text)


def calculated(box):
    """The line as the terminal shows it, with each unit marked so that it can be found again."""

    def marked(part):
        if part.kind == "unit":
            return part._replace(text=f"<{part.text}>")
        if part.kind == "fence" and part.text == "||":
            return Box("row", children=(Box("word", "abs"), marked(part._replace(text="()"))))
        return part._replace(children=tuple(map(marked, part.children)))

    units = []

    def quantity(found):
        units.append(unit_of(found[2]))
        return f"Q({found[1]}, units[{len(units) - 1}])"

    text = re.sub(r"([\d.]+(?: · 10\^\(?−?\d+\)?)?) <([^ <>]+)>", quantity, plain(marked(box)))
    for sign, spelt in (SIGNS | {"min(": "least(", "max(": "most("}).items():
        text = text.replace(sign, spelt)
    return UNITS.Quantity(eval(text, {**FUNCTIONS, "Q": UNITS.Quantity, "units": units}))


def parts_of(box):
    return [box, *(part for child in box.children for part in parts_of(child))]


def assert_gives(line, result, digits=5):
    found, shown = calculated(line), calculated(result)
    size = abs(shown.magnitude)
    rounding = min(0.5, 0.5 * 10 ** (math.floor(math.log10(size)) - digits + 1)) if size else 1e-12
    number = found.to(shown.units).magnitude if found.magnitude else 0
    assert abs(number - shown.magnitude) <= rounding * (1 + 1e-6), (plain(line), plain(result))


def has_symbols(line):
    return any(part.kind == "symbol" and part.text != "π" for part in parts_of(line))


def test_every_line_with_figures_in_the_library_gives_its_result():
    pairs = {}
    for outcome in example_outcomes():
        for name, value in outcome.values.items():
            lines = value_step(outcome, name).lines
            if isinstance(value.value, float) and len(lines) > 1:
                if has_symbols(lines[-2]):
                    # Only a value that passes another on, or picks a lone item, has no such line.
                    assert len(lines) == 2
                else:
                    pairs[plain(lines[-2]), plain(lines[-1])] = lines[-2:]
    assert len(pairs) > 300
    for line, result in pairs.values():
        assert_gives(line, result)


def test_both_sides_of_every_check_in_the_library_give_their_results():
    steps = (check_step(own, name) for own in example_outcomes() for name in own.checks)
    worked = {step.lines[1:] for step in steps if len(step.lines) == 3}
    assert len(worked) > 20
    for line, result in worked:
        for side in (0, 2):
            assert_gives(line.children[side], result.children[side])


RULES = """
inputs:
  a: {description: A, unit: mm, clause: "1"}
values:
  third: {description: T, unit: mm, formula: a / 3, clause: "2"}
  rest: {description: R, unit: mm, formula: third - 33.33 mm, clause: "2"}
  same: {description: S, unit: mm, formula: a, clause: "2"}
  square: {description: S, unit: mm², formula: a^2, clause: "2"}
  k:
    description: K
    clause: Table 1
    interpolate: {over: a, points: [[10 mm, 1], [50 mm, 3], [∞, 5]]}
  step:
    description: S
    clause: Table 2
    ranges: [{when: a < 50 mm, then: 1}, {when: a >= 50 mm, then: 2}]
checks:
  c: {description: C, kind: design, require: 60 mm * k * step >= same + 2 * a, clause: "3"}
"""


@pytest.fixture
def outcome_at(invent):
    return lambda a: invent(RULES).verify({"a": a})._outcome


@pytest.mark.parametrize(
    ("a", "name", "lines"),
    [
        ("100 mm", "rest", ["third − 33.33 mm", "33.3333333 mm − 33.33 mm", "0.0033333 mm"]),
        ("100 mm", "same", ["a", "100 mm"]),
        ("-4 mm", "square", ["a^2", "(−4 mm)^2", "16 mm²"]),
        ("100 mm", "k", ["y_2 + (y_1 − y_2) · (x_1 / a)", "5 + (3 − 5) · (50 mm / 100 mm)", "4"]),
        ("5 mm", "k", ["no value"]),
    ],
)
def test_lines(outcome_at, a, name, lines):
    assert [plain(line) for line in value_step(outcome_at(a), name).lines] == lines


def test_the_rows_taken_are_marked(outcome_at):
    outcome = outcome_at("20 mm")
    assert [row.marked for row in value_step(outcome, "k").grid.rows] == [True, True, False]
    assert [row.marked for row in value_step(outcome, "step").grid.rows] == [True, False]


def test_a_check_keeps_its_sides_as_written(outcome_at):
    step = check_step(outcome_at("200 mm"), "c")
    assert plain(step.lines[-1]) == "540 mm < 600 mm"
    assert step.marked
