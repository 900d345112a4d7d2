"""Displayed lines are read back as text and worked out with pint, apart from the engine."""

import math
import re
from functools import cache

import pint
import pytest

from clausewise.language import current, speaking
from clausewise.report.blocks import DETAILS, Bar, Grid
from clausewise.report.calculation.calls import call_steps
from clausewise.report.calculation.check_tables import check_tables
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
    "round": lambda x: math.copysign(math.floor(abs(x) + 0.5 + 1e-9), x),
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

    text = plain(marked(box))
    if current().code == "de":
        assert "." not in text and ", " not in text, text
        text = text.replace(",", ".").replace(";", ",")
    # An empirical formula has its one unit after a bracket around the whole line.
    text = re.sub(r"^(\([^<>]*\)) <([^ <>]+)>$", quantity, text)
    text = re.sub(r"([\d.]+(?: · 10\^\(?−?\d+\)?)?) <([^ <>]+)>", quantity, text)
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


@pytest.fixture(params=["en", "de"])
def _each_language(request):
    with speaking(request.param):
        yield


# The steps of a standard calculation, and of a full one. A summary has only the tables of checks.
EXTENTS = pytest.mark.parametrize("extent", ["brief", "usual"])


@EXTENTS
@pytest.mark.usefixtures("_each_language")
def test_every_line_with_figures_in_the_library_gives_its_result(extent):
    pairs = {}
    for outcome in example_outcomes():
        for name, value in outcome.values.items():
            for step in (*call_steps(outcome, name, extent), value_step(outcome, name, extent)):
                lines = step.lines
                if len(lines) == 1 or any(part.kind == "word" for part in parts_of(lines[-1])):
                    continue
                if has_symbols(lines[-2]):
                    # Only a value that passes another on, or picks a lone item, has no such line.
                    # One that passes on a call's result may show the arguments put in.
                    assert len(lines) == 2 or (len(lines) == 3 and len(value.calls) == 1)
                else:
                    pairs[plain(lines[-2]), plain(lines[-1])] = lines[-2:]
    assert len(pairs) > 300
    for line, result in pairs.values():
        assert_gives(line, result)


@pytest.mark.usefixtures("_each_language")
def test_both_sides_of_every_check_in_the_library_give_their_results():
    steps = (check_step(own, name) for own in example_outcomes() for name in own.checks)
    worked = {step.lines[1:] for step in steps if len(step.lines) == 3}
    assert len(worked) > 20
    for line, result in worked:
        for side in (0, 2):
            assert_gives(line.children[side], result.children[side])


@pytest.mark.parametrize("detail", DETAILS)
@pytest.mark.usefixtures("_each_language")
def test_the_figures_in_the_tables_of_checks_give_the_utilisation_shown(detail):
    blocks = (block for own in example_outcomes()[::3] for block in check_tables(own, {}, detail))
    rows = {row.cells[1:4] for grid in blocks if isinstance(grid, Grid) for row in grid.rows}
    rated = [row for row in rows if row[0][:1] != ("",) and row[2] and isinstance(row[2][0], Bar)]
    assert len(rated) > 100
    mark = current().decimal_mark
    for (demand,), (limit,), (bar,) in rated:
        texts = (demand.split()[0], limit.split()[1], bar.text)
        assert {".": ",", ",": "."}[mark] not in "".join(texts)
        above, below, shown = (float(text.replace(mark, ".")) for text in texts)
        ratio = above / below if above > 0 else 0
        # Just above 1 it is rounded up, so that it never shows as 1.00.
        assert ratio == pytest.approx(shown, abs=0.01 if shown == 1.01 else 0.0051, rel=1e-4)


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


SHORTER = """
inputs:
  a: {description: A, unit: mm, clause: "1"}
  b: {description: B, unit: mm, default: 0 mm, clause: "1"}
  T: {description: Heat, unit: °C, default: 0 °C, clause: "1"}
functions:
  half:
    description: Half of it
    parameters: {x: mm}
    unit: mm
    formula: x / 2
    clause: "7"
values:
  last: {description: V, unit: mm, formula: 2.5 * a - 3 * b, clause: "2"}
  first: {description: V, unit: mm, formula: b / 2 - a, clause: "2"}
  even: {description: V, unit: mm, formula: 2 * a + (a - a), clause: "2"}
  cooler: {description: V, unit: K, formula: 20 °C - T, clause: "2"}
  larger: {description: V, unit: mm, formula: "max(a, 0.5 mm)", clause: "2"}
  called: {description: V, unit: mm, formula: half(a), clause: "2"}
  bare:
    description: V
    unit: N
    ranges: [{when: a < 50 mm, then: 34.7}, {when: a >= 50 mm, then: 2 * a}]
    with: {a: mm}
    giving: N
    clause: "2"
checks:
  mild: {description: Mild, kind: scope, require: -25 °C <= T <= 50 °C, clause: "3"}
"""


def lines_of(invent, name, extent, **inputs):
    outcome = invent(SHORTER).verify({"a": "4 mm"} | inputs)._outcome
    step = (check_step if name in outcome.checks else value_step)(outcome, name, extent)
    return [plain(line) for line in step.lines], step, outcome


@pytest.mark.parametrize(
    ("name", "lines"),
    [
        ("last", ["2.5 · a", "2.5 · 4 mm", "10 mm"]),
        ("first", ["−a", "−4 mm"]),
        ("even", ["2 · a + a − a", "2 · 4 mm + 4 mm − 4 mm", "8 mm"]),
        ("cooler", ["20 °C − T", "20 °C − 0 °C", "20 K"]),
    ],
)
def test_only_a_term_with_a_factor_of_zero_drops_out(invent, name, lines):
    shown, step, _ = lines_of(invent, name, "brief")
    assert shown == lines
    stated = [plain(part) for note in step.notes for part in note if isinstance(part, Box)]
    assert stated == ["b = 0 mm"] * (name in ("last", "first"))


def test_in_full_a_term_that_is_zero_stays(invent):
    assert lines_of(invent, "last", "usual")[0][0] == "2.5 · a − 3 · b"


@EXTENTS
def test_an_empirical_row_of_one_figure_shows_it_once(invent, extent):
    shown, step, _ = lines_of(invent, "bare", extent)
    assert shown == ["34.7 N"]
    assert (step.grid is None) == (extent == "brief")


@EXTENTS
def test_a_value_that_is_only_a_call_takes_one_step_and_cites_both(invent, extent):
    shown, step, outcome = lines_of(invent, "called", extent)
    assert shown == ["half(a)", "x / 2", "4 mm / 2", "2 mm"]
    assert (step.clause, step.notes[0]) == ("2", ("Half of it", " (7)."))
    assert call_steps(outcome, "called", extent) == []


@pytest.mark.parametrize(
    ("heat", "line"),
    [
        ("20 °C", "−25 °C ≤ 20 °C ≤ 50 °C"),
        ("50.001 °C", "−25 °C ≤ 50.001 °C > 50 °C"),
        ("-30 °C", "−25 °C > −30 °C ≤ 50 °C"),
    ],
)
def test_a_chain_shows_its_figures_and_which_link_fails(invent, heat, line):
    shown, _, outcome = lines_of(invent, "mild", "usual", T=heat)
    _, table = check_tables(outcome, {}, "standard")
    assert shown[-1] == plain(*table.rows[0].cells[2]) == line


def test_in_german_semicolons_part_the_arguments(invent):
    with speaking("de"):
        assert lines_of(invent, "larger", "brief")[0][1] == "max(4 mm; 0,5 mm)"
