"""The cells of a row to inputs and readings. Each distinct cell of a column is read once."""

import re
from dataclasses import replace
from typing import Any

from clausewise.design.schedule.columns import Column, unit_in
from clausewise.design.schedule.layout import Layout
from clausewise.problems import ClausewiseError, Mistake, Place, Problem, Problems, quoted
from clausewise.program import Input, Program
from clausewise.reading.cells import Cell, Shown, Unusable
from clausewise.reading.numbers import DecimalMark
from clausewise.reading.words import read_choice
from clausewise.runtime.inputs import InputReader, is_blank

_FIELD = re.compile(r"""(?<!\w)["']?([^\W\d]\w*)["']?\s*[=:]""")
_FLOW_RECORD = re.compile(r"\{([^{}]*)\}")
_OWN_REMEDIES = {"ambiguous-number": "State the mark with --decimal point or --decimal comma."}


class Faults(list[Problem]):
    """Stands in place of the value of a cell that cannot be read."""


def unusable(cell: Unusable) -> Mistake:
    cause = f"the cell holds {quoted(cell)}: its formula failed, or was saved without a result"
    return Mistake("bad-cell", cause, "Mend or recalculate it in the spreadsheet, and save again.")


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


class RowReader:
    """Reads rows for one document."""

    def __init__(self, layout: Layout, program: Program, mark: DecimalMark, name: str) -> None:
        self.program = program
        self.reader = InputReader(program, mark=mark)
        self.columns: list[tuple[Column, dict[object, Any]]] = [
            (own, {}) for own in layout.columns if own.role in ("input", "reading")
        ]
        problems = Problems()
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
        self, row: list[Cell], faults: list[tuple[Column | None, Problem]]
    ) -> tuple[dict[str, Any], dict[str, str]]:
        inputs: dict[str, Any] = {}
        readings: dict[str, str] = {}
        for column, known in self.columns:
            cell = row[column.position]
            if cell == "":
                continue
            # True equals 1.0, and a Shown the float that it is not to be read as.
            key = cell if type(cell) in (str, float) else (type(cell), cell)
            value = known.get(key)
            if value is None:
                value = known[key] = self._value_or_faults(column, cell)
            if type(value) is Faults:
                faults += [(column, problem) for problem in value]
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
        if isinstance(cell, Unusable):
            raise unusable(cell)
        if column.role == "reading" and name in program.readings:
            return read_choice(cell, list(program.readings[name].options))
        if column.role == "reading" or name not in program.inputs:
            cause = f"{program.main.id} has no {column.role} {quoted(name)}"
            raise Mistake("unknown-name", cause, "Empty this cell, or name another approval.")
        rule = program.inputs[name]
        if rule.kind == "list":
            return self.reader.value(rule, records_in(str(cell), rule), (name,))
        return self.reader.value(rule, cell.text if isinstance(cell, Shown) else cell, (name,))
