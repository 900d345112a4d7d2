"""The rows of a schedule, read by columns and sorted into cases of one shape.

A row with any fault is declined. `Rows.read` then finds the words for what is wrong with it.
"""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from clausewise.parsing.spreadsheets.cells import Cell, Unusable
from clausewise.problems import Mistake
from clausewise.program import Input, Program
from clausewise.runtime.evaluator import Evaluator
from clausewise.runtime.intake.case import Case
from clausewise.runtime.plan.shape import list_marker
from clausewise.schedule.documents import Choice
from clausewise.schedule.model import Cases, Suspects
from clausewise.schedule.rows import Read, Rows, worked_out
from clausewise.schedule.table.by_column import alike, cell_texts, picked
from clausewise.schedule.table.cells import Faults, RowFault
from clausewise.schedule.table.columns import Column
from clausewise.schedule.table.whole import Derived

_FAULT = object()


class _Values(NamedTuple):
    column: Column
    values: list[Any]  # None where a cell is empty


class Sorter:
    """An index counts the rows that are cases, from 0, and a position all rows of the sheet."""

    def __init__(self, rows: Rows) -> None:
        self._rows = rows
        self._positions = list(rows.layout.rows)
        self._labels = self._all_labels()
        self._projects = self._texts(rows.key("project"))
        self._suspects = rows.suspects()

    def cases(self) -> Iterator[Cases]:
        """Every row that has no fault, once."""
        rows, indexes = self._rows, self._sound()
        choices = rows.tables.choices
        for own in alike(indexes, [picked(choices, indexes)]):
            evaluator = rows.documents.find(choice := choices[own[0]])
            if isinstance(evaluator, Evaluator):
                yield from self._of_document(evaluator, choice, own)

    def _texts(self, key: tuple[int, Column] | None) -> list[str]:
        return cell_texts(self._rows.column(*key)) if key else [""] * len(self._positions)

    def _all_labels(self) -> list[str]:
        rows = self._rows
        texts = self._texts(None if rows.tables.supports else rows.key("title") or rows.tag)
        if all(texts):
            return texts
        return [text or rows.label(at) for text, at in zip(texts, self._positions, strict=True)]

    def _sound(self) -> Sequence[int]:
        """The rows that are whole, and whose keys can be read."""
        rows, faulty = self._rows, set[int]()
        for _, layout, _, partners in rows.tables.each:
            ragged = layout.ragged_rows()
            faulty |= {at for at, own in partners.items() if own in ragged} if partners else ragged
        faulty |= {at for at, key in (rows.tables.supports or {}).items() if not all(key)}
        for key in rows.deciding_keys:
            cells = zip(self._positions, rows.column(*key), strict=True)
            faulty |= {at for at, cell in cells if isinstance(cell, Unusable)}
        if not faulty:
            return range(len(self._positions))
        return [index for index, at in enumerate(self._positions) if at not in faulty]

    def _of_document(
        self, evaluator: Evaluator, choice: Choice, indexes: Sequence[int]
    ) -> Iterator[Cases]:
        rows, program = self._rows, evaluator.program
        readers = rows.readers(program)
        if readers.settings.faults:
            return
        read: list[_Values] = []
        shapes: list[Sequence[Hashable]] = [picked(self._suspects, indexes)]
        for number, reader in enumerate(readers.tables):
            for column in reader.columns:
                cells: list[Cell] = picked(rows.column(number, column), indexes)
                keys, found = reader.read_column(column, cells)
                read.append(_Values(column, list(map(found.__getitem__, keys))))
                if set(map(type, found.values())) != {float}:
                    rule = program.inputs.get(column.name)
                    markers = {key: _marker(rule, value) for key, value in found.items()}
                    shapes.append(list(map(markers.__getitem__, keys)))
        for own in alike(range(len(indexes)), shapes):
            if not any(type(values[own[0]]) is Faults for _, values in read):
                given = [_Values(column, picked(values, own)) for column, values in read]
                members = indexes if len(own) == len(indexes) else [indexes[at] for at in own]
                yield from self._of_shape(evaluator, choice, members, given)

    def _of_shape(
        self, evaluator: Evaluator, choice: Choice, indexes: Sequence[int], given: list[_Values]
    ) -> Iterator[Cases]:
        rows, program = self._rows, evaluator.program
        _, settings, derived = rows.readers(program)
        inputs = {name: [value] * len(indexes) for name, value in settings.inputs.items()}
        readings = dict(settings.readings)
        for column, values in (own for own in given if own.values[0] is not None):
            if column.role == "reading":
                readings[column.name] = values[0]
            else:
                inputs[column.name] = values
        for formula in derived:
            if figures := _all_worked_out(formula, program, inputs):
                sound = [at for at, figure in enumerate(figures) if figure is not None]
                inputs[formula.name] = figures
                inputs = {name: picked(values, sound) for name, values in inputs.items()}
                indexes = [indexes[at] for at in sound]
        if indexes:
            yield Cases(
                evaluator,
                picked(self._positions, indexes),
                picked(self._labels, indexes),
                picked(self._projects, indexes),
                {name: own for name, own in inputs.items() if name not in rows.layout.operands},
                rows.blank_case(choice, readings),
                self._suspects[indexes[0]],
            )


def already_read(rows: Rows, read: Mapping[int, Read | list[RowFault]]) -> Iterator[Cases]:
    """As `Sorter.cases`, of rows that were read one at a time."""
    groups: dict[Hashable, tuple[Evaluator, Suspects, dict[int, Case]]] = {}
    for at, suspects in zip(rows.layout.rows, rows.suspects(), strict=True):
        if isinstance(own := read[at], Read):
            key = (suspects, _in_common(*own))
            groups.setdefault(key, (own.evaluator, suspects, {}))[2][at] = own.case
    for evaluator, suspects, by_position in groups.values():
        cases = list(by_position.values())
        labels = [case.title or "" for case in cases]
        inputs = {name: [case.inputs[name] for case in cases] for name in cases[0].inputs}
        projects = [""] * len(cases)  # they all have that of the first
        yield Cases(evaluator, list(by_position), labels, projects, inputs, cases[0], suspects)


def _in_common(evaluator: Evaluator, case: Case) -> Hashable:
    rules = evaluator.program.inputs
    markers = ((name, _marker(rules.get(name), value)) for name, value in case.inputs.items())
    return id(evaluator), case.approval, case.project, tuple(case.readings.items()), *markers


def _marker(rule: Input | None, value: Any) -> Hashable:
    """What two values must have in common for their rows to be judged together."""
    if type(value) is Faults:
        return _FAULT
    if rule and isinstance(value, tuple):
        return list_marker(rule, value)
    return float if isinstance(value, float) else value


def _all_worked_out(
    derived: Derived, program: Program, inputs: dict[str, list[Any]]
) -> list[float | None]:
    """None where a row has a fault. Nothing at all where the formula's cells are empty."""
    names = [name for name in derived.operands if name in inputs]

    def figure(operands: tuple[float, ...]) -> float | None:
        try:
            return worked_out(derived, program, operands)
        except Mistake:
            return None

    each = list(zip(*(inputs[name] for name in names), strict=True))
    figures = {own: figure(own) for own in dict.fromkeys(each)}
    return list(map(figures.__getitem__, each))
