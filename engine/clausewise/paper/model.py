"""A paper, and the stretches of it that a clause can name."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

# One of pdfium's indices that stands for no character of its own, and its hyphen at a line's end.
FILLER, SOFT_HYPHEN = "\u200b", "\u00ad"


class Span(NamedTuple):
    """`paper.pages[page - 1][start:end]`. In a PDF these are pdfium's character indices."""

    page: int
    start: int
    end: int

    def holds(self, other: "Span") -> bool:
        return self.page == other.page and self.start <= other.start and other.end <= self.end


class Page(NamedTuple):
    """`prominence` gives the type size of each line that stands out, by the line's start."""

    text: str
    prominence: dict[int, float]
    is_picture: bool = False


@dataclass(frozen=True)
class Line:
    """A line that is not blank. `words` is its text without Markdown's marks.

    `rank` is None unless it is set as a heading; the lower it is, the greater the heading.
    """

    span: Span
    text: str
    words: str
    rank: float | None
    after_blank: bool


@dataclass(frozen=True)
class Section:
    """`lines` indexes the paper's lines, from the heading to the end of the last subsection.

    `kind` is "part" (I, II), "numbered", "annex", "titled" or "table". `label` is what cites it,
    such as "3.2" or "C2"; a titled section has none.
    """

    kind: str
    label: str
    title: str
    heading: str
    lines: range


@dataclass(frozen=True)
class Passage:
    """What a clause names. `text` is the paper's own: make it printable or escape it to show it."""

    heading: str
    text: str
    spans: tuple[Span, ...]


@dataclass(frozen=True)
class Paper:
    """`lines` is the body, without page headers, page footers and the table of contents.

    `pictures` are the numbers of the pages that have an image and next to no text.
    """

    name: str
    sha256: str
    is_pdf: bool
    pages: tuple[str, ...]
    lines: tuple[Line, ...]
    sections: tuple[Section, ...]
    pictures: tuple[int, ...]

    def passage_of(self, heading: str, indices: Iterable[int]) -> Passage:
        spans: list[Span] = []
        for index in sorted(set(indices)):
            span = self.lines[index].span
            last = spans[-1] if spans else None
            if last and last.page == span.page and self._touch(last, span):
                spans[-1] = last._replace(end=span.end)
            else:
                spans.append(span)
        text = "\n".join(self.pages[page - 1][start:end] for page, start, end in spans)
        return Passage(heading, re.sub(r" +\n", "\n", legible(text)), tuple(spans))

    def _touch(self, first: Span, second: Span) -> bool:
        return not self.pages[first.page - 1][first.end : second.start].strip()


def legible(text: str) -> str:
    return text.replace(FILLER, "").replace(SOFT_HYPHEN, "")
