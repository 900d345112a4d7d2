"""Method B against an independent calculation. The file's examples hold WSDOT's figures."""

import random
from collections import Counter

import pytest

import clausewise
from tests.approvals.aashto_lrfd_14_7_5_reference import calculate
from tests.support import EXAMPLES

APPROVAL = clausewise.load("AASHTO-LRFD-14.7.5", date="2026-03-02")
UNITS = {
    **dict.fromkeys(["L", "W", "h_ri", "h_c", "h_s", "delta_s"], "inch"),
    **dict.fromkeys(["G", "F_y"], "ksi"),
    **dict.fromkeys(["P_st", "P_cy"], "kip"),
    **dict.fromkeys(["theta_st", "theta_cy"], "rad"),
    "G_tolerance": "%",
}
OTHER_OPTIONS = {
    "coefficients": "refined",
    "modulus_range": "specified",
    "lift_off_modulus": "lower",
    "compression_modulus": "before_2012",
    "thinnest_plate": "before_2024",
    "thickest_cover": "from_2024",
}
# What is answered with yes, and the readings that take their other option. Each kind needs plans
# of its own, so there are only a few.
KINDS = [
    ([], []),
    ([], ["coefficients", "modulus_range", "thinnest_plate"]),
    (["held_along_L"], ["lift_off_modulus", "thickest_cover"]),
    (["held_along_W"], ["coefficients", "compression_modulus"]),
    (["held_along_L", "held_along_W", "lift_off_restrained"], list(OTHER_OPTIONS)),
]


def verify(case, readings=None):
    inputs = {name: f"{x} {UNITS[name]}" if name in UNITS else x for name, x in case.items()}
    return APPROVAL.verify(inputs, readings=readings)


def random_case(chance):
    length, width = chance.uniform(6, 24), chance.uniform(6, 30)
    layer = chance.choice([0.25, 0.375, 0.5, 0.625, 0.75])
    return {
        "L": length,
        "W": width,
        "n": chance.randint(1, 12),
        "h_ri": layer,
        "h_c": layer * chance.choice([0.5, chance.uniform(0.2, 0.8)]),
        "h_s": chance.uniform(0.055, 0.19),
        "G": chance.choice([0.11, 0.13, chance.uniform(0.07, 0.19)]),
        "G_tolerance": chance.choice([15, 15, 0, 20]),
        "F_y": chance.choice([36, 50]),
        "P_st": length * width * chance.uniform(-0.03, 1.6),
        "P_cy": length * width * chance.uniform(0, 0.7),
        "theta_st": chance.choice([1, -1]) * chance.uniform(0.0045, 0.02),
        "theta_cy": chance.uniform(-0.006, 0.006),
        "delta_s": chance.uniform(-1.5, 1.5),
    }


def test_results_match_the_independent_calculation():
    chance, seen = random.Random(1475), Counter()
    for facts, chosen in KINDS * 160:
        case = random_case(chance) | dict.fromkeys(facts, True)
        readings = {name: OTHER_OPTIONS[name] for name in chosen}
        verdict, expected, failures, warnings = calculate(case, readings)
        result = verify(case, readings)
        failed = {name for name, check in result.checks.items() if check.status == "fail"}
        warned = {warning.name for warning in result.warnings} - {"validity_unrecorded"}
        assert (result.verdict, failed, warned) == (verdict, failures, warnings), (case, readings)
        found = {name: result.values[name].value for name in expected}
        assert found == pytest.approx(expected), (case, readings)
        seen.update([verdict, *failures, *warnings])
    # Three verdicts, seven warnings, and every check but that on the range of the fitted formula.
    assert len(seen) == 3 + 7 + 13
    assert min(seen.values()) >= 5, seen


def test_metric_figures_give_the_result_of_the_manuals_case():
    metric = APPROVAL.verify(
        {
            "L": "304.8 mm",
            "W": "457.2 mm",
            "n": 5,
            "h_ri": "12.7 mm",
            "h_c": "6.35 mm",
            "h_s": "3.03784 mm",
            "G": "0.896318 MPa",
            "F_y": "248.211 MPa",
            "P_st": "578.269 kN",
            "P_cy": "266.893 kN",
            "theta_st": "8 ‰",
            "theta_cy": "3 ‰",
            "delta_s": "25.4 mm",
        }
    )
    customary = clausewise.verify(EXAMPLES / "girder-bearing.yaml")
    assert metric.verdict == customary.verdict == "pass"
    for name in ("h_rt", "gamma_total", "sigma_stable_L", "H"):
        assert metric.values[name].value == pytest.approx(customary.values[name].value, rel=1e-5)
