"""The table in an export: where its headings and units stand, and what its columns are called."""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import PurePath

from clausewise.parsing.quantities.units import is_unit
from clausewise.parsing.spreadsheets.cells import Cell, Grid
from clausewise.problems import Mistake, Place, listed, quoted
from clausewise.schedule.mapping.header_rows import gives_units, heads_above, heads_below
from clausewise.schedule.table.columns import (
    Column,
    Names,
    bare_heading,
    split_any_unit,
    split_unit,
)
from clausewise.schedule.table.headers import (
    ROWS_SEARCHED,
    headings_found,
    is_figure,
    is_filled,
    likely_header,
    plain,
    units_in,
)
from clausewise.schedule.table.layout import Layout, is_record, rows_below
from clausewise.schedule.table.lines import is_rule
from clausewise.schedule.table.turning import as_in_sheet, is_dash, upright

_LEAST_CASE = 3  # cells; with fewer, a line of the preamble would look like one


@dataclass(frozen=True)
class Export:
    """Its columns have headings and units, and as yet no roles."""

    file: str
    layout: Layout
    called: list[set[str]]  # for each column, all that the user may call it

    @property
    def stem(self) -> str:
        """What tells its headings from another table's, as in reactions.FZ."""
        return PurePath(self.file.rpartition("#")[2]).stem

    def find(self, heading: str) -> Column | None:
        """Letter case counts only where it tells two columns apart."""
        heading = plain(heading)
        for typed in dict.fromkeys((heading, heading.removeprefix(f"{self.stem}."))):
            for spelt in (str, str.casefold):
                pairs = zip(self.layout.columns, self.called, strict=True)
                found = [own for own, names in pairs if spelt(typed) in map(spelt, names)]
                if len(found) > 1:
                    cause = f"{quoted(heading)} could be {listed(found, 'or')}"
                    remedy = "Give the heading in full, with the one above or below it."
                    raise Mistake("ambiguous-column", cause, remedy, self.place(found[1]))
                if found:
                    return found[0]
        return None

    def require_no_table_above(self, needed: Collection[int], figures: Collection[int]) -> None:
        """A wider header further down must not make a preamble of the cases above it."""
        columns, grid = self.layout.columns, self.layout.grid
        bare = {at: bare_heading(columns[at].heading) for at in needed}
        header, places = 0, list[int]()
        for line, row in enumerate(grid.rows[: self.layout.heads[0]]):
            if any(at < len(row) and is_figure(row[at]) for at in places):
                below = grid.line(self.layout.header)
                cause = f"a table with the same headings stands above the one in {below}"
                place = as_in_sheet(grid, Place(self.file, header + 1, 1))
                raise Mistake("duplicate-key", cause, "Give each table a sheet of its own.", place)
            texts = list(map(bare_heading, row))
            if all(own in texts for own in bare.values()):
                header, places = line, [texts.index(bare[at]) for at in figures]

    def require_no_case_above(
        self, figures: Collection[int], is_ignored: Callable[[str], bool]
    ) -> None:
        """Sorting a sheet may move its header down among the cases."""
        grid = self.layout.grid
        usual = set(map(_filled, islice(self.layout.rows.values(), ROWS_SEARCHED)))
        for line, row in enumerate(() if grid.turned else grid.rows[: self.layout.heads[0]]):
            filled, texts = _filled(row), list(filter(None, map(plain, row)))
            if len(filled) < _LEAST_CASE or filled not in usual or _is_labelled(texts):
                continue
            if any(is_figure(row[at]) for at in filled if at in figures) and not is_ignored(
                texts[0]
            ):
                header = grid.line(self.layout.header).lower()
                cause = f"this looks like a case, and stands above the header in {header}"
                remedy = f"Move the header up. If it is no case, add --ignore {quoted(texts[0])}."
                raise Mistake("bad-row", cause, remedy, Place(self.file, line + 1, 1))

    def with_zero_for_dash(self, positions: Collection[int]) -> "Export":
        heads = [self.layout.grid.rows[at] for at in self.layout.heads]
        rows = {
            line: row
            if row in heads or is_rule(row)
            else [0.0 if at in positions and is_dash(cell) else cell for at, cell in enumerate(row)]
            for line, row in self.layout.rows.items()
        }
        return replace(self, layout=replace(self.layout, rows=rows))

    def place(self, column: Column) -> Place:
        at = (self.layout.header + 1, column.position + 1)
        return Place(self.file, *(at[::-1] if self.layout.grid.turned else at))


def find_export(
    grids: list[Grid], file: str, wanted: Collection[str], names: Names, named: bool
) -> Export:
    """The sheet and the row that hold the most of the headings `wanted`, and of the inputs."""
    folded = {plain(own).casefold() for own in wanted}
    folded |= {own.partition(".")[2] for own in folded} - {""}

    def count(row: Sequence[Cell]) -> int:
        texts = {plain(cell).casefold(): plain(cell) for cell in row if isinstance(cell, str)}
        spelt = ({own, split_any_unit(text)[0].casefold()} for own, text in texts.items())
        return len({min(own & folded) for own in spelt if own & folded}) + names.count(row)

    visible = [grid for grid in grids if named or not (grid.hidden or is_record(grid))]
    found = []
    for grid in (upright(own, file, count) for own in visible):
        filled = (at for at, row in enumerate(grid.rows) if is_filled(row))
        counts = {at: count(grid.rows[at]) for at in islice(filled, ROWS_SEARCHED)}
        if any(counts.values()):
            header = max(counts, key=lambda at: (counts[at], at == likely_header(grid)))
            found.append((counts[header], grid, header))
    best = [own for own in found if own[0] == max(count for count, _, _ in found)]
    if not best:
        cause = f"no row has any of the headings {listed(map(quoted, wanted), 'or')}"
        remedy = headings_found(visible) or "Check that this is the file that you mean."
        raise Mistake(
            "no-header", cause if wanted else "no row names an input", remedy, Place(file)
        )
    if len(best) > 1:
        cause = f"the sheets {listed(quoted(own[1].sheet) for own in best)} each have the headings"
        remedy = "Name one, with --sheet or as --join FILE#SHEET."
        raise Mistake("several-sheets", cause, remedy, Place(file))
    hidden = tuple(grid.sheet for grid in grids if grid.hidden and not named)
    export = export_at(*best[0][1:], file, folded)
    return replace(export, layout=replace(export.layout, hidden_sheets=hidden))


def export_at(grid: Grid, header: int, file: str, wanted: Collection[str] = ()) -> Export:
    filled = {at: row for at, row in enumerate(grid.rows) if is_filled(row)}
    rows = rows_below(grid, filled, header)
    heads = [header]
    if header - 1 in filled and heads_above(filled[header - 1], filled[header], wanted):
        heads.insert(0, header - 1)
    while len(heads) < 3 and heads_below(list(islice(rows.values(), ROWS_SEARCHED)), wanted):
        heads.append(next(iter(rows)))
        del rows[heads[-1]]
    if not rows:
        place = Place(file, header + 1, 1)
        raise Mistake("no-rows", "there is no row below the header", "Add a row to check.", place)
    unit_rows = [at for at in heads if at != header and gives_units(filled[at])]
    wordy = [at for at in heads if at not in unit_rows]
    worded = [_spread(grid, at, wordy[index + 1 :]) for index, at in enumerate(wordy)]
    width = max(len(filled[at]) for at in heads)
    columns, called = [], []
    for position in range(width):
        words = [text for row in worded if position < len(row) and (text := row[position])]
        heading = plain(filled[header][position]) if position < len(filled[header]) else ""
        column = Column(position, heading or " ".join(words), turned=grid.turned)
        units = [unit for _, unit in map(split_any_unit, words) if is_unit(unit)]
        units += (units_in(filled[at]).get(position, "") for at in unit_rows)
        units += [split_unit(column.heading)[1]] * (not any(units))
        columns.append(replace(column, unit=_one_unit(column, units, Place(file, header + 1, 1))))
        called.append(set(_spellings(words)) if words else {str(column)})
    further = tuple(at for at in heads if at != header and at not in unit_rows[:1])
    unit_row = next(iter(unit_rows), None)
    layout = Layout(grid, Names([]), header, columns, rows, unit_row, further_heads=further)
    return Export(file, layout, called)


def _spread(grid: Grid, line: int, lower: list[int]) -> list[str]:
    """A heading with others below it, in the `lower` rows, runs on over those beside them.

    Its unit does so only where the cells are merged: the next column may be in another.
    """
    texts = list(map(plain, grid.rows[line]))
    merged = [(left, right) for top, left, _, right in grid.merged if top == line]
    headed = {at for own in lower for at in _filled(grid.rows[own])}
    for at in (at for at in range(1, len(texts)) if {at - 1, at} <= headed and not texts[at]):
        is_covered = any(left < at < right for left, right in merged)
        texts[at] = texts[at - 1] if is_covered else split_any_unit(texts[at - 1])[0]
    return texts


def _one_unit(column: Column, units: list[str], place: Place) -> str:
    stated = list(dict.fromkeys(filter(None, units)))
    if len([own for own in stated if is_unit(own)]) > 1:
        cause = f"{column} has both {listed(map(quoted, stated))} as its unit"
        raise Mistake("conflicting-keys", cause, "Keep one of the two units.", place)
    return next(filter(is_unit, stated), next(iter(stated), ""))


def _filled(row: list[Cell]) -> tuple[int, ...]:
    return tuple(at for at, cell in enumerate(row) if plain(cell))


def _is_labelled(texts: list[str]) -> bool:
    """A line of a title block, a comment, or the numbers of the columns."""
    numbers = [str(at + 1) for at in range(len(texts))]
    return texts[0].endswith(":") or texts[0].startswith("#") or texts == numbers


def _spellings(words: list[str]) -> Iterator[str]:
    bare = [split_any_unit(text)[0] for text in words]
    yield from (*words, *bare, " ".join(words), " ".join(bare))
