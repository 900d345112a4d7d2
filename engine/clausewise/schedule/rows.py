"""Each row of a schedule to a case, with what is joined to it, worked out for it and set."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any, NamedTuple

from clausewise.parsing.quantities.conversion import require_finite
from clausewise.parsing.quantities.numbers import DecimalMark
from clausewise.parsing.spreadsheets.cells import Cell, Unusable, cell_text
from clausewise.problems import Mistake, Place, Problem, printable
from clausewise.program import Program
from clausewise.program.physical_range import require_in_range
from clausewise.runtime.evaluator import Evaluator
from clausewise.runtime.intake.case import Case
from clausewise.schedule.assumptions import UnreadColumns
from clausewise.schedule.documents import Choice, Documents
from clausewise.schedule.model import ScheduleRow, Suspects
from clausewise.schedule.recipe import Recipe
from clausewise.schedule.settings import Settings, inputs_to_go_without
from clausewise.schedule.table.cells import RowFault, RowReader, unusable
from clausewise.schedule.table.columns import RESULT_COLUMNS, Column
from clausewise.schedule.table.turning import as_in_sheet
from clausewise.schedule.table.whole import Derived, Tables

_KEY_AT_FAULT = {"bad-date": "date", "unknown-edition": "edition"}


class Read(NamedTuple):
    evaluator: Evaluator
    case: Case


class Readers(NamedTuple):
    tables: list[RowReader]
    settings: Settings
    derived: list[Derived]


class Rows:
    def __init__(
        self, tables: Tables, documents: Documents, marks: Sequence[DecimalMark], recipe: Recipe
    ) -> None:
        self.tables, self.documents, self.marks, self.recipe = tables, documents, marks, recipe
        self.layout = layout = tables.each[0].layout
        self._readers: dict[int, Readers] = {}
        self._joined: dict[tuple[int, Column], list[Cell]] = {}
        self._unread = [
            UnreadColumns(own.layout, f" of {own.file}" * bool(at))
            for at, own in enumerate(tables.each)
        ]
        self._keys = [
            (at, column)
            for at, own in enumerate(tables.each)
            for column in own.layout.read
            if column.role == "key"
        ]
        self._title, self._project = self.key("title"), self.key("project")
        self.deciding_keys = [own for own in self._keys if own[1].name not in ("title", "project")]
        visible = (own for own in layout.columns if own.position not in layout.grid.hidden_columns)
        others = (own for own in visible if own.role in ("other", "mapped") and own.heading)
        read = {own.position for own in layout.read}
        marks_of_rows = (own for own in others if own.position not in read)
        if layout.grid.turned:  # its title has become the heading of an empty column
            marks_of_rows = (own for own in marks_of_rows if any(layout.filled_cells(own.position)))
        tag = next(
            (own for own in marks_of_rows if own.heading.lower() not in RESULT_COLUMNS), None
        )
        self.tag = (0, tag) if tag else None

    @cached_property
    def choices(self) -> dict[int, Choice]:
        return dict(zip(self.layout.rows, self.tables.choices, strict=True))

    def key(self, name: str) -> tuple[int, Column] | None:
        return next((own for own in self._keys if own[1].name == name), None)

    def _cells(self, at: int) -> list[list[Cell]]:
        """The row itself, and its partner in each joined table."""
        each = self.tables.each
        return [own.layout.rows[own.partners[at] if own.partners else at] for own in each]

    def column(self, table: int, column: Column) -> list[Cell]:
        """Its cell for each row of the schedule, also if it is in a joined table."""
        _, layout, _, partners = self.tables.each[table]
        cells = layout.column(column.position)
        if not partners:
            return cells
        if (table, column) not in self._joined:
            by_row = dict(zip(layout.rows, cells, strict=True))
            self._joined[table, column] = [by_row[partners[at]] for at in self.layout.rows]
        return self._joined[table, column]

    def suspects(self) -> list[Suspects]:
        """For each row, the unread columns in which it has a quantity."""
        names, columns = [], []
        for table, unread in enumerate(self._unread):
            for column in unread.headed:
                names.append(unread.named(column))
                columns.append(unread.dimensions(column, self.column(table, column)))
        each = list(zip(*columns, strict=True))
        found = {
            own: tuple((name, held) for name, held in zip(names, own, strict=True) if held)
            for own in set(each)
        }
        return list(map(found.__getitem__, each)) or [()] * len(self.layout.rows)

    def label(self, at: int) -> str:
        if self.tables.supports:
            names = (" / ".join(self.tables.supports[at]), *self.tables.load_cases.get(at, ()))
            return ", ".join(filter(None, names)) or self.layout.grid.line(at)
        cells = self._cells(at)
        return _text(cells, self._title) or _text(cells, self.tag) or self.layout.grid.line(at)

    def read(self, at: int, choice: Choice) -> Read | list[RowFault]:
        cells, faults = self._cells(at), list[RowFault]()
        for number, (table, row) in enumerate(zip(self.tables.each, cells, strict=True)):
            if table.layout.is_ragged(row):
                cause = f"the row has {len(row)} cells, and the header has {table.layout.width}"
                remedy = "Give every column a cell, and put quotes round a cell with the separator."
                return [RowFault(None, Problem("bad-row", cause, remedy), number)]
        if self.tables.supports and not all(self.tables.supports[at]):
            remedy = "Give it its support's name, or leave it out with --where."
            faults.append(RowFault(None, Problem("missing-key", "it names no support", remedy)))
        for number, column in self.deciding_keys:
            if isinstance(cell := cells[number][column.position], Unusable):
                faults.append(RowFault(column, unusable(cell).problems[0], number))
        evaluator = self.documents.find(choice)
        if not isinstance(evaluator, Evaluator):
            return faults or list(map(self._of_key, evaluator))
        inputs, readings = self._inputs(evaluator.program, cells, faults)
        if faults:
            return faults
        blank = self.blank_case(choice, readings)
        project = _text(cells, self._project) or blank.project
        return Read(evaluator, replace(blank, inputs=inputs, title=self.label(at), project=project))

    def blank_case(self, choice: Choice, readings: Mapping[str, str]) -> Case:
        """A case without its inputs and its title."""
        reference = choice.approval or choice.usual or self.documents.approval
        project = self.recipe.set.get("project")
        return Case({}, readings, {}, self.recipe.strict, None, project, reference)

    def _of_key(self, problem: Problem) -> RowFault:
        table, column = self.key(_KEY_AT_FAULT.get(problem.code, "approval")) or (0, None)
        return RowFault(column, problem, table)

    def _inputs(
        self, program: Program, cells: list[list[Cell]], faults: list[RowFault]
    ) -> tuple[dict[str, Any], dict[str, str]]:
        readers = self.readers(program)
        inputs, readings = dict(readers.settings.inputs), dict(readers.settings.readings)
        faults += readers.settings.faults
        for number, (reader, row) in enumerate(zip(readers.tables, cells, strict=True)):
            before = len(faults)
            reader.read(row, inputs, readings, faults)
            faults[before:] = [own._replace(table=number) for own in faults[before:]]
        if readers.derived and not faults:
            for own in readers.derived:
                try:
                    # Where all of its cells are empty, it is as an input left out.
                    if figures := [inputs[name] for name in own.operands if name in inputs]:
                        inputs[own.name] = worked_out(own, program, figures)
                except Mistake as mistake:
                    faults.append(RowFault(None, mistake.problems[0]))
        for name in self.layout.operands:
            inputs.pop(name, None)
        return inputs, readings

    def readers(self, program: Program) -> Readers:
        return self._readers.get(id(program)) or self._new_readers(program)

    def _new_readers(self, program: Program) -> Readers:
        without = inputs_to_go_without(program, self.tables, self.recipe)
        tables = zip(self.tables.each, self.marks, strict=True)
        readers = self._readers[id(program)] = Readers(
            [RowReader(own.layout, program, mark, own.file, without) for own, mark in tables],
            Settings(program, self.layout.names, self.recipe, without),
            [own for own in self.tables.derived if own.name not in without],
        )
        return readers

    def error(self, at: int, faults: Sequence[RowFault]) -> ScheduleRow:
        problems, messages = [], []
        for column, problem, number in faults:
            file, layout, _, partners = self.tables.each[number]
            row = partners[at] if partners else at
            where = [layout.grid.line(row) + f" of {file}" * bool(number), *filter(None, [column])]
            messages.append(f"{', '.join(map(str, where))}: {problem.cause}. {problem.remedy}")
            place = Place(file, row + 1, 1)
            if column:
                path = column.heading if column.role == "operand" else column.name
                place = replace(place, column=column.position + 1, path=path)
            place = as_in_sheet(layout.grid, place)
            problems.append(problem if problem.place.line else replace(problem, place=place))
        text, label = printable(" ".join(messages)), self.label(at)
        return ScheduleRow(at, label, "error", message=text, problems=tuple(problems), finding=text)


def worked_out(derived: Derived, program: Program, figures: Sequence[float]) -> float:
    """`figures` are those of its operands that are given."""
    rule = program.inputs.get(derived.name)
    if rule is None:
        cause = f"{program.main.id} has no input {derived.name}"
        raise Mistake("unknown-name", cause, "Remove its --column, or name another approval.")
    (value,) = derived.function(*figures) if len(figures) == len(derived.operands) else (None,)
    if value is None or value != value:
        why = "one of its cells is empty" if value is None else "it has no value for these cells"
        cause = f"{derived.name} = {derived.text} cannot be worked out, as {why}"
        raise Mistake("bad-cell", cause, "Mend the cells, or leave the row out with --where.")
    return require_in_range(rule, require_finite(value + 0.0, value))


def _text(cells: list[list[Cell]], key: tuple[int, Column] | None) -> str:
    row = cells[key[0]][key[1].position :] if key else []
    return cell_text(row[0]) if row else ""
