"""The XML of a workbook, and the references and counts in its attributes."""

import re
from collections.abc import Callable, Iterator
from functools import lru_cache
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from clausewise.parsing.spreadsheets.cells import Area

Attributes = dict[str, str]
_LAST_ROW, _LAST_COLUMN = "1048576", "XFD"


def new_parser(
    start: Callable[[str, Attributes], object],
    text: Callable[[str], object] | None = None,
    end: Callable[[str], object] | None = None,
) -> expat.XMLParserType:
    def refuse(*_: object) -> None:
        raise ValueError("no workbook declares a document type")

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartDoctypeDeclHandler = refuse
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = text
    return parser


def local(tag: str) -> str:
    return tag.rpartition(":")[2]


def tree(part: bytes | None) -> Element:
    """A part that holds no cells. Its tags lose their prefixes, and its attributes keep them."""
    if not part:
        return Element("absent")
    builder = TreeBuilder()
    new_parser(
        lambda tag, own: builder.start(local(tag), own),
        builder.data,
        lambda tag: builder.end(local(tag)),
    ).Parse(part, True)
    return builder.close()


def is_true(text: str | None) -> bool:
    return text in ("1", "true")


def is_false(text: str | None) -> bool:
    return text in ("0", "false")


@lru_cache(maxsize=64)  # each cell of a row repeats its number
def count(text: str) -> int:
    if (number := int(text)) < 1:
        raise ValueError(text)
    return number


@lru_cache(maxsize=2048)
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Za-z]{1,3}", letters):
        raise ValueError(letters)
    return sum((ord(own) - 64) * 26**at for at, own in enumerate(reversed(letters.upper()))) - 1


def position(reference: str) -> tuple[int, int]:
    letters = reference.rstrip("0123456789")
    return count(reference[len(letters) :]) - 1, _column(letters)


def area(reference: str) -> Area:
    """Of B2, B2:C4, B:C or 2:4."""
    first, _, last = reference.replace("$", "").partition(":")
    if first.isalpha():
        first, last = f"{first}1", f"{last}{_LAST_ROW}"
    elif first.isdigit():
        first, last = f"A{first}", f"{_LAST_COLUMN}{last}"
    bottom, right = position(last or first)
    return (*position(first), bottom + 1, right + 1)


def places(within: Area) -> Iterator[tuple[int, int]]:
    top, left, bottom, right = within
    return ((row, column) for row in range(top, bottom) for column in range(left, right))
