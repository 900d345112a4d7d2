"""The figures and the clauses that an approval file states, each with its place."""

import re
from collections.abc import Collection, Hashable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from clausewise.authoring.comparison.formulas import formula_figures
from clausewise.authoring.comparison.matching import can_stand_for, same_figure
from clausewise.compiler.entries import Entry
from clausewise.paper.printed.figures import Figure, figures_in
from clausewise.parsing.documents.document import KeyPath
from clausewise.parsing.quantities.units import NO_UNIT, Unit, UnitTable, read_unit
from clausewise.problems import Mistake, Place

_FORMULAS = frozenset(
    ["formula", "when", "require", "then", "otherwise", "value", "default", "lookup", "over"]
)
_BLOCKS_OF_FORMULAS = frozenset(["points", "one_of", "least", "greatest", "bind"])
# The physical range of an input is for the author to say.
_AUTHORS = frozenset(["above", "at_least", "below", "at_most"])
_WORDS = frozenset(["clause", "description", "symbol", "unit", "with", "giving", "choices"])


@dataclass(frozen=True)
class Stated:
    """A figure in the file. Only one that is `owed` must be in the paper.

    `scale` is the unit of an empirical formula's result, and `row` is shared by a row of a table,
    or by the two figures of a point.
    """

    figure: Figure
    entry: Entry
    path: KeyPath
    written: str
    clauses: tuple[str, ...]
    owed: bool
    scale: Unit = NO_UNIT
    row: KeyPath = ()

    @property
    def is_empirical(self) -> bool:
        # A cell's unit may be left to its name, as in a column of sizes.
        data = self.entry.data
        return self.entry.section == "tables" or "with" in data or "giving" in data

    @property
    def kind(self) -> Hashable:
        """Figures of one kind are printed as the same ones, wherever they stand in the file."""
        return replace(self.figure, start=0, end=0), self.scale, self.is_empirical, bool(self.row)

    def is_printed_as(self, printed: Figure, columns: Collection[Unit] = ()) -> bool:
        if self.row and printed.exponent:
            return False
        return same_figure(self.figure, printed, self.scale, columns) and can_stand_for(
            self.figure, printed, self.is_empirical
        )

    def place(self) -> Place:
        span = (self.figure.start, self.figure.end)
        return self.entry.document.place_within((*self.entry.path, *self.path), self.written, span)


def stated_figures(entry: Entry, units: UnitTable) -> Iterator[Stated]:
    if entry.section == "tables":
        yield from _cells(entry, units)
        return
    scale = _unit(entry.data.get("giving"), units)
    for path, written, clauses in scalars(entry.data, (), ()):
        keys = {key for key in path if isinstance(key, str)}
        if path == ("text",):
            figures = [own for own in figures_in(written, units) if not own.secondary]
            # A warning may well speak of figures of the author's own.
            owed = [entry.section == "obligations" and own.unit != NO_UNIT for own in figures]
        elif keys & (_FORMULAS | _BLOCKS_OF_FORMULAS | _AUTHORS) and not keys & _WORDS:
            pairs = formula_figures(written, units)
            figures = [figure for figure, _ in pairs]
            is_range = bool(keys & _AUTHORS) and not keys & _BLOCKS_OF_FORMULAS
            owed = [not is_pure and not is_range for _, is_pure in pairs]
        else:
            continue
        for figure, is_owed in zip(figures, owed, strict=True):
            row = path[:-1] if path[:2] == ("interpolate", "points") else ()
            yield Stated(figure, entry, path, written, clauses, is_owed, scale, row)


def scalars(
    data: Any, path: KeyPath, clauses: tuple[str, ...]
) -> Iterator[tuple[KeyPath, str, tuple[str, ...]]]:
    """Each text and number below `data`, with the clauses cited around it, the nearest first."""
    if isinstance(data, dict):
        if isinstance(data.get("clause"), str | int | float):
            clauses = (" ".join(str(data["clause"]).split()), *clauses)
        for key, item in data.items():
            yield from scalars(item, (*path, key), clauses)
    elif isinstance(data, list):
        for index, item in enumerate(data):
            yield from scalars(item, (*path, index), clauses)
    elif data is not None:
        yield path, str(data), clauses


def _cells(entry: Entry, units: UnitTable) -> Iterator[Stated]:
    key = "rows" if "rows" in entry.data else "grid"
    for index, row in enumerate(entry.data.get(key, ())):
        for column, (cell, unit) in enumerate(zip(row, _row_units(entry, index), strict=False)):
            written = str(cell)
            if unit is None:
                continue
            for found in re.finditer(r"(?<![\w.])(-?)(\d+(?:\.\d+)?(?:[eE][-+]?\d+)?)", written):
                signed = bool(found[1])
                figure = Figure(found[0], (float(found[2]),), *found.span(), _unit(unit, units))
                figure = replace(figure, minus=signed, negative=signed)
                path, clauses = (key, index, column), (entry.text("clause"),)
                owed = figure.values != (0,)
                yield Stated(figure, entry, path, written, clauses, owed, row=path[:2])


def _row_units(entry: Entry, index: int) -> list[Any]:
    """The unit of each cell in a row; None for the name and the unit that may open it."""
    data = entry.data
    if "rows" in data:
        return list(data.get("columns", {}).values())
    row, across = data["grid"][index], list(data.get("across", {}).values())
    if index < len(across):
        return [across[index]] * len(row)
    lead = len(row) - len(data["grid"][0])
    if "down" not in data and lead == 2:
        return [None, None, *[row[1]] * len(row)]
    return [*data.get("down", {}).values(), *[data.get("unit", "")] * len(row)]


def _unit(text: object, units: UnitTable) -> Unit:
    with suppress(Mistake):
        return read_unit(str(text), units) if text else NO_UNIT
    return NO_UNIT
