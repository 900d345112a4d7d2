"""The load cases of one support as arrays, in one group for each shape."""

from collections.abc import Hashable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from clausewise.program import Program
from clausewise.runtime.intake.case import Case
from clausewise.runtime.plan.shape import shape_and_numbers


class LoadGroup:
    """Load cases that share a plan. `numbers` has a row for each, as the plan takes them."""

    def __init__(self, program: Program, cases: list[Case], numbers: list[list[float]]) -> None:
        self.cases, self.numbers = cases, np.array(numbers, np.float64)
        self.varies = (self.numbers != self.numbers[0]).any(axis=0).tolist()
        self.columns: dict[str, range] = {}
        start = 0
        for name, value in ((name, cases[0].inputs.get(name)) for name in program.inputs):
            width = sum(map(len, value)) if isinstance(value, tuple) else isinstance(value, float)
            self.columns[name] = range(start, start + width)
            start += width
        self._distinct: dict[tuple[int, ...], NDArray[Any]] = {}

    def distinct(self, columns: Sequence[int]) -> NDArray[Any]:
        """The first of the rows that are alike in these columns: the others say nothing new."""
        key = tuple(column for column in columns if self.varies[column])
        if not key:
            return np.zeros(1, np.intp)
        if key not in self._distinct:
            _, first = np.unique(self.numbers[:, key], axis=0, return_index=True)
            self._distinct[key] = np.sort(first)
        return self._distinct[key]


def grouped(program: Program, cases: Sequence[Case]) -> list[LoadGroup]:
    groups: dict[Hashable, tuple[list[Case], list[list[float]]]] = {}
    for whole in cases:
        within = [replace(whole, inputs=own, load_cases={}) for own in whole.load_cases.values()]
        for case in within or [whole]:
            markers, numbers = shape_and_numbers(program, case.inputs)
            key = (markers, tuple(case.readings.items()), case.strict)
            members, rows = groups.setdefault(key, ([], []))
            members.append(case)
            rows.append(numbers)
    return [LoadGroup(program, members, rows) for members, rows in groups.values()]
