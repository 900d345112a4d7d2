"""The user's sheet with the results beside it."""

import re
from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from functools import lru_cache
from itertools import repeat

from clausewise.limits import TOLERANCE
from clausewise.parsing.quantities.numbers import EXACT, NUMBER, meanings_of
from clausewise.parsing.spreadsheets import cells as read
from clausewise.problems import letters
from clausewise.report.writers.workbook import HEADER, Cell, Style, Styled, Worksheet, to_csv
from clausewise.schedule.model import Schedule, ScheduleRow
from clausewise.schedule.table.columns import KEYS, RESULT_COLUMNS

_RESULT_WIDTHS = (14, 13, 22, 22, 90)
_RED, _AMBER = Style("#F8D0CC", "#8C1008", bold=True), Style("#FDE9B8", "#6B4700", bold=True)
_VERDICT_STYLES = {"pass": Style("#D3EDD6", "#14531E"), "fail": _RED, "error": _RED}
_TWO_DECIMALS = Style(number_format="0.00")
_ABOVE_ONE = _RED._replace(number_format='[>1.01]0.00;[>1]"1.01";0.00')
_PERCENT = Style(number_format="0.00####%")
_THREE_DECIMALS = re.compile(r"[0-9][.,][0-9]{3}(?![0-9])")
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
                yield [Styled(_as_heading(cell), HEADER) for cell in (*own, *titles)]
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
    names = _own_columns(schedule)[1]
    are_read, are_values = _are_read(schedule, names), _are_values(schedule, names)

    def rows() -> Iterator[Sequence[Cell]]:
        for own, row, added in _lines(schedule, progress):
            if row is None:
                yield [*(_as_text(cell, mark, False) for cell in own), *added]
                continue
            if grid.kind != "csv" and _lacks_mark(row):
                own = list(map(_still_ambiguous, own, are_values))
            yield [*map(_as_text, own, repeat(mark), are_read), *added]

    return to_csv(rows(), delimiter=delimiter, decimal=mark, encoding=grid.encoding or "utf-8-sig")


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


def _are_values(schedule: Schedule, names: list[read.Cell]) -> list[bool]:
    """In a title, 1.101 may be a room."""
    pairs = zip(names, _are_read(schedule, names), strict=True)
    return [is_read and letters(read.cell_text(name)) not in KEYS for name, is_read in pairs]


def _lacks_mark(row: ScheduleRow) -> bool:
    return any(problem.code == "ambiguous-number" for problem in row.problems)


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
    are_read, are_values = _are_read(schedule, names), _are_values(schedule, names)
    values = [at for at, is_value in enumerate(are_values) if is_value]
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
            own = _picked(cells, kept)
            if row and schedule.grid.kind != "csv":
                own = [
                    _copy(cell, is_read, row) if isinstance(cell, read.Unusable) else cell
                    for cell, is_read in zip(own, are_read, strict=True)
                ]
            if row and schedule.decimal and not (row.problems and _keeps_text(row)):
                for at in values:
                    if type(cell := own[at]) is str and _THREE_DECIMALS.search(cell):
                        own[at] = _settled(cell, schedule.decimal, row)
            yield own, row, _results(row) if row else ()


def _keeps_text(row: ScheduleRow) -> bool:
    return _is_ragged(row) or _lacks_mark(row)


def _copy(cell: read.Unusable, is_read: bool, row: ScheduleRow) -> read.Cell:
    """A cell that was refused keeps the mark with which it is refused again."""
    return cell if is_read and row.verdict == "error" else cell.content


def _settled(text: str, mark: str, row: ScheduleRow) -> str:
    """The copy may lack what settled the decimal mark, so 1.250 becomes 1.2500 or 1250."""

    def settle(match: re.Match[str]) -> str:
        digits, meanings = match["digits"], meanings_of(match["digits"])
        if match["exponent"] or len(set(meanings.values())) < 2:
            return match[0]
        is_fraction = ("." if mark == "point" else ",") in digits
        clear = f"{digits}0" if is_fraction else f"{meanings[mark]:f}"
        return match[0].replace(digits, clear)

    is_choice = row.case and text.strip() in row.case.inputs.values()
    return text if is_choice else NUMBER.sub(settle, text)


def _still_ambiguous(cell: read.Cell, is_value: bool) -> read.Cell:
    """As text in a CSV file, the numbers round it would lend it their decimal mark."""
    if is_value and type(cell) is str:
        for match in NUMBER.finditer(cell):
            if not match["exponent"] and len(set(meanings_of(match["digits"]).values())) > 1:
                return f"{cell} #AMBIGUOUS"
    return cell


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
        figure = read.unmistakable(cell.figure).replace(".", mark)
        cell = f"{cell.before}{figure} {cell.unit}".strip()
    elif is_read and type(cell) is float and _THREE_DECIMALS.search(figure := repr(cell)):
        return read.unmistakable(figure).replace(".", mark)
    if is_read and isinstance(cell, str) and (signed := _SIGNED_QUANTITY.fullmatch(cell)):
        # Like this it is no formula, and needs no apostrophe that would spoil it as an input.
        return signed[1].replace("-", "−").replace("+", "") + signed[2]
    return cell


def _as_shown(cell: read.Cell) -> Cell:
    if not isinstance(cell, read.Shown):
        return cell
    if cell.before or '"' in cell.unit:
        return cell.text
    if cell.unit == "%":
        return Styled(float(Decimal(cell.figure).scaleb(-2, EXACT)), _PERCENT)
    return Styled(float(cell.figure), Style(number_format=f'General" {cell.unit}"'))


def _as_heading(cell: read.Cell) -> read.Cell:
    return cell.text if isinstance(cell, read.Shown) else cell


@lru_cache(maxsize=4096)
def _as_number(cell: read.Cell, mark: str) -> Cell:
    """A CSV file has only text. What is plainly a number should sort and filter as one."""
    match = _PLAIN_NUMBER.fullmatch(cell) if isinstance(cell, str) else None
    if not match or match[2] not in (None, mark):
        return cell
    return float(f"{match[1]}.{match[3] or 0}")
