"""A report as plain blocks. Its content is decided once; HTML and PDF only set it in type.

Every string is text, and never markup.
"""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple, get_args

from clausewise.language import current, phrase
from clausewise.report.maths.boxes import Box

Detail = Literal["summary", "standard", "full"]
DETAILS: tuple[Detail, ...] = get_args(Detail)


class Strong(NamedTuple):
    text: str


class Code(NamedTuple):
    """A name as a case file spells it, or a hash."""

    text: str


class Bar(NamedTuple):
    """A utilisation, drawn to scale against a mark at 1, with `text` beside it."""

    utilisation: float
    text: str
    holds: bool


class Link(NamedTuple):
    text: str
    anchor: str


Inline = str | Strong | Code | Box | Bar | Link
Line = tuple[Inline, ...]


@dataclass(frozen=True)
class Heading:
    text: str
    level: int = 2  # 1 is a chapter's title
    new_page: bool = False


@dataclass(frozen=True)
class Paragraph:
    line: Line
    small: bool = False


@dataclass(frozen=True)
class Facts:
    """Labels, each with its value."""

    items: tuple[tuple[str, Line], ...]


@dataclass(frozen=True)
class Verdict:
    """Anything but a pass must be unmistakable, also in black and white."""

    verdict: str  # as in the result
    words: str
    detail: str


@dataclass(frozen=True)
class GridRow:
    cells: tuple[Line, ...]
    anchor: str = ""
    marked: bool = False  # the row that was taken, or a check that fails


@dataclass(frozen=True)
class Grid:
    header: tuple[str, ...]
    columns: str  # a letter each: l(eft), r(ight), or w(ide: it takes the spare room, and wraps)
    rows: tuple[GridRow, ...]


@dataclass(frozen=True)
class Step:
    """One value or check, with its clause in the margin."""

    anchor: str
    title: Line
    clause: str
    subject: Box | None  # what stands left of the first line's equals sign; None for a check
    lines: tuple[Box, ...]  # the formula, the numbers put in, the result
    notes: tuple[Line, ...] = ()
    grid: Grid | None = None
    marked: bool = False


@dataclass(frozen=True)
class Items:
    lines: tuple[Line, ...]
    ticks: bool = False  # a box to tick before each


@dataclass(frozen=True)
class Picture:
    svg: str  # drawn by us, with any text in it escaped
    caption: str


@dataclass(frozen=True)
class Signatures:
    roles: tuple[str, ...]
    fields: tuple[str, str, str]  # the words for name, date and signature


@dataclass(frozen=True)
class Contents:
    """A list of the report's headings of level 1 that follow it, with their pages."""

    title: str


Block = (
    Heading | Paragraph | Facts | Verdict | Grid | Step | Items | Picture | Signatures | Contents
)


@dataclass(frozen=True)
class Chapter:
    """Starts on a new page. A box that stands for `name` links to the anchor `name`, if this
    chapter has one. Anchors are unique within a chapter; `anchor` is unique within the report.
    """

    running_title: str  # on every page
    running_verdict: str  # on every page; empty where there is none
    blocks: tuple[Block, ...]
    anchor: str = ""


@dataclass(frozen=True)
class Letterhead:
    """An office's own heading, which stands on every page."""

    name: str = ""
    logo: bytes = b""  # PNG or JPEG
    facts: tuple[tuple[str, str], ...] = ()  # labels, each with its value
    first_page: int = 1


@dataclass(frozen=True)
class Report:
    title: str
    chapters: tuple[Chapter, ...]
    footer: str
    compact: bool = False  # smaller type, and each step on one line where it fits
    letterhead: Letterhead | None = None
    language: str = field(default_factory=lambda: current().code)
    # With places for {page} and {pages}. The second is for a report that starts beyond page 1.
    page_of: str = field(default_factory=lambda: phrase("Page {page} of {pages}"))
    page: str = field(default_factory=lambda: phrase("Page {page}"))
