import math

import numpy as np
import pytest

from tests.compiler.rules import rules

# In floats, 10.3 + 20.1 is a little more than 30.4.
EXACT = {"h": 30.4, "p": 10.3, "q": 20.1}


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("sqrt(h^2 - (p + q)^2)", 0),
        ("sqrt(gap)", 0),
        ("sqrt(2 * gap / h)", 0),
        ("sqrt(min(gap, 5))", 0),
        ("(h - p - q)^1.5", 0),
        ("asin((p + q) / h)", math.pi / 2),
        ("acos(-(p + q) / h)", math.pi),
    ],
)
def test_a_rounding_error_beyond_the_edge_has_the_value_at_the_edge(invent, formula, expected):
    values = {"gap": {"formula": "h - (p + q)"}, "v": {"formula": formula}}
    approval = invent(rules(inputs={name: {} for name in EXACT}, values=values))
    assert approval.verify(EXACT).values["v"].value == pytest.approx(expected)
    assert approval.verify(EXACT | {"h": 30.39999}).values["v"].value is None
    many = approval.verify_many(EXACT | {"h": np.array([30.4, 30.39999])})
    assert many.values["v"].tolist() == pytest.approx([expected, math.nan], nan_ok=True)


def test_a_small_negative_input_is_no_rounding_error(invent):
    approval = invent(rules(inputs={"x": {}}, values={"v": {"formula": "sqrt(x)"}}))
    assert approval.verify({"x": -1e-30}).values["v"].value is None


@pytest.mark.parametrize(
    "demand", ["tan(alpha)", "1 / cos(alpha)", "1 / sin(2 * alpha)", "1 / tan(2 * alpha)"]
)
def test_a_pole_is_undefined_and_no_huge_negative_demand(invent, demand):
    check = {"kind": "design", "require": f"{demand} <= 10"}
    approval = invent(rules(inputs={"alpha": {"unit": "°"}}, checks={"pull": check}))
    result = approval.verify({"alpha": "90 °"})
    assert (result.verdict, result.utilisation) == ("fail", None)
    many = approval.verify_many({"alpha": np.array([90.0, 30.0])}, {"alpha": "°"})
    assert many.verdict.tolist() == ["fail", "pass"]


@pytest.mark.parametrize(
    ("formula", "at_90", "at_60"),
    [
        ("cos(alpha)^1.5", 0, 0.5**1.5),
        ("cot(alpha)", 0, 3**-0.5),
        ("sin(alpha / 1e15)", math.pi / 2e15, math.pi / 3e15),
    ],
)
def test_a_right_angle_has_no_cosine_left_over(invent, formula, at_90, at_60):
    approval = invent(rules(inputs={"alpha": {"unit": "°"}}, values={"v": {"formula": formula}}))
    found = [approval.verify({"alpha": own}).values["v"].value for own in ("90 °", "60 °")]
    assert found == pytest.approx([at_90, at_60], abs=0, rel=1e-12)


def test_the_cotangent_of_a_half_turn_is_undefined(invent):
    approval = invent(rules(inputs={"x": {"unit": "°"}}, values={"v": {"formula": "cot(x)"}}))
    assert approval.verify({"x": "180 °"}).values["v"].value is None
