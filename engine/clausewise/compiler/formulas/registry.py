"""Our own pint registry, and the table of factors that lets the runtime do without it."""

from functools import cache
from typing import Any

import pint

from clausewise.parsing.quantities.known_units import PINT_NAMES
from clausewise.parsing.quantities.units import Unit

PintUnit = Any  # its class belongs to the registry, which is built on first use

DIMENSIONS = ("[length]", "[mass]", "[time]", "[temperature]", "[current]")
# With the tonne as mass, N, mm and N/mm² all have the factor 1.
_BASE_UNITS = ("millimeter", "metric_ton", "second", "kelvin", "ampere")


@cache
def registry() -> Any:
    return pint.UnitRegistry()


@cache
def unit_table() -> dict[str, Unit]:
    return {name: _unit(name, registry().Unit(long)) for name, long in PINT_NAMES.items()}


def _unit(name: str, unit: PintUnit) -> Unit:
    dimension = tuple(int(unit.dimensionality.get(part, 0)) for part in DIMENSIONS)
    base = registry().dimensionless
    for base_name, power in zip(_BASE_UNITS, dimension, strict=True):
        if power:
            base *= registry().Unit(base_name) ** power
    zero, thousand = (registry().Quantity(number, unit).m_as(base) for number in (0.0, 1000.0))
    factor, offset = (float(f"{number:.15g}") for number in ((thousand - zero) / 1000, zero))
    return Unit(name, factor, offset, dimension, ((name, 1),))


@cache
def pint_unit(unit: Unit) -> PintUnit:
    """The unit for dimensional algebra, in which a temperature scale counts as kelvin."""
    return registry().Unit("kelvin" if unit.offset else unit.pint_name)


def unit_text(unit: PintUnit) -> str:
    """A pint unit as an engineer would write it."""
    return f"{unit:~P}".replace("⋅", "·") or "a plain number"
