"""The seeded cases that every contender gets, and the two approvals."""

from pathlib import Path

import numpy as np

import clausewise

MILLION = 1_000_000
UNITS = {"a": "mm", "b": "mm", "t": "mm", "F_d": "kN", "rotation_across_a": "‰"}
MIXED_UNITS = UNITS | {"D": "mm", "rotation_across_b": "‰"}
HOLES = ((), ((20, 45, 45),), ((12, 40, 40), (12, 40, 70)))
SHARES = (0.5, 1, 0.8)  # of the load, in three load cases


def whole_approval():
    return clausewise.load("Z-16.32-482", date="2026-03-02")


def core_approval():
    return clausewise.load(Path(__file__).with_name("core.yaml"), date="2026-03-02")


def columns(count):
    """Rectangular pads within the approval's scope, in every row of both tables."""
    draw = np.random.default_rng(482)
    a = 10.0 * draw.integers(8, 31, count)
    thicknesses = np.minimum(a // 25, 6).astype(int)
    b = np.round(a * 12 ** (draw.random(count) ** 2), -1)
    return {
        "a": a,
        "b": b,
        "t": 5.0 * draw.integers(2, thicknesses + 1),
        "F_d": np.round(draw.uniform(1, 16, count) * a * b / 1000, 1),
        "rotation_across_a": np.round(draw.uniform(-5, 20, count), 2),
    }


def rows(table):
    cells = zip(*(column.tolist() for column in table.values()), strict=True)
    return [dict(zip(table, row, strict=True)) for row in cells]


def as_text(row):
    return {name: f"{number:g} {UNITS[name]}" for name, number in row.items()}


def as_mapping(row):
    return {"approval": "Z-16.32-482", "date": "2026-03-02", "inputs": as_text(row)}


def with_holes_and_load_cases(row):
    """The arguments of `verify`."""
    shared = {name: text for name, text in as_text(row).items() if name != "F_d"}
    loads = {f"L{share}": {"F_d": f"{share * row['F_d']:.2f} kN"} for share in SHARES}
    return {"inputs": shared | {"holes": _records(HOLES[2])}, "load_cases": loads}


def _records(holes):
    return [{"d": f"{d} mm", "x": f"{x} mm", "y": f"{y} mm"} for d, x, y in holes]


def choice_columns(count):
    """Three shapes and three contacts, in no order. A round pad has D, and no a or b."""
    table, _ = mixed_columns(count)
    return columns(count) | {name: table[name] for name in ("shape", "contact", "a", "b", "D")}


def mixed_columns(count):
    """Three shapes, three contacts, holes in a fifth of the rows, and empty cells."""
    draw = np.random.default_rng(483)
    table = columns(count)
    table["shape"] = draw.choice(["rectangular", "strip", "round"], count, p=[0.7, 0.15, 0.15])
    table["contact"] = draw.choice(["precast_concrete", "in_situ_concrete", "steel"], count)
    is_round = table["shape"] == "round"
    table["D"] = np.where(is_round, table["a"], np.nan)
    table["a"][is_round] = table["b"][is_round] = np.nan
    table["F_d"][draw.random(count) < 0.02] = np.nan
    second = np.round(draw.uniform(0, 3, count), 2)
    table["rotation_across_b"] = np.where(draw.random(count) < 0.3, second, np.nan)
    patterns = np.empty(len(HOLES), object)
    for position, holes in enumerate(HOLES):
        patterns[position] = _records(holes)
    pattern = draw.choice(len(HOLES), count, p=[0.8, 0.1, 0.1])
    return table | {"holes": patterns[pattern]}, pattern
