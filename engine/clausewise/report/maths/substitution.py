"""A formula with the figures of one outcome put in, to as many digits as it needs."""

import math
from collections.abc import Mapping
from itertools import combinations
from typing import Any

from clausewise.parsing.quantities.units import NO_UNIT, Unit
from clausewise.program import Formula, Node
from clausewise.program.display import DIGITS, figure
from clausewise.report.maths.boxes import Box
from clausewise.report.maths.formulas import (
    Binds,
    Piece,
    Setter,
    after_operator,
    called,
    connected,
    joined,
    operator,
    quantity_piece,
)
from clausewise.runtime.outcome.model import Outcome
from clausewise.runtime.plan.expressions import Expressions, Records
from clausewise.runtime.plan.tape import NAN
from clausewise.runtime.plan.terms import NO, UNDECIDED, YES, Number, Term, Truth

ALL_DIGITS = 15
_TYPED_DIGITS = 12
_NOISE = 1e-11


def with_figures(
    outcome: Outcome, formula: Formula, unit: Unit = NO_UNIT, shown: int = DIGITS
) -> Box:
    """`unit` and `shown` say how the result is displayed, which the line must reproduce."""
    return fitting(outcome, [formula.code], unit, shown).piece(formula.tree).box


def fitting(outcome: Outcome, codes: list[Node], unit: Unit, shown: int) -> "Figures":
    """With the fewest digits from which a reader gets the same results as from all of them."""

    def rounded(found: float | bool | None) -> object:
        if not isinstance(found, float):
            return found
        # A result halfway between two displayed figures may have been rounded either way.
        return [figure(unit.shown(found) * (1 + slack), shown) for slack in (-_NOISE, _NOISE)]

    def results(digits: int) -> list[object]:
        figures = Figures(outcome, digits)
        return [rounded(figures.worked_out(code)) for code in codes]

    exact = results(ALL_DIGITS)
    return Figures(outcome, next(n for n in range(DIGITS, ALL_DIGITS + 1) if results(n) == exact))


def chosen_option(outcome: Outcome, reading: str) -> str:
    return outcome.case.readings.get(reading, outcome.program.readings[reading].default)


class Figures(Setter):
    """A name without a value keeps its symbol."""

    def __init__(self, outcome: Outcome, digits: int = DIGITS) -> None:
        super().__init__(outcome.program)
        self.outcome, self.digits = outcome, digits
        self.items: dict[str, Mapping[str, Any]] = {}

    def _value(self, name: str) -> Any:
        if name in self.program.readings:
            return chosen_option(self.outcome, name)
        found = self.outcome.inputs.get(name) or self.outcome.values.get(name)
        return found.value if found else None

    def _unit(self, name: str) -> Unit:
        rule = self.program.inputs.get(name) or self.program.values.get(name)
        return rule.unit if rule else NO_UNIT

    def _digits(self, name: str) -> int:
        return max(self.digits, typed_digits(self.outcome, name))

    def name(self, name: str) -> Piece:
        value = self._value(name)
        if value is None:
            return super().name(name)
        box, binds = quantity_piece(value, self._unit(name).text, self._digits(name))
        return Piece(box._replace(name=name), binds)

    def field(self, item: str, name: str) -> Piece:
        if item not in self.items:
            return super().field(item, name)
        unit = self._field_units(self.lists[item])[name]
        return quantity_piece(self.items[item][name], unit.text, _TYPED_DIGITS)

    def _field_units(self, source: str) -> dict[str, Unit]:
        return {field.name: field.unit for field in self.program.inputs[source].fields}

    def count(self, name: str) -> Piece:
        records = self._value(name)
        return super().count(name) if records is None else quantity_piece(len(records))

    def given(self, name: str, negated: bool = False) -> Piece:
        return quantity_piece((name in self.outcome.case.inputs) != negated)

    def over(self, node: Node) -> Piece:
        source, *items = node.names
        records, outer = self._value(source), self.items
        if records is None:
            return super().over(node)
        self.lists |= dict.fromkeys(items, source)
        body, *filters = node.children
        parts, decided = [], True
        for chosen in combinations(records, len(items)):
            self.items = outer | dict(zip(items, chosen, strict=True))
            counts = self._counts(filters[0]) if filters else True
            decided &= counts is not None
            parts += [self.piece(body)] if counts else []
        self.items = outer
        return _written_out(node.text, parts) if decided else super().over(node)

    def _counts(self, condition: Node) -> float | bool | None:
        exact = Figures(self.outcome, ALL_DIGITS)
        exact.items, exact.lists = self.items, self.lists
        return exact.worked_out(_runnable(condition))

    def worked_out(self, code: Node) -> float | bool | None:
        """What the figures give as displayed. It chooses digits and items, and is never shown."""
        expressions = Expressions(self.program.words, self.outcome.case.inputs)
        for name in code.references():
            term = expressions.terms[name] = self._term(name)
            rule = self.program.inputs.get(name)
            if rule and rule.kind == "list" and isinstance(term, Number):
                records = (self._internal(name, own) for own in self._value(name) or ())
                expressions.lists[name] = Records(term, tuple(records))
        items = {item: self._internal(self.lists[item], own) for item, own in self.items.items()}
        found = expressions.term(code, items)
        if isinstance(found, Truth):
            return True if found.yes is True else False if found.no is True else None
        return found.value if isinstance(found.value, float) else None

    def _internal(self, source: str, record: Mapping[str, Any]) -> dict[str, float]:
        units = self._field_units(source)
        return {key: units[key].internal(own) for key, own in record.items()}

    def _term(self, name: str) -> Term:
        value, unit = self._value(name), self._unit(name)
        if isinstance(value, bool):
            return YES if value else NO
        if isinstance(value, str):
            return Number(float(self.program.words.index(value)))
        if isinstance(value, list):
            return Number(float(len(value)))
        if value is not None:
            return Number(unit.internal(float(figure(value, self._digits(name)))))
        if name in self.program.inputs:
            return UNDECIDED if self.program.inputs[name].kind == "yes_no" else Number(NAN)
        return UNDECIDED if self.program.values[name].type == "truth" else Number(NAN)


def typed_digits(outcome: Outcome, name: str) -> int:
    """What somebody typed keeps all its digits."""
    if name in outcome.inputs:
        default = outcome.program.inputs[name].default
        typed = name in outcome.case.inputs or not (default and default.code.references())
    else:
        rule = outcome.program.values.get(name)
        typed = rule is not None and rule.kind in ("constant", "partial_factor", "lookup")
    return _TYPED_DIGITS if typed else DIGITS


def _written_out(function: str, parts: list[Piece]) -> Piece:
    if not parts:
        return quantity_piece({"sum": 0, "all": True, "any": False}.get(function))
    if len(parts) == 1:
        return parts[0]
    if function == "sum":
        terms = [parts[0].box, *(after_operator(part, Binds.SUM) for part in parts[1:])]
        return Piece(joined(terms, operator("+")), Binds.SUM)
    if function in ("all", "any"):
        return connected("and" if function == "all" else "or", parts)
    return called(function, parts)


def _runnable(node: Node) -> Node:
    """A piece of a written tree, as code."""
    children = tuple(map(_runnable, node.children))
    if node.kind == "pi":
        return Node("number", value=math.pi)
    return children[0] if node.kind == "group" else node._replace(children=children)
