"""ESZ type 100 against what its manufacturer prints: six design tables and two examples.

The CSV files hold each legible cell, in mm, ‰, N/mm² and kN, with the rotation of its row.
"""

import csv
from functools import cache
from pathlib import Path

import pytest

from tests.approvals.z_16_32_482_reference import APPROVAL, calculate, typed
from tests.support import CORBEL_INPUTS


def read_cells(kind):
    with (Path(__file__).parent / "data" / f"z_16_32_482_{kind}.csv").open(
        encoding="utf-8"
    ) as file:
        return [{name: float(text) for name, text in row.items()} for row in csv.DictReader(file)]


CELLS = {"R_d": read_cells("stress"), "F_d_max": read_cells("force")}


def bearing(a, b, t):
    shape = "strip" if a < 70 else "rectangular"
    return {"shape": shape, "a": a, "b": b, "t": t, "F_d": 1, "rotation_across_a": 0}


@cache
def verify_bearing(a, b, t):
    return APPROVAL.verify(typed(bearing(a, b, t)))


def printed(figure, last_digit):
    return pytest.approx(figure, abs=last_digit / 2 + 1e-9)


@pytest.mark.parametrize(("name", "count"), [("R_d", 818), ("F_d_max", 804)])
def test_the_data_holds_every_legible_cell_once(name, count):
    cells = CELLS[name]
    assert len(cells) == len({(cell["t"], cell["a"], cell["b"]) for cell in cells}) == count
    assert sum(cell["a"] > cell["b"] for cell in cells) == 6


@pytest.mark.parametrize("t", [10, 15, 20])
@pytest.mark.parametrize(("name", "last_digit"), [("R_d", 0.1), ("F_d_max", 1)])
def test_each_cell_is_met_to_its_printed_digit_and_scoped(name, last_digit, t):
    for cell in (cell for cell in CELLS[name] if cell["t"] == t):
        sides = cell["a"], cell["b"], t
        result = verify_bearing(*sides)
        values = result.values
        assert values[name].value == printed(cell[name], last_digit), cell
        rotation = "max_rotation_across_a"
        assert values[rotation].value == printed(cell[rotation], 0.1), cell
        # The tables print some bearings that the summary's own limits rule out.
        if cell["a"] > cell["b"]:
            assert (result.verdict, result.governing) == ("out_of_scope", "side_order"), cell
        elif t == 20 and cell["a"] in (80, 90):
            assert (result.verdict, result.governing) == ("out_of_scope", "not_too_thick"), cell
        else:
            # The thinnest fail even at 1 kN: the tables leave out the deduction for rotation.
            assert result.verdict == calculate(bearing(*sides))[0] != "out_of_scope", cell


def test_force_cells_on_a_boundary_of_table_2_follow_the_upper_row():
    on_boundary = [
        cell
        for cell in CELLS["F_d_max"]
        if cell["a"] * cell["b"] == 2.5 * 2 * cell["t"] * (cell["a"] + cell["b"])
    ]
    deciding = 0
    for cell in on_boundary:
        area = cell["a"] * cell["b"] / 1000
        assert (8.4004 * 2.5 - 7.3293) * area == printed(cell["F_d_max"], 1)
        deciding += (10.635 * 2.5 - 12.89) * area != printed(cell["F_d_max"], 1)
    assert (len(on_boundary), deciding) == (10, 8)


def test_the_example_of_load_capacity():
    result = APPROVAL.verify(CORBEL_INPUTS)
    assert (result.verdict, result.governing) == ("pass", "pressure")
    for name, expected in {
        "S": printed(2.32, 0.01),
        "unevenness": printed(4.8, 0.1),
        "total_rotation_across_a": printed(20, 0.1),
        "eta_2": printed(0.215, 0.001),
        "f_tRd": printed(6.35, 0.01),
        "E_d": printed(9.49, 0.01),
        # The example carries a rounded S into these two.
        "R_d": pytest.approx(11.83, abs=0.01),
        "sigma_Rd": pytest.approx(10.15, abs=0.01),
    }.items():
        assert result.values[name].value == expected, name


def test_the_example_of_transverse_forces_overloads_its_bearing():
    result = APPROVAL.verify(
        {"a": "100 mm", "b": "200 mm", "t": "15 mm", "F_d": "300 kN", "rotation_across_a": "0 ‰"}
    )
    assert (result.verdict, result.governing) == ("fail", "pressure")
    for name, figure in {"E_d": 15, "Z_a": 33.8, "Z_b": 67.5}.items():
        assert result.values[name].value == printed(figure, 0.1), name
