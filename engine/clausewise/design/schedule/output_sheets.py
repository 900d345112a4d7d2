"""The user's sheet with the results beside it."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from itertools import repeat

from clausewise.design.schedule.model import RESULT_COLUMNS, Schedule, ScheduleRow
from clausewise.limits import TOLERANCE
from clausewise.reading import cells as read
from clausewise.report.workbook import HEADER, Cell, Style, Styled, Worksheet, to_csv

_RESULT_WIDTHS = (14, 13, 22, 22, 90)
_RED, _AMBER = Style("#F8D0CC", "#8C1008", bold=True), Style("#FDE9B8", "#6B4700", bold=True)
_VERDICT_STYLES = {"pass": Style("#D3EDD6", "#14531E"), "fail": _RED, "error": _RED}
_TWO_DECIMALS = Style(number_format="0.00")
_ABOVE_ONE = _RED._replace(number_format='[>1.01]0.00;[>1]"1.01";0.00')
_PERCENT = Style(number_format="0.00####%")
_PLAIN_NUMBER = re.compile(r"(0|-?[1-9][0-9]{0,8}|-0(?=[.,]))(?:([.,])([0-9]{1,6}))?")
_SIGNED_QUANTITY = re.compile(r"\s*([+-])([0-9][0-9.,]* ?(?![eE][0-9])[^\s\d.,=+@(-]\S*\s*)")

Progress = Callable[[int, int], None] | None


def checked_sheet(schedule: Schedule, progress: Progress) -> Worksheet:
    kept, names = _own_columns(schedule)
    last_heading = max(schedule.header, schedule.unit_row or 0)
    mark = {"point": ".", "comma": ","}.get(schedule.decimal or "", "")
    from_text = schedule.grid.kind == "csv"
    # In a column of the user's own, 3.10 may be a mark that differs from 3.1.
    marks = [mark if is_read else "" for is_read in _are_read(schedule, names)]

    def rows() -> Iterator[Sequence[Cell]]:
        for position, (own, row, added) in enumerate(_lines(schedule, progress)):
            if schedule.header <= position <= last_heading:
                titles = RESULT_COLUMNS if added else [""] * len(RESULT_COLUMNS)
                yield [Styled(cell, HEADER) for cell in (*own, *titles)]
            elif from_text and row and row.verdict != "error":
                yield [*map(_as_number, own, marks), *added]
            else:
                yield [*map(_as_shown, own), *added]

    sample = [names] + [
        _picked(schedule.grid.rows[row.position], kept) for row in schedule.rows[:500]
    ]
    widths = [
        min(40, 4 + max(len(read.cell_text(cell)) for cell in column))
        for column in zip(*sample, strict=True)
    ]
    return Worksheet(
        "Schedule", rows(), [*widths, *_RESULT_WIDTHS], (last_heading + 1, 0), last_heading
    )


def checked_csv(schedule: Schedule, progress: Progress) -> bytes:
    grid = schedule.grid
    delimiter = grid.delimiter or (";" if schedule.decimal == "comma" else ",")
    comma = schedule.decimal == "comma" if schedule.decimal else delimiter == ";"
    mark = "," if comma else "."
    are_read = _are_read(schedule, _own_columns(schedule)[1])
    rows = (
        [*(map(_as_text, own, repeat(mark), are_read) if row else own), *added]
        for own, row, added in _lines(schedule, progress)
    )
    return to_csv(rows, delimiter=delimiter, decimal=mark, encoding=grid.encoding or "utf-8-sig")


def _own_columns(schedule: Schedule) -> tuple[list[int], list[read.Cell]]:
    """The columns that stay, and their headings. No earlier verdict may pass for the new one."""
    rows = schedule.grid.rows
    ragged = {row.position for row in schedule.rows if _is_ragged(row)}
    lengths = (len(rows[at]) for at in range(schedule.header, len(rows)) if at not in ragged)
    columns = range(max(lengths))
    header = _picked(rows[schedule.header], columns)
    words = [read.cell_text(cell).casefold() for cell in header]
    last = {word: column for column, word in enumerate(words) if word in RESULT_COLUMNS}
    earlier = set(last.values()) if len(last) == len(RESULT_COLUMNS) else set()
    kept = [column for column in columns if column not in earlier]
    return kept, [f"{header[at]} as read" if words[at] in last else header[at] for at in kept]


def _are_read(schedule: Schedule, names: list[read.Cell]) -> list[bool]:
    headings = (" ".join(read.cell_text(name).split()) for name in names)
    return [own not in ("", *schedule.passed_through) for own in headings]


def _is_ragged(row: ScheduleRow) -> bool:
    return any(problem.code == "bad-row" for problem in row.problems)


def _picked(cells: list[read.Cell], columns: Sequence[int]) -> list[read.Cell]:
    count = len(cells)
    return [cells[column] if column < count else "" for column in columns]


def _unmerged(schedule: Schedule) -> list[list[read.Cell]]:
    """Every cell that a merged one covers gets its value, as it did for the check."""
    rows = list(schedule.grid.rows)
    cases = {row.position for row in schedule.rows}
    for top, left, bottom, right in schedule.grid.merged:
        covered = [schedule.grid.rows[top][left]] * (right - left)
        for at in range(top, bottom):
            if top > schedule.header and at in cases:
                rows[at] = [*rows[at][:left], *covered, *rows[at][right:]]
    return rows


def _lines(
    schedule: Schedule, progress: Progress
) -> Iterator[tuple[list[read.Cell], ScheduleRow | None, Sequence[Cell]]]:
    """Every row of the sheet: the user's cells, the case if it is one, and the cells to add."""
    kept, names = _own_columns(schedule)
    checked = {row.position: row for row in schedule.rows}
    for position, cells in enumerate(_unmerged(schedule)):
        if progress and position % 1000 == 0:
            progress(position, len(schedule.grid.rows))
        if position < schedule.header:
            yield cells, None, ()
        elif position == schedule.header:
            yield names, None, RESULT_COLUMNS
        else:
            row = checked.get(position)
            if row and row.problems and _is_ragged(row):
                # Fitted to the columns, its shifted values could pass when checked again.
                cells = [(schedule.grid.delimiter or ",").join(map(str, cells))]
            yield _picked(cells, kept), row, _results(row) if row else ()


def _results(row: ScheduleRow) -> list[Cell]:
    above = row.utilisation is not None and row.utilisation > 1 + TOLERANCE
    return [
        Styled(row.verdict, _VERDICT_STYLES.get(row.verdict, _AMBER)),
        Styled(row.utilisation, _ABOVE_ONE if above else _TWO_DECIMALS),
        row.governing,
        row.clause,
        row.message,
    ]


def _as_text(cell: read.Cell, mark: str, is_read: bool) -> read.Cell:
    if isinstance(cell, read.Shown):
        cell = cell.text.replace(".", mark)
    if is_read and isinstance(cell, str) and (signed := _SIGNED_QUANTITY.fullmatch(cell)):
        # Like this it is no formula, and needs no apostrophe that would spoil it as an input.
        return signed[1].replace("-", "−").replace("+", "") + signed[2]
    return cell


def _as_shown(cell: read.Cell) -> Cell:
    return Styled(cell, _PERCENT) if isinstance(cell, read.Shown) else cell


@lru_cache(maxsize=4096)
def _as_number(cell: read.Cell, mark: str) -> Cell:
    """A CSV file has only text. What is plainly a number should sort and filter as one."""
    match = _PLAIN_NUMBER.fullmatch(cell) if isinstance(cell, str) else None
    if not match or match[2] not in (None, mark):
        return cell
    return float(f"{match[1]}.{match[3] or 0}")
