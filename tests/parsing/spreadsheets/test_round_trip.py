"""A checked schedule, checked again."""

import csv
import io

import pytest

from clausewise.schedule.outputs.formats import schedule_bytes
from tests.parsing.spreadsheets import test_formulas, test_number_formats, test_rich_text
from tests.parsing.spreadsheets.books import (
    AS_SHOWN,
    HEADINGS,
    LOAD,
    ROTATION,
    formatted,
    taken,
    workbook,
)
from tests.schedule.schedules import checked

BOOKS = {
    **test_number_formats.BOOKS,
    **test_rich_text.BOOKS,
    "never calculated": test_formulas.never_calculated("manual"),
    "thousandths": formatted([(LOAD, 1.125, "0.000"), (LOAD, 1.125, '0.000" MN"')]),
    "ambiguous": formatted([(LOAD, "1.250", "@"), (ROTATION, 5.2, "0.0")]),
}


def results(schedule):
    return [(row.verdict, row.case and dict(row.case.inputs)) for row in schedule.rows]


def again(schedule, format):
    return checked(schedule_bytes(schedule, format))


@pytest.mark.parametrize("format", ["xlsx", "csv"])
@pytest.mark.parametrize("decimal", [None, "point", "comma"])
@pytest.mark.parametrize("book", BOOKS)
def test_workbooks(book, decimal, format):
    schedule = checked(BOOKS[book], decimal=decimal)
    assert results(again(schedule, format)) == results(schedule)


@pytest.mark.parametrize("format", ["xlsx", "csv"])
@pytest.mark.parametrize(("decimal", "loads"), [("point", [1.25, 1250]), ("comma", [1250, 1.25])])
def test_the_copy_needs_no_stated_decimal_mark(decimal, loads, format):
    rows = [f"B;130;150;15;{load};5.2;1.101" for load in ("1.250 kN", "1,250")]
    text = "\n".join([";".join([*HEADINGS, "title"]), *rows])
    copy = again(checked(text.encode(), decimal=decimal), format)
    assert (taken(copy), copy.rows[0].label) == (loads, "1.101")


def test_columns_passed_through_get_no_marks():
    def fill(book, sheet):
        sheet.write(0, 6, "Note")
        sheet.write(1, 6, "void", book.add_format({"font_strikeout": True}))

    assert again(checked(workbook(fill)), "csv").grid.rows[1][6] == "void"


def test_the_copy_shows_the_same_figures(office):
    cells = [(0.4, '0.00" MN"'), (185500, '0," kN"'), (4.5, "0.0\\%"), (185, ";;;")]
    copy = schedule_bytes(checked(formatted([(LOAD, *own) for own in cells])), "xlsx")
    shown = office.convert({"copy": copy}, AS_SHOWN)["copy"].decode()
    loads = [row[LOAD] for row in csv.reader(io.StringIO(shown))]
    assert loads[1:] == ["0.4 MN", "185.5 kN", "4.50%", "185 #FORMAT"]
