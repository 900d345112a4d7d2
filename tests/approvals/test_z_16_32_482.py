"""ESZ type 100 against an independent calculation, and properties over seeded bearings."""

import random
from collections import Counter

import pytest

from tests.approvals.z_16_32_482_reference import APPROVAL, calculate, typed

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
