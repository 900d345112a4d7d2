"""Keyed tables."""

from clausewise.compiler.context import Context, has_value
from clausewise.compiler.entries import Entry
from clausewise.compiler.formulas.kinds import Kind, common_kind, number_kind, require_type
from clausewise.compiler.formulas.registry import unit_table
from clausewise.parsing.documents.document import KeyPath
from clausewise.parsing.quantities.conversion import read_quantity, to_internal
from clausewise.parsing.quantities.fitting_units import doubt_about, unit_after
from clausewise.parsing.quantities.numbers import split_number
from clausewise.parsing.quantities.units import Unit, read_unit
from clausewise.parsing.words import read_choice
from clausewise.problems import Mistake, listed, quoted, suggestion
from clausewise.program import Table

BLANK = "-"
Cell = float | str | None


def key_names(context: Context, entry: Entry) -> list[str]:
    return [context.full_name(entry, key) for key in entry.data["keys"]]


def compile_table(context: Context, entry: Entry) -> Table | None:
    before = len(context.problems)
    columns = {name: _column_unit(context, entry, name) for name in entry.data["columns"]}
    keys = tuple(zip(entry.data["keys"], key_names(context, entry), strict=True))
    for position, (column, name) in enumerate(keys):
        context.mentioned.add(name)
        with context.reporting(entry, "keys", position):
            _require_key(context, columns, column, name)
    if len(context.problems) > before or any(name not in context.kinds for _, name in keys):
        return None
    choices = {column: context.kinds[name].words for column, name in keys}
    positions = range(len(entry.data["rows"]))
    rows = tuple(_row(context, entry, position, columns, choices) for position in positions)
    lines = tuple(entry.place("rows", position).line for position in positions)
    table = Table(**context.rule_fields(entry), keys=keys, columns=columns, rows=rows, lines=lines)
    _refuse_duplicates(context, entry, table)
    return table


def column_kind(table: Table, column: str) -> Kind:
    if unit := table.columns[column]:
        return number_kind(unit, bare=True)
    position = list(table.columns).index(column)
    cells = (row[position] for row in table.rows)
    return Kind("word", words=tuple(dict.fromkeys(str(cell) for cell in cells if cell is not None)))


def _column_unit(context: Context, entry: Entry, column: str) -> Unit | None:
    written = entry.data["columns"][column]
    if written in ("text", "number"):
        return Unit() if written == "number" else None
    return context.unit(entry, "columns", column)


def _require_key(context: Context, columns: dict[str, Unit | None], column: str, name: str) -> None:
    if column not in columns:
        cause = f"the table has no column {quoted(column)}"
        raise Mistake("unknown-name", cause, suggestion(column, columns))
    if name not in context.names or not has_value(context.names[name]):
        cause = f"no input or value is named {quoted(column)}, so this key matches nothing"
        raise Mistake("unknown-name", cause, suggestion(column, context.kinds))
    if kind := context.kinds.get(name):
        if unit := columns[column]:
            sides = "the column is in {}, and its key in {}"
            common_kind(number_kind(unit, bare=True), kind, sides)
        else:
            require_type(kind, "word")


def _row(
    context: Context,
    entry: Entry,
    position: int,
    columns: dict[str, Unit | None],
    choices: dict[str, tuple[str, ...]],
) -> tuple[Cell, ...]:
    written = entry.data["rows"][position]
    cells: list[Cell] = [None] * len(columns)
    if len(written) != len(columns):
        cause = f"this row has {len(written)} cells for {len(columns)} columns"
        remedy = f'Give {listed(columns)}, with "{BLANK}" for a blank.'
        context.problems.append(entry.problem("bad-row", cause, remedy, "rows", position))
        return tuple(cells)
    for index, (column, unit) in enumerate(columns.items()):
        with context.reporting(entry, "rows", position, index):
            keys, cell = ("rows", position, index), written[index]
            doubtful = _doubtful_cell(context, entry, keys, unit) if unit else None
            cells[index] = _cell(cell, unit, choices.get(column)) if doubtful is None else doubtful
    return tuple(cells)


def _doubtful_cell(context: Context, entry: Entry, keys: KeyPath, column: Unit) -> float | None:
    """A cell like 5 Hz under rad/s. A case may not say so, but a file that did must still load."""
    written = entry.at(*keys)
    if not (text := unit_after(written, unit_table())):
        return None
    unit = read_unit(text, unit_table())
    if unit.dimension != column.dimension or not (doubt := doubt_about(unit, column)):
        return None
    context.doubt(entry, keys, (0, len(written)), doubt.problems[0].cause, doubt.problems[0].remedy)
    return to_internal(split_number(written, "program")[0], unit)


def _cell(written: object, unit: Unit | None, choices: tuple[str, ...] | None) -> Cell:
    if written == BLANK:
        if choices is not None:
            raise Mistake("bad-row", "a key cannot be blank", "Give its value.")
        return None
    if unit:
        return read_quantity(written, unit, unit_table(), "program", bare_unit=unit)
    return read_choice(written, choices) if choices else str(written)


def _refuse_duplicates(context: Context, entry: Entry, table: Table) -> None:
    positions = [list(table.columns).index(column) for column, _ in table.keys]
    seen: dict[tuple[Cell, ...], int] = {}
    for index, row in enumerate(table.rows):
        key = tuple(row[position] for position in positions)
        if None not in key and seen.setdefault(key, index) != index:
            cause = f"this row has the same key as the one on line {table.lines[seen[key]]}"
            remedy = "Remove one of the two, or correct its key."
            context.problems.append(entry.problem("duplicate-row", cause, remedy, "rows", index))
