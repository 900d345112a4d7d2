"""Figures that probably assume a unit which the check of dimensions cannot see.

Degrees, per cent and cycles are plain numbers to pint. A printed α/90 has the right dimension,
and is wrong by a factor of 57 once α is in radians.
"""

import math
from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

from clausewise.compiler.formulas.dimensions import kind_of, with_items
from clausewise.compiler.formulas.kinds import Kind, units_of
from clausewise.compiler.formulas.symbolic import constant_value
from clausewise.program import Node
from clausewise.program.formula import OPERANDS

_ANGLES = ("degree", "radian", "milliradian")
_TRIGONOMETRY, _ARCS = ("sin", "cos", "tan", "cot"), ("asin", "acos", "atan")
_SUSPECT = 10  # a factor this far from 1, in either direction
_PLACES = 1e-3  # within which a figure counts as a conversion factor, such as 57.3


class _Scale(NamedTuple):
    symbol: str
    size: float
    counts_as: str
    loose: bool  # whether empirical formulas take it as a number, or only conversions betray it


_SCALES = {
    "degree": _Scale("°", math.pi / 180, "radians, so 90° is 1.571", True),
    "percent": _Scale("%", 0.01, "a fraction, so 1 % is 0.01", True),
    "permille": _Scale("‰", 0.001, "a fraction, so 1 ‰ is 0.001", False),
    "milliradian": _Scale("mrad", 0.001, "radians, so 1 mrad is 0.001", False),
}


class Finding(NamedTuple):
    node: Node
    cause: str
    remedy: str


class BareFigures:
    """`constant` gives the figure of a named constant that has no unit."""

    def __init__(
        self,
        kinds: Mapping[str, Kind],
        constant: Callable[[str], float | None],
        declared: Kind | None = None,
    ) -> None:
        self.kinds, self.constant, self.declared = kinds, constant, declared

    def found(self, tree: Node) -> Iterator[Finding]:
        if self.declared and self.declared.type == "number":
            yield from self._mixed_turns(tree, [tree], units_of(self.declared))
        yield from self._within(tree, set(units_of(self.declared)))

    def _within(self, node: Node, meets: set[str]) -> Iterator[Finding]:
        """`meets` holds the units of what the node is added to, compared with or shown in."""
        children = list(node.children)
        if node.kind in ("giving", "measured"):
            # Its quantities are plain figures now, but not an arcsine or what a function takes.
            yield from self._within(children[0], meets if node.kind == "giving" else set())
            return
        if node.kind == "over":
            inner = BareFigures(with_items(node, self.kinds), self.constant)
            yield from (own for child in children for own in inner._within(child, meets))
            return
        if node.kind in ("multiply", "divide"):
            factors = list(_factors(node, 1))
            yield from self._product(node, factors, meets)
            children, meets = [factor for factor, _ in factors], set()
        elif node.kind in ("add", "subtract", "compare") or node.text in ("min", "max"):
            yield from self._beside_an_arc(node)
            yield from self._mixed_turns(node, children, {})
            plain = (own for own in children if _bare(own).kind in ("number", *OPERANDS))
            meets = meets | {unit for own in plain for unit in self._units(own)}
        elif node.kind == "call" and node.text in _TRIGONOMETRY:
            yield from self._angle(node, children[0])
            meets = set(_ANGLES)
        elif node.kind not in ("group", "negate", "if") and node.text != "abs":
            meets = set()
        for child in children:
            yield from self._within(child, meets)

    def _product(
        self, node: Node, factors: list[tuple[Node, int]], meets: set[str]
    ) -> Iterator[Finding]:
        ratios = {u: power for u, power in self._units(node).items() if _has_ratio({u: power})}
        if not ratios and meets.isdisjoint(_ANGLES):  # the result of an arcsine is an angle too
            ratios = {"degree": sum(power for own, power in factors if own.text in _ARCS)}
        stated = (_has_ratio(self._units(own)) for own, _ in factors if own.kind == "number")
        if any(stated):
            return  # the author has thought of the unit
        figures = [(self._factor(own), exponent) for own, exponent in factors]
        size = sum(math.log(abs(figure)) * exponent for figure, exponent in figures if figure)
        for unit, power in ratios.items():
            if power and unit in _SCALES and _is_suspect(unit, size / power, unit in meets):
                scale = _SCALES[unit]
                cause = (
                    f"a bare figure meets a quantity in {scale.symbol}, "
                    f"which counts as {scale.counts_as}"
                )
                whole = "1 rad" if unit in _ANGLES else f"{1 / scale.size:g} {scale.symbol}"
                remedy = (
                    f"If the formula is printed for {scale.symbol}, divide the quantity by "
                    f"1 {scale.symbol}. If it is right as it is, divide it by {whole}."
                )
                yield Finding(node, cause, remedy)
                return

    def _factor(self, node: Node) -> float | None:
        """A small figure counts with a unit too: 0.05 kN is then a rate for each degree."""
        if node.kind == "number" and node.unit and abs(float(node.text)) <= 1 / _SUSPECT:
            return float(node.text)
        return self._figure(node)

    def _angle(self, place: Node, argument: Node) -> Iterator[Finding]:
        figure = self._figure(argument)
        if figure and abs(figure) > 2 and not _mentions_pi(argument):
            cause = f"a bare {figure:g} counts as radians, not degrees"
            yield Finding(place, cause, f"Write {figure:g} °, or {figure:g} rad if that is meant.")

    def _beside_an_arc(self, node: Node) -> Iterator[Finding]:
        if any(_bare(own).kind == "call" and _bare(own).text in _ARCS for own in node.children):
            for child in node.children:
                yield from self._angle(child, child)

    def _mixed_turns(
        self, node: Node, sides: list[Node], declared: Mapping[str, float]
    ) -> Iterator[Finding]:
        every = [declared, *map(self._units, sides)]
        cycles = any("hertz" in own or "kilohertz" in own for own in every)
        angular = any(_has_ratio(own) and ("second" in own or "minute" in own) for own in every)
        if cycles and angular and not _mentions_pi(node):
            cause = "Hz meets an angle per time, and 1 Hz counts as 1 rad/s"
            yield Finding(node, cause, "Multiply the frequency by 2 * pi.")

    def _units(self, node: Node) -> Mapping[str, float]:
        return units_of(kind_of(node, self.kinds))

    def _figure(self, node: Node) -> float | None:
        node = _bare(node)
        if node.kind == "name":
            return self.constant(node.text)
        return None if any(own.unit for own in node.walk()) else constant_value(node)


def _is_suspect(unit: str, log_factor: float, keeps_unit: bool) -> bool:
    conversion = math.log(_SCALES[unit].size)
    if abs(log_factor - conversion) < _PLACES:
        return True  # the quantity has been converted already
    if keeps_unit or not _SCALES[unit].loose or abs(log_factor + conversion) < _PLACES:
        return False
    # With a fraction a large factor is usual, as in 80·ρ. With radians it is not.
    return (abs(log_factor) if unit == "degree" else -log_factor) > math.log(_SUSPECT) - _PLACES


def _has_ratio(units: Mapping[str, float]) -> bool:
    return not units.keys().isdisjoint((*_SCALES, "radian"))


def _mentions_pi(node: Node) -> bool:
    multiples = (own.value / math.pi * 2 for own in node.walk() if own.kind == "number")
    typed_out = any(abs(own - whole) < whole * _PLACES for own in multiples for whole in (2, 4))
    return typed_out or any(own.kind == "pi" for own in node.walk())


def _bare(node: Node) -> Node:
    while node.kind in ("group", "negate") or (node.kind, node.text) == ("call", "abs"):
        node = node.children[0]
    return node


def _factors(node: Node, exponent: int) -> Iterator[tuple[Node, int]]:
    """What a product multiplies by (1) and divides by (-1), through any brackets."""
    node = _bare(node)
    if node.kind in ("multiply", "divide"):
        left, right = node.children
        yield from _factors(left, exponent)
        yield from _factors(right, -exponent if node.kind == "divide" else exponent)
    else:
        yield node, exponent
