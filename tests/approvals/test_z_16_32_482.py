"""ESZ type 100 against an independent calculation, and properties over seeded bearings."""

import random
from collections import Counter

import pytest

from tests.approvals.allowance import IN_TURN, compare_sharing, rotations, warned
from tests.approvals.z_16_32_482_reference import APPROVAL, calculate, typed

CORBEL = {"a": 130, "b": 150, "t": 15, "F_d": 185, "rotation_across_a": 5.2}
each_shape = pytest.mark.parametrize("shape", ["rectangular", "strip", "round"])


def bearings(shape, count):
    """Seeded cases, most of them in scope and loaded near their resistance."""
    chance = random.Random(shape)
    for _ in range(count):
        t = chance.choice([10, 10.2, 15, 20, 25, 30])
        a = round(t * chance.uniform(4.5, chance.choice([14, 32])), 1)
        b = round(a * chance.uniform(1, 15 if shape == "strip" else 2.5), 1)
        if shape == "round":
            case, centre, spread, area = {"D": a}, (0, 0), (a, a), 0.785 * a * a
        else:
            case, centre, spread, area = {"a": a, "b": b}, (a / 2, b / 2), (a, b), a * b
        holes = [
            (
                chance.randint(5, 25),
                round(centre[0] + spread[0] * chance.uniform(-0.3, 0.3), 1),
                round(centre[1] + spread[1] * chance.uniform(-0.3, 0.3), 1),
            )
            for _ in range(chance.choice([0, 0, 0, 1, 2, 4]))
        ]
        case |= {
            "shape": shape,
            "t": t,
            "holes": holes,
            "F_d": round(area * chance.uniform(0.0005, 0.012), 1),
            "rotation_across_a": chance.choice([0, 1, -1, 1]) * chance.randint(1, 250) / 10,
            "rotation_across_b": chance.choice([0, 0, 1, -1]) * chance.randint(1, 80) / 10,
            "contact": chance.choice(["precast_concrete", "in_situ_concrete", "steel", "other"]),
        }
        if chance.random() < 0.2:
            case["rotation_allowance"] = chance.randint(10, 20)
        yield case


def numbers(result):
    return {name: value.value for name, value in result.values.items() if value.value is not None}


@each_shape
@pytest.mark.parametrize("rotation_cap", ["tables", "formula"])
@pytest.mark.parametrize("resistance_cap", ["result", "before_rotation"])
def test_results_match_the_independent_calculation(shape, rotation_cap, resistance_cap):
    readings = {"rotation_cap": rotation_cap, "resistance_cap": resistance_cap}
    seen = Counter()
    for case in bearings(shape, 100):
        verdict, expected = calculate(case, **readings)
        result = APPROVAL.verify(typed(case), readings=readings)
        assert result.verdict == verdict, case
        seen[verdict] += 1
        if verdict != "out_of_scope":
            seen["holes"] += bool(case["holes"])
            found = numbers(result)
            assert {name: found[name] for name in expected} == pytest.approx(expected), case
    assert min(seen[kind] for kind in ("pass", "fail", "out_of_scope", "holes")) >= 5


def test_the_default_readings_are_tables_and_result():
    case = {"a": 160, "b": 200, "t": 15, "F_d": 440, "rotation_across_a": 5}
    _, expected = calculate(case, "tables", "result")
    found = numbers(APPROVAL.verify(typed(case)))
    assert {name: found[name] for name in expected} == pytest.approx(expected)
    assert expected["sigma_Rd"] > calculate(case, "tables", "before_rotation")[1]["sigma_Rd"]
    assert expected["max_rotation_across_a"] == 40


@each_shape
def test_the_unit_typed_never_changes_a_result(shape):
    for case in bearings(shape, 25):
        first = APPROVAL.verify(typed(case))
        for units in [("m", "MN", "rad"), ("cm", "N", "%"), ("m", "kN", "mrad")]:
            other = APPROVAL.verify(typed(case, *units))
            assert (other.verdict, other.governing) == (first.verdict, first.governing), case
            assert numbers(other) == pytest.approx(numbers(first), rel=1e-9), case


@each_shape
def test_more_load_never_turns_a_fail_into_a_pass(shape):
    turned = 0
    for case in bearings(shape, 50):
        loads = [round(case["F_d"] * factor, 3) for factor in (0, 0.3, 1, 1.001, 2, 40)]
        verdicts = [APPROVAL.verify(typed(case | {"F_d": load})).verdict for load in loads]
        passes = [verdict == "pass" for verdict in verdicts]
        assert passes == sorted(passes, reverse=True), case
        turned += passes[0] and not passes[-1]
    assert turned >= 10


@each_shape
def test_removing_a_required_input_never_gives_a_pass(shape):
    required = ["t", "F_d", "rotation_across_a", *(["D"] if shape == "round" else ["a", "b"])]
    for case in bearings(shape, 25):
        passed = calculate(case)[0] == "pass"
        for name in required:
            result = APPROVAL.verify(typed({key: case[key] for key in case if key != name}))
            assert result.verdict != "pass", (name, case)
            if passed:
                assert (result.verdict, result.missing) == ("incomplete", [name]), case


def test_the_whole_allowance_and_its_warnings_match_the_independent_calculation():
    chance = random.Random(482)
    cases = [*bearings("rectangular", 300), *bearings("strip", 100), *bearings("round", 30)]
    compare_sharing(
        [case | rotations(chance) for case in cases],
        lambda case, readings: APPROVAL.verify(typed(case), readings=readings),
        lambda case, share: calculate(case, share=share)[0],
    )


@each_shape
def test_the_whole_allowance_leaves_the_lesser_resistance_of_its_two_turns(shape):
    for case in bearings(shape, 25):
        if calculate(case)[0] != "out_of_scope":
            least = min(calculate(case, share=share)[1]["sigma_Rd"] for share in (0, 1))
            result = APPROVAL.verify(typed(case), readings=IN_TURN)
            assert result.values["sigma_Rd"].value == pytest.approx(least), case


def test_a_precast_beam_on_an_in_situ_wall_is_told_that_it_may_not_halve_the_unevenness():
    halved, whole = (
        APPROVAL.verify(typed(CORBEL | {"F_d": 200, "contact": contact}))
        for contact in ("in_situ_concrete", "precast_concrete")
    )
    assert (halved.verdict, warned(halved) - warned(whole)) == ("pass", {"unevenness_halved"})
    # 200 kN on 130 × 150 mm, against the printed resistance.
    assert (whole.verdict, whole.utilisation) == ("fail", pytest.approx(10.256 / 10.15, abs=1e-3))


def test_the_load_of_the_design_tables_is_not_shown_as_one_to_apply():
    result = APPROVAL.verify(typed(CORBEL | {"F_d": 220, "rotation_across_a": 0}))
    assert (result.verdict, result.values["F_d_max"].value > 220) == ("fail", True)
    assert "within_table_load" in warned(result)
    assert "table_load" in {reading.name for reading in APPROVAL.verify(typed(CORBEL)).readings}


def test_transverse_tension_is_that_of_the_greatest_load_whichever_load_case_governs():
    erection = {"F_d": "40 kN", "rotation_across_a": "24.5 ‰"}
    result = APPROVAL.verify(
        typed(CORBEL), load_cases={"snow": {"F_d": "185 kN"}, "erection": erection}
    )
    assert result.to_dict()["load_case"] == "erection"
    found = [result.envelope[name].value for name in ("Z_a", "Z_b")]
    assert found == pytest.approx([1.5 * 185 * 15 / 150, 1.5 * 185 * 15 / 130])
