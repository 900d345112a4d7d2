"""The types worth choosing from, and exactly which supports each of them serves.

A type is not worth choosing if another serves every support that it serves, at no greater
measure. That can mostly be told from the sizes that are still possible, so only the other types
are verified against every load case.
"""

from collections.abc import Hashable, Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from clausewise.design.select.question import rounded
from clausewise.design.sizing.contender import Contender, Found
from clausewise.design.sizing.types.families import family_of

_WINDOW = 1024  # types whose measures are laid out for all supports at a time
_BATCH = 128  # types that are verified at a time


class _Entry(NamedTuple):
    """The sizes of one contender as types."""

    support: int
    contender: Contender
    types: NDArray[Any]  # ascending
    sizes: NDArray[Any]  # for each of those, its position in the grid
    measure: NDArray[Any]  # by position in the grid

    def find(self, types: NDArray[Any]) -> tuple[NDArray[Any], NDArray[Any]]:
        """The places in `types` of those that it has, and their sizes."""
        at = np.minimum(np.searchsorted(self.types, types), len(self.types) - 1)
        places = np.flatnonzero(self.types[at] == types)
        return places, self.sizes[at[places]]


class Catalogue:
    def __init__(self, supports: Sequence[Sequence[Contender]]) -> None:
        self._supports = len(supports)
        self._numbers: dict[Hashable, int] = {}
        self._known: dict[Hashable, tuple[NDArray[Any], NDArray[Any]]] = {}
        self._entries: list[_Entry] = []
        shared: dict[bytes, NDArray[Any]] = {}  # most supports have the very same measures
        for support, contenders in enumerate(supports):
            for contender in contenders:
                raw = contender.measures(np.arange(contender.judge.grid.count))[0].tobytes()
                measure = shared.setdefault(raw, np.frombuffer(raw))
                self._entries.append(_Entry(support, contender, *self._typed(contender), measure))

    def _typed(self, contender: Contender) -> tuple[NDArray[Any], NDArray[Any]]:
        key = grid, family = contender.judge.grid, family_of(contender)
        if key not in self._known:
            kinds = (family.type_of(grid.size(position)) for position in range(grid.count))
            types = [self._numbers.setdefault(kind, len(self._numbers)) for kind in kinds]
            self._known[key] = np.unique(types, return_index=True)
        return self._known[key]

    def worthwhile(self) -> tuple[NDArray[Any], NDArray[Any]]:
        """Types, and a row for each: its measure at each support, infinite where it fails."""
        kept = _Kept(self._supports)
        pending: list[int] = []
        for kind, hoped in self._least_first():
            if not kept.beats(hoped):
                pending.append(kind)
            if len(pending) == _BATCH:
                self._verify(pending, kept)
                pending = []
        self._verify(pending, kept)
        return np.array(kept.types), np.array(kept.measures)

    def _least_first(self) -> Iterator[tuple[int, NDArray[Any]]]:
        """In this order, a type comes after those that beat it. Ties go to the other measures."""
        least = np.full((2, len(self._numbers)), np.inf)
        for entry in {(id(own.types), id(own.measure)): own for own in self._entries}.values():
            for row, measure in zip(least, entry.contender.measures(entry.sizes), strict=False):
                row[entry.types] = np.minimum(row[entry.types], measure)
        order = np.lexsort([least[1], [rounded(own) for own in least[0].tolist()]])
        for start in range(0, len(order), _WINDOW):
            types = order[start : start + _WINDOW]
            yield from zip(types.tolist(), self._measures(types), strict=True)

    def _measures(self, types: NDArray[Any]) -> NDArray[Any]:
        """Infinite where a type is known not to serve."""
        table = np.full((self._supports, len(types)), np.inf)
        for entry in self._entries:
            places, sizes = entry.find(types)
            own = np.where(entry.contender.sieve.possible[sizes], entry.measure[sizes], np.inf)
            table[entry.support, places] = np.minimum(table[entry.support, places], own)
        return np.ascontiguousarray(table.T)

    def _verify(self, pending: list[int], kept: "_Kept") -> None:
        types = np.array(pending, np.intp)
        for entry in self._entries:
            entry.contender.sieve.holding(entry.find(types)[1])
        for kind, measures in zip(pending, self._measures(types), strict=True):
            if not kept.beats(measures):
                kept.add(kind, measures)

    def best_of(self, types: NDArray[Any]) -> list[Found]:
        """For each support, the best of these types that passes."""
        found: list[list[Found]] = [[] for _ in range(self._supports)]
        for entry in self._entries:
            if best := entry.contender.best_of(np.sort(entry.find(types)[1])):
                found[entry.support].append(best)
        return [min(own, key=lambda one: one.rank) for own in found]


class _Kept:
    """Verified types. Whom each serves is also held as bits, which are quick to compare."""

    def __init__(self, supports: int) -> None:
        self.types: list[int] = []
        self.measures: list[NDArray[Any]] = []
        self._serving = [0] * supports  # for each support, a bit for each type that serves it

    def add(self, kind: int, measures: NDArray[Any]) -> None:
        for support in np.flatnonzero(measures < np.inf).tolist():
            self._serving[support] |= 1 << len(self.types)
        self.types.append(kind)
        self.measures.append(measures.copy())

    def beats(self, measures: NDArray[Any]) -> bool:
        """Whether a type with these measures adds nothing."""
        served = np.flatnonzero(measures < np.inf).tolist()
        rivals = (1 << len(self.types)) - 1
        for support in served:
            rivals &= self._serving[support]
        while rivals:
            first = rivals & -rivals
            if (self.measures[first.bit_length() - 1] <= measures).all():
                return True
            rivals ^= first
        return not served
