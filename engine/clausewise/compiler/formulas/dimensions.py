"""The kind and dimension of a formula, worked out with pint. There is no way to opt out."""

from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction
from functools import reduce
from itertools import pairwise

from clausewise.compiler.formulas.kinds import TRUTH, Kind, common_kind, number_kind, require_type
from clausewise.compiler.formulas.registry import pint_unit, registry, unit_table, unit_text
from clausewise.compiler.formulas.symbolic import constant_value
from clausewise.parsing.quantities.units import Unit, read_unit
from clausewise.problems import Mistake, quoted, suggestion
from clausewise.program import Node

# 4 * f / l may be an angle as it stands, but 450 * t / a is one that has lost its ‰.
_SUSPECT_FACTOR = 10


def kind_of(node: Node, names: Mapping[str, Kind]) -> Kind:
    span = (node.start, node.end)
    match node.kind:
        case "number":
            if not node.value and not node.unit:
                return Kind("number")
            return number_kind(read_unit(node.unit, unit_table()), bare=True)
        case "pi":
            return number_kind(Unit())
        case "word":
            return Kind("word", words=(node.text,))
        case "truth" | "given":
            return TRUTH
        case "name":
            return names[node.text]
        case "field":
            return _field(node, names)
        case "count":
            require_type(names[node.text], "list", span)
            return number_kind(Unit())
        case "over":
            return _over(node, names)
        case "group":
            return kind_of(node.children[0], names)
    kinds = [kind_of(child, names) for child in node.children]
    if node.kind in ("compare", "in"):
        return _comparison(node, kinds)
    if node.kind == "call" and node.text == "defined":
        if kinds[0].type == "list":
            raise Mistake("wrong-kind", "a list is not a value", "Use given(list).", span=span)
        return TRUTH
    wanted = "truth" if node.kind in ("and", "or", "not") else "number"
    for child, kind in zip(node.children, kinds, strict=True):
        require_type(kind, wanted, (child.start, child.end))
    return TRUTH if wanted == "truth" else _arithmetic(node, kinds)


def _field(node: Node, names: Mapping[str, Kind]) -> Kind:
    fields = names[f"{node.names[0]}."].fields
    if node.names[1] not in fields:
        cause = f"the records have no field {quoted(node.names[1])}"
        remedy = suggestion(node.names[1], fields)
        raise Mistake("unknown-name", cause, remedy, span=(node.start, node.end))
    return fields[node.names[1]]


def with_items(over: Node, names: Mapping[str, Kind]) -> Mapping[str, Kind]:
    """The names as the inside of a function over a list sees them."""
    source, *items = over.names
    return {**names, **{f"{item}.": names[source] for item in items}}


def _over(node: Node, names: Mapping[str, Kind]) -> Kind:
    span = (node.start, node.end)
    require_type(names[node.names[0]], "list", span)
    inner = with_items(node, names)
    body, *filters = (kind_of(child, inner) for child in node.children)
    for kind in filters:
        require_type(kind, "truth", span)
    require_type(body, "truth" if node.text in ("all", "any") else "number", span)
    if node.text == "sum":
        _refuse_scales([body], span)
    return body


def _comparison(node: Node, kinds: list[Kind]) -> Kind:
    sides = list(zip(node.children, kinds, strict=True))
    pairs = [(sides[0], other) for other in sides[1:]] if node.kind == "in" else pairwise(sides)
    for (left, left_kind), (right, right_kind) in pairs:
        span = (left.start, right.end)
        if left_kind.type == "word" and set(node.names) <= {"==", "!="}:
            require_type(right_kind, "word", (right.start, right.end))
            _require_possible(right, left_kind)
            _require_possible(left, right_kind)
        elif left_kind.type == "truth":
            cause = "a condition cannot be compared"
            raise Mistake("wrong-kind", cause, "Write the name alone, or 'not' and it.", span=span)
        else:
            common_kind(left_kind, right_kind, "{} is compared with {}", span)
    return TRUTH


def _require_possible(literal: Node, other: Kind) -> None:
    if literal.kind == "word" and literal.text not in other.words:
        cause = f"{quoted(literal.text)} is not one of the choices"
        remedy = suggestion(literal.text, other.words)
        raise Mistake("unknown-choice", cause, remedy, span=(literal.start, literal.end))


def _arithmetic(node: Node, kinds: list[Kind]) -> Kind:
    operation, span = node.text or node.kind, (node.start, node.end)
    first, last = kinds[0], kinds[-1]
    if operation in ("min", "max"):
        return reduce(lambda a, b: common_kind(a, b, "{} is compared with {}", span), kinds)
    if operation in ("add", "subtract"):
        if operation == "add" and last.scale:
            first, last = last, first
        if first.scale and not (operation == "add" and last.scale):
            common_kind(
                replace(first, scale=False), replace(last, scale=False), "{} meets {}", span
            )
            return replace(first, scale=not last.scale)
        _refuse_scales(kinds, span)
        sides = "{} is added to {}" if operation == "add" else "{1} is taken from {0}"
        return common_kind(first, last, sides, span)
    _refuse_scales(kinds, span)
    if operation in ("negate", "abs"):
        return first
    if operation in ("multiply", "divide"):
        return _product(node, first, last)
    if operation in ("power", "sqrt"):
        return _power(node, first, last)
    if not first.is_plain:
        cause = f"{operation} needs a plain number, not {first}"
        remedy = f"Divide by the unit first, like {operation}(x / 1 mm)."
        raise Mistake("dimension-mismatch", cause, remedy, span=span)
    return number_kind(Unit())


def _refuse_scales(kinds: list[Kind], span: tuple[int, int]) -> None:
    if any(kind.scale for kind in kinds):
        cause = "a temperature in °C can only be compared, or have something taken from or added"
        remedy = "Work with a difference, like (T - 20 °C), which is in K."
        raise Mistake("dimension-mismatch", cause, remedy, span=span)


def _product(node: Node, left: Kind, right: Kind) -> Kind:
    if left.unit is None or right.unit is None:
        return Kind("number")
    if node.kind == "multiply":
        unit, ratio = left.unit * right.unit, left.ratio or right.ratio
    else:
        unit, ratio = left.unit / right.unit, left.ratio and not right.ratio
    factors = zip(node.children, (left, right), strict=True)
    suspect = [_is_suspect(child, kind) for child, kind in factors]
    bare = suspect[0] or (suspect[1] and node.kind == "multiply") or (left.bare and right.bare)
    return Kind("number", unit, ratio, bare and not (left.ratio or right.ratio))


def _is_suspect(node: Node, kind: Kind) -> bool:
    if node.kind == "number":
        return not kind.ratio and abs(float(node.text)) >= _SUSPECT_FACTOR
    return kind.bare and node.kind != "name"


def _power(node: Node, base: Kind, exponent: Kind) -> Kind:
    span = (node.start, node.end)
    power = 0.5 if node.kind == "call" else constant_value(node.children[1])
    if node.kind == "power" and not exponent.is_plain:
        cause = f"an exponent must be a plain number, not {exponent}"
        raise Mistake("dimension-mismatch", cause, "Divide it by its unit.", span=span)
    if base.is_plain:
        exact = base.unit is not None and power in (0.5, 2)
        return Kind("number", base.unit**power if exact else pint_unit(Unit()), base.ratio)
    remedy = "Divide by the unit before raising, like (x / 1 mm)^1.65, and multiply it back after."
    if power is None:
        cause = f"{base} is raised to a power that is not a constant"
        raise Mistake("fractional-dimension", cause, remedy, span=span)
    fraction = Fraction(power).limit_denominator(1000)
    powers = {part: fraction * round(own) for part, own in base.unit.dimensionality.items()}
    if any(own.denominator != 1 for own in powers.values()) or abs(fraction - power) > 1e-12:
        cause = f"{unit_text(base.unit)} to the power {power:g} leaves a fractional dimension"
        raise Mistake("fractional-dimension", cause, remedy, span=span)
    unit = base.unit ** int(fraction) if fraction.denominator == 1 else _root_unit(powers)
    return Kind("number", unit, base.ratio)


def _root_unit(powers: dict[str, Fraction]) -> object:
    """A unit with whole powers: the root of kN·mm/N is a length, though not unit by unit."""
    bases = {
        "[length]": "mm",
        "[mass]": "kg",
        "[time]": "s",
        "[temperature]": "K",
        "[current]": "A",
    }
    unit = registry().dimensionless
    for part, power in powers.items():
        unit *= registry().Unit(bases[part]) ** int(power)
    return unit
