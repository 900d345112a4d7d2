"""Which checks and rows of a file its examples reach."""

from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from clausewise.authoring.examples import ExampleRun
from clausewise.compiler.compile import Compilation
from clausewise.compiler.entries import Entry
from clausewise.problems import Place
from clausewise.program import Value
from clausewise.runtime.outcome.model import Outcome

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
    for name, value in program.values.items():
        if not value.use:
            found += _rows(value, entries[name])
    for name, table in program.tables.items():
        columns = [list(table.columns).index(column) for column, _ in table.keys]
        for position, row in enumerate([] if table.use else entries[name].data["rows"]):
            keys = ", ".join(str(row[column]) for column in columns)
            description = f"row {position + 1} of table {name} ({keys})"
            place = entries[name].place("rows", position)
            found.append(Target((name, position + 1), description, place))
    return found


def _rows(value: Value, entry: Entry) -> Iterator[Target]:
    if value.kind in ("cases", "ranges"):
        for position, row in enumerate(value.rows):
            condition = row.when.text if row.when else "otherwise"
            description = f"row {position + 1} of {value.name} ({condition})"
            yield Target((value.name, position + 1), description, entry.place(value.kind, position))
    elif value.kind == "interpolate":
        for position, (start, end) in enumerate(pairwise(entry.at("interpolate", "points"))):
            description = f"the stretch of {value.name} from {start[0]} to {end[0]}"
            place = entry.place("interpolate", "points", position)
            yield Target((value.name, position + 1), description, place)


def reached(outcome: Outcome) -> set[Reach]:
    """The checks that were decided, and the rows that gave a value."""
    decided = ("pass", "fail")
    found = {(name, 0) for name, check in outcome.checks.items() if check.status in decided}
    for name, result in outcome.values.items():
        if result.row is not None and result.value is not None:
            found.add((outcome.program.values[name].table or name, result.row))
    return found


def unreached(wanted: Iterable[Target], runs: Iterable[ExampleRun]) -> list[Target]:
    covered = {reach for run in runs if run.outcome for reach in reached(run.outcome)}
    return [target for target in wanted if target.reach not in covered]
