"""The kind and dimension of a formula, worked out with pint. There is no way to opt out."""

from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction
from functools import reduce
from itertools import pairwise

from clausewise.compiler.formulas.kinds import (
    TRUTH,
    Kind,
    common_kind,
    in_degrees,
    number_kind,
    require_type,
    require_whole,
)
from clausewise.compiler.formulas.registry import (
    DIMENSIONS,
    PintUnit,
    pint_unit,
    registry,
    unit_table,
    unit_text,
)
from clausewise.compiler.formulas.symbolic import constant_value
from clausewise.parsing.quantities.units import Unit, read_unit
from clausewise.problems import Mistake, quoted, suggestion
from clausewise.program import Node
from clausewise.program.tables import ANY

# 4 * f / l may be an angle as it stands, but 450 * t / a is one that has lost its ‰.
_SUSPECT_FACTOR = 10
# Beside per cent, 0.02 is a fraction. But 0.5 may as well be 0.5 % that has lost its sign.
_SURE_FRACTION, _SURE_BESIDE_OTHERS = 0.1, 0.01
_BASES = dict(zip(DIMENSIONS, ("mm", "kg", "s", "K", "A"), strict=True))


def kind_of(node: Node, names: Mapping[str, Kind]) -> Kind:
    span = (node.start, node.end)
    match node.kind:
        case "number":
            if not node.value and not node.unit:
                return Kind("number")
            kind = number_kind(read_unit(node.unit, unit_table()), bare=True)
            return replace(kind, figure=node.value) if kind.bare else kind
        case "pi":
            return number_kind(Unit())
        case "word":
            return Kind("word", words=(node.text,))
        case "truth" | "given":
            return TRUTH
        case "name":
            return names[node.text]
        case "parameter":
            return names[f"{node.names[0]}()"].fields[node.text]
        case "apply" | "read":
            return _applied(node, names)
        case "if":
            return _conditional(node, names)
        case "measured" | "giving":
            return _converted(node, kind_of(node.children[0], names))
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


def signature_of(node: Node) -> str:
    """Under which name the kinds hold a function or a table's column, with what it takes."""
    return f"{node.text}.{node.names[0]}" if node.kind == "read" and node.names[0] else node.text


def _applied(node: Node, names: Mapping[str, Kind]) -> Kind:
    signature = names[signature_of(node)]
    for argument, (name, wanted) in zip(node.children, signature.fields.items(), strict=True):
        kind, span = kind_of(argument, names), (argument.start, argument.end)
        if wanted.type == "word":
            _require_word(argument, kind, wanted)
            _require_possible(argument, wanted)
            _require_known_words(node, name, kind, wanted, span)
        elif wanted.type == "truth":
            require_type(kind, "truth", span)
        else:
            common_kind(kind, wanted, f"this gives {{}}, where {name} is in {{}}", span)
    return replace(signature, fields={})


def _require_known_words(
    node: Node, name: str, kind: Kind, wanted: Kind, span: tuple[int, int]
) -> None:
    """A table may leave out some choices, and then has no value. A function takes only its own."""
    unknown = [word for word in kind.words if word not in wanted.words]
    if node.kind == "read" and ANY in wanted.words and ANY not in kind.words:
        cause = f"no input is named {quoted(name)}, so the heading {ANY} stands for no choices"
        remedy = f"In {node.text}, write the choices out, joined by 'or'."
        raise Mistake("unknown-choice", cause, remedy, span=span)
    if unknown and (node.kind == "apply" or len(unknown) == len(kind.words)):
        cause = f"this may be {quoted(unknown[0])}, which {name} of {node.text} cannot be"
        raise Mistake("unknown-choice", cause, suggestion(unknown[0], wanted.words), span=span)


def _conditional(node: Node, names: Mapping[str, Kind]) -> Kind:
    span, kinds = (node.start, node.end), list[Kind]()
    for condition, result in node.branches():
        if condition:
            require_type(kind_of(condition, names), "truth", (condition.start, condition.end))
        kinds.append(kind_of(result, names))
        wanted = "number" if kinds[0].type == "list" else kinds[0].type
        require_type(kinds[-1], wanted, (result.start, result.end))
    if kinds[0].type == "number":
        chosen = reduce(lambda a, b: _alike(a, b, "one branch gives {}, another {}", span), kinds)
        return replace(chosen, figure=None)
    return Kind(kinds[0].type, words=tuple(dict.fromkeys(w for own in kinds for w in own.words)))


def _converted(node: Node, operand: Kind) -> Kind:
    span, stated = (node.start, node.end), number_kind(read_unit(node.unit, unit_table()))
    require_type(operand, "number", span)
    if node.kind == "giving":
        return stated
    if operand.scale and node.unit == "K":  # the absolute temperature
        operand = replace(operand, scale=False)
    if node.children[0].kind != "call":  # the result of an arcsine is an angle
        common_kind(operand, stated, "this is in {}, and 'with' puts it in as {}", span)
    return number_kind(Unit())


def _alike(left: Kind, right: Kind, sides: str, span: tuple[int, int]) -> Kind:
    """As `common_kind`, but a small figure beside a share is one too: min(ρ, 0.02)."""
    if _is_fraction(right, beside=left):
        return left
    return right if _is_fraction(left, beside=right) else common_kind(left, right, sides, span)


def _is_fraction(kind: Kind, beside: Kind) -> bool:
    if kind.figure is None or not _is_share(beside):
        return False
    return abs(kind.figure) < (_SURE_FRACTION if str(beside) == "%" else _SURE_BESIDE_OTHERS)


def _is_share(kind: Kind) -> bool:
    return kind.ratio and kind.is_plain and not in_degrees(kind)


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
            _require_word(right, right_kind, left_kind)
            _require_possible(right, left_kind)
            _require_possible(left, right_kind)
        elif left_kind.type == "truth":
            cause = "a condition cannot be compared"
            raise Mistake("wrong-kind", cause, "Write the name alone, or 'not' and it.", span=span)
        else:
            if right_kind.type == "word":
                _require_word(left, left_kind, right_kind)
            require_whole(left_kind, right_kind)
            common_kind(left_kind, right_kind, "{} is compared with {}", span)
    return TRUTH


def _require_word(node: Node, kind: Kind, other: Kind) -> None:
    span = (node.start, node.end)
    if kind.type != "word" and not node.children and node.text in other.words:
        cause = f"without quotes, {node.text} is {'a name' if node.kind == 'name' else 'a number'}"
        raise Mistake("wrong-kind", cause, f'A choice goes in quotes: "{node.text}".', span=span)
    require_type(kind, "word", span)


def _require_possible(literal: Node, other: Kind) -> None:
    if literal.kind == "word" and literal.text not in other.words:
        cause = f"{quoted(literal.text)} is not one of the choices"
        remedy = suggestion(literal.text, other.words)
        raise Mistake("unknown-choice", cause, remedy, span=(literal.start, literal.end))


def _arithmetic(node: Node, kinds: list[Kind]) -> Kind:
    operation, span = node.text or node.kind, (node.start, node.end)
    first, last = kinds[0], kinds[-1]
    if operation in ("min", "max"):
        return reduce(lambda a, b: _alike(a, b, "{} is compared with {}", span), kinds)
    if operation in ("add", "subtract"):
        if operation == "add" and last.scale:
            first, last = last, first
        if first.scale and not (operation == "add" and last.scale):
            common_kind(
                replace(first, scale=False), replace(last, scale=False), "{} meets {}", span
            )
            return replace(first, scale=not last.scale)
        _refuse_scales(kinds, span)
        pairs = [(first, last), (last, first)] if operation == "add" else [(first, last)]
        if any(whole.figure == 1 and _is_share(share) for whole, share in pairs):
            return number_kind(Unit())  # as in 1 - p; the 1 of p - 1 may well be 1 %
        sides = "{} is added to {}" if operation == "add" else "{1} is taken from {0}"
        return replace(_alike(first, last, sides, span), figure=None)
    _refuse_scales(kinds, span)
    if operation in ("negate", "abs"):
        figure = first.figure and (abs(first.figure) if operation == "abs" else -first.figure)
        return replace(first, figure=figure)
    if operation in ("multiply", "divide"):
        return _product(node, first, last)
    if operation in ("power", "sqrt"):
        return _power(node, first, last)
    if not first.is_plain or (operation == "round" and first.ratio):
        cause = f"{operation} needs a plain number, not {first}"
        unit = first if first.is_plain else "mm"
        remedy = f"Divide by the unit first, like {operation}(x / 1 {unit})."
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
    fraction = left.fraction or right.fraction
    if fraction:
        unit, is_whole = _raised(unit, Fraction(1))
        fraction = None if is_whole else fraction
    return Kind("number", unit, ratio, bare and not (left.ratio or right.ratio), fraction=fraction)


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
    remedy = "If the formula is empirical, state its units under 'with' and 'giving'."
    if power is None:
        cause = f"{base} is raised to a power that is not a constant"
        raise Mistake("fractional-dimension", cause, remedy, span=span)
    exact_power = _fraction(power)
    cause = f"{unit_text(base.unit)} to the power {power:g} leaves a fractional dimension"
    fraction = base.fraction or Mistake("fractional-dimension", cause, remedy, span=span)
    if abs(exact_power - power) > 1e-12:
        raise fraction
    if exact_power.denominator == 1 and not base.fraction:
        return Kind("number", base.unit ** int(exact_power), base.ratio)
    unit, is_whole = _raised(base.unit, exact_power)
    return Kind("number", unit, base.ratio, fraction=None if is_whole else fraction)


def _fraction(power: float) -> Fraction:
    return Fraction(power).limit_denominator(1000)


def _raised(base: PintUnit, power: Fraction) -> tuple[PintUnit, bool]:
    """In base units, and whether their powers are whole: the root of kN·mm/N is a length."""
    unit, is_whole = registry().dimensionless, True
    for part, own in base.dimensionality.items():
        exact = Fraction(own).limit_denominator(10**6) * power  # it may be a sum of two fractions
        is_whole &= exact.denominator == 1
        if exact:
            raised = int(exact) if exact.denominator == 1 else float(exact)
            unit *= registry().Unit(_BASES[part]) ** raised
    return unit, is_whole
