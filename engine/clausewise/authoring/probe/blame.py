"""Which rule makes two cases differ."""

import math
from collections.abc import Callable
from typing import Any

from clausewise.authoring.probe.findings import Blame
from clausewise.authoring.probe.space import Space
from clausewise.runtime.intake.columns import Array
from clausewise.runtime.plan.tape import Operand
from clausewise.runtime.plan.terms import Number
from clausewise.runtime.plan.verdict import Plan

Trace = Callable[[Operand], Any]
_FURTHER = 1e4  # times a nudge. A slope grows with the step, and a jump does not.
_SLOPE = 0.3
_SAME = 1e-6


def blame_for_cliff(space: Space, kinder: Array, harsher: Array) -> Blame | None:
    """None if nothing jumps: a limit has merely been reached, or has come to zero."""
    plan, step = space.plan, (harsher - kinder) * _FURTHER
    near, other = (plan.trace(own.tolist()) for own in (kinder, harsher))
    wide = [plan.trace(own.tolist()) for own in (kinder - step, harsher + step)]

    def jumps(operand: Operand) -> bool:
        one, two = near(operand), other(operand)
        if math.isnan(one) or math.isnan(two):
            return math.isnan(one) != math.isnan(two)
        onward = (abs(wide[0](operand) - one), abs(wide[1](operand) - two))
        is_slope = any(abs(one - two) < _SLOPE * change for change in onward)
        return not (is_slope or math.isclose(one, two, rel_tol=_SAME))

    check = _governing(plan, other)
    own = plan.checks[check]
    jumping = [
        name
        for name in _numbers_behind(plan, check, near, other)
        if jumps(plan.rules[name].term[0])
    ]
    origins = [name for name in jumping if not _reads(plan, name, near, other) & set(jumping)]
    switched = near(own.applies.yes) != other(own.applies.yes)
    rule = space.program.checks[check]
    if rule.demand is None or rule.relation in ("==", "!="):
        by_itself = not rule.parts or jumps(own.utilisation)
    else:
        by_itself = jumps(own.demand) or jumps(own.limit)
    return Blame(check, tuple(origins)) if origins or switched or by_itself else None


def blame_for_difference(kinder: tuple[Plan, Trace], harsher: tuple[Plan, Trace]) -> Blame:
    """The check that governs the harsher case, and the values behind it that are not the same."""
    (one, at_one), (other, at_other) = kinder, harsher
    check = _governing(other, at_other)

    def differs(name: str) -> bool:
        first, second = at_one(one.rules[name].term[0]), at_other(other.rules[name].term[0])
        return not (
            math.isclose(first, second, rel_tol=_SAME) or (first != first and second != second)
        )

    return Blame(check, tuple(filter(differs, _numbers_behind(other, check, at_other))))


def blame_for_no_value(plan: Plan, at: Trace) -> Blame:
    check = next(name for name, own in plan.checks.items() if at(own.failed) and at(own.undecided))
    behind = _numbers_behind(plan, check, at)
    lacking = [name for name in behind if math.isnan(at(plan.rules[name].term[0]))]
    return Blame(check, tuple(n for n in lacking if not _reads(plan, n, at) & set(lacking)))


def _governing(plan: Plan, at: Trace) -> str:
    return list(plan.checks)[int(at(plan.governing))]


def _reads(plan: Plan, name: str, *traces: Trace) -> set[str]:
    own = plan.checks.get(name) or plan.rules.get(name)
    reads = own.reads.items() if own else ()
    return {read for read, when in reads if any(at(when) for at in traces)}


def _numbers_behind(plan: Plan, check: str, *traces: Trace) -> list[str]:
    """The values that a check rests on, in the order in which they are worked out."""
    pending, seen = [check], set[str]()
    while pending:
        new = _reads(plan, pending.pop(), *traces) - seen
        seen |= new
        pending += new
    program = plan.program
    values = (name for name in program.order if name in seen and name in program.values)
    return [name for name in values if isinstance(plan.rules[name].term, Number)]
