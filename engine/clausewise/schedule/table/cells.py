"""The cells of a row to inputs and readings. Each distinct cell of a column is read once."""

import datetime
import re
from collections.abc import Container, Hashable, Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from clausewise import limits
from clausewise.parsing.quantities.numbers import DecimalMark
from clausewise.parsing.spreadsheets.cells import (
    NO_RESULT,
    Cell,
    HiddenZero,
    Shown,
    Unusable,
    cell_text,
)
from clausewise.parsing.words import read_choice
from clausewise.problems import ClausewiseError, Mistake, Place, Problem, Problems, quoted
from clausewise.program import Input, Program
from clausewise.program.display import sample_text
from clausewise.runtime.intake.inputs import InputReader, is_blank
from clausewise.schedule.table.by_column import is_all_text
from clausewise.schedule.table.columns import Column, unit_in
from clausewise.schedule.table.layout import Layout
from clausewise.schedule.table.plain_numbers import plain_numbers
from clausewise.schedule.table.turning import placing

_FIELD = re.compile(r"""(?<!\w)["']?([^\W\d]\w*)["']?\s*[=:]""")
_FLOW_RECORD = re.compile(r"\{([^{}]*)\}")
_NO_NUMBERS = (bool, datetime.date, datetime.time, datetime.timedelta)
_OWN_REMEDIES = {"ambiguous-number": "State the mark with --decimal point or --decimal comma."}


class RowFault(NamedTuple):
    column: Column | None  # None for a fault of the whole row
    problem: Problem
    table: int = 0  # 0 is the schedule itself, and the others are those joined to it


class Faults(list[Problem]):
    """Stands in place of the value of a cell that cannot be read."""


def unusable(cell: Unusable) -> Mistake:
    return Mistake("bad-cell", cell.cause, cell.remedy)


def _is_zero_unless_given(rule: Input | None) -> bool:
    if rule is None or rule.default is None or rule.unit.offset:
        return False
    return (rule.default.tree.kind, rule.default.tree.value) == ("number", 0)


def _identity(cell: Cell) -> Any:
    """True equals 1.0, and one stored number may be shown or refused in many ways."""
    if type(cell) in (str, float):
        return cell
    return type(cell), cell, cell.cause if isinstance(cell, Unusable) else cell_text(cell)


def _no_number(cell: Cell) -> Mistake:
    kind = "true or false" if isinstance(cell, bool) else "a date or a time"
    cause = f"the cell holds {quoted(cell)}, which is {kind} and no number"
    return Mistake("bad-cell", cause, "Give it the format General, and type the number again.")


def records_in(text: str, rule: Input) -> list[dict[str, str]] | str:
    """From `d=1 mm, x=2 mm | d=…`, or from `[{d: 1 mm, x: 2 mm}, {d: …}]`."""
    text = text.strip()
    if text.lower() == "none":
        return text
    form = ", ".join(f"{own.name}={sample_text(own)}" for own in rule.fields)
    remedy = f"Write it like {form} | {form}, or write none."
    unclear = Mistake("wrong-type", f"{quoted(text)} is not a list of records", remedy)
    pieces = re.split(r"[|\n]", text)
    if text[0] in "[{":
        if not re.fullmatch(r"\[[\s,;|]*\]|[\s,;|]*", _FLOW_RECORD.sub("", text)):
            raise unclear
        pieces = _FLOW_RECORD.findall(text)
    records: list[dict[str, str]] = []
    for piece in pieces:
        before, *parts = _FIELD.split(piece)
        if before.strip() or not parts:
            raise unclear
        records.append({})
        for key, value in zip(parts[::2], parts[1::2], strict=True):
            if key in records[-1]:
                if not before.rstrip().endswith(";"):
                    raise unclear
                records.append({})
            records[-1][key], before = value.strip().rstrip(",;").strip().strip("\"'"), value
    return records


def _unclear_headings(layout: Layout, name: str) -> Iterator[Problem]:
    """A heading that was never calculated may name an input, whose default would then apply."""
    for column, cell in zip(layout.columns, layout.grid.rows[layout.header], strict=False):
        if isinstance(cell, Unusable) and (column.role != "other" or cell == NO_RESULT):
            problem = unusable(cell).at(Place(name, layout.header + 1, column.position + 1))
            yield replace(problem, cause=f"in the heading of {column}, {problem.cause}")


class RowReader:
    """Reads rows for one document, `without` some inputs that only others have."""

    def __init__(
        self,
        layout: Layout,
        program: Program,
        mark: DecimalMark,
        name: str,
        without: Container[str] = (),
    ) -> None:
        # The operands of formulas are read just as inputs are.
        program = self.program = replace(program, inputs={**program.inputs, **layout.operands})
        self.reader = InputReader(program, mark=mark)
        self.columns = [own for own in layout.read if own.role != "key" and own.name not in without]
        self._known: list[dict[Hashable, Any]] = [{} for _ in self.columns]
        problems = Problems(_unclear_headings(layout, name))
        for column in self.columns:
            rule = program.inputs.get(column.name) if column.role != "reading" else None
            if rule and rule.kind not in ("choice", "yes_no") and unit_in(column.unit):
                self.reader.read_units({column.name: column.unit})
                place = Place(name, (layout.unit_row or layout.header) + 1, column.position + 1)
                problems += [
                    replace(own, place=place, cause=f"in {column}, {own.cause}")
                    for own in self.reader.problems
                ]
                self.reader.problems.clear()
        with placing(layout.grid, name):
            problems.raise_errors()

    def read(
        self,
        row: list[Cell],
        inputs: dict[str, Any],
        readings: dict[str, str],
        faults: list[RowFault],
    ) -> None:
        """Adds to the last three."""
        for column, known in zip(self.columns, self._known, strict=True):
            value = self._recalled(column, known, row[column.position])
            if type(value) is Faults:
                faults += [RowFault(column, problem) for problem in value]
            elif value is not None:
                (readings if column.role == "reading" else inputs)[column.name] = value

    def read_column(
        self, column: Column, cells: list[Cell]
    ) -> tuple[Sequence[Hashable], dict[Any, Any]]:
        """A key for each cell, and for each key its value, its `Faults`, or None if it is empty."""
        known = self._known[self.columns.index(column)]
        is_text = is_all_text(cells)
        keys = cells if is_text else list(map(_identity, cells))
        distinct = dict(zip(keys, cells, strict=True))
        found: dict[Any, Any] = {}
        rule = self.program.inputs.get(column.name) if column.role != "reading" else None
        if rule and rule.is_number and (unit := self.reader.units.get(rule.name)):
            texts: Any = distinct if is_text else (key for key in distinct if type(key) is str)
            found = plain_numbers(texts, rule, unit, self.reader.mark)
        if len(found) < len(distinct):
            others = [key for key in distinct if key not in found]
            found |= {key: self._recalled(column, known, distinct[key]) for key in others}
        return keys, found

    def _recalled(self, column: Column, known: dict[Hashable, Any], cell: Cell) -> Any:
        key = _identity(cell)
        if key not in known:
            limits.seconds_left()
            known[key] = None if is_blank(cell) else self._value_or_faults(column, cell)
        return known[key]

    def _value_or_faults(self, column: Column, cell: Cell) -> Any:
        problems = self.reader.problems
        problems.clear()
        try:
            value = self._value(column, cell)
        except ClausewiseError as error:
            problems += error.problems
        if not problems:
            return value
        return Faults(
            replace(own, remedy=_OWN_REMEDIES.get(own.code, own.remedy)) for own in problems
        )

    def _value(self, column: Column, cell: Cell) -> Any:
        program, name = self.program, column.name
        if isinstance(cell, HiddenZero) and _is_zero_unless_given(program.inputs.get(name)):
            cell = 0.0  # it looks empty, and that comes to the same
        if isinstance(cell, Unusable):
            raise unusable(cell)
        if column.role == "reading" and name in program.readings:
            option = cell.text if isinstance(cell, Shown) else cell
            return read_choice(option, list(program.readings[name].options))
        if column.role == "reading" or name not in program.inputs:
            cause = f"{program.main.id} has no {column.role} {quoted(name)}"
            raise Mistake("unknown-name", cause, "Empty this cell, or name another approval.")
        rule = program.inputs[name]
        if rule.kind == "list":
            return self.reader.value(rule, records_in(cell_text(cell), rule), (name,))
        if isinstance(cell, Shown):
            return self._as_shown(rule, column, cell)
        if rule.is_number and isinstance(cell, _NO_NUMBERS):
            raise _no_number(cell)
        return self.reader.value(rule, cell, (name,))

    def _as_shown(self, rule: Input, column: Column, cell: Shown) -> Any:
        if rule.kind == "choice" and not cell.before and cell.unit == column.unit:
            return self.reader.value(rule, cell.figure, (rule.name,))
        try:
            # Its decimal mark is our own, whichever the file has.
            return replace(self.reader, mark="point").value(rule, cell.text, (rule.name,))
        except Mistake as mistake:
            if mistake.problems[0].code not in ("bad-number", "unknown-unit"):
                raise
        cause = f"the cell holds {cell:.15g}, and its number format shows {quoted(cell.text)}"
        remedy = "Let the format add no more than a unit such as mm or kN, or make it General."
        raise Mistake("bad-cell", cause, remedy)
