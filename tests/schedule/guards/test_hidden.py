"""What a workbook hides never decides a verdict unseen."""

import pytest

from tests.schedule.schedules import CELLS, CORBEL, HEAD, checked, workbook
from tests.support import codes_of

HIDDEN = {"hidden": True}
HEAVY = ["B4", 130, 150, 15, 250, 5.2]


def with_hidden_sheet(book, _):
    old = book.add_worksheet("Old")
    old.write_row(0, 0, HEAD.split(";"))
    old.write_row(1, 0, HEAVY)
    old.hide()


def test_a_hidden_sheet_is_named_and_not_read():
    schedule = checked(workbook(with_hidden_sheet))
    assert [row.utilisation for row in schedule.rows] == [CORBEL]
    assert schedule.notes == ("Only the sheet 'Pads' was checked, not 'Old' (hidden).",)


def test_a_hidden_sheet_is_read_if_it_is_named():
    schedule = checked(workbook(with_hidden_sheet), sheet="Old")
    assert (schedule.rows[0].verdict, "'Old' is hidden" in schedule.notes[0]) == ("fail", True)


def test_a_hidden_sheet_does_not_stand_in_for_the_visible_one():
    def fill(book, sheet):
        visible = book.add_worksheet("Issued")
        visible.write_row(0, 0, ["Bearing", "Load"])
        visible.activate()
        sheet.hide()

    assert codes_of(checked, workbook(fill)) == ["no-header"]


def test_hidden_rows_are_checked_and_named():
    def fill(_, sheet):
        sheet.write_row(2, 0, HEAVY)
        for row in (2, 3):
            sheet.set_row(row, options=HIDDEN)

    schedule = checked(workbook(fill))
    assert schedule.notes == ("Hidden rows were checked like the others: row 3.",)
    said = [(row.verdict, "is hidden" in row.message) for row in schedule.rows]
    assert said == [("pass", False), ("fail", True)]


@pytest.mark.parametrize("row", [0, 1])
def test_a_hidden_header_or_row_of_units_is_refused(row):
    def fill(_, sheet):
        sheet.write_row(1, 0, ["-", "mm", "mm", "mm", "kN", "‰"])
        sheet.write_row(2, 0, CELLS)
        sheet.set_row(row, options=HIDDEN)

    assert codes_of(checked, workbook(fill)) == ["ambiguous-column"]


def test_a_visible_header_goes_before_a_hidden_one():
    def fill(_, sheet):
        sheet.write_row(0, 0, HEAD.split(";"))
        sheet.set_row(0, options=HIDDEN)

    assert [row.utilisation for row in checked(workbook(fill, top=1)).rows] == [CORBEL]


@pytest.mark.parametrize(
    ("heading", "cell", "refused"),
    [
        ("gamma_G", 1, True),
        ("date", "2026-01-05", True),
        ("gamma_G", "", False),
        ("# gamma_G", 1, False),
        ("title", "Corbel", False),
    ],
)
def test_a_hidden_column_is_refused_if_it_bears_on_a_verdict(heading, cell, refused):
    def fill(_, sheet):
        sheet.write_column(0, 6, [heading, cell])
        sheet.set_column(6, 6, options=HIDDEN)

    if refused:
        assert codes_of(checked, workbook(fill)) == ["ambiguous-column"]
    else:
        assert checked(workbook(fill)).passed
