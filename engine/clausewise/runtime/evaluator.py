"""One edition on one date, ready to verify cases."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple

from clausewise import limits
from clausewise.program import Program
from clausewise.runtime.intake.case import Case
from clausewise.runtime.outcome.load_cases import Judgement, combined, severity
from clausewise.runtime.outcome.model import Alternative, Outcome, ReadingResult, changed
from clausewise.runtime.outcome.tracing import Tracer
from clausewise.runtime.plan.operations import VERDICTS
from clausewise.runtime.plan.shape import Given, Markers, Shape, shape_and_numbers
from clausewise.runtime.plan.verdict import Plan
from clausewise.runtime.standing import Standing

_MOST_PLANS = 512
_LONG_WORK = 5000  # operations; tracing more takes milliseconds, and at the limit seconds


class Plans:
    """A Program with its plans so far. Two threads may build the same plan; neither is harmed."""

    def __init__(self, program: Program, kind: type[Plan] = Plan) -> None:
        self.program, self.kind = program, kind
        self._plans: dict[Shape, Plan] = {}

    def for_shape(self, shape: Shape) -> Plan:
        plan = self._plans.get(shape)
        if plan is None:
            limits.seconds_left()
            if len(self._plans) >= _MOST_PLANS:
                self._plans = {}
            plan = self._plans[shape] = self.kind(self.program, shape)
        elif plan.logic.work > _LONG_WORK:
            limits.seconds_left()  # so that a server takes it off its event loop
        return plan

    def __reduce__(self) -> tuple[Any, ...]:
        return Plans, (self.program,)  # generated functions do not pickle, and are soon made again


class SourceFile(NamedTuple):
    name: str
    content: bytes
    path: str = ""  # where it lies, if its name does not tell


@dataclass(frozen=True)
class Evaluator:
    plans: Plans
    standing: Standing
    files: Mapping[str, SourceFile] = field(default_factory=dict, repr=False)  # by SHA-256

    @property
    def program(self) -> Program:
        return self.plans.program

    @cached_property
    def _by_validity(self) -> tuple[frozenset[str], frozenset[str]]:
        own = {s.use: self.standing.of(s) for s in self.program.sources if s.role != "base"}
        lapsed = frozenset(use for use, validity in own.items() if validity.lapsed)
        return lapsed, frozenset(
            use for use, validity in own.items() if validity.status == "unknown"
        )

    def plan(self, markers: Markers, readings: Mapping[str, str], strict: bool) -> Plan:
        lapsed, unknown = self._by_validity
        doubted = unknown if strict else frozenset()
        return self.plans.for_shape(
            Shape(markers, tuple(sorted(readings.items())), lapsed, doubted)
        )

    def planned(self, given: Given, case: Case) -> tuple[Plan, list[float]]:
        """The plan for these inputs under the case's readings, and the numbers to feed it."""
        markers, numbers = shape_and_numbers(self.program, given)
        return self.plan(markers, case.readings, case.strict), numbers

    def judge(self, case: Case) -> Judgement:
        """The verdict alone, without building the trace."""
        if not case.load_cases:
            return self._judged(case.inputs, case)
        return max((self._judged(given, case) for given in case.load_cases.values()), key=severity)

    def _judged(self, given: Given, case: Case) -> Judgement:
        plan, numbers = self.planned(given, case)
        code, utilisation, position, undated = plan.judge(*numbers)
        return Judgement(
            VERDICTS[code],
            utilisation if utilisation == utilisation else None,
            list(self.program.checks)[int(position)] if position == position else None,
            VERDICTS[undated],
        )

    def outcome(self, case: Case) -> Outcome:
        if case.load_cases:
            outcomes = {
                name: replace(
                    self.outcome(replace(case, inputs=given, load_cases={})), load_case=name
                )
                for name, given in case.load_cases.items()
            }
            outcome = combined(case, outcomes)
        else:
            outcome = self.traced(case)
        readings = tuple(self._with_alternatives(reading, outcome) for reading in outcome.readings)
        return changed(outcome, {"readings": readings})

    def traced(self, case: Case) -> Outcome:
        """The outcome of `case.inputs`, without asking what other readings would give."""
        plan, numbers = self.planned(case.inputs, case)
        return Tracer(plan, numbers, case, self.standing).outcome()

    def _with_alternatives(self, reading: ReadingResult, outcome: Outcome) -> ReadingResult:
        alternatives = []
        for option in self.program.readings[reading.name].options:
            if option != reading.option:
                chosen = {**outcome.case.readings, reading.name: option}
                verdict, utilisation, *_ = self.judge(changed(outcome.case, {"readings": chosen}))
                alternatives.append(
                    Alternative(option, verdict, utilisation, verdict != outcome.verdict)
                )
        return changed(reading, {"alternatives": tuple(alternatives)}) if alternatives else reading
