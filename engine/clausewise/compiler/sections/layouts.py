"""The three ways in which a file lays a table out, each read into the places of its rows."""

from collections.abc import Iterator
from typing import NamedTuple

from clausewise.compiler.context import Context
from clausewise.compiler.entries import Entry
from clausewise.compiler.headings import BLANK, key_names, names_its_rows
from clausewise.parsing.documents.document import KeyPath
from clausewise.problems import Mistake, listed, quoted, suggestion

_LIST_KEYS = {"keys", "columns", "rows"}
_GRID_KEYS = {"grid", "across", "down", "unit", "symbol"}
_MOST_CELLS = 2_000


class Places(NamedTuple):
    """Where the parts of one row stand in the entry."""

    headings: list[KeyPath]
    cells: list[KeyPath]


class Layout(NamedTuple):
    keys: dict[str, KeyPath]  # where the unit of each is stated
    columns: dict[str, KeyPath]
    rows: list[Places]


def read_layout(context: Context, entry: Entry) -> Layout | None:
    before, stated = len(context.problems), set(entry.data)
    with context.reporting(entry):
        if stated >= _LIST_KEYS and not stated & _GRID_KEYS:
            layout = _listed(context, entry)
        elif stated >= {"grid", "across"} and not stated & _LIST_KEYS:
            layout = _grid(context, entry)
        else:
            cause = "a table has 'keys', 'columns' and 'rows', or else 'across' and 'grid'"
            raise Mistake("conflicting-keys", cause, "Give it the keys of one of the two.")
        return layout if len(context.problems) == before else None
    return None


def _listed(context: Context, entry: Entry) -> Layout:
    columns, keys = list(entry.data["columns"]), key_names(entry.data)
    for position, key in enumerate(keys):
        if key not in columns:
            cause, remedy = f"the table has no column {quoted(key)}", suggestion(key, columns)
            context.problems.append(entry.problem("unknown-name", cause, remedy, "keys", position))
    rows = []
    for number in range(len(entry.data["rows"])):
        _require_length(context, entry, ("rows", number), len(columns), listed(columns))
        cells: dict[str, KeyPath] = {name: ("rows", number, at) for at, name in enumerate(columns)}
        rows.append(Places([cells[key] for key in keys if key in cells], list(cells.values())))
    units: dict[str, KeyPath] = {name: ("columns", name) for name in columns}
    return Layout({key: units[key] for key in keys if key in units}, units, rows)


def _grid(context: Context, entry: Entry) -> Layout:
    down, across, grid = entry.data.get("down", {}), entry.data["across"], entry.data["grid"]
    width, body = len(grid[0]), range(len(across), len(grid))
    if shared := set(down) & set(across):
        cause = f"{listed(map(quoted, shared))} runs both down and across"
        raise Mistake("duplicate-name", cause, "Rename one of the two.")
    by_quantity = names_its_rows(entry.data)
    if by_quantity and {"unit", "symbol"} & set(entry.data):
        cause = "without 'down', each row of a grid states its own name and unit"
        raise Mistake("conflicting-keys", cause, "Add 'down', or remove 'unit' and 'symbol'.")
    if not (width and body):
        cause = f"the grid needs a row of headings for {listed(across)}, and cells below"
        raise Mistake("bad-row", cause, "Start it with the headings of its columns alone.")
    if width * len(body) > _MOST_CELLS:
        cause = f"the grid has more than the limit of {_MOST_CELLS} cells"
        raise Mistake("too-large", cause, "Split it.")
    side = 2 if by_quantity else len(down)
    lead = "a name, a unit" if by_quantity else listed(down)
    for number in range(1, len(across)):
        _require_length(context, entry, ("grid", number), width, "a heading for every column")
    for number in body:
        wanted = f"a cell under each of the {width} headings (with no corner cell)"
        wanted = f"{lead}, and {wanted}" if side else wanted
        _require_length(context, entry, ("grid", number), side + width, wanted)
    keys: dict[str, KeyPath] = {key: ("down", key) for key in down}
    keys |= {key: ("across", key) for key in across}
    if not by_quantity:
        return Layout(keys, {"": ("unit",)}, list(_cells(len(across), side, width, body)))
    rows = [
        Places(_above(len(across), at), [("grid", number, side + at) for number in body])
        for at in range(width)
    ]
    return Layout(keys, _quantities(context, entry, body), rows)


def _above(header_rows: int, column: int) -> list[KeyPath]:
    return [("grid", number, column) for number in range(header_rows)]


def _cells(header_rows: int, side: int, width: int, body: range) -> Iterator[Places]:
    for number in body:
        beside: list[KeyPath] = [("grid", number, at) for at in range(side)]
        for at in range(width):
            yield Places([*beside, *_above(header_rows, at)], [("grid", number, side + at)])


def _quantities(context: Context, entry: Entry, body: range) -> dict[str, KeyPath]:
    columns: dict[str, KeyPath] = {}
    for number in (number for number in body if entry.at("grid", number)):
        name = str(entry.at("grid", number, 0))
        with context.reporting(entry, "grid", number, 0):
            if not (name.isascii() and name.isidentifier() and name[0].isalpha()):
                remedy = "Start the row with a name and a unit, or say with 'down' what this is."
                raise Mistake("bad-name", f"{quoted(name)} cannot be a name", remedy)
            if name in columns:
                raise Mistake("duplicate-name", f"{quoted(name)} names two rows", "Rename one.")
            columns[name] = ("grid", number, 1)
    return columns


def _require_length(context: Context, entry: Entry, row: KeyPath, cells: int, wanted: str) -> None:
    if len(entry.at(*row)) != cells:
        cause = f"this row has {len(entry.at(*row))} cells for {cells} columns"
        remedy = f'Give {wanted}, with "{BLANK}" for a blank.'
        context.problems.append(entry.problem("bad-row", cause, remedy, *row))
