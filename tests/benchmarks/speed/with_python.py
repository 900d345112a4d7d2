"""The core rule in plain Python and in NumPy, in mm, kN and ‰, with no check of the inputs."""

from bisect import bisect_right

import numpy as np

RATIOS = (1, 1.5, 2, 3, 4, 6, 8, 10)
ETAS = (0.208, 0.231, 0.246, 0.267, 0.282, 0.299, 0.307, 0.313)


def one(case):
    a, b, t = case["a"], case["b"], case["t"]
    S = a * b / (2 * t * (a + b))
    if S >= 5:
        resistance = 34.7
    elif S >= 2.5:
        resistance = 8.4004 * S - 7.3293
    elif S >= 2.33:
        resistance = 10.635 * S - 12.89
    elif S >= 0.83:
        resistance = 5.3805 * S - 0.6536
    else:
        resistance = float("nan")
    ratio = b / a
    if ratio >= 10:
        eta = 0.333 - 0.2 / ratio
    else:
        left = bisect_right(RATIOS, ratio) - 1
        slope = (ETAS[left + 1] - ETAS[left]) / (RATIOS[left + 1] - RATIOS[left])
        eta = ETAS[left] + slope * (ratio - RATIOS[left])
    rotation = abs(case["rotation_across_a"]) + 10 + 625 / a
    limit = min(450 * t / a, 40)
    sigma = min(resistance - rotation / 1000 * 0.6 * (a / t) ** 3 * eta, 14)
    pressure = 1000 * case["F_d"] / (a * b)
    return {"passes": pressure <= sigma and rotation <= limit, "sigma_Rd": sigma, "E_d": pressure}


def many(table):
    a, b, t = table["a"], table["b"], table["t"]
    area = a * b
    S = area / (2 * t * (a + b))
    resistance = np.select(
        [S >= 5, S >= 2.5, S >= 2.33, S >= 0.83],
        [34.7, 8.4004 * S - 7.3293, 10.635 * S - 12.89, 5.3805 * S - 0.6536],
        np.nan,
    )
    ratio = b / a
    eta = np.where(ratio > 10, 0.333 - 0.2 / ratio, np.interp(ratio, RATIOS, ETAS))
    rotation = np.abs(table["rotation_across_a"]) + 10 + 625 / a
    slenderness = a / t
    limit = np.minimum(450 / slenderness, 40)
    sigma = np.minimum(resistance - 0.0006 * rotation * slenderness**2 * slenderness * eta, 14)
    pressure = 1000 * table["F_d"] / area
    passes = (pressure <= sigma) & (rotation <= limit)
    return {
        "passes": passes,
        "sigma_Rd": sigma,
        "E_d": pressure,
        "rotation": rotation,
        "limit": limit,
    }
