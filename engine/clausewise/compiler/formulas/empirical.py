"""Formulas that are printed for plain figures: "with f in N/mm² and h in mm, giving N"."""

import math
from collections.abc import Iterator, Mapping

from clausewise.compiler.formulas.dimensions import kind_of, with_items
from clausewise.compiler.formulas.kinds import Kind, units_of
from clausewise.compiler.formulas.symbolic import constant_value
from clausewise.parsing.quantities.known_units import ANGLES
from clausewise.parsing.quantities.units import Unit
from clausewise.problems import Mistake, listed, quoted
from clausewise.program import Node
from clausewise.program.formula import OPERANDS

_TRIGONOMETRY, _ARCS = ("sin", "cos", "tan", "cot"), ("asin", "acos", "atan")
_CONVERSIONS = (180, 200, 180 / math.pi, math.pi / 180, math.pi)


class Empirical:
    """`units` is by the name of each operand as it is written. `used` gains those that are met."""

    def __init__(self, units: Mapping[str, Unit], giving: Unit) -> None:
        self.units, self.giving = units, giving
        self._text = ""
        self.used: set[str] = set()

    def __str__(self) -> str:
        parts = [f"{name} in {unit.text}" for name, unit in self.units.items()]
        ends = [f"with {listed(parts)}"] if parts else []
        return ", ".join([*ends, f"giving {self.giving.text}"] if self.giving.text else ends)

    def formula(self, tree: Node, text: str, kinds: Mapping[str, Kind]) -> Node:
        self._text = text
        return _in("giving", self.giving, self._plain(tree, kinds))

    def _plain(self, node: Node, kinds: Mapping[str, Kind], in_angle: bool = False) -> Node:
        if node.kind in OPERANDS:
            return self._operand(node, kind_of(node, kinds))
        if node.kind == "number" and node.unit:
            return self._figure(node, in_angle)
        inner = with_items(node, kinds) if node.kind == "over" else kinds
        in_angle = node.text in _TRIGONOMETRY if node.kind == "call" else in_angle
        children = (self._plain(child, inner, in_angle) for child in node.children)
        node = node._replace(children=tuple(children))
        if node.kind == "call" and node.text in (*_TRIGONOMETRY, *_ARCS):
            return self._with_angles(node)
        if node.kind in ("multiply", "divide") and any(map(_is_arc_in_a_unit, node.walk())):
            _refuse_conversion(node, self._angle(node))
        return node

    def _figure(self, node: Node, in_angle: bool) -> Node:
        """Only an angle in a sine, or the like, may have a unit."""
        if in_angle and node.unit in ANGLES:
            angle = self._angle(node)
            return _in("measured", angle, node) if angle else node
        cause = f"an empirical formula has plain figures, and this one is in {node.unit}"
        remedy = "Write it as printed, without a unit, or move it into a constant."
        raise Mistake("unstated-unit", cause, remedy, span=(node.start, node.end))

    def _operand(self, node: Node, kind: Kind) -> Node:
        name = self._text[node.start : node.end].partition("(")[0].strip()
        if name in self.units:
            self.used.add(name)
            return _in("measured", self.units[name], node)
        if kind.type == "number" and units_of(kind):
            cause = f"{quoted(name)} is a quantity, and 'with' states no unit for it"
            remedy = f"Add it with the unit that the document states, like {name}: {kind}."
            raise Mistake("unstated-unit", cause, remedy, span=(node.start, node.end))
        return node

    def _with_angles(self, call: Node) -> Node:
        """Where the document counts in degrees, so do its sines."""
        angle = self._angle(call)
        for term in _terms(call.children[0]) if call.text in _TRIGONOMETRY else ():
            _require_clear_angle(term, angle)
        if angle is None:
            return call
        if call.text in _ARCS:
            return _in("measured", angle, call)
        _refuse_conversion(call, angle)
        return call._replace(children=(_in("giving", angle, call.children[0]),))

    def _angle(self, node: Node) -> Unit | None:
        stated = (*self.units.values(), self.giving)
        angles = {own.factor: own for own in stated if own.has_angle and len(own.parts) == 1}
        if len(angles) > 1:
            cause = f"angles are put in as {listed(own.text for own in angles.values())}"
            remedy = "Split the formula, so that each part counts its angles in one unit."
            raise Mistake("unstated-unit", cause, remedy, span=(node.start, node.end))
        return next((own for factor, own in angles.items() if factor != 1), None)


def _in(kind: str, unit: Unit, operand: Node) -> Node:
    figures = (Node("number", value=unit.factor), Node("number", value=unit.offset))
    return Node(kind, "", (operand, *figures), unit=unit.text, start=operand.start, end=operand.end)


def _terms(node: Node) -> Iterator[Node]:
    if node.kind in ("add", "subtract", "negate", "group"):
        yield from (term for child in node.children for term in _terms(child))
    else:
        yield node


def _require_clear_angle(term: Node, angle: Unit | None) -> None:
    figure, parts, span = constant_value(term), list(term.walk()), (term.start, term.end)
    is_stated = any(own.unit or own.kind == "pi" for own in parts)
    if angle is None and figure and abs(figure) > 2 and not is_stated:
        cause = f"no angle is put in as degrees here, so a bare {figure:g} counts as radians"
        raise Mistake("unstated-unit", cause, f"Write {figure:g} ° or {figure:g} rad.", span=span)
    if angle and figure is None and not any(own.kind == "measured" for own in parts):
        cause = f"this would count as {angle.text}, and nothing says that it is an angle in them"
        remedy = f"Give it a unit where it is declared, and list it under 'with' in {angle.text}."
        raise Mistake("unstated-unit", cause, remedy, span=span)


def _is_arc_in_a_unit(node: Node) -> bool:
    return node.kind == "measured" and node.children[0].kind == "call"


def _refuse_conversion(node: Node, angle: Unit | None) -> None:
    for part in node.walk():
        factors = part.children if part.kind in ("multiply", "divide") else ()
        typed = (own.value for own in factors if own.kind == "number")
        is_factor = any(math.isclose(x, own, rel_tol=1e-3) for x in typed for own in _CONVERSIONS)
        if angle and (is_factor or part.kind == "pi"):
            cause = f"this converts an angle, but here sines and their like count in {angle.text}"
            remedy = "Leave the conversion out, or work this part out in a value of its own."
            raise Mistake("unstated-unit", cause, remedy, span=(node.start, node.end))
