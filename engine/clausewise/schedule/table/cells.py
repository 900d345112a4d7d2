"""The cells of a row to inputs and readings. Each distinct cell of a column is read once."""

import datetime
import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Any, NamedTuple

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
from clausewise.runtime.intake.inputs import InputReader, is_blank
from clausewise.schedule.table.columns import Column, unit_in
from clausewise.schedule.table.layout import Layout

_FIELD = re.compile(r"""(?<!\w)["']?([^\W\d]\w*)["']?\s*[=:]""")
_FLOW_RECORD = re.compile(r"\{([^{}]*)\}")
_NO_NUMBERS = (bool, datetime.date, datetime.time, datetime.timedelta)
_OWN_REMEDIES = {"ambiguous-number": "State the mark with --decimal point or --decimal comma."}


class RowFault(NamedTuple):
    column: Column | None  # None for a fault of the whole row
    problem: Problem


class Faults(list[Problem]):
    """Stands in place of the value of a cell that cannot be read."""


def unusable(cell: Unusable) -> Mistake:
    return Mistake("bad-cell", cell.cause, cell.remedy)


def _is_zero_unless_given(rule: Input | None) -> bool:
    if rule is None or rule.default is None or rule.unit.offset:
        return False
    return (rule.default.tree.kind, rule.default.tree.value) == ("number", 0)


def _identity(cell: Cell) -> object:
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
    form = ", ".join(f"{own.name}=1 {own.unit.text}".strip() for own in rule.fields)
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
    """Reads rows for one document."""

    def __init__(self, layout: Layout, program: Program, mark: DecimalMark, name: str) -> None:
        self.program = program
        self.reader = InputReader(program, mark=mark)
        self.columns: list[tuple[Column, dict[object, Any]]] = [
            (own, {}) for own in layout.columns if own.role in ("input", "reading")
        ]
        problems = Problems(_unclear_headings(layout, name))
        for column, _ in self.columns:
            rule = program.inputs.get(column.name) if column.role == "input" else None
            if rule and rule.kind not in ("choice", "yes_no") and unit_in(column.unit):
                self.reader.read_units({column.name: column.unit})
                place = Place(name, (layout.unit_row or layout.header) + 1, column.position + 1)
                problems += [
                    replace(own, place=place, cause=f"in {column}, {own.cause}")
                    for own in self.reader.problems
                ]
                self.reader.problems.clear()
        problems.raise_errors()

    def read(
        self, row: list[Cell], faults: list[RowFault]
    ) -> tuple[dict[str, Any], dict[str, str]]:
        inputs: dict[str, Any] = {}
        readings: dict[str, str] = {}
        for column, known in self.columns:
            cell = row[column.position]
            if cell == "":
                continue
            # True equals 1.0, and one stored number may be shown or refused in many ways.
            key = cell if type(cell) in (str, float) else _identity(cell)
            value = known.get(key)
            if value is None:
                value = known[key] = self._value_or_faults(column, cell)
            if type(value) is Faults:
                faults += [RowFault(column, problem) for problem in value]
            else:
                (inputs if column.role == "input" else readings)[column.name] = value
        return inputs, readings

    def _value_or_faults(self, column: Column, cell: Cell) -> Any:
        if is_blank(cell):
            return Faults()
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
