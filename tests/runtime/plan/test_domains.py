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
