"""The lines of a paper's body: all but page headers, page footers and the table of contents."""

import re
from collections import Counter
from collections.abc import Iterator

from clausewise.paper.labels import ANNEX
from clausewise.paper.model import Line, Page, Span, legible

_EDGE = 3  # lines at the top and at the foot of a page that may be its header or footer
_LONGEST_ENTRY = 200
_PAGE_NUMBER = re.compile(r"(?:page|seite) \d+ ?(?:of|von|/) ?\d+\b", re.IGNORECASE)
_LEADER = re.compile(r"[^\W\d].*(?:[.·…] ?){4}\s*\d+$")
_LINK = re.compile(r"(?:[-*+]|\d+\.) \[[^]]+\]\(#[^)]*\)$")
_CONTENTS = re.compile(r"(?:table of )?contents|inhalt(?:sverzeichnis)?", re.IGNORECASE)


def body_lines(pages: list[Page], is_pdf: bool) -> tuple[Line, ...]:
    by_page = [list(_lines(number, page, is_pdf)) for number, page in enumerate(pages, 1)]
    running = _running(by_page)
    lines = [line for page in by_page for line in page if line.span not in running]
    contents = _contents(lines)
    return tuple(line for index, line in enumerate(lines) if index not in contents)


def _lines(number: int, page: Page, is_pdf: bool) -> Iterator[Line]:
    end = 0
    for found in re.finditer(r"\S(?:[^\n]*\S)?", page.text):
        text = words = legible(found[0])
        size = page.prominence.get(found.start())
        rank = -size if size else None
        if not is_pdf:
            words = re.sub(r"^#{1,6}\s|\*+|</?[a-z]{1,6}>|<!--.{0,200}?-->", "", text)
            if marks := re.match(r"#{1,6}(?=\s)", text):
                rank = len(marks[0])
            elif re.fullmatch(r"\*\*[^*]+\*\*", text):
                rank = 7
        after_blank = not end or page.text.count("\n", end, found.start()) > 1
        end = found.end()
        yield Line(Span(number, *found.span()), text, " ".join(words.split()), rank, after_blank)


def _running(pages: list[list[Line]]) -> set[Span]:
    """Page numbers, and what comes again at the edge of many pages."""
    edges = [[*page[:_EDGE], *page[-_EDGE:]] for page in pages]
    counts = Counter(form for edge in edges for form in {f for line in edge for f in _forms(line)})
    many = max(2, 0.4 * len(pages))
    running = {
        line.span
        for edge in edges
        for line in edge
        if not ANNEX.fullmatch(line.words)
        and max(map(counts.__getitem__, _forms(line))) >= (many if line.rank else min(many, 3))
    }
    numbered = (line for page in pages for line in page if _PAGE_NUMBER.match(line.words))
    return running | {line.span for line in numbered if len(line.words) < 80}


def _forms(line: Line) -> Iterator[str]:
    """The line as it is, and with each number that may be the page's counted from the page."""
    words = line.words[:_LONGEST_ENTRY]
    yield words
    for found in re.finditer(r"(?<![\w.,])\d{1,4}(?![\w.,])", words):
        yield f"{words[: found.start()]}<{int(found[0]) - line.span.page}>{words[found.end() :]}"


def _contents(lines: list[Line]) -> set[int]:
    """Entries with a leader or a link, and runs of lines that each come again as a heading."""
    last = {line.words.casefold(): index for index, line in enumerate(lines)}
    entries: set[int] = set()
    run: list[int] = []
    for index, line in enumerate(lines):
        words = line.words[:_LONGEST_ENTRY].casefold()
        if _LEADER.search(words) or _LINK.match(words) or _CONTENTS.fullmatch(words):
            entries.add(index)
        named = (words.lstrip("- "), re.sub(r" \d+$", "", words.lstrip("- ")))
        later = [last[name] for name in named if last.get(name, 0) > index]
        if any(lines[at].rank or re.match(r"[\d.]+ [^\W\d]{3}", lines[at].words) for at in later):
            run.append(index)
            if len(run) >= 3:
                entries.update(run[-3:])
        else:
            run = []
    return entries
