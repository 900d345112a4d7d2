"""GUMBA's summary of EN 1337-3 in plain Python, in mm, kN, N/mm² and ‰."""

from itertools import pairwise
from math import acos, hypot, pi, sin

RATIOS = [0.5, 0.75, 1, 1.2, 1.25, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8, 1.9, 2, 2.5, 10]
FACTORS = [137, 100, 86.2, 80.4, 79.3, 78.4, 76.7, 75.3, 74.1, 73.1, 72.2, 71.5, 70.8, 68.3, 61.9]
K_S = list(zip(RATIOS, FACTORS, strict=True))
UNITS = {
    "mm": "a b D side_cover t_i t_cover t_s v_x v_y t_s_required v_z v_z_required",
    "mm²": "A_r",
    "kN": "F_d F_d_min F_d_permanent F_xy_d R_xy",
    "kN·m": "M M_across_b",
    "N/mm²": "f_y G contact_strength sigma_buckling",
    "‰": "rotation_across_a rotation_across_b",
}
UNIT_OF = {name: unit for unit, names in UNITS.items() for name in names.split()}

# The bearing, F_d, F_d_min and v_x are Sétra's; t_s, F_xy_d and the rotation complete the case.
SETRA = {
    "a": 400, "b": 600, "side_cover": 5, "n": 6, "t_i": 12, "t_cover": 6, "t_s": 4, "f_y": 235,
    "F_d": 4500, "F_d_min": 790, "F_xy_d": 200, "v_x": 70, "rotation_across_a": 3,
    "contact": "in_situ_concrete",
}  # fmt: skip


def typed(case):
    """The case as a user writes it, with units."""
    inputs = {
        name: f"{value} {UNIT_OF[name]}" if name in UNIT_OF else value
        for name, value in case.items()
        if value is not None
    }
    if "holes" in inputs:
        inputs["holes"] = [
            {"d": f"{d} mm", "x": f"{x} mm", "y": f"{y} mm"} for d, x, y in case["holes"]
        ]
    return inputs


def moment_factor(ratio):
    for (left, low), (right, high) in pairwise(K_S):
        if left <= ratio <= right:
            return low + (high - low) * (ratio - left) / (right - left)
    return 60 + 1.9 * 10 / ratio


def calculate(case, friction="standard", force_modulus="single"):
    """The values of a case in scope, and whether each design check holds."""
    n, t, cover, G = case["n"], case["t_i"], case["t_cover"], case.get("G", 0.9)
    load, total = case["F_d"] * 1e3, n * t + 2 * cover
    v_x, v_y = abs(case["v_x"]), abs(case.get("v_y", 0))
    tilt_a = abs(case["rotation_across_a"]) / 1e3
    tilt_b = abs(case.get("rotation_across_b", 0)) / 1e3
    shift, values = hypot(v_x, v_y), {}
    if case.get("shape") == "round":
        width, tilt = case["D"] - 2 * case["side_cover"], hypot(tilt_a, tilt_b)
        overall, area, edge = pi * case["D"] ** 2 / 4, pi * width**2 / 4, pi * width
        angle = 2 * acos(shift / width)
        share, lift, bend = (angle - sin(angle)) / pi, width * tilt, width**2 * tilt
        values["M"] = G * tilt * pi * width**6 / (512 * n * t**3) / 1e6
    else:
        a, b = case["a"], case["b"]
        width, length = a - 2 * case["side_cover"], b - 2 * case["side_cover"]
        overall, area, edge = a * b, width * length, 2 * (width + length)
        share = 1 - v_x / width - v_y / length
        lift, bend = width * tilt_a + length * tilt_b, width**2 * tilt_a + length**2 * tilt_b
        stiffness = G / (n * t**3) / 1e6
        values["M"] = stiffness * tilt_a * width**5 * length / moment_factor(b / a)
        if tilt_b and b <= 2 * a:
            values["M_across_b"] = stiffness * tilt_b * length**5 * width / moment_factor(a / b)
    holes = [hole[0] for hole in case.get("holes", [])]
    area -= sum(pi * d * d / 4 for d in holes)
    edge += pi * sum(holes)
    S, least_S, reduced = area / edge / t, area / edge / max(t, 1.4 * cover), area * share
    layers = max(one + other for one, other in pairwise([cover, *[t] * n, cover]))
    tension = 1.3 * load * layers * (2 if holes else 1) * case.get("gamma_m", 1) / reduced
    strains = {
        "eps_c": 1.5 * load / (G * reduced * least_S),
        "eps_q": shift / total,
        "eps_alpha": bend / (2 * n * t * t),
    }
    values |= strains | {
        "S": S,
        "A_r": reduced,
        "eps_t": case.get("K_L", 1) * sum(strains.values()),
        "t_s_required": max(tension / case["f_y"], 2),
        "v_z": load * n * t / area * (1 / (5 * G * S * S) + 1 / 2000),
        "v_z_required": lift / 3,
        "sigma_buckling": 2 * width * G * least_S / (3 * total),
        "R_xy": overall * G * shift / total / 1e3,
    }
    holds = {
        "total_strain": values["eps_t"] <= 7,
        "shear_strain": shift <= total,
        "plate_thickness": values["t_s_required"] <= case["t_s"],
        "rotation_limit": values["v_z"] >= lift / 3,
        "buckling": load / reduced < values["sigma_buckling"],
    }
    excess = abs(case.get("F_xy_d") or 0) - values["R_xy"]
    if excess > 0 and not case.get("restrained"):
        further = excess * 1e3 / (overall * G * {"single": 1, "doubled": 2}[force_modulus])
        values["eps_q_force"] = strains["eps_q"] + further
        values["eps_t_force"] = values["eps_t"] + case.get("K_L", 1) * further
        holds["shear_strain_from_force"] = values["eps_q_force"] <= 1
        holds["total_strain_with_force"] = values["eps_t_force"] <= 7
    if not case.get("anchored"):
        least = case["F_d_min"]
        pressure = least * 1e3 / reduced
        grip = 1.5 * (0.6 if "concrete" in case.get("contact", "") else 0.2)
        values["mu_e"], mu = (
            0.1 + grip / sigma if friction == "standard" else (0.1 + grip) / sigma
            for sigma in (pressure, max(pressure, 3))
        )
        holds["sliding"] = abs(case["F_xy_d"]) <= mu * least
        if abs(case["F_xy_d"]) < values["R_xy"]:
            holds["restoring_force_held"] = values["R_xy"] <= mu * least
        holds["permanent_pressure"] = case.get("F_d_permanent", least) * 1e3 / reduced >= 3
    if "contact_strength" in case:
        holds["contact_pressure"] = load / reduced <= case["contact_strength"]
    return values, holds
