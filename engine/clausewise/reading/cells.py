"""The cells of one sheet, whatever kind of file they came from."""

import datetime
from dataclasses import dataclass
from decimal import Decimal

from clausewise.problems import Mistake, Place
from clausewise.reading.numbers import EXACT


class Shown(float):
    """A number that its sheet shows in per cent: 0.0052 for 0.52 %."""

    @property
    def text(self) -> str:
        return f"{Decimal(f'{self:.15g}').scaleb(2, EXACT):f} %"


class Unusable(str):
    """An error value such as #DIV/0!, or a formula that was saved without its result."""


# An empty cell is "".
Cell = str | float | bool | datetime.date | datetime.time | datetime.timedelta
# The first row and column, and those just beyond the last.
Area = tuple[int, int, int, int]


@dataclass(frozen=True)
class Grid:
    rows: list[list[Cell]]  # from cell A1 on; the rows of a CSV file may differ in length
    kind: str  # csv, xlsx or ods
    sheet: str | None = None
    delimiter: str | None = None  # this and `encoding` for CSV only
    encoding: str | None = None
    other_sheets: tuple[str, ...] = ()  # those that hold data, and were not read
    merged: tuple[Area, ...] = ()
    hidden: bool = False  # the sheet itself
    hidden_rows: frozenset[int] = frozenset()  # also those that a filter hides
    hidden_columns: frozenset[int] = frozenset()


@dataclass(frozen=True)
class SheetLimits:
    file_bytes: int = 100_000_000
    unpacked_bytes: int = 500_000_000
    rows: int = 1_048_576
    columns: int = 1_000
    cells: int = 20_000_000  # in the rectangle from A1 to the last row and column, empty or not

    def require_unpacked(self, size: int, name: str) -> None:
        if size > self.unpacked_bytes:
            cause = f"unpacked, the file passes the limit of {self.unpacked_bytes:,} bytes"
            raise Mistake("too-large", cause, "Split it, or save it as CSV.", Place(name))

    def require_extent(self, rows: int, columns: int, name: str, cells: int = 0) -> None:
        for word, count, most in (
            ("rows", rows, self.rows),
            ("columns", columns, self.columns),
            ("cells", cells or rows * columns, self.cells),
        ):
            if count > most:
                cause = f"the sheet reaches beyond the limit of {most:,} {word}"
                remedy = "Split it, or delete stray cells far below or beside the table."
                raise Mistake("too-large", cause, remedy, Place(name))


def cell_text(cell: Cell) -> str:
    if isinstance(cell, Shown):
        return cell.text
    return f"{cell:.15g}" if isinstance(cell, float) else str(cell).strip()


def column_letters(column: int) -> str:
    """A for 0, AA for 26."""
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(65 + column % 26)
