"""Which sheet holds the schedule, and where its header, units and rows stand."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import islice

from clausewise.parsing.quantities.numbers import NUMBER
from clausewise.parsing.quantities.units import is_unit
from clausewise.parsing.spreadsheets.cells import Cell, Grid, cell_text
from clausewise.problems import Mistake, Place, Problems, listed, quoted
from clausewise.program import Input
from clausewise.schedule.documents import Choice, Documents, choices_of
from clausewise.schedule.table.by_column import cell_texts, column_of
from clausewise.schedule.table.columns import Column, Names, after_number, unit_in
from clausewise.schedule.table.headers import (
    holds_only_units,
    is_filled,
    units_in,
    unknown_headings,
)
from clausewise.schedule.table.turning import placing, upright

_ROWS_SEARCHED = 50
Rows = dict[int, list[Cell]]  # by position, without the empty ones


@dataclass(frozen=True)
class Layout:
    grid: Grid
    names: Names
    header: int
    columns: list[Column]
    rows: Rows
    unit_row: int | None = None
    hidden_sheets: tuple[str | None, ...] = ()  # among those that were not read
    further_heads: tuple[int, ...] = ()  # other rows of headings, right above or below
    mapped: tuple[Column, ...] = ()  # columns once more, each in a role that the user gave it
    operands: Mapping[str, Input] = field(default_factory=dict)  # how those of formulas are read

    @property
    def heads(self) -> list[int]:
        """All the rows that make up the header."""
        units = [] if self.unit_row is None else [self.unit_row]
        return sorted({self.header, *units, *self.further_heads})

    @cached_property
    def read(self) -> list[Column]:
        """The columns that give something, each in its role."""
        return [own for own in (*self.columns, *self.mapped) if own.role not in ("other", "mapped")]

    def rule(self, column: Column) -> Input:
        return self.operands.get(column.name) or self.names.inputs[column.name]

    @cached_property
    def measured(self) -> list[Column]:
        """The columns of the inputs that hold numbers."""
        inputs = (own for own in self.read if own.role in ("input", "operand"))
        return [own for own in inputs if self.rule(own).kind not in ("choice", "yes_no")]

    @cached_property
    def width(self) -> int:
        """Up to the last heading."""
        return 1 + max(own.position for own in self.columns if own.heading)

    @cached_property
    def lengths(self) -> set[int]:
        return set(map(len, self.rows.values()))

    @cached_property
    def _has_exact_rows(self) -> bool:
        """Where commas part the cells, one cell too many may be half of a number."""
        return self.grid.delimiter == "," and len(self.lengths) > 1

    def is_ragged(self, cells: list[Cell]) -> bool:
        if self.grid.kind != "csv" or len(cells) == self.width:
            return False
        beyond = self._has_exact_rows and len(cells) > len(self.columns)
        return len(cells) < self.width or beyond or any(map(cell_text, cells[self.width :]))

    def ragged_rows(self) -> set[int]:
        if self.lengths == {self.width}:
            return set()
        return {at for at, row in self.rows.items() if self.is_ragged(row)}

    @cached_property
    def _cells(self) -> dict[int, list[Cell]]:
        return {}

    def column(self, position: int) -> list[Cell]:
        """A cell for each of `rows`, which is empty where the row is too short."""
        if position not in self._cells:
            self._cells[position] = column_of(self.rows.values(), position)
        return self._cells[position]

    def filled_cells(self, position: int) -> Iterator[Cell]:
        cells = (row[position] for row in self.rows.values() if position < len(row))
        return (cell for cell in cells if not isinstance(cell, str) or cell.strip())

    def key(self, name: str) -> Column | None:
        return next((own for own in self.read if (own.role, own.name) == ("key", name)), None)


def choices(columns: list[Column], rows: Rows) -> list[Choice]:
    keys = {own.name: own.position for own in columns if own.role == "key"}

    def texts(name: str) -> list[str]:
        at = keys.get(name)
        return [""] * len(rows) if at is None else cell_texts(column_of(rows.values(), at))

    return choices_of(texts("approval"), texts("date"), texts("edition"))


def find_layout(grids: list[Grid], name: str, documents: Documents, named: bool) -> Layout:
    """A hidden sheet counts only if it was `named`."""
    unnamed = Problems()
    hidden = [grid for grid in grids if grid.hidden and not named]
    visible = [grid for grid in grids if named or not (grid.hidden or is_record(grid))]
    usual = Names(documents.programs([Choice()]))
    visible = [upright(grid, name, usual.count) for grid in visible]
    found = [own for grid in visible if (own := _with_header(grid, name, documents, unnamed))]
    if len(found) > 1:
        sheets = listed(quoted(own.grid.sheet) for own in found)
        cause = f"the sheets {sheets} each hold a schedule"
        raise Mistake("several-sheets", cause, "Name one at a time, with --sheet.", Place(name))
    if not found:
        if unseen := [own for own in hidden if _with_header(own, name, documents, Problems())]:
            sheets = listed(quoted(own.sheet) for own in unseen)
            cause = f"no visible sheet holds a schedule, and what is hidden was not read: {sheets}"
            remedy = "Unhide the sheet to check, or name it with --sheet."
            raise Mistake("no-header", cause, remedy, Place(name))
        unnamed.raise_errors()
        if not documents.approval and all(sum(map(is_filled, own.rows)) < 2 for own in grids):
            cause = "the file has no header with a row below it"
            raise Mistake("no-rows", cause, "Add a row to check.", Place(name))
        with unnamed.gather(Place(name)):
            raise unknown_headings(visible, name, documents.evaluator("", "", "").program)
        unnamed.raise_errors()
    with placing(found[0].grid, name):
        layout = _with_units(found[0], name)
    if not layout.rows:
        place = Place(name, layout.header + 1, 1)
        raise Mistake("no-rows", "there is no row below the header", "Add a row to check.", place)
    return replace(layout, hidden_sheets=tuple(own.sheet for own in hidden))


def is_record(grid: Grid) -> bool:
    """Whether an earlier check wrote this sheet. It names inputs, and yet holds no cases."""
    lines = (row for row in grid.rows if len(row) > 1 and row[0] == "Engine")
    return grid.sheet == "Record" and any(str(row[1]).startswith("Clausewise ") for row in lines)


def _with_header(grid: Grid, name: str, documents: Documents, unnamed: Problems) -> Layout | None:
    filled = {at: row for at, row in enumerate(grid.rows) if is_filled(row)}
    keys_only, usual = (
        Names([]),
        Names(
            documents.programs([Choice()]) + documents.alternatives(), documents.library.input_names
        ),
    )
    candidates: list[tuple[int, int, Names]] = []
    for at, row in islice(filled.items(), _ROWS_SEARCHED):
        columns, names = keys_only.columns(row), usual
        if any(own.name in ("approval", "date", "edition") for own in columns):
            named = choices(columns, rows_below(grid, filled, at))
            names = Names(
                documents.programs(named) or usual.programs, documents.library.input_names
            )
            if not names.programs and (first := next((own for own in named if own[0]), None)):
                with unnamed.gather(Place(name)):
                    documents.evaluator(*first)
        candidates.append((names.count(row), at, names))
    best = max((count for count, _, _ in candidates), default=0)
    if not best:
        return None
    # The first that comes near the best: a title block may name an input or two.
    near = [own for own in candidates if 2 * own[0] > best]
    _, at, names = min(near, key=lambda own: own[1] in grid.hidden_rows)
    return Layout(grid, names, at, names.columns(filled[at]), rows_below(grid, filled, at))


def rows_below(grid: Grid, filled: Rows, header: int) -> Rows:
    """A merged cell gives its value to all that it covers, as it does to the eye."""
    rows = {at: row for at, row in filled.items() if at > header}
    for top, left, bottom, right in grid.merged:
        for at in range(top, bottom if top > header else top):
            if at in rows:
                covered = [grid.rows[top][left]] * (right - left)
                rows[at] = [*rows[at][:left], *covered, *rows[at][right:]]
    return rows


def _with_units(layout: Layout, name: str) -> Layout:
    """The columns once more, since a unit below a heading may show that it means no input."""
    at, row = next(iter(layout.rows.items()), (0, []))
    units = units_in(row)
    if _is_unit_row(layout, row):
        rows = {own: cells for own, cells in layout.rows.items() if own != at}
        layout = replace(layout, rows=rows, unit_row=at)
    elif layout.header and holds_only_units(above := layout.grid.rows[layout.header - 1]):
        at, units = layout.header - 1, units_in(above)
        layout = replace(layout, unit_row=at)
    else:
        units = {}
    below = {
        own.position: units.get(own.position) or unit_in_cells(layout, own)
        for own in layout.columns
    }
    columns = layout.names.columns(layout.grid.rows[layout.header], below)
    columns = [replace(own, turned=layout.grid.turned) for own in columns]
    for column in replace(layout, columns=columns).measured:
        unit = units.get(column.position) or column.unit
        if column.unit not in ("", unit):
            side = "below" if at > layout.header else "above"
            cause = f"{column} has {quoted(unit)} as a second unit {side} it"
            place = Place(name, at + 1, column.position + 1)
            raise Mistake("conflicting-keys", cause, "Keep one of the two units.", place)
        columns[column.position] = replace(column, unit=unit)
    return replace(layout, columns=columns)


def _is_unit_row(layout: Layout, row: list[Cell]) -> bool:
    texts = [cell_text(row[own.position]) for own in layout.measured if own.position < len(row)]
    units = [text if text == "1" else unit_in(text) for text in texts]
    if any(NUMBER.match(unit) and not is_unit(unit) for unit in units):
        return False
    # The inputs may have their units in the header, and only other columns here. A row that
    # starts with something is a case, though its mark be PA.
    others = [text for text in map(cell_text, row) if text]
    only_units = all(len(text) > 1 and is_unit(unit_in(text)) for text in others)
    return any(map(is_unit, units)) or (bool(others) and only_units and not cell_text(row[0]))


def unit_in_cells(layout: Layout, column: Column) -> str:
    """One of their units, if all cells have units of the same kind."""
    unit, names = "", layout.names
    if column.dimension is None and column.typed not in names.meanings:
        for cell in layout.filled_cells(column.position):
            own = after_number(cell) or ""
            if names.dimension(own) is None or names.dimension(own) != names.dimension(unit or own):
                return ""
            unit = own
    return unit
