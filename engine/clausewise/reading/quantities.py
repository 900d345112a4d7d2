"""A number with its unit, to an internal value."""

import math
from decimal import Decimal
from numbers import Real
from typing import Any

from clausewise import limits
from clausewise.problems import Mistake, quoted
from clausewise.reading.numbers import EXACT, DecimalMark, split_number
from clausewise.reading.units import Unit, UnitTable, read_unit


def read_quantity(
    typed: object,
    wanted: Unit,
    table: UnitTable,
    mark: DecimalMark = "program",
    bare_unit: Unit | None = None,
) -> float:
    """Read text, a number or a pint quantity. A bare number is in `bare_unit`, if there is one."""
    if is_pint_quantity(typed):
        typed, bare_unit = from_pint(typed, wanted, table)
    number, unit_text = _number_and_unit(typed, mark)
    unit = read_unit(unit_text, table) if unit_text else bare_unit
    if unit is None:
        unit = wanted
        # Zero is zero in every unit but those of temperature.
        if wanted.text and (number or wanted.dimension == table["K"].dimension):
            raise Mistake(
                "missing-unit",
                f"{quoted(typed)} has no unit",
                "Write the unit that it is in: ‰, %, rad or °."
                if wanted.is_ratio
                else f"Write the unit after it, like {number:f} {wanted.text}.",
            )
    require_fit(unit, wanted)
    return require_finite(to_internal(number, unit), typed)


def to_internal(number: Decimal, unit: Unit) -> float:
    """Converted in decimal, so that 0.0102 m is the very same number as 10.2 mm."""
    scaled = EXACT.multiply(number, Decimal(repr(unit.factor)))
    return float(EXACT.add(scaled, Decimal(repr(unit.offset))))


def require_fit(unit: Unit, wanted: Unit) -> None:
    # Ratios have no dimension, so '293 deg K' would otherwise be 293 times a degree times a kelvin.
    stray_ratio = unit.is_ratio and any(wanted.dimension) and not wanted.is_ratio
    if unit.dimension != wanted.dimension or (wanted.text and not unit.parts) or stray_ratio:
        given = unit.text or "a bare number"
        if not wanted.text:
            raise Mistake("wrong-dimension", f"a plain number is needed, not {given}", "Drop it.")
        cause = f"{given} does not convert to {wanted.text}"
        raise Mistake("wrong-dimension", cause, f"Give it in {wanted.text} or a unit of that kind.")
    if unit.offset and not wanted.offset:
        raise _level_for_difference(unit.text, wanted)


def _level_for_difference(given: str, wanted: Unit) -> Mistake:
    cause = f"in {given} this could be a temperature or a difference of temperatures"
    return Mistake("wrong-dimension", cause, f"Give it in {wanted.text}.")


def require_finite(value: float, typed: object) -> float:
    if not abs(value) <= limits.MAGNITUDE:
        cause = f"{quoted(typed)} is not a finite number within {limits.MAGNITUDE:g}"
        raise Mistake("bad-number", cause, "Give the real value, or leave the input out.")
    return value


def _number_and_unit(typed: object, mark: DecimalMark) -> tuple[Decimal, str]:
    if isinstance(typed, str):
        if len(typed) > limits.QUANTITY_CHARACTERS:
            cause = f"a quantity has at most {limits.QUANTITY_CHARACTERS} characters"
            raise Mistake("too-large", cause, "Give one number and its unit.")
        return split_number(typed, mark)
    if isinstance(typed, bool) or not isinstance(typed, Real | Decimal):
        raise Mistake("bad-number", f"{quoted(typed)} is not a number", "Write it like 12.5 mm.")
    try:
        number = float(typed)
    except (OverflowError, ValueError):
        number = math.inf
    return Decimal(repr(require_finite(number, number)).removesuffix(".0")), ""


def is_pint_quantity(typed: object) -> bool:
    return hasattr(type(typed), "m_as")


def from_pint(quantity: Any, wanted: Unit, table: UnitTable) -> tuple[Any, Unit | None]:
    """The magnitude and its unit, converted by the quantity's own registry."""
    if not dict(quantity.unit_items()):
        return quantity.magnitude, None
    # Not every registry knows permille.
    unit = wanted if any(wanted.dimension) else table["rad"]
    try:
        magnitude = quantity.m_as(unit.pint_name)
        zero = type(quantity)(0, quantity.units).m_as(unit.pint_name)
    except (TypeError, AttributeError, ArithmeticError, ValueError):
        cause = f"{quantity.units} does not convert to {wanted.text or 'a plain number'}"
        raise Mistake("wrong-dimension", cause, "Give a quantity of the right kind.") from None
    if zero and not wanted.offset:
        raise _level_for_difference(str(quantity.units), wanted)
    return magnitude, unit
