"""Schedules of one bearing, as real writers save them."""

import io
import os
import shutil
import subprocess
import zipfile

import pytest
import xlsxwriter

HEADINGS = ["Mark", "a [mm]", "b [mm]", "t [mm]", "F_d [kN]", "rotation_across_a [‰]"]
CORBEL = ["B3", 130, 150, 15, 185, 5.2]  # the manufacturer's example, which resists 198.04 kN
LOAD, ROTATION = 4, 5
REFUSED = "bad-cell"
AS_SHOWN = "csv:Text - txt - csv (StarCalc):44,34,76,1,,1033,false,true,true"


def taken(schedule, name="F_d", unit=1000):
    """For each row, what was taken for the input (a load in kN), or the code of its refusal."""
    return [
        row.problems[0].code if row.problems else round(row.case.inputs[name] / unit, 9)
        for row in schedule.rows
    ]


def workbook(fill, rows=1, **options):
    """`fill` changes a sheet that has the corbel in each row."""
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, options) as book:
        sheet = book.add_worksheet("Pads")
        sheet.write_row(0, 0, HEADINGS)
        for row in range(1, rows + 1):
            sheet.write_row(row, 0, CORBEL)
        fill(book, sheet)
    return stream.getvalue()


def formatted(cells):
    """A row for each column, value and number format."""

    def fill(book, sheet):
        for row, (column, value, code) in enumerate(cells, 1):
            sheet.write(row, column, value, book.add_format({"num_format": code}))

    return workbook(fill, len(cells))


def openpyxl_book(fill):
    import openpyxl

    book, stream = openpyxl.Workbook(), io.BytesIO()
    for row in (HEADINGS, CORBEL):
        book.active.append(row)
    fill(book, book.active)
    book.save(stream)
    return stream.getvalue()


def edited(content, path, change):
    """For what no writer at hand will save."""
    stream = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(stream, "w") as new:
        for name in old.namelist():
            if name != path:
                new.writestr(name, old.read(name))
        before = old.read(path).decode() if path in old.namelist() else ""
        assert change(before) != before
        new.writestr(path, change(before))
    return stream.getvalue()


class Office:
    """LibreOffice, with a profile of its own."""

    def __init__(self, folders):
        if not shutil.which("soffice"):
            missing = pytest.fail if os.environ.get("CLAUSEWISE_REQUIRE_OFFICE") else pytest.skip
            missing("LibreOffice (soffice) is not installed")
        self.folders, self.profile = folders, folders.mktemp("profile")

    def convert(self, books, target):
        """Workbooks by name, to what LibreOffice saves of them."""
        folder = self.folders.mktemp("office")
        files = {
            name: f"{name}.{'ods' if b'mimetype' in own[:40] else 'xlsx'}"
            for name, own in books.items()
        }
        for name, content in books.items():
            (folder / files[name]).write_bytes(content)
        command = ["soffice", f"-env:UserInstallation={self.profile.as_uri()}", "--headless"]
        command += ["--convert-to", target, "--outdir", "saved", *files.values()]
        english = os.environ | {"LC_ALL": "en_US.UTF-8"}
        subprocess.run(
            command, cwd=folder, env=english, check=True, capture_output=True, timeout=600
        )
        ending = target.partition(":")[0]
        return {name: (folder / "saved" / f"{name}.{ending}").read_bytes() for name in books}
