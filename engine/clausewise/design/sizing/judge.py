"""Sizes against load cases on the array plan, a bounded block at a time."""

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from clausewise.design.sizing.figures import Figure
from clausewise.design.sizing.grid import Grid
from clausewise.design.sizing.loads import LoadGroup
from clausewise.runtime.evaluator import Evaluator
from clausewise.runtime.plan.tape import Operand
from clausewise.runtime.plan.verdict import Plan

# Pairs of a size and a load case at a time: few enough to stay in the processor's cache.
_BLOCK = 16384


class Load(NamedTuple):
    group: LoadGroup
    row: int


class _Prepared(NamedTuple):
    function: Callable[..., Any]
    sources: list[str | int | None]  # for each argument: a size, a column of loads, or not read


@lru_cache(maxsize=512)
def _read(plan: Plan, operands: tuple[Operand, ...]) -> list[bool]:
    """For each argument of the plan, whether the operands depend on it."""
    needed = set(operands)
    for register, (_, parts) in reversed(plan.logic.steps.items()):
        if register in needed:
            needed.update(parts)
    return [argument in needed for argument in plan.logic.arguments]


class Judge:
    """One support under one document. Sizes are positions in the grid."""

    def __init__(self, evaluator: Evaluator, groups: Sequence[LoadGroup], grid: Grid) -> None:
        self.evaluator, self.groups, self.grid = evaluator, groups, grid

    def largest(
        self, figure: Figure, sizes: NDArray[Any], only: Load | None = None
    ) -> NDArray[Any]:
        """For each size, the figure at its largest over all load cases, or in only one."""
        found = np.full(len(sizes), -np.inf)
        for group in [only.group] if only else self.groups:
            for places, _, block in self._blocks(figure, sizes, group, only):
                found[places] = np.maximum(found[places], block.max(axis=1))
        return found

    def worst_of_each(self, figure: Figure, size: int) -> Iterator[tuple[float, Load]]:
        """For each group, the largest figure of one size and the load case that has it."""
        for group in self.groups:
            for _, rows, block in self._blocks(figure, np.array([size]), group, None):
                yield float(block.max()), Load(group, int(rows[block.argmax()]))

    def worst(self, figure: Figure, size: int) -> tuple[float, Load]:
        return max(self.worst_of_each(figure, size), key=lambda found: found[0])

    def _blocks(
        self, figure: Figure, sizes: NDArray[Any], group: LoadGroup, only: Load | None
    ) -> Iterator[tuple[NDArray[Any], NDArray[Any], NDArray[Any]]]:
        """Places in `sizes`, rows of the group, and the figure for each pair of them."""
        for alike in self.grid.by_choices(sizes):
            function, sources = self._prepared(figure, group, int(sizes[alike[0]]))
            columns = [source for source in sources if isinstance(source, int)]
            rows = np.array([only.row]) if only else group.distinct(columns)
            step = max(1, _BLOCK // len(rows))
            for start in range(0, len(alike), step):
                places = alike[start : start + step]
                own = sizes[places]
                arguments = [self._argument(source, own, group, rows) for source in sources]
                with np.errstate(all="ignore"):
                    formed = figure.formed(*function(*arguments))
                flat = np.broadcast_to(formed, len(places) * len(rows))
                yield places, rows, flat.reshape(len(places), len(rows))

    def _prepared(self, figure: Figure, group: LoadGroup, size: int) -> _Prepared:
        sample = group.cases[0]
        plan, _ = self.evaluator.planned({**sample.inputs, **self.grid.size(size)}, sample)
        sources: list[str | int] = []
        for name in plan.markers:
            sources += [name] if name in self.grid.numbers else group.columns[name]
        operands = tuple(figure.operands(plan))
        pairs = zip(sources, _read(plan, operands), strict=True)
        function = plan.function(operands, arrays=True)
        return _Prepared(function, [source if read else None for source, read in pairs])

    def _argument(
        self, source: str | int | None, sizes: NDArray[Any], group: LoadGroup, rows: NDArray[Any]
    ) -> Any:
        """What is the same for all pairs stays a scalar."""
        if source is None:
            return np.float64(np.nan)
        if isinstance(source, str):
            return np.repeat(self.grid.numbers[source][sizes], len(rows))
        if len(rows) == 1 or not group.varies[source]:
            return group.numbers[rows[0], source]
        return np.tile(group.numbers[rows, source], len(sizes))
