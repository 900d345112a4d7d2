"""Titles, notes and columns around the inputs: which of them change what a figure means."""

import pytest
import xlsxwriter

import clausewise
from tests.support import codes_of

HEADER = "Mark,a [mm],b [mm],t [mm],F_d [kN],rotation_across_a [‰]"
TABLE = f"{HEADER}\nB1,130,150,15,185,5.2\n"


def check(path):
    return clausewise.batch(path, approval="Z-16.32-482", date="2026-03-02")


@pytest.mark.parametrize(
    "above",
    [
        "Loads x 1000,Rev A",
        ",,,,,,Loads x 1000",
        ",,,,Loads x 2",
        ",,,,Loads in MN (ULS)",
        '"Units: MN, mm"',
        "All dimensions in cm",
        "Load factor,,,,1.35",
        "Factor,,,,1.35\n",
        ",,,,[MN]\n,Size,,,Actions",
    ],
)
def test_a_factor_or_another_unit_above_the_header_is_refused(write, above):
    (code,) = set(codes_of(check, write("plan.csv", f"{above}\n{TABLE}")))
    assert code in ("ambiguous-column", "conflicting-keys")


@pytest.mark.parametrize(
    "title",
    [
        "Car park · 10 March",
        "Thousand Oaks car park",
        "* 10 bearings per beam",
        "F_d = G x 1.35 + Q x 1.5",
        "Levels in m",
        "Bearing utilisation in %",
        '"Units: kN, mm"',
    ],
)
def test_an_ordinary_title_is_no_obstacle(write, title):
    assert check(write("plan.csv", f"{title}\n{TABLE}"))


@pytest.mark.parametrize(
    ("heading", "cell"), [("Grid spacing", "3,50"), ("Ref. level", "3,50"), ("Cost", "EUR 3,50")]
)
def test_a_comma_in_any_measure_puts_the_point_in_doubt(write, heading, cell):
    text = f"{HEADER},{heading}\nB1,130,150,15,1.250,5.2,".replace(",", ";") + cell
    (row,) = check(write("plan.csv", text))
    assert [own.code for own in row.problems] == ["ambiguous-number"]


def test_a_result_that_no_spreadsheet_program_worked_out_has_a_caution(tmp_path, run):
    with xlsxwriter.Workbook(path := tmp_path / "plan.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, HEADER.split(","))
        sheet.write_row(1, 0, ["B1", 130, 150, 15, None, 5.2])
        sheet.write_formula(1, 4, "=300*1.4", None, 185)
    assert "out of date" in check(path).rows[0].message
    out = run("batch", path, "--approval", "Z-16.32-482").out
    assert "1 pass.\nSaved results of formulas may be out of date" in out
