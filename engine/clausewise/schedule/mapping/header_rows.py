"""Whether the row above or below the header of an export belongs to that header."""

import re
from collections.abc import Collection

from clausewise.parsing.quantities.numbers import NUMBER
from clausewise.parsing.quantities.units import is_unit
from clausewise.parsing.spreadsheets.cells import Cell
from clausewise.schedule.table.columns import unit_in
from clausewise.schedule.table.headers import holds_only_units, is_figure, plain

_DIGITS = re.compile(r"\d+")
_NO_VALUE = re.compile(
    r"[-+]?(?:nan|inf(?:inity)?)|n[./]?a\.?|none|null|err(?:or)?|fail(?:ed)?|unstable|#.+"
    r"|overflow|tb[acd]|(?:[<>~≈≤≥]|ca\.?|approx\.?) ?-?\d.*",
    re.IGNORECASE,
)


def _names_any(row: list[Cell], wanted: Collection[str]) -> bool:
    return any(plain(cell).casefold() in wanted for cell in row)


def heads_above(row: list[Cell], header: list[Cell], wanted: Collection[str]) -> bool:
    texts = [text for text in map(plain, row) if text]
    if any(map(is_figure, row)):
        return False
    # A title stands alone in the first column, and may have a remark or two beside it.
    spans = len(texts) > 1 and (not plain(row[0]) or not plain(header[0]) or len(texts) > 3)
    return holds_only_units(row) or spans or (len(texts) > 1 and _names_any(row, wanted))


def heads_below(rows: list[list[Cell]], wanted: Collection[str]) -> bool:
    """Where it might be a case whose figures are lacking, it is taken for one."""
    if len(rows) < 2 or any(map(is_figure, rows[0])):
        return False
    first, *others = rows
    numeric = {at for row in others for at, cell in enumerate(row) if is_figure(cell)}
    above_figures = {text for at, text in enumerate(map(plain, first)) if text and at in numeric}
    is_words = len(above_figures) > 1 and all(map(str.isalnum, map(_first_letter, above_figures)))
    has_unit = any(is_unit(unit_in(text)) for text in above_figures)
    # A mark such as A1 can be read as a unit, so units must stand over figures or under no key.
    if holds_only_units(list(above_figures)) or (holds_only_units(first) and not plain(first[0])):
        return True
    return (has_unit or is_words or _names_any(first, wanted)) and not _may_be_case(first, others)


def _may_be_case(row: list[Cell], below: list[list[Cell]]) -> bool:
    """It has something in place of a figure, or is named like the cases below it."""
    texts = list(map(plain, row))
    has_figure = any(NUMBER.match(text) and not text.startswith("1/") for text in texts)
    is_named = any(text and not NUMBER.match(text) and not is_unit(unit_in(text)) for text in texts)
    if ((texts[0] or is_named) and has_figure) or any(map(_NO_VALUE.fullmatch, texts)):
        return True
    cases = (own for own in below if any(map(is_figure, own)))
    seen = {(at, _shape(plain(cell))) for own in cases for at, cell in enumerate(own)}
    return any((at, _shape(text)) in seen for at, text in enumerate(texts) if unit_in(text))


def _shape(text: str) -> str:
    return _DIGITS.sub("0", text)


def _first_letter(text: str) -> str:
    return text.lstrip("([")[:1]


def gives_units(row: list[Cell]) -> bool:
    """Some programs put a word such as Text or Unitless under the other headings."""
    texts = [text for text in map(plain, row) if unit_in(text)]
    if {"min", "max"} <= {text.casefold() for text in texts}:
        return False  # that is no minute
    units = [text for text in texts if is_unit(unit_in(text))]
    others = {text.casefold() for text in texts if text not in units}
    return holds_only_units(row) or (holds_only_units(units) and len(others) <= 2)
