"""Conditions that set one expression against figures, joined into the fewest stretches."""

import operator
from collections.abc import Sequence
from functools import lru_cache
from itertools import groupby

import sympy

from clausewise.symbolic.atoms import Expression

Condition = Expression

RELATIONS = {
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge,
    "==": operator.eq, "!=": operator.ne,
}  # fmt: skip


def relation(subject: Expression, sign: str, bound: Expression) -> Condition:
    return sympy.Rel(subject, bound, sign, evaluate=False)


@lru_cache(maxsize=4096)
def subject_of(condition: Condition) -> Expression | None:
    """The one expression that the condition compares with figures, if that is all that it does."""
    if condition.is_Relational:
        return condition.lhs if condition.rhs.is_Rational else None
    if not isinstance(condition, sympy.And | sympy.Or):
        return None
    subjects = {subject_of(part) for part in condition.args}
    return subjects.pop() if len(subjects) == 1 else None


@lru_cache(maxsize=4096)
def joined(kind: type, subject: Expression, *conditions: Condition) -> Condition:
    """`kind` is And or Or. The conditions are tried on every bound, and between the bounds."""
    bounds = sorted({bound for own in conditions for bound in _bounds(own)})
    # A place is a position among the bounds: odd ones are on a bound, even ones are beside it.
    places = {bound: 2 * position + 1 for position, bound in enumerate(bounds)}
    last = 2 * len(bounds)

    def holding(condition: Condition) -> set[int]:
        if not condition.is_Relational:
            return gathered(type(condition), condition.args)
        test, bound = RELATIONS[condition.rel_op], places[condition.rhs]
        return {place for place in range(last + 1) if test(place, bound)}

    def gathered(kind: type, parts: Sequence[Condition]) -> set[int]:
        return (set.intersection if kind is sympy.And else set.union)(*map(holding, parts))

    held = gathered(kind, conditions)
    # A stretch runs on across a single figure that it leaves out.
    holes = {own for own in places.values() if own not in held and {own - 1, own + 1} <= held}
    stretches = []
    for holds, run in groupby(range(last + 1), (held | holes).__contains__):
        if holds:
            covered = list(run)
            ends = _ends(subject, bounds, covered[0], covered[-1])
            left_out = (relation(subject, "!=", bounds[own // 2]) for own in holes & {*covered})
            stretches.append(sympy.And(*ends, *left_out))
    return sympy.Or(*stretches)


def _bounds(condition: Condition) -> list[Expression]:
    if condition.is_Relational:
        return [condition.rhs]
    return [bound for part in condition.args for bound in _bounds(part)]


def _ends(subject: Expression, bounds: list[Expression], start: int, end: int) -> list[Condition]:
    if start == end and start % 2:
        return [relation(subject, "==", bounds[start // 2])]
    ends = []
    if start:
        ends.append(relation(subject, ">=" if start % 2 else ">", bounds[(start - 1) // 2]))
    if end < 2 * len(bounds):
        ends.append(relation(subject, "<=" if end % 2 else "<", bounds[end // 2]))
    return ends
