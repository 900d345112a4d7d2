"""Which checks and rows of a file its examples reach."""

from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from clausewise.authoring.examples import ExampleRun
from clausewise.compiler.compile import Compilation
from clausewise.compiler.entries import Entry
from clausewise.problems import Place
from clausewise.program import Input, Table, Value
from clausewise.runtime.outcome.model import InputResult, Outcome, Traced, ValueResult

Reach = tuple[str, int]  # a rule's name and a row of it, from 1; 0 for a check


class Target(NamedTuple):
    """Something that an example ought to reach."""

    reach: Reach
    description: str
    place: Place


def targets(compilation: Compilation) -> list[Target]:
    """A used document answers for its own rules, so they are left out."""
    program, entries = compilation.program, compilation.context.names
    found = [
        Target((name, 0), f"check {name}", entries[name].place())
        for name, check in program.checks.items()
        if not check.use
    ]
    valued: list[Input | Value] = [*program.inputs.values(), *program.values.values()]
    for rule in (*valued, *program.functions.values()):
        if not rule.use:
            found += _rows(rule, entries[rule.name])
    for name, table in program.tables.items():
        found += () if table.use else _table_rows(table, entries[name])
    return found


def _table_rows(table: Table, entry: Entry) -> Iterator[Target]:
    """A blank gives no value, so nothing could reach it."""
    width = len(entry.data["grid"][0]) if table.across else 0
    for position, row in enumerate(table.rows):
        keys = ", ".join(heading.text for heading in row.headings)
        if not width:
            description, place = f"row {position + 1}", entry.place("rows", position)
        elif "" in table.columns:
            line, column = divmod(position, width)
            side = len(table.keys) - table.across
            description, place = "the cell", entry.place("grid", table.across + line, side + column)
        else:
            description, place = "the column", entry.place("grid", 0, position)
        if any(cell is not None for cell in row.cells):
            where = f"{description} of table {table.name} ({keys})"
            yield Target((table.name, position + 1), where, place)


def _rows(rule: Input | Value, entry: Entry) -> Iterator[Target]:
    for form in ("cases", "ranges"):
        for position, row in enumerate(rule.rows if form in entry.data else ()):
            condition = row.when.text if row.when else "otherwise"
            description = f"row {position + 1} of {rule.name} ({condition})"
            yield Target((rule.name, position + 1), description, entry.place(form, position))
    for form in ("least", "greatest"):
        for position, name in enumerate(entry.data.get(form, ())):
            description = f"{name} governing {rule.name}"
            yield Target((rule.name, position + 1), description, entry.place(form, name))
    points = entry.at("interpolate", "points") if "interpolate" in entry.data else ()
    for position, (start, end) in enumerate(pairwise(points)):
        description = f"the stretch of {rule.name} from {start[0]} to {end[0]}"
        place = entry.place("interpolate", "points", position)
        yield Target((rule.name, position + 1), description, place)


def reached(outcome: Outcome) -> set[Reach]:
    """The checks that were decided, and the rows and cells that gave a value."""
    decided = ("pass", "fail")
    found = {(name, 0) for name, check in outcome.checks.items() if check.status in decided}
    defaults = {name: own for name, own in outcome.inputs.items() if own.origin == "default"}
    results: dict[str, InputResult | ValueResult] = {**defaults, **outcome.values}
    found |= {(name, own.row) for name, own in results.items() if own.row and own.value is not None}
    traced: list[Traced] = [*results.values(), *outcome.checks.values()]
    for call in (call for own in traced for call in own.calls if call.value is not None):
        rows = [call.row, *(cell.row for cell in call.cells)]
        found |= {(call.name, row) for row in rows if row}
    return found


def unreached(wanted: Iterable[Target], runs: Iterable[ExampleRun]) -> list[Target]:
    covered = {reach for run in runs if run.outcome for reach in reached(run.outcome)}
    return [target for target in wanted if target.reach not in covered]
