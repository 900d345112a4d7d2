"""The figures of all the papers, by the line on which they stand."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Hashable, Iterable, Sequence
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

from clausewise.authoring.comparison.matching import Stock, nearest_figure
from clausewise.authoring.comparison.stated import Stated
from clausewise.paper.headings import is_row
from clausewise.paper.model import Paper, legible
from clausewise.paper.printed.figures import Figure, column_units, figures_in
from clausewise.parsing.quantities.units import Unit, UnitTable
from clausewise.problems import Place

_BEFORE, _AFTER = 32, 12  # characters of whole words that are quoted with a figure


class Spot(NamedTuple):
    """A line, by the index of its paper and its index in that."""

    paper: int
    line: int


class Excerpt:
    """The figures on some lines. On a row of a table, a bare one may be in any of its `columns`."""

    def __init__(self, printed: list[tuple[Spot, Figure]], columns: dict[Spot, set[Unit]]) -> None:
        self.printed, self.columns = printed, columns
        self._stock = Stock((pair, pair[1], columns.get(pair[0], ())) for pair in printed)
        self._alike: dict[Hashable, list[tuple[Spot, Figure]]] = {}

    def like(self, stated: Stated) -> list[tuple[Spot, Figure]]:
        if (kind := stated.kind) not in self._alike:
            self._alike[kind] = [
                (spot, other)
                for spot, other in self._stock.like(stated.figure, [stated.scale])
                if stated.is_printed_as(other, self.columns.get(spot, ()))
            ]
        return self._alike[kind]

    def printing(self, stated: Stated) -> set[Spot]:
        return {spot for spot, _ in self.like(stated)}

    def nearest(self, figure: Figure) -> tuple[Spot, Figure] | None:
        close = nearest_figure(figure, (other for _, other in self._distinct))
        return next((pair for pair in self._distinct if pair[1] is close), None)

    @cached_property
    def _distinct(self) -> list[tuple[Spot, Figure]]:
        first: dict[object, tuple[Spot, Figure]] = {}
        for spot, figure in self.printed:
            first.setdefault((figure.values, figure.unit, figure.secondary), (spot, figure))
        return list(first.values())


class Survey:
    def __init__(self, papers: Sequence[Paper], units: UnitTable) -> None:
        self.papers, self.units = papers, units
        self.figures: dict[Spot, list[Figure]] = {}
        self._excerpts: dict[frozenset[Spot], Excerpt] = {}
        self._breaks = [
            [[found.start() for found in re.finditer("\n", page)] for page in paper.pages]
            for paper in papers
        ]
        for number in range(len(papers)):
            self._read(number)
        self.whole = Excerpt(self._within(self.figures), {})

    def excerpt(self, spots: frozenset[Spot]) -> Excerpt:
        if spots not in self._excerpts:
            lines = {spot: self.papers[spot.paper].lines[spot.line] for spot in spots}
            units = column_units("\n".join(line.text for line in lines.values()), self.units)
            columns = {spot: units for spot, line in lines.items() if is_row(line)}
            self._excerpts[spots] = Excerpt(self._within(spots), columns)
        return self._excerpts[spots]

    def place(self, spot: Spot, figure: Figure | None = None) -> Place:
        """A line and a column in a text; a page in a PDF, which has no lines to go to."""
        paper = self.papers[spot.paper]
        page, first, last = paper.lines[spot.line].span
        if paper.is_pdf:
            return Place(paper.name, path=f"page {page}")
        text = paper.pages[page - 1]
        start, end = (figure.start, figure.end) if figure else (first, last)
        breaks = self._breaks[spot.paper]
        line = sum(map(len, breaks[: page - 1])) + bisect_left(breaks[page - 1], start)
        begin = text.rfind("\n", 0, start) + 1
        return Place(paper.name, line + 1, start - begin + 1, end - start, text[begin:last])

    def whereabouts(self, spot: Spot) -> str:
        place = self.place(spot)
        where = f"line {place.line}" if place.line else place.path
        return f"{where} of {place.file}" if len(self.papers) > 1 else where

    def around(self, spot: Spot, figure: Figure) -> str:
        paper = self.papers[spot.paper]
        page, start, end = paper.lines[spot.line].span
        text = paper.pages[page - 1]
        before = text[start : figure.start]
        if len(before) > _BEFORE:
            before = re.sub(r"^\S*", "", before[-_BEFORE - 1 :])
        after = text[figure.end : end]
        if len(after) > _AFTER:
            after = re.sub(r"\S*$", "", after[: _AFTER + 1])
        return " ".join(legible(before + text[figure.start : figure.end] + after).split())

    def _within(self, spots: Iterable[Spot]) -> list[tuple[Spot, Figure]]:
        return [(spot, figure) for spot in sorted(spots) for figure in self.figures.get(spot, ())]

    def _read(self, number: int) -> None:
        paper = self.papers[number]
        numbered = {own.lines.start: own.label for own in paper.sections if own.kind == "numbered"}
        for page, group in groupby(enumerate(paper.lines), lambda pair: pair[1].span.page):
            lines = list(group)
            # All but the body is blanked, so that offsets hold and a figure may run over a line.
            body = list(re.sub(r"[^\n]", " ", paper.pages[page - 1]))
            for index, (_, start, end) in ((index, line.span) for index, line in lines):
                text = paper.pages[page - 1][start:end]
                label = numbered.get(index, "")
                body[start:end] = text.replace(label, " " * len(label), 1)
            starts = [line.span.start for _, line in lines]
            for figure in figures_in("".join(body), self.units):
                index = lines[max(bisect_right(starts, figure.start) - 1, 0)][0]
                self.figures.setdefault(Spot(number, index), []).append(figure)
