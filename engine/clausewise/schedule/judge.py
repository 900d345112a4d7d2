"""Verdicts for many cases, with one trace for each way through the rules."""

from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass, field
from typing import Any

from clausewise.parsing.spreadsheets.cells import Cell
from clausewise.program import Program, Source
from clausewise.runtime.evaluator import Evaluator
from clausewise.runtime.intake.case import Case
from clausewise.runtime.outcome.model import Outcome
from clausewise.runtime.outcome.run import Run
from clausewise.runtime.plan.shape import Given, shape_and_numbers
from clausewise.runtime.plan.tape import Operand
from clausewise.runtime.plan.verdict import Plan
from clausewise.schedule.assumptions import Suspects, UnreadColumns, defaults_taken, override
from clausewise.schedule.model import Basis, Default, ScheduleRow, Touch, Touched


@dataclass
class _Footing:
    """What the cases of one way have in common, if they also rest on the same."""

    basis: Basis
    text: str
    message: str
    touched: list[list[int]]


@dataclass
class _Way:
    """What the cases that meet the same conditions have in common."""

    verdict: str
    governing: str | None
    clause: str | None
    message: str | None  # None where it quotes the case's own figures
    touched: list[list[int]]
    defaults: tuple[Default, ...]
    footings: dict[Hashable, _Footing] = field(default_factory=dict)


@dataclass
class _Shape:
    plan: Plan
    function: Callable[..., Any]
    overridden: list[str]
    ways: dict[Hashable, _Way] = field(default_factory=dict)


def _conditions(plan: Plan) -> Iterator[Operand]:
    for rule in (*plan.rules.values(), *plan.notes.values()):
        yield from (rule.applies.yes, rule.applies.no, *rule.reads.values())
        yield from rule.term.gaps.values()
    for check in plan.checks.values():
        yield from (check.applies.no, check.passed, check.failed, check.undecided, check.unrated)
        yield from (*check.reads.values(), *check.gaps.values())


class Judge:
    def __init__(self, unread: UnreadColumns) -> None:
        self._unread = unread
        self.touched = Touched()
        self._shapes: dict[Hashable, _Shape] = {}
        self._standings: dict[int, tuple[Evaluator, int]] = {}
        self._alike: dict[Hashable, int] = {}
        self._rows: dict[Hashable, list[int]] = {}

    def row(
        self, position: int, label: str, evaluator: Evaluator, case: Case, cells: list[Cell]
    ) -> ScheduleRow:
        program = evaluator.program
        markers, numbers = shape_and_numbers(program, case.inputs)
        key = (self._standing(evaluator), markers, *case.readings.items())
        shape = self._shapes.get(key)
        if shape is None:
            plan = evaluator.plan(markers, case.readings, case.strict)
            flags = dict.fromkeys(own for own in _conditions(plan) if isinstance(own, str))
            outputs = [plan.utilisation, plan.governing, plan.verdict, plan.undated_verdict, *flags]
            overridden = [name for name, _ in markers if program.inputs[name].role != "input"]
            shape = self._shapes[key] = _Shape(plan, plan.function(outputs), overridden)
        found = shape.function(*numbers)
        utilisation = found[0] if found[0] == found[0] else None
        signature = (utilisation is None, found[1] if found[1] == found[1] else None, found[2:])
        way = shape.ways.get(signature)
        if way is None:
            way = shape.ways[signature] = self._way(evaluator.traced(case))
        suspects = self._unread.in_row(cells)
        rests_on = (suspects, *map(case.inputs.get, shape.overridden))
        footing = way.footings.get(rests_on)
        if footing is None:
            overrides = {name: case.inputs[name] for name in shape.overridden}
            footing = way.footings[rests_on] = self._footing(program, way, overrides, suspects)
        for rows in footing.touched:
            rows.append(position)
        finding, message = way.message, footing.message
        if not finding:
            gaps = shape.plan.checks[str(way.governing)].gaps
            finding = Run(shape.plan, numbers).why_none(gaps)
            message = finding + footing.text
        verdict = (way.verdict, utilisation, way.governing, way.clause, message)
        return ScheduleRow(position, label, *verdict, (), evaluator, case, finding, footing.basis)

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
        lists = [self._list(touched.documents, source, None) for source in outcome.documents]
        if outcome.verdict == "pass":
            lists += [self._list(touched.unrated, program.main, name) for name in outcome.unrated]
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
            tuple(defaults_taken(outcome)),
        )

    def _footing(
        self, program: Program, way: _Way, overrides: Given, suspects: Suspects
    ) -> _Footing:
        basis = Basis(
            way.defaults,
            tuple(override(program.inputs[name], value) for name, value in overrides.items()),
            tuple(self._unread.beside(program, way.defaults, suspects)),
        )
        touched, source = self.touched, program.main
        lists = [
            *(self._list(touched.defaults, source, own) for own in basis.defaults),
            *(self._list(touched.overrides, source, own) for own in basis.overrides),
            *(self._list(touched.unread, source, own) for own in basis.unread),
        ]
        return _Footing(basis, str(basis), f"{way.message}{basis}", way.touched + lists)

    def _list(self, entries: list[Any], source: Source, entry: Hashable) -> list[int]:
        key = (id(entries), source.sha256, entry)
        if key not in self._rows:
            self._rows[key] = []
            entries.append(Touch(source, entry, self._rows[key]))
        return self._rows[key]
