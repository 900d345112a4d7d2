"""The bytes of a CSV, XLSX or ODS file to grids of cells."""

import zipfile
import zlib
from xml.parsers.expat import ExpatError

from clausewise.parsing.spreadsheets.cells import Grid, SheetLimits
from clausewise.parsing.spreadsheets.delimited import read_csv
from clausewise.parsing.text import require_size
from clausewise.problems import Mistake, Place

_DAMAGE = (
    *(zipfile.BadZipFile, zlib.error, ExpatError, EOFError),
    *(LookupError, ValueError, RuntimeError, ArithmeticError),
)


def read_sheets(
    content: bytes, name: str, sheet: str | None = None, limits: SheetLimits | None = None
) -> list[Grid]:
    """The sheet of this name, or else every sheet with data. The content settles the kind."""
    limits = limits or SheetLimits()
    require_size(len(content), limits.file_bytes, name)
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise _unreadable("this is an old XLS workbook, or one locked with a password", name)
    if content.startswith(b"PK\x03\x04"):
        from clausewise.parsing.spreadsheets.workbook import read_workbook  # slow to import

        try:
            return read_workbook(content, name, sheet, limits)
        except _DAMAGE:
            raise _unreadable("this is no XLSX or ODS workbook, or a damaged one", name) from None
    if sheet is not None:
        raise Mistake("bad-value", "a CSV file has no sheets", "Name no sheet.", Place(name))
    return [read_csv(content, name, limits)]


def _unreadable(cause: str, name: str) -> Mistake:
    return Mistake("unreadable-file", cause, "Save it again as XLSX, ODS or CSV.", Place(name))
