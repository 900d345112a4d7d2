"""Calenberg bi-Trapeze against an independent calculation. The approval prints no example."""

import random
from collections import Counter

import pytest

import clausewise
from tests.approvals.allowance import IN_TURN, compare_sharing, rotations, warned
from tests.approvals.z_16_32_455_reference import calculate
from tests.support import problems_of

APPROVAL = clausewise.load("Z-16.32-455", date="2021-06-01")
SEAT = {"a": 150, "b": 200, "t": 15, "strain_limit": 55, "F_d": 140, "rotation_across_a": 6}
UNITS = {"a": "mm", "b": "mm", "t": "mm", "strain_limit": "%", "F_d": "kN"}


def verify(case, readings=None):
    return APPROVAL.verify(
        {
            name: f"{value} {UNITS.get(name, '‰')}" if isinstance(value, int | float) else value
            for name, value in case.items()
        },
        readings=readings,
    )


def failed(result):
    return {name for name, check in result.checks.items() if check.status == "fail"}


def test_results_match_the_independent_calculation():
    chance, seen = random.Random(455), Counter()
    for _ in range(400):
        a = chance.randint(40, 320)
        b = round(a * chance.uniform(0.95, 3))
        case = {
            "shape": chance.choice(["rectangular", "strip"]),
            "a": a,
            "b": b,
            "t": chance.choice([10, 15, 20] * 4 + [12]),
            "strain_limit": chance.choice([40, 55, 55]),
            "F_d": round(a * b * chance.uniform(0, chance.choice([0.0003, 0.015])), 2),
            "rotation_across_a": chance.randint(-20, 20),
            "rotation_across_b": chance.choice([0, chance.randint(-10, 10)]),
            "contact": chance.choice(["precast_concrete", "in_situ_concrete", "steel", "other"]),
        }
        if chance.random() < 0.2:
            case["rotation_allowance"] = chance.randint(0, 20)
        verdict, expected, failures = calculate(case)
        result = verify(case)
        seen[verdict] += 1
        assert result.verdict == verdict, case
        if verdict != "out_of_scope":
            found = {name: result.values[name].value for name in expected}
            assert found == pytest.approx(expected), case
            assert failed(result) == failures, case
    assert min(seen[verdict] for verdict in ("pass", "fail", "out_of_scope")) >= 20


@pytest.mark.parametrize(
    ("strain", "side", "resistance"),
    [
        (40, 100, 0.165),
        (40, 400, 0.165),
        (55, 100, 1.095 * 2.5**1.543),
        (55, 240, 1.095 * 6**1.543),
        (55, 241, 17.4),
    ],
)
def test_table_1(strain, side, resistance):
    result = verify(SEAT | {"a": side, "b": side, "t": 10, "strain_limit": strain})
    assert result.values["R_d"].value == pytest.approx(resistance)


@pytest.mark.parametrize(
    ("check", "change"),
    [
        ("pressure", {"F_d": 167}),  # 5.532 N/mm² on 30 000 mm² is 166.0 kN
        ("rotation_a", {"rotation_across_a": 19.2}),  # 33.37 against 33.33 ‰
        ("rotation_b", {"rotation_across_a": 0, "rotation_across_b": 11}),  # 25.17 against 25 ‰
        (  # 32.11 and 24.09 ‰ give 40.14 ‰
            "rotation_resultant",
            {"rotation_across_a": 24, "rotation_across_b": 18, "rotation_allowance": 14.2},
        ),
    ],
)
def test_each_design_check_can_fail_alone(check, change):
    result = verify(SEAT | change)
    assert (result.verdict, failed(result)) == ("fail", {check})


def test_a_hole_is_out_of_scope():
    result = verify(SEAT | {"holes": [{"d": "10 mm", "x": "75 mm", "y": "100 mm"}]})
    assert (result.verdict, failed(result)) == ("out_of_scope", {"no_holes"})


def test_the_strain_limit_is_never_assumed():
    case = {name: value for name, value in SEAT.items() if name != "strain_limit"}
    assert verify(case).verdict == "incomplete"


def test_a_strain_limit_outside_table_1_is_refused():
    assert len(problems_of(verify, SEAT | {"strain_limit": 51})) == 1


def test_a_trace_of_rotation_passes_with_a_warning_and_fails_under_the_whole_allowance():
    # The allowance is 10 + 625/300 ‰, against a limit of 3000/300 ‰.
    still = SEAT | {"a": 300, "b": 300, "t": 10, "F_d": 1500, "rotation_across_a": 0}
    trace = still | {"rotation_across_a": 0.01, "rotation_across_b": 0.01}
    at_rest, shared, whole = verify(still), verify(trace), verify(trace, IN_TURN)
    assert (at_rest.verdict, at_rest.utilisation) == ("fail", pytest.approx(1.20833, abs=1e-5))
    assert (shared.verdict, warned(shared)) == ("pass", {"passes_by_sharing"})
    assert (whole.verdict, whole.utilisation) == ("fail", pytest.approx(1.20933, abs=1e-5))
    (reading,) = (r for r in shared.to_dict()["readings"] if r["name"] == "allowance_shared")
    assert [other["changes_verdict"] for other in reading["alternatives"]] == [True]


def test_the_whole_allowance_and_its_warnings_match_the_independent_calculation():
    chance = random.Random(455)
    sizes = [
        {"a": a, "b": a + chance.randint(0, 250), "t": chance.choice([10, 15, 20])}
        for a in (chance.randint(100, 300) for _ in range(300))
    ]
    compare_sharing(
        [SEAT | {"F_d": 40} | size | rotations(chance) for size in sizes],
        verify,
        lambda case, share: calculate(case, share)[0],
    )
