"""Many cases at once: rows are grouped by their shape, and each group runs its plan on arrays."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from clausewise.problems import ClausewiseError, Mistake, Place, Problems
from clausewise.program import Input
from clausewise.runtime.evaluator import Evaluator
from clausewise.runtime.intake.case import Case, read_case
from clausewise.runtime.intake.columns import (
    Array,
    Coded,
    Column,
    Numbers,
    cell_at,
    coded_cells,
    is_column,
    is_empty,
    read_column,
)
from clausewise.runtime.intake.inputs import InputReader
from clausewise.runtime.plan.shape import InputValue, assumed_fields, list_marker, shape_and_numbers
from clausewise.runtime.plan.tape import Operand
from clausewise.runtime.plan.verdict import Plan
from clausewise.runtime.threads import Threads, chunks


class Output(NamedTuple):
    """An array to fill from a plan. Rows that cannot be used keep `blank`."""

    operand: Callable[[Plan], Operand]
    dtype: type[Any] = np.float64
    blank: Any = np.nan


class _Chunk(NamedTuple):
    rows: Array | range
    given: Mapping[str, InputValue]  # of one row of its shape, in the order of the plan
    function: Callable[..., Any]


class Rows:
    def __init__(
        self,
        evaluator: Evaluator,
        reader: InputReader,
        typed: Mapping[str, Any],
        readings: Mapping[str, str] | None,
        strict: bool,
        threads: Threads,
    ) -> None:
        self.threads = threads
        self.evaluator, rules = evaluator, evaluator.program.inputs
        self.columns: dict[str, Column] = {}
        varying = {
            n: typed[n] for n, rule in rules.items() if n in typed and is_column(rule, typed[n])
        }
        for name, cells in varying.items():
            with reader.problems.gather(Place(path=f"inputs.{name}")):
                self.columns[name] = read_column(reader, rules[name], cells, threads)
        common = {
            name: value[()] if type(value) is np.ndarray and not value.ndim else value
            for name, value in typed.items()
            if name not in varying and not (name in rules and is_empty(value))
        }
        self.common = read_case(reader, {"inputs": common, "readings": readings}, strict)
        lengths = {name: len(cells) for name, cells in varying.items()}
        if len(set(lengths.values())) > 1:
            found = ", ".join(f"{name} {length}" for name, length in lengths.items())
            cause = f"the columns differ in length: {found}"
            raise Mistake("wrong-type", cause, "Give a cell for each row, or one value for all.")
        self.count = next(iter(lengths.values()), 1)
        self.groups = self._groups()

    def case(self, row: int) -> Case:
        """Raises what is wrong with the row, if anything is."""
        given: dict[str, InputValue] = dict(self.common.inputs)
        problems, two_meanings = Problems(), self.common.two_meanings
        for name, column in self.columns.items():
            if coded := coded_cells(column):
                two_meanings += coded.two_meanings.get(int(coded.codes[row]), ())
            cell = cell_at(self.evaluator.program.inputs[name], column, row)
            if isinstance(cell, Problems):
                problems += (
                    replace(one, place=Place(f"row {row}", path=one.place.path)) for one in cell
                )
            elif cell is not None:
                given[name] = cell
        if problems:
            raise ClausewiseError(problems)
        return replace(self.common, inputs=given, two_meanings=two_meanings)

    def with_two_meanings(self) -> Array:
        """For each row, whether it holds a number whose point may have grouped thousands."""
        rows = np.full(self.count, bool(self.common.two_meanings))
        for coded in filter(None, map(coded_cells, self.columns.values())):
            rows |= np.isin(coded.codes, list(coded.two_meanings))
        return rows

    def with_assumed_fields(self) -> dict[str, Array]:
        """For each field that some record leaves to its default, the rows in which one does."""
        masks = {}
        for name, rule in self.evaluator.program.inputs.items():
            column = self.columns.get(name)
            cells = column.cells if isinstance(column, Coded) else [self.common.inputs.get(name)]
            codes = column.codes if isinstance(column, Coded) else np.zeros(self.count, np.intp)
            silent = [assumed_fields(rule, cell) for cell in cells] if rule.fields else []
            for field in dict.fromkeys(field for own in silent for field in own):
                masks[f"{name}.{field}"] = np.array([field in own for own in silent])[codes]
        return masks

    def _groups(self) -> Sequence[Array | range]:
        """The usable rows, by shape."""
        keys: Array = np.zeros(self.count, np.uint8)
        bad: Any = np.False_
        size = 1
        for name, column in self.columns.items():
            shapes, variety, unusable = _markers(self.evaluator.program.inputs[name], column)
            bad = bad if unusable is None else bad | unusable
            if shapes is not None:
                size *= variety
                # The narrower the keys, the quicker they are sorted.
                keys = keys.astype(np.min_scalar_type(size)) * variety + shapes
            if size > 2**16:
                distinct, keys = np.unique(keys, return_inverse=True)
                size = len(distinct)
        if size == 1 and not bad.any():
            return [range(self.count)] if self.count else []
        keys = keys.astype(np.min_scalar_type(size))
        keys[bad] = size  # which sorts them behind the last group
        order = np.argsort(keys, kind="stable")
        ends = np.cumsum(np.bincount(keys, minlength=size))[:size]
        return [order[start:end] for start, end in pairwise([0, *ends.tolist()]) if start < end]

    def compute(self, *outputs: Output) -> list[Array]:
        whole = sum(map(len, self.groups)) == self.count
        arrays = [
            np.empty(self.count, own.dtype) if whole else np.full(self.count, own.blank, own.dtype)
            for own in outputs
        ]

        def run(chunk: _Chunk) -> None:
            part, given, function = chunk
            rows = slice(part.start, part.stop) if isinstance(part, range) else part
            arguments = (a for name, own in given.items() for a in self._arguments(name, own, rows))
            for array, computed in zip(arrays, function(*arguments), strict=True):
                array[rows] = computed

        every = [chunk for group in self.groups for chunk in self._chunks(group, outputs)]
        every.sort(key=lambda chunk: chunk.rows[0])  # neighbours find their rows in the cache
        self.threads.map(run, every, self.count)
        return arrays

    def _chunks(self, group: Array | range, outputs: Sequence[Output]) -> Iterator[_Chunk]:
        given = self.case(int(group[0])).inputs
        markers, _ = shape_and_numbers(self.evaluator.program, given)
        plan = self.evaluator.plan(markers, self.common.readings, self.common.strict)
        function = plan.function([own.operand(plan) for own in outputs], arrays=True)
        in_order = {name: given[name] for name, _ in markers}
        for part in chunks(len(group)):
            yield _Chunk(group[part], in_order, function)

    def _arguments(self, name: str, sample: InputValue, rows: Array | slice) -> Iterator[Any]:
        """What the plan takes for one input. A value for all rows stays a scalar."""
        column = self.columns.get(name)
        if isinstance(column, Numbers):
            yield column.values[rows]
        elif isinstance(sample, float):
            yield np.float64(sample)
        elif isinstance(sample, tuple) and sample and column:
            codes, inverse = np.unique(column.codes[rows], return_inverse=True)
            records = np.array([column.cells[code] for code in codes])
            yield from records.reshape(len(codes), -1).T[:, inverse]
        elif isinstance(sample, tuple):
            yield from np.array(sample, dtype=np.float64).ravel()


class _Markers(NamedTuple):
    codes: Array | None  # a number for each row's marker, unless there is only one
    variety: int
    bad: Array | None


def _markers(rule: Input, column: Column) -> _Markers:
    if not isinstance(column, Coded):
        return _Markers(column.empty, 2, column.bad)
    bad = [isinstance(cell, Problems) for cell in column.cells]
    cells = (None if isinstance(cell, Problems) else cell for cell in column.cells)
    markers = [list_marker(rule, cell) if isinstance(cell, tuple) else cell for cell in cells]
    numbers = {marker: number for number, marker in enumerate(dict.fromkeys(markers))}
    by_code = np.array([numbers[marker] for marker in markers], np.min_scalar_type(len(numbers)))
    shapes = by_code.take(column.codes) if len(numbers) > 1 else None
    return _Markers(shapes, len(numbers), np.array(bad).take(column.codes) if any(bad) else None)
