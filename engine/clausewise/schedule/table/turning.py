"""A sheet with a case to a column, turned so that it has one to a row."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from itertools import zip_longest

from clausewise.parsing.spreadsheets.cells import Cell, Grid, cell_text
from clausewise.problems import ClausewiseError, Mistake, Place

_ROWS_SEARCHED, _COLUMNS_SEARCHED = 200, 4
_NONE = ("-", "–", "—")


class _Blank(str):
    """An empty cell that can be told from the others."""


BLANK_FOR_DASH = _Blank()


def upright(grid: Grid, file: str, count: Callable[[Sequence[Cell]], int]) -> Grid:
    """`count` tells how many known headings a line holds."""
    top = grid.rows[:_ROWS_SEARCHED]
    sides = zip_longest(*(row[:_COLUMNS_SEARCHED] for row in top), fillvalue="")
    if max(map(count, map(_without_marks, sides)), default=0) < 2 or max(map(count, top)) > 1:
        return grid
    _require_even(grid, file)
    columns = zip_longest(*grid.rows, fillvalue="")
    return replace(
        grid,
        rows=[[_blank_for_dash(cell) for cell in column] for column in columns],
        turned=True,
        merged=tuple((left, top, right, bottom) for top, left, bottom, right in grid.merged),
        unconfirmed=frozenset((column, row) for row, column in grid.unconfirmed),
        hidden_rows=grid.hidden_columns,
        hidden_columns=grid.hidden_rows,
    )


def _without_marks(side: Sequence[Cell]) -> Sequence[Cell]:
    """Supports that are lettered A, B, C are no inputs a and b."""
    letters = [text for text in map(cell_text, side) if len(text) == 1 and text.isupper()]
    is_lettered = {*"ABC"} <= {*letters} or len(letters) >= 2 * len({*letters})
    return [cell for cell in side if cell_text(cell) not in letters] if is_lettered else side


def is_dash(cell: Cell) -> bool:
    return cell is BLANK_FOR_DASH or (type(cell) is str and cell.strip() in _NONE)


def _blank_for_dash(cell: Cell) -> Cell:
    return BLANK_FOR_DASH if is_dash(cell) else cell


def _require_even(grid: Grid, file: str) -> None:
    """A decimal comma would shift the figures of all further cases, and no single one shows it."""
    lines = {at: row for at, row in enumerate(grid.rows) if sum(map(bool, map(cell_text, row))) > 1}
    width = len(next(iter(lines.values()), ()))
    for at, row in lines.items() if grid.kind == "csv" else ():
        if len(row) != width:
            cause = f"the row has {len(row)} cells, and the first has {width}"
            remedy = "Give every case a cell, and put quotes round a cell with the separator."
            raise Mistake("bad-row", cause, remedy, Place(file, at + 1, 1))


def as_in_sheet(grid: Grid, place: Place) -> Place:
    return replace(place, line=place.column, column=place.line) if grid.turned else place


@contextmanager
def placing(grid: Grid, file: str) -> Iterator[None]:
    """Problems are found in the turned table, and must point into the sheet."""
    try:
        yield
    except ClausewiseError as error:
        if not grid.turned:
            raise
        raise ClausewiseError(
            replace(own, place=as_in_sheet(grid, own.place)) if own.place.file == file else own
            for own in error.problems
        ) from None
