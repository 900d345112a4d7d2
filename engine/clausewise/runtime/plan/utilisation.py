"""The ratio of demand to limit, for one comparison and through `and` and `or`."""

import math
from collections.abc import Iterable
from itertools import combinations
from typing import NamedTuple

from clausewise.program import Node
from clausewise.runtime.plan.formulas.expressions import Expressions, Items
from clausewise.runtime.plan.tape import NAN, Operand
from clausewise.runtime.plan.terms import YES, Logic, Truth


def ratio(logic: Logic, demand: Operand, limit: Operand) -> Operand:
    """No value where the limit is zero or less."""
    share = logic.apply("divide", logic.apply("max", demand, 0.0), limit)
    return logic.select(logic.apply("above", limit, 0.0), logic.finite(share), NAN)


class _Part(NamedTuple):
    """Without a ratio, `score` is infinite where the part fails, and else has no value."""

    holds: Truth
    score: Operand


class Rating:
    """The utilisation of a check of several parts, and the ratios that it is chosen from.

    Only parts that agree with the whole count, so a check that holds is never above 1, and one
    that fails is never below.
    """

    def __init__(self, expressions: Expressions, parts: Node) -> None:
        self.expressions, self.logic = expressions, expressions.logic
        self.ratios: list[Operand] = []
        with expressions.reached_if(False):  # what the check reads has been noted already
            self.utilisation = self.logic.finite(self._part(parts, {}).score)

    def _part(self, node: Node, items: Items) -> _Part:
        logic = self.logic
        if node.kind in ("and", "or"):
            parts = [self._part(child, items) for child in node.children]
            return self._greatest(parts) if node.kind == "and" else self._least(parts)
        if node.kind == "over":
            return self._over(node, items)
        if node.kind != "ratio":
            return self._scored(self.expressions.truth(node, items), NAN)
        demand, limit = (self.expressions.number(side, items) for side in node.children)
        self.ratios.append(ratio(logic, logic.finite(demand.value), logic.finite(limit.value)))
        return self._scored(logic.compared(demand, node.text, limit), self.ratios[-1])

    def _scored(self, holds: Truth, score: Operand) -> _Part:
        logic = self.logic
        unrated = logic.select(holds.no, math.inf, NAN)
        return _Part(holds, logic.select(logic.known(score), score, unrated))

    def _greatest(self, parts: list[_Part]) -> _Part:
        logic = self.logic
        holds = logic.conjunction(part.holds for part in parts)
        greatest = self._extreme("greatest_known", (part.score for part in parts))
        return _Part(holds, logic.select(logic.undecided(holds), NAN, greatest))

    def _least(self, parts: list[_Part]) -> _Part:
        logic = self.logic
        holds = logic.disjunction(part.holds for part in parts)
        counting = (logic.select(logic.any_of(p.holds.yes, holds.no), p.score, NAN) for p in parts)
        return self._scored(holds, self._extreme("least_known", counting))

    def _extreme(self, operation: str, scores: Iterable[Operand]) -> Operand:
        extreme: Operand = NAN
        for score in (score for score in scores if score == score):
            extreme = self.logic.apply(operation, extreme, score) if extreme == extreme else score
        return extreme

    def _over(self, node: Node, items: Items) -> _Part:
        logic, (source, *names), (body, *filters) = self.logic, node.names, node.children
        count, records = self.expressions.lists[source]
        parts, counted = [], []
        for chosen in combinations(records, len(names)):
            inner = {**items, **dict(zip(names, chosen, strict=True))}
            counts = self.expressions.truth(filters[0], inner) if filters else YES
            counted.append(counts.yes)
            own = self._part(body, inner)
            if node.text == "all":
                holds = logic.disjunction([logic.opposite(counts), own.holds])
            else:
                holds = logic.conjunction([counts, own.holds])
            parts.append(_Part(holds, logic.select(counts.yes, own.score, NAN)))
        whole = self._greatest(parts) if node.text == "all" else self._least(parts)
        listed = logic.known(count.value)
        holds = Truth(logic.all_of(listed, whole.holds.yes), logic.all_of(listed, whole.holds.no))
        # With no record to bear on, nothing is used up.
        idle = logic.all_of(holds.yes, logic.negation(logic.any_of(*counted)))
        return _Part(holds, logic.select(idle, 0.0, logic.select(listed, whole.score, NAN)))
