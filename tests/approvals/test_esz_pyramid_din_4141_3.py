"""The pyramid bearing by permissible stress, against its sheet and an independent calculation."""

import random
from collections import Counter

import pytest

import clausewise

APPROVAL = clausewise.load("ESZ-pyramid-DIN-4141-3", date="2026-03-02")
PRINTED = {
    "a": "100 mm",
    "b": "200 mm",
    "G_k": "100 kN",
    "Q_k": "50 kN",
    "rotation_across_a": "0 ‰",
    "rotation_across_b": "2.2 ‰",
}


def calculate(a, b, load, across_a, across_b, always=False):
    """The verdict and the values, in mm, kN and ‰."""
    S = a * b / (14 * (a + b))
    pressure, permitted = 1000 * load / (a * b), min(2 * S, 10)
    values = {"S": S, "sigma_m": pressure, "sigma_perm": permitted}
    holds = pressure <= permitted
    for side, c, rotation in [("a", a, across_a), ("b", b, across_b)]:
        limit = 1000 * (2.5 / c + 210 / c**2 - 1900 / c**3 * permitted)
        total = abs(rotation) + 625 / c + 10 if side == "a" or rotation or always else 0
        values |= {f"total_rotation_across_{side}": total, f"max_rotation_across_{side}": limit}
        holds = holds and total <= limit
    return "pass" if holds else "fail", values


def warned(result):
    return [warning.name for warning in result.warnings]


def test_the_printed_example():
    result = APPROVAL.verify(PRINTED)
    assert (result.verdict, result.governing) == ("pass", "rotation_b")
    for name, (figure, tolerance) in {
        "S": (4.76, 0.005),
        "sigma_m": (7.5, 1e-9),
        "sigma_perm": (9.52, 0.005),
        "total_rotation_across_b": (15.325, 1e-9),
        "max_rotation_across_b": (15.48, 0.01),  # cut off from 15.488
    }.items():
        assert result.values[name].value == pytest.approx(figure, abs=tolerance), name
    assert "other_method" in warned(result)


@pytest.mark.parametrize("option", ["when_rotating", "always"])
def test_results_match_the_independent_calculation(option):
    chance, seen = random.Random(4141), Counter()
    for _ in range(200):
        a = chance.randint(15, 270)
        b = a + chance.randint(0, 200)
        load = round(a * b * chance.uniform(0.001, 0.011), 2)
        across_a, across_b = chance.randint(-6, 6), chance.choice([0, 0, 1, -3])
        verdict, expected = calculate(a, b, load, across_a, across_b, option == "always")
        case = {"a": f"{a} mm", "b": f"{b} mm", "F_k": f"{load} kN"}
        case |= {"rotation_across_a": f"{across_a} ‰", "rotation_across_b": f"{across_b} ‰"}
        result = APPROVAL.verify(case, readings={"side_b_verified": option})
        assert result.verdict == verdict, case
        found = {name: result.values[name].value for name in expected}
        assert found == pytest.approx(expected), case
        unverified = expected["total_rotation_across_b"] == 0
        too_great = 625 / b + 10 > expected["max_rotation_across_b"]
        assert ("side_b_unverified" in warned(result)) == (unverified and too_great), case
        seen[verdict] += 1
    assert min(seen["pass"], seen["fail"]) >= 20


@pytest.mark.parametrize(
    ("change", "verdict", "check"),
    [
        ({"Q_k": "91 kN"}, "fail", "pressure"),
        ({"rotation_across_a": "11.7 ‰"}, "fail", "rotation_a"),
        ({"rotation_across_b": "2.4 ‰"}, "fail", "rotation_b"),
        ({"a": "201 mm", "b": "200 mm"}, "out_of_scope", "side_order"),
        ({"t": "15 mm"}, "out_of_scope", "thickness"),
        ({"F_k": "-1 kN"}, "out_of_scope", "no_uplift"),
        ({"G_k": "-1 kN"}, "out_of_scope", "permanent_unfavourable"),
        ({"Q_k": "-1 kN"}, "out_of_scope", "variable_unfavourable"),
    ],
)
def test_each_check_can_fail_alone(change, verdict, check):
    result = APPROVAL.verify(PRINTED | change)
    assert result.verdict == verdict
    assert [name for name, entry in result.checks.items() if entry.status == "fail"] == [check]


@pytest.mark.parametrize(
    ("left_out", "missing"), [(["G_k"], "G_k"), (["Q_k"], "Q_k"), (["G_k", "Q_k"], "F_k")]
)
def test_a_missing_load_is_asked_for(left_out, missing):
    result = APPROVAL.verify({name: PRINTED[name] for name in PRINTED if name not in left_out})
    assert (result.verdict, result.missing) == ("incomplete", [missing])


def test_a_side_at_rest_that_its_imperfection_would_fail_passes_with_a_warning():
    case = {"a": "150 mm", "b": "400 mm", "F_k": "500 kN", "rotation_across_a": "2 ‰"}
    at_rest = APPROVAL.verify(case)
    assert (at_rest.verdict, at_rest.utilisation) == ("pass", pytest.approx(500 / 600))
    assert "side_b_unverified" in warned(at_rest)
    for result in [
        APPROVAL.verify(case | {"rotation_across_b": "0.001 ‰"}),
        APPROVAL.verify(case, readings={"side_b_verified": "always"}),
    ]:
        assert result.verdict == "fail"
        assert result.utilisation == pytest.approx(11.5625 / 7.2656, abs=1e-3)
