"""What a replay finds, as plain data."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from clausewise.audit.replay.compare import Difference
from clausewise.problems import ClausewiseError


@dataclass(frozen=True)
class OtherFile:
    """An approval file that stands in for the recorded one, with the hash of each."""

    id: str
    edition: str
    file: str
    recorded: str
    found: str


@dataclass(frozen=True)
class LaterRevision:
    """The two revisions are the same number if only comments, examples or layout changed."""

    id: str
    edition: str
    file: str
    sha256: str
    recorded_revision: int
    revision: int


@dataclass(frozen=True)
class Revised:
    """What the later revisions make of the case. Without a verdict, they refuse it."""

    files: list[LaterRevision]
    verdict: str | None = None
    utilisation: float | None = None
    governing: str | None = None
    summary: str | None = None
    changed_values: list[str] = field(default_factory=list)
    refusals: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Correction:
    """A change to the engine by which a case may come out otherwise. `name` is stable."""

    name: str
    release: str
    text: str


@dataclass
class Replayed:
    name: str
    title: str | None
    recorded_verdict: str | None
    verdict: str | None = None  # none if the case can no longer be computed
    other_files: list[OtherFile] = field(default_factory=list)
    differences: list[Difference] = field(default_factory=list)
    refusals: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    recorded_utilisation: float | None = None
    utilisation: float | None = None
    recorded_governing: str | None = None
    governing: str | None = None
    # Files that have the recorded hash once they are given the recorded line ends.
    line_ends: list[OtherFile] = field(default_factory=list)
    revised: Revised | None = None
    corrections: list[Correction] = field(default_factory=list)
    corrected: list[Difference] = field(default_factory=list)  # by those, with the same verdict

    @classmethod
    def of(cls, record: dict[str, Any], name: str) -> "Replayed":
        title, verdict, governing = (
            own if isinstance(own := record.get(key), str) else None
            for key in ("title", "verdict", "governing")
        )
        figure = record.get("utilisation")
        utilisation = figure if type(figure) in (int, float) else None
        return cls(
            name, title, verdict, recorded_utilisation=utilisation, recorded_governing=governing
        )

    @property
    def agrees(self) -> bool:
        return not (self.other_files or self.differences or self.refusals)

    @property
    def no_longer_passes(self) -> bool:
        """Whether a recorded pass is none under the newest rules at hand."""
        return self.recorded_verdict == "pass" and (self.revised or self).verdict != "pass"


class Replay(NamedTuple):
    records: list[Replayed]
    bundle_changes: list[str]

    @property
    def agrees(self) -> bool:
        return not self.bundle_changes and all(record.agrees for record in self.records)


def causes(error: ClausewiseError) -> list[str]:
    return [f"{problem.place}: {problem.cause}".removeprefix(": ") for problem in error.problems]
