import math

import numpy as np
import pytest
from scipy.interpolate import RegularGridInterpolator

from tests.compiler.rules import rules, value_of
from tests.support import approval_text, codes_of, problems_of

XY = {"x": {}, "y": {}}
DOWN, ACROSS = [1, 2, 3.5, 5, 8, 13, 40], [10, 12, 16, 20, 24, 27, 30, 45, 100]
CELLS = np.random.default_rng(3).uniform(-5, 50, (7, 9)).round(2)


def grid(rows, between=None, inputs=XY, formula="k", **table):
    table = {"down": {"x": "number"}, "across": {"y": "number"}, "grid": rows, **table}
    table |= {"between": between} if between else {}
    return rules(inputs=inputs, tables={"k": table}, values={"v": {"formula": formula}})


def line(headings, manner="exact", unit="number"):
    """One key, whose cells count from 1."""
    cells = ["cell", "number", *range(1, len(headings) + 1)]
    table = {"across": {"x": unit}, "between": {"x": manner}, "grid": [headings, cells]}
    inputs = {"x": {} if unit == "number" else {"unit": unit}}
    return rules(inputs=inputs, tables={"k": table}, values={"v": {"formula": "k.cell"}})


def scipy_reads(manners, points):
    axes, asked = [], []
    for manner, printed, figures in zip(manners, (DOWN, ACROSS), points, strict=True):
        printed = np.array(printed, dtype=float)
        if manner.startswith("next"):
            above = np.searchsorted(printed, figures, "left" if manner == "next_up" else "right")
            taken = printed[np.clip(above - (manner == "next_down"), 0, len(printed) - 1)]
            figures = np.where((figures < printed[0]) | (figures > printed[-1]), figures, taken)
        scale = np.log if manner == "logarithmic" else np.asarray
        axes.append(scale(printed))
        asked.append(scale(figures))
    return RegularGridInterpolator(axes, CELLS, bounds_error=False)(np.column_stack(asked))


@pytest.mark.parametrize("across", ["linear", "logarithmic", "next_down"])
@pytest.mark.parametrize("down", ["linear", "logarithmic", "next_up"])
def test_a_two_way_table_agrees_with_scipy(invent, down, across):
    rows = [ACROSS, *([x, *cells.tolist()] for x, cells in zip(DOWN, CELLS, strict=True))]
    approval = invent(grid(rows, {"x": down, "y": across}))
    chance = np.random.default_rng(5)
    x = np.concatenate([chance.uniform(0.5, 44, 300), np.repeat(DOWN, 9), DOWN])
    y = np.concatenate([chance.uniform(8, 108, 300), np.tile(ACROSS, 7), chance.uniform(10, 99, 7)])
    expected = scipy_reads((down, across), (x, y))
    assert 20 < np.isnan(expected).sum() < 100
    many = approval.verify_many({"x": x, "y": y}).values["v"]
    assert many == pytest.approx(expected, nan_ok=True, abs=1e-9)
    each = [value_of(approval, x=a, y=b) for a, b in zip(x[::7], y[::7], strict=True)]
    found = [math.nan if own is None else own for own in each]
    assert found == pytest.approx(expected[::7], nan_ok=True, abs=1e-9)


@pytest.mark.parametrize(
    ("headings", "manner", "expected"),
    [
        (["<= 20", "<= 30"], "exact", {-5: 1, 20: 1, 20.1: 2, 30: 2, 30.1: None}),
        (["≥ 20", "≥ 30"], "exact", {19.9: None, 20: 1, 29.9: 1, 30: 2, 1e6: 2}),
        (["< 20", "20 to 30", "> 30"], "exact", {19.9: 1, 20: 2, 30: 2, 30.1: 3}),
        (["> 1 to 2", "2 < x < 3", "3 to < 4"], "exact", {1: None, 2: 1, 2.5: 2, 3: 3, 4: None}),
        (["1 or 3", 2], "exact", {1: 1, 2: 2, 3: 1, 1.5: None}),
        (["<= 20", 30, ">= 50"], "linear", {0: 1, 25: 1.5, 40: 2.5, 99: 3}),
        ([30, 20], "linear", {22: 1.8, 19: None, 31: None}),
        ([20, 30], "next_up", {19: None, 20: 1, 20.1: 2, 30: 2, 31: None}),
        ([20, 30], "next_down", {19: None, 29.9: 1, 30: 2, 31: None}),
        ([1, 100], "logarithmic", {10: 1.5, 0: None, -1: None}),
    ],
)
def test_headings_hold_where_they_say_and_nowhere_else(invent, headings, manner, expected):
    approval = invent(line(headings, manner))
    assert {x: value_of(approval, x=x) for x in expected} == pytest.approx(expected)


def test_the_unit_typed_does_not_move_a_step(invent):
    approval = invent(line([10.2, 20], "next_up", "mm"))
    assert [value_of(approval, x=x) for x in ("0.0102 m", "10.2000000001 mm", "10.21 mm")] == [
        1,
        1,
        2,
    ]


def test_a_blank_spoils_only_what_needs_it(invent):
    approval = invent(grid([[1, 2], [1, 10, 20], [2, 30, "-"]], {"x": "linear", "y": "linear"}))
    points = [(1, 1.5), (1.5, 1), (2, 1), (1.5, 1.5), (2, 2)]
    assert [value_of(approval, x=x, y=y) for x, y in points] == [15, 20, 30, None, None]
    note = approval.verify({"x": 1.5, "y": 1.5}).values["v"].note
    assert note == "k has no value for x = 1.5 and y = 1.5 (1)."


def test_each_choice_may_print_its_own_figures(invent):
    table = {
        "keys": ["x", "size", "wet"],
        "columns": {"x": "number", "size": "text", "wet": "yes_no", "r": "number"},
        "between": {"x": "linear"},
        "rows": [
            [1, "S or M", "yes or no", 10],
            [3, "S", "yes or no", 30],
            [5, "m", "no", 90],
        ],
    }
    inputs = {"x": {}, "size": {"choices": ["S", "M", "L"]}, "wet": {"type": "yes_no"}}
    approval = invent(rules(inputs=inputs, tables={"t": table}, values={"v": {"lookup": "t.r"}}))
    cases = [("S", True), ("M", False), ("M", True), ("L", False)]
    assert [value_of(approval, x=2, size=s, wet=w) for s, w in cases] == [20, 30, None, None]


@pytest.mark.parametrize(
    ("formula", "expected"),
    [("k", 20), ("k(y, x)", 30), ("k(x = 2)", 40), ("k(y = 1, x = 2)", 30), ("k(1, 1) + k", 30)],
)
def test_a_formula_may_give_the_keys(invent, formula, expected):
    approval = invent(grid([[1, 2], [1, 10, 20], [2, 30, 40]], formula=formula))
    assert value_of(approval, x=1, y=2) == expected


@pytest.mark.parametrize(
    "formula", ["k(1)", "k(1, 2, 3)", "k(1, x = 2)", "k(z = 1)", "k(x = 1, 2)"]
)
def test_keys_are_given_once_each(invent, formula):
    assert codes_of(invent, grid([[1], [1, 10]], formula=formula)) == ["wrong-arguments"]


def test_a_missing_key_is_missing_and_not_outside(invent):
    check = {"enough": {"kind": "design", "require": "x <= k"}}
    table = {"down": {"x": "number"}, "across": {"y": "number"}, "grid": [[1], [1, 10]]}
    approval = invent(rules(inputs=XY, tables={"k": table}, checks=check))
    assert approval.verify({"x": 1}).missing == ["y"]
    assert approval.verify({"x": 1, "y": 2}).verdict == "out_of_scope"
    [call] = approval.verify({"x": 1, "y": 1}).checks["enough"].calls
    assert [(cell.keys, cell.value) for cell in call.cells] == [(("1", "1"), 10)]


def test_diff_names_the_cell_and_the_manner_and_not_the_order_of_rows(run, write):
    def changes(rows, between=None):
        old = write("old.yaml", approval_text(grid([[1, 2], ["<= 1", 10, 20], [2, 30, 40]])))
        done = run("diff", old, write("new.yaml", approval_text(grid(rows, between))))
        return done.code, done.out

    assert changes([[2, 1], [2, 40, 30], ["≤ 1", 20, 10]])[0] == 0
    assert "row x ≤ 1, y = 2" in changes([[1, 2], ["<= 1", 10, 21], [2, 30, 40]])[1]
    assert "next up" in changes([[1, 2], ["<= 1", 10, 20], [2, 30, 40]], {"x": "next_up"})[1]


def test_a_grid_of_one_row_needs_no_name_and_any_holds_for_all(invent):
    table = {
        "across": {"y": "number", "x": "number"},
        "grid": [[1, 2, 2], ["any", 1, 2], [7, 8, 9]],
    }
    approval = invent(rules(inputs=XY, tables={"k": table}, values={"v": {"formula": "k"}}))
    assert [value_of(approval, x=x, y=y) for x, y in ((-5, 1), (2, 2), (3, 2))] == [7, 9, None]


@pytest.mark.parametrize("heading", ["y <= 5", "1 < y <= 5", "9 or y < 5"])
def test_a_band_that_names_another_key_is_refused(invent, heading):
    assert codes_of(invent, grid([[1], [heading, 10]])) == ["bad-range"]


def test_a_grid_without_keys_is_refused_once(invent):
    text = rules(tables={"k": {"grid": [[1], [2]]}}, values={"v": {"formula": "k(1)"}})
    assert codes_of(invent, text) == ["conflicting-keys"]


def test_diff_sees_that_a_turned_grid_is_read_the_other_way(run, write):
    def moved(formula):
        turned = {"down": {"y": "number"}, "across": {"x": "number"}}
        old = grid([[1, 2], [1, 10, 20], [2, 30, 40]], formula=formula)
        new = grid([[1, 2], [1, 10, 30], [2, 20, 40]], formula=formula, **turned)
        return run("diff", write("a.yaml", approval_text(old)), write("b.yaml", approval_text(new)))

    assert (moved("k").code, moved("k(x, y)").code) == (0, 1)


@pytest.mark.parametrize(
    ("heading", "remedy"),
    [
        ("5 to 30 cm", "each figure"),
        ("6 or 8 cm", "each figure"),
        ("2 cm < x <= 30", "each figure"),
        ("6-8", "6 to 8"),
        ("10 – 12", "10 to 12"),
        ("6 and 8", "6 or 8"),
        ("6/8", "6 or 8"),
    ],
)
def test_a_heading_that_could_be_misread_is_refused(invent, heading, remedy):
    [problem] = problems_of(invent, line([heading], unit="mm"))
    assert (problem.code, remedy in problem.remedy) == ("bad-range", True)


@pytest.mark.parametrize("heading", ["50 to 300 mm", "5 cm to 0.3 m"])
def test_a_band_may_state_its_units(invent, heading):
    approval = invent(line([heading], unit="mm"))
    assert [value_of(approval, x=f"{x} mm") for x in (49, 50, 300, 301)] == [None, 1, 1, None]


@pytest.mark.parametrize("dash", ["–", "—", "−", "--"])
def test_a_printed_dash_is_told_how_to_be_a_blank(invent, dash):
    [problem] = problems_of(invent, grid([[1, 2], [1, 10, dash]]))
    assert '"-"' in problem.remedy


def test_any_figure_is_not_no_figure(invent):
    approval = invent(grid([["any"], [1, 10]], formula="k(x, 1 / y)"))
    assert [value_of(approval, x=1, y=y) for y in (2, 0, None)] == [10, None, None]


def test_any_choice_needs_choices_to_stand_for(invent):
    table = {"down": {"x": "number"}, "across": {"grade": "text"}, "grid": [["any"], [1, 10]]}
    inputs = {"first": {"choices": ["C24", "C30"]}}
    text = rules(inputs=inputs, tables={"k": table}, values={"v": {"formula": "k(1, first)"}})
    [problem] = problems_of(invent, text)
    assert (problem.code, "joined by 'or'" in problem.remedy) == ("unknown-choice", True)


def test_a_faulty_heading_is_reported_once(invent):
    table = {"across": {"grade": "text"}, "grid": [["C24 to C30"], [10]]}
    inputs = {"grade": {"choices": ["C24", "C30"]}}
    text = rules(inputs=inputs, tables={"k": table}, values={"v": {"formula": "k"}})
    assert codes_of(invent, text) == ["unknown-choice"]
