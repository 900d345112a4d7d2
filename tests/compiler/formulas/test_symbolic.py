"""The traps of sympy."""

import math

import pytest

from tests.compiler.rules import formula, rules, value_of
from tests.support import codes_of


@pytest.mark.parametrize("name", ["E", "I", "S", "N", "Q", "gamma", "beta", "lambda", "nan", "oo"])
def test_built_in_names_are_ordinary_names(invent, name):
    assert value_of(invent(formula(f"{name}^2 + 1", inputs={name: {}})), **{name: 3}) == 10
    assert codes_of(invent, formula(f"{name} + x")) == ["unknown-name"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("2^3", 8),
        ("2**3", 8),
        ("2^3^2", 512),
        ("-x^2", -9),
        ("-x²", -9),
        ("2^-y", 0.25),
        ("x - y - 1", 0),
        ("12 / x / y", 2),
        ("x - (y - 1)", 2),
        ("min(x, x)", 3),
        ("max(min(x, 1), y, -x)", 2),
        ("floor(log10(1000))", 3),
        ("ceil(log10(0.001))", -3),
        ("floor(sqrt(2)^2)", 2),
        ("ceil(sqrt(3)^2)", 3),
        ("floor(log10(500 * y))", 3),
        ("sin(30 °) * y", 1),
        ("π × y − ln(exp(x))", 2 * math.pi - 3),
    ],
)
def test_arithmetic_reads_as_on_paper(invent, text, expected):
    assert value_of(invent(formula(text)), x=3, y=2) == pytest.approx(expected, abs=1e-12)


def test_a_constant_that_is_whole_is_not_rounded_to_its_neighbour(invent):
    wholes = range(2, 16)
    texts = [f"floor(sqrt({n})^2) + ceil(exp(ln({n}))) + floor(log10(10^{n}))" for n in wholes]
    assert value_of(invent(formula(" + ".join(texts)))) == 3 * sum(wholes)


def test_the_formula_is_shown_as_written(invent):
    text = "y * x / x + 2 * 3 - y + (x)"
    result = invent(formula(text)).verify({"x": 1, "y": 2})
    assert result.to_dict()["values"]["v"]["formula"] == text


@pytest.mark.parametrize(
    "text",
    [
        "x / x",
        "0 * (1 / x)",
        "1 / x - 1 / x",
        "1 / (1 / x)",
        "(1 / x)^0",
        "1^(1 / x)",
        "sqrt(x - 1)^2",
        "exp(ln(x))",
        "min(1 / x, 14)",
        "min(14, sqrt(x - 1))",
        "max(1 / x, 14)",
        "min(sqrt(-1 - x^2), 14)",
        "max(ln(0 * x), 14)",
    ],
)
def test_an_undefined_part_is_never_cancelled_or_dropped(invent, text):
    checks = {"holds": {"kind": "design", "require": "v <= 100"}}
    approval = invent(rules(inputs={"x": {}}, values={"v": {"formula": text}}, checks=checks))
    assert value_of(approval, x=0) is None
    assert approval.verify({"x": 0}).verdict != "pass"


def test_folded_figures_are_not_rounded(invent):
    checks = {"holds": {"kind": "design", "require": "x / 1.5 <= 10"}}
    values = {"v": {"formula": "x / 1.5"}, "w": {"formula": "2 / 3 * x"}}
    approval = invent(rules(inputs={"x": {}}, values=values, checks=checks))
    assert (value_of(approval, x=15), value_of(approval, "w", x=1)) == (10, 2 / 3)
    assert [approval.verify({"x": x}).verdict for x in (15, 15.000001)] == ["pass", "fail"]


def test_an_undefined_condition_does_not_fall_into_the_last_case(invent):
    cases = [{"when": "sqrt(x) > 2", "then": "1 / (x - 1)"}, {"otherwise": "7"}]
    approval = invent(rules(inputs={"x": {}}, values={"v": {"cases": cases}}))
    assert [value_of(approval, x=x) for x in (-1, 1, 5)] == [None, 7, 0.25]


@pytest.mark.parametrize(
    "text",
    [
        "__import__('pathlib').Path({path!r}).touch()",
        "open({path!r}, 'w')",
        "eval(\"open({path!r}, 'w')\")",
        "x.__class__",
        "(lambda: open({path!r}, 'w'))()",
        "[open({path!r}, 'w') for z in [1]]",
        "1 [open({path!r}, 'w')]",
        "x\nopen({path!r}, 'w')",
    ],
)
def test_python_in_a_formula_is_refused_and_never_runs(invent, tmp_path, text):
    marker = tmp_path / "marker"
    codes = codes_of(invent, formula(text.format(path=marker.as_posix())))
    assert set(codes) <= {"formula-syntax", "unknown-function", "unknown-unit"}
    assert not marker.exists()


def test_python_in_a_quoted_word_stays_text(invent, tmp_path):
    marker = tmp_path / "marker"
    word = f"'+str(open('{marker.as_posix()}','w'))+'"
    assert value_of(invent(formula(f'"{word}"'))) == word
    assert not marker.exists()
