"""The ESZ pyramid approval: its editions, Table 1, and an independent calculation."""

import hashlib
import json
import random
from collections import Counter
from itertools import combinations
from math import dist, hypot, pi

import pytest

import clausewise
from tests.approvals.allowance import compare_sharing, rotations, warned
from tests.approvals.z_16_32_482_reference import typed
from tests.support import ROOT

APPROVAL = clausewise.load("Z-16.32-195", date="2026-03-02")
PAD = {"a": 100, "b": 200, "strain_limit": "40 %", "F_d": 150, "rotation_across_a": 5}
SMALLEST = PAD | {"a": 50, "b": 100, "F_d": 10}


def table_1(S, strain_limit):
    if strain_limit == "40 %":
        return 1.30 * S**1.65 if round(S, 11) <= 5.56 else 22.04
    return 2.51 * S**1.55 if round(S, 11) <= 5.14 else 31.79


def calculate(case, share=None):
    """The verdict and the values, in mm, kN and ‰. A hole is (d, x, y).

    `share` is the part of the allowance that goes across b, if not the proportional one.
    """
    a, b, t, holes = case["a"], case["b"], 10.8, case["holes"]
    net = a * b - sum(pi * d * d / 4 for d, _, _ in holes)
    S = net / (t * (2 * (a + b) + sum(pi * d for d, _, _ in holes)))
    pressure, resistance = 1000 * case["F_d"] / net, table_1(S, case["strain_limit"])
    allowance = 10 + (312.5 if case["contact"] in ("steel", "in_situ_concrete") else 625) / a
    across_a, across_b = abs(case["rotation_across_a"]), abs(case["rotation_across_b"])
    if share is None:
        share = across_b / (across_a + across_b) if across_b else 0
    across_a, across_b = across_a + allowance * (1 - share), across_b + allowance * share
    limit_a, limit_b = min(2500 / a, 40), min(2500 / b, 40)
    in_scope = (
        (100 if holes else 50) <= a <= b
        and b >= 100
        and S >= 1.54
        and net >= 0.9 * a * b
        and all(d <= 50 and min(x, y, a - x, b - y) - d / 2 >= 0.3 * a for d, x, y in holes)
        and all(dist(p[1:], q[1:]) >= 2 * max(p[0], q[0]) for p, q in combinations(holes, 2))
    )
    excess = (across_a - limit_a, across_b - limit_b, hypot(across_a, across_b) - 40)
    holds = max(pressure - resistance, *excess) <= 1e-9
    return ("pass" if holds else "fail") if in_scope else "out_of_scope", {
        "S": S,
        "E_d": pressure,
        "R_d": resistance,
        "total_rotation_across_a": across_a,
        "total_rotation_across_b": across_b,
        "max_rotation_across_a": limit_a,
        "max_rotation_across_b": limit_b,
        "Z_a": 1.5e-3 * pressure * a * t,
        "Z_b": 1.5e-3 * pressure * b * t,
    }


def verify_on(date):
    return clausewise.load("Z-16.32-195", date=date).verify(typed(PAD))


@pytest.mark.parametrize(
    ("date", "edition", "verdict"),
    [
        ("2020-11-02", "2020-11-03", "not_in_force"),
        ("2020-11-03", "2020-11-03", "pass"),
        ("2021-04-02", "2020-11-03", "pass"),
        ("2021-04-03", "2021-03-29", "pass"),
        ("2026-04-03", "2021-03-29", "pass"),
        ("2026-04-04", "2021-03-29", "not_in_force"),
    ],
)
def test_the_date_picks_the_edition(date, edition, verdict):
    result = verify_on(date)
    assert (result.to_dict()["approval"]["edition"], result.verdict) == (edition, verdict)


@pytest.mark.parametrize(
    ("date", "cited"), [("2021-04-02", [True, False]), ("2021-04-03", [True, True])]
)
def test_only_the_renewal_cites_both_hashes(date, cited):
    text = json.dumps(verify_on(date).to_dict())
    files = [ROOT / f"approvals/Z-16.32-195/{name}.yaml" for name in ("2020-11-03", "2021-03-29")]
    assert [hashlib.sha256(file.read_bytes()).hexdigest() in text for file in files] == cited


def test_results_match_the_independent_calculation():
    chance, seen = random.Random(195), Counter()
    for _ in range(300):
        a = round(chance.uniform(45, 190), 1)
        b = round(a * chance.uniform(0.95, 4), 1)
        case = {
            "shape": chance.choice(["rectangular", "strip"]),
            "a": a,
            "b": b,
            "holes": [
                (chance.randint(5, 30), round(a / 2), round(b * chance.uniform(0.2, 0.8)))
                for _ in range(chance.choice([0, 0, 1, 2, 4]))
            ],
            "strain_limit": chance.choice(["40 %", "51 %"]),
            "F_d": round(a * b * chance.uniform(0.001, 0.012), 1),
            "rotation_across_a": chance.randint(-8, 8),
            "rotation_across_b": chance.choice([0, 0, 0.5, -2]),
            "contact": chance.choice(["precast_concrete", "in_situ_concrete", "steel", "other"]),
        }
        verdict, expected = calculate(case)
        result = APPROVAL.verify(typed(case))
        assert result.verdict == verdict, case
        seen[verdict] += 1
        if verdict != "out_of_scope":
            seen["holes"] += bool(case["holes"])
            found = {name: result.values[name].value for name in expected}
            assert found == pytest.approx(expected), case
    assert min(seen[kind] for kind in ("pass", "fail", "out_of_scope", "holes")) >= 10


@pytest.mark.parametrize(("strain_limit", "S"), [("40 %", 5.56), ("51 %", 5.14)])
@pytest.mark.parametrize("over", [-0.001, 0, 0.001])
def test_a_boundary_of_table_1_belongs_to_the_lower_row(strain_limit, S, over):
    side = round(4 * 10.8 * S + over, 6)
    result = APPROVAL.verify(typed(PAD | {"a": side, "b": side, "strain_limit": strain_limit}))
    assert result.values["R_d"].value == pytest.approx(table_1(side / 43.2, strain_limit))


@pytest.mark.parametrize(
    ("check", "case"),
    [
        ("pressure", PAD | {"F_d": 167}),
        ("rotation_a", PAD | {"rotation_across_a": 8.76}),
        ("rotation_b", PAD | {"rotation_across_a": 0, "rotation_across_b": 1}),
        # With 22.5 ‰ shared, these are 34.5 and 23 ‰, against 40 and 25 ‰.
        ("rotation_resultant", SMALLEST | {"rotation_across_a": 21, "rotation_across_b": 14}),
    ],
)
def test_each_design_check_can_fail_alone(check, case):
    result = APPROVAL.verify(typed(case))
    assert result.verdict == "fail"
    assert [name for name, entry in result.checks.items() if entry.status == "fail"] == [check]


@pytest.mark.parametrize("name", PAD)
def test_each_required_input_is_asked_for(name):
    result = APPROVAL.verify(typed({key: PAD[key] for key in PAD if key != name}))
    assert (result.verdict, result.missing) == ("incomplete", [name])


def test_no_other_strain_limit_is_taken():
    with pytest.raises(clausewise.ClausewiseError, match="51"):
        APPROVAL.verify(typed(PAD | {"strain_limit": "45 %"}))


def test_readings_on_holes_are_listed_only_with_holes():
    plain, drilled = (
        {reading.name for reading in APPROVAL.verify(typed(PAD | {"holes": holes})).readings}
        for holes in ([], [(20, 50, 100)])
    )
    assert plain == {"ceiling_per_mille", "allowance_shared"}
    assert drilled - plain == {"hole_diameters", "more_holes", "hole_distances"}


def test_the_whole_allowance_and_its_warnings_match_the_independent_calculation():
    chance = random.Random(195)
    sides = [(chance.randint(50, 220), chance.randint(50, 120)) for _ in range(300)]
    plain = SMALLEST | {"holes": [], "contact": "other"}
    compare_sharing(
        [plain | {"a": a, "b": a + longer} | rotations(chance) for a, longer in sides],
        lambda case, readings: APPROVAL.verify(typed(case), readings=readings),
        lambda case, share: calculate(case, share)[0],
    )


@pytest.mark.parametrize(
    ("change", "halved"),
    [
        ({"contact": "in_situ_concrete"}, True),
        ({"contact": "steel"}, True),
        ({"contact": "other"}, False),
        ({"contact": "steel", "rotation_allowance": 12}, False),
    ],
)
def test_the_result_states_the_condition_for_halving_where_it_is_used(change, halved):
    assert ("unevenness_halved" in warned(APPROVAL.verify(typed(PAD | change)))) == halved
