"""Tables: their keys, headings and cells, and that no two rows hold for the same case."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from itertools import pairwise
from math import prod

from clausewise.compiler.context import Context
from clausewise.compiler.entries import Entry
from clausewise.compiler.formulas.kinds import TRUTH, Kind, common_kind, number_kind, require_type
from clausewise.compiler.formulas.registry import unit_table
from clausewise.compiler.headings import (
    BLANK,
    key_names,
    number_heading,
    word_heading,
    yes_no_heading,
)
from clausewise.compiler.names import has_value
from clausewise.compiler.sections.layouts import Layout, Places, read_layout
from clausewise.parsing.documents.document import KeyPath
from clausewise.parsing.quantities.conversion import read_quantity, to_internal
from clausewise.parsing.quantities.fitting_units import doubt_about, unit_after
from clausewise.parsing.quantities.numbers import split_number
from clausewise.parsing.quantities.units import NO_UNIT, Unit, read_unit
from clausewise.problems import Mistake, quoted, suggestion
from clausewise.program import Table
from clausewise.program.tables import INTERPOLATING, Cell, Heading, Key, TableRow

_TYPES = {"text": "word", "yes_no": "truth"}
_FORMULA = re.compile(r"[*(_]")
_MOST_ENTRIES = 20_000  # rows, with every "or" in their headings written out


def words_needed(context: Context, entry: Entry) -> list[str]:
    """The names whose choices the headings are read by."""
    stated = {**entry.data.get("columns", {}), **entry.data.get("down", {})}
    stated |= entry.data.get("across", {})
    return [context.full_name(entry, k) for k in key_names(entry.data) if stated.get(k) == "text"]


def compile_table(context: Context, entry: Entry) -> Table | None:
    before = len(context.problems)
    layout = read_layout(context, entry)
    if layout is None:
        return None
    keys = tuple(_key(context, entry, name, path) for name, path in layout.keys.items())
    for name in (name for name in entry.data.get("between", ()) if name not in layout.keys):
        cause, remedy = f"the table has no key {quoted(name)}", suggestion(name, layout.keys)
        context.problems.append(entry.problem("unknown-name", cause, remedy, "between", name))
    columns = {name: _column(context, entry, layout, name) for name in layout.columns}
    if len(context.problems) > before:
        return None
    rows = _Rows(context, entry, keys, columns)
    table = Table(
        **context.rule_fields(entry),
        keys=keys,
        columns=columns,
        rows=tuple(rows.row(places) for places in layout.rows),
        symbol=entry.text("symbol"),
        across=len(entry.data.get("across", ())),
    )
    if all(problem.severity != "error" for problem in context.problems[before:]):
        _require_distinct(context, entry, table, layout)
    _declare(context, table)
    return table


def _declare(context: Context, table: Table) -> None:
    """Each column is known to formulas like a function of the keys."""
    takes = {}
    for position, key in enumerate(table.keys):
        words = tuple(table.by_word(position, range(len(table.rows))))
        if (
            not all(row.headings[position].words for row in table.rows)
            and key.default in context.kinds
        ):
            words += context.kinds[key.default].words  # a heading was refused, which is enough
        kinds = {"number": number_kind(key.unit, bare=True), "word": Kind("word", words=words)}
        takes[key.name] = kinds.get(key.type, TRUTH)
    for name, unit in table.columns.items():
        words = tuple(dict.fromkeys(own for own in table.column(name) if isinstance(own, str)))
        kind = number_kind(unit, bare=True) if unit else Kind("word", words=words)
        context.kinds[table.label(name)] = replace(kind, fields=takes)


def _unit(context: Context, entry: Entry, path: KeyPath) -> Unit | None:
    written = str(entry.data.get("unit", "number") if path == ("unit",) else entry.at(*path))
    with context.reporting(entry, *path):
        if written not in _TYPES:
            return NO_UNIT if written == "number" else read_unit(written, unit_table())
    return None


def _key(context: Context, entry: Entry, name: str, path: KeyPath) -> Key:
    type_, unit = _TYPES.get(entry.at(*path), "number"), _unit(context, entry, path)
    between = entry.data.get("between", {}).get(name, "exact")
    if between != "exact" and type_ != "number":
        cause, remedy = f"nothing lies between the choices of {name}", "Remove this."
        context.problems.append(entry.problem("wrong-kind", cause, remedy, "between", name))
    default = context.full_name(entry, name)
    if default in context.kinds and _is_known_to(context, entry, default):
        kind = context.kinds[default]
        place = ("keys", key_names(entry.data).index(name)) if "keys" in entry.data else path
        with context.reporting(entry, *place):
            if kind.type == "truth" and type_ != "truth":
                raise Mistake("wrong-kind", f"{name} is yes or no", "State the key as yes_no.")
            require_type(kind, type_)
            if unit:
                sides = "the column is in {}, and its key in {}"
                common_kind(number_kind(unit, bare=True), kind, sides)
    return Key(name, type_, unit or NO_UNIT, between, default)


def _is_known_to(context: Context, table: Entry, name: str) -> bool:
    """A namesake in a document that uses the table's own has nothing to do with its key."""
    if name not in context.names or not has_value(context.names[name]):
        return False
    again = (other for kept, other in context.entries.redeclared if kept.name == name)
    return any(own.prefix.startswith(table.prefix) for own in (context.names[name], *again))


def _column(context: Context, entry: Entry, layout: Layout, name: str) -> Unit | None:
    path = layout.columns[name]
    unit = _unit(context, entry, path)
    written = entry.data.get("unit") if path == ("unit",) else entry.at(*path)
    with context.reporting(entry, *path):
        if path not in layout.keys.values():
            if written == "yes_no":
                raise Mistake("wrong-kind", "only a key can be yes_no", "State these as text.")
            if written == "text" and set(entry.data.get("between", {}).values()) & {*INTERPOLATING}:
                remedy = "Move them to a table of their own, or use next_up or next_down."
                raise Mistake("wrong-kind", "words cannot be interpolated", remedy)
    return unit


class _Rows:
    def __init__(
        self,
        context: Context,
        entry: Entry,
        keys: tuple[Key, ...],
        columns: dict[str, Unit | None],
    ) -> None:
        self.context, self.entry, self.keys, self.columns = context, entry, keys, columns
        self.heading = cache(self._heading)  # a grid's headings serve many cells

    def row(self, places: Places) -> TableRow:
        headings = tuple(map(self.heading, self.keys, places.headings))
        of_keys = dict(zip(places.headings, headings, strict=True))
        cells = (
            _sole(of_keys[path]) if path in of_keys else self._cell(unit, path)
            for unit, path in zip(self.columns.values(), places.cells, strict=True)
        )
        typed = tuple(str(self.entry.at(*path)) for path in places.cells)
        return TableRow(headings, tuple(cells), typed, self.entry.place(*places.cells[0][:2]).line)

    def _heading(self, key: Key, path: KeyPath) -> Heading:
        written, matched = self.entry.at(*path), self.context.kinds.get(key.default)
        if "grid" in self.entry.data and not _is_known_to(self.context, self.entry, key.default):
            matched = None
        with self.context.reporting(self.entry, *path):
            if key.type == "truth":
                return yes_no_heading(written)
            if key.type == "word":
                return word_heading(written, matched.words if matched else ())
            heading = self._number_heading(key, path)
            edges = [edge for band in heading.bands for edge in band.edges]
            if key.between == "logarithmic" and (min(edges, default=1) <= 0 or key.unit.offset):
                cause = "a logarithmic key has figures above zero, and none in °C or °F"
                raise Mistake("bad-range", cause, "Correct the heading, or read the key as linear.")
            return heading
        return Heading(str(written))

    def _number_heading(self, key: Key, path: KeyPath) -> Heading:
        stated: set[str | None] = set()

        def figure(written: object) -> float:
            stated.add(unit_after(written, unit_table()))
            return self._figure(key.unit, path, written)

        heading = number_heading(self.entry.at(*path), key.name, figure)
        if None in stated and stated - {None, key.unit.text}:
            cause = f"a figure here has no unit, and would be read in {key.unit.text or 'none'}"
            raise Mistake("bad-range", cause, "Give each figure its unit, or none of them.")
        return heading

    def _cell(self, unit: Unit | None, path: KeyPath) -> Cell:
        written = self.entry.at(*path)
        with self.context.reporting(self.entry, *path):
            is_formula = unit and _FORMULA.search(str(written))
            if is_formula and not unit_after(written, unit_table()):
                remedy = "Write a table of formulas as a function with 'cases'."
                raise Mistake("bad-number", "a cell is a figure, and no formula", remedy)
            if unit and written != BLANK and not str(written).strip("-–—−"):
                raise Mistake("bad-number", "a cell is a figure", f'Write "{BLANK}" for a blank.')
            if written != BLANK:
                return self._figure(unit, path, written) if unit else str(written)
        return None

    def _figure(self, column: Unit, path: KeyPath, written: object) -> float:
        """A case may not give 5 Hz for rad/s, but a file that did must still load."""
        if text := unit_after(written, unit_table()):
            unit = read_unit(text, unit_table())
            if unit.dimension == column.dimension and (doubt := doubt_about(unit, column)):
                problem, whole = doubt.problems[0], (0, len(self.entry.at(*path)))
                self.context.doubt(self.entry, path, whole, problem.cause, problem.remedy)
                return to_internal(split_number(str(written), "program")[0], unit)
        return read_quantity(written, column, unit_table(), "program", bare_unit=column)


def _sole(heading: Heading) -> Cell:
    """What a key's own column gives: its word or figure, if it is only one."""
    every: list[Cell] = [*heading.words, *(band.figure for band in heading.bands)]
    return every[0] if len(every) == 1 else None


def _require_distinct(context: Context, entry: Entry, table: Table, layout: Layout) -> None:
    spreads = (prod(len(own.words or own.bands) for own in row.headings) for row in table.rows)
    if sum(spreads) > _MOST_ENTRIES:
        cause = f"with every 'or' written out, the table passes the limit of {_MOST_ENTRIES} rows"
        context.problems.append(entry.problem("too-large", cause, "Split it."))
        return
    for first, second, key in _clashes(table, table.search_order(), list(range(len(table.rows)))):
        earlier, later = (layout.rows[own].headings for own in sorted((first, second)))
        line = table.rows[min(first, second)].line
        if key is None:
            differing = (own for own, other in zip(later, earlier, strict=True) if own != other)
            place = next(differing) if table.across else later[0][:2]
            cause = f"this row has the same key as the one on line {line}"
            cause = "another heading stands for the same case" if table.across else cause
            remedy = "Remove one of the two, or correct its key."
            context.problems.append(entry.problem("duplicate-row", cause, remedy, *place))
        else:
            cause = f"this overlaps {quoted(entry.at(*earlier[key]))}"
            remedy = 'Give a shared end to one of them, as in "<= 20" and "> 20 to 30".'
            context.problems.append(entry.problem("range-overlap", cause, remedy, *later[key]))


def _clashes(
    table: Table, keys: list[int], rows: list[int]
) -> Iterator[tuple[int, int, int | None]]:
    """Pairs of rows that hold at once, with the key whose bands overlap, if that is why."""
    if not keys:
        yield from ((rows[0], other, None) for other in rows[1:])
        return
    key, *others = keys
    bands = table.by_band(key, rows)
    for (lower, below), (upper, above) in pairwise(bands):
        if upper.start < lower.end:
            yield below[0], above[0], key
    for group in (*table.by_word(key, rows).values(), *(own for _, own in bands)):
        yield from _clashes(table, others, group)
