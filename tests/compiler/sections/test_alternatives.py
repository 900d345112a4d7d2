"""Values that choose: a least or greatest, a constant by annex, and points that are formulas."""

import pytest

from tests.compiler.rules import rules, value_of
from tests.support import codes_of

INPUTS = {"x": {}, "y": {}, "c": {"optional": True}}
MODES = {"steel": "x", "bond": "1 / y", "edge": {"when": "given(c)", "formula": "c", "clause": "9"}}


def extreme(form="least", modes=MODES):
    check = {"it": {"kind": "design", "require": "1 <= v"}}
    return rules(inputs=INPUTS, values={"v": {form: modes}}, checks=check)


@pytest.mark.parametrize(
    ("form", "inputs", "expected"),
    [
        ("least", {"x": 3, "y": 0.25}, (3, "steel", "1")),
        ("least", {"x": 4, "y": 0.25}, (4, "steel", "1")),
        ("least", {"x": 5, "y": 0.25}, (4, "bond", "1")),
        ("least", {"x": 5, "y": 0.25, "c": 2}, (2, "edge", "9")),
        ("greatest", {"x": -5, "y": -0.25}, (-4, "bond", "1")),
    ],
)
def test_the_result_says_what_governs(invent, form, inputs, expected):
    found = invent(extreme(form)).verify(inputs).values["v"]
    assert (found.value, found.governing, found.clause) == expected


@pytest.mark.parametrize(
    ("modes", "inputs", "verdict"),
    [
        (MODES, {"x": 3, "y": 0}, "fail"),
        (MODES, {"x": 3}, "incomplete"),
        ({"a": "x", "b": {"when": "y > 1", "formula": 9}}, {"x": 3}, "incomplete"),
        ({"a": "x", "b": {"when": "1 / y > 1", "formula": 9}}, {"x": 3, "y": 0}, "fail"),
        ({n: {"when": "x > 5", "formula": 9} for n in "ab"}, {"x": 3}, "out_of_scope"),
    ],
)
def test_an_alternative_that_might_govern_is_never_passed_over(invent, modes, inputs, verdict):
    result = invent(extreme(modes=modes)).verify(inputs)
    assert (result.verdict, result.values["v"].governing) == (verdict, None)


def annexed(**keys):
    rows = [
        {"when": 'annex == "N"', "then": 1.3, "clause": "NA.2"},
        {"when": 'annex == "S"', "then": 1.6, "clause": "NA.4"},
    ]
    return rules(
        inputs={"annex": {"choices": ["N", "S", "W"]}},
        partial_factors={"gamma": {"cases": rows, **keys}},
        checks={"it": {"kind": "design", "require": "gamma <= 2"}},
    )


@pytest.mark.parametrize("overridable", [False, True])
def test_a_factor_takes_the_figure_and_clause_of_its_annex(invent, overridable):
    approval = invent(annexed(overridable=overridable))
    result = approval.verify({"annex": "S"})
    found = (result.inputs if overridable else result.values)["gamma"]
    assert (found.value, found.clause, found.uses) == (1.6, "NA.4", ("annex",))
    assert approval.verify({}).missing == ["annex"]
    assert approval.verify({"annex": "W"}).summary == "There is no gamma for annex = W (1)."


def test_an_override_names_the_figure_that_it_replaces(invent):
    result = invent(annexed(overridable=True)).verify({"annex": "S", "gamma": 1.1})
    assert "Overridden: gamma = 1.1, in place of 1.6" in result.explain("it")


def test_a_constant_does_not_depend_on_a_number(invent):
    constant = {"cases": [{"when": "x > 1", "then": 2, "clause": "1"}]}
    assert codes_of(invent, rules(inputs=INPUTS, constants={"k": constant})) == ["wrong-kind"]


@pytest.mark.parametrize(
    ("x", "y", "expected"),
    [(3, 2, 1.5), (4, 2, 2), (8, 2, 2.5), (1.9, 2, None), (3, 4.5, None), (4.2, 4, None)],
)
def test_points_may_be_formulas_and_must_rise(invent, x, y, expected):
    line = {"over": "x", "points": [["y", 1], [4, "y"], ["inf", 3]]}
    approval = invent(rules(inputs=INPUTS, values={"v": {"interpolate": line}}))
    assert value_of(approval, x=x, y=y) == expected
