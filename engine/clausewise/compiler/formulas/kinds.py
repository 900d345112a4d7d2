"""What a formula yields, and whether two such things may meet."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from clausewise.compiler.formulas.registry import PintUnit, pint_unit, unit_text
from clausewise.parsing.quantities.units import Unit
from clausewise.problems import Mistake

NOUNS = {"number": "a number", "truth": "a condition", "word": "a word", "list": "a list"}


@dataclass(frozen=True)
class Kind:
    type: str  # number, truth, word or list
    unit: PintUnit = None  # None for the literal zero, which fits every dimension
    ratio: bool = False  # carries ‰, % or an angle
    bare: bool = False  # a plain figure, which may have lost its ‰
    scale: bool = False  # a reading on a temperature scale, as against a difference
    figure: float | None = None  # if it is one bare figure
    words: tuple[str, ...] = ()
    fields: dict[str, "Kind"] = field(default_factory=dict)  # of a list; or the parameters
    fraction: Mistake | None = field(default=None, compare=False)  # why its dimension is not whole

    def __str__(self) -> str:
        if self.type != "number":
            return NOUNS[self.type]
        return "°C" if self.scale else "zero" if self.unit is None else unit_text(self.unit)

    @property
    def is_plain(self) -> bool:
        return self.type == "number" and (self.unit is None or not self.unit.dimensionality)


TRUTH = Kind("truth")


def number_kind(unit: Unit, bare: bool = False) -> Kind:
    return Kind("number", pint_unit(unit), unit.is_ratio, bare and not unit.text, bool(unit.offset))


def require_type(kind: Kind, wanted: str, span: tuple[int, int] | None = None) -> None:
    if kind.type != wanted:
        remedies = {
            "truth": "Compare it with something, like x > 0 mm.",
            "number": "Use 'cases' or 'if' to turn a condition or a choice into a number.",
        }
        remedy = remedies.get(wanted, "Check the name.")
        raise Mistake("wrong-kind", f"{NOUNS[wanted]} is needed, not {kind}", remedy, span=span)


def common_kind(left: Kind, right: Kind, sides: str, span: tuple[int, int] | None = None) -> Kind:
    """The kind of two numbers that are added, compared or chosen between.

    `sides` is a sentence with a place for each, like "{} is added to {}".
    """
    require_type(left, "number", span)
    require_type(right, "number", span)
    cause = sides.format(left, right)
    if left.scale != right.scale:
        remedy = "Write a temperature in °C, as in 0 °C, and a difference of temperatures in K."
        raise Mistake("dimension-mismatch", cause, remedy, span=span)
    if left.unit is None or right.unit is None:
        return right if left.unit is None else left
    if left.unit.dimensionality != right.unit.dimensionality:
        require_whole(left, right)
        remedy = "Check the formula, and give empirical figures their units, like 625 ‰·mm / a."
        raise Mistake("dimension-mismatch", cause, remedy, span=span)
    if left.is_plain and ((left.ratio and right.bare) or (right.ratio and left.bare)):
        share, bare_side = (left, right) if left.ratio and right.bare else (right, left)
        raise Mistake("bare-number", cause, _unit_for(bare_side.figure, share), span=span)
    ratio, bare = left.ratio and right.ratio, left.bare or right.bare
    return Kind("number", left.unit, ratio, bare, left.scale, fraction=left.fraction)


def require_whole(*kinds: Kind) -> None:
    """A root may leave half a dimension, as long as the rest of its product makes it whole."""
    for kind in kinds:
        if kind.fraction:
            raise kind.fraction


def units_of(kind: Kind | None) -> Mapping[str, float]:
    """pint's names of the units, with their powers."""
    return {} if kind is None or kind.unit is None else dict((1 * kind.unit).unit_items())


def in_degrees(kind: Kind) -> bool:
    return "degree" in units_of(kind)


def _unit_for(figure: float | None, share: Kind) -> str:
    if figure is None:
        unit = "°" if in_degrees(share) else share
        return f"Give the plain one its unit, or divide the other by 1 {unit}."
    if in_degrees(share):
        return f"A bare {figure:g} counts as radians. Write {figure:g} ° for degrees."
    if str(share) == "%":
        whole = f"{figure * 100:g} %"
        return f"A bare {figure:g} counts as {whole}. Write {figure:g} % or {whole}."
    return f"A bare {figure:g} counts as {figure * 1000:g} ‰. Give it its unit: ‰, % or rad."
