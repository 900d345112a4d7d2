"""The user's sheet with the results beside it."""

import re
from collections.abc import Container, Iterator, Sequence
from decimal import Decimal
from functools import lru_cache
from itertools import chain, repeat
from operator import attrgetter
from typing import Any

from clausewise.language import phrase
from clausewise.parsing.quantities.numbers import EXACT, NUMBER, meanings_of
from clausewise.parsing.spreadsheets import cells as read
from clausewise.problems import letters
from clausewise.report.writers.workbook import HEADER, Cell, Style, Styled, Worksheet
from clausewise.report.writers.workbook_csv import Lines, encoded
from clausewise.schedule.model import Progress, Schedule, ScheduleRow
from clausewise.schedule.outputs.styles import judged_cells
from clausewise.schedule.outputs.supports import support_rows
from clausewise.schedule.outputs.verified import Verified
from clausewise.schedule.table.by_column import column_of
from clausewise.schedule.table.columns import KEYS, RESULT_COLUMNS

_RESULT_WIDTHS = (14, 13, 22, 22, 90)
_RESULT_FIELDS = ("verdict", "utilisation", "governing", "clause", "message")
_PERCENT = Style(number_format="0.00####%")
_THREE_DECIMALS = re.compile(r"[.,](?<=[0-9].)[0-9]{3}(?![0-9])")
_PLAIN_NUMBER = re.compile(r"(0|-?[1-9][0-9]{0,8}|-0(?=[.,]))(?:([.,])([0-9]{1,6}))?")
_SIGNED_QUANTITY = re.compile(r"\s*([+-])([0-9][0-9.,]* ?(?![eE][0-9])[^\s\d.,=+@(-]\S*\s*)")
_PAGE = 4096  # rows


def checked_sheet(schedule: Schedule, progress: Progress) -> Worksheet:
    sheet, last_heading = _Sheet(schedule), schedule.heads[-1]
    kept, names, verified = sheet.kept, sheet.names, sheet.verified
    added_titles = [*verified.headings, *RESULT_COLUMNS]
    mark = {"point": ".", "comma": ","}.get(schedule.decimal or "", "")
    from_text = schedule.grid.kind == "csv"
    # In a column of the user's own, 3.10 may be a mark that differs from 3.1.
    marks = [mark if is_read else "" for is_read in sheet.are_read]

    def rows() -> Iterator[Sequence[Cell]]:
        for position in chain.from_iterable(_pages(schedule, progress)):
            own, row, added = sheet.line(position)
            if schedule.header <= position <= last_heading:
                titles = added_titles if added else [""] * len(added_titles)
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
    widths += (4 + len(heading) for heading in verified.headings)
    return Worksheet(
        "Schedule", rows(), [*widths, *_RESULT_WIDTHS], (last_heading + 1, 0), last_heading
    )


def checked_csv(schedule: Schedule, progress: Progress) -> bytes:
    """Where rows are grouped or sized, it has a line for each support."""
    grid = schedule.grid
    delimiter = grid.delimiter or (";" if schedule.decimal == "comma" else ",")
    comma = schedule.decimal == "comma" if schedule.decimal else delimiter == ";"
    mark = "," if comma else "."
    lines, encoding = Lines(delimiter, mark), grid.encoding or "utf-8-sig"
    if schedule.supports:
        return encoded([list(map(lines.of_row, support_rows(schedule)))], encoding)
    sheet = _Sheet(schedule)

    def line(position: int) -> str:
        own, row, added = sheet.line(position)
        if row is None:
            return lines.of_row([*(_as_text(cell, mark, False) for cell in own), *added])
        if grid.kind != "csv" and _lacks_mark(row):
            own = list(map(_still_ambiguous, own, sheet.are_values))
        return lines.of_row([*map(_as_text, own, repeat(mark), sheet.are_read), *added])

    def page(positions: range) -> list[str]:
        rows = sheet.usual_rows(positions)
        usual = lines.of_columns(sheet.columns(rows)) if rows else []
        if len(usual) == len(positions):
            return usual
        found = {row.position: text for row, text in zip(rows, usual, strict=True)}
        return [found.get(position) or line(position) for position in positions]

    return encoded(map(page, _pages(schedule, progress)), encoding)


def _pages(schedule: Schedule, progress: Progress) -> Iterator[range]:
    count = len(schedule.grid.rows)
    for start in range(0, count, _PAGE):
        if progress:
            progress(start, count)
        yield range(start, min(start + _PAGE, count))


def _own_columns(schedule: Schedule) -> tuple[list[int], list[read.Cell]]:
    """The columns that stay, and their headings. No earlier verdict may pass for the new one."""
    rows = schedule.grid.rows
    ragged = {row.position for row in schedule.by_verdict.get("error", ()) if _is_ragged(row)}
    below = rows[schedule.header :]
    if ragged:
        below = [row for at, row in enumerate(below, schedule.header) if at not in ragged]
    columns = range(max(map(len, below)))
    header = _picked(rows[schedule.header], columns)
    words = [read.cell_text(cell).casefold() for cell in header]
    last = {word: column for column, word in enumerate(words) if word in RESULT_COLUMNS}
    earlier = set(last.values()) if len(last) == len(RESULT_COLUMNS) else set()
    kept = [column for column in columns if column not in earlier]
    return kept, [f"{header[at]} as read" if words[at] in last else header[at] for at in kept]


def _are_read(schedule: Schedule, names: list[read.Cell]) -> list[bool]:
    headings = (" ".join(read.cell_text(name).split()) for name in names)
    keys = {own.casefold() for own in (*schedule.recipe.group, *schedule.recipe.load_case)}
    return [
        own not in ("", *schedule.passed_through) and own.casefold() not in keys for own in headings
    ]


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


def _unmerged(schedule: Schedule, cases: Container[int]) -> list[list[read.Cell]]:
    """Every cell that a merged one covers gets its value, as it did for the check."""
    rows = list(schedule.grid.rows)
    for top, left, bottom, right in schedule.grid.merged:
        covered = [schedule.grid.rows[top][left]] * (right - left)
        for at in range(top, bottom):
            if top > schedule.header and at in cases:
                rows[at] = [*rows[at][:left], *covered, *rows[at][right:]]
    return rows


class _Sheet:
    """The cells to write, a row at a time or, for the usual rows of a CSV file, by columns."""

    def __init__(self, schedule: Schedule) -> None:
        self._schedule, self.verified = schedule, Verified(schedule)
        self.kept, self.names = _own_columns(schedule)
        self.are_read = _are_read(schedule, self.names)
        self.are_values = _are_values(schedule, self.names)
        self._values = [at for at, is_value in enumerate(self.are_values) if is_value]
        self._checked = {row.position: row for row in schedule.rows}
        self._rows = _unmerged(schedule, self._checked)
        own_parts = (own for own in schedule.left_out if own.grid is schedule.grid)
        self._left_out = {at: phrase(own.reason) for own in own_parts for at in own.rows}

    def line(self, position: int) -> tuple[list[read.Cell], ScheduleRow | None, Sequence[Cell]]:
        """The user's cells, the case if the row is one, and the cells to add."""
        schedule, cells = self._schedule, self._rows[position]
        if position < schedule.header:
            return cells, None, ()
        if position == schedule.header:
            return self.names, None, [*self.verified.headings, *RESULT_COLUMNS]
        row = self._checked.get(position)
        if row and row.problems and _is_ragged(row):
            # Fitted to the columns, its shifted values could pass when checked again.
            cells = [(schedule.grid.delimiter or ",").join(map(str, cells))]
        own = _picked(cells, self.kept)
        if row and schedule.grid.kind != "csv":
            own = [
                _copy(cell, is_read, row) if isinstance(cell, read.Unusable) else cell
                for cell, is_read in zip(own, self.are_read, strict=True)
            ]
        if row and schedule.decimal and not (row.problems and _keeps_text(row)):
            for at in self._values:
                if type(cell := own[at]) is str and _THREE_DECIMALS.search(cell):
                    own[at] = _settled(cell, schedule.decimal, row)
        added: list[Cell] = _results(row) if row else []
        if position in self._left_out:
            added = ["left out", None, None, None, self._left_out[position]]
        return own, row, [*self.verified.cells(row), *added] if added else ()

    def usual_rows(self, positions: range) -> list[ScheduleRow]:
        """Those that were verified, and hold nothing but text."""
        if self._schedule.grid.kind != "csv":
            return []
        return [row for row in map(self._checked.get, positions) if row and row.evaluator]

    def columns(self, rows: list[ScheduleRow]) -> list[Sequence[Cell]]:
        """Of usual rows, as `line` and `_as_text` give them."""
        lines, mark = [self._rows[row.position] for row in rows], self._schedule.decimal
        columns: list[Sequence[Cell]] = []
        for at, is_read, is_value in zip(self.kept, self.are_read, self.are_values, strict=True):
            cells: list[Any] = column_of(lines, at)
            joined = "\0".join(cells) if is_read else ""
            if mark and is_value and _THREE_DECIMALS.search(joined):
                cells = [
                    _settled(cell, mark, row) if _THREE_DECIMALS.search(cell) else cell
                    for cell, row in zip(cells, rows, strict=True)
                ]
            if "-" in joined or "+" in joined:
                signed = filter(_SIGNED_QUANTITY.fullmatch, set(cells))
                if texts := {cell: _without_formula_sign(cell) for cell in signed}:
                    cells = list(map(texts.get, cells, cells))
            columns.append(cells)
        if self.verified.headings:
            columns += zip(*map(self.verified.cells, rows), strict=True)
        return [*columns, *(list(map(attrgetter(name), rows)) for name in _RESULT_FIELDS)]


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
    return [*judged_cells(row.verdict, row.utilisation), row.governing, row.clause, row.message]


def _as_text(cell: read.Cell, mark: str, is_read: bool) -> read.Cell:
    if isinstance(cell, read.Shown):
        figure = read.unmistakable(cell.figure).replace(".", mark)
        cell = f"{cell.before}{figure} {cell.unit}".strip()
    elif is_read and type(cell) is float and _THREE_DECIMALS.search(figure := repr(cell)):
        return read.unmistakable(figure).replace(".", mark)
    return _without_formula_sign(cell) if is_read and isinstance(cell, str) else cell


def _without_formula_sign(text: str) -> str:
    """Like this it is no formula, and needs no apostrophe that would spoil it as an input."""
    signed = _SIGNED_QUANTITY.fullmatch(text)
    return signed[1].replace("-", "−").replace("+", "") + signed[2] if signed else text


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
