"""The manufacturer's corbel pad as a row of a schedule. It carries 198.04 kN."""

import io

import pytest
import xlsxwriter

from clausewise.library.catalogue import Library
from clausewise.schedule.check import check_schedule
from clausewise.schedule.recipe import recipe_of

ID, DATE = "Z-16.32-482", "2026-03-02"
HEAD = "Mark;a [mm];b [mm];t [mm];F_d [kN];rotation_across_a [‰]"
ROW = "B3;130;150;15;185;5,2"
CORBEL = pytest.approx(185 / 198.04, abs=1e-4)
CELLS = ["B3", 130, 150, 15, 185, 5.2]


def checked(content, **options):
    content = content.encode() if isinstance(content, str) else content
    joined = {name: own.encode() for name, own in options.pop("joined", {}).items()}
    others = {key: options.pop(key) for key in ("base", "limits", "progress") if key in options}
    recipe = recipe_of(None, {"approval": ID, "date": DATE, "join": list(joined), **options})
    return check_schedule(content, "s", Library.open(), recipe, joined, **others)


def codes(schedule):
    return [[problem.code for problem in row.problems] for row in schedule.rows]


def workbook(fill, top=0):
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True}) as book:
        sheet = book.add_worksheet("Pads")
        sheet.write_row(top, 0, HEAD.split(";"))
        sheet.write_row(top + 1, 0, CELLS)
        fill(book, sheet)
    return stream.getvalue()
