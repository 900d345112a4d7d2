"""Numbers from other libraries, which may carry a unit or hold fewer digits than a float.

They are known by their attributes, so that none of those libraries need be imported.
"""

from collections.abc import Mapping
from typing import Any

from clausewise.problems import Mistake
from clausewise.reading.fitting_units import fitting_unit, level_for_difference, require_same_turns
from clausewise.reading.units import Unit, UnitTable

_UNIT_KEYS = ("units", "unit")
_SURE_DIGITS = {2: 3, 4: 6}  # that survive in a float of so many bytes


def is_pint_quantity(typed: object) -> bool:
    return hasattr(type(typed), "m_as")


def without_unit(typed: Any, wanted: Unit, table: UnitTable) -> tuple[Any, Unit | None]:
    """The bare number or array, and the unit that it carried, if any."""
    if hasattr(typed, "dims"):  # xarray
        inner = typed.data
    else:  # pint-pandas keeps a quantity in the array behind a series
        inner = getattr(getattr(typed, "values", typed), "quantity", None)
    for candidate in (typed, inner):
        if is_pint_quantity(candidate):
            return _from_pint(candidate, wanted, table)
    if not (text := _carried_unit(typed)):
        return typed, None
    unit = fitting_unit(text, wanted, table)
    return (typed.value if hasattr(type(typed), "value") else typed), unit


def _carried_unit(typed: Any) -> str:
    """As astropy and unyt keep it, or in the attributes of a series or an xarray."""
    if isinstance(attributes := getattr(typed, "attrs", None), Mapping):
        found = stated_unit(attributes, getattr(typed, "name", None))
    elif getattr(getattr(typed, "dtype", None), "kind", "O") in "fiu":
        found = next(filter(_is_given, (getattr(typed, key, None) for key in _UNIT_KEYS)), None)
    else:
        found = None
    return "" if found is None or str(found) == "dimensionless" else str(found)


def stated_unit(attributes: Mapping[Any, Any], name: object) -> object:
    """A frame's attributes hold one unit, or one for each column."""
    found = next(filter(_is_given, map(attributes.get, _UNIT_KEYS)), None)
    return found.get(name) if isinstance(found, Mapping) else found


def _is_given(unit: object) -> bool:
    return unit is not None


def _from_pint(quantity: Any, wanted: Unit, table: UnitTable) -> tuple[Any, Unit | None]:
    """Converted by the quantity's own registry, whose definitions may not be ours."""
    magnitude = widened(quantity.magnitude)
    try:
        if not (given := dict(quantity._units)):  # no public way is common to all releases
            return magnitude, None
        # Not every registry knows permille.
        unit = wanted if any(wanted.dimension) else table["rad"]
        make, name = type(quantity), unit.pint_name
        converted = make(magnitude, quantity.units).m_as(name)
        zero = make(0, quantity.units).m_as(name)
        has_angle = "radian" in make(1, quantity.units).to_root_units()._units
    except (TypeError, AttributeError, ArithmeticError, ValueError):
        cause = f"{quantity.units} does not convert to {wanted.text or 'a plain number'}"
        raise Mistake("wrong-dimension", cause, "Give a quantity of the right kind.") from None
    require_same_turns(str(quantity.units), has_angle, given == {"second": -1}, wanted)
    if zero and not wanted.offset:
        raise level_for_difference(str(quantity.units), wanted)
    return converted, unit


def widened(numbers: Any) -> Any:
    """Narrow floats as the decimals that they stand for: float32 holds 10.2 as 10.1999998."""
    kind = getattr(numbers, "dtype", None)
    if getattr(kind, "kind", "") != "f" or getattr(kind, "itemsize", 8) not in _SURE_DIGITS:
        return numbers
    import numpy as np  # loaded already, by whoever made these numbers

    narrow = np.asanyarray(numbers)
    wide = exact = narrow.astype(np.float64)
    sure = _SURE_DIGITS[narrow.dtype.itemsize]
    with np.errstate(all="ignore"):
        power = np.floor(np.log10(np.abs(exact)))
        for digits in (sure + 1, sure):  # the shorter has the last word
            scale = 10.0 ** (digits - 1 - power)
            short = np.round(exact * scale) / scale
            wide = np.where(short.astype(narrow.dtype) == narrow, short, wide)
    if isinstance(narrow, np.ma.MaskedArray):
        wide = np.where(np.ma.getmaskarray(narrow), np.nan, wide)
    return wide[()]
