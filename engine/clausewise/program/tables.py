"""A table: its keys with their headings, and its cells."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from clausewise.parsing.quantities.units import Unit
from clausewise.program.rules import Rule

Cell = float | str | None  # None is blank
ANY = "any"  # the heading that holds for every figure or choice
INTERPOLATING = ("linear", "logarithmic")


class Cut(NamedTuple):
    """A place on the number line, just before or just after a figure. Cuts sort as they lie."""

    value: float
    after: bool


BELOW_ALL, ABOVE_ALL = Cut(-math.inf, after=True), Cut(math.inf, after=False)


class Band(NamedTuple):
    """A stretch of figures, or a single one."""

    start: Cut
    end: Cut

    @classmethod
    def at(cls, figure: float) -> "Band":
        return cls(Cut(figure, after=False), Cut(figure, after=True))

    @property
    def figure(self) -> float | None:
        return self.start.value if self.start.value == self.end.value else None

    @property
    def edges(self) -> list[float]:
        return [value for value in dict.fromkeys(cut.value for cut in self) if math.isfinite(value)]


class Heading(NamedTuple):
    """What one key of one row stands for: any of some words, or of some figures and bands."""

    text: str  # as printed
    words: tuple[str, ...] = ()  # yes and no among them
    bands: tuple[Band, ...] = ()


class Key(NamedTuple):
    name: str
    type: str  # number, word or truth
    unit: Unit
    between: str  # exact, linear, logarithmic, next_up or next_down
    default: str  # the name that it is matched with where a formula gives nothing for it


class TableRow(NamedTuple):
    """Of a grid with headings on both sides, each cell is a row."""

    headings: tuple[Heading, ...]
    cells: tuple[Cell, ...]
    typed: tuple[str, ...]  # the same, with the zeros that the document prints
    line: int


@dataclass(frozen=True, kw_only=True)
class Table(Rule):
    keys: tuple[Key, ...]
    columns: Mapping[str, Unit | None]  # None for words. The cells of a grid have the name "".
    rows: tuple[TableRow, ...]
    symbol: str = ""
    across: int = 0  # how many of the keys, the last ones, the file prints above its columns

    def label(self, column: str) -> str:
        return f"{self.name}.{column}" if column else self.name

    def column(self, name: str) -> list[Cell]:
        position = list(self.columns).index(name)
        return [row.cells[position] for row in self.rows]

    def search_order(self) -> list[int]:
        """Words first and interpolation last, so that each choice may print its own figures."""
        ranks = [(key.type == "number", key.between != "exact") for key in self.keys]
        return sorted(range(len(ranks)), key=ranks.__getitem__)

    def by_word(self, key: int, rows: Iterable[int]) -> dict[str, list[int]]:
        groups: dict[str, list[int]] = {}
        for row in rows:
            for word in self.rows[row].headings[key].words:
                groups.setdefault(word, []).append(row)
        return groups

    def by_band(self, key: int, rows: Iterable[int]) -> list[tuple[Band, list[int]]]:
        """Rising. Of headings like ≤ 20 and ≤ 30, each holds only where no narrower one does."""
        groups: dict[Band, list[int]] = {}
        for row in rows:
            for band in self.rows[row].headings[key].bands:
                groups.setdefault(band, []).append(row)
        ends = sorted(band.end for band in groups if band.start == BELOW_ALL)
        starts = sorted(band.start for band in groups if band.end == ABOVE_ALL)
        before = {wider: narrower for narrower, wider in pairwise(ends)}
        after = dict(pairwise(starts))

        def narrowed(start: Cut, end: Cut) -> Band:
            if start == BELOW_ALL:
                return Band(before.get(end, start), end)
            return Band(start, after.get(start, end) if end == ABOVE_ALL else end)

        return sorted((narrowed(*band), own) for band, own in groups.items())
