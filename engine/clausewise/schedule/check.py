"""A spreadsheet with a case to a row, checked."""

import hashlib
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

from clausewise.library.cases import DateLike, optional_date
from clausewise.library.catalogue import Library
from clausewise.library.folders import Folders
from clausewise.parsing.quantities.numbers import DecimalMark
from clausewise.parsing.spreadsheets import read_sheets
from clausewise.parsing.spreadsheets.cells import (
    Cell,
    SheetLimits,
    Unusable,
    cell_text,
    column_letters,
)
from clausewise.parsing.words import read_choice
from clausewise.problems import Mistake, Place, Problem, printable
from clausewise.runtime.evaluator import Evaluator
from clausewise.runtime.intake.case import Case
from clausewise.schedule.assumptions import UnreadColumns
from clausewise.schedule.documents import Choice, Documents
from clausewise.schedule.guards.further_headings import (
    require_no_new_heading,
    require_plain_surroundings,
)
from clausewise.schedule.guards.headings import require_clear_headings
from clausewise.schedule.guards.hidden import require_visible
from clausewise.schedule.judge import Judge
from clausewise.schedule.model import Schedule, ScheduleRow
from clausewise.schedule.notes import file_notes, row_remarks, unconfirmed_rows
from clausewise.schedule.table.cells import RowFault, RowReader, unusable
from clausewise.schedule.table.columns import RESULT_COLUMNS, Column
from clausewise.schedule.table.decimal_marks import find_marks
from clausewise.schedule.table.layout import Layout, choices, find_layout

_PROGRESS_STEP = 500
_KEY_AT_FAULT = {"bad-date": "date", "unknown-edition": "edition"}


def check_file(file: Path, library: Folders, **options: Any) -> Schedule:
    """`check_schedule` for a file on disk."""

    try:
        with file.open("rb") as stream:
            # One byte more than the limit is enough for the reader to refuse the file.
            content = stream.read(SheetLimits().file_bytes + 1)
    except OSError as error:
        cause = f"the file cannot be read: {error.strerror}"
        raise Mistake("unreadable-file", cause, "Check its name.", Place(str(file))) from None
    return check_schedule(content, str(file), Library.open(library), base=file.parent, **options)


def check_schedule(
    content: bytes,
    name: str,
    library: Library,
    *,
    approval: str | None = None,
    date: DateLike = None,
    decimal: str | None = None,
    strict: bool = False,
    sheet: str | None = None,
    base: Path | None = None,
    progress: Callable[[int, int], None] | None = None,
    limits: SheetLimits | None = None,
) -> Schedule:
    """`approval` and `date` serve rows that give none. Paths in cells start from `base`.

    Without `base`, an approval can only be an id. A fault of the whole file raises.
    """
    stated: DecimalMark | None = None
    if decimal is not None:
        stated = "point" if read_choice(decimal, ("point", "comma")) == "point" else "comma"
    documents = Documents(library, approval, optional_date(date), base)
    if approval:
        documents.evaluator("", "", "")
    layout = find_layout(
        read_sheets(content, name, sheet, limits), name, documents, sheet is not None
    )
    require_visible(layout, name)
    require_clear_headings(layout, name)
    require_plain_surroundings(layout, name)
    marks = find_marks(layout, stated)
    remarks = row_remarks(layout, marks)
    checker = _Checker(layout, documents, marks.taken, strict, name)
    chosen = choices(layout.columns, layout.rows)
    rows = []
    for done, ((at, cells), choice) in enumerate(zip(layout.rows.items(), chosen, strict=True)):
        if progress and not done % _PROGRESS_STEP:
            progress(done, len(chosen))
        row = checker.row(at, cells, choice)
        if not (row.case and row.case.inputs):
            require_no_new_heading(layout, at, name)
        if remark := remarks.get(at):
            row = row._replace(message=f"{row.finding}{remark}{row.basis}", remark=remark)
        rows.append(row)
    if progress:
        progress(len(rows), len(rows))
    return Schedule(
        name,
        hashlib.sha256(content).hexdigest(),
        layout.grid,
        layout.header,
        layout.unit_row,
        None if marks.taken == "unstated" else marks.taken,
        _passed_through(layout),
        tuple(file_notes(layout, documents, set(chosen), marks)),
        rows,
        checker.judge.touched,
        unconfirmed_rows(layout),
    )


def _passed_through(layout: Layout) -> tuple[str, ...]:
    return tuple(
        own.heading or f"column {column_letters(at)}"
        for at, own in enumerate(layout.columns)
        if own.role == "other"
        and (own.heading or any(at < len(row) and row[at] != "" for row in layout.rows.values()))
    )


class _Checker:
    def __init__(
        self, layout: Layout, documents: Documents, mark: DecimalMark, strict: bool, name: str
    ) -> None:
        self.layout, self.documents, self.strict, self.name = layout, documents, strict, name
        self.mark: DecimalMark = mark
        self.judge = Judge(UnreadColumns(layout))
        self.readers: dict[int, RowReader] = {}
        self.keys = [own for own in layout.columns if own.role == "key"]
        self.title, self.project = layout.key("title"), layout.key("project")
        visible = (own for own in layout.columns if own.position not in layout.grid.hidden_columns)
        others = (own for own in visible if own.role == "other" and own.heading)
        self.tag = next((own for own in others if own.heading.lower() not in RESULT_COLUMNS), None)
        self.width = layout.width
        # Where commas part the cells, one cell too many may be half of a number.
        lengths = {len(row) for row in layout.rows.values()}
        self.exact = layout.grid.delimiter == "," and len(lengths) > 1

    def row(self, at: int, cells: list[Cell], choice: Choice) -> ScheduleRow:
        label = _text(cells, self.title) or _text(cells, self.tag) or f"Row {at + 1}"
        faults: list[RowFault] = []
        evaluator = self.documents.find(choice)
        if self._is_ragged(cells):
            cause = f"the row has {len(cells)} cells, and the header has {self.width}"
            remedy = "Give every column a cell, and put quotes round a cell with the separator."
            return self._error(at, label, [RowFault(None, Problem("bad-row", cause, remedy))])
        for column in self.keys:
            cell = cells[column.position]
            if isinstance(cell, Unusable) and column not in (self.title, self.project):
                faults.append(RowFault(column, unusable(cell).problems[0]))
        if not isinstance(evaluator, Evaluator):
            keyed = [
                RowFault(self.layout.key(_KEY_AT_FAULT.get(p.code, "approval")), p)
                for p in evaluator
            ]
            return self._error(at, label, faults or keyed)
        program = evaluator.program
        if id(program) not in self.readers:
            self.readers[id(program)] = RowReader(self.layout, program, self.mark, self.name)
        inputs, readings = self.readers[id(program)].read(cells, faults)
        if faults:
            return self._error(at, label, faults)
        reference = choice.approval or self.documents.approval
        project = _text(cells, self.project) or None
        case = Case(inputs, readings, {}, self.strict, label, project, reference)
        try:
            return self.judge.row(at, label, evaluator, case, cells)
        except Mistake as mistake:
            return self._error(at, label, [RowFault(None, mistake.problems[0])])

    def _is_ragged(self, cells: list[Cell]) -> bool:
        if self.layout.grid.kind != "csv" or len(cells) == self.width:
            return False
        beyond = self.exact and len(cells) > len(self.layout.columns)
        return len(cells) < self.width or beyond or any(map(cell_text, cells[self.width :]))

    def _error(self, at: int, label: str, faults: list[RowFault]) -> ScheduleRow:
        problems, messages = [], []
        for column, problem in faults:
            where = f"Row {at + 1}, {column}" if column else f"Row {at + 1}"
            messages.append(printable(f"{where}: {problem.cause}. {problem.remedy}"))
            place = Place(self.name, at + 1, 1)
            if column:
                place = replace(place, column=column.position + 1, path=column.name)
            problems.append(problem if problem.place.line else replace(problem, place=place))
        text = " ".join(messages)
        return ScheduleRow(at, label, "error", message=text, problems=tuple(problems), finding=text)


def _text(cells: list[Cell], column: Column | None) -> str:
    return cell_text(cells[column.position]) if column and column.position < len(cells) else ""
