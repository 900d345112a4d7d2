"""What a row's verdict rests on, beyond the inputs that the row gives."""

import re
from collections.abc import Iterable, Iterator
from itertools import filterfalse, pairwise

from clausewise.parsing.quantities.numbers import NUMBER
from clausewise.parsing.spreadsheets.cells import Cell, Unusable, cell_text
from clausewise.program import Input, Program
from clausewise.program.display import input_text
from clausewise.runtime.outcome.entries import typed_value
from clausewise.runtime.outcome.model import Outcome
from clausewise.runtime.plan.shape import InputValue
from clausewise.schedule.model import Default, Override, Suspects, Unread, UnreadColumn
from clausewise.schedule.table.by_column import cell_texts, distinct_texts
from clausewise.schedule.table.columns import (
    RESULT_COLUMNS,
    Column,
    Dimension,
    after_number,
    unit_in,
)
from clausewise.schedule.table.layout import Layout
from clausewise.schedule.table.plain_numbers import PLAIN

_WORD = re.compile(r"[‰%°]|[^\s\[\](),_‰%°]+")


def defaults_taken(outcome: Outcome) -> Iterator[Default]:
    """One that is worked out differs from row to row, and is given by its formula."""
    for name, found in outcome.inputs.items():
        rule = outcome.program.inputs[name]
        if found.origin == "default" and rule.default:
            is_fixed = rule.default.code.is_fixed or rule.rows
            if not is_fixed or found.value is None:
                yield Default(name, found.formula, worked_out=True)
            else:
                yield Default(name, input_text(rule, found.value))
        for field in rule.fields:
            if field.default and field.name in found.assumed:
                yield Default(f"{name}.{field.name}", field.default.text)


def override(rule: Input, given: InputValue) -> Override:
    value = input_text(rule, typed_value(rule, given))
    return Override(rule.name, value, rule.default.text if rule.default else "", rule.role)


class UnreadColumns:
    """The columns that are passed through and hold quantities, so that one may be an input."""

    def __init__(self, layout: Layout, of_file: str) -> None:
        self._layout = layout
        self._of_file = of_file
        self.headed: dict[Column, Dimension | None] = {}  # each with what its heading says it holds
        for column in layout.columns:
            ours = column.heading.lower() in RESULT_COLUMNS
            if column.role == "other" and not column.is_set_aside and not ours:
                headed = column.dimension or _dimension_named(layout, column)
                if headed or self._has_quantity(layout.column(column.position)):
                    self.headed[column] = headed

    def named(self, column: Column) -> UnreadColumn:
        return UnreadColumn(column.heading, f"{column}{self._of_file}")

    def dimensions(self, column: Column, cells: list[Cell]) -> list[Dimension | None]:
        """Of what each of these cells of the column holds."""
        headed, texts = self.headed[column], distinct_texts(cells)
        known = {own: self._dimension(own, headed) for own in filterfalse(PLAIN.fullmatch, texts)}
        return [
            known.get(cell, headed)
            if type(cell) is str
            else headed
            if type(cell) is float
            else self._dimension(cell, headed)
            for cell in cells
        ]

    def _has_quantity(self, cells: list[Cell]) -> bool:
        texts = cell_texts([cell for cell in cells if type(cell) is not float])
        worded = set(filterfalse(PLAIN.fullmatch, filter(NUMBER.match, texts)))
        return any(self._dimension(text, None) for text in worded)

    def _dimension(self, cell: Cell, headed: Dimension | None) -> Dimension | None:
        if (unit := after_number(cell)) and (own := self._layout.names.dimension(unit)):
            return own
        holds_figure = headed and (isinstance(cell, Unusable) or re.search(r"\d", cell_text(cell)))
        return headed if holds_figure else None


def unread_beside(
    program: Program, defaults: Iterable[Default], suspects: Suspects
) -> Iterator[Unread]:
    """Each default for which one of `suspects` could have been meant."""
    for default in defaults:
        unit = program.inputs[default.name.partition(".")[0]].unit
        fitting = tuple(own for own, dimension in suspects if dimension == unit.dimension)
        if fitting and unit.text:
            yield Unread(default, fitting)


def _dimension_named(layout: Layout, column: Column) -> Dimension | None:
    """Of a unit anywhere in a heading, as in Rx_mrad or Rx [10⁻³ rad] max, or right above it."""
    names, at = layout.names, column.position
    above = layout.grid.rows[layout.header - 1] if layout.header else []
    if at < len(above) and (dimension := names.dimension(unit_in(cell_text(above[at])))):
        return dimension
    words = _WORD.findall(column.heading[:200])
    for before, word in reversed(list(pairwise(words))):
        # On their own, these are seldom units: Side A, F min, cast in.
        unclear = word.lower() in ("min", "in") or (len(word) == 1 and word.isalpha())
        meant = before == "in" or f"[{word}]" in column.heading or not unclear
        if meant and (dimension := names.dimension(word)):
            return dimension
    return names.dimension(column.heading.partition("/")[2].strip())
