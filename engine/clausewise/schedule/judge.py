"""Verdicts for many cases, with one trace for each way through the rules."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import chain, repeat
from typing import Any, NamedTuple

from clausewise import limits
from clausewise.problems import Mistake, Problem
from clausewise.program import Program, Source
from clausewise.runtime.evaluator import Evaluator
from clausewise.runtime.outcome.model import Outcome
from clausewise.runtime.outcome.run import Run
from clausewise.runtime.plan.shape import Given, shape_and_numbers
from clausewise.runtime.plan.tape import Operand
from clausewise.runtime.plan.verdict import Plan
from clausewise.schedule.assumptions import defaults_taken, override, unread_beside
from clausewise.schedule.bulk.running import Runner
from clausewise.schedule.model import Basis, Cases, Default, ScheduleRow, Suspects, Touch, Touched
from clausewise.schedule.table.by_column import alike, picked


@dataclass
class _Footing:
    """What the cases of one way have in common, if they also rest on the same."""

    basis: Basis
    text: str
    message: str
    touched: list[list[int]]  # for each entry that bears on them, the numbers of its parts


@dataclass
class _Way:
    """What the cases that meet the same conditions have in common."""

    verdict: str
    undated_verdict: str
    governing: str | None
    clause: str | None
    message: str | None  # None where it quotes the case's own figures
    touched: list[list[int]]
    defaults: tuple[Default, ...]
    footings: dict[Hashable, _Footing] = field(default_factory=dict)


@dataclass
class _Shape:
    plan: Plan
    runner: Runner
    overridden: list[str]
    ways: dict[Hashable, _Way] = field(default_factory=dict)


class _Part(NamedTuple):
    """Some cases that go one way, and set the same constants and factors."""

    cases: Cases
    shape: _Shape
    indexes: Sequence[int]
    figures: list[list[Any]]  # a column of utilisations, and one for each of the extremes


def _conditions(plan: Plan) -> Iterator[Operand]:
    for rule in (*plan.rules.values(), *plan.notes.values()):
        yield from (rule.applies.yes, rule.applies.no, *rule.reads.values())
        yield from rule.term.gaps.values()
    yield from (*plan.in_use.values(), *plan.lent.values(), *plan.doubts.values())
    # A default with several cases is named by its figure.
    yield from (plan.rules[name].worked.row for name in plan.program.inputs)
    for check in plan.checks.values():
        yield from (check.applies.no, check.passed, check.failed, check.undecided, check.unrated)
        yield from (*check.reads.values(), *check.gaps.values())


def _extremes(plan: Plan) -> list[Operand]:
    """For each value that others design for: whether it does not apply, and its figure."""
    rules = (plan.rules[rule.name] for rule in plan.program.designed_for())
    return [operand for own in rules for operand in (own.applies.no, own.term[0])]


class Judge:
    """Judges one schedule of `count` rows."""

    def __init__(self, count: int, with_extremes: bool) -> None:
        self._count, self._with_extremes = count, with_extremes
        self.touched = Touched()
        self.refused: dict[int, Problem] = {}  # the rows that no plan could be made for
        self._shapes: dict[Hashable, _Shape] = {}
        self._standings: dict[int, tuple[Evaluator, int]] = {}
        self._alike: dict[Hashable, int] = {}
        self._rows: dict[Hashable, list[int]] = {}

    def rows(self, every: Iterable[Cases]) -> Iterator[tuple[list[int], Iterable[ScheduleRow]]]:
        """Some rows at a time, with their positions. After the last, `touched` is complete."""
        parts: list[_Part] = []
        for cases in sorted(every, key=lambda own: own.positions[0]):
            limits.seconds_left()
            try:
                parts += self._parts(cases, self._shape(cases))
            except Mistake as mistake:
                self.refused |= dict.fromkeys(cases.positions, mistake.problems[0])
        # What bears on the rows is listed in the order in which they meet it.
        parts.sort(key=lambda own: own.cases.positions[own.indexes[0]])
        judged: list[list[int]] = []
        for part in parts:
            positions = picked(part.cases.positions, part.indexes)
            try:
                way, footing = self._way_and_footing(part)
                rows = _rows(part, positions, way, footing)
            except Mistake as mistake:
                self.refused |= dict.fromkeys(positions, mistake.problems[0])
            else:
                for numbers in footing.touched:
                    numbers.append(len(judged))
                judged.append(positions)
                yield positions, rows
        _fill(self.touched, judged)

    def _shape(self, cases: Cases) -> _Shape:
        evaluator, program, case = cases.evaluator, cases.evaluator.program, cases.case(0)
        markers, _ = shape_and_numbers(program, case.inputs)
        key = (self._standing(evaluator), markers, *case.readings.items())
        if key not in self._shapes:
            plan = evaluator.plan(markers, case.readings, case.strict)
            flags = dict.fromkeys(own for own in _conditions(plan) if isinstance(own, str))
            given = [program.inputs[name] for name, _ in markers]
            self._shapes[key] = _Shape(
                plan,
                Runner(plan, list(flags), _extremes(plan) if self._with_extremes else []),
                [rule.name for rule in given if rule.role != "input"],
            )
        return self._shapes[key]

    def _parts(self, cases: Cases, shape: _Shape) -> Iterator[_Part]:
        for indexes, figures in shape.runner.ways(cases, self._count):
            overrides = (picked(cases.inputs[name], indexes) for name in shape.overridden)
            for own in alike(range(len(indexes)), overrides):
                yield _Part(cases, shape, picked(indexes, own), [picked(f, own) for f in figures])

    def _way_and_footing(self, part: _Part) -> tuple[_Way, _Footing]:
        cases, shape, indexes, _ = part
        program, case = cases.evaluator.program, cases.case(indexes[0])
        signature = shape.runner.way(shape_and_numbers(program, case.inputs)[1])
        if signature not in shape.ways:
            shape.ways[signature] = self._way(cases.evaluator.traced(case))
        way = shape.ways[signature]
        overrides = {name: case.inputs[name] for name in shape.overridden}
        rests_on = (cases.suspects, *overrides.values())
        if rests_on not in way.footings:
            way.footings[rests_on] = self._footing(program, way, overrides, cases.suspects)
        return way, way.footings[rests_on]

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
            outcome.undated_verdict,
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
            tuple(unread_beside(program, way.defaults, suspects)),
        )
        touched, source = self.touched, program.main
        lists = [
            *(self._list(touched.defaults, source, own) for own in basis.defaults),
            *(self._list(touched.overrides, source, own) for own in basis.overrides),
            *(self._list(touched.unread, source, own) for own in basis.unread),
        ]
        return _Footing(basis, str(basis), f"{way.message}{basis}", way.touched + lists)

    def _list(self, entries: list[Any], source: Source, entry: Hashable) -> list[int]:
        key = (id(entries), source.sha256, source.reviews, entry)
        if key not in self._rows:
            self._rows[key] = []
            entries.append(Touch(source, entry, self._rows[key]))
        return self._rows[key]


def _rows(part: _Part, positions: list[int], way: _Way, footing: _Footing) -> Iterable[ScheduleRow]:
    cases, shape, indexes, (utilisations, *extremes) = part
    findings: Iterable[str | None] = repeat(way.message)
    messages: Iterable[str] = repeat(footing.message)
    if not way.message:
        findings = own = [_why_none(shape.plan, way, cases.case(index).inputs) for index in indexes]
        messages = [finding + footing.text for finding in own]
    worst = [
        [None if lapses else figure for lapses, figure in zip(*extremes[at : at + 2], strict=True)]
        for at in range(0, len(extremes), 2)
    ]
    fields = {
        "position": positions,
        "label": picked(cases.labels, indexes),
        "verdict": repeat(way.verdict),
        "utilisation": utilisations if utilisations[0] == utilisations[0] else repeat(None),
        "governing": repeat(way.governing),
        "clause": repeat(way.clause),
        "message": messages,
        "problems": repeat(()),
        "evaluator": repeat(cases.evaluator),
        "among": repeat(cases),
        "number": indexes,
        "finding": findings,
        "basis": repeat(footing.basis),
        "remark": repeat(""),
        "undated_verdict": repeat(way.undated_verdict),
        "extremes": zip(*worst, strict=True) if worst else repeat(()),
    }
    columns: list[Any] = [fields[name] for name in ScheduleRow._fields]
    # As `_make`, without a call into Python for each row.
    return map(tuple.__new__, repeat(ScheduleRow), zip(*columns, strict=False))


def _why_none(plan: Plan, way: _Way, given: Given) -> str:
    """Why the governing check has no value, in this case's own figures."""
    limits.seconds_left()
    _, numbers = shape_and_numbers(plan.program, given)
    return Run(plan, numbers).why_none(plan.checks[str(way.governing)].gaps)


def _fill(touched: Touched, judged: list[list[int]]) -> None:
    """Puts rows in place of the numbers of parts. Entries that bear on the same share one list."""

    @cache
    def rows(*numbers: int) -> list[int]:
        return sorted(chain.from_iterable(judged[number] for number in numbers))

    for entries in vars(touched).values():
        entries[:] = [own._replace(rows=rows(*own.rows)) for own in entries]
