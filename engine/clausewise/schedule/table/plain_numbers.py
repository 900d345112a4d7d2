"""Bare numbers in their usual spelling, read many at a time. Any other cell is declined."""

import re
from collections.abc import Iterable

from clausewise.parsing.quantities.conversion import digits_converter, require_finite
from clausewise.parsing.quantities.numbers import DecimalMark
from clausewise.parsing.quantities.units import Unit
from clausewise.problems import Mistake
from clausewise.program import Input
from clausewise.program.physical_range import require_in_range

_DIGITS = r"[0-9]{1,20}(?:[.,][0-9]{1,20})?"
PLAIN = re.compile(rf"-?{_DIGITS}")


def _without_thousands(marks: str) -> re.Pattern[str]:
    return re.compile(rf"-?(?![1-9][0-9]{{0,2}}[{marks}][0-9]{{3}}\Z){_DIGITS}")


UNMISTAKABLE = _without_thousands(".,")  # 1.25 and 1,25, but not 1.250
_SETTLED = {"point": _without_thousands(","), "comma": _without_thousands(".")}


def plain_numbers(
    texts: Iterable[str], rule: Input, unit: Unit, mark: DecimalMark
) -> dict[str, float]:
    """The internal value of each text that is a bare number, if `rule` takes it in `unit`."""
    plain = list(filter(_SETTLED.get(mark, UNMISTAKABLE).fullmatch, texts))
    if not plain:
        return {}
    numbers = list(map(digits_converter(unit), plain))
    found = dict(zip(plain, numbers, strict=True))
    has_gaps = rule.kind == "integer" or rule.one_of
    if not has_gaps and _is_taken(rule, min(numbers)) and _is_taken(rule, max(numbers)):
        return found
    return {text: number for text, number in found.items() if _is_taken(rule, number)}


def _is_taken(rule: Input, number: float) -> bool:
    try:
        require_in_range(rule, require_finite(number, number))
    except Mistake:
        return False
    return True
