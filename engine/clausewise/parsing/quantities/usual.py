"""A quick reader for the usual spelling of a quantity, like 130 mm or 5,2 ‰.

It gives the very number that `read_quantity` gives under any decimal mark. All else it declines,
and `read_quantity` then reads it, or words the error.
"""

import re
from collections.abc import Callable

from clausewise import limits
from clausewise.parsing.quantities.conversion import digits_converter
from clausewise.parsing.quantities.fitting_units import fitting_unit, require_fit
from clausewise.parsing.quantities.units import Unit, UnitTable
from clausewise.problems import Mistake

_USUAL = re.compile(
    r"(?!-?[1-9][0-9]{0,2}[.,][0-9]{3}(?![0-9]))"  # 1.250 has two meanings
    r"(-?[0-9]{1,20}(?:[.,][0-9]{1,20})?)"
    r"(?: ?([^\s0-9.,'’eE].{0,30}))?"  # nothing that could go on with the number
)
_MOST_SPELLINGS = 256

_Converter = Callable[[str], float]


class UsualReader:
    """Of quantities of one kind. A bare number is in `bare_unit`, if any."""

    def __init__(self, wanted: Unit, table: UnitTable, bare_unit: Unit | None = None) -> None:
        self._wanted, self._table, self._bare_unit = wanted, table, bare_unit
        self._converters: dict[str | None, _Converter] = {}

    def read(self, text: str) -> float | None:
        """The internal value, or None if the text needs the full reader."""
        match = _USUAL.fullmatch(text)
        if match is None:
            return None
        digits, spelt = match.groups()
        convert = self._converters.get(spelt) or self._learn(spelt)
        if convert is None:
            return None
        number = convert(digits)
        return number if abs(number) <= limits.MAGNITUDE else None

    def _learn(self, spelt: str | None) -> _Converter | None:
        wanted = self._wanted
        try:
            if spelt:
                unit = fitting_unit(spelt, wanted, self._table)
            elif self._bare_unit:
                require_fit(unit := self._bare_unit, wanted)
            elif wanted.text:
                return None
            else:
                unit = wanted
        except Mistake:
            return None
        if len(self._converters) >= _MOST_SPELLINGS:
            self._converters = {}
        convert = self._converters[spelt] = digits_converter(unit)
        return convert


# The table of units is the same for every document, so it is no part of the key.
_readers: dict[tuple[Unit, Unit | None], UsualReader] = {}


def usual_reader(wanted: Unit, table: UnitTable, bare_unit: Unit | None = None) -> UsualReader:
    reader = _readers.get((wanted, bare_unit))
    if reader is None:
        if len(_readers) >= _MOST_SPELLINGS:
            _readers.clear()
        reader = _readers[wanted, bare_unit] = UsualReader(wanted, table, bare_unit)
    return reader
