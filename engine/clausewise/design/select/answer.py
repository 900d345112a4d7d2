"""What a search for sizes found, as plain data."""

import datetime
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from typing import Any, NamedTuple

from clausewise.runtime.outcome.model import Extreme
from clausewise.runtime.standing import Note

_FORMAT = 1  # of the JSON that is written here


class Figure(NamedTuple):
    value: float | str | None  # text for a choice
    unit: str


@dataclass(frozen=True)
class Candidate:
    """One size under one document, verified in full."""

    approval: str
    edition: str
    sizes: Mapping[str, Figure]
    measures: Mapping[str, Figure]
    verdict: str
    utilisation: float | None
    governing: str | None
    summary: str
    warnings: tuple[Note, ...]
    envelope: Mapping[str, Extreme]
    unrated: tuple[str, ...]
    assumptions: tuple[str, ...]  # these three in words
    overridden: tuple[str, ...]
    sources: tuple[str, ...]

    def to_dict(self) -> dict[str, Any]:
        plain = {key: list(own) if type(own) is tuple else own for key, own in vars(self).items()}
        return plain | {
            "envelope": {name: asdict(found) for name, found in self.envelope.items()},
            "sizes": {name: figure._asdict() for name, figure in self.sizes.items()},
            "measures": {name: figure._asdict() for name, figure in self.measures.items()},
            "warnings": [note._asdict() for note in self.warnings],
        }


class Searched(NamedTuple):
    approval: str
    edition: str
    varied: Mapping[str, str]  # each size that was searched, with its figures as declared
    unused: tuple[str, ...]  # what the case gives for other documents
    tried: int
    passing: int


class LeftOut(NamedTuple):
    approval: str
    code: str
    reason: str


@dataclass(frozen=True)
class Selection:
    """`ranking` holds the best sizes that pass, least `measure` first. True if there is one."""

    date: datetime.date
    measure: str | None
    ranking: tuple[Candidate, ...]
    nearest_miss: Candidate | None
    searched: tuple[Searched, ...]
    left_out: tuple[LeftOut, ...]
    replaced: tuple[str, ...]  # sizes that the case gives, and that were searched all the same

    def __bool__(self) -> bool:
        return bool(self.ranking)

    def to_dict(self) -> dict[str, Any]:
        """The answer as `clausewise select --format json` prints it."""
        return {
            "format": _FORMAT,
            "date": self.date.isoformat(),
            "measure": self.measure,
            "ranking": [candidate.to_dict() for candidate in self.ranking],
            "nearest_miss": self.nearest_miss.to_dict() if self.nearest_miss else None,
            "searched": [own._asdict() | {"unused": list(own.unused)} for own in self.searched],
            "left_out": [own._asdict() for own in self.left_out],
            "replaced": list(self.replaced),
        }
