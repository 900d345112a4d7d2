"""The standing of documents on a date, and the notes that results carry."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from clausewise.program import Source


class Note(NamedTuple):
    """A warning or an obligation. The engine's own have no clause."""

    name: str
    text: str
    clause: str | None = None


class Period(NamedTuple):
    edition: str
    start: str  # a date, "open" or "unrecorded"
    end: str


class Validity(NamedTuple):
    status: str  # in_force, unknown, expired or not_yet_valid
    period: Period
    periods: tuple[Period, ...]
    successor: str
    notes: tuple[Note, ...]

    @property
    def lapsed(self) -> bool:
        return self.status in ("expired", "not_yet_valid")


@dataclass(frozen=True)
class Standing:
    date: datetime.date
    date_origin: str  # case or today
    documents: Mapping[str, Validity]  # by id

    def of(self, source: Source) -> Validity:
        return self.documents[source.id.casefold()]
