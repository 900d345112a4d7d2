"""Formulas to keys that are equal only if the formulas are, in value and in where they have one."""

from collections.abc import Hashable, Iterator, Mapping
from itertools import pairwise
from typing import Any, NamedTuple

import sympy

from clausewise.compiler.formulas.symbolic import Expression, to_sympy
from clausewise.problems import Mistake
from clausewise.program import Formula, Node

# Size bounds the time, so that the answer is the same on every machine.
_MOST_TERMS, _MOST_DEGREE, _MOST_BITS, _MOST_RIVALS = 120, 24, 4000, 50
_RATIONAL = ("add", "subtract", "multiply", "divide", "negate", "group", "number")
_Items = tuple[str, ...]  # the names that enclosing loops give their items, outermost first


class _TooLarge(Exception):
    """Multiplying this out would take too long."""


Polynomial = Any  # of one of sympy's rings


class _Ratio(NamedTuple):
    above: Polynomial
    below: Polynomial


def rounded(value: float) -> float:
    """Without the last-digit noise that converting a unit leaves."""
    return float(f"{value:.15g}")


class Meanings:
    """Gives each meaning a number. Numbers compare only if one instance gave them both."""

    def __init__(self) -> None:
        self._numbers: dict[Hashable, int] = {}
        self._ratios: dict[Hashable, list[_Ratio]] = {}

    def of(self, formula: Formula | None) -> int | None:
        return None if formula is None else self._key(formula.tree.converted(), ())

    def _number(self, *parts: Hashable) -> int:
        return self._numbers.setdefault(parts, len(self._numbers))

    def _key(self, node: Node, items: _Items) -> int:
        node = _bare(node)
        if node.kind in ("and", "or", "compare", "in"):
            kind = "or" if node.kind in ("or", "in") else "and"
            operands = frozenset(self._operands(node, kind, items))
            return min(operands) if len(operands) == 1 else self._number(kind, operands)
        if not _is_rational(node):
            return self._atom(node, items)
        atoms: set[int] = set()
        screened = self._screened(node, items, atoms)
        try:
            return self._multiplied_out(screened, sorted(atoms))
        except (_TooLarge, Mistake):
            return self._as_written(screened)

    def _operands(self, node: Node, kind: str, items: _Items) -> Iterator[int]:
        node = _bare(node)
        if node.kind == kind:
            for child in node.children:
                yield from self._operands(child, kind, items)
        elif (node.kind, kind) == ("in", "or"):
            first, *others = (self._key(child, items) for child in node.children)
            yield from (self._relation("==", first, other) for other in others)
        elif (node.kind, kind) == ("compare", "and"):
            sides = pairwise(self._key(child, items) for child in node.children)
            for relation, (left, right) in zip(node.names, sides, strict=True):
                yield self._relation(relation, left, right)
        else:
            yield self._key(node, items)

    def _relation(self, relation: str, left: int, right: int) -> int:
        """No term crosses the relation: that would change a check's utilisation."""
        if ">" in relation or (relation in ("==", "!=") and left > right):
            left, right = right, left
        return self._number(relation.replace(">", "<"), left, right)

    def _atom(self, node: Node, items: _Items) -> int:
        """Something that algebra takes as one unknown."""
        if node.kind == "field":
            depth = max(depth for depth, name in enumerate(items) if name == node.names[0])
            return self._number("field", depth, node.names[1])
        if node.kind == "over":
            source, *names = node.names
            parts = tuple(self._key(child, (*items, *names)) for child in node.children)
            return self._number("over", node.text, source, len(names), parts)
        if node.kind == "parameter":
            return self._number("parameter", node.text)
        if node.kind == "read":  # by name, since the same table may list its keys otherwise
            given = (self._key(own, items) for own in node.children)
            keys = frozenset(zip(node.names[1:], given, strict=True))
            return self._number("read", node.text, node.names[0], keys)
        kind, text, children = node.kind, node.text, node.children
        if kind == "call" and text in ("min", "max"):
            return self._number(text, frozenset(self._key(own, items) for own in _flat(node)))
        if kind == "call" and text == "abs":
            signs = (children[0], Node("negate", children=children))
            return self._number(text, frozenset(self._key(own, items) for own in signs))
        if kind == "call" and text == "sqrt":
            kind, text, children = "power", "", (*children, Node("number", value=0.5))
        parts = tuple(self._key(child, items) for child in children)
        return self._number(kind, "" if kind == "pi" else text, node.names, parts)

    def _screened(self, node: Node, items: _Items, atoms: set[int]) -> Node:
        if node.kind == "number":
            return Node("number", value=rounded(node.value))
        if not _is_rational(node):
            atoms.add(atom := self._key(node, items))
            return Node("name", str(atom))
        children = tuple(self._screened(child, items, atoms) for child in node.children)
        return Node(node.kind, children=children)

    def _multiplied_out(self, node: Node, atoms: list[int]) -> int:
        names = [str(atom) for atom in atoms] or ["none"]
        ring, *unknowns = sympy.ring([sympy.Symbol(name) for name in names], sympy.QQ)
        divisors: set[Hashable] = set()
        ratio = _ratio(to_sympy(node, {}), ring, dict(zip(names, unknowns, strict=True)), divisors)
        if len(atoms) == 1 and not divisors and ratio.above == unknowns[0] * ratio.below:
            return atoms[0]
        # x / x is not 1, nor is x - x zero: they have no value where x is zero or missing.
        domain = (tuple(atoms), frozenset(divisors))
        if not atoms:
            return self._number("figure", ratio.above.LC / ratio.below.LC)
        rivals = self._ratios.setdefault(domain, [])
        for position, rival in enumerate(rivals):
            near = position < _MOST_RIVALS
            if rival == ratio or (near and rival.above * ratio.below == ratio.above * rival.below):
                return self._number("ratio", domain, position)
        rivals.append(ratio)
        return self._number("ratio", domain, len(rivals) - 1)

    def _as_written(self, node: Node) -> int:
        node = _bare(node)
        if node.kind in ("add", "multiply"):
            parts = sorted(map(self._as_written, _flat(node)))
        else:
            parts = [self._as_written(child) for child in node.children]
        return self._number("written", node.kind, node.text, node.value, tuple(parts))


class Asked(NamedTuple):
    name: str
    words: set[str]


def choices_of(node: Node) -> Asked | None:
    """The name and the words, if the condition only asks whether a name is one of some words."""
    node = _bare(node)
    parts = [_bare(child) for child in node.children]
    if node.kind == "compare" and node.names == ("==",):
        parts.sort(key=lambda part: part.kind)
    elif node.kind != "in":
        return None
    if parts[0].kind != "name" or any(part.kind != "word" for part in parts[1:]):
        return None
    return Asked(parts[0].text, {part.text for part in parts[1:]})


def _bare(node: Node) -> Node:
    return _bare(node.children[0]) if node.kind == "group" else node


def _flat(node: Node) -> Iterator[Node]:
    for child in map(_bare, node.children):
        yield from _flat(child) if child[:2] == node[:2] else [child]


def _is_rational(node: Node) -> bool:
    if node.kind != "power":
        return node.kind in _RATIONAL
    exponent = _bare(node.children[1])
    if exponent.kind == "negate":
        exponent = _bare(exponent.children[0])
    return exponent.kind == "number" and exponent.value in range(1, _MOST_DEGREE + 1)


def _ratio(
    part: Expression, ring: Any, unknowns: Mapping[str, Polynomial], divisors: set[Hashable]
) -> _Ratio:
    """An expression as one polynomial over another. `divisors` gains all that must not be zero."""
    if part.is_Symbol:
        return _Ratio(unknowns[part.name], ring.one)
    if part.is_Number:
        return _Ratio(ring(sympy.Rational(part)), ring.one)
    if part.is_Pow:
        base = _ratio(part.base, ring, unknowns, divisors)
        if part.exp < 0:
            for factor in _factors(part.base):
                divisors.update(_zeros(_ratio(factor, ring, unknowns, divisors).above))
            base = _Ratio(base.below, base.above)
        first, *others = [base] * abs(int(part.exp))
    else:
        first, *others = (_ratio(own, ring, unknowns, divisors) for own in part.args)
    above, below = first
    for other in others:
        if not part.is_Add:
            above, below = _times(above, other.above), _times(below, other.below)
        elif below == other.below:
            above = _small(above + other.above)
        else:
            above = _small(_times(above, other.below) + _times(other.above, below))
            below = _times(below, other.below)
    return _Ratio(above, below)


def _factors(part: Expression) -> Iterator[Expression]:
    if part.is_Mul:
        for own in part.args:
            yield from _factors(own)
    elif not part.is_Pow:
        yield part
    elif part.exp > 0:
        yield from _factors(part.base)


def _zeros(polynomial: Polynomial) -> Iterator[Hashable]:
    """Where it vanishes: at each unknown that all terms share, and where the rest does."""
    if not polynomial:
        raise _TooLarge  # it has no value anywhere, so algebra has nothing to compare
    shared = polynomial.tail_degrees()
    yield from (position for position, power in enumerate(shared) if power)
    if len(polynomial) > 1:
        yield frozenset(
            (tuple(own - common for own, common in zip(powers, shared, strict=True)), factor)
            for powers, factor in polynomial.monic().items()
        )


def _times(left: Polynomial, right: Polynomial) -> Polynomial:
    return _small(left * right)


def _small(polynomial: Polynomial) -> Polynomial:
    if len(polynomial) > _MOST_TERMS or any(
        sum(powers) > _MOST_DEGREE or (own.numerator * own.denominator).bit_length() > _MOST_BITS
        for powers, own in polynomial.items()
    ):
        raise _TooLarge
    return polynomial
