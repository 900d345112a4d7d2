"""Expressions and derivatives that were derived on paper, and what is refused."""

import math
import pickle
import subprocess
import sys

import pytest
import sympy
from sympy import Rational, Symbol, nan

import clausewise
from clausewise.symbolic.atoms import Min, Piecewise
from tests.support import codes_of, problems_of

a, b, t, x, T, F_d, G_k, Q_k = sympy.symbols("a b t x T F_d G_k Q_k", real=True)
RULES = """
inputs:
  x: {description: A number, clause: 1}
  a: {description: A length, unit: m, clause: 1}
  T: {description: A temperature, unit: °C, optional: true, clause: 1}
  side: {description: A choice, choices: [left, right], clause: 1}
  wet: {description: Yes or no, type: yes_no, default: no, clause: 1}
partial_factors:
  gamma: {description: G, value: 1.35, overridable: true, at_least: 1, clause: 1}
readings:
  choice: {printed: P, why: W, options: {one: One, two: Two}, default: one, clause: 1}
tables:
  k:
    description: K
    across: {x: number}
    between: {x: linear}
    grid: [[1, 2, 4], [factor, number, 10, 20, 30]]
    clause: 1
checks:
  only: {description: C, kind: scope, require: x < 100, clause: 1}
values:
"""


@pytest.fixture
def one(invent):
    """An approval whose value `v` has these keys."""
    return lambda keys: invent(f"{RULES}  v: {{description: V, clause: 1, {keys}}}\n")


@pytest.fixture(scope="module")
def bearing():
    return clausewise.load("Z-16.32-482", date="2026-03-02")


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ("unit: mm², formula: pi * a^2 / 4", 250_000 * sympy.pi * a**2),
        ("formula: x / 3 + 0.1 + sin(30 °)", x / 3 + Rational(3, 5)),
        ("unit: °F, formula: T", Rational(9, 5) * T + 32),
        ("unit: K, formula: T - 68 °F", T - 20),
        ("unit: °C, formula: 'min(T, 40 °C)'", Min(T, 40)),
        ("formula: 2 * x if wet else x / gamma", Rational(20, 27) * x),
        ("formula: x / x", Piecewise((1, sympy.Ne(x, 0)), (nan, True))),
        ("formula: 0 * sqrt(x)", Piecewise((0, x >= 0), (nan, True))),
        ("formula: a > 500 mm", a > Rational(1, 2)),
        ("formula: 1 if given(T) else 2", 1),
        ("formula: 1 if side == 'left' and wet else 2", 2),
    ],
)
def test_expressions(one, keys, expected):
    assert one(keys).expression("v") == expected


def test_the_shape_factor_and_its_derivative(bearing):
    shape_factor, where = bearing.expression("S").args[0]
    assert shape_factor == a * b / (2 * t * (a + b))
    assert where == (a > 0) & (b > 0) & (t > 0)
    assert sympy.simplify(shape_factor.diff(a) - b**2 / (2 * t * (a + b) ** 2)) == 0


def test_a_table_has_a_slope_on_its_printed_figures_and_none_beyond(one):
    slope = one("lookup: k.factor").expression("v").diff(x)
    assert [slope.subs(x, at) for at in (0, 1, 1.5, 2, 4, 5)] == [nan, 10, 10, 5, 5, nan]


def test_the_derivative_of_nested_extremes_has_no_steps_for_lambdify_to_simplify(one):
    expression = one("formula: 'min(max(x^2, abs(x)), 9)'").expression("v")
    assert pickle.loads(pickle.dumps(expression)) == expression
    assert not expression.diff(x).has(sympy.Heaviside)
    assert [expression.diff(x).subs(x, at) for at in (-0.5, 2, 4)] == [-1, 4, 0]
    assert expression.diff(x, 2).subs(x, 2) == 2


def test_it_can_be_exported(one):
    expression = one("formula: floor(k.factor)").expression("v")
    assert math.isnan(sympy.lambdify(x, expression, "math")(5))
    assert "floor(10*x)" in sympy.ccode(expression) and "NAN" in sympy.ccode(expression)
    assert pickle.loads(pickle.dumps(expression)) == expression


def test_figures_expressions_and_none_are_put_in(one):
    approval, s = one("unit: mm, formula: gamma * a * x"), Symbol("s")
    assert approval.expression("v", {"a": "10.2 cm", "gamma": 2}) == 204 * x
    assert approval.expression("v", {"a": 0.1 * s, "x": 1}) == 135 * s
    assert approval.expression("v", {"gamma": s}) == Piecewise(
        (1000 * s * a * x, s >= 1), (nan, True)
    )
    assert approval.expression("v", {"gamma": None, "x": 1}) == 1350 * a
    assert approval.expression("v", {"x": None}) is nan


def test_a_result_can_be_put_in_again_and_keeps_its_gaps(one):
    inner = one("lookup: k.factor").expression("v")
    outer = one("formula: 'min(0 * x + x, 25)'").expression("v", {"x": inner})
    assert [outer.subs(x, at) for at in (0, 1, 4, 5)] == [nan, 10, 25, nan]


def test_a_field_can_be_a_symbol(bearing):
    d = Symbol("d", positive=True)
    holes = [{"d": d, "x": "50 mm", "y": "50 mm"}]
    area = bearing.expression("A_net", {"holes": holes})
    assert area.subs({a: 100, b: 200, d: 20}) == 20_000 - 100 * sympy.pi


def test_readings_are_chosen(one):
    approval = one("formula: x if choice == 'one' else 2 * x")
    assert approval.expression("v") == x
    assert approval.expression("v", {"x": a}, readings={"choice": "two"}) == 2 * a


def test_a_default_is_worked_out_only_for_an_input_that_is_left_out(bearing):
    assert bearing.expression("E_d").free_symbols == {F_d, a, b}
    load = bearing.expression("F_d", {"F_d": None})
    assert load.subs({G_k: 100, Q_k: 10}) == 150
    [problem] = problems_of(bearing.expression, "E_d", {"G_k": "100 kN"})
    assert (problem.code, problem.place.path) == ("conflicting-keys", "inputs.G_k")


def test_a_figure_that_verify_refuses_gives_nan(bearing):
    assert bearing.expression("A_gross").subs({a: -100, b: -100}) is nan


def test_stated_figures_are_compared_with_the_tolerance(one):
    assert one("formula: x >= 30").expression("v", {"x": 29.99999999}) is sympy.true


def test_a_word_is_never_printed_as_code(one):
    word = one("formula: \"'print(1)' if x > 0 else 'b'\"").expression("v")
    assert pickle.loads(pickle.dumps(word)).subs(x, 1).name == "print(1)"
    for module in ("math", "numpy", "mpmath", "sympy"):
        assert sympy.lambdify(x, word, module)(1) == "print(1)"


@pytest.mark.parametrize(
    ("name", "inputs", "code"),
    [
        ("w", {}, "unknown-name"),
        ("only", {}, "unknown-name"),
        (["v"], {}, "unknown-name"),
        ("v", {"z": 1}, "unknown-name"),
        ("v", [], "wrong-type"),
        ("v", {"side": "up"}, "unknown-choice"),
        ("v", {"a": 5}, "missing-unit"),
        ("v", {"x": "a + 1"}, "bad-number"),
        ("v", {"x": sympy.I}, "bad-number"),
        ("v", {"x": a > 1}, "bad-number"),
        ("v", {"gamma": Rational(1, 2)}, "out-of-range"),
        ("v", {"side": "left", "x": Symbol("a")}, "conflicting-keys"),
        ("v", {"side": "right"}, "bad-value"),
    ],
)
def test_refusals(one, name, inputs, code):
    approval = one("when: side == 'left', unit: m, formula: a * x")
    assert codes_of(approval.expression, name, inputs) == [code]


def test_a_choice_that_is_needed_is_named(one):
    [problem] = problems_of(one("formula: 1 if side == 'left' else 2").expression, "v")
    assert (problem.code, problem.place.path) == ("missing-key", "inputs.side")
    assert "left or right" in problem.remedy


@pytest.mark.parametrize(("step", "count"), [("sin({0}) + cos({0})", 40), ("{0} + 1", 400)])
def test_a_value_that_grows_without_end_is_refused(invent, step, count):
    lines = ["  v0: {description: V, formula: x, clause: 1}"] + [
        f"  v{own + 1}: {{description: V, formula: {step.format(f'v{own}')}, clause: 1}}"
        for own in range(count)
    ]
    assert codes_of(invent(RULES + "\n".join(lines)).expression, f"v{count}") == ["too-large"]


@pytest.mark.parametrize("formula", ["x^0.123456789", "((x^99)^99)^99", "x^(x^9)", "(-x)^(x + 89)"])
def test_powers_of_stated_figures_stay_short(one, formula):
    assert len(str(one(f"formula: {formula}").expression("v", {"x": 12}))) < 40


def test_importing_the_library_does_not_import_sympy():
    code = "import sys, clausewise; clausewise.Approval; assert 'sympy' not in sys.modules"
    subprocess.run([sys.executable, "-c", code], check=True)
