"""A grid as a table whose header repeats, in columns that fit the page."""

from clausewise.report.blocks import Bar, Code, Grid, Inline, Line, Strong
from clausewise.report.maths.boxes import Box
from clausewise.report.maths.plain import plain
from clausewise.report.writers.titles import title_line
from clausewise.report.writers.word.bookmarks import Targets
from clausewise.report.writers.word.formulas import breaking
from clausewise.report.writers.word.inlines import BAR_WIDTH, inlines, is_flat
from clausewise.report.writers.word.markup import (
    KEEP_WITH_NEXT,
    borders,
    cell,
    paragraph,
    shading,
    table,
    table_row,
)

PADDING = 180
SHADE = shading("E4E4E4")
MARK = f"<w:tcBorders>{borders('left', eighths=24)}</w:tcBorders>"
CENTRED = '<w:vAlign w:val="center"/>'
_LETTER, _CODE_LETTER = 96, 110
_INDEX = 0.7  # the size of a subscript
_COMPACT = 8 / 9  # the size of its type, against the usual


def grid_table(grid: Grid, targets: Targets, room: int, compact: bool = False) -> str:
    if not grid.columns:
        return ""
    scale = _COMPACT if compact else 1
    widths = _widths(grid, room, scale)
    styles = ["TableNumber" if letter == "r" else "TableText" for letter in grid.columns]
    titles = [
        cell(
            width,
            paragraph(style, inlines(title_line(title), targets, width), KEEP_WITH_NEXT),
            CENTRED,
        )
        for title, width, style in zip(grid.header, widths, styles, strict=True)
    ]
    rows = [table_row(titles, "<w:cantSplit/><w:tblHeader/>")] if any(grid.header) else []
    for row in grid.rows:
        cells: list[str] = []
        for line, width, style in zip(row.cells, widths, styles, strict=True):
            content = targets.place(row.anchor) + inlines(line, targets, width - PADDING)
            marks = ("" if cells else MARK) + SHADE if row.marked else ""
            cells.append(cell(width, paragraph(style, content), marks + CENTRED))
        rows.append(table_row(cells))
    return table("ReportTable", widths, rows, header=any(grid.header))


def _widths(grid: Grid, room: int, scale: float) -> list[int]:
    """`scale` is that of the type. The padding stays as it is."""
    least, most = [], []
    for position, title in enumerate(grid.header):
        lines: list[Line] = [row.cells[position] for row in grid.rows]
        natural = [sum(map(natural_width, line)) for line in lines]
        heading = [Strong(own) if isinstance(own, str) else own for own in title_line(title)]
        parts = [*heading, *(part for line in lines for part in line)]
        # A short cell, like a number with its unit, stays on one line.
        limit = room / scale / (6 if grid.columns[position] == "r" else 8)
        short = [width for width in natural if width < limit]
        low = max(short + [min(_unbroken(part), room / scale / 4) for part in parts])
        high = max(low, sum(map(natural_width, heading)), *natural)
        least.append(low * scale + PADDING)
        most.append(min(high * scale, room) + PADDING)
    if sum(least) >= room:
        return _squeezed(least, grid.columns, room)
    if sum(most) > room:
        share = (room - sum(least)) / (sum(most) - sum(least))
        return [int(low + (high - low) * share) for low, high in zip(least, most, strict=True)]
    spare = (room - sum(most)) / max(grid.columns.count("w"), 1)
    return [
        int(high + spare * (kind == "w")) for high, kind in zip(most, grid.columns, strict=True)
    ]


def _squeezed(least: list[float], letters: str, room: int) -> list[int]:
    """The widest columns of words give way first, since a figure that wraps is misread."""
    for widest in range(int(max(least)), 2 * PADDING, -10):
        pairs = zip(least, letters, strict=True)
        widths = [int(low if letter == "r" else min(low, widest)) for low, letter in pairs]
        if sum(widths) <= room:
            return widths
    return [int(low * room / sum(least)) for low in least]


def natural_width(part: Inline) -> float:
    if isinstance(part, Box) and is_flat(part) and part.kind == "subscript":
        base, index = map(natural_width, part.children)
        return base + _INDEX * index
    if isinstance(part, Box) and is_flat(part):
        return natural_width(plain(part).replace("_", ""))
    if isinstance(part, Box):
        return breaking.width(part) + 1  # so that rounding does not break it
    if isinstance(part, Bar):
        return BAR_WIDTH + natural_width(Strong(part.text))
    text = part if isinstance(part, str) else part.text
    if isinstance(part, Code):
        return len(text) * _CODE_LETTER
    letters = len(text) + 0.4 * sum(letter.isupper() or letter in "mw%‰" for letter in text)
    letters += 0.5 * sum(letter in "MWm‰" for letter in text)
    letters -= 0.35 * sum(letter in "fijlt,." for letter in text)
    return letters * _LETTER * (1.03 if isinstance(part, Strong) else 1)


def _unbroken(part: Inline) -> float:
    if isinstance(part, Box) and is_flat(part) and part.kind == "row":
        return max(map(_unbroken, part.children))  # it is set as text, and so wraps
    if isinstance(part, Box | Bar):
        return natural_width(part)
    text = part if isinstance(part, str) else part.text
    kind = Code if isinstance(part, Code) else Strong
    return max((natural_width(kind(word)) for word in text.split(" ")), default=0)
