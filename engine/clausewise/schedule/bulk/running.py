"""One plan run on many cases, which are then told apart by their way through the rules."""

from collections.abc import Hashable, Iterator, Sequence
from functools import cached_property
from itertools import chain, repeat
from typing import TYPE_CHECKING, Any

from clausewise.runtime.plan.tape import Operand
from clausewise.runtime.plan.verdict import Plan
from clausewise.schedule.model import Cases

if TYPE_CHECKING:
    from clausewise.schedule.bulk.arrays import OnArrays

# Fewer rows in a file do not repay the import of NumPy, nor fewer of one shape its calls.
_ROWS_FOR_NUMPY, _ROWS_FOR_ARRAYS = 5000, 200

# The indexes of some cases, with a column of their utilisations and one for each extreme.
Ways = Iterator[tuple[list[int], list[list[Any]]]]


class Runner:
    """Cases go one way if they agree in their verdicts, their governing check and all `truths`."""

    def __init__(self, plan: Plan, truths: Sequence[Operand], extremes: Sequence[Operand]) -> None:
        self._plan, self._extremes = plan, extremes
        self._conditions = [plan.governing, plan.verdict, plan.undated_verdict, *truths]
        self._function = plan.function([plan.utilisation, *self._conditions])

    def way(self, numbers: Sequence[float]) -> Hashable:
        return _way(self._function(*numbers))

    def ways(self, cases: Cases, rows_in_file: int) -> Ways:
        numbers, count = _numbers(cases), len(cases.positions)
        if rows_in_file >= _ROWS_FOR_NUMPY and count >= _ROWS_FOR_ARRAYS:
            return self._on_arrays.ways(numbers, count)
        return self._one_by_one(numbers, count)

    @cached_property
    def _on_arrays(self) -> "OnArrays":
        from clausewise.schedule.bulk.arrays import OnArrays

        return OnArrays(self._plan, self._conditions, self._extremes)

    def _one_by_one(self, numbers: list[Sequence[float]], count: int) -> Ways:
        ways: dict[Hashable, dict[int, tuple[Any, ...]]] = {}
        extremes = self._plan.function(self._extremes) if self._extremes else lambda *_: ()
        for index, own in enumerate(zip(*numbers, strict=True) if numbers else repeat((), count)):
            found = self._function(*own)
            ways.setdefault(_way(found), {})[index] = (found[0], *extremes(*own))
        for figures in ways.values():
            yield list(figures), list(map(list, zip(*figures.values(), strict=True)))


def _way(found: tuple[Any, ...]) -> Hashable:
    utilisation, governing = found[:2]
    return utilisation != utilisation, governing if governing == governing else None, found[2:]


def _numbers(cases: Cases) -> list[Sequence[float]]:
    """A column for each number that the plan takes."""
    columns: list[Sequence[float]] = []
    for values in filter(None, map(cases.inputs.get, cases.evaluator.program.inputs)):
        if isinstance(values[0], float):
            columns.append(values)
        elif isinstance(values[0], tuple):
            columns += zip(*map(chain.from_iterable, values), strict=True)
    return columns
