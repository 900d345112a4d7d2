"""Whether a unit may stand for the one that is wanted, and what to do if it may not."""

from contextlib import suppress

from clausewise.parsing.quantities.known_units import RATIOS
from clausewise.parsing.quantities.numbers import NUMBER
from clausewise.parsing.quantities.units import Unit, UnitTable, UnknownUnit, read_unit
from clausewise.problems import Mistake, quoted

_PER_TIME = (0, 0, -1, 0, 0)
# By the dimension that the given unit lacks, in length, mass, time, temperature and current.
_MISSING_FACTORS: dict[tuple[int, ...], str] = {
    (1, 0, 0, 0, 0): "A load per length must be multiplied by a length",
    (2, 0, 0, 0, 0): "A load per area must be multiplied by an area",
    (1, 0, -2, 0, 0): "A mass must be multiplied by the acceleration of gravity",
}


def fitting_unit(text: str, wanted: Unit, table: UnitTable) -> Unit:
    """The unit in `text`. A refusal suggests nothing of another dimension."""
    try:
        unit = read_unit(text, table)
    except UnknownUnit as mistake:
        remedy = _give_it_in(wanted)
        if not text.isascii():
            remedy += " If that is not what you typed, save the file as UTF-8."
        if mistake.guess and could_be(mistake.guess, wanted, table):
            remedy = f"Did you mean {quoted(mistake.guess)}?"
        raise Mistake("unknown-unit", mistake.problems[0].cause, remedy) from None
    require_fit(unit, wanted)
    return unit


def could_be(unit_text: str, wanted: Unit, table: UnitTable) -> bool:
    with suppress(Mistake):
        require_fit(read_unit(unit_text, table), wanted)
        return True
    return False


def unit_after(written: object, table: UnitTable) -> str | None:
    """The unit of a quantity in text, if it has one that is known."""
    text = written.strip() if isinstance(written, str) else ""
    if match := NUMBER.match(text):
        with suppress(Mistake):
            return read_unit(text[match.end() :], table).text or None
    return None


def require_fit(unit: Unit, wanted: Unit) -> None:
    # Ratios have no dimension, so '293 deg K' would otherwise be 293 times a degree times a kelvin.
    stray_ratio = unit.is_ratio and any(wanted.dimension) and not wanted.is_ratio
    if unit.dimension == wanted.dimension and (doubt := doubt_about(unit, wanted)):
        raise doubt
    if unit.dimension != wanted.dimension or (wanted.text and not unit.parts) or stray_ratio:
        given = unit.text or "a bare number"
        if not wanted.text:
            raise Mistake("wrong-dimension", f"a plain number is needed, not {given}", "Drop it.")
        lacking = tuple(w - own for w, own in zip(wanted.dimension, unit.dimension, strict=True))
        remedy = _give_it_in(wanted)
        if lacking in _MISSING_FACTORS and wanted.dimension[1] == unit.dimension[1] == 1:
            remedy = f"{_MISSING_FACTORS[lacking]}, to give {wanted.text}."
        raise Mistake("wrong-dimension", f"{given} does not convert to {wanted.text}", remedy)
    if unit.offset and not wanted.offset:
        raise level_for_difference(unit.text, wanted)


def doubt_about(unit: Unit, wanted: Unit) -> Mistake | None:
    """What speaks against a unit of the right dimension."""
    if unit.is_ratio and _ratio_power(unit) not in (0, _ratio_power(wanted) or 1):
        # '5 ‰²' would be five millionths.
        cause = f"{unit.text} does not convert to {wanted.text or 'a plain number'}"
        return Mistake("wrong-dimension", cause, _give_it_in(wanted))
    return other_turns(unit.text, unit.has_angle, unit.parts == (("s", -1),), wanted)


def other_turns(given: str, has_angle: bool, per_second: bool, wanted: Unit) -> Mistake | None:
    """Cycles and radians per time share a dimension, and are 2π apart. 1/s may be either."""
    if wanted.dimension != _PER_TIME or has_angle == wanted.has_angle or per_second:
        return None
    cause = f"{given} and {wanted.text} differ in whether they count cycles or an angle"
    return Mistake("wrong-dimension", cause, f"Give it in {wanted.text}: one cycle is 2π rad.")


def level_for_difference(given: str, wanted: Unit) -> Mistake:
    cause = f"in {given} this could be a temperature or a difference of temperatures"
    return Mistake("wrong-dimension", cause, f"Give it in {wanted.text}.")


def _ratio_power(unit: Unit) -> int:
    return sum(power for name, power in unit.parts if name in RATIOS)


def _give_it_in(wanted: Unit) -> str:
    if not wanted.text:
        return "A plain number is needed: drop the unit."
    return f"Give it in {wanted.text} or a unit of that kind."
