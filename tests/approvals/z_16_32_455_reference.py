"""Calenberg bi-Trapeze in plain Python, from the approval's formulas, in mm, kN and ‰."""

from math import hypot

TWIST = {10: 3000, 15: 5000, 20: 6500}


def calculate(case, share=None):
    """The verdict, the values and the design checks that fail. The strain limit is in %.

    `share` is the part of the allowance that goes across b, if not the proportional one.
    """
    a, b, t = case["a"], case["b"], case["t"]
    if t not in TWIST or not (100 if t == 20 else 50) <= a <= b or b < 100 or case["F_d"] < 0:
        return "out_of_scope", {}, set()
    S = a * b / (2 * t * (a + b))
    at_55 = 17.4 if S > 6 else 1.095 * S**1.543
    resistance = {40: 0.165, 55: at_55}[case["strain_limit"]]
    pressure = 1000 * case["F_d"] / (a * b)

    halved = case.get("contact") in ("steel", "in_situ_concrete")
    allowance = case.get("rotation_allowance", 1000 * (0.01 + 0.625 / a / (2 if halved else 1)))
    across_a, across_b = abs(case["rotation_across_a"]), abs(case.get("rotation_across_b", 0))
    if share is None:
        share = across_b / (across_a + across_b) if across_b else 0
    across_a, across_b = across_a + allowance * (1 - share), across_b + allowance * share
    limit_a, limit_b = min(TWIST[t] / a, 40), min(TWIST[t] / b, 40)

    excess = {
        "pressure": pressure - resistance,
        "rotation_a": across_a - limit_a,
        "rotation_b": across_b - limit_b,
        "rotation_resultant": hypot(across_a, across_b) - 40 if across_b else 0,
    }
    failed = {name for name, amount in excess.items() if amount > 1e-9}
    values = {
        "S": S,
        "R_d": resistance,
        "E_d": pressure,
        "total_rotation_across_a": across_a,
        "total_rotation_across_b": across_b,
        "max_rotation_across_a": limit_a,
        "max_rotation_across_b": limit_b,
        "Z_a": 1.5 * pressure * a * t / 1000,
        "Z_b": 1.5 * pressure * b * t / 1000,
    }
    return "fail" if failed else "pass", values, failed
