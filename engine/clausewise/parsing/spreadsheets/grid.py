"""The stored values of a sheet and its survey, to the grid that its user sees."""

from collections.abc import Iterable
from typing import Any

from clausewise.parsing.spreadsheets.cells import NO_RESULT, Area, Cell, Grid
from clausewise.parsing.spreadsheets.display import HIDDEN_ZERO, as_seen, under_overlay
from clausewise.parsing.spreadsheets.markup import places
from clausewise.parsing.spreadsheets.survey import Position, Survey

Rows = list[list[Cell]]
_MOST_OVERLAID, _OVERLAYS_TO_A_CELL = 1_000_000, 64


def grid_of(values: list[list[Any]], survey: Survey, kind: str) -> Grid:
    rows: Rows = values
    rows += [[] for _ in range(survey.rows - len(rows))]
    for row in rows:
        row[:] = [float(cell) if type(cell) is int else cell for cell in row]
        row += [""] * (survey.columns - len(row))
    _mark_missing_results(rows, survey)
    for (at, column), cell in survey.replaced.items():
        rows[at][column] = cell
    _apply_formats(rows, survey)
    if survey.hides_zeros:
        for row in rows:
            row[:] = [HIDDEN_ZERO if isinstance(own, float) and not own else own for own in row]
    merged = _apart(survey.merged, survey)
    for area in merged:
        for at, column in places(area):
            if (at, column) != area[:2]:
                rows[at][column] = ""  # a covered cell may keep a value that nobody sees
    return Grid(
        rows,
        kind,
        merged=tuple(merged),
        unconfirmed=frozenset(
            own for area in _apart(survey.formulas, survey) if survey.stale for own in places(area)
        ),
        hidden=survey.hidden,
        hidden_rows=_below(survey.hidden_rows, survey.rows),
        hidden_columns=_below(survey.hidden_columns, survey.columns),
    )


def _mark_missing_results(rows: Rows, survey: Survey) -> None:
    for area in _apart(survey.formulas, survey):
        for at, column in places(area):
            cell = rows[at][column]
            empty = cell == "" and (at, column) not in survey.answered
            if empty or (survey.uncalculated and cell in ("", 0)):
                rows[at][column] = NO_RESULT


def _apply_formats(rows: Rows, survey: Survey) -> None:
    overlays = [(_clipped(area, survey), overlay) for area, overlay in survey.overlays]
    most = max(_MOST_OVERLAID, _OVERLAYS_TO_A_CELL * survey.rows * survey.columns)
    if sum(_size(area) for area, _ in overlays) > most:
        raise ValueError("far more number formats than cells")
    stored: dict[Position, Cell] = {
        (at, column): rows[at][column] for area, _ in overlays for at, column in places(area)
    }
    for look, positions in survey.looks.items():
        for at, column in positions:
            rows[at][column] = as_seen(rows[at][column], look)
    for area, overlay in overlays:
        for at, column in places(area):
            rows[at][column] = under_overlay(stored[at, column], rows[at][column], overlay)


def _clipped(area: Area, survey: Survey) -> Area:
    top, left, bottom, right = area
    return top, left, min(bottom, survey.rows), min(right, survey.columns)


def _size(area: Area) -> int:
    top, left, bottom, right = area
    return max(0, bottom - top) * max(0, right - left)


def _apart(areas: Iterable[Area], survey: Survey) -> list[Area]:
    """What lies within the sheet, of areas that cannot overlap in a sound file."""
    within = [own for area in areas if _size(own := _clipped(area, survey))]
    if sum(map(_size, within)) > survey.rows * survey.columns:
        raise ValueError("areas overlap")
    return within


def _below(spans: list[range], end: int) -> frozenset[int]:
    found: set[int] = set()
    reached = 0
    for span in sorted(spans, key=lambda own: own.start):
        found.update(range(max(span.start, reached), min(span.stop, end)))
        reached = max(reached, span.stop)
    return frozenset(found)
