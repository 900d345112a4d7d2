import math

import pytest

from tests.compiler.rules import formula, rules, value_of
from tests.support import approval_text, codes_of, problems_of

INPUTS = {
    "f": {"unit": "ksi"},
    "h": {"unit": "m"},
    "alpha": {"unit": "rad"},
    "rho": {"unit": "‰"},
    "T": {"unit": "°C"},
    "k": {},
}
CASE = {"f": "25 MPa", "h": "100 mm", "alpha": "30 °", "rho": "2 %", "T": "68 °F", "k": 7.7}


def empirical(text, units, giving=None, unit=None):
    keys = {"with": units, "giving": giving, "unit": unit}
    value = {"formula": text, **{key: own for key, own in keys.items() if own}}
    return rules(inputs=INPUTS, values={"v": value})


@pytest.mark.parametrize(
    ("text", "units", "giving", "unit", "expected"),
    [
        ("k * sqrt(f) * h^1.5", {"f": "N/mm²", "h": "mm"}, "N", "kN", 38.5),
        ("0.3 + 0.7 * alpha / 45", {"alpha": "°"}, None, None, 0.3 + 0.7 * 30 / 45),
        ("alpha * cos(90 - alpha)", {"alpha": "°"}, None, None, 15),
        ("h * sin(30 °)", {"h": "mm"}, None, None, 50),
        ("sin(alpha + 60 °)", {"alpha": "°"}, None, None, 1),
        ("sin(alpha)", {"alpha": "rad"}, None, None, 0.5),
        ("90 - atan(h / 100)", {"h": "mm"}, "°", "rad", math.pi / 4),
        ("100 - 5 * rho", {"rho": "%"}, "%", "‰", 900),
        ("1 - 0.01 * T", {"T": "°C"}, None, None, 0.8),
        ("1.5 * T", {"T": "°C"}, "°C", "°F", 86),
        ("T", {"T": "K"}, None, None, 293.15),
        ("2 if h > 50 else 1", {"h": "mm"}, "kN", "N", 2000),
    ],
)
def test_figures_are_put_in_and_taken_out_in_the_units_stated(
    invent, text, units, giving, unit, expected
):
    result = invent(empirical(text, units, giving, unit)).verify(CASE)
    assert result.values["v"].value == pytest.approx(expected)
    assert "bare_figure" not in [note.name for note in result.warnings]


@pytest.mark.parametrize(
    ("arguments", "code"),
    [
        (("f * h", {"f": "MPa"}), "unstated-unit"),
        (("h * rho", {"h": "mm"}), "unstated-unit"),
        (("h * alpha", {"h": "mm"}), "unstated-unit"),
        (("h * sin(45)", {"h": "mm"}), "unstated-unit"),
        (("sin(alpha) * cos(k)", {"alpha": "°"}), "unstated-unit"),
        (("h + 5 mm", {"h": "mm"}), "unstated-unit"),
        (("h", {"h": "mm"}, None, "kN"), "unstated-unit"),
        (("sin(alpha * pi / 180)", {"alpha": "°"}), "unstated-unit"),
        (("atan(k) * 57.3", {}, "°", "°"), "unstated-unit"),
        (("h", {"h": "kN"}), "dimension-mismatch"),
        (("h", {"h": "mm"}, "N", "mm"), "dimension-mismatch"),
        (("h", {"h": "mm"}, "N"), "dimension-mismatch"),
        (("h", {"h": "mm", "f": "MPa"}), "unknown-name"),
    ],
)
def test_nothing_escapes_the_check_of_units(invent, arguments, code):
    assert codes_of(invent, empirical(*arguments)) == [code]


def test_diff_looks_through_the_units(run, write):
    def moved(text):
        old = formula("(h / 1 mm)^1.5 * 1 N", "kN", INPUTS)
        files = (
            write(name, approval_text(own)) for name, own in (("a.yaml", old), ("b.yaml", text))
        )
        return run("diff", *files).code

    assert moved(empirical("h^1.5", {"h": "mm"}, "N", "kN")) == 0
    assert moved(empirical("h^1.5", {"h": "cm"}, "N", "kN")) == 1


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("100 kN * (1 - rho)", "kN", 98),
        ("1 + rho", None, 1.02),
        ("min(rho, 0.009)", "%", 0.9),
        ("sqrt(f) * sqrt(4 * f)", "MPa", 50),
        ("f^(1 / 3) * f^(2 / 3)", "MPa", 25),
        ("(sqrt(h) + sqrt(h))^2", "mm", 400),
        ("cot(alpha)", None, math.sqrt(3)),
        ("round(k + 0.8)", None, 9),
        ("round(0.285 * 100)", None, 29),
        ("round(k * 1e10) - 7.7e10", None, 0),
        ("round(-k + 0.2)", None, -8),
        ("1 if k > 8 else 2 if k > 7 else 1 / (k - 7.7)", None, 2),
    ],
)
def test_formulas_that_papers_print(invent, text, unit, expected):
    assert value_of(invent(formula(text, unit, INPUTS)), **CASE) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("text", "code", "remedy"),
    [
        ("alpha <= 30", "bare-number", "Write 30 ° for degrees."),
        ("alpha <= 0.05", "bare-number", "counts as radians"),
        ("rho <= 0.05", "bare-number", "Write 0.05 % or 5 %."),
        ("max(rho, 0.5) > 0", "bare-number", "Write 0.5 % or 50 %."),
        ("min(rho, 1) > 0", "bare-number", "Write 1 % or 100 %."),
        ("1 + 0.1 * (rho - 1)", "bare-number", "Write 1 % or 100 %."),
        ("-1 + rho", "bare-number", "Write -1 % or -100 %."),
        ("rho + 0.05 * 100", "bare-number", "divide the other by 1 %"),
        ("h^0.333 * h^(2 / 3) > 1 mm", "fractional-dimension", "'with'"),
        ("2 * h – 1 mm", "formula-syntax", "minus sign"),
        ("round(rho)", "dimension-mismatch", "round(x / 1 %)"),
        ("round(rho / 1 %, 2)", "formula-syntax", "for a step"),
        ("sqrt(h) * h", "fractional-dimension", "'with'"),
        ("sqrt(h) < sqrt(2 * h)", "fractional-dimension", "'with'"),
        ("1 if h > 0 mm", "formula-syntax", "else"),
        ("1 mm if h > 0 mm else 1 kN", "dimension-mismatch", "Check"),
        ("grade == C20/25", "unknown-name", 'quotes: "C20/25"'),
        ("grade == 2", "wrong-kind", 'quotes: "2"'),
        ("thick", "unknown-name", """write '"thick"'"""),
        ("very thick", "formula-syntax", """write '"very thick"'"""),
    ],
)
def test_the_remedy_names_the_real_cause(invent, text, code, remedy):
    inputs = {"alpha": {"unit": "°"}, "rho": {"unit": "%"}, "h": {"unit": "mm"}}
    inputs["grade"] = {"choices": ["C20/25", 2]}
    [problem] = problems_of(invent, formula(text, inputs=inputs))
    assert problem.code == code
    assert remedy in problem.remedy


@pytest.mark.parametrize(
    "text",
    ["h * g(alpha * pi / 180)", "h * g(1 ° * cos(60))", "atan(h) / 90", "1 if atan(h) > 45 else 2"],
)
def test_what_with_does_not_cover_still_draws_the_warning(invent, text):
    functions = {"g": {"parameters": {"angle": "°"}, "formula": "sin(angle)"}}
    inputs = {"h": {"unit": "m"}, "alpha": {"unit": "°"}}
    values = {"v": {"formula": text, "with": {"h": "mm"}}}
    checks = {"some": {"kind": "scope", "require": "defined(v)"}}
    approval = invent(rules(inputs=inputs, functions=functions, values=values, checks=checks))
    result = approval.verify({"h": "1 m", "alpha": "30 °"})
    assert "bare_figure" in [note.name for note in result.warnings]


@pytest.mark.parametrize("unit", ["%", "°"])
def test_with_does_not_scale_an_input_that_a_case_gives_as_a_bare_figure(invent, unit):
    [problem] = problems_of(invent, empirical("1 - k / 90", {"k": unit}))
    assert problem.code == "unstated-unit"
    assert f'unit: "{unit}"' in problem.remedy


def test_a_ratio_that_is_worked_out_may_be_put_in_as_per_cent(invent):
    values = {"rho": {"formula": "x / y"}, "v": {"formula": "10 * rho", "with": {"rho": "%"}}}
    approval = invent(rules(inputs={"x": {}, "y": {}}, values=values))
    assert value_of(approval, x=1, y=50) == pytest.approx(20)
