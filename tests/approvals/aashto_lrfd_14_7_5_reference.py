"""Method B in plain Python, sharing nothing with the engine. Kip, inch, ksi, rad and per cent."""

from math import sqrt

DEFAULTS = {
    "coefficients": "plain",
    "modulus_range": "both_ends",
    "lift_off_modulus": "upper",
    "compression_modulus": "from_2012",
    "thinnest_plate": "from_2024",
    "thickest_cover": "before_2024",
}


def above(figure, limit):
    return figure > limit * (1 + 1e-9)


def coefficients(refined, index, ratio):
    if not refined:
        return 1.4, 0.5
    first = 1.06 + index * (0.210 + 0.413 * index)
    second = 1.506 + index * (0.406 * index - 0.071)
    third = index * (0.195 - 0.047 * index) - 0.315
    rotation = (1.552 - 0.627 * index) / (2.233 + 0.156 * index + ratio)
    return max(first, second + third * ratio), min(rotation, 0.5)


def calculate(case, readings=None):
    """The verdict, the values, the checks that fail and the warnings."""
    chosen = DEFAULTS | (readings or {})
    refined = chosen["coefficients"] == "refined"
    length, width, layer, cover = case["L"], case["W"], case["h_ri"], case["h_c"]
    area = length * width
    shape = area / (2 * length + 2 * width) / layer
    rubber = case["n"] * layer + 2 * cover
    layers = case["n"] + (2 * cover >= layer)
    tolerance = case.get("G_tolerance", 15)
    soft, stiff = (case["G"] * (100 + sign * tolerance) / 100 for sign in (-1, 1))
    static, cyclic = case["P_st"] / area, case["P_cy"] / area
    stress = static + 1.75 * cyclic
    rotation = abs(case["theta_st"]) + 1.75 * abs(case["theta_cy"])
    shear = abs(case["delta_s"]) / rubber
    index = shape * sqrt(soft / 150)
    axial, turning = coefficients(refined, index, length / width)
    axial_across, turning_across = coefficients(refined, index, width / length)
    modulus = {"from_2012": 4.8, "before_2012": 6}[chosen["compression_modulus"]] * shape**2

    def total(count):
        tilt = turning * length**2 * rotation / (layer**2 * count)
        return axial * stress / soft / shape + tilt + shear

    values = {
        "S": shape,
        "h_rt": rubber,
        "D_a": axial,
        "D_r": turning,
        "gamma_a_st": axial * static / soft / shape,
        "gamma_a_cy": axial * cyclic / soft / shape,
        "gamma_total": total(layers),
        "gamma_total_W": axial_across * stress / soft / shape
        + turning_across * width**2 / (100 * layer**2 * layers),
        "h_s_required": max(
            3 * layer * (static + cyclic) / case["F_y"],
            layer * cyclic / 12,
            {"from_2024": 0.0747, "before_2024": 1 / 16}[chosen["thinnest_plate"]],
        ),
        "deflection_st": static * rubber / modulus / soft,
        "deflection_cy": cyclic * rubber / modulus / soft,
        "H": stiff * area * shear,
    }
    failures = {
        "shear_deformation": above(shear, 0.5),
        "axial_strain": above(values["gamma_a_st"], 3),
        "total_strain": above(total(layers), 5),
        "plates": above(values["h_s_required"], case["h_s"]),
    }
    if refined:
        values["gamma_a_st_W"] = axial_across * static / soft / shape
        failures["axial_strain_W"] = above(values["gamma_a_st_W"], 3)
    for side, one, other in (("L", length, width), ("W", width, length)):
        sway = 1 if case.get(f"held_along_{side}") else 2
        divisor = sway * 1.92 * rubber / one * sqrt(other / (other + 2 * one))
        divisor -= 2.67 * 4 * other / (shape + 2) / (4 * other + one)
        if divisor > 0:
            values[f"sigma_stable_{side}"] = soft * shape / divisor
            failures[f"stability_{side}"] = above(static + cyclic, soft * shape / divisor)
    by_covers = total(layers) <= 5 < total(case["n"])
    lighter = False
    if not case.get("lift_off_restrained"):
        end = {"upper": stiff, "lower": soft}[chosen["lift_off_modulus"]]
        limit = 3 * stress / (modulus * end * shape)
        values |= {"theta_layer": rotation / layers, "theta_lift_off": limit}
        failures["lift_off"] = above(rotation / layers, limit)
        by_covers |= rotation / layers <= limit < rotation / case["n"]
        lighter = rotation / layers <= limit < 4 * rotation / layers

    widest = {"before_2024": 0, "from_2024": 5 / 16}[chosen["thickest_cover"]]
    outside = {
        "covers": above(cover, max(0.7 * layer, widest)),
        "modulus": above(0.08, case["G"]) or above(case["G"], 0.175),
        "modulus_ends": chosen["modulus_range"] == "both_ends"
        and (above(0.08, soft) or above(stiff, 0.175)),
        "allowance": above(0.005, abs(case["theta_st"])),
        "no_uplift": min(static, cyclic) < 0,
        "refined_range": turning <= 0,
    }
    warnings = {
        "narrow_tolerance": tolerance < 15,
        "thin_covers": cover < 0.25,
        "passes_by_covers": by_covers,
        "strain_along_W": above(values["gamma_total_W"], 5),
        "lighter_load_lifts": lighter,
        "may_slip": above(values["H"], case["P_st"] / 5),
        "large_deflection": above(values["deflection_cy"], 1 / 8),
    }
    verdict = "fail" if any(failures.values()) else "pass"
    return (
        "out_of_scope" if any(outside.values()) else verdict,
        values,
        {name for name, fails in (failures | outside).items() if fails},
        {name for name, raised in warnings.items() if raised},
    )
