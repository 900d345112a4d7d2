"""A table in the layout that its file gives it."""

from collections.abc import Iterable, Iterator

from clausewise.language import later, phrase
from clausewise.parsing.quantities.units import Unit
from clausewise.program import Program, Table
from clausewise.program.tables import Key, TableRow
from clausewise.report.blocks import Code, Grid, GridRow, Line
from clausewise.report.maths.formulas import symbol_box
from clausewise.report.phrases import BETWEEN, with_unit
from clausewise.report.prose import printed, printed_keys, worded


def table_notes(program: Program, table: Table) -> Iterator[Line]:
    for key in table.keys:
        if key.default in program.inputs or key.default in program.values:
            text = later("Column {key} is matched with {symbol}")
            if table.across:
                text = later("Key {key} is matched with {symbol}")
            yield worded(text, key=Code(key.name), symbol=symbol_box(program, key.default))
        if key.between != "exact":
            rule = phrase(BETWEEN[key.between])
            yield worded("Between the printed figures, {key} {rule}", key=Code(key.name), rule=rule)
    if table.across:
        keys = "; ".join(map(_key_title, table.keys[-table.across :]))
        yield (phrase("Across: {keys}", keys=keys),)
    if unit := table.columns.get(""):
        yield (
            phrase("Cells in {unit}", unit=unit.text)
            if unit.text
            else phrase("Cells are plain numbers"),
        )


def table_grid(table: Table) -> Grid:
    titles = list(map(_title, table.columns, table.columns.values()))
    if not table.across:
        columns = "".join("r" if unit else "l" for unit in table.columns.values())
        return Grid(tuple(titles), columns, tuple(_row(_cells(table, row)) for row in table.rows))
    if "" not in table.columns:
        named = zip(titles, *(_cells(table, row) for row in table.rows), strict=True)
        return _grid(["", *(_above(table, row) for row in table.rows)], 1, named)
    down = table.keys[: -table.across]
    beside: dict[tuple[str, ...], list[TableRow]] = {}
    for row in table.rows:
        beside.setdefault(tuple(own.text for own in row.headings[: len(down)]), []).append(row)
    header = [*map(_key_title, down), *(_above(table, row) for row in next(iter(beside.values())))]
    rows = (
        [*printed_keys(down, side), *(_cells(table, row)[0] for row in own)]
        for side, own in beside.items()
    )
    return _grid(header, len(down), rows)


def _grid(header: list[str], side: int, rows: Iterable[Iterable[str]]) -> Grid:
    return Grid(tuple(header), "l" * side + "r" * (len(header) - side), tuple(map(_row, rows)))


def _row(texts: Iterable[str]) -> GridRow:
    return GridRow(tuple(("–" if text == "-" else text,) for text in texts))


def _cells(table: Table, row: TableRow) -> list[str]:
    cells = zip(row.typed, table.columns.values(), strict=True)
    return [printed(text, unit is not None) for text, unit in cells]


def _above(table: Table, row: TableRow) -> str:
    texts = (heading.text for heading in row.headings[-table.across :])
    return "; ".join(printed_keys(table.keys[-table.across :], texts))


def _key_title(key: Key) -> str:
    return _title(key.name, key.unit)


def _title(name: str, unit: Unit | None) -> str:
    return with_unit(name, unit.text if unit else "")
