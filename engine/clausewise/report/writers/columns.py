"""How wide a table's cells are, as far as that can be told without setting them."""

from collections.abc import Sequence
from heapq import nlargest

from clausewise.report.blocks import Bar, Grid, GridRow, Inline, Line
from clausewise.report.maths.boxes import Box

_BAR = 14  # characters
_ALL_MEASURED = 40  # different cells in a column
_SAMPLES = 10
_SHORT = 14  # characters that always stay on one line
_UNBROKEN = 80  # characters across a page, with some room left for what wraps
_FEW_ROWS, _LITTLE_TEXT = 5, 800


def widest_cells(grid: Grid) -> list[list[Line]]:
    """For each column, the cells that decide its width. To measure thousands takes too long."""
    columns = []
    for position in range(len(grid.header)):
        # Strong("a") == Code("a"), as tuples go, so they are told apart by their spelling.
        cells = list({repr(row.cells[position]): row.cells[position] for row in grid.rows}.values())
        if len(cells) > _ALL_MEASURED:
            measures = (_length, _longest_word, _capitals, _short_length)
            cells = [cell for key in measures for cell in nlargest(_SAMPLES, cells, key=key)]
        columns.append(cells)
    return columns


def column_classes(grid: Grid) -> list[str]:
    """The letters of the columns for HTML, where an "l" wraps once the table gets too wide."""
    columns = [[row.cells[x] for row in grid.rows] for x in range(len(grid.header))]
    lengths = [max(map(_length, cells), default=0) for cells in columns]
    letters = list(grid.columns)
    for position in sorted(range(len(columns)), key=lambda x: -lengths[x]):
        unbroken = sum(own + 2 for x, own in enumerate(lengths) if letters[x] != "w")
        if letters[position] == "l" and lengths[position] > _SHORT and unbroken > _UNBROKEN:
            letters[position] = "w"
    words = [max(map(_longest_word, cells), default=0) for cells in columns]
    return [
        "w anywhere" if letter == "w" and word > 2 * _SHORT else letter
        for letter, word in zip(letters, words, strict=False)
    ]


def is_small(rows: Sequence[GridRow]) -> bool:
    """Whether they surely fit on a page, so that its end need not part them."""
    lengths = (_length(cell) for row in rows for cell in row.cells)
    return len(rows) <= _FEW_ROWS and sum(lengths) <= _LITTLE_TEXT


def _text(part: Inline) -> str:
    if isinstance(part, Box):
        boxes = [part]
        for box in boxes:
            boxes.extend(box.children)
        return "".join(box.text for box in boxes)
    if isinstance(part, Bar):
        return "0" * _BAR + part.text
    return part if isinstance(part, str) else part.text


def _length(cell: Line) -> int:
    return sum(len(_text(part)) for part in cell)


def _short_length(cell: Line) -> int:
    return _length(cell) if _length(cell) <= _SHORT else 0


def _longest_word(cell: Line) -> int:
    return max((len(word) for part in cell for word in _text(part).split()), default=0)


def _capitals(cell: Line) -> int:
    """These and the letters of other scripts are wider than their number says."""
    return sum(own.isupper() or not own.isascii() for part in cell for own in _text(part))
