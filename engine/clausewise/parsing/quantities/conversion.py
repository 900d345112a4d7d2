"""A number with its unit, to an internal value."""

import math
from collections.abc import Callable
from decimal import Decimal
from numbers import Real
from typing import Any

from clausewise import limits
from clausewise.parsing.quantities.fitting_units import fitting_unit, require_fit
from clausewise.parsing.quantities.foreign_numbers import widened, without_unit
from clausewise.parsing.quantities.numbers import EXACT, DecimalMark, split_number
from clausewise.parsing.quantities.units import Unit, UnitTable
from clausewise.problems import Mistake, quoted


def read_quantity(
    typed: object,
    wanted: Unit,
    table: UnitTable,
    mark: DecimalMark = "program",
    bare_unit: Unit | None = None,
) -> float:
    """Read text, or a number that may carry a unit. A bare one is in `bare_unit`, if any."""
    if type(typed) not in (str, float, int):
        typed, bare_unit = without_unit(typed, wanted, table, bare_unit)
        typed = _scalar(typed)
    number, unit_text = _number_and_unit(typed, mark)
    unit = fitting_unit(unit_text, wanted, table) if unit_text else bare_unit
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
    elif not unit_text:
        require_fit(unit, wanted)
    return require_finite(to_internal(number, unit), typed)


def to_internal(number: Decimal, unit: Unit) -> float:
    """Converted in decimal, so that 0.0102 m is the very same number as 10.2 mm."""
    scaled = EXACT.multiply(number, Decimal(repr(unit.factor)))
    return float(EXACT.add(scaled, Decimal(repr(unit.offset))))


def digits_converter(unit: Unit) -> Callable[[str], float]:
    """As `to_internal`, for many numbers in one unit, each written like -12.5 or -12,5."""
    factor = Decimal(repr(unit.factor))
    exponent = f"e{factor.adjusted()}"
    if unit.offset or factor != Decimal(f"1{exponent}"):
        return lambda digits: to_internal(Decimal(digits.replace(",", ".")), unit)
    # A power of ten only moves the point, so this rounds once, as `to_internal` does.
    return lambda digits: float(digits.replace(",", ".") + exponent) + 0.0


def require_finite(value: float, typed: object) -> float:
    if not abs(value) <= limits.MAGNITUDE:
        cause = f"{quoted(typed)} is not a finite number within {limits.MAGNITUDE:g}"
        raise Mistake("bad-number", cause, "Give the real value, or leave the input out.")
    return value


def _scalar(typed: Any) -> object:
    """The number in one of NumPy's scalars, or in an array without dimensions."""
    kind = getattr(getattr(typed, "dtype", None), "kind", "O")
    if kind in "mM":  # NumPy counts a span of time among the integers
        raise Mistake("bad-number", f"{quoted(typed)} is a date or a time", "Give a number.")
    if kind in "fiu" and getattr(typed, "ndim", 1) == 0 and not hasattr(typed, "mask"):
        return widened(typed).item()
    return typed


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
