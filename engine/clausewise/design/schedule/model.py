"""A schedule that has been checked, as plain data. Every position counts from 0."""

from dataclasses import dataclass, field
from typing import NamedTuple

from clausewise.problems import Problem
from clausewise.program import Source
from clausewise.reading.cells import Grid
from clausewise.runtime.case import Case, Note
from clausewise.runtime.evaluator import Evaluator
from clausewise.runtime.outcome import Outcome, ReadingResult

# The columns that a checked schedule gains, and that are replaced when it is checked again.
RESULT_COLUMNS = ("verdict", "utilisation", "governing check", "clause", "message")


class ScheduleRow(NamedTuple):
    position: int  # in `Schedule.grid.rows`; the user knows it as position + 1
    label: str  # its title, or else its mark in the first column passed through, or "Row 7"
    verdict: str  # a verdict, or "error"
    utilisation: float | None = None
    governing: str | None = None
    clause: str | None = None
    message: str = ""
    problems: tuple[Problem, ...] = ()
    evaluator: Evaluator | None = None  # this and `case` are None for an error
    case: Case | None = None

    def outcome(self) -> Outcome | None:
        """The full trace, which takes about a millisecond."""
        return self.evaluator.outcome(self.case) if self.evaluator and self.case else None


@dataclass(frozen=True)
class Touched:
    """What bears on the rows, each with their positions in order. Rules name their document."""

    documents: list[tuple[Source, list[int]]] = field(default_factory=list)
    readings: list[tuple[Source, ReadingResult, list[int]]] = field(default_factory=list)
    warnings: list[tuple[Source, Note, list[int]]] = field(default_factory=list)
    obligations: list[tuple[Source, Note, list[int]]] = field(default_factory=list)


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

    @property
    def passed(self) -> bool:
        return all(row.verdict == "pass" for row in self.rows)
