"""A formula worked out from the figures as they are displayed, as a reader would."""

import math
from collections.abc import Callable, Container
from typing import TypeVar

from clausewise.parsing.quantities.units import NO_UNIT, Unit
from clausewise.program import Node, Program
from clausewise.program.display import figure
from clausewise.program.formula import APPLIED
from clausewise.runtime.plan.formulas.definitions import Definitions
from clausewise.runtime.plan.formulas.expressions import NO_ITEMS, Items
from clausewise.runtime.plan.terms import Number, Term

T = TypeVar("T")


class OnDemand(dict[str, T]):
    """A function may read any name, so they cannot be listed beforehand."""

    def __init__(self, find: Callable[[str], T]) -> None:
        self.find = find

    def __missing__(self, name: str) -> T:
        return self.find(name)


def result_unit(program: Program, node: Node) -> Unit | None:
    """In which a call, a read or a measured quantity is displayed. None for a word."""
    if node.kind == "apply":
        function = program.functions[node.text]
        return None if function.type == "word" else function.unit
    return program.tables[node.text].columns[node.names[0]] if node.kind == "read" else NO_UNIT


class Recalculation(Definitions):
    """What is displayed as one figure is taken from `exact`, and rounded as it is displayed."""

    def __init__(
        self, program: Program, given: Container[str], digits: int, exact: "Recalculation | None"
    ) -> None:
        super().__init__(program, given)
        self.digits, self.exact = digits, exact

    def term(self, node: Node, items: Items = NO_ITEMS) -> Term:
        if self.exact is None or node.kind not in (*APPLIED, "measured"):
            return super().term(node, items)
        term, unit = self.exact.term(node, items), result_unit(self.program, node)
        if isinstance(term, Number) and isinstance(term.value, float) and unit:
            shown = unit.shown(term.value)
            if math.isfinite(shown):
                return Number(unit.internal(float(figure(shown, self.digits))))
        return term
