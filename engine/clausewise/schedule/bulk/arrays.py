"""A plan run on many cases at once, with the very figures that it gives for each alone."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from typing import Any

import numpy as np

from clausewise.runtime.plan.generate import generate
from clausewise.runtime.plan.operations import FUNCTIONS, ONE_CASE_HELPERS
from clausewise.runtime.plan.tape import Operand
from clausewise.runtime.plan.verdict import Plan

_CHUNK = 16_384


class OnArrays:
    """Cases go the same way if they agree in `conditions`, and in having a utilisation."""

    def __init__(
        self, plan: Plan, conditions: Sequence[Operand], extremes: Sequence[Operand]
    ) -> None:
        # NumPy's own powers and functions differ in the last bit from processor to processor, and
        # what is written for a row must not depend on how many others the file has.
        exact = {name: _on_each(ONE_CASE_HELPERS[name]) for name in ("power", *FUNCTIONS)}
        outputs = [plan.utilisation, *extremes, *conditions]
        self._function = generate(plan.logic, outputs, arrays=True, **exact)
        self._figures = 1 + len(extremes)

    def ways(
        self, numbers: Sequence[Sequence[float]], count: int
    ) -> Iterator[tuple[list[int], list[list[Any]]]]:
        """Cases that go one way, with a column of utilisations and one for each extreme."""
        columns = [np.fromiter(own, np.float64, count) for own in numbers]
        chunks = [self._run(columns, at, min(at + _CHUNK, count)) for at in range(0, count, _CHUNK)]
        found = [np.concatenate(own) for own in zip(*chunks, strict=True)]
        utilisation, *extremes = found[: self._figures]
        figures = [utilisation + 0.0, *extremes]  # for NumPy, the greater of -0 and 0 may be -0
        for own in _agreeing([np.isnan(utilisation), *found[self._figures :]]):
            yield own.tolist(), [figure[own].tolist() for figure in figures]

    def _run(self, columns: list[Any], start: int, stop: int) -> list[Any]:
        found = self._function(*(own[start:stop] for own in columns))
        return [own if np.ndim(own) else np.full(stop - start, own) for own in found]


def _on_each(function: Callable[..., float]) -> Callable[..., Any]:
    def on_each(*arguments: Any) -> Any:
        arrays = np.broadcast_arrays(*arguments)
        found = map(cache(function), *(own.ravel().tolist() for own in arrays))
        return np.fromiter(found, np.float64).reshape(arrays[0].shape)

    return on_each


def _agreeing(conditions: Sequence[Any]) -> list[Any]:
    """The rising indexes of each group. A condition is a truth, or a code that may be NaN."""
    truths = [own for own in conditions if own.dtype == bool and own.any() and not own.all()]
    codes = [np.nan_to_num(own, nan=-1).astype(np.int16) for own in conditions if own.dtype != bool]
    keys = [*codes, *(np.packbits(truths, axis=0) if truths else ())]
    order = np.lexsort(keys)
    in_order = np.array(keys).take(order, axis=1)
    return np.split(order, 1 + np.flatnonzero((in_order[:, 1:] != in_order[:, :-1]).any(axis=0)))
