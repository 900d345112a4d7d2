"""All that a verification found, as plain data. Every output is rendered from this."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from clausewise.program import Program, Source
from clausewise.runtime.intake.case import Case
from clausewise.runtime.standing import Note, Standing


@dataclass(frozen=True, kw_only=True)
class Traced:
    """Where a figure comes from. `uses` names the inputs and values that were read for it."""

    unit: str
    clause: str
    formula: str
    uses: tuple[str, ...]
    document: str
    edition: str


@dataclass(frozen=True, kw_only=True)
class InputResult(Traced):
    value: Any
    origin: str


@dataclass(frozen=True, kw_only=True)
class ValueResult(Traced):
    value: Any
    kind: str
    row: int | None
    note: str
    over: float | None = None  # the internal value that an interpolation looked up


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
