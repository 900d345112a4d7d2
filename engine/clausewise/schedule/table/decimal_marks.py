"""Which decimal mark a schedule uses, and for which cells that matters."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from clausewise.parsing.quantities.numbers import NUMBER, DecimalMark, meanings_of
from clausewise.parsing.quantities.units import is_unit
from clausewise.parsing.spreadsheets.cells import column_letters
from clausewise.problems import quoted
from clausewise.schedule.table.columns import RESULT_COLUMNS, Column, after_number
from clausewise.schedule.table.layout import Layout

# Under these headings, 2.1 is a label.
_NUMBERING = re.compile(
    r"(?:(?:§|clause|section|chapter|paragraph|item|pos|position|mark|label|no|nr|number|id|ref"
    r"|reference|rev|revision|version|date|drawing|sheet|detail|grid|axis)[\W_]*)+",
    re.IGNORECASE,
)
_LABEL = re.compile(r"(?![A-Z]{3} )[^\W\d]{1,3} ?\d+(?:[.,]\d+)+|\d+([.,])\d{1,2}(?:\1\d+)+\.?")
_FIGURE = re.compile(r"(?:[A-Z]{3} |[^\w\s]{0,2} ?)([\d.,'’\s]+?) ?(?:[€$£]|[A-Z]{3})?")
_QUANTITY = re.compile(r"(?<![\w.,])(\d+(?:[.,]\d+)+) ?([^\s\d,;.)][^\s,;.)]*)")


class Sighting(NamedTuple):
    text: str
    row: int
    column: int

    def __str__(self) -> str:
        return f"{quoted(self.text)} in cell {column_letters(self.column)}{self.row + 1}"


@dataclass(frozen=True)
class Marks:
    taken: DecimalMark
    stated: bool
    shown: dict[str, Sighting]  # for each mark, a number that cannot be read without it
    doubtful: list[Sighting]  # the inputs that each mark reads differently


def find_marks(layout: Layout, stated: DecimalMark | None) -> Marks:
    """Only an input settles the mark. Any number in the table can put it in doubt."""
    shown: dict[str, Sighting] = {}
    doubtful: list[Sighting] = []
    others: list[Sighting] = []
    for column in layout.measured:
        is_list = layout.names.inputs[column.name].kind == "list"
        texts = _texts(layout, column)
        twofold = set()
        for text, at in _first_rows(texts).items():
            for match in NUMBER.finditer(text):
                meanings = meanings_of(match["digits"])
                if len(meanings) > 1:
                    if len(set(meanings.values())) > 1 and not match["exponent"]:
                        twofold.add(text)
                elif meanings and (mark := next(iter(meanings))) not in shown:
                    if is_list or _is_quantity(text):
                        shown[mark] = Sighting(text, at, column.position)
                    else:
                        others.append(Sighting(text, at, column.position))
        doubtful += [Sighting(own, at, column.position) for at, own in texts if own in twofold]
    settled = list(shown)
    if doubtful and settled:
        for sighting in (*others, *_other_numbers(layout)):
            for match in NUMBER.finditer(sighting.text):
                if len(meanings := meanings_of(match["digits"])) == 1:
                    shown.setdefault(next(iter(meanings)), sighting)
    found: DecimalMark = "unstated"
    if len(shown) == 1:
        found = "point" if "point" in shown else "comma"
    return Marks(stated or found, bool(stated), shown, sorted(doubtful, key=lambda own: own[1:]))


def _texts(layout: Layout, column: Column) -> list[tuple[int, str]]:
    """The cells that are text with a point or a comma, each with its row."""
    position, width = column.position, layout.width
    return [
        (at, cell)
        for at, row in layout.rows.items()
        if len(row) >= width
        and position < len(row)
        and type(cell := row[position]) is str
        and ("," in cell or "." in cell)
    ]


def _first_rows(texts: list[tuple[int, str]]) -> dict[str, int]:
    first: dict[str, int] = {}
    for at, text in texts:
        first.setdefault(text, at)
    return first


def _is_quantity(text: str) -> bool:
    rest = after_number(text)
    return rest is not None and (not rest or is_unit(rest))


def _other_numbers(layout: Layout) -> Iterator[Sighting]:
    """Those outside the inputs, as far as they are measures and no dates, clauses or marks."""
    for column in layout.columns:
        if column in layout.measured or column.heading.lower() in RESULT_COLUMNS:
            continue
        texts = _first_rows(_texts(layout, column))
        labels = _holds_labels(column, texts)
        for text, at in texts.items():
            if not labels and _FIGURE.fullmatch(text.strip()[:50]):
                yield Sighting(text, at, column.position)
            for match in _QUANTITY.finditer(text):
                # As words, these are seldom the inch or the ampere.
                if is_unit(match[2]) and match[2] not in ("in", "A"):
                    yield Sighting(match[0], at, column.position)


def _holds_labels(column: Column, texts: Collection[str]) -> bool:
    if column.dimension is not None:
        return False
    named = column.role != "other" or _NUMBERING.fullmatch(column.heading[:100])
    labels = [bool(_LABEL.fullmatch(text.strip())) for text in texts]
    # 2.1 belongs with 2.1.3 and B1.2, but 3,50 does not.
    return bool(named) or (
        any(labels) and all(own or "," not in text for own, text in zip(labels, texts, strict=True))
    )
