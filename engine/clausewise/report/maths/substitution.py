"""A formula with the figures of one outcome put in, to as many digits as it needs."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import combinations
from typing import Any

from clausewise.parsing.quantities.units import NO_UNIT, Unit
from clausewise.program import Formula, Node
from clausewise.program.display import DIGITS, figure
from clausewise.program.formula import APPLIED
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
    row,
)
from clausewise.report.maths.recalculation import OnDemand, Recalculation, result_unit
from clausewise.runtime.outcome.model import Call, Outcome
from clausewise.runtime.plan.formulas.expressions import Records
from clausewise.runtime.plan.tape import NAN
from clausewise.runtime.plan.terms import NO, UNDECIDED, YES, Number, Term, Truth

ALL_DIGITS = 15
_TYPED_DIGITS = 12
_NOISE = 1e-11


@dataclass(frozen=True, kw_only=True)
class InCall(Outcome):
    """An outcome as the inside of one call of a function sees it."""

    call: Call


def with_figures(
    outcome: Outcome, formula: Formula, unit: Unit = NO_UNIT, shown: int = DIGITS
) -> Box:
    """`unit` and `shown` say how the result is displayed, which the line must reproduce."""
    return fitting(outcome, [formula.code], unit, shown).piece(formula.tree).box


def with_arguments(outcome: Outcome, formula: Formula) -> list[Box]:
    """The line that shows the figures inside a call, if its arguments are worked out."""
    calls = [node for node in formula.tree.walk() if _has_working(node)]
    if not calls:
        return []
    arguments = (own for call in calls for own in call.children)
    codes = [runnable(own) for own in arguments if not own.has_fields]
    figures = fitting(outcome, codes, NO_UNIT, DIGITS)
    figures.opens_calls = True
    return [figures.piece(formula.tree).box]


def _has_working(node: Node) -> bool:
    arguments = node.children if node.kind in APPLIED else ()
    return any(own.children and own.kind not in (*APPLIED, "negate") for own in arguments)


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
        self.opens_calls = False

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
        return quantity_piece((name in self.program.stated(self.outcome.case.inputs)) != negated)

    def parameter(self, node: Node) -> Piece:
        arguments = self.outcome.call.arguments if isinstance(self.outcome, InCall) else ()
        found = next((own for own in arguments if own.name == node.text), None)
        if found is None or found.value is None:
            return super().parameter(node)
        return quantity_piece(found.value, found.unit, self.digits)

    def applied(self, node: Node) -> Piece:
        """Its result, which a step of its own derives."""
        if self.opens_calls and any(map(_has_working, node.walk())):
            return super().applied(node)
        value = self.exactly(node)
        unit = result_unit(self.program, node)
        if value is None or value != value:
            return super().applied(node)
        if isinstance(value, bool):
            return quantity_piece(value)
        if unit is None:
            return quantity_piece(self.program.words[int(value)])
        return quantity_piece(unit.shown(value), unit.text, self.digits)

    def converted(self, node: Node) -> Piece:
        inner = node.children[0]
        if node.kind == "measured":
            value = self.exactly(node)
            if value is None or value != value:
                return Setter(self.program).piece(inner)
            return quantity_piece(value, "", self.digits)
        piece = self.piece(inner)
        if not node.unit:
            return piece
        return Piece(row(piece.within(Binds.ATOM), Box("unit", node.unit)), Binds.QUANTITY)

    def conditional(self, node: Node) -> Piece:
        for when, then in node.branches():
            holds = self.decides(when) if when else True
            if holds is not False:
                return self.piece(then) if holds else super().conditional(node)
        return super().conditional(node)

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
            counts = self.decides(filters[0]) if filters else True
            decided &= counts is not None
            parts += [self.piece(body)] if counts else []
        self.items = outer
        return _written_out(node.text, parts) if decided else super().over(node)

    def decides(self, condition: Node) -> bool | None:
        """From the exact figures, since it is no matter of display which branch is taken."""
        found = self.exactly(condition)
        return found if isinstance(found, bool) else None

    def exactly(self, tree: Node) -> float | bool | None:
        return self._exact().worked_out(runnable(tree))

    def _exact(self) -> "Figures":
        exact = Figures(self.outcome, ALL_DIGITS)
        exact.items, exact.lists = self.items, self.lists
        return exact

    def worked_out(self, code: Node) -> float | bool | None:
        """What the figures give as displayed. It chooses digits and items, and is never shown."""
        if not _free_items(code) <= self.items.keys():
            return None  # inside a formula over a list that is not written out
        items = {item: self._internal(self.lists[item], own) for item, own in self.items.items()}
        exact = self._exact()._recalculation(None) if self.digits < ALL_DIGITS else None
        found = self._recalculation(exact).term(code, items)
        if isinstance(found, Truth):
            return True if found.yes is True else False if found.no is True else None
        return found.value if isinstance(found.value, float) else None

    def _recalculation(self, exact: Recalculation | None) -> Recalculation:
        given = self.program.stated(self.outcome.case.inputs)
        found = Recalculation(self.program, given, self.digits, exact)
        found.terms, found.lists = OnDemand(self._term), OnDemand(self._records)
        if isinstance(self.outcome, InCall):
            call = self.outcome.call
            pairs = zip(self.program.functions[call.name].parameters, call.arguments, strict=True)
            found.arguments = {
                rule.name: self._as_term(own.value, rule.unit, self.digits, rule.kind == "yes_no")
                for rule, own in pairs
            }
        return found

    def _records(self, name: str) -> Records:
        records = (self._internal(name, own) for own in self._value(name) or ())
        return Records(Number(self._term(name)[0]), tuple(records))

    def _internal(self, source: str, record: Mapping[str, Any]) -> dict[str, float]:
        units = self._field_units(source)
        return {key: self._number(own, units[key], ALL_DIGITS) for key, own in record.items()}

    def _term(self, name: str) -> Term:
        given, value = self.program.inputs.get(name), self.program.values.get(name)
        is_truth = given.kind == "yes_no" if given else bool(value and value.type == "truth")
        return self._as_term(self._value(name), self._unit(name), self._digits(name), is_truth)

    def _as_term(self, value: Any, unit: Unit, digits: int, is_truth: bool) -> Term:
        if value is None:
            return UNDECIDED if is_truth else Number(NAN)
        if isinstance(value, bool):
            return YES if value else NO
        return Number(self._number(value, unit, digits))

    def _number(self, value: Any, unit: Unit, digits: int) -> float:
        if isinstance(value, str):
            return float(self.program.words.index(value))
        if isinstance(value, list):
            return float(len(value))
        return unit.internal(float(figure(value, digits)))


def _free_items(node: Node) -> set[str]:
    inner = {item for child in node.children for item in _free_items(child)}
    if node.kind == "over":
        return inner - set(node.names[1:])
    return inner | set(node.names[:1]) if node.kind == "field" else inner


def typed_digits(outcome: Outcome, name: str) -> int:
    """What somebody typed keeps all its digits."""
    if name in outcome.inputs:
        rule = outcome.program.inputs[name]
        is_fixed = not rule.default or rule.default.code.is_fixed or bool(rule.rows)
        return _TYPED_DIGITS if is_fixed or name in outcome.case.inputs else DIGITS
    value, found = outcome.program.values.get(name), outcome.values.get(name)
    interpolated = found and any(len(call.cells) > 1 for call in found.calls)
    return _TYPED_DIGITS if value and value.is_typed and not interpolated else DIGITS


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


def runnable(node: Node) -> Node:
    """A piece of a written tree, as code."""
    children = tuple(map(runnable, node.children))
    if (node.kind, node.text) == ("call", "log10"):
        logarithm = Node("call", "ln", children)
        return Node("divide", children=(logarithm, Node("number", value=math.log(10))))
    if node.kind == "negate":
        return Node("multiply", children=(Node("number", value=-1.0), *children))
    if node.kind == "pi":
        return Node("number", value=math.pi)
    return children[0] if node.kind == "group" else node._replace(children=children)
