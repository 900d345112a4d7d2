"""Expressions give what `verify` gives, and nan where it gives nothing."""

import random
from pathlib import Path

import numpy as np
import pytest
import sympy

import clausewise
from clausewise.authoring.examples import run_examples
from clausewise.authoring.subjects import open_subjects
from clausewise.compiler.formulas.parser import FUNCTIONS
from clausewise.problems import Problems
from tests.support import ROOT, approval_text
from tests.symbolic.agreement import assert_agrees, expected_of, plain

CONSTRUCTS = (Path(__file__).parent / "constructs.yaml").read_text(encoding="utf-8")
HOLES = [{"size": "10 mm"}, {"size": "25 mm", "form": "slot"}, {"size": "3 cm"}]
LEFT_OUT = dict.fromkeys(["depth", "edge", "late", "follower"])
UNITS = {"d": "cm", "T": "°F", "angle": "°"}
# Halves are exact in floats, so points fall on the edges of ranges and tables.
HALVES = [half / 2 for half in range(-4, 8)]


def scattered(count, seed):
    draw = random.Random(seed)

    def number():
        return draw.choice(HALVES) if draw.random() < 0.7 else round(draw.uniform(-2, 4), 3)

    return [
        {
            "x": number(),
            "y": number(),
            "d": draw.choice([0.5, 1, 1.5, 2, 2.5, 4, 5]),
            "T": draw.randrange(0, 120),
            "angle": draw.choice([-30, 20, 45, 100]),
            "n": draw.randrange(1, 5),
        }
        for _ in range(count)
    ]


@pytest.mark.parametrize(
    "stated",
    [
        LEFT_OUT,
        LEFT_OUT | {"wall": "brick", "wet": True, "holes": HOLES, "edge": "20 mm", "gamma": 2},
    ],
)
def test_every_construct(invent, stated):
    approval, points = invent(CONSTRUCTS), scattered(200, seed=1)
    results = [approval.verify(stated | point, UNITS) for point in points]
    for name in approval._evaluator.program.values:
        expression = assert_agrees(approval, name, stated, points, results)
        assert sympy.latex(expression)


def test_the_invented_file_has_every_function_of_the_language():
    assert [name for name in FUNCTIONS if f"{name}(" not in CONSTRUCTS] == []


def test_derivatives_are_the_engines_slopes_and_nan_where_there_is_no_value(invent):
    approval, draw, step = invent(CONSTRUCTS), random.Random(2), 1e-6
    stated = LEFT_OUT | {"holes": HOLES, "d": "2 cm", "T": "50 °F", "angle": "20 °", "n": 1}
    x, y = sympy.symbols("x y", real=True)
    xs, ys = (np.array([draw.uniform(-2, 4) for _ in range(100)]) for _ in "xy")
    low, high = (approval.verify_many(stated | {"x": xs + own, "y": ys}) for own in (-step, step))
    for name, rule in approval._evaluator.program.values.items():
        expression = approval.expression(name, stated)
        if rule.type == "number" and expression.has(x):
            with np.errstate(all="ignore"):
                slopes = sympy.lambdify([x, y], expression.diff(x), "numpy")(xs, ys)
            expected = (high.values[name] - low.values[name]) / (2 * step)
            np.testing.assert_allclose(slopes, expected, rtol=1e-4, atol=1e-6, err_msg=name)


def random_number(draw, depth):
    if not depth:
        return draw.choice(["x", "y", "x", "y", "(x - 1)", "(y + x)"])
    form = draw.choice([
        "({} + {})", "({} - {})", "({} * {})", "({} / {})", "min({}, {})", "max({}, {}, 1)",
        "sqrt({})", "abs({})", "(0 * {})", "({})^2", "round({})", "({} if ? else {})",
        "({} if ? else 2)",
    ])  # fmt: skip
    parts = (random_number(draw, draw.randrange(depth)) for _ in range(2))
    return form.format(*parts).replace("?", random_condition(draw, depth - 1))


def random_condition(draw, depth):
    if depth and draw.random() < 0.5:
        form = draw.choice(["({} and {})", "({} or {})", "(not {})"])
        return form.format(*(random_condition(draw, depth - 1) for _ in range(2)))
    sign = draw.choice(["<", "<=", ">", ">="])
    # No figure that the points could come to, or rounding would decide.
    return f"{random_number(draw, depth)} {sign} {draw.choice(['0.731', '-0.417', '2.093'])}"


@pytest.mark.parametrize("seed", range(2))
def test_random_formulas(invent, seed):
    draw = random.Random(seed)
    formulas = [random_number(draw, 4) for _ in range(20)]
    formulas += [random_condition(draw, 3) for _ in range(10)]
    values = "".join(
        f'  v{index}: {{description: V, formula: "{formula}", clause: 1}}\n'
        for index, formula in enumerate(formulas)
    )
    approval = invent(
        "inputs:\n  x: {description: X, clause: 1}\n  y: {description: Y, clause: 1}\n"
        f"values:\n{values}"
        "checks:\n  only: {description: C, kind: scope, require: x < 100, clause: 1}\n"
    )
    points = [{"x": x, "y": y} for x in (0, 1, -1, 2, -0.5, 4) for y in (0, 1, -1, 2, -0.5, 4)]
    draw.shuffle(points)
    results = [approval.verify(point) for point in points]
    for index in range(len(formulas)):
        assert_agrees(approval, f"v{index}", {}, points, results)


def test_a_bound_input_keeps_the_bounds_and_the_condition_of_its_method(write, tmp_path):
    method = """
        inputs:
          k: {description: K, above: 0, at_most: 4, must_bind: true, clause: 1}
          m: {description: M, type: integer, clause: 1}
          side: {description: S, choices: [left, right], clause: 1}
        values:
          r: {description: R, formula: 'k * m if side == "left" and given(k) else 0', clause: 1}
        checks:
          only: {description: C, kind: scope, require: r < 100, clause: 1}
    """
    product = """
        uses:
          front: {document: M-1, when: y < 3, bind: {k: 2 * x, m: y, side: left}, clause: 1}
        inputs:
          x: {description: X, clause: 1}
          y: {description: Y, clause: 1}
        checks:
          only: {description: C, kind: scope, require: x < 100, clause: 1}
    """
    write("M-1/first.yaml", approval_text(method, id="M-1"))
    write("T-1/first.yaml", approval_text(product))
    approval = clausewise.load("T-1", library=[tmp_path])
    points = [{"x": x, "y": y} for x in HALVES for y in HALVES]
    results = [approval.verify(point) for point in points]
    for name in ("front.k", "front.m", "front.side", "front.r"):
        assert_agrees(approval, name, {}, points, results)


def shipped_cases(path):
    """The first example of each shape, with its numbers apart, and what the engine makes of it."""
    [subject] = open_subjects([path], None, Problems())
    shapes = {}
    for outcome in (run.outcome for run in run_examples(subject) if run.outcome):
        rules = outcome.program.inputs
        stated, point = dict.fromkeys(rules), {}
        for name, value in outcome.case.inputs.items():
            if rules[name].is_number:
                stated[name] = sympy.Symbol(name, real=True)
                point[stated[name]] = sympy.Rational(repr(rules[name].unit.typed(value)))
            elif rules[name].kind == "list":
                stated[name] = [typed_record(rules[name], record) for record in value]
            else:
                stated[name] = value
        shapes.setdefault(repr((stated, outcome.case.readings)), (stated, point, outcome))
    return clausewise.Approval(subject.evaluator()), list(shapes.values())


def typed_record(rule, record):
    return {
        own.name: own.choices[int(cell)]
        if own.choices
        else f"{own.unit.typed(cell)} {own.unit.text}"
        for own, cell in zip(rule.fields, record, strict=True)
    }


@pytest.mark.parametrize(
    "path", sorted((ROOT / "approvals").glob("*/*.yaml")), ids=lambda path: path.parent.name
)
def test_the_examples_of_the_shipped_files(path):
    approval, cases = shipped_cases(path)
    for stated, point, outcome in [cases[0], random.Random(3).choice(cases)]:
        for name in outcome.values:
            expression = approval.expression(name, stated, readings=outcome.case.readings)
            with np.errstate(all="ignore"):
                function = sympy.lambdify(list(point), expression, "numpy", docstring_limit=0)
                found = function(*map(np.float64, point.values()))
            assert plain(np.asarray(found).item()) == expected_of(outcome, name), name
