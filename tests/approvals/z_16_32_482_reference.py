"""ESZ type 100 in plain Python, from the summary's formulas, in mm, kN and ‰."""

from decimal import Decimal
from itertools import combinations, pairwise
from math import dist, hypot, pi, sqrt

import clausewise

APPROVAL = clausewise.load("Z-16.32-482", date="2026-03-02")
TABLE_1 = {1: 0.208, 1.5: 0.231, 2: 0.246, 3: 0.267, 4: 0.282, 6: 0.299, 8: 0.307, 10: 0.313}
PER_UNIT = {"mm": 1, "cm": 10, "m": 1000, "kN": 1, "N": "0.001", "MN": 1000}
PER_UNIT |= {"‰": 1, "mrad": 1, "%": 10, "rad": 1000}


def typed(case, length="mm", force="kN", angle="‰"):
    """The case as a person would type it in these units."""

    def text(number, unit):
        return f"{Decimal(str(number)) / Decimal(PER_UNIT[unit]):f} {unit}"

    def entry(name, value):
        if name == "holes":
            return [{key: text(n, length) for key, n in zip("dxy", h, strict=True)} for h in value]
        if isinstance(value, str | bool):
            return value
        if name.startswith("rotation"):
            return text(value, angle)
        return text(value, force if name == "F_d" else length)

    return {name: entry(name, value) for name, value in case.items()}


def table_1(ratio):
    for (left, low), (right, high) in pairwise(TABLE_1.items()):
        if ratio <= right:
            return low + (high - low) * (ratio - left) / (right - left)
    return 0.333 - (0.333 - 0.313) * 10 / ratio


def table_2(S):
    S = round(S, 11)
    if S >= 5:
        return 34.7
    if S >= 2.5:
        return 8.4004 * S - 7.3293
    return 10.635 * S - 12.89 if S >= 2.33 else 5.3805 * S - 0.6536


def calculate(case, rotation_cap="tables", resistance_cap="result", share=None):
    """The verdict and the values. A hole is (d, x, y).

    `share` is the part of the allowance that goes across b, if not the proportional one.
    """
    shape, holes, t = case.get("shape", "rectangular"), case.get("holes", []), case["t"]
    is_round = shape == "round"
    a, b = (case["D"], case["D"]) if is_round else (case["a"], case["b"])
    gross = pi * a * a / 4 if is_round else a * b
    net = gross - sum(pi * d * d / 4 for d, _, _ in holes)
    perimeter = (pi * a if is_round else 2 * (a + b)) + sum(pi * d for d, _, _ in holes)
    S = net / (perimeter * t) / (sqrt(2) if is_round else 1)

    halved = case.get("contact") in ("steel", "in_situ_concrete")
    allowance = case.get("rotation_allowance", 10 + (312.5 if halved else 625) / a)
    across_a, across_b = abs(case["rotation_across_a"]), abs(case.get("rotation_across_b", 0))
    if is_round:
        across_a, across_b = hypot(across_a, across_b), 0
    if share is None or is_round:
        share = across_b / (across_a + across_b) if across_b else 0
    across_a, across_b = across_a + allowance * (1 - share), across_b + allowance * share
    cap = {"tables": 40, "formula": 48}[rotation_cap]
    limit_a, limit_b = min(450 * t / a, cap), min(450 * t / b, cap)

    eta = 0.333 if is_round else table_1(b / a)
    R_d = min(table_2(S), 14)
    start = table_2(S) if resistance_cap == "result" else R_d
    loss = 1.2 * (3 / 8 if is_round else 1 / 2) * (across_a * a**2 + across_b * b**2) / 1000 / t**2
    sigma = min(start - loss * eta * a / t, 14)
    force = case["F_d"]
    pressure = 1000 * force / net

    def edge(d, x, y):
        return (a / 2 - hypot(x, y) if is_round else min(x, y, a - x, b - y)) - d / 2

    least_a, least_b = {"rectangular": (70, 70), "strip": (50, 100), "round": (80, 80)}[shape]
    in_scope = (
        max(10, a / 30) <= t <= min(30, a / 5)
        and least_a <= a <= b
        and b >= least_b
        and S >= 0.83
        and net >= 0.9 * gross
        and len(holes) <= 4
        and all(hole[0] <= 50 and edge(*hole) >= t for hole in holes)
        and all(dist(p[1:], q[1:]) >= 2 * max(p[0], q[0]) for p, q in combinations(holes, 2))
    )
    excess = (across_a - limit_a, across_b - limit_b, hypot(across_a, across_b) - cap)
    holds = max(pressure - sigma, *excess) <= 1e-9
    return ("pass" if holds else "fail") if in_scope else "out_of_scope", {
        "S": S,
        "R_table": table_2(S),
        "R_d": R_d,
        "F_d_max": R_d * net / 1000,
        "eta_2": eta,
        "f_tRd": start / eta * t / a,
        "sigma_Rd": sigma,
        "E_d": pressure,
        "total_rotation_across_a": across_a,
        "total_rotation_across_b": across_b,
        "max_rotation_across_a": limit_a,
        "max_rotation_across_b": limit_b,
        "Z_a": max(1.5e-3 * pressure * a * t, 1.5e-5 * force * t * b),
        "Z_b": max(1.5e-3 * pressure * b * t, 1.5e-5 * force * t * a),
    }
