"""Keyed tables, ranges, interpolation, lists and temperatures."""

import pytest

from tests.compiler.rules import formula, rules, value_of
from tests.support import codes_of

SIDE = {"a": {"unit": "mm"}}
HOLES = {"holes": {"fields": {"d": {"description": "Diameter", "unit": "mm"}}}}
TEMPERATURES = {"T": {"unit": "°C"}, "rise": {"unit": "K"}}


def test_a_keyed_table_gives_listed_cells_and_nothing_else(invent):
    table = {
        "keys": ["grade", "a"],
        "columns": {"grade": "text", "a": "mm", "load": "kN", "colour": "text"},
        "rows": [["A", 10.2, 5, "red"], ["A", 20, "-", "blue"], ["B", 10.2, "700 N", "red"]],
    }
    approval = invent(
        rules(
            inputs={**SIDE, "grade": {"choices": ["A", "B"]}},
            tables={"sizes": table},
            values={"v": {"lookup": "sizes.load", "unit": "N"}, "w": {"lookup": "sizes.colour"}},
            checks={"holds": {"kind": "design", "require": "100 N <= v"}},
        )
    )
    assert value_of(approval, grade="A", a="0.0102 m") == 5000
    assert value_of(approval, grade="b", a="10.2 mm") == 700
    assert value_of(approval, "w", grade="A", a="20 mm") == "blue"
    for grade, a in [("A", "20 mm"), ("A", "15 mm"), ("B", "20 mm")]:
        assert approval.verify({"grade": grade, "a": a}).verdict == "out_of_scope"
    assert approval.verify({"grade": "A"}).verdict == "incomplete"


def interpolation(points, inputs=SIDE):
    value = {"interpolate": {"over": next(iter(inputs)), "points": points}}
    return rules(inputs=inputs, values={"v": value})


def test_interpolation_is_linear_and_never_extrapolates(invent):
    approval = invent(interpolation([["10 mm", 1], ["20 mm", 3], ["0.04 m", 2]]))
    found = [value_of(approval, a=f"{a} mm") for a in (9.99, 10, 15, 20, 30, 40, 40.01)]
    assert found == [None, 1, 2, 3, 2.5, 2, None]


def test_interpolation_to_infinity_is_linear_in_the_inverse(invent):
    approval = invent(interpolation([["5 mm", 0], ["10 mm", 1], ["∞", 3]]))
    assert [value_of(approval, a=f"{a} mm") for a in (10, 20, 40)] == [1, 2, 2.5]


def test_interpolation_over_temperatures(invent):
    approval = invent(interpolation([["-20 °C", 3], ["20 °C", 1]], TEMPERATURES))
    assert value_of(approval, T="-10 °C") == pytest.approx(2.5)
    assert value_of(approval, T="-21 °C") is None


def ranges(*conditions):
    rows = [{"when": when, "then": position} for position, when in enumerate(conditions)]
    return rules(inputs=SIDE, values={"v": {"ranges": rows}})


def test_ranges_keep_their_open_and_closed_ends(invent):
    approval = invent(ranges("30 mm >= a > 10.2 mm", "a == 0.0102 m", "5 mm <= a < 10.2 mm"))
    found = [value_of(approval, a=f"{a} mm") for a in (4.99, 5, 10.19, 10.2, 10.21, 30, 30.01)]
    assert found == [None, 2, 2, 1, 0, 0, None]


@pytest.mark.parametrize(
    ("conditions", "code"),
    [
        (["5 mm < a <= 5 mm"], "unreachable-row"),
        (["a > 5 mm", "a <= 5 mm", "1 mm < a < 9 mm"], "unreachable-row"),
        (["a > 5 mm", "a < 5 mm", "1 mm < a < 9 mm"], "range-overlap"),
        (["a == 5 mm", "a >= 0.005 m"], "range-overlap"),
        (["a >= 6 mm", "a <= 5 mm"], "range-gap"),
    ],
)
def test_ranges_must_fit_edge_to_edge(invent, conditions, code):
    assert codes_of(invent, ranges(*conditions)) == [code]


def test_the_longest_range_table(invent):
    approval = invent(ranges(*(f"{n} mm <= a < {n + 1} mm" for n in range(200))))
    assert value_of(approval, a="150.5 mm") == 150


@pytest.mark.parametrize(
    ("text", "unit", "of_three", "of_none"),
    [
        ("count(holes)", None, 3, 0),
        ("sum(h.d for h in holes)", "mm", 70, 0),
        ("sum(h.d for h in holes if h.d > 10 mm)", "mm", 60, 0),
        ("min(h.d for h in holes)", "mm", 10, None),
        ("max(h.d for h in holes if h.d < 40 mm)", "mm", 20, None),
        ("all(h.d > 10 mm for h in holes)", None, False, True),
        ("any(h.d > 30 mm for h in holes)", None, True, False),
        ("sum(h.d * k.d for h, k in pairs(holes))", "mm²", 200 + 400 + 800, 0),
        ("min(abs(h.d - k.d) for h, k in pairs(holes))", "mm", 10, None),
        ("sum(h.d * sum(k.d for k in holes) for h in holes)", "mm²", 70 * 70, 0),
        ("sum(h.d for h in holes) - sum(2 * h.d for h in holes)", "mm", -70, 0),
    ],
)
def test_aggregates_over_a_list(invent, text, unit, of_three, of_none):
    approval = invent(formula(text, unit, HOLES))
    assert value_of(approval, holes=[{"d": d} for d in ("20 mm", "1 cm", "40 mm")]) == of_three
    assert value_of(approval, holes=[]) == of_none
    assert value_of(approval) is None


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("T", "°C", -10),
        ("T - 20 °C", "K", -30),
        ("T - -25 °C", "K", 15),
        ("T + rise", "°C", -5),
        ("rise + T", "°C", -5),
        ("T - rise", "°C", -15),
        ("max(T, -5 °C)", "°C", -5),
        ("-25 °C <= T <= 0 °C", None, True),
        ("(T - 20 °C) * 0.01 mm/K", "mm", -0.3),
    ],
)
def test_temperatures(invent, text, unit, expected):
    found = value_of(invent(formula(text, unit, TEMPERATURES)), T="-10 °C", rise="5 K")
    assert found == pytest.approx(expected)


@pytest.mark.parametrize(
    "text", ["T + T > T", "-T > T", "abs(T) > T", "T > 0", "T > rise", "rise - T > T", "T / T > 1"]
)
def test_a_temperature_is_not_taken_for_a_difference(invent, text):
    assert codes_of(invent, formula(text, inputs=TEMPERATURES)) == ["dimension-mismatch"]
