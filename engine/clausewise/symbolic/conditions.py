"""Conditions that are true or false, kept short, and the limits on the work."""

import math
from collections.abc import Iterable, Mapping

import sympy
from sympy import And, Or, false, true

from clausewise.limits import TOLERANCE
from clausewise.symbolic.atoms import Expression
from clausewise.symbolic.stretches import RELATIONS, Condition, joined, relation, subject_of

MOST_PARTS = 20_000  # symbols, figures and operations in an expression, as it is printed
MOST_STEPS = 1_000_000  # a step is about one part of a condition handled once

_REVERSED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}


class TooLarge(Exception):
    """The text is the limit that was passed."""


class Conditions:
    def __init__(self) -> None:
        self.presumed: list[Condition] = []  # the physical ranges, outside which nothing counts
        self._signs: dict[Expression, str] = {}
        self._sizes: dict[Expression, int] = {}
        self._steps = 0

    def spend(self, steps: int) -> None:
        self._steps += steps
        if self._steps > MOST_STEPS:
            raise TooLarge(f"{MOST_STEPS} steps")

    def size(self, expression: Expression) -> int:
        """Shared parts count each time, since sympy walks and prints them each time."""
        if expression not in self._sizes:
            self._sizes[expression] = 1 + sum(map(self.size, expression.args))
        if self._sizes[expression] > MOST_PARTS:
            raise TooLarge(f"{MOST_PARTS} parts")
        return self._sizes[expression]

    def presume(self, condition: Condition) -> None:
        self.presumed.append(condition)
        for part in And.make_args(condition):
            if subject_of(part) is None or not part.is_Relational:
                continue
            if part.rel_op in (">", ">=") and part.rhs >= 0:
                self._signs[part.lhs] = ">" if part.rhs > 0 else part.rel_op

    def all_of(self, *conditions: Condition) -> Condition:
        return self._combined(And, Or, conditions)

    def any_of(self, *conditions: Condition) -> Condition:
        return self._combined(Or, And, conditions)

    def negation(self, condition: Condition) -> Condition:
        if isinstance(condition, And | Or):
            dual = self.any_of if isinstance(condition, And) else self.all_of
            return dual(*map(self.negation, condition.args))
        return ~condition

    def _combined(
        self, kind: Expression, dual: Expression, given: Iterable[Condition]
    ) -> Condition:
        parts = list(dict.fromkeys(own for whole in given for own in kind.make_args(whole)))
        if kind.zero in parts:
            return kind.zero
        parts = [own for own in parts if own is not kind.identity]
        if len(parts) < 2:
            return parts[0] if parts else kind.identity
        self.spend(sum(map(self.size, parts)))
        by_subject: dict[Expression | None, list[Condition]] = {}
        for part in parts:
            by_subject.setdefault(subject_of(part), []).append(part)
        parts = by_subject.pop(None, [])
        for subject, own in by_subject.items():
            parts += kind.make_args(joined(kind, subject, *own) if own[1:] else own[0])
        if kind.zero in parts:
            return kind.zero
        if kind is And:
            facts = {subject: And(*own) for subject, own in by_subject.items()}
            shorter = [
                own if subject_of(own) is not None else self._given(facts, own) for own in parts
            ]
            if shorter != parts:
                return self.all_of(*shorter)
        members = {own: set(dual.make_args(own)) for own in parts if own is not kind.identity}
        # a | (a & b) is a.
        parts = [own for own in members if not any(m < members[own] for m in members.values())]
        if (
            kind is Or
            and parts[1:]
            and (common := set.intersection(*map(members.__getitem__, parts)))
        ):
            rest = (And(*(members[own] - common)) for own in parts)
            return self.all_of(*common, self.any_of(*rest))
        return kind(*parts)

    def _given(self, facts: Mapping[Expression, Condition], condition: Condition) -> Condition:
        """Less the parts that are settled by what is known of their subjects."""
        subject = subject_of(condition)
        if subject in facts:
            fact = facts[subject]
            both = joined(And, subject, fact, condition)
            if both is false or both == joined(And, subject, fact):
                return false if both is false else true
        if not facts or not isinstance(condition, And | Or):
            return condition
        parts = tuple(self._given(facts, part) for part in condition.args)
        if parts == condition.args:
            return condition
        return self.all_of(*parts) if isinstance(condition, And) else self.any_of(*parts)

    def related(
        self, left: Expression, sign: str, right: Expression, exact: bool = False
    ) -> Condition:
        """Of two sides with no branches. Only figures get the engine's tolerance."""
        difference = left - right
        self.spend(self.size(difference))
        if not difference.free_symbols:
            figures = not exact and left.is_number and right.is_number
            equal = figures and math.isclose(left, right, rel_tol=TOLERANCE)
            excess = 0 if equal else difference.evalf(30, chop=1e-300 if figures else False)
            return true if RELATIONS[sign](float(excess), 0) else false
        # With the figures on one side, conditions on one subject can be joined.
        symbols = difference.free_symbols
        constant, subject = difference.as_independent(*symbols, as_Add=True)
        if subject.is_Add:
            scale, subject = subject.primitive()
        else:
            scale, subject = subject.as_independent(*symbols, as_Add=False)
        if subject.could_extract_minus_sign():
            scale, subject = -scale, -subject
        sign, bound = _REVERSED[sign] if scale.evalf() < 0 else sign, -constant / scale
        known = self.sign(subject) if bound.is_nonpositive else ""
        if known == ">" or (known and (bound.is_negative or sign in (">=", "<"))):
            return true if sign in (">", ">=", "!=") else false
        return relation(subject, sign, bound)

    def sign(self, expression: Expression) -> str:
        """How it stands to zero wherever it has a value: ">", ">=", or "" if that is not known."""
        if expression in self._signs:
            return self._signs[expression]
        if expression.is_number:
            return ">" if expression.is_positive else ">=" if expression.is_zero else ""
        if expression.is_Pow:
            return self.sign(expression.base) or (">=" if expression.exp.is_even else "")
        if isinstance(expression, sympy.exp):
            return ">"
        if isinstance(expression, sympy.Abs):
            return ">="
        signs = {self.sign(part) for part in expression.args}
        if isinstance(expression, sympy.Max) or (expression.is_Add and "" not in signs):
            return ">" if ">" in signs else ">=" if ">=" in signs else ""
        if isinstance(expression, sympy.Min | sympy.Mul) and "" not in signs:
            return ">=" if ">=" in signs else ">"
        return ""
