"""What a probe finds, as plain data."""

from dataclasses import dataclass
from typing import NamedTuple

from clausewise.runtime.intake.case import Case


class Blame(NamedTuple):
    check: str  # that which gives the harsher result
    values: tuple[str, ...]  # those at which the difference arises, or through which it passes

    @property
    def rules(self) -> tuple[str, ...]:
        return (*self.values, self.check)


@dataclass(frozen=True, kw_only=True)
class Finding:
    """Two cases that should not be so far apart."""

    kind: str  # cliff, undefined, direction or default
    kinder: Case
    harsher: Case
    inputs: tuple[str, ...]  # those that differ; a field of a list is list.field
    blame: Blame
    flips: bool  # whether the kinder passes, and the harsher does not
    accepted_by: tuple[str, ...] = ()
    unwarned: bool = False  # it is accepted, but its pass lacks the warning that this needs

    @property
    def stands(self) -> bool:
        return self.unwarned or not self.accepted_by


@dataclass(frozen=True)
class Probed:
    findings: list[Finding]
    never_fail: list[str]
    never_govern: list[str]
    idle_acceptances: list[str]
    shapes: int
    cases: int  # that were evaluated and in scope
