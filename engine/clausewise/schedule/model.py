"""A schedule that has been checked, as plain data. Every position counts from 0."""

from collections import defaultdict
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from operator import attrgetter
from typing import Any, Generic, NamedTuple, TypeVar

from clausewise.language import current, enumerated, later, phrase
from clausewise.parsing.spreadsheets.cells import Grid
from clausewise.problems import Problem
from clausewise.program import Source
from clausewise.program.display import stated_text
from clausewise.runtime.evaluator import Evaluator
from clausewise.runtime.intake.case import Case
from clausewise.runtime.outcome.model import Extreme, Outcome, ReadingResult, TextResult
from clausewise.runtime.plan.shape import same_input
from clausewise.runtime.standing import Note
from clausewise.schedule.recipe import Recipe
from clausewise.schedule.table.columns import Dimension

Progress = Callable[[int, int], None] | None

_PLACES = {
    "row": later("row {name}"),
    "Row": later("Row {name}"),
    "column": later("column {name}"),
    "Column": later("Column {name}"),
}
UNPAIRED = later(
    "Max and Min rows are checked as they stand, though the greatest of one column may occur with"
    " the least of another"
)


def place_named(place: object) -> str:
    """A place like 'column G (Rx)' in the language at hand. Errors name it in English."""
    noun, _, name = str(place).partition(" ")
    return phrase(_PLACES[noun], name=name) if noun in _PLACES else str(place)


def mark_named(mark: str) -> str:
    return phrase("comma") if mark == "comma" else phrase("point")


class Default(NamedTuple):
    name: str
    value: str  # with its unit, or else the formula
    worked_out: bool = False

    def __str__(self) -> str:
        if self.worked_out:
            return phrase("{name} from {formula}", name=self.name, formula=self.value)
        return f"{self.name} = {self.value}"


class Override(NamedTuple):
    """A constant or a partial factor that a row sets."""

    name: str
    value: str
    default: str
    role: str

    def __str__(self) -> str:
        setting = f"{self.name} = {self.value}"
        if not self.default:
            return setting
        return phrase(
            "{setting} in place of {default}", setting=setting, default=stated_text(self.default)
        )


class UnreadColumn(NamedTuple):
    heading: str
    place: str  # like column G (Rx)

    def __str__(self) -> str:
        return place_named(self.place)


class Unread(NamedTuple):
    """A default that was taken, with the unread columns that have its dimension."""

    default: Default
    columns: tuple[UnreadColumn, ...]

    def __str__(self) -> str:
        name, value, worked_out = self.default
        text = later("{name} was taken as {value}, but the unread {columns} may be that input")
        if worked_out:
            text = later(
                "{name} was taken from {value}, but the unread {columns} may be that input"
            )
        return phrase(text, name=name, value=value, columns=enumerated(self.columns, "or"))


class Basis(NamedTuple):
    """What a verdict rests on, beyond the inputs that its row gives."""

    defaults: tuple[Default, ...] = ()
    overrides: tuple[Override, ...] = ()
    unread: tuple[Unread, ...] = ()

    def __str__(self) -> str:
        sentences = [str(own) for own in self.unread]
        for lead, entries in (
            (phrase("Overridden"), self.overrides),
            (phrase("Defaults taken"), self.defaults),
        ):
            if entries:
                sentences.append(f"{lead}: {', '.join(map(str, entries))}")
        return "".join(f" {sentence}." for sentence in sentences)


Suspects = tuple[tuple[UnreadColumn, Dimension], ...]  # with what they hold


@dataclass(eq=False, repr=False)
class Cases:
    """Rows of one document and one shape, by columns. A row's `Case` is made when it is wanted."""

    evaluator: Evaluator
    positions: list[int]
    labels: list[str]
    projects: list[str]
    inputs: dict[str, list[Any]]
    blank: Case  # all else that they have in common
    suspects: Suspects
    _made: dict[int, Case] = field(default_factory=dict, init=False)

    def case(self, index: int) -> Case:
        if index not in self._made:
            blank = self.blank
            self._made[index] = Case(
                {name: values[index] for name, values in self.inputs.items()},
                blank.readings,
                strict=blank.strict,
                title=self.labels[index],
                project=self.projects[index] or blank.project,
                approval=blank.approval,
            )
        return self._made[index]


class ScheduleRow(NamedTuple):
    position: int  # in `Schedule.grid.rows`; the user knows it as position + 1
    label: str  # its title, or else its mark in the first column passed through, or "Row 7"
    verdict: str  # a verdict, or "error"
    utilisation: float | None = None
    governing: str | None = None
    clause: str | None = None
    message: str = ""  # the finding, and then all that it rests on
    problems: tuple[Problem, ...] = ()
    evaluator: Evaluator | None = None  # this and `among` are None for an error
    among: Cases | None = None
    number: int = 0  # its index in `among`
    finding: str = ""  # why it has this verdict
    basis: Basis = Basis()
    remark: str = ""  # on how its cells were read
    undated_verdict: str = ""
    extremes: tuple[float | None, ...] = ()  # of `Program.designed_for`; None if it does not apply

    @property
    def case(self) -> Case | None:
        return self.among.case(self.number) if self.among else None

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


def size_text(size: Mapping[str, str]) -> str:
    return ", ".join(f"{name} = {text}" for name, text in size.items())


class Support(NamedTuple):
    """The rows that are the load cases of one support."""

    label: str
    load_cases: dict[str, ScheduleRow]
    load_case: str  # the worst
    verdict: str
    finding: str
    envelope: dict[str, Extreme]
    size: dict[str, str]  # its inputs that are sizes, each with its unit
    type: str = ""  # if its size was chosen

    @property
    def worst(self) -> ScheduleRow:
        return self.load_cases[self.load_case]

    @property
    def utilisation(self) -> float | None:
        return self.worst.utilisation if self.verdict in ("pass", "fail") else None

    @property
    def kind(self) -> tuple[Source | None, str]:
        """What the supports of one type have in common."""
        evaluator = self.worst.evaluator
        return evaluator.program.main if evaluator else None, size_text(self.size)

    def case(self) -> Case | None:
        """As one case with load cases, unless its rows differ in their document or readings."""
        first, rows = self.worst, self.load_cases.values()
        cases = [row.case for row in rows if row.case and row.evaluator is first.evaluator]
        if first.case is None or len(cases) < len(rows):
            return None
        if any(own.readings != first.case.readings for own in cases):
            return None
        if len(cases) == 1 and not self.load_case:
            return replace(first.case, title=self.label)
        inputs = first.case.inputs.items()
        shared = {k: v for k, v in inputs if all(same_input(own.inputs.get(k), v) for own in cases)}
        each = {name: own.inputs for name, own in zip(self.load_cases, cases, strict=True)}
        return replace(first.case, inputs=shared, load_cases=each, title=self.label)


class Item(NamedTuple):
    """A line of the bill of quantities: the supports that are ordered alike."""

    type: str  # shared by the items of one size
    source: Source
    size: dict[str, str]
    quantity: int
    supports: list[str]
    texts: tuple[TextResult, ...]


class Sized(NamedTuple):
    """What came of choosing the sizes. Totals are in `unit`."""

    bill: list[Item]
    measure: str
    unit: str
    total: float
    least_total: float  # with no limit on types
    most_types: int | None
    proven: bool
    bound: float | None


class LeftOut(NamedTuple):
    file: str
    grid: Grid
    reason: str
    rows: list[int]


class Joined(NamedTuple):
    file: str
    sha256: str
    grid: Grid
    partners: Mapping[int, int]  # for each row of the schedule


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
    unpaired: list[int]  # the Max and Min rows whose figures need not occur together
    recipe: Recipe
    heads: list[int]  # the rows that make up the header
    left_out: list[LeftOut]
    joined: list[Joined]
    mapping: tuple[str, ...]  # in words
    supplied: tuple[str, ...]  # the inputs that no column shows as they were verified
    supports: list[Support]  # if rows are grouped or sizes chosen
    sized: Sized | None
    language: str = field(default_factory=lambda: current().code)  # of its texts

    @cached_property
    def evaluators(self) -> list[Evaluator]:
        among = filter(None, dict.fromkeys(map(attrgetter("among"), self.rows)))
        return list({id(own.evaluator): own.evaluator for own in among}.values())

    @cached_property
    def by_verdict(self) -> dict[str, list[ScheduleRow]]:
        found: dict[str, list[ScheduleRow]] = defaultdict(list)
        for row in self.rows:
            found[row.verdict].append(row)
        return dict(found)

    @property
    def verdicts(self) -> set[str]:
        return self.by_verdict.keys() | {own.verdict for own in self.supports}

    @property
    def passed(self) -> bool:
        return self.verdicts == {"pass"}
