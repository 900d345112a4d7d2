"""Design tables of an invented plate, whose capacity is 2 N/mm² times its area."""

import csv
import re

import openpyxl
import pytest

from clausewise.api.table import table
from tests.support import approval_text, codes_of

RULES = """\
inputs:
  a: {description: Side, unit: mm, above: 0 mm, clause: "1"}
  b: {description: Side, unit: mm, above: 0 mm, clause: "1"}
  F: {description: Load, unit: N, clause: "1"}
  wet: {description: Wet, type: yes_no, default: no, clause: "1"}
values:
  R: {description: "=<b>Capacity", unit: N, formula: 2 N/mm² * a * b, clause: "2"}
checks:
  load: {description: Load, kind: design, require: F <= R, clause: "2"}
  size: {description: Size, kind: scope, require: a <= 20 mm, clause: "3"}
  dry: {description: Dry, kind: scope, require: not wet, clause: "3"}
"""
GRID = ["R", "--rows", "a=10..30 step 10 mm", "--columns", "b=10,20 mm", "--set", "F=300 N"]
FIXED = {"b": "10 mm", "F": "300 N"}


@pytest.fixture
def plate(write):
    return write("plate.yaml", approval_text(RULES, start="2020-01-01", end="2999-01-01"))


def values(found):
    return [cell.value for row in found.cells for cell in row]


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("R", [200, 400, 600]),
        ("utilisation", [1.5, 0.75, None]),
        ("load", [1.5, 0.75, 0.5]),
        ("verdict", ["fail", "pass", "out_of_scope"]),
    ],
)
def test_what_can_be_tabulated(plate, name, expected):
    found = table(plate, name, "a=1, 2, 3 cm", inputs=FIXED)
    assert values(found) == expected
    assert [row[0].verdict for row in found.cells] == ["fail", "pass", "out_of_scope"]


def test_an_axis_of_words_and_a_check_without_a_ratio(plate):
    assert values(table(plate, "dry", "wet=no, yes")) == ["pass", "fail"]


def test_ranges_are_stepped_in_decimal(plate):
    found = table(plate, "R", "a=0.1..0.3 step 0.1, 7mm", inputs=FIXED)
    assert found.rows == ("a", "mm", (0.1, 0.2, 0.3, 7))


def test_axes_reach_into_load_cases_and_the_worst_governs(plate):
    loads = {"light": {"F": "100 N", "a": "1 mm"}, "heavy": {"F": "300 N"}}
    case = {"approval": plate, "inputs": {"b": "10 mm"}, "load_cases": loads}
    assert values(table(case, "utilisation", "a=10, 20 mm")) == [1.5, 0.75]


@pytest.mark.parametrize(
    ("rows", "code"),
    [
        ("a", "bad-value"),
        ("c=1 mm", "unknown-name"),
        ("a=10, 20", "missing-unit"),
        ("a=10 kN", "wrong-dimension"),
        ("a=0, 10 mm", "out-of-range"),
        ("a=12,5 mm", "bad-axis"),
        ("a=1,050 mm", "bad-axis"),
        ("a=1.250 mm", "ambiguous-number"),
        ("a=1 250 mm", "bad-axis"),
        ("a=1 cm, 20 mm", "bad-axis"),
        ("a=10..20 mm", "bad-axis"),
        ("a=10 mm..20 mm", "bad-axis"),
        ("a=10..20 step 3 mm", "bad-axis"),
        ("a=10..20 step 0 mm", "bad-axis"),
        ("a=20..10 step 5 mm", "bad-axis"),
        ("b=10 mm", "bad-axis"),
        ("a=1..99999999999 step 1 mm", "too-large"),
    ],
)
def test_bad_axes_are_refused(plate, rows, code):
    assert codes_of(table, plate, "R", rows, inputs=FIXED) == [code]


def test_other_bad_requests_are_refused(plate):
    assert codes_of(table, plate, "Q", "a=1 mm") == ["unknown-name"]
    assert codes_of(table, plate, "R", "a=1 mm") == ["empty-table"]
    assert codes_of(table, plate, "utilisation", "a=1 mm", "b=1 mm") == ["empty-table"]
    assert codes_of(table, plate, "R", "a=1..101 step 1 mm", "b=1..100 step 1 mm") == ["too-large"]
    assert codes_of(table, plate, "R", "a=1 mm", inputs={"b": "1.250 mm"}) == ["ambiguous-number"]


def test_the_command_keeps_its_input_and_refuses_a_double_setting(run, plate):
    assert "unwritable-file" in run("table", plate, *GRID, "-o", plate).err
    assert "duplicate-key" in run("table", plate, *GRID, "--set", "F=1 N").err


def test_text_marks_cells(run, plate):
    words = " ".join(run("table", plate, *GRID).out.split())
    assert "10 200F 400 20 400 800 30 600x 1200x" in words
    assert "Out of scope in 2 of 6 cells: Size, a <= 20 mm (3)." in words


def test_a_table_without_a_load_says_that_it_verifies_nothing(run, plate):
    out = run("table", plate, *GRID[:-2]).out
    assert "Values only" in out
    assert "Not given: F." in out


def test_a_wide_table_folds_and_loses_no_cell(run, plate):
    out = run("table", plate, "R", "--rows", "a=30 mm", "--columns", "b=1..40 step 1 mm").out
    assert max(map(len, out.splitlines())) < 80
    assert re.findall(r"(\d+)x", out) == [str(60 * b) for b in range(1, 41)]


def test_csv_marks_cells_in_words(run, plate):
    rows = list(csv.reader(run("table", plate, *GRID, "--format", "csv").out.splitlines()))
    assert rows == [
        ["R [N]: a [mm] \\ b [mm]", "10", "20"],
        ["10", "fail: 200", "400"],
        ["20", "400", "800"],
        ["30", "out of scope: 600", "out of scope: 1200"],
    ]


def test_xlsx_keeps_numbers_for_unmarked_cells_alone(run, plate, tmp_path):
    run("table", plate, *GRID, "-o", tmp_path / "out.xlsx")
    rows = list(openpyxl.load_workbook(tmp_path / "out.xlsx")["Table"].values)
    assert rows[-3:] == [(10, "200 F", 400), (20, 400, 800), (30, "600 x", "1200 x")]


def test_html_colours_usable_cells_alone_and_keeps_text_as_text(run, plate):
    page = run("table", plate, *GRID, "--format", "html").out
    assert re.findall(r'<td style="background: #\w+">(\d+)', page) == ["400", "400", "800"]
    assert re.findall(r"(\d+) <b>(.)</b>", page) == [("200", "F"), ("600", "x"), ("1200", "x")]
    assert "&lt;b&gt;Capacity" in page
    assert not re.search("<script|<link|src=", page)


@pytest.mark.parametrize(
    ("format", "mark"),
    [
        ("text", "800 !"),
        ("csv", "not in force: 800"),
        ("html", "800 <b>!"),
        ("json", "not_in_force"),
    ],
)
def test_a_document_not_in_force_marks_its_cells(run, plate, format, mark):
    assert mark in run("table", plate, *GRID, "--date", "2019-01-01", "--format", format).out
