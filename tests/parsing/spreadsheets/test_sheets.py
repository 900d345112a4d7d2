import pytest

import clausewise
from clausewise.parsing.spreadsheets import read_sheets
from clausewise.parsing.spreadsheets.cells import SheetLimits
from tests.parsing.spreadsheets.books import HEADINGS, edited, taken, workbook
from tests.schedule.schedules import checked
from tests.support import codes_of


def hiding(book, sheet):
    sheet.set_row(1, None, None, {"hidden": True})
    sheet.set_row(2, 0)
    sheet.set_row(3, 0.1)
    sheet.set_row(4, None, None, {"level": 1, "hidden": True})
    sheet.set_row(5, None, None, {"collapsed": True})
    sheet.write(6, 0, "old")
    sheet.autofilter(0, 0, 7, 5)
    sheet.filter_column(0, "x == B3")
    sheet.set_row(6, None, None, {"hidden": True})
    sheet.set_column(1, 2, None, None, {"hidden": True})
    sheet.set_column(4, 4, 0)
    sheet.set_column(6, 16383, None, None, {"hidden": True})
    for name, hide in (("Hidden", "hide"), ("Very", "very_hidden")):
        other = book.add_worksheet(name)
        other.write(0, 0, 1)
        getattr(other, hide)()


def extensions(_, sheet):
    sheet.conditional_format("E2:E20", {"type": "data_bar", "data_bar_2010": True, "min_value": 0})
    sheet.conditional_format("B2:B20", {"type": "icon_set", "icon_style": "3_arrows"})
    sheet.add_sparkline("H9", {"range": "B2:D2"})
    sheet.data_validation("D2:D20", {"validate": "list", "source": [10, 15]})
    sheet.set_row(30, 30)


def beside(cells):
    return lambda book, _: book.add_worksheet("Wide").write_row(0, 0, cells)


def far(book, _):
    other = book.add_worksheet("Wide")
    other.write(0, 0, 1)
    other.write(10**6, 999, 1)


def hidden_and_wide(book, _):
    other = book.add_worksheet("Wide")
    other.write_row(0, 0, [*HEADINGS, *range(1010)])
    other.hide()


BOOKS = {
    "hidden": workbook(hidden_and_wide),
    "hiding": workbook(hiding, 7),
    "extensions": workbook(extensions, 2),
    "figures": workbook(beside(["Time", *range(1020)])),
    "words": workbook(beside([*HEADINGS, *range(1010)])),
    "far": workbook(far),
}


def test_what_is_hidden(saved):
    grids = read_sheets(saved["hiding"], "s")
    hidden = {grid.sheet: grid.hidden for grid in grids}
    assert hidden == {"Pads": False, "Hidden": True, "Very": True}
    assert grids[0].hidden_rows == {1, 2, 3, 4, 6}
    # LibreOffice gives a column of no width its usual one.
    assert grids[0].hidden_columns == ({1, 2, 4} if saved is BOOKS else {1, 2})


def test_extensions_add_no_rows(saved):
    schedule = checked(saved["extensions"])
    assert (taken(schedule), len(schedule.grid.rows)) == ([185, 185], 3)


@pytest.mark.parametrize("book", ["figures", "words", "far"])
def test_only_the_named_sheet_must_keep_the_limits(saved, book):
    schedule = checked(saved[book], sheet="Pads")
    assert (taken(schedule), schedule.grid.other_sheets) == ([185], ("Wide",))
    assert codes_of(checked, saved[book], sheet="Wide") == ["too-large"]


@pytest.mark.parametrize("book", ["figures", "far", "hidden"])
def test_a_large_sheet_that_is_no_schedule_is_named_and_left_out(saved, book):
    schedule = checked(saved[book])
    assert taken(schedule) == [185]
    assert any("'Wide'" in note for note in schedule.notes)


def test_a_large_sheet_that_may_be_a_schedule_stops_the_run(saved):
    with pytest.raises(clausewise.ClausewiseError, match=r"(?s)'Wide'.*1,000 columns.*--sheet"):
        checked(saved["words"])


def test_the_limit_of_cells_holds_for_all_sheets_together():
    content = workbook(beside(["x", "y", "z"]))
    assert codes_of(checked, content, limits=SheetLimits(cells=14)) == ["too-large"]
    assert taken(checked(content, limits=SheetLimits(cells=15))) == [185]


def test_a_value_under_a_merged_cell_is_not_read():
    merged = '</sheetData><mergeCells><mergeCell ref="F1:G1"/></mergeCells>'
    content = edited(
        workbook(lambda _, sheet: sheet.write(0, 6, "covered")),
        "xl/worksheets/sheet1.xml",
        lambda own: own.replace("</sheetData>", merged),
    )
    assert read_sheets(content, "s")[0].rows[0] == [*HEADINGS, ""]
