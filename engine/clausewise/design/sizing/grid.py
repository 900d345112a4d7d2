"""The sizes of one search as arrays, in the order in which `select` tries them."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from clausewise.design.select.axes import Size, choices_first
from clausewise.program import Axis


class Grid:
    """A size is known by its position. Supports that search the same axes share a grid."""

    def __init__(self, axes: Sequence[Axis]) -> None:
        self._axes = choices_first(axes)
        self._lengths = [len(axis.rows) for axis in self._axes]
        self.count = math.prod(self._lengths)
        self.numbers: dict[str, NDArray[Any]] = {}
        self.choice_set = np.zeros(self.count, np.intp)  # sizes with the same one share a plan
        if not self.count:
            return
        for axis, rows in zip(self._axes, self._rows(np.arange(self.count)), strict=True):
            for name, cells in zip(axis.names, zip(*axis.rows, strict=True), strict=True):
                if isinstance(cells[0], str):
                    words, codes = np.unique(cells, return_inverse=True)
                    combined = self.choice_set * len(words) + codes[rows]
                    self.choice_set = np.unique(combined, return_inverse=True)[1]
                else:
                    self.numbers[name] = np.array(cells, np.float64)[rows]

    def _rows(self, positions: Any) -> Sequence[Any]:
        return np.unravel_index(positions, self._lengths) if self._axes else ()

    def size(self, position: int) -> Size:
        return {
            name: figure
            for axis, row in zip(self._axes, self._rows(position), strict=True)
            for name, figure in zip(axis.names, axis.rows[row], strict=True)
        }

    def by_choices(self, sizes: NDArray[Any]) -> list[NDArray[Any]]:
        """Places in `sizes`, in one group for each set of choices."""
        sets = self.choice_set[sizes]
        if not sets.any():
            return [np.arange(len(sizes))] if len(sizes) else []
        order = np.argsort(sets, kind="stable")
        return np.split(order, np.flatnonzero(np.diff(sets[order])) + 1)
