import pytest

from tests.compiler.rules import rules
from tests.support import approval_text

INPUTS = {
    "alpha": {"unit": "°"},
    "rho": {"unit": "%"},
    "turn": {"unit": "‰"},
    "r": {"unit": "mm"},
    "f": {"unit": "Hz"},
    "omega": {"unit": "rad/s"},
    "bolts": {"fields": {"at": {"description": "Angle", "unit": "°"}}, "default": []},
}


def with_value(formula, unit, **more):
    value = {"formula": formula, **({"unit": unit} if unit else {}), **more}
    return rules(inputs=INPUTS, constants={"upright": {"value": 90}}, values={"v": value})


def warned(approval, **inputs):
    return [note.text for note in approval.verify(inputs).warnings if note.name == "bare_figure"]


@pytest.mark.parametrize(
    ("formula", "unit"),
    [
        ("10 kN - 5 kN * alpha / 90", "kN"),
        ("5 kN * (abs(alpha) - 30 °) / 60", "kN"),
        ("5 kN * alpha / upright", "kN"),
        ("5 kN * 90 / alpha", "kN"),
        ("0.01 * alpha * r", "mm"),
        ("sum(b.at / 90 * r for b in bolts)", "mm"),
        ("sin(alpha * pi / 180)", ""),
        ("cos(60)", ""),
        ("10 kN - 0.05 kN * alpha", "kN"),
        ("5 kN * atan(r / 1 m) / 45", "kN"),
        ("5 kN * alpha * rho / 90", "kN"),
        ("tan(upright / 1) + cos(upright)", ""),
        ("atan(r / 1 m) <= 30", ""),
        ("5.39 * rho * 1e-5", ""),
        ("r * rho / 100", "mm"),
        ("rho / 100", "%"),
        ("r * turn / 1000", "mm"),
        ("omega <= 5 Hz", ""),
        ("f", "rad/s"),
    ],
)
def test_lint_and_the_result_warn(invent, write, run, formula, unit):
    assert warned(invent(with_value(formula, unit)))
    done = run("lint", write("file.yaml", approval_text(with_value(formula, unit))))
    assert (done.code, "warning [bare-figure]" in done.out) == (0, True)


@pytest.mark.parametrize(
    ("formula", "unit"),
    [
        ("10 kN - 5 kN * alpha / 90 °", "kN"),
        ("5 kN * (alpha / 1 °) / 90", "kN"),
        ("r * (alpha / 1 rad) / 50", "mm"),
        ("r^2 * alpha / 2", "mm²"),
        ("r * alpha * 180 / pi", "mm"),
        ("alpha / 12", "°"),
        ("alpha / 12 <= 5 °", ""),
        ("sin(alpha / 20) + cos(60 °) + cos(2 * pi / 3) + cos(3.1416) + tan(0.5)", ""),
        ("(100 * rho * 30)^(1/3)", ""),
        ("0.85 * rho * r", "mm"),
        ("5.39 * (rho / 1 %) * 1e-5", ""),
        ("r * turn / 50", "mm"),
        ("2 * pi * f", "rad/s"),
        ("omega / (2 * pi) <= f", ""),
    ],
)
def test_a_formula_that_is_right_draws_no_warning(invent, formula, unit):
    assert not warned(invent(with_value(formula, unit)))


def test_the_result_warns_only_where_the_rule_takes_part(invent):
    approval = invent(with_value("r * alpha / 90", "mm", when="r > 1 mm"))
    assert not warned(approval, r="1 mm")
    (text,) = warned(approval, r="2 mm")
    assert "'r * alpha / 90' of v" in text
    many = approval.verify_many({"r": ["1 mm", "2 mm"]})
    assert many.warned["bare_figure"].tolist() == [False, True]


def test_hertz_in_a_table_or_a_point_loads_with_a_warning(invent):
    table = {"keys": ["r"], "columns": {"r": "mm", "w": "rad/s"}, "rows": [[1, "5 Hz"]]}
    points = {"over": "r", "points": [["0 mm", "5 Hz"], ["2 mm", "6 rad/s"]]}
    for value, tables in (({"lookup": "t.w"}, {"t": table}), ({"interpolate": points}, {})):
        sections = {"tables": tables} if tables else {}
        text = rules(inputs=INPUTS, values={"v": {"unit": "rad/s", **value}}, **sections)
        assert "Hz" in warned(invent(text), r="1 mm")[0]
