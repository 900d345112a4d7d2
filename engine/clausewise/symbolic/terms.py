"""Numbers and conditions that may have no value.

sympy loses a nan in 0·x, x/x, Min and every condition. So a number never holds one: beside its
formula it has the condition under which it has a value, and elsewhere the formula means nothing.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

import sympy
from sympy import And, false, true

from clausewise.symbolic.atoms import Expression, Piecewise, Word
from clausewise.symbolic.conditions import Conditions
from clausewise.symbolic.stretches import Condition


class Number(NamedTuple):
    """Or a word. Where it is known, exactly one branch of each Piecewise in it holds."""

    value: Expression
    known: Condition = true


class Truth(NamedTuple):
    yes: Condition
    no: Condition
    known: Condition = true  # yes or no, which is mostly far shorter than their disjunction

    @property
    def opposite(self) -> "Truth":
        return Truth(self.no, self.yes, self.known)


Term = Number | Truth
Piece = tuple[Expression, Condition]
Row = tuple[Truth, Callable[[], Term]]

NO_NUMBER = Number(sympy.S.Zero, false)
YES, NO, UNDECIDED = Truth(true, false), Truth(false, true), Truth(false, false, false)
_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


class Terms(Conditions):
    def conjunction(self, truths: Iterable[Truth]) -> Truth:
        parts = list(truths)
        no = self.any_of(*(part.no for part in parts))
        known = self.any_of(self.all_of(*(part.known for part in parts)), no)
        return Truth(self.all_of(*(part.yes for part in parts)), no, known)

    def disjunction(self, truths: Iterable[Truth]) -> Truth:
        return self.conjunction(truth.opposite for truth in truths).opposite

    def compared(self, left: Number, sign: str, right: Number, exact: bool = False) -> Truth:
        known = self.all_of(left.known, right.known)
        if known is false:
            return UNDECIDED
        yes: list[Condition] = []
        no: list[Condition] = []
        for (one, other), where in self._combinations([left.value, right.value]):
            for found, own in ((yes, sign), (no, _OPPOSITE[sign])):
                if isinstance(one, Word):
                    holds = true if (one == other) == (own == "==") else false
                else:
                    holds = self.related(one, own, other, exact)
                found.append(self.all_of(where, holds))
        if all(own is false for own in no):
            return Truth(known, false, known)
        if all(own is false for own in yes):
            return Truth(false, known, known)
        return as_truth(self.only_if(known, Truth(self.any_of(*yes), self.any_of(*no))))

    def pieces(self, value: Expression) -> list[Piece]:
        """Each formula that it can come to, with no branch left in it."""
        if isinstance(value, Piecewise):
            return [
                (inner, both)
                for branch, where in value.args
                for inner, own in self.pieces(branch)
                if (both := self.all_of(where, own)) is not false
            ]
        if not value.has(Piecewise):
            return [(value, true)]
        return [(value.func(*parts), where) for parts, where in self._combinations(value.args)]

    def _combinations(
        self, values: Sequence[Expression]
    ) -> list[tuple[list[Expression], Condition]]:
        found: list[tuple[list[Expression], Condition]] = [([], true)]
        for pieces in map(self.pieces, values):
            self.spend(len(found) * len(pieces))
            found = [
                ([*earlier, piece], both)
                for earlier, where in found
                for piece, own in pieces
                if (both := self.all_of(where, own)) is not false
            ]
        return found

    def by_pieces(self, function: Callable[..., Number], *numbers: Number) -> Number:
        """Branch by branch: with a Piecewise inside Min or a condition, sympy raises or crawls."""
        known = self.all_of(*(number.known for number in numbers))
        if known is false:
            return NO_NUMBER
        combinations = self._combinations([number.value for number in numbers])
        results = [(function(*parts), where) for parts, where in combinations]
        pieces = [(own.value, self.all_of(where, own.known)) for own, where in results]
        domains = {own.known for own, _ in results}
        domain = domains.pop() if len(domains) == 1 else self.any_of(*(own for _, own in pieces))
        return self.chosen(pieces, self.all_of(known, domain))

    def chosen(self, pieces: Iterable[Piece], known: Condition) -> Number:
        """Of pieces that exclude one another, and of which one holds wherever `known` does."""
        granted = set(And.make_args(known))
        places: dict[Expression, list[Condition]] = {}
        for value, where in self._flattened(pieces):
            if self.all_of(where, known) is not false:
                places.setdefault(value, []).append(where)
        if len(places) < 2:
            return Number(next(iter(places)), known) if places else NO_NUMBER
        branches = [
            (value, And(*(set(And.make_args(self.any_of(*own))) - granted)))
            for value, own in places.items()
        ]
        always = [value for value, where in branches if where is true]
        value = always[0] if always else Piecewise(*branches, evaluate=False)
        self.size(value)
        return Number(value, known)

    def _flattened(self, pieces: Iterable[Piece]) -> Iterator[Piece]:
        for value, where in pieces:
            branches = value.args if isinstance(value, Piecewise) else [(value, true)]
            yield from ((inner, self.all_of(where, own)) for inner, own in branches)

    def first_of(self, rows: Iterable[Row]) -> Term:
        """The term of the first row that holds. An undecided row ends the search with no value.

        No row is read that cannot be reached, so that a choice is needed only where it counts.
        """
        pending, reached = true, []
        for holds, then in rows:
            taken = self.all_of(pending, holds.yes)
            reached.append((holds, taken, NO_NUMBER if taken is false else then()))
            if (pending := self.all_of(pending, holds.no)) is false:
                break
        known = false
        for holds, taken, term in reversed(reached):
            known = self._known(holds, known if taken is false else term.known, known)
        live = [(taken, term) for _, taken, term in reached if term.known is not false]
        if truths := [(taken, term) for taken, term in live if isinstance(term, Truth)]:
            yes = self.any_of(*(self.all_of(taken, term.yes) for taken, term in truths))
            no = self.any_of(*(self.all_of(taken, term.no) for taken, term in truths))
            return Truth(yes, no, known)
        return self.chosen(((term[0], self.all_of(at, term.known)) for at, term in live), known)

    def first_known(self, numbers: Sequence[Number]) -> Number:
        pending, pieces = true, []
        for number in numbers:
            pieces.append((number.value, self.all_of(pending, number.known)))
            pending = self.all_of(pending, self.negation(number.known))
        return self.chosen(pieces, self.any_of(*(number.known for number in numbers)))

    def _known(self, holds: Truth, if_so: Condition, if_not: Condition) -> Condition:
        if if_so == if_not:
            return self.all_of(holds.known, if_so)
        if if_so is true:
            return self.all_of(holds.known, self.any_of(holds.yes, if_not))
        if if_not is true:
            return self.all_of(holds.known, self.any_of(holds.no, if_so))
        return self.any_of(self.all_of(holds.yes, if_so), self.all_of(holds.no, if_not))

    def only_if(self, condition: Condition, term: Term) -> Term:
        if isinstance(term, Truth):
            return Truth(*(self.all_of(condition, part) for part in term))
        return Number(term.value, self.all_of(condition, term.known))


def as_number(term: Term) -> Number:
    assert isinstance(term, Number)
    return term


def as_truth(term: Term) -> Truth:
    """What never has a value is NO_NUMBER, whatever it would have been."""
    return term if isinstance(term, Truth) else UNDECIDED
