"""Many rows in a few words."""

from clausewise.language import counted, phrase
from clausewise.parsing.spreadsheets.cells import Grid, column_letters

RANGES = 30  # of the rows that rest on one assumption; each row's message has its own


def row_ranges(grid: Grid, positions: list[int], most: int) -> str:
    """Row numbers like '2-5, 9', with up to `most` ranges."""

    def name(position: int) -> str:
        return column_letters(position) if grid.turned else str(position + 1)

    ranges: list[tuple[int, int]] = []
    left, unseen = len(positions), iter(positions)
    low = next(unseen, None)
    while low is not None and len(ranges) < most:
        high = low
        while (following := next(unseen, None)) == high + 1:
            high += 1
        ranges.append((low, high))
        left, low = left - (high - low + 1), following
    text = ", ".join("-".join(map(name, dict.fromkeys(own))) for own in ranges)
    return phrase("{ranges} and {count} more", ranges=text, count=left) if left else text


def rows_named(grid: Grid, positions: list[int], most: int = RANGES) -> str:
    ranges, count = row_ranges(grid, positions, most), max(1, len(positions))
    if grid.turned:
        return counted("column {ranges}", "columns {ranges}", count, ranges=ranges)
    return counted("row {ranges}", "rows {ranges}", count, ranges=ranges)
