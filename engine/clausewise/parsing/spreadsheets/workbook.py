"""An XLSX or ODS archive to the grids of its sheets. Calamine gives the stored values."""

import io
import zipfile
from dataclasses import replace
from typing import Any

from clausewise.parsing.spreadsheets.cells import Grid, SheetLimits
from clausewise.parsing.spreadsheets.grid import grid_of
from clausewise.parsing.spreadsheets.ods.sheets import survey_ods
from clausewise.parsing.spreadsheets.survey import Budget, Survey
from clausewise.parsing.spreadsheets.xlsx.book import survey_xlsx
from clausewise.problems import Mistake, Place, quoted, suggestion


def read_workbook(content: bytes, name: str, sheet: str | None, limits: SheetLimits) -> list[Grid]:
    parts = _unpacked(content, name, limits)
    kind = "xlsx" if "xl/workbook.xml" in parts else "ods"
    if kind == "xlsx":
        parts.pop("content.xml", None)  # or it might be read as ODS, which was not surveyed
    budget = Budget(limits, name, sheet)
    (survey_xlsx if kind == "xlsx" else survey_ods)(parts, budget)
    surveys = budget.surveys
    filled = [title for title, survey in surveys.items() if survey.filled]
    chosen = _with_data(surveys, name) if sheet is None else _named(surveys, sheet, name)
    return [
        replace(
            grid_of(rows, surveys[title], kind),
            sheet=title,
            other_sheets=tuple(other for other in filled if other != title),
        )
        for title, rows in _values(parts, chosen).items()
    ]


def _named(surveys: dict[str, Survey], sheet: str, name: str) -> list[str]:
    chosen = [title for title in surveys if title.casefold() == sheet.casefold()]
    if not chosen:
        cause = f"the workbook has no sheet {quoted(sheet)}"
        raise Mistake("unknown-name", cause, suggestion(sheet, surveys), Place(name))
    return chosen


def _with_data(surveys: dict[str, Survey], name: str) -> list[str]:
    """A sheet beyond the limits is left out only if hidden, or with too few words for a header."""
    chosen = [title for title, survey in surveys.items() if survey.filled and survey.is_read]
    for title, survey in surveys.items():
        if survey.excess and (not chosen or (survey.has_words and not survey.hidden)):
            cause, remedy = survey.excess.cause, survey.excess.remedy
            if len(surveys) > 1:
                cause = f"in {quoted(title)}, {cause}"
                remedy += " If the schedule is on another sheet, name that with --sheet."
            raise Mistake("too-large", cause, remedy, Place(name))
    return chosen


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
