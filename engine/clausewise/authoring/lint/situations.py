"""Every way in which a set of conditions can come out.

A choice takes each of its words, and a number that is compared with fixed figures takes each of
them and a value in each stretch between. Any other condition may hold or not, whatever the rest
do. So some situations may be impossible, but no possible one is left out.
"""

import math
import operator
from collections.abc import Callable
from itertools import pairwise, product
from typing import Any

from clausewise.compiler.compile import Compilation
from clausewise.compiler.formulas.dimensions import kind_of
from clausewise.program import Node

Situation = dict[Node, Any]
Condition = Callable[[Situation], bool]

NAMED = ("name", "parameter")
_MOST_SITUATIONS = 50_000
_MOST_EXPANSIONS = 50
_RELATIONS = {
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge,
    "==": operator.eq, "!=": operator.ne,
}  # fmt: skip


class Situations:
    def __init__(self, compilation: Compilation) -> None:
        self._compilation = compilation
        self._figures: dict[Node, set[float]] = {}
        self._expansions = 0
        self.options: dict[Node, tuple[Any, ...]] = {}  # of all that is not a number

    def condition(self, code: Node) -> Condition:
        """Takes note of what the condition depends on, and gives its test."""
        if code.kind == "truth":
            return lambda _: code.text == "true"
        if code.kind in ("and", "or", "not"):
            parts = [self.condition(child) for child in code.children]
            if code.kind == "not":
                return lambda situation: not parts[0](situation)
            return _joined(all if code.kind == "and" else any, parts)
        if code.kind == "in":
            subject, *members = code.children
            return _joined(any, [self._comparison(subject, "==", member) for member in members])
        if code.kind == "compare":
            links = zip(pairwise(code.children), code.names, strict=True)
            return _joined(all, [self._comparison(a, relation, b) for (a, b), relation in links])
        value = self._compilation.program.values.get(code.text) if code.kind == "name" else None
        if value and value.kind == "formula" and self._expansions < _MOST_EXPANSIONS:
            self._expansions += 1
            return self.condition(value.rows[0].then.code)
        return self._either_way(code)

    def subjects(self) -> set[Node]:
        return {*self.options, *self._figures}

    def all(self) -> list[Situation]:
        """Empty if there are too many to go through."""
        options = self.options | {code: _around(own) for code, own in self._figures.items()}
        if math.prod(map(len, options.values())) > _MOST_SITUATIONS:
            return []
        return [dict(zip(options, taken, strict=True)) for taken in product(*options.values())]

    def _either_way(self, code: Node) -> Condition:
        self.options[code] = (True, False)
        return lambda situation: bool(situation[code])

    def _comparison(self, left: Node, relation: str, right: Node) -> Condition:
        holds = _RELATIONS[relation]
        for subject, fixed in ((left, right), (right, left)):
            if fixed.kind == "word" and subject.kind in NAMED:
                self.options[subject] = kind_of(subject, self._compilation.context.kinds).words
                break
            if fixed.kind == "number" and subject.kind != "number":
                self._figures.setdefault(subject, set()).add(fixed.value)
                break
        else:
            return self._either_way(Node("compare", children=(left, right), names=(relation,)))
        figure = fixed.text if fixed.kind == "word" else fixed.value
        if subject is left:
            return lambda situation: bool(holds(situation[left], figure))
        return lambda situation: bool(holds(figure, situation[right]))


def _joined(join: Callable[[Any], bool], parts: list[Condition]) -> Condition:
    return lambda situation: join(part(situation) for part in parts)


def _around(figures: set[float]) -> tuple[float, ...]:
    between = ((low + high) / 2 for low, high in pairwise(sorted(figures)))
    return (-math.inf, *figures, *between, math.inf)
