"""Verdicts for many cases, with one trace for each way through the rules."""

from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass, field
from typing import Any

from clausewise.design.schedule.model import ScheduleRow, Touched
from clausewise.program import Source
from clausewise.runtime.case import Case
from clausewise.runtime.evaluator import Evaluator
from clausewise.runtime.inputs import shape_and_numbers
from clausewise.runtime.outcome import Outcome
from clausewise.runtime.plan import Plan
from clausewise.runtime.run import Run
from clausewise.runtime.tape import Operand


@dataclass
class _Way:
    """What the cases that meet the same conditions have in common."""

    verdict: str
    governing: str | None
    clause: str | None
    message: str | None  # None where it quotes the case's own figures
    touched: list[list[int]]


@dataclass
class _Shape:
    plan: Plan
    function: Callable[..., Any]
    ways: dict[Hashable, _Way] = field(default_factory=dict)


def _conditions(plan: Plan) -> Iterator[Operand]:
    for rule in (*plan.rules.values(), *plan.notes.values()):
        yield from (rule.applies.yes, rule.applies.no, *rule.reads.values())
        yield from rule.term.gaps.values()
    for check in plan.checks.values():
        yield from (check.applies.no, check.passed, check.failed, check.undecided)
        yield from (*check.reads.values(), *check.gaps.values())


class Judge:
    def __init__(self) -> None:
        self.touched = Touched()
        self._shapes: dict[Hashable, _Shape] = {}
        self._standings: dict[int, tuple[Evaluator, int]] = {}
        self._alike: dict[Hashable, int] = {}
        self._rows: dict[Hashable, list[int]] = {}

    def row(self, position: int, label: str, evaluator: Evaluator, case: Case) -> ScheduleRow:
        markers, numbers = shape_and_numbers(evaluator.program, case.inputs)
        key = (self._standing(evaluator), markers, *case.readings.items())
        shape = self._shapes.get(key)
        if shape is None:
            plan = evaluator.plan(markers, case.readings, case.strict)
            flags = dict.fromkeys(own for own in _conditions(plan) if isinstance(own, str))
            outputs = [plan.utilisation, plan.governing, plan.verdict, plan.undated_verdict, *flags]
            shape = self._shapes[key] = _Shape(plan, plan.function(outputs))
        found = shape.function(*numbers)
        utilisation = found[0] if found[0] == found[0] else None
        signature = (utilisation is None, found[1] if found[1] == found[1] else None, found[2:])
        way = shape.ways.get(signature)
        if way is None:
            way = shape.ways[signature] = self._way(evaluator.traced(case))
        for rows in way.touched:
            rows.append(position)
        message = way.message or Run(shape.plan, numbers).why_none(
            shape.plan.checks[str(way.governing)].gaps
        )
        verdict = (way.verdict, utilisation, way.governing, way.clause, message)
        return ScheduleRow(position, label, *verdict, (), evaluator, case)

    def _standing(self, evaluator: Evaluator) -> int:
        """One number for all the dates on which the same documents stand alike."""
        if id(evaluator) not in self._standings:
            validities = evaluator.standing.documents.values()
            key = (evaluator.program.sources, *((own.status, own.notes) for own in validities))
            self._standings[id(evaluator)] = (
                evaluator,
                self._alike.setdefault(key, len(self._alike)),
            )
        return self._standings[id(evaluator)][1]

    def _way(self, outcome: Outcome) -> _Way:
        check = outcome.checks[outcome.governing] if outcome.governing else None
        quotes = check and check.status == "not_checked" and check.note == outcome.summary
        program, touched = outcome.program, self.touched
        lists = [self._list(touched.documents, source) for source in outcome.documents]
        for rules, entries, found in (
            (program.readings, touched.readings, outcome.readings),
            (program.warnings, touched.warnings, outcome.warnings),
            (program.obligations, touched.obligations, outcome.obligations),
        ):
            for own in found:
                source = program.sources[rules[own.name].source if own.name in rules else 0]
                lists.append(self._list(entries, source, own))
        return _Way(
            outcome.verdict,
            outcome.governing,
            check.clause if check else None,
            None if quotes else outcome.summary,
            list({id(rows): rows for rows in lists}.values()),
        )

    def _list(self, entries: list[Any], source: Source, *what: Hashable) -> list[int]:
        key = (id(entries), source.sha256, *what)
        if key not in self._rows:
            self._rows[key] = []
            entries.append((source, *what, self._rows[key]))
        return self._rows[key]
