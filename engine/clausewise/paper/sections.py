"""How far each heading reaches."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence

from clausewise.paper.headings import Heading, find_headings, is_prose, is_row
from clausewise.paper.model import Line, Section

_FOOT = 4  # lines at the foot of a page in which its label may stand


def find_sections(lines: Sequence[Line]) -> tuple[Section, ...]:
    headings = find_headings(lines)
    pages = [line.span.page for line in lines]
    reach: dict[Heading, range] = {}
    for heading in headings:
        if sheet := _sheet(heading, pages):
            reach[heading] = sheet
    opened: list[Heading] = []
    for heading in headings:
        if heading.kind == "table":
            continue
        start = reach[heading].start if heading in reach else heading.at
        for earlier in [own for own in opened if _ends(own, heading)]:
            opened.remove(earlier)
            reach[earlier] = range(earlier.at, start if start > earlier.at else heading.at)
        if heading not in reach:
            opened.append(heading)
    reach |= {heading: range(heading.at, len(lines)) for heading in opened}
    floor = 0
    for heading, end in zip(headings, [*(own.at for own in headings), len(lines)][1:], strict=True):
        if heading.kind == "table":
            reach[heading] = _table(lines, heading.at, floor, end)
        floor = reach[heading].stop if heading.kind == "table" else heading.at + 1
    return tuple(
        Section(own.kind, own.label, own.title, lines[own.at].words, reach[own]) for own in headings
    )


def _sheet(heading: Heading, pages: list[int]) -> range | None:
    """An annex whose label stands alone at the foot of a page, as in an ETA, is that page."""
    if heading.kind != "annex" or heading.title or pages[0] == pages[-1]:
        return None
    page = range(bisect_left(pages, pages[heading.at]), bisect_right(pages, pages[heading.at]))
    return page if heading.at in page[1:][-_FOOT:] else None


def _ends(earlier: Heading, later: Heading) -> bool:
    if later.kind in ("part", "annex"):
        return True
    if later.kind == "numbered" and earlier.kind == "numbered":
        return not later.label.startswith(f"{earlier.label}.")
    if later.kind == "numbered" and earlier.kind == "titled":
        # The paper's own title must not hold all of it.
        return True
    return later.kind == "titled" and later.rank <= earlier.rank


def _table(lines: Sequence[Line], caption: int, floor: int, ceiling: int) -> range:
    """The rows below a caption, or those just above it, with the notes before the next prose."""
    start = caption
    follows = any(map(is_row, lines[caption + 1 : min(caption + 3, ceiling)]))
    while not follows and start > floor and is_row(lines[start - 1]):
        start -= 1
    has_rows = False
    for at in range(caption + 1, ceiling):
        if is_row(lines[at]) if start < caption else has_rows and is_prose(lines[at]):
            return range(start, at)
        has_rows = has_rows or is_row(lines[at])
    return range(start, ceiling)
