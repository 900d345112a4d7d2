"""All cases of one shape as points, each a row of internal numbers."""

from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from clausewise.program import Input
from clausewise.runtime.evaluator import Evaluator
from clausewise.runtime.intake.case import Case
from clausewise.runtime.intake.columns import Array, usable_figures
from clausewise.runtime.plan.operations import VERDICTS
from clausewise.runtime.plan.shape import InputValue
from clausewise.runtime.plan.tape import Operand

# The level of a failure without a ratio. Above it, all failures are alike.
HOPELESS = 3.0
_PASS, _FAIL, _OUT_OF_SCOPE = map(VERDICTS.index, ("pass", "fail", "out_of_scope"))
_BRANCHES = ("at_most", "above", "floor", "ceil")


class Axis(NamedTuple):
    label: str  # the input's name, or list.field
    rule: Input

    @property
    def is_continuous(self) -> bool:
        return self.rule.kind == "quantity" and not self.rule.one_of


class Scores(NamedTuple):
    """Each with an entry for each point."""

    decided: Array  # a pass, or a failure of checks that all have a value
    passes: Array
    undefined: Array  # in scope as far as can be told, and some check has no value
    level: Array  # the utilisation, up to HOPELESS
    governing: Array
    failing: Array  # a column for each check
    warned: Array  # a column for each of `Space.warnings`

    def where(self, rows: Array) -> "Scores":
        return Scores(*(own[rows] for own in self))


class Space:
    def __init__(self, evaluator: Evaluator, start: Case) -> None:
        self.evaluator, self.program, self.start = evaluator, evaluator.program, start
        self.plan, numbers = evaluator.planned(start.inputs, start)
        self.origin = np.array(numbers, dtype=np.float64)
        self.axes: list[Axis] = []
        for name, rule in self.program.inputs.items():
            value = start.inputs.get(name)
            if isinstance(value, tuple):
                record = [Axis(f"{name}.{own.name}", _as_number(own)) for own in rule.fields]
                self.axes += record * len(value)
            elif isinstance(value, float):
                self.axes.append(Axis(name, rule))
        self.zeros = np.array([axis.rule.unit.offset for axis in self.axes])
        accepted = self.program.accepted.values()
        self.warnings = list(dict.fromkeys(name for own in accepted for name in own.warnings))

    def case(self, point: Array) -> Case:
        numbers, inputs = iter(point.tolist()), dict[str, InputValue]()
        for name in (name for name in self.program.inputs if name in self.start.inputs):
            value = inputs[name] = self.start.inputs[name]
            if isinstance(value, tuple):
                inputs[name] = tuple(tuple(next(numbers) for _ in record) for record in value)
            elif isinstance(value, float):
                inputs[name] = next(numbers)
        return replace(self.start, inputs=inputs)

    def point(self, case: Case) -> Array:
        """With the numbers of this case where it has them, and else those of the start."""
        start = self.start.inputs
        numbers = {
            name: own
            for name, own in case.inputs.items()
            if name in start and _length(own) is not None and _length(own) == _length(start[name])
        }
        return np.array(self.evaluator.planned({**start, **numbers}, self.start)[1])

    def possible(self, points: Array) -> Array:
        """Which of the points a case could state."""
        kept = np.ones(len(points), bool)
        for axis, figures in zip(self.axes, points.T, strict=True):
            kept &= usable_figures(axis.rule, figures)
        return kept

    def scores(self, points: Array) -> Scores:
        plan, checks = self.plan, list(self.plan.checks.values())
        flags = [own.failed for own in checks] + [own.undecided for own in checks]
        flags += [plan.notes["warnings", name].applies.yes for name in self.warnings]
        heads = [plan.undated_verdict, plan.utilisation, plan.governing]
        verdict, utilisation, governing, *columns = self._run([*heads, *flags], points)
        failing, undecided, warned = np.split(
            np.stack(columns, 1), [len(checks), 2 * len(checks)], 1
        )
        is_scope = np.array([own.kind == "scope" for own in self.program.checks.values()])
        no_value = failing & undecided
        beyond = (verdict == _OUT_OF_SCOPE) & ~no_value[:, is_scope].any(1)
        beyond |= (failing & ~undecided)[:, is_scope].any(1)
        possible, passes = self.possible(points), verdict == _PASS
        undefined = possible & no_value.any(1) & ~beyond
        level = np.where(np.isnan(utilisation), HOPELESS * ~passes, np.fmin(utilisation, HOPELESS))
        decided = possible & (passes | (verdict == _FAIL)) & ~undefined
        governing = np.nan_to_num(governing, nan=-1).astype(int)
        return Scores(decided, passes, undefined, level, governing, failing, warned)

    def paths(self, points: Array) -> Array:
        """For each point a hash of how every branch on the way to the verdict came out."""
        paths = np.zeros(len(points))
        weights = np.sqrt(np.arange(2, 2 + len(self._branches)) + 0.5)
        for weight, column in zip(weights, self._run(self._branches, points), strict=True):
            paths += weight * (column if column.dtype == bool else np.nan_to_num(column))
        return paths

    @cached_property
    def _branches(self) -> list[Operand]:
        steps, needed = self.plan.logic.steps, {self.plan.undated_verdict, self.plan.utilisation}
        for register, (_, operands) in reversed(steps.items()):
            if register in needed:
                needed.update(own for own in operands if isinstance(own, str))
        return [own for own, step in steps.items() if own in needed and step[0] in _BRANCHES]

    def _run(self, outputs: list[Operand], points: Array) -> list[Array]:
        columns = self.plan.function(outputs, arrays=True)(*np.ascontiguousarray(points.T))
        count = len(points)
        return [own if np.shape(own) == (count,) else np.full(count, own) for own in columns]


def _as_number(field: Input) -> Input:
    """A record holds a choice as its position."""
    positions = tuple(map(float, range(len(field.choices))))
    return replace(field, kind="integer", one_of=positions) if positions else field


def _length(value: InputValue) -> int | None:
    """Of a list its records, of a number -1, and of a choice None."""
    return len(value) if isinstance(value, tuple) else -1 if isinstance(value, float) else None
