"""Which sheet holds the schedule, and where its header, units and rows stand."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import islice

from clausewise.design.schedule.columns import Column, Names, is_unit, unit_in
from clausewise.design.schedule.documents import Choice, Documents
from clausewise.problems import Mistake, Place, Problems, listed, quoted
from clausewise.reading.cells import Cell, Grid, cell_text
from clausewise.reading.numbers import NUMBER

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

    def key(self, name: str) -> Column | None:
        return next((own for own in self.columns if (own.role, own.name) == ("key", name)), None)


def choices(columns: list[Column], rows: Rows) -> list[Choice]:
    keys = {own.name: own.position for own in columns if own.role == "key"}

    def texts(name: str) -> list[str]:
        if (at := keys.get(name)) is None:
            return [""] * len(rows)
        return [cell_text(row[at]) if at < len(row) else "" for row in rows.values()]

    return list(zip(texts("approval"), texts("date"), texts("edition"), strict=True))


def find_layout(grids: list[Grid], name: str, documents: Documents) -> Layout:
    unnamed = Problems()
    found = [own for grid in grids if (own := _with_header(grid, name, documents, unnamed))]
    if len(found) > 1:
        sheets = listed(quoted(own.grid.sheet) for own in found)
        cause = f"the sheets {sheets} each hold a schedule"
        raise Mistake("several-sheets", cause, "Name one at a time, with --sheet.", Place(name))
    if not found:
        unnamed.raise_errors()
        if not documents.approval and all(sum(map(_is_filled, own.rows)) < 2 for own in grids):
            cause = "the file has no header with a row below it"
            raise Mistake("no-rows", cause, "Add a row to check.", Place(name))
        with unnamed.gather(Place(name)):
            inputs = documents.evaluator("", "", "").program.inputs
            cause = f"none of the first {_ROWS_SEARCHED} rows names an input"
            raise Mistake("no-header", cause, f"Head the columns with {listed(inputs, 'or')}.")
        unnamed.raise_errors()
    layout = _with_units(found[0], name)
    samples = [
        next((row[at] for row in layout.rows.values() if at < len(row) and row[at] != ""), "")
        for at in range(len(layout.columns))
    ]
    place = Place(name, layout.header + 1, 1)
    layout.names.require_clear(layout.columns, samples, place)
    if not layout.rows:
        raise Mistake("no-rows", "there is no row below the header", "Add a row to check.", place)
    return layout


def _is_filled(row: Sequence[Cell]) -> bool:
    return any(not isinstance(cell, str) or cell.strip() for cell in row)


def _with_header(grid: Grid, name: str, documents: Documents, unnamed: Problems) -> Layout | None:
    filled = {at: row for at, row in enumerate(grid.rows) if _is_filled(row)}
    keys_only, usual = (
        Names([]),
        Names(documents.programs([("", "", "")]), documents.library.input_names),
    )
    candidates: list[tuple[int, int, Names]] = []
    for at, row in islice(filled.items(), _ROWS_SEARCHED):
        columns, names = keys_only.columns(row), usual
        if any(own.name in ("approval", "date", "edition") for own in columns):
            named = choices(columns, _below(grid, filled, at))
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
    _, at, names = next(own for own in candidates if 2 * own[0] > best)
    return Layout(grid, names, at, names.columns(filled[at]), _below(grid, filled, at))


def _below(grid: Grid, filled: Rows, header: int) -> Rows:
    """A merged cell gives its value to all that it covers, as it does to the eye."""
    rows = {at: row for at, row in filled.items() if at > header}
    for top, left, bottom, right in grid.merged:
        for at in range(top, bottom if top > header else top):
            if at in rows:
                covered = [grid.rows[top][left]] * (right - left)
                rows[at] = [*rows[at][:left], *covered, *rows[at][right:]]
    return rows


def _with_units(layout: Layout, name: str) -> Layout:
    at, row = next(iter(layout.rows.items()), (0, []))
    units = {
        column.position: unit_in(cell_text(cell)) if cell_text(cell) != "1" else "1"
        for column, cell in zip(layout.columns, row, strict=False)
        if column.role == "input"
        and layout.names.inputs[column.name].kind not in ("choice", "yes_no")
    }
    figures = any(NUMBER.match(unit) and not is_unit(unit) for unit in units.values())
    if figures or not any(map(is_unit, units.values())):
        return layout
    columns = []
    for column in layout.columns:
        unit = units.get(column.position) or column.unit
        if column.unit not in ("", unit):
            cause = f"{column} has {quoted(unit)} as a second unit below it"
            place = Place(name, at + 1, column.position + 1)
            raise Mistake("conflicting-keys", cause, "Keep one of the two units.", place)
        columns.append(replace(column, unit=unit))
    rows = {own: cells for own, cells in layout.rows.items() if own != at}
    return replace(layout, columns=columns, rows=rows, unit_row=at)
