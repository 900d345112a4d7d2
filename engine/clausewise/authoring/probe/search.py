"""The search of one file, shape by shape."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from clausewise.authoring.probe.blame import (
    blame_for_cliff,
    blame_for_difference,
    blame_for_no_value,
)
from clausewise.authoring.probe.choosing import representatives, rounded
from clausewise.authoring.probe.figures import fixed_default, known_figures
from clausewise.authoring.probe.findings import Blame, Finding, Probed
from clausewise.authoring.probe.pairs import (
    Pairs,
    Test,
    as_declared,
    is_cliff,
    is_undefined,
    is_wrong_way,
    long_steps,
    passing,
    sharpened,
    tiny_steps,
)
from clausewise.authoring.probe.space import Space
from clausewise.authoring.probe.spread import Spread
from clausewise.authoring.probe.starts import Starts
from clausewise.program import Program
from clausewise.runtime.evaluator import Evaluator
from clausewise.runtime.intake.case import Case
from clausewise.runtime.intake.columns import Array


class Effort(NamedTuple):
    """Counted, not timed, so that a seed always gives the same findings."""

    shapes: int
    points: int  # in each shape
    shapes_for_a_default: int


FULL, QUICK = Effort(40, 400, 6), Effort(10, 200, 2)


def probe(
    evaluator: Evaluator, examples: list[Case], seed: int = 0, effort: Effort = FULL
) -> Probed:
    program, figures = evaluator.program, known_figures(evaluator.program, examples)
    search = _Search(program, effort)
    starts = Starts(evaluator, examples, figures).chosen(effort.shapes)
    for number, start in enumerate(starts):
        spread = Spread(Space(evaluator, start), figures, np.random.default_rng([seed, number]))
        search.shape(spread, spread.points(examples, effort.points))
    search.undefined_throughout()
    findings = [finding for _, finding in search.best.values()]
    design = [name for name, check in program.checks.items() if check.kind == "design"]
    used = {name for finding in findings for name in finding.accepted_by}
    return Probed(
        findings,
        never_fail=[name for name in design if name not in search.failed],
        never_govern=[name for name in design if name not in search.governed],
        idle_acceptances=[
            n
            for n, own in program.accepted.items()
            if n not in used and not own.use and own.is_for_probe
        ],
        shapes=len(starts),
        cases=search.cases,
    )


class _Search:
    def __init__(self, program: Program, effort: Effort) -> None:
        self.program, self.effort = program, effort
        self.best: dict[tuple[object, ...], tuple[tuple[bool, float], Finding]] = {}
        self.failed: set[str] = set()
        self.governed: set[str] = set()
        self.tried_defaults: list[str] = []
        self.cases = 0
        self.decided: list[Case] = []  # one of each shape that has any
        self.barren: list[Space] = []  # the shapes that have none

    def undefined_throughout(self) -> None:
        """A choice under which no case has a value is paired with the nearest that has one."""
        for space in self.barren:
            if not (self.decided and space.scores(space.origin[None]).undefined[0]):
                continue
            harsher = space.case(space.origin)
            kinder = min(self.decided, key=lambda case: len(_differing(case, harsher)))
            finding = Finding(
                kind="undefined",
                kinder=kinder,
                harsher=harsher,
                inputs=_differing(kinder, harsher),
                blame=blame_for_no_value(space.plan, space.plan.trace(space.origin.tolist())),
                flips=False,
            )
            if self._is_best(finding := self._judged(finding, space, None), 0):
                self._keep(finding, 0)

    def shape(self, spread: Spread, points: Array) -> None:
        space = spread.space
        if not len(points):
            self.barren.append(space)
            return
        self.decided.append(space.case(points[(points != space.origin).sum(1).argmin()]))
        steps = long_steps(spread, points)
        self._note_checks(space, np.concatenate([points, steps.harsher]))
        self._search(spread, "undefined", steps, is_undefined)
        self._search(spread, "cliff", tiny_steps(spread, points), is_cliff)
        self._search(spread, "direction", as_declared(space, steps), is_wrong_way)
        for at in self._defaults_to_try(space):
            self._search_default(space, at, np.concatenate([points, steps.harsher]))

    def _note_checks(self, space: Space, points: Array) -> None:
        scores, names = space.scores(points), list(self.program.checks)
        self.cases += int(scores.decided.sum())
        self.failed |= {
            names[at]
            for at in np.flatnonzero(scores.failing[scores.decided | scores.undefined].any(0))
        }
        self.governed |= {
            names[at] for at in np.unique(scores.governing[scores.decided]) if at >= 0
        }

    def _search(self, spread: Spread, kind: str, tried: Pairs, test: Test) -> None:
        space = spread.space
        pairs = passing(space, tried, test)
        if not len(pairs.kinder):
            return
        if kind != "undefined":
            pairs = sharpened(spread, pairs, test, 2 * self.effort.points)
        kinder, harsher = map(space.scores, pairs)
        excused = (pairs.far_apart() & (kind == "direction")) | (kind == "undefined")
        for distance, at in representatives(space, pairs, kinder, harsher):
            one, other = pairs.kinder[at], pairs.harsher[at]
            if (blame := _blame(space, kind, one, other)) is None:
                continue
            differing = (space.axes[axis].label for axis in np.flatnonzero(one != other))
            finding = Finding(
                kind=kind,
                kinder=space.case(one),
                harsher=space.case(other),
                inputs=tuple(dict.fromkeys(differing)),
                blame=blame,
                flips=bool(kinder.passes[at] and not harsher.passes[at]),
            )
            finding = self._judged(finding, space, None if excused[at] else kinder.warned[at])
            if self._is_best(finding, distance):
                if kind == "cliff":
                    ((one,), (other,)) = rounded(spread, one, other)
                    finding = replace(finding, kinder=space.case(one), harsher=space.case(other))
                self._keep(finding, distance)

    def _defaults_to_try(self, space: Space) -> Iterator[int]:
        for at, (label, rule) in enumerate(space.axes):
            if not (rule.direction and rule.default) or _is_formed_from_parts(self.program, label):
                continue
            if self.tried_defaults.count(label) < self.effort.shapes_for_a_default:
                self.tried_defaults.append(label)
                yield at

    def _search_default(self, space: Space, at: int, points: Array) -> None:
        name = space.axes[at].label
        inputs = {key: value for key, value in space.start.inputs.items() if key != name}
        without = Space(space.evaluator, replace(space.start, inputs=inputs))
        omitted, stated = without.scores(np.delete(points, at, 1)), space.scores(points)
        found = np.flatnonzero(omitted.decided & omitted.passes & stated.decided & ~stated.passes)
        if not len(found):
            return
        kinder, harsher = omitted.where(found), stated.where(found)
        points = points[found]
        for distance, row in representatives(space, Pairs(points, points), kinder, harsher):
            one, other = np.delete(points[row], at), points[row]
            blame = blame_for_difference(
                (without.plan, without.plan.trace(one.tolist())),
                (space.plan, space.plan.trace(other.tolist())),
            )
            finding = Finding(
                kind="default",
                kinder=without.case(one),
                harsher=space.case(other),
                inputs=(name,),
                blame=blame,
                flips=True,
            )
            # Every result lists a fixed default, which is warning enough.
            listed = fixed_default(self.program.inputs[name]) is not None
            finding = self._judged(finding, space, None if listed else kinder.warned[row])
            if self._is_best(finding, distance):
                self._keep(finding, distance)

    def _judged(self, finding: Finding, space: Space, warned: Array | None) -> Finding:
        """With the entries that accept it. Without `warned`, a pass needs no warning."""
        inputs = {label.partition(".")[0] for label in finding.inputs}
        accepting = [
            own
            for own in self.program.accepted.values()
            if finding.kind in own.findings
            and not (own.rules and set(own.rules).isdisjoint(finding.blame.rules))
            and not (own.inputs and inputs.isdisjoint(own.inputs))
        ]
        columns = [space.warnings.index(name) for own in accepting for name in own.warnings]
        lacks_warning = finding.flips and warned is not None and not warned[columns].any()
        names = tuple(own.name for own in accepting)
        return replace(finding, accepted_by=names, unwarned=bool(accepting) and lacks_warning)

    def _is_best(self, finding: Finding, distance: float) -> bool:
        known = self.best.get(_sort(finding))
        return known is None or _rank(finding, distance) < known[0]

    def _keep(self, finding: Finding, distance: float) -> None:
        self.best[_sort(finding)] = (_rank(finding, distance), finding)


def _blame(space: Space, kind: str, kinder: Array, harsher: Array) -> Blame | None:
    if kind == "cliff":
        return blame_for_cliff(space, kinder, harsher)
    one, other = ((space.plan, space.plan.trace(own.tolist())) for own in (kinder, harsher))
    return blame_for_no_value(*other) if kind == "undefined" else blame_for_difference(one, other)


def _differing(one: Case, other: Case) -> tuple[str, ...]:
    names = {**one.inputs, **other.inputs}
    return tuple(name for name in names if one.inputs.get(name) != other.inputs.get(name))


def _is_formed_from_parts(program: Program, name: str) -> bool:
    """As a design load is from characteristic ones. That is the user's figure in another form."""
    default = program.inputs[name].default
    is_input = default is not None and default.code.text in program.inputs
    return not is_input and bool(program.stand_ins(name))


def _sort(finding: Finding) -> tuple[object, ...]:
    """Findings of one sort have one cause, and are shown once."""
    blame = finding.blame
    cause = {
        "cliff": blame.rules[0],
        "undefined": blame.rules[0],
        "direction": (finding.inputs, blame.check),
        "default": finding.inputs,
    }
    return finding.kind, cause[finding.kind], finding.accepted_by, finding.unwarned


def _rank(finding: Finding, distance: float) -> tuple[bool, float]:
    return not finding.flips, distance + len(finding.inputs)
