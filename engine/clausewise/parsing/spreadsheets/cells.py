"""The cells of one sheet, whatever kind of file they came from."""

import datetime
import re
from dataclasses import dataclass
from typing import Self

from clausewise.problems import Mistake, Place, quoted

LIKE_THOUSANDS = re.compile(r"-?[1-9][0-9]{0,2}[.,][0-9]{3}")


class Shown(float):
    """A stored number that its format shows with a unit or words: 0.0052 as 0.52 %.

    `figure` is what stands between the words, before the display rounds it.
    """

    __slots__ = ("before", "figure", "unit")
    before: str
    figure: str
    unit: str

    def __new__(cls, stored: float, figure: str = "", unit: str = "", before: str = "") -> Self:
        shown = super().__new__(cls, stored)
        shown.figure, shown.unit, shown.before = figure, unit, before
        return shown

    @property
    def text(self) -> str:
        """It has one meaning under either decimal mark."""
        return f"{self.before}{unmistakable(self.figure)} {self.unit}".strip()


class Unusable(str):
    """A cell that must not be read. No input accepts its text, so a copy is refused too.

    `content` is what it holds, for a column that is only passed through.
    """

    cause: str
    remedy: str
    content: "Cell"

    def __new__(
        cls, text: str, cause: str = "", remedy: str = "", content: "Cell | None" = None
    ) -> Self:
        cell = super().__new__(cls, text)
        cell.cause = cause or f"the cell holds {quoted(text)}: its formula failed"
        cell.remedy = remedy or "Mend it in the spreadsheet, and save again."
        cell.content = text if content is None else content
        return cell

    @classmethod
    def marked(cls, content: "Cell", mark: str, cause: str, remedy: str) -> Self:
        # The mark comes last, since a heading that starts with # passes its column through.
        return cls(f"{cell_text(content)} #{mark}", cause, remedy, content)


class HiddenZero(Unusable):
    """A zero that looks like an empty cell."""


NO_RESULT = Unusable(
    "#NO RESULT",
    "the formula of this cell was saved without being calculated",
    "Recalculate all (Ctrl+Alt+F9 in Excel, Ctrl+Shift+F9 in LibreOffice), and save again.",
)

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
    unconfirmed: frozenset[tuple[int, int]] = frozenset()  # results that may be out of date
    hidden: bool = False  # the sheet itself
    hidden_rows: frozenset[int] = frozenset()  # also those that a filter hides
    hidden_columns: frozenset[int] = frozenset()
    turned: bool = False  # its rows are the columns of the sheet

    def line(self, position: int) -> str:
        """As the user knows it, like 'Row 7'."""
        return f"Column {column_letters(position)}" if self.turned else f"Row {position + 1}"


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


def unmistakable(figure: str) -> str:
    """1.1250 for 1.125, whose decimal mark could be taken for one that groups thousands."""
    return f"{figure}0" if LIKE_THOUSANDS.fullmatch(figure) else figure


def column_letters(column: int) -> str:
    """A for 0, AA for 26."""
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(65 + column % 26)
