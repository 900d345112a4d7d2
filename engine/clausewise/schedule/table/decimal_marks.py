"""Which decimal mark a schedule uses, and for which cells that matters."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from typing import NamedTuple, cast

from clausewise.parsing.quantities.numbers import NUMBER, DecimalMark, meanings_of
from clausewise.parsing.quantities.units import is_unit, is_unit_anywhere
from clausewise.parsing.spreadsheets.cells import LIKE_THOUSANDS, column_letters
from clausewise.problems import quoted
from clausewise.schedule.table.by_column import is_all_text
from clausewise.schedule.table.columns import RESULT_COLUMNS, Column, after_number
from clausewise.schedule.table.layout import Layout
from clausewise.schedule.table.plain_numbers import PLAIN, UNMISTAKABLE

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
    turned: bool = False

    def __str__(self) -> str:
        row, column = (self.column, self.row) if self.turned else (self.row, self.column)
        return f"{quoted(self.text)} in cell {column_letters(column)}{row + 1}"


@dataclass(frozen=True)
class Marks:
    taken: DecimalMark
    stated: bool
    shown: dict[str, Sighting]  # for each mark, a number that cannot be read without it
    doubtful: list[Sighting]  # the inputs that each mark reads differently


def find_marks(layout: Layout, stated: DecimalMark) -> Marks:
    """Only an input settles the mark. Any number in the table can put it in doubt."""
    shown: dict[str, Sighting] = {}
    doubtful: list[Sighting] = []
    others: list[Sighting] = []
    for column in layout.measured:
        is_list = layout.rule(column).kind == "list"
        cells = _cells(layout, column)
        first = _FirstRows(layout, cells)
        texts = _marked(cells)
        twofold = set(filter(LIKE_THOUSANDS.fullmatch, texts))
        for text in _telling(texts):
            for match in NUMBER.finditer(text):
                meanings = meanings_of(match["digits"])
                if len(meanings) > 1:
                    if len(set(meanings.values())) > 1 and not match["exponent"]:
                        twofold.add(text)
                elif meanings and (mark := next(iter(meanings))) not in shown:
                    if is_list or _is_quantity(text):
                        shown[mark] = Sighting(text, first[text], column.position)
                    else:
                        others.append(Sighting(text, first[text], column.position))
        if twofold:
            each = zip(layout.rows, cells, strict=True)
            doubtful += [Sighting(own, at, column.position) for at, own in each if own in twofold]
    settled = list(shown)
    if doubtful and settled:
        for sighting in (*others, *_other_numbers(layout)):
            for match in NUMBER.finditer(sighting.text):
                if len(meanings := meanings_of(match["digits"])) == 1:
                    shown.setdefault(next(iter(meanings)), sighting)
    found: DecimalMark = "unstated"
    if len(shown) == 1:
        found = "point" if "point" in shown else "comma"
    if layout.grid.turned:
        shown = {mark: own._replace(turned=True) for mark, own in shown.items()}
        doubtful = [own._replace(turned=True) for own in doubtful]
    doubtful.sort(key=lambda own: own[1:])
    is_stated = stated != "unstated"
    return Marks(stated if is_stated else found, is_stated, shown, doubtful)


def _cells(layout: Layout, column: Column) -> list[str]:
    """For each row its cell, if that is text and the row is not cut short."""
    cells, width = layout.column(column.position), layout.width
    if is_all_text(cells) and layout.lengths and min(layout.lengths) >= width:
        return cast(list[str], cells)
    each = zip(cells, layout.rows.values(), strict=True)
    return [cell if type(cell) is str and len(row) >= width else "" for cell, row in each]


def _marked(cells: list[str]) -> list[str]:
    """Those with a point or a comma, each once."""
    joined = "".join(cells)
    if "." not in joined and "," not in joined:
        return []
    return [text for text in dict.fromkeys(cells) if "." in text or "," in text]


def _telling(texts: list[str]) -> list[str]:
    """Of the plain numbers, the first that shows each mark says all that the others could."""
    firsts = {
        next((own for own in texts if mark in own and UNMISTAKABLE.fullmatch(own)), "")
        for mark in ".,"
    }
    return [text for text in texts if text in firsts or not PLAIN.fullmatch(text)]


class _FirstRows(dict[str, int]):
    """Where each text first stands. It looks no further down than it is asked to."""

    def __init__(self, layout: Layout, cells: list[str]) -> None:
        self._unseen = zip(cells, layout.rows, strict=True)

    def __missing__(self, text: str) -> int:
        while text not in self:
            self.setdefault(*next(self._unseen))
        return self[text]


def _is_quantity(text: str) -> bool:
    rest = after_number(text)
    return rest is not None and (not rest or is_unit(rest))


def _other_numbers(layout: Layout) -> Iterator[Sighting]:
    """Those outside the inputs, as far as they are measures and no dates, clauses or marks."""
    measured = {own.position for own in layout.measured}
    for column in layout.columns:
        if column.position in measured or column.heading.lower() in RESULT_COLUMNS:
            continue
        cells = _cells(layout, column)
        texts, first = _marked(cells), _FirstRows(layout, cells)
        labels = _holds_labels(column, texts)
        for text in _telling(texts):
            if not labels and _FIGURE.fullmatch(text.strip()[:50]):
                yield Sighting(text, first[text], column.position)
            for match in _QUANTITY.finditer(text):
                # As words, these are seldom the inch or the ampere.
                if is_unit_anywhere(match[2]) and match[2] not in ("in", "A"):
                    yield Sighting(match[0], first[text], column.position)


def _holds_labels(column: Column, texts: Collection[str]) -> bool:
    if column.dimension is not None:
        return False
    named = column.role != "other" or _NUMBERING.fullmatch(column.heading[:100])
    labels = [bool(_LABEL.fullmatch(text.strip())) for text in texts]
    # 2.1 belongs with 2.1.3 and B1.2, but 3,50 does not.
    return bool(named) or (
        any(labels) and all(own or "," not in text for own, text in zip(labels, texts, strict=True))
    )
