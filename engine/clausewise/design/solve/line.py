"""One case with one input set free: its verdict at a value, or at an array of them."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from clausewise.problems import Mistake, listed
from clausewise.runtime.evaluator import Evaluator
from clausewise.runtime.intake.case import Case, overruled
from clausewise.runtime.intake.columns import usable_figures
from clausewise.runtime.intake.inputs import unknown_input
from clausewise.runtime.outcome.load_cases import Judgement
from clausewise.runtime.plan.shape import InputValue
from clausewise.runtime.plan.verdict import Plan

Numbers = NDArray[np.float64]
_FREE = float("inf")  # no input that has been read has this value
_CHUNK = 16_384  # bounds the memory that the comparisons of a large table take


def refuse_if_set(name: str, load_cases: list[str]) -> None:
    if load_cases:
        cause = f"{name} is set in load case {listed(load_cases)}, so it cannot be varied for all"
        remedy = "Remove it from the load cases, or give one load case as a case of its own."
        raise Mistake("set-by-load-case", cause, remedy)


class Line:
    def __init__(self, evaluator: Evaluator, case: Case, name: str) -> None:
        rule = evaluator.program.inputs.get(name)
        if rule is None:
            raise unknown_input(evaluator.program, name)
        if rule.kind == "list":
            cause = f"{name} is a list, and has no range"
            raise Mistake("wrong-type", cause, "Name a number, a choice or a yes/no input.")
        every = case.load_cases.values() or [case.inputs]
        if all(beaten := [overruled(evaluator.program, [name], given) for given in every]):
            winner = beaten[0][0][1]
            cause = f"{name} plays no part while the case gives {winner}"
            raise Mistake("conflicting-keys", cause, f"Remove {winner}, or solve for it instead.")
        own = case.inputs.get(name)
        refuse_if_set(
            name, [key for key, given in case.load_cases.items() if given.get(name) != own]
        )
        self.evaluator, self.case, self.rule, self.own = evaluator, case, rule, own

    def at(self, value: InputValue) -> Case:
        change = {self.rule.name: value}
        load_cases = {key: {**given, **change} for key, given in self.case.load_cases.items()}
        return replace(self.case, inputs={**self.case.inputs, **change}, load_cases=load_cases)

    def judge(self, value: InputValue) -> Judgement:
        return self.evaluator.judge(self.at(value))

    def internal(self, shown: Any) -> Any:
        return self.rule.unit.internal(shown)

    def possible(self, values: Numbers) -> NDArray[np.bool_]:
        """Which of these internal values a case could state."""
        return usable_figures(self.rule, values)

    def plans(self) -> Iterator[tuple[Plan, list[float]]]:
        """The plan and the numbers of each load case, with a placeholder for the free input."""
        case = self.at(_FREE)
        for given in case.load_cases.values() or [case.inputs]:
            yield self.evaluator.planned(given, case)

    def scan(self, values: Numbers) -> "Scan":
        parts = [self._scan(values[at : at + _CHUNK]) for at in range(0, len(values), _CHUNK)]
        return Scan(*map(np.concatenate, zip(*parts, strict=True)))

    def _scan(self, values: Numbers) -> "Scan":
        verdicts, paths = np.zeros(len(values), np.uint8), np.zeros(len(values), np.uint64)
        utilisations = np.zeros(len(values))
        for plan, numbers in self.plans():
            steps = plan.logic.steps.items()
            comparisons = [register for register, step in steps if step[0] in ("at_most", "above")]
            function = plan.function([plan.verdict, plan.utilisation, *comparisons], arrays=True)
            verdict, utilisation, *truths = function(
                *(values if number == _FREE else np.float64(number) for number in numbers)
            )
            verdicts = np.maximum(verdicts, np.asarray(verdict, np.uint8))
            utilisations = np.maximum(utilisations, utilisation)
            for truth in truths:
                paths *= np.uint64(1_000_003)
                paths += truth
        return Scan(values, verdicts, utilisations, paths)


class Scan(NamedTuple):
    values: Numbers
    verdicts: NDArray[np.uint8]  # positions in VERDICTS, so that 0 is a pass
    utilisations: Numbers
    paths: NDArray[np.uint64]  # a hash of how every comparison in the file came out

    def merged(self, other: "Scan") -> "Scan":
        pairs: Iterator[Any] = zip(self, other, strict=True)
        joined = [np.concatenate(pair) for pair in pairs]
        order = np.unique(joined[0], return_index=True)[1]
        return Scan(*(column[order] for column in joined))


class Point(NamedTuple):
    value: float  # in the input's declared unit
    verdict: str
    utilisation: float | None
    governing: str | None


def sweep(
    evaluator: Evaluator, case: Case, name: str, start: float, end: float, points: int = 200
) -> list[Point]:
    """Even steps in the input's declared unit, less the values that no case could state."""
    line = Line(evaluator, case, name)
    if not line.rule.is_number:
        raise Mistake("wrong-type", f"{name} is not a number", "Name an input that is one.")
    if not (np.isfinite(end - start) and start <= end and 2 <= points <= 100_000):
        cause = "a sweep runs upwards between finite ends, in 2 to 100000 points"
        raise Mistake("bad-value", cause, "Correct the ends or the number of points.")
    shown = np.linspace(start, end, points)
    if line.rule.one_of:
        shown = np.array([line.rule.unit.typed(allowed) for allowed in line.rule.one_of])
    elif line.rule.kind == "integer":
        shown = np.round(shown)
    shown = np.unique(
        shown[line.possible(line.internal(shown)) & (shown >= start) & (shown <= end)]
    )
    return [Point(value, *line.judge(line.internal(value))[:3]) for value in shown.tolist()]
