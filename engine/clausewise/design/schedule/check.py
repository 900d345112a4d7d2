"""A spreadsheet with a case to a row, checked."""

import hashlib
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path

from clausewise.design.schedule.cells import RowReader, unusable
from clausewise.design.schedule.columns import Column
from clausewise.design.schedule.decimal_marks import marks_shown
from clausewise.design.schedule.documents import Choice, Documents
from clausewise.design.schedule.judge import Judge
from clausewise.design.schedule.layout import Layout, choices, find_layout
from clausewise.design.schedule.model import RESULT_COLUMNS, Schedule, ScheduleRow, Touched
from clausewise.library.cases import DateLike, optional_date
from clausewise.library.catalogue import Library
from clausewise.problems import Mistake, Place, Problem, listed, printable, quoted
from clausewise.reading.cells import Cell, SheetLimits, Unusable, cell_text, column_letters
from clausewise.reading.numbers import DecimalMark
from clausewise.reading.spreadsheets import read_sheets
from clausewise.reading.words import read_choice
from clausewise.runtime.case import Case
from clausewise.runtime.evaluator import Evaluator

_PROGRESS_STEP = 500
_KEY_AT_FAULT = {"bad-date": "date", "unknown-edition": "edition"}

__all__ = ["Schedule", "ScheduleRow", "Touched", "check_schedule"]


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
    decimal = None if decimal is None else read_choice(decimal, ("point", "comma"))
    documents = Documents(library, approval, optional_date(date), base)
    if approval:
        documents.evaluator("", "", "")
    layout = find_layout(read_sheets(content, name, sheet, limits), name, documents)
    marks = {decimal} if decimal else marks_shown(layout)
    mark: DecimalMark = (
        "point" if marks == {"point"} else "comma" if marks == {"comma"} else "unstated"
    )
    checker = _Checker(layout, documents, mark, strict, name)
    chosen = choices(layout.columns, layout.rows)
    rows = []
    for done, ((at, cells), choice) in enumerate(zip(layout.rows.items(), chosen, strict=True)):
        if progress and not done % _PROGRESS_STEP:
            progress(done, len(chosen))
        rows.append(checker.row(at, cells, choice))
    if progress:
        progress(len(rows), len(rows))
    notes = list(_notes(layout, documents, set(chosen)))
    if len(marks) > 1:
        notes.append("The file has both decimal points and decimal commas.")
    return Schedule(
        name,
        hashlib.sha256(content).hexdigest(),
        layout.grid,
        layout.header,
        layout.unit_row,
        None if mark == "unstated" else mark,
        _passed_through(layout),
        tuple(notes),
        rows,
        checker.judge.touched,
    )


def _passed_through(layout: Layout) -> tuple[str, ...]:
    return tuple(
        own.heading or f"column {column_letters(at)}"
        for at, own in enumerate(layout.columns)
        if own.role == "other"
        and (own.heading or any(at < len(row) and row[at] != "" for row in layout.rows.values()))
    )


def _notes(layout: Layout, documents: Documents, chosen: set[Choice]) -> Iterator[str]:
    grid = layout.grid
    if grid.other_sheets:
        others = listed(map(quoted, grid.other_sheets))
        yield f"Only the sheet {quoted(grid.sheet)} was checked, not {others}."
    if any(cell_text(cell) for row in grid.rows[: layout.header] for cell in row):
        yield f"The header is row {layout.header + 1}. What stands above it was not read."
    if documents.date and any(date for _, date, _ in chosen):
        yield f"Rows with a date of their own were checked on it, not on {documents.date}."
    if documents.approval and any(own not in ("", documents.approval) for own, _, _ in chosen):
        yield f"Rows that name an approval were checked by it, not by {documents.approval}."
    for column in layout.columns:
        typed = column.heading.partition(" ")[0]
        if column.role == "other" and any(typed in own.values for own in layout.names.programs):
            yield f"The document fixes or works out {typed} itself, so {column} was not read."


class _Checker:
    def __init__(
        self, layout: Layout, documents: Documents, mark: DecimalMark, strict: bool, name: str
    ) -> None:
        self.layout, self.documents, self.strict, self.name = layout, documents, strict, name
        self.mark: DecimalMark = mark
        self.judge = Judge()
        self.readers: dict[int, RowReader] = {}
        self.keys = [own for own in layout.columns if own.role == "key"]
        self.title, self.project = layout.key("title"), layout.key("project")
        others = (own for own in layout.columns if own.role == "other" and own.heading)
        self.tag = next((own for own in others if own.heading.lower() not in RESULT_COLUMNS), None)
        self.width = 1 + max(own.position for own in layout.columns if own.heading)
        # Where commas part the cells, one cell too many may be half of a number.
        lengths = {len(row) for row in layout.rows.values()}
        self.exact = layout.grid.delimiter == "," and len(lengths) > 1

    def row(self, at: int, cells: list[Cell], choice: Choice) -> ScheduleRow:
        label = _text(cells, self.title) or _text(cells, self.tag) or f"Row {at + 1}"
        faults: list[tuple[Column | None, Problem]] = []
        evaluator = self.documents.find(choice)
        if self._is_ragged(cells):
            cause = f"the row has {len(cells)} cells, and the header has {self.width}"
            remedy = "Give every column a cell, and put quotes round a cell with the separator."
            return self._error(at, label, [(None, Problem("bad-row", cause, remedy))])
        for column in self.keys:
            cell = cells[column.position]
            if isinstance(cell, Unusable) and column not in (self.title, self.project):
                faults.append((column, unusable(cell).problems[0]))
        if not isinstance(evaluator, Evaluator):
            keyed = [(self.layout.key(_KEY_AT_FAULT.get(p.code, "approval")), p) for p in evaluator]
            return self._error(at, label, faults or keyed)
        program = evaluator.program
        if id(program) not in self.readers:
            self.readers[id(program)] = RowReader(self.layout, program, self.mark, self.name)
        inputs, readings = self.readers[id(program)].read(cells, faults)
        if faults:
            return self._error(at, label, faults)
        reference = choice[0] or self.documents.approval
        project = _text(cells, self.project) or None
        case = Case(inputs, readings, {}, self.strict, label, project, reference)
        try:
            return self.judge.row(at, label, evaluator, case)
        except Mistake as mistake:
            return self._error(at, label, [(None, mistake.problems[0])])

    def _is_ragged(self, cells: list[Cell]) -> bool:
        if self.layout.grid.kind != "csv" or len(cells) == self.width:
            return False
        beyond = self.exact and len(cells) > len(self.layout.columns)
        return len(cells) < self.width or beyond or any(map(cell_text, cells[self.width :]))

    def _error(
        self, at: int, label: str, faults: list[tuple[Column | None, Problem]]
    ) -> ScheduleRow:
        self._require_no_new_header(at)
        problems, messages = [], []
        for column, problem in faults:
            where = f"Row {at + 1}, {column}" if column else f"Row {at + 1}"
            messages.append(printable(f"{where}: {problem.cause}. {problem.remedy}"))
            place = Place(self.name, at + 1, 1)
            if column:
                place = replace(place, column=column.position + 1, path=column.name)
            problems.append(problem if problem.place.line else replace(problem, place=place))
        return ScheduleRow(at, label, "error", message=" ".join(messages), problems=tuple(problems))

    def _require_no_new_header(self, at: int) -> None:
        """The rows of a second table would be read under the names and units of the first."""
        layout, cells = self.layout, self.layout.rows[at]
        if sum(isinstance(cell, str) and cell[:1].isalpha() for cell in cells) < 2:
            return
        if layout.names.count(cells) > 1 and (
            layout.unit_row is not None or cells != layout.grid.rows[layout.header]
        ):
            cause, remedy = "a second header starts here", "Give each table a sheet of its own."
            raise Mistake("duplicate-key", cause, remedy, Place(self.name, at + 1, 1))


def _text(cells: list[Cell], column: Column | None) -> str:
    return cell_text(cells[column.position]) if column and column.position < len(cells) else ""
