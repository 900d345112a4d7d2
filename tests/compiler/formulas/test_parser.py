"""Limits on formulas, and properties that hold for any formula."""

import math

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import clausewise
from clausewise import limits
from tests.compiler.rules import formula, rules, value_of
from tests.support import codes_of

HOLES = {"fields": {"d": {"description": "Diameter", "unit": "mm"}}}
INPUTS = {
    "x": {},
    "a": {"unit": "mm"},
    "T": {"unit": "°C"},
    "turn": {"unit": "‰"},
    "shape": {"choices": ["round", "square"]},
    "wet": {"type": "yes_no"},
    "holes": HOLES,
}
CASE = {
    "x": 2,
    "a": "3 mm",
    "T": "20 °C",
    "turn": "5 ‰",
    "shape": "round",
    "wet": True,
    "holes": [{"d": "4 mm"}, {"d": "6 mm"}],
}
DEEPEST = limits.FORMULA_NESTING - 1


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        pytest.param("x +" + " " * (limits.FORMULA_CHARACTERS - 4) + "1", 2, id="length"),
        pytest.param("(" * DEEPEST + "x" + ")" * DEEPEST, 1, id="brackets"),
        pytest.param("abs(" * DEEPEST + "x" + ")" * DEEPEST, 1, id="calls"),
        pytest.param("min(2, max(0, " * 49 + "x" + "))" * 49, 1, id="extremes"),
        pytest.param("x" + " - x" * DEEPEST, 1 - DEEPEST, id="chain"),
        pytest.param("x" + " / x" * DEEPEST, 1, id="quotients"),
        pytest.param("x" + "^x" * DEEPEST, 1, id="tower"),
        pytest.param(f"(2 * x)^{limits.EXPONENT}", 2.0**limits.EXPONENT, id="exponent"),
    ],
)
def test_a_formula_on_a_limit_is_evaluated(invent, text, expected):
    assert value_of(invent(formula(text)), x=1) == expected


@pytest.mark.parametrize(
    "text",
    [
        "x +" + " " * (limits.FORMULA_CHARACTERS - 3) + "1",
        "(" * (DEEPEST + 1) + "x" + ")" * (DEEPEST + 1),
        "(" * 1999,
        "-" * 1999 + "x",
        "not " * 400 + "wet",
        "x" + "+x" * 990,
        "x" + "²" * 1990,
        "sum(x" + "+x" * 980 + " for hole in holes)",
        f"x^{limits.EXPONENT + 1}",
        f"x^-{limits.EXPONENT + 1}",
        "9**9**9",
        "9^9^9^9^9",
        "((9^99)^99)^99",
        "exp(exp(exp(9)))",
        "1e99 * 1e99",
    ],
    ids=lambda text: text[:16],
)
def test_a_formula_beyond_a_limit_is_refused(invent, text):
    assert codes_of(invent, formula(text, inputs=INPUTS)) == ["too-large"]


def assert_value_or_refusal(invent, text):
    """The formula must load and run, or be refused with a place, as a value and as a check."""
    checks = {"holds": {"kind": "design", "require": text}}
    for written in (formula(text, inputs=INPUTS), rules(inputs=INPUTS, checks=checks)):
        try:
            record = invent(written).verify(CASE).to_dict()
        except clausewise.ClausewiseError as error:
            assert error.problems and all(problem.place.line for problem in error.problems)
        else:
            value = (record["values"].get("v") or {}).get("value")
            assert not isinstance(value, float) or math.isfinite(value)


ATOMS = [*INPUTS, "0", "1", "-1", "2.5", "1e99", "pi", "2 mm", "-5 °C", "3 K", "4 ‰", '"round"']
ATOMS += ["true", "hole.d", "count(holes)", "given(a)"]
OPERATORS = ["+", "-", "*", "/", "^", "<", ">=", "==", "!=", "and", "or"]
CALLS = ["abs", "sqrt", "ln", "log10", "exp", "floor", "tan", "asin", "defined", "not", "-"]
SIGNS = ["(", ")", "[", "]", ",", "²", "in", "for", "if", "hole", "pairs(", "sum(", "min(", "mm"]
FORMS = [f"({{}} {operator} {{}})" for operator in OPERATORS] + [f"{call}({{}})" for call in CALLS]
FORMS += ["min({}, {})", "{} in [{}]", "sum({} for hole in holes)", "any({} for hole in holes)"]
FORMS += ["max({} for hole, other in pairs(holes) if {})"]


def nested(atoms, forms, leaves):
    def grown(parts):
        return st.builds(str.format, st.sampled_from(forms), parts, parts)

    return grown(st.recursive(st.sampled_from(atoms), grown, max_leaves=leaves))


SOUP = st.lists(st.sampled_from(ATOMS + OPERATORS + CALLS + SIGNS), max_size=9).map(" ".join)


@settings(max_examples=100)
@given(text=st.text(max_size=30) | SOUP | nested(ATOMS, FORMS, 3))
def test_any_text_gives_a_value_or_a_refusal(invent, text):
    assert_value_or_refusal(invent, text)


ARITHMETIC = [f"{{}} {operator} {{}}" for operator in "+-*/"]
ARITHMETIC += ["({})", "-{}", "({})**2", "({})**-1", "abs({})", "min({}, {})", "max({}, {})"]
ARITHMETIC += ["sqrt(abs({}))", "atan({})", "({}) / ({})", "({}) - ({})", "({}) * ({})"]


@given(text=nested(["x", "y", "1", "2", "0.5", "7.25"], ARITHMETIC, 8))
def test_arithmetic_evaluates_as_python_does(invent, text):
    inputs = {"x": 1.37, "y": -4.81}
    try:
        expected = eval(text, {"sqrt": math.sqrt, "atan": math.atan, **inputs})
    except ZeroDivisionError:
        assume(False)
    assert value_of(invent(formula(text)), **inputs) == pytest.approx(expected, 1e-9, 1e-12)
