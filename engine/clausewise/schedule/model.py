"""A schedule that has been checked, as plain data. Every position counts from 0."""

from dataclasses import dataclass, field
from typing import Generic, NamedTuple, TypeVar

from clausewise.parsing.spreadsheets.cells import Grid
from clausewise.problems import Problem, listed
from clausewise.program import Source
from clausewise.runtime.evaluator import Evaluator
from clausewise.runtime.intake.case import Case
from clausewise.runtime.outcome.model import Outcome, ReadingResult
from clausewise.runtime.standing import Note
from clausewise.schedule.table.columns import Column


class Default(NamedTuple):
    name: str
    value: str  # with its unit, or else the formula
    worked_out: bool = False

    def __str__(self) -> str:
        return f"{self.name} {'from' if self.worked_out else '='} {self.value}"


class Override(NamedTuple):
    """A constant or a partial factor that a row sets."""

    name: str
    value: str
    default: str
    role: str

    def __str__(self) -> str:
        return f"{self.name} = {self.value}" + f" in place of {self.default}" * bool(self.default)


class Unread(NamedTuple):
    """A default that was taken, with the unread columns that have its dimension."""

    default: Default
    columns: tuple[Column, ...]

    def __str__(self) -> str:
        name, value, worked_out = self.default
        taken = f"{name} was taken {'from' if worked_out else 'as'} {value}"
        return f"{taken}, but the unread {listed(self.columns, 'or')} may be that input"


class Basis(NamedTuple):
    """What a verdict rests on, beyond the inputs that its row gives."""

    defaults: tuple[Default, ...] = ()
    overrides: tuple[Override, ...] = ()
    unread: tuple[Unread, ...] = ()

    def __str__(self) -> str:
        sentences = [str(own) for own in self.unread]
        for lead, entries in (("Overridden", self.overrides), ("Defaults taken", self.defaults)):
            if entries:
                sentences.append(f"{lead}: {', '.join(map(str, entries))}")
        return "".join(f" {sentence}." for sentence in sentences)


class ScheduleRow(NamedTuple):
    position: int  # in `Schedule.grid.rows`; the user knows it as position + 1
    label: str  # its title, or else its mark in the first column passed through, or "Row 7"
    verdict: str  # a verdict, or "error"
    utilisation: float | None = None
    governing: str | None = None
    clause: str | None = None
    message: str = ""  # the finding, and then all that it rests on
    problems: tuple[Problem, ...] = ()
    evaluator: Evaluator | None = None  # this and `case` are None for an error
    case: Case | None = None
    finding: str = ""  # why it has this verdict
    basis: Basis = Basis()
    remark: str = ""  # on how its cells were read

    def outcome(self) -> Outcome | None:
        """The full trace, which takes about a millisecond."""
        return self.evaluator.outcome(self.case) if self.evaluator and self.case else None


T = TypeVar("T")


class Touch(NamedTuple, Generic[T]):
    source: Source
    entry: T
    rows: list[int]


@dataclass(frozen=True)
class Touched:
    """What bears on the rows, each with their positions in order. Rules name their document."""

    documents: list[Touch[None]] = field(default_factory=list)
    readings: list[Touch[ReadingResult]] = field(default_factory=list)
    warnings: list[Touch[Note]] = field(default_factory=list)
    obligations: list[Touch[Note]] = field(default_factory=list)
    defaults: list[Touch[Default]] = field(default_factory=list)
    overrides: list[Touch[Override]] = field(default_factory=list)
    unrated: list[Touch[str]] = field(default_factory=list)  # of passes
    unread: list[Touch[Unread]] = field(default_factory=list)


@dataclass(frozen=True)
class Schedule:
    name: str
    sha256: str  # of the file
    grid: Grid  # the whole sheet as read, with its name or its CSV delimiter
    header: int
    unit_row: int | None
    decimal: str | None  # point or comma, if it was stated or the file shows it
    passed_through: tuple[str, ...]
    notes: tuple[str, ...]
    rows: list[ScheduleRow]
    touched: Touched
    unconfirmed: list[int]  # the rows that rest on a result which may be out of date

    @property
    def passed(self) -> bool:
        return all(row.verdict == "pass" for row in self.rows)
