"""Numbers from other libraries, which may carry a unit or hold fewer digits than a float.

They are known by their attributes, so that none of those libraries need be imported.
"""

from collections.abc import Mapping
from typing import Any

from clausewise.parsing.quantities.fitting_units import (
    fitting_unit,
    level_for_difference,
    other_turns,
)
from clausewise.parsing.quantities.known_units import PINT_NAMES, SCALES
from clausewise.parsing.quantities.units import Unit, UnitTable
from clausewise.problems import Mistake

_UNIT_KEYS = ("units", "unit")
_SURE_DIGITS = {2: 3, 4: 6}  # that survive in a float of so many bytes


def is_pint_quantity(typed: object) -> bool:
    return hasattr(type(typed), "m_as")


def without_unit(
    typed: Any, wanted: Unit, table: UnitTable, stated: Unit | None
) -> tuple[Any, Unit | None]:
    """The bare number or array with the unit that it carried, or else with the `stated` one.

    A quantity without a dimension has no unit, and does not take the stated one either.
    """
    if hasattr(typed, "dims"):  # xarray
        inner, own = typed.data, labelled_unit(typed.attrs)
    elif hasattr(typed, "iloc"):  # pint-pandas keeps a quantity in the array behind a series
        inner, own = getattr(getattr(typed, "array", None), "quantity", None), None
    else:
        inner, own = getattr(typed, "quantity", None) if hasattr(typed, "isna") else None, None
        if hasattr(typed, "__array_finalize__"):  # astropy and unyt build on NumPy's array
            own = labelled_unit({key: getattr(typed, key, None) for key in _UNIT_KEYS})
    for candidate in (typed, inner):
        if is_pint_quantity(candidate):
            return _from_pint(candidate, wanted, table)
    if own is None:
        return typed, stated
    bare = typed.value if hasattr(type(typed), "value") else typed
    return bare, None if str(own) in ("", "dimensionless") else fitting_unit(
        str(own), wanted, table
    )


def labelled_unit(labels: Mapping[Any, Any]) -> Any:
    return next((labels[key] for key in _UNIT_KEYS if labels.get(key) is not None), None)


def _from_pint(quantity: Any, wanted: Unit, table: UnitTable) -> tuple[Any, Unit | None]:
    """Converted by the quantity's own registry, whose definitions may not be ours."""
    magnitude = widened(quantity.magnitude)
    try:
        if not (given := dict(quantity._units)):  # no public way is common to all releases
            return magnitude, None
        # Not every registry knows permille.
        unit = wanted if any(wanted.dimension) else table["rad"]
        make, name = type(quantity), unit.pint_name
        units = _with_differences(given) or quantity.units
        converted = make(magnitude, units).m_as(name)
        zero = make(0, units).m_as(name)
        has_angle = "radian" in make(1, units).to_root_units()._units
    except (TypeError, AttributeError, ArithmeticError, ValueError):
        cause = f"{quantity.units} does not convert to {wanted.text or 'a plain number'}"
        raise Mistake("wrong-dimension", cause, "Give a quantity of the right kind.") from None
    if doubt := other_turns(str(quantity.units), has_angle, given == {"second": -1}, wanted):
        raise doubt
    if zero and not wanted.offset:
        raise level_for_difference(str(quantity.units), wanted)
    return converted, unit


def _with_differences(given: Mapping[str, float]) -> str:
    """pint reads the degree in "1/degC" as a difference, but not that in degC**-1."""
    scales = {PINT_NAMES[name] for name in SCALES}
    if scales.isdisjoint(given) or list(given.values()) == [1]:
        return ""
    return " * ".join(f"{'delta_' * (name in scales)}{name}**{n}" for name, n in given.items())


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
