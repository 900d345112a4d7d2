"""The tables behind a schedule, once it is known what each column gives and which rows count."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from clausewise.schedule.documents import Choice
from clausewise.schedule.table.layout import Layout


class Derived(NamedTuple):
    """An input that a formula over headings gives."""

    name: str
    text: str
    operands: tuple[str, ...]  # the names under which they are read, as `function` takes them
    function: Callable[..., Any]


class Table(NamedTuple):
    file: str
    layout: Layout  # with the rows that count
    left_out: dict[str, list[int]]  # by the reason
    partners: Mapping[int, int] | None = None  # of a joined table, for each row of the schedule


@dataclass(frozen=True)
class Tables:
    """The schedule itself comes first. All else is by the position of its rows."""

    each: list[Table]
    choices: list[Choice]
    derived: Sequence[Derived] = ()
    supports: Mapping[int, tuple[str, ...]] | None = None
    load_cases: Mapping[int, tuple[str, ...]] = field(default_factory=dict)
    statements: Sequence[str] = ()  # the mapping, in words
    notes: Sequence[str] = ()


def by_reason(aside: Mapping[int, str]) -> dict[str, list[int]]:
    rows: dict[str, list[int]] = {}
    for at, reason in sorted(aside.items()):
        rows.setdefault(reason, []).append(at)
    return rows
