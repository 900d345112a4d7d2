"""Numbers and conditions that may have no value, and that know why.

A condition has three states: `yes`, `no`, or neither. A gap is a reason for having no value,
with the condition under which it holds. No value and no gap means undefined, as 1/0 is.
"""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from clausewise.limits import TOLERANCE
from clausewise.runtime.plan.tape import NAN, Operand, Tape


class Gap(NamedTuple):
    reason: str  # "missing" names an input; "outside" names a value whose table does not reach
    name: str


Gaps = Mapping[Gap, Operand]
_NO_GAPS: Gaps = {}


class Number(NamedTuple):
    value: Operand
    gaps: Gaps = _NO_GAPS


class Truth(NamedTuple):
    yes: Operand
    no: Operand
    gaps: Gaps = _NO_GAPS


Term = Number | Truth
YES, NO, UNDECIDED = Truth(True, False), Truth(False, True), Truth(False, False)


class Logic(Tape):
    """A tape that works on terms."""

    def merged(self, *several: Gaps, where: Operand = True) -> Gaps:
        gaps: dict[Gap, Operand] = {}
        for gap, holds in (item for one in several for item in one.items()):
            gaps[gap] = self.any_of(gaps.get(gap, False), self.all_of(where, holds))
        return {gap: holds for gap, holds in gaps.items() if holds is not False}

    def any_gap(self, gaps: Gaps, reason: str) -> Operand:
        return self.any_of(*(holds for gap, holds in gaps.items() if gap.reason == reason))

    def undecided(self, truth: Truth) -> Operand:
        return self.negation(self.any_of(truth.yes, truth.no))

    def opposite(self, truth: Truth) -> Truth:
        return Truth(truth.no, truth.yes, truth.gaps)

    def conjunction(self, truths: Iterable[Truth]) -> Truth:
        parts = list(truths)
        no = self.any_of(*(part.no for part in parts))
        gaps = self.merged(*(part.gaps for part in parts), where=self.negation(no))
        return Truth(self.all_of(*(part.yes for part in parts)), no, gaps)

    def disjunction(self, truths: Iterable[Truth]) -> Truth:
        return self.opposite(self.conjunction(map(self.opposite, truths)))

    def arithmetic(self, operation: str, *numbers: Number) -> Number:
        value = self.apply(operation, *(number.value for number in numbers))
        return Number(value, self.merged(*(number.gaps for number in numbers)))

    def widened(self, value: Operand, direction: float) -> Operand:
        margin = self.apply("multiply", self.apply("abs", value), direction * TOLERANCE)
        return self.apply("add", value, margin)

    def at_most(self, left: Number, right: Number) -> Truth:
        low, high = self.finite(left.value), self.finite(right.value)
        certain = self.is_never_nan(low) and self.is_never_nan(high)
        # The tolerance goes on a constant where there is one, and then costs nothing.
        if isinstance(low, float):
            low = self.widened(low, -1.0)
        else:
            high = self.widened(high, 1.0)
        yes = self.apply("at_most", low, high)
        no = self.negation(yes) if certain else self.apply("above", low, high)
        return Truth(yes, no, self.merged(left.gaps, right.gaps))

    def compared(self, left: Number, relation: str, right: Number) -> Truth:
        if relation in ("==", "!="):
            equal = self.conjunction([self.at_most(left, right), self.at_most(right, left)])
            return equal if relation == "==" else self.opposite(equal)
        holds = self.at_most(left, right) if relation in ("<=", ">") else self.at_most(right, left)
        return holds if "=" in relation else self.opposite(holds)

    def chosen(self, branches: list[tuple[Operand, Term]], gaps: Gaps, blank: Term) -> Term:
        """The term of the branch that is taken. At most one is; with none, there is no value."""
        gaps = self.merged(gaps, *(self.merged(t.gaps, where=taken) for taken, t in branches))
        if isinstance(blank, Truth):
            truths = [(taken, term) for taken, term in branches if isinstance(term, Truth)]
            yes = self.any_of(*(self.all_of(taken, truth.yes) for taken, truth in truths))
            no = self.any_of(*(self.all_of(taken, truth.no) for taken, truth in truths))
            return Truth(yes, no, gaps)
        value: Operand = NAN
        exhaustive = self.any_of(*(taken for taken, _ in branches)) is True
        for position, (taken, term) in enumerate(reversed(branches)):
            value = term[0] if exhaustive and not position else self.select(taken, term[0], value)
        return Number(value, gaps)


def missing_only(gaps: Gaps) -> Gaps:
    return {gap: holds for gap, holds in gaps.items() if gap.reason == "missing"}
