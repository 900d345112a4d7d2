"""What a row's verdict rests on, beyond the inputs that the row gives."""

import re
from collections.abc import Iterable, Iterator
from itertools import pairwise

from clausewise.parsing.spreadsheets.cells import Cell, Unusable, cell_text
from clausewise.program import Input, Program
from clausewise.program.display import input_text
from clausewise.runtime.outcome.model import Outcome
from clausewise.runtime.outcome.tracing import typed_value
from clausewise.runtime.plan.shape import InputValue
from clausewise.schedule.model import Default, Override, Unread
from clausewise.schedule.table.columns import (
    RESULT_COLUMNS,
    Column,
    Dimension,
    after_number,
    unit_in,
)
from clausewise.schedule.table.layout import Layout

Suspects = tuple[tuple[int, Dimension], ...]  # unread columns by position, with what they hold
_WORD = re.compile(r"[‰%°]|[^\s\[\](),_‰%°]+")


def defaults_taken(outcome: Outcome) -> Iterator[Default]:
    """One that is worked out differs from row to row, and is given by its formula."""
    for name, found in outcome.inputs.items():
        rule = outcome.program.inputs[name]
        if found.origin == "default" and rule.default:
            if rule.default.code.references() or found.value is None:
                yield Default(name, found.formula, worked_out=True)
            else:
                yield Default(name, input_text(rule, found.value))


def override(rule: Input, given: InputValue) -> Override:
    value = input_text(rule, typed_value(rule, given))
    return Override(rule.name, value, rule.default.text if rule.default else "", rule.role)


class UnreadColumns:
    """The columns that are passed through and hold quantities, so that one may be an input."""

    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self._columns: list[tuple[int, Dimension | None, dict[Cell, Dimension | None]]] = []
        for column in layout.columns:
            ours = column.heading.lower() in RESULT_COLUMNS
            if column.role == "other" and not column.is_set_aside and not ours:
                headed = column.dimension or _dimension_named(layout, column)
                cells = (
                    own for own in layout.filled_cells(column.position) if type(own) is not float
                )
                if headed or any(self._dimension(cell, None) for cell in cells):
                    self._columns.append((column.position, headed, {}))

    def in_row(self, cells: list[Cell]) -> Suspects:
        found = []
        for position, headed, known in self._columns:
            cell = cells[position] if position < len(cells) else ""
            if type(cell) is float:
                dimension = headed
            elif type(cell) is str and cell in known:
                dimension = known[cell]
            else:
                dimension = self._dimension(cell, headed)
                if type(cell) is str:
                    known[cell] = dimension
            if dimension:
                found.append((position, dimension))
        return tuple(found)

    def _dimension(self, cell: Cell, headed: Dimension | None) -> Dimension | None:
        if (unit := after_number(cell)) and (own := self._layout.names.dimension(unit)):
            return own
        holds_figure = headed and (isinstance(cell, Unusable) or re.search(r"\d", cell_text(cell)))
        return headed if holds_figure else None

    def beside(
        self, program: Program, defaults: Iterable[Default], suspects: Suspects
    ) -> Iterator[Unread]:
        """Each default for which one of `suspects` could have been meant."""
        for default in defaults:
            unit = program.inputs[default.name].unit
            fitting = [
                at for at, dimension in suspects if unit.text and dimension == unit.dimension
            ]
            if fitting:
                yield Unread(default, tuple(self._layout.columns[at] for at in fitting))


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
