"""Whether a figure in a file is one that a paper prints, and else which comes nearest."""

import math
import re
from collections.abc import Collection, Iterable
from typing import Generic, TypeVar

from clausewise import limits
from clausewise.paper.printed.figures import Figure
from clausewise.parsing.quantities.units import NO_UNIT, Unit

Item = TypeVar("Item")


def same_figure(
    stated: Figure, printed: Figure, scale: Unit = NO_UNIT, columns: Collection[Unit] = ()
) -> bool:
    """`scale` is a unit that `stated` may be in, and `columns` those of `printed`."""
    if (stated.negative and not printed.minus) or (printed.negative and not stated.minus):
        return False
    own, other = stated.unit, printed.unit
    if own != NO_UNIT and other != NO_UNIT:
        # An empirical figure carries units in the file that the paper leaves out: 625 ‰·mm.
        is_empirical = set(other.parts) < set(own.parts)
        return _same(stated, own, printed, other) or (
            is_empirical and _same_digits(stated, printed)
        )
    # Under a heading in cm, 12 is not 12 mm.
    headings = [unit for unit in columns if any(unit.dimension) and unit.dimension == own.dimension]
    if headings:
        return any(_same(stated, own, printed, unit) for unit in headings)
    if _same_digits(stated, printed):
        return True
    if other.is_ratio:
        return _same(stated, NO_UNIT, printed, other)
    ratio = own if own.is_ratio else scale if scale.is_ratio and own == NO_UNIT else None
    # Nobody prints 400 % as 4.
    is_share = other == NO_UNIT and not (printed.text.isdigit() and printed.values[0] > 1)
    if ratio and is_share and _same(stated, Unit(factor=ratio.factor), printed, other):
        return True
    return own != NO_UNIT and any(_same(stated, own, printed, unit) for unit in columns)


class Stock(Generic[Item]):
    """Figures by size, so that a long table is not compared with a long paper cell by cell."""

    def __init__(self, items: Iterable[tuple[Item, Figure, Collection[Unit]]]) -> None:
        """With each item come its figure, and the units that a bare figure may be in."""
        self._by_size: dict[str, list[tuple[int, Item]]] = {}
        for position, (item, figure, units) in enumerate(items):
            for size in _sizes(figure, units):
                self._by_size.setdefault(size, []).append((position, item))

    def like(self, figure: Figure, units: Collection[Unit] = ()) -> list[Item]:
        """All that `same_figure` could accept, and a few more, in their first order."""
        found = dict(pair for size in _sizes(figure, units) for pair in self._by_size.get(size, ()))
        return [found[position] for position in sorted(found)]


def _sizes(figure: Figure, units: Collection[Unit]) -> set[str]:
    signs = (1, -1) if figure.minus else (1,)
    return {
        f"{abs(unit.internal(sign * value)):.8g}"
        for unit in (NO_UNIT, figure.unit, *units)
        for value in figure.values
        for sign in signs
    }


def can_stand_for(stated: Figure, printed: Figure, is_empirical: bool) -> bool:
    """Whether two figures of the same size play parts that could be the same."""
    if printed.operand and printed.unit == NO_UNIT and stated.limit and any(stated.unit.dimension):
        return False  # the 30 of a / 30 is no limit of 30 mm
    if printed.unit == NO_UNIT and not _could_be_meant(stated, printed):
        return False
    if stated.operand and stated.text in ("0", "1"):
        return printed.exponent if stated.exponent else printed.operand
    if stated.unit == NO_UNIT and any(printed.unit.dimension):
        # A unit of one letter may be a symbol, as in 1.5 N.
        return (is_empirical and not stated.exponent) or len(printed.unit.text) == 1
    if stated.unit == NO_UNIT and stated.limit and printed.unit.is_ratio and not is_empirical:
        return not _same_digits(stated, printed)  # a limit of 15 is not one of 15 %
    return not (printed.text == "1" and printed.limit and stated.unit != NO_UNIT)


def _could_be_meant(stated: Figure, printed: Figure) -> bool:
    """Four holes are not 4 mm, and nor is an exponent, or the 2 of a / 2."""
    if printed.text.isalpha():
        return not stated.exponent and (stated.unit == NO_UNIT or printed.values[0] < 1)
    if stated.operand:
        return True
    if stated.unit != NO_UNIT:
        return not printed.exponent and not (printed.operand and printed.text in ("1", "2"))
    return not (stated.limit and printed.exponent)


def is_split_power(stated: Figure, printed: Iterable[Figure]) -> bool:
    """1.5e-5 in the file, where the paper has 1.5 · F · 10⁻⁵."""
    found = re.match(r"-?([\d.]+)[eE]([-+]?\d+)", stated.text)
    if not found:
        return False
    bare = (own for own in printed if not own.secondary and not any(own.unit.dimension))
    values = {value for figure in bare for value in figure.values}
    return {float(found[1]), float(f"1e{found[2]}")} <= values


def nearest_figure(stated: Figure, printed: Iterable[Figure]) -> Figure | None:
    """By the slips of typing first, and then by size."""

    def distance(other: Figure) -> tuple[bool, int, float]:
        both = NO_UNIT not in (stated.unit, other.unit)
        unlike = both and stated.unit.dimension != other.unit.dimension
        own, value = stated.values[0], other.values[0]
        if both and not unlike and not stated.unit.offset:
            value = value * other.unit.factor / stated.unit.factor
        apart = abs(math.log(own / value)) if 0 < own / (value or math.inf) < math.inf else math.inf
        return unlike, _slips(f"{own:.12g}", f"{value:.12g}"), apart

    return min((own for own in printed if not own.secondary), key=distance, default=None)


def _slips(first: str, second: str) -> int:
    """0 for a moved point or two digits swapped, 1 for one digit changed, and else 2."""
    if first.replace(".", "").strip("0") == second.replace(".", "").strip("0"):
        return 0
    if len(first) != len(second):
        return 2
    changed = sum(one != other for one, other in zip(first, second, strict=True))
    return 0 if changed == 2 and sorted(first) == sorted(second) else min(changed, 2)


def _same_digits(stated: Figure, printed: Figure) -> bool:
    return any(_close(own, other) for own in stated.values for other in printed.values)


def _same(stated: Figure, own: Unit, printed: Figure, other: Unit) -> bool:
    sign = -1 if stated.negative else 1
    return own.dimension == other.dimension and any(
        _close(own.internal(sign * first), other.internal(sign * second))
        for first in stated.values
        for second in printed.values
    )


def _close(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=limits.TOLERANCE)
