"""All that a verification found, as plain data. Every output is rendered from this."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeVar

from clausewise.program import Program, Source
from clausewise.runtime.intake.case import Case
from clausewise.runtime.standing import Note, Standing

T = TypeVar("T")


def changed(part: T, fields: Mapping[str, Any]) -> T:
    """As `dataclasses.replace`, for a class without checks or caches, in a tenth of its time."""
    other = object.__new__(type(part))
    object.__setattr__(other, "__dict__", {**part.__dict__, **fields})
    return other


class Figure(NamedTuple):
    name: str
    value: Any
    unit: str


class Rival(NamedTuple):
    """One alternative of a least or greatest."""

    name: str
    applies: bool
    value: float | None


class UsedCell(NamedTuple):
    row: int  # from 1; in a grid the cells count row by row
    keys: tuple[str, ...]  # its headings, as printed
    value: Any
    weight: float


@dataclass(frozen=True, kw_only=True)
class Citation:
    clause: str
    document: str
    edition: str


@dataclass(frozen=True, kw_only=True)
class Call(Citation):
    """One use of a function, or one read of a table, which then has `cells`."""

    name: str
    column: str
    arguments: tuple[Figure, ...]
    value: Any
    unit: str
    formula: str
    row: int | None
    governing: str | None
    alternatives: tuple[Rival, ...]
    cells: tuple[UsedCell, ...]


@dataclass(frozen=True, kw_only=True)
class Traced:
    """Where a figure comes from. `uses` names the inputs and values that were read for it."""

    unit: str
    clause: str
    formula: str
    uses: tuple[str, ...]
    document: str
    edition: str
    calls: tuple[Call, ...] = ()


@dataclass(frozen=True, kw_only=True)
class InputResult(Traced):
    value: Any
    origin: str
    row: int | None = None  # of a constant that depends on a choice
    assumed: tuple[str, ...] = ()  # of a list, the fields that some record left to their default


@dataclass(frozen=True, kw_only=True)
class ValueResult(Traced):
    value: Any
    kind: str
    row: int | None
    note: str
    over: float | None = None  # the internal value that an interpolation looked up
    governing: str | None = None  # of a least or greatest, the alternative that it is
    alternatives: tuple[Rival, ...] = ()
    binds: Citation | None = None  # where the input is declared that this settles


@dataclass(frozen=True, kw_only=True)
class CheckResult(Traced):
    status: str
    kind: str
    utilisation: float | None
    demand: float | None
    limit: float | None
    description: str
    note: str
    load_case: str | None = None
    ratios: tuple[float, ...] = ()  # of its parts, if it has several
    beyond: tuple[str, ...] = ()  # the tables, and the like, that do not reach the case


@dataclass(frozen=True, kw_only=True)
class Extreme:
    """A value that others design for, in the load case where it is worst."""

    value: float | None
    """None if some load case has no figure for it, so that the worst is not known."""
    unit: str
    extreme: str
    """greatest, least or magnitude."""
    load_case: str | None
    description: str
    clause: str


class TextResult(NamedTuple):
    name: str
    title: str
    text: str
    clause: str


class Alternative(NamedTuple):
    option: str
    verdict: str
    utilisation: float | None
    changes_verdict: bool


@dataclass(frozen=True, kw_only=True)
class ReadingResult:
    name: str
    printed: str
    applied: str
    why: str
    clause: str
    option: str | None
    origin: str
    alternatives: tuple[Alternative, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Outcome:
    program: Program = field(repr=False)
    standing: Standing
    case: Case
    verdict: str
    undated_verdict: str  # what the checks alone give
    utilisation: float | None
    governing: str | None
    summary: str
    documents: tuple[Source, ...]
    missing: tuple[str, ...]
    unrated: tuple[str, ...]  # the design checks that hold, and have no utilisation
    out_of_bounds: tuple[str, ...]  # the bound inputs that their method does not allow
    inputs: Mapping[str, InputResult]
    values: Mapping[str, ValueResult]
    checks: Mapping[str, CheckResult]
    envelope: Mapping[str, Extreme]
    warnings: tuple[Note, ...]
    obligations: tuple[Note, ...]
    readings: tuple[ReadingResult, ...]
    texts: tuple[TextResult, ...]
    applying: frozenset[tuple[str, str]]  # each rule whose condition holds, with its section
    inapplicable: frozenset[str]  # the inputs and values whose condition does not hold
    load_case: str | None = None
    load_cases: Mapping[str, "Outcome"] = field(default_factory=dict)

    @property
    def each_load_case(self) -> list["Outcome"]:
        return list(self.load_cases.values()) or [self]

    def worst_load_case(self, name: str) -> str | None:
        """For a check or a value with an envelope its own, and for all else the governing one."""
        found = self.checks.get(name) or self.envelope.get(name)
        return found.load_case if found else self.load_case

    @property
    def overridden(self) -> list[str]:
        """The constants and partial factors that any load case sets."""
        fixed = (name for name, rule in self.program.inputs.items() if rule.role != "input")
        return [n for n in fixed if any(n in own.case.inputs for own in self.each_load_case)]
