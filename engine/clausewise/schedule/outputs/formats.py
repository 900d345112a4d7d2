"""A checked schedule as the bytes of a file."""

import io
import json
from pathlib import Path
from typing import Any, Literal, get_args

from clausewise.language import speaking
from clausewise.language.speech import ENGLISH
from clausewise.library.translations import translated
from clausewise.parsing.spreadsheets.cells import Cell, Shown, cell_text
from clausewise.problems import Mistake, listed, quoted
from clausewise.program import Source
from clausewise.report.files import refuse_to_overwrite, write_whole
from clausewise.report.formats import (
    REPORT_FORMATS,
    ReportFormat,
    ReportOptions,
    language_of,
    report_bytes,
)
from clausewise.report.writers.workbook import to_xlsx
from clausewise.runtime.outcome.record import document_record, written_inputs
from clausewise.runtime.standing import Note
from clausewise.schedule.model import Default, Progress, Schedule, ScheduleRow, Sized, Unread
from clausewise.schedule.outputs.record import record_sheet
from clausewise.schedule.outputs.sheets import checked_csv, checked_sheet
from clausewise.schedule.outputs.summary import verdict_counts
from clausewise.schedule.outputs.supports import (
    bill_sheet,
    item_record,
    support_record,
    supports_sheet,
)
from clausewise.version import __version__

FileFormat = Literal["xlsx", "csv", "json", ReportFormat]
FORMATS = get_args(FileFormat)
_READING_KEYS = ("name", "printed", "applied", "why", "clause", "option", "origin")


def schedule_bytes(
    schedule: Schedule,
    format: str,
    progress: Progress = None,
    options: ReportOptions | None = None,
) -> bytes:
    """`progress` hears how many rows are written, and of how many.

    A schedule is worded as it is checked: do that in `speaking(language_of(format, language))`.
    """
    options = options or ReportOptions()
    language = language_of(format, options.language) or ENGLISH
    if language != schedule.language:
        raise ValueError(f"the schedule was checked in {schedule.language}, not in {language}")
    with speaking(language):
        for evaluator in schedule.evaluators:
            translated(evaluator)  # which makes its terms known
        return _written(schedule, format, progress, options)


def _written(schedule: Schedule, format: str, progress: Progress, options: ReportOptions) -> bytes:
    if format == "xlsx":
        answers = [supports_sheet(schedule)] if schedule.supports else []
        answers += [bill_sheet(schedule.sized, schedule.supports)] if schedule.sized else []
        return to_xlsx([*answers, checked_sheet(schedule, progress), record_sheet(schedule)])
    if format == "csv":
        return checked_csv(schedule, progress)
    if format == "json":
        return _json(schedule)
    if format in REPORT_FORMATS:
        from clausewise.schedule.outputs.report import schedule_report  # it is slow to import

        return report_bytes(schedule_report(schedule, options.detail), format, options)
    cause = f"a schedule cannot be written as {quoted(format)}"
    raise Mistake("unwritable-file", cause, f"Choose {listed(FORMATS, 'or')}.")


def write_beside(schedule: Schedule, source: Path, target: Path, content: bytes) -> None:
    """Write `target`, unless it is the schedule's own file or one of its approval files."""
    approvals = {file.name for own in schedule.evaluators for file in own.files.values()}
    refuse_to_overwrite(
        target, [source, *approvals, *(own.file.partition("#")[0] for own in schedule.joined)]
    )
    write_whole(target, content)


def _json(schedule: Schedule) -> bytes:
    """A row to a line: indenting each of them would take longer than checking it."""
    touched = schedule.touched
    summary = {
        "format": 1,
        "passed": schedule.passed,
        "counts": verdict_counts(schedule),
        "group_counts": verdict_counts(schedule, of_supports=True),
        "file": schedule.name,
        "sha256": schedule.sha256,
        "sheet": schedule.grid.sheet,
        "decimal": schedule.decimal,
        "columns": [cell_text(cell) for cell in schedule.grid.rows[schedule.header]],
        "passed_through": schedule.passed_through,
        "notes": schedule.notes,
        "mapping": schedule.mapping,
        "layout": schedule.recipe.to_dict(),
        "joined": [{"file": own.file, "sha256": own.sha256} for own in schedule.joined],
        "sizing": _sizing(schedule.sized) if schedule.sized else None,
        "engine": __version__,
    }
    lists = {
        "groups": map(support_record, schedule.supports),
        "bill": map(item_record, schedule.sized.bill if schedule.sized else ()),
        "left_out": (
            {"file": own.file, "reason": own.reason} | _rows(own.rows) for own in schedule.left_out
        ),
        "documents": (document_record(own) | _rows(at) for own, _, at in touched.documents),
        "readings": (
            {key: getattr(own, key) for key in _READING_KEYS} | _origin(source) | _rows(at)
            for source, own, at in touched.readings
        ),
        "warnings": (_note(*entry) for entry in touched.warnings),
        "obligations": (_note(*entry) for entry in touched.obligations),
        "defaults": (
            _default(own) | _origin(source) | _rows(at) for source, own, at in touched.defaults
        ),
        "overrides": (
            own._asdict() | _origin(source) | _rows(at) for source, own, at in touched.overrides
        ),
        "unread": (
            _unread(own) | _origin(source) | _rows(at) for source, own, at in touched.unread
        ),
        "rows": (_row(schedule, row) for row in schedule.rows),
    }
    encode = json.JSONEncoder(allow_nan=False).encode
    content = io.BytesIO()
    head = ",\n".join(f'  "{key}": {encode(value)}' for key, value in summary.items())
    content.write(f"{{\n{head}".encode())
    for key, items in lists.items():
        content.write(f',\n  "{key}": ['.encode())
        for number, item in enumerate(items):
            content.write(f"{',' if number else ''}\n    {encode(item)}".encode())
        content.write(b"\n  ]")
    content.write(b"\n}\n")
    return content.getvalue()


def _sizing(sized: Sized) -> dict[str, Any]:
    return {key: own for key, own in sized._asdict().items() if key != "bill"}


def _rows(positions: list[int]) -> dict[str, Any]:
    return {"rows": [position + 1 for position in positions]}


def _origin(source: Source) -> dict[str, Any]:
    return {"document": source.id, "edition": source.edition}


def _note(source: Source, note: Note, positions: list[int]) -> dict[str, Any]:
    return note._asdict() | _origin(source) | _rows(positions)


def _default(default: Default) -> dict[str, Any]:
    name, text, worked_out = default
    return {
        "name": name,
        "value": None if worked_out else text,
        "formula": text if worked_out else None,
    }


def _unread(unread: Unread) -> dict[str, Any]:
    columns = [own.heading or str(own) for own in unread.columns]
    return {"name": unread.default.name, "columns": columns, "text": f"{unread}."}


def _row(schedule: Schedule, row: ScheduleRow) -> dict[str, Any]:
    evaluator = row.evaluator
    return {
        "row": row.position + 1,
        "label": row.label,
        "verdict": row.verdict,
        "utilisation": row.utilisation,
        "governing": row.governing,
        "clause": row.clause,
        "message": row.message,
        "approval": evaluator.program.main.id if evaluator else None,
        "edition": evaluator.program.main.edition if evaluator else None,
        "date": evaluator.standing.date.isoformat() if evaluator else None,
        "problems": [problem.to_dict() for problem in row.problems],
        **_verified(schedule, row),
        "cells": [_cell(cell) for cell in schedule.grid.rows[row.position]],
    }


def _verified(schedule: Schedule, row: ScheduleRow) -> dict[str, Any]:
    """The inputs that its cells do not show, and its row in each joined table."""
    if not (schedule.supplied and row.evaluator and row.case):
        return {}
    given = {name: row.case.inputs[name] for name in schedule.supplied if name in row.case.inputs}
    joined = {own.file: own.partners[row.position] + 1 for own in schedule.joined}
    return {"inputs": written_inputs(row.evaluator.program, given), "joined": joined}


def _cell(cell: Cell) -> str | float | bool:
    if isinstance(cell, str | float | bool) and not isinstance(cell, Shown):
        return cell
    return cell_text(cell)
