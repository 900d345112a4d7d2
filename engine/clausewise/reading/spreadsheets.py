"""The bytes of a CSV, XLSX or ODS file to grids of cells."""

import csv
import io
import re
import zipfile
import zlib
from collections import Counter
from dataclasses import replace
from itertools import islice
from typing import Any
from xml.parsers.expat import ExpatError

from clausewise.problems import Mistake, Place, quoted, suggestion
from clausewise.reading.cells import Cell, Grid, SheetLimits, Shown, Unusable
from clausewise.reading.text import decode, require_size
from clausewise.reading.workbook_survey import Survey, survey_ods, survey_xlsx

_DELIMITERS = ";\t,|"
_NAME_LIKE = re.compile(r"\s*[^\W\d][^;\t=]*")
_DAMAGE = (
    *(zipfile.BadZipFile, zlib.error, ExpatError, EOFError),
    *(LookupError, ValueError, RuntimeError, OverflowError),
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
        try:
            return _workbook(content, name, sheet, limits)
        except _DAMAGE:
            raise _unreadable("this is no XLSX or ODS workbook, or a damaged one", name) from None
    if sheet is not None:
        raise Mistake("bad-value", "a CSV file has no sheets", "Name no sheet.", Place(name))
    return [_csv(content, name, limits)]


def _unreadable(cause: str, name: str) -> Mistake:
    return Mistake("unreadable-file", cause, "Save it again as XLSX, ODS or CSV.", Place(name))


def _csv(content: bytes, name: str, limits: SheetLimits) -> Grid:
    text = decode(content, name).removesuffix("\x1a")
    stated = re.match(r'"?sep=([;\t,|])"?\n', text)
    delimiter = stated[1] if stated else max(_DELIMITERS, key=lambda own: _fit(text, own))
    # Strictly, since a quotation mark left open would swallow the rows after it.
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True)
    rows: list[list[Any]] = []
    width = line = 0
    try:
        for row in reader:
            rows.append(row)
            width, line = max(width, len(row)), reader.line_num
            limits.require_extent(len(rows), width, name)
    except csv.Error:
        cause = "a cell in this row has a stray quotation mark, or is far too long"
        remedy = 'Close the quotation, and write a quotation mark inside it as "".'
        raise Mistake("syntax", cause, remedy, Place(name, line + 1, 1)) from None
    return Grid(rows, "csv", delimiter=delimiter, encoding=_encoding(content))


def _encoding(content: bytes) -> str:
    """The encoding in which an answer would open as the file itself does."""
    if b"\0" in content[:200]:
        return "utf-16"
    # Excel takes UTF-8 without its mark for Windows-1252.
    return "utf-8-sig"


def _fit(text: str, delimiter: str) -> int:
    """How well the delimiter gives a row of names, with rows as wide below it."""
    try:
        rows = list(islice(csv.reader(io.StringIO(text[:100_000]), delimiter=delimiter), 200))
    except csv.Error:
        return 0
    best = 0
    widths: Counter[int] = Counter()
    for row in reversed(rows):
        widths[len(row)] += 1
        names = sum(1 for cell in row if _NAME_LIKE.fullmatch(cell))
        best = max(best, (names - 1) * widths[len(row)])
    return best


def _unpacked(content: bytes, name: str, limits: SheetLimits) -> dict[str, bytes]:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        members = archive.infolist()
        limits.require_unpacked(sum(member.file_size for member in members), name)
        parts = {}
        for member in members:
            if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise ValueError(member.filename)
            path = member.filename.replace("\\", "/").lower()
            if path.endswith((".xml", ".rels", "mimetype")):
                with archive.open(member) as stream:
                    parts[path] = stream.read(member.file_size)
        return parts


def _workbook(content: bytes, name: str, sheet: str | None, limits: SheetLimits) -> list[Grid]:
    parts = _unpacked(content, name, limits)
    kind = "xlsx" if "xl/workbook.xml" in parts else "ods"
    if kind == "xlsx":
        parts.pop("content.xml", None)  # or it might be read as ODS, which was not surveyed
    surveys = (survey_xlsx if kind == "xlsx" else survey_ods)(parts, name, limits)
    filled = [title for title, survey in surveys.items() if survey.rows]
    chosen = filled
    if sheet is not None:
        chosen = [title for title in surveys if title.casefold() == sheet.casefold()]
        if not chosen:
            cause = f"the workbook has no sheet {quoted(sheet)}"
            raise Mistake("unknown-name", cause, suggestion(sheet, surveys), Place(name))
    return [
        replace(
            _grid(rows, surveys[title], kind),
            sheet=title,
            other_sheets=tuple(other for other in filled if other != title),
        )
        for title, rows in _values(parts, chosen).items()
    ]


def _values(parts: dict[str, bytes], titles: list[str]) -> dict[str, list[list[Any]]]:
    from python_calamine import CalamineWorkbook

    # Packed anew, so that calamine sees the very bytes that were measured.
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        while parts:
            path, part = parts.popitem()
            archive.writestr(path.replace("meta-inf/", "META-INF/"), part)
    packed.seek(0)
    try:
        book = CalamineWorkbook.from_filelike(packed)
        return {own: book.get_sheet_by_name(own).to_python(skip_empty_area=False) for own in titles}
    except (KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # a panic in calamine is no Exception
        raise ValueError from error


def _grid(values: list[list[Any]], survey: Survey, kind: str) -> Grid:
    rows: list[list[Cell]] = values
    rows += [[] for _ in range(survey.rows - len(rows))]
    for row in rows:
        row[:] = [float(cell) if type(cell) is int else cell for cell in row]
        row += [""] * (survey.columns - len(row))
    for at, column in survey.percent:
        if isinstance(cell := rows[at][column], float):
            rows[at][column] = Shown(cell)
    for at, column in survey.formulas:
        if rows[at][column] == "" or (survey.uncalculated and rows[at][column] == 0):
            rows[at][column] = Unusable("#NO RESULT")
    for (at, column), pieces in survey.errors.items():
        rows[at][column] = Unusable("".join(pieces).strip() or "#ERROR")
    merged = tuple(
        (top, left, min(bottom, survey.rows), min(right, survey.columns))
        for top, left, bottom, right in survey.merged
        if top < min(bottom, survey.rows) and left < min(right, survey.columns)
    )
    covered = sum((bottom - top) * (right - left) for top, left, bottom, right in merged)
    if covered > survey.rows * survey.columns:
        raise ValueError("merged cells overlap")
    return Grid(rows, kind, merged=merged)
