"""Every size of one document, judged in turn. Nothing is assumed about which sizes pass."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import product, starmap
from typing import Any, NamedTuple

from clausewise.design.select.answer import Candidate, Figure
from clausewise.design.select.axes import (
    Bound,
    Size,
    any_size,
    choices_first,
    free_axes,
    require_within_limits,
)
from clausewise.design.select.documents import Entrant, Unfit
from clausewise.limits import seconds_left
from clausewise.problems import listed
from clausewise.program.physical_range import within
from clausewise.report.basis import assumptions, overrides, sources
from clausewise.runtime.intake.case import Case
from clausewise.runtime.outcome.load_cases import Judgement
from clausewise.runtime.plan.terms import Truth
from clausewise.runtime.plan.verdict import Plan


class Trial(NamedTuple):
    size: Size
    measures: Mapping[str, float]  # internal; infinite where there is no value
    judgement: Judgement


class Search:
    def __init__(self, entrant: Entrant, free: Sequence[str], bounds: Sequence[Bound]) -> None:
        self.entrant, self.evaluator, self.bounds = entrant, entrant.evaluator, bounds
        self.program = entrant.evaluator.program
        self.axes = free_axes(entrant, free, bounds)
        self._wanted = [*entrant.sizes.measures, *(bound.name for bound in bounds)]
        self._functions: dict[Plan, Callable[..., Any]] = {}
        self._check_positions = {name: at for at, name in enumerate(self.program.checks)}
        require_within_limits(self.program, self.axes, len(entrant.case.load_cases) or 1)

    def _case(self, size: Size) -> Case:
        case = self.entrant.case
        loads = {name: {**given, **size} for name, given in case.load_cases.items()}
        return replace(case, inputs={**case.inputs, **size}, load_cases=loads)

    def _figures(self, case: Case) -> Iterator[dict[str, float]]:
        """The measures and whatever is bounded, for each load case, without building a trace."""
        for given in case.load_cases.values() or [case.inputs]:
            plan, numbers = self.evaluator.planned(given, case)
            if plan not in self._functions:
                terms = (plan.rules[name].term for name in self._wanted)
                outputs = [math.nan if isinstance(term, Truth) else term.value for term in terms]
                self._functions[plan] = plan.function(outputs)
            yield dict(zip(self._wanted, self._functions[plan](*numbers), strict=True))

    def trials(self) -> Iterator[Trial]:
        axes = choices_first(self.axes)
        names = [name for axis in axes for name in axis.names]
        for rows in product(*(axis.rows for axis in axes)):
            seconds_left()
            size = dict(zip(names, sum(rows, ()), strict=True))
            case = self._case(size)
            found = list(self._figures(case))
            bounded = ((own[name], side, end) for own in found for name, side, end in self.bounds)
            if all(starmap(within, bounded)):
                measures = {
                    name: max(own[name] if own[name] == own[name] else math.inf for own in found)
                    for name in self.entrant.sizes.measures
                }
                yield Trial(size, measures, self.evaluator.judge(case))

    def distance(self, trial: Trial) -> tuple[int, float]:
        """How far a size is from passing. Out of scope, it is nearer the later it is stopped."""
        _, utilisation, governing, verdict = trial.judgement
        if verdict == "out_of_scope":
            return 1, -self._check_positions.get(governing or "", 0)
        return 0, math.inf if utilisation is None else utilisation

    def require_answer(self, trial: Trial | None) -> None:
        """Where a size does not pass, the fault may lie with the case and not with the size."""
        outcome = self.evaluator.outcome(
            self._case(trial.size if trial else any_size(self.entrant.sizes))
        )
        if outcome.missing:
            raise Unfit("missing_input", f"It needs {listed(outcome.missing)}.")
        if trial and outcome.verdict in ("incomplete", "not_in_force"):
            raise Unfit(outcome.verdict, outcome.summary)

    def candidate(self, trial: Trial) -> Candidate:
        outcome, program = self.evaluator.outcome(self._case(trial.size)), self.program
        names = [name for name in program.inputs if name in self.entrant.sizes.names]
        sizes = {
            name: Figure(outcome.inputs[name].value, outcome.inputs[name].unit)
            for name in names
            if name in outcome.inputs
        }
        measures = {}
        for name, figure in trial.measures.items():
            unit = program.values[name].unit
            measures[name] = Figure(unit.shown(figure) if figure < math.inf else None, unit.text)
        return Candidate(
            program.main.id,
            program.main.edition,
            sizes,
            measures,
            outcome.verdict,
            outcome.utilisation,
            outcome.governing,
            outcome.summary,
            outcome.warnings,
            outcome.envelope,
            outcome.unrated,
            tuple(map(str, assumptions(outcome))),
            tuple(map(str, overrides(outcome))),
            tuple(sources(outcome)),
        )
