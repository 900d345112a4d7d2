"""Unit text to a factor and a dimension, from a table that pint filled in once."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import TYPE_CHECKING, TypeVar

from clausewise.parsing.quantities.known_units import (
    ANGLES,
    DOUBTFUL,
    EXACT_SPELLINGS,
    ONLY_WHERE_EXPECTED,
    PINT_NAMES,
    RATIOS,
    SCALES,
    SPELLINGS,
)
from clausewise.problems import Mistake, nearest, quoted

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

Figures = TypeVar("Figures", float, "NDArray[np.float64]")

_NO_DIMENSION: tuple[int, ...] = (0, 0, 0, 0, 0)
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_FACTOR = re.compile(r"(?P<word>[^\d\s^*·⋅/()-]+)(?:(?:\^|\*\*)?(?P<power>-?[1-9]))?")
# Between letters a hyphen or a point multiplies, as in kN-m. Before a digit it is a power's sign.
_TIMES = re.compile(r"\s*[*·⋅]\s*|\s+|(?<=[^\W\d])[-‐‑–.](?=[^\W\d])")
_PHRASES = re.compile(r"per\s+mille?|o/oo", re.IGNORECASE)

_DEGREES = re.compile(
    r"(?:[°º˚]|\bdeg(?:rees?)?)\s*(?=(?:[CF]|celsius|fahrenheit)\b)", re.IGNORECASE
)
_DIFFERENCE = re.compile("Δ(?=°[CF])")  # as pint writes it in 1/Δ°C


@dataclass(frozen=True)
class Unit:
    """The internal value is `number * factor + offset`, in N, mm, s, K and A."""

    text: str = ""
    factor: float = 1.0
    offset: float = 0.0
    dimension: tuple[int, ...] = _NO_DIMENSION
    parts: tuple[tuple[str, int], ...] = ()

    @property
    def is_ratio(self) -> bool:
        return any(name in RATIOS for name, _ in self.parts)

    @property
    def has_angle(self) -> bool:
        return any(name in ANGLES for name, _ in self.parts)

    @property
    def pint_name(self) -> str:
        powers = []
        for name, power in self.parts:
            prefix = "delta_" if name in SCALES and not self.offset else ""
            powers.append(prefix + PINT_NAMES[name] + (f"**{power}" if power != 1 else ""))
        return " * ".join(powers) or "dimensionless"

    def internal(self, shown: Figures) -> Figures:
        return shown * self.factor + self.offset

    def shown(self, internal: Figures) -> Figures:
        """An internal value, in this unit."""
        return (internal - self.offset) / self.factor

    def typed(self, internal: float) -> float:
        """As `shown`, less the last-digit noise of converting a typed number there and back."""
        number = self.shown(internal)
        return round(number, 10) if self.offset else float(f"{number:.15g}")


NO_UNIT = Unit()
UnitTable = Mapping[str, Unit]


def read_unit(text: str, table: UnitTable) -> Unit:
    text = text.strip()
    parts = unit_parts(text)
    if _is_scale(parts):
        return table[parts[0][0]]
    factor, dimension = 1.0, _NO_DIMENSION
    for name, power in parts:
        factor *= table[name].factor ** power
        added = table[name].dimension
        dimension = tuple(own + power * other for own, other in zip(dimension, added, strict=True))
    if dimension == table["K"].dimension and any(name in SCALES for name, _ in parts):
        cause = f"{quoted(text)} could be a temperature or a difference of temperatures"
        raise Mistake("unknown-unit", cause, "Use °C or °F alone, or K for a difference.")
    return Unit(text, float(f"{factor:.15g}"), 0.0, dimension, parts)


def _is_scale(parts: Sequence[tuple[str, int]]) -> bool:
    return len(parts) == 1 and parts[0][0] in SCALES and parts[0][1] == 1


def unit_parts(text: str) -> tuple[tuple[str, int], ...]:
    """Each unit in `text` with its power. A slash divides by one unit, or by one bracket."""
    plain = _PHRASES.sub("‰", text).translate(_SUPERSCRIPTS).replace("**", "^")
    plain, differences = _DIFFERENCE.subn("", _DEGREES.sub("°", plain))
    parts: list[tuple[str, int]] = []
    for position, section in enumerate(plain.split("/")):
        section = section.strip()
        bracketed = section.startswith("(") and section.endswith(")")
        words = _TIMES.split(section[1:-1].strip() if bracketed else section)
        if not position and section in ("", "1"):
            continue
        if position and len(words) > 1 and not bracketed:
            cause = f"it is not clear how much of {quoted(text)} is below the line"
            raise Mistake("unknown-unit", cause, "Use brackets, like W/(m²·K).")
        for word in words:
            parts += _factor(word, -1 if position else 1, text)
    if len(parts) > 6 or (differences and _is_scale(parts)):
        raise _unknown(text, text)
    return tuple(parts)


def is_unit(text: str) -> bool:
    with suppress(Mistake):
        return bool(unit_parts(text))
    return False


def is_unit_anywhere(text: str) -> bool:
    """Whether it counts as a unit even where none is expected."""
    return is_unit(text) and ONLY_WHERE_EXPECTED.isdisjoint(name for name, _ in unit_parts(text))


def _factor(word: str, sign: int, text: str) -> list[tuple[str, int]]:
    match = _FACTOR.fullmatch(word)
    name = match["word"] if match else word
    units = EXACT_SPELLINGS.get(name) or SPELLINGS.get(name.lower())
    if not match or not units or name in DOUBTFUL:
        raise _unknown(name, text)
    powers = [1] * (len(units) - 1) + [int(match["power"] or 1)]
    return [(unit, sign * power) for unit, power in zip(units, powers, strict=True)]


class UnknownUnit(Mistake):
    """`guess` is the text with its slip mended, for a caller who knows what would fit."""

    guess = ""


def _unknown(name: str, text: str) -> Mistake:
    if name in DOUBTFUL:
        return Mistake("unknown-unit", f"the unit {quoted(name)} is ambiguous", DOUBTFUL[name])
    close = nearest(name, PINT_NAMES, cutoff=0.75)
    remedy = f"Did you mean {quoted(close[0])}?" if close else "Use one such as mm, kN, N/mm² or ‰."
    if not close and not name.isascii():
        remedy += " If that is not what you typed, save the file as UTF-8."
    mistake = UnknownUnit("unknown-unit", f"{quoted(text)} is not a known unit", remedy)
    mistake.guess = text.replace(name, close[0]) if close else ""
    return mistake
