"""A stored value to the cell that its user sees. Rounding in the display makes no difference."""

from decimal import Decimal

from clausewise.parsing.quantities.numbers import EXACT
from clausewise.parsing.quantities.units import is_unit
from clausewise.parsing.spreadsheets.cells import Cell, HiddenZero, Shown, Unusable, cell_text
from clausewise.parsing.spreadsheets.number_formats import NumberFormat, Section
from clausewise.parsing.spreadsheets.survey import Look, Overlay
from clausewise.problems import quoted

_PLAIN_FORMAT = "Give it a plain format such as General or 0.00, and type what is meant."
HIDDEN_ZERO = HiddenZero.marked(
    0.0, "HIDDEN", "the cell looks empty and holds 0", "Show zeros in the sheet, or empty the cell."
)


def as_seen(stored: Cell, look: Look) -> Cell:
    if stored == "" or isinstance(stored, Unusable):
        return stored
    seen = _formatted(stored, look.format)
    if look.struck and cell_text(seen) and not isinstance(seen, Unusable):
        cause = f"{quoted(cell_text(seen))} is struck out"
        return Unusable.marked(seen, "STRUCK OUT", cause, "Empty the cell, or lift the line.")
    return seen


def under_overlay(stored: Cell, seen: Cell, overlay: Overlay) -> Cell:
    """The cell as it is, if it means the same whether or not the other format applies."""
    if stored == "" or isinstance(seen, Unusable):
        return seen
    if isinstance(stored, float) and not all(own.holds(stored) for own in overlay.conditions):
        return seen
    other = cell_text(_formatted(stored, overlay.format))
    if other == cell_text(seen):
        return seen
    cause = f"{overlay.origin} may show {quoted(cell_text(seen))} as {quoted(other)}"
    remedy = "Let the cell have one number format, of its own."
    return Unusable.marked(seen, "FORMAT", cause, remedy)


def _formatted(stored: Cell, format: NumberFormat | None) -> Cell:
    if format is None:
        return stored
    if isinstance(stored, float):
        return _number(stored, format)
    if not isinstance(stored, str) or not stored.strip():
        return stored
    if len(format.text) != 2:
        return _refused(stored, "does not show that text")
    before, after = format.text
    return f"{before}{stored}{after}".strip() if (before + after).strip() else stored


def _number(number: float, format: NumberFormat) -> Cell:
    section = format.section_for(number)
    if section.flaw:
        return _refused(number, section.flaw)
    if not section.has_figure:
        return _words_alone(number, section)
    before, after, minus, plus, brackets = section.wording
    if number > 0 and (minus or brackets):
        return _refused(number, "shows it as negative")
    if number < 0 and (plus or not (minus or brackets or format.adds_minus(section))):
        return _refused(number, "does not show its minus sign")
    if section.divisor != 1 and number and not is_unit(after):
        return _refused(number, f"shows it divided by {section.divisor:,.15g}, with no unit")
    if not before and not after:
        return number
    has_digits = any(map(str.isdigit, after)) and not is_unit(after)
    if has_digits or (before and not before[0].isalpha()):
        return _refused(number, f"adds {quoted(f'{before} {after}')} to its digits")
    figure = _figure(number, section)
    # A mark such as B007 keeps its zeros.
    return Shown(number, figure.zfill(section.digits) if before else figure, after, before)


def _figure(number: float, section: Section) -> str:
    figure = Decimal(f"{number + 0.0:.15g}").scaleb(2 * section.percent, EXACT)
    if section.divisor != 1:
        figure = Decimal(f"{float(figure) / section.divisor:.15g}")
    return f"{figure.normalize(EXACT):f}"


def _words_alone(number: float, section: Section) -> Cell:
    before, after, minus, _, _ = section.wording
    words = f"{before} {after}".strip()
    if number == 0 and not words:
        return number if minus else HIDDEN_ZERO
    if number == 0 and not words.strip("0.,"):
        return number
    if words[:1].isalpha():
        return Shown(number, before=words)
    shown = (section.before + section.after).strip()
    return _refused(number, f"shows {quoted(shown)} instead" if shown else "hides it")


def _refused(stored: Cell, flaw: str) -> Unusable:
    cause = f"the cell holds {quoted(cell_text(stored))}, and its number format {flaw}"
    return Unusable.marked(stored, "FORMAT", cause, _PLAIN_FORMAT)
