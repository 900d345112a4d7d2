import io

import pytest
import xlsxwriter

from tests.parsing.spreadsheets.books import CORBEL, HEADINGS, LOAD, REFUSED, taken
from tests.schedule.schedules import checked

STYLES = {
    "^": {"font_script": 1},
    "_": {"font_script": 2},
    "~": {"font_strikeout": True},
    "*": {"bold": True},
}
# The runs of a load, each led by the sign for its type if it has one, and the load in kN.
LOADS = [
    (["18", "^1"], REFUSED),
    (["10", "^2", " kN"], REFUSED),
    (["^1", "85"], REFUSED),
    (["18.", "^5"], REFUSED),
    (["185 ", "^n"], REFUSED),
    (["18", "_1"], REFUSED),
    (["~1", "85"], REFUSED),
    (["0.4 ", "~k", "N"], REFUSED),
    (["~150", " 185"], REFUSED),
    (["1", "*85"], 185),
    (["*0.4", " MN"], 400),
    (["0.185 kN·m", "^2", "/mm/m"], 185),
]


def schedule(inline):
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"constant_memory": inline}) as book:
        sheet = book.add_worksheet()

        def write(row, runs):
            pieces = [
                [book.add_format(STYLES[own[0]]), own[1:]] if own[0] in STYLES else [own]
                for own in runs
            ]
            sheet.write_rich_string(row, LOAD, *(own for piece in pieces for own in piece))

        sheet.write_row(0, 0, HEADINGS)
        write(0, ["F", "_d", " [kN·mm", "^2", "/mm", "^2", "]"])
        for row, (runs, _) in enumerate(LOADS, 1):
            sheet.write_row(row, 0, CORBEL)
            write(row, runs)
    return stream.getvalue()


def whole_cells():
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream) as book:
        sheet, struck = book.add_worksheet(), book.add_format(STYLES["~"])
        for row, cells in enumerate([HEADINGS, *[CORBEL] * 6]):
            sheet.write_row(row, 0, cells)
        sheet.write(1, LOAD, 185, struck)
        sheet.write(2, LOAD, "185 kN", struck)
        sheet.write(3, 0, "B3", struck)
        sheet.write(4, LOAD, "85")
        sheet.write(5, LOAD, "1\n85")
        for row in (4, 6):
            sheet.write_comment(row, LOAD, "1")
        sheet.write_comment(20, 20, "far away")
        sheet.insert_textbox(4, LOAD, "2")
    return stream.getvalue()


BOOKS = {"shared": schedule(False), "inline": schedule(True), "whole": whole_cells()}


@pytest.mark.parametrize("strings", ["shared", "inline"])
def test_marks_inside_a_number(saved, strings):
    assert taken(checked(saved[strings])) == [load for _, load in LOADS]


def test_a_refusal_says_what_is_raised():
    assert "'10^(2) kN', with '2' raised" in checked(BOOKS["shared"]).rows[1].message


def test_struck_cells_and_comments(saved):
    assert taken(checked(saved["whole"])) == [REFUSED, REFUSED, 185, 85, "bad-number", 185]
