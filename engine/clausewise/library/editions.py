"""The editions of one document: their periods, and which of them a date selects."""

import calendar
import datetime
from itertools import combinations
from typing import NamedTuple

from clausewise.library.files import ApprovalFile
from clausewise.problems import Mistake, Problems, listed, quoted
from clausewise.program import OPEN, UNRECORDED
from clausewise.runtime.standing import Note, Period, Validity

_NOTICE_MONTHS = 6


class _Days(NamedTuple):
    first: datetime.date
    last: datetime.date


def _bounds(period: Period) -> _Days:
    start, end = (
        furthest if day in (OPEN, UNRECORDED) else datetime.date.fromisoformat(day)
        for day, furthest in ((period.start, datetime.date.min), (period.end, datetime.date.max))
    )
    return _Days(start, end)


def period_text(period: Period) -> str:
    if period.start == period.end == UNRECORDED:
        return "validity unrecorded"
    if period.start == period.end == OPEN:
        return "valid without limit"
    start, end = (day.replace(UNRECORDED, "an unrecorded day") for day in period[1:])
    if OPEN in (start, end):
        return f"to {end}" if start == OPEN else f"from {start}"
    return f"{start} to {end}"


class Editions:
    def __init__(self, files: list[ApprovalFile]) -> None:
        self.files = sorted(
            files, key=lambda file: _bounds(Period("", file.header.start, file.header.end))
        )
        self.periods = {file.sha256: self._period(file) for file in self.files}

    def _period(self, file: ApprovalFile) -> Period:
        """Its own period, cut short where a later edition replaces it."""
        period = Period(file.header.edition, file.header.start, file.header.end)
        for later in self.files:
            start = _bounds(Period("", later.header.start, OPEN)).first
            replaced = later.header.replaces.casefold() == period.edition.casefold()
            if replaced and later is not file and datetime.date.min < start <= _bounds(period).last:
                period = period._replace(end=(start - datetime.timedelta(days=1)).isoformat())
        return period

    def conflicts(self) -> Problems:
        problems = Problems()
        for earlier, later in combinations(self.files, 2):
            first, second = self.periods[earlier.sha256], self.periods[later.sha256]
            if first.edition.casefold() == second.edition.casefold():
                cause = f"{earlier.name} is also edition {first.edition} of {earlier.header.id}"
                remedy = "Remove one of the two files, or give it its own id or edition."
                problems += later.mistake("duplicate-edition", cause, remedy, "edition").problems
            elif _bounds(second).first <= _bounds(first).last:
                cause = (
                    f"this period overlaps that of edition {first.edition} ({period_text(first)})"
                )
                remedy = (
                    f"Correct the dates, or state the first day and 'replaces: {first.edition}'."
                )
                problems += later.mistake("period-conflict", cause, remedy, "validity").problems
        return problems

    def named(self, edition: str) -> ApprovalFile:
        for file in self.files:
            if file.header.edition.casefold() == edition.strip().casefold():
                return file
        cause = f"there is no edition {quoted(edition)} of {self.files[0].header.id}"
        held = listed(file.header.edition for file in self.files)
        raise Mistake("unknown-edition", cause, f"The library holds {held}.")

    def on(self, date: datetime.date) -> ApprovalFile:
        """The edition in force, or else the nearest."""

        def distance(file: ApprovalFile) -> int:
            start, end = _bounds(self.periods[file.sha256])
            return max(0, (start - date).days, (date - end).days)

        return min(self.files, key=distance)

    def validity(self, file: ApprovalFile, date: datetime.date) -> Validity:
        period = self.periods[file.sha256]
        start, end = _bounds(period)
        status = "not_yet_valid" if date < start else "expired" if date > end else "in_force"
        if status == "in_force" and UNRECORDED in period[1:]:
            status = "unknown"
        successor = next(
            (f.header.successor for f in reversed(self.files) if f.header.successor), ""
        )
        validity = Validity(status, period, tuple(self.periods.values()), successor, ())
        return validity._replace(notes=self._notes(file.header.id, validity, date))

    def _notes(self, name: str, validity: Validity, date: datetime.date) -> tuple[Note, ...]:
        if validity.lapsed:
            return (Note("not_in_force", self._lapse(name, validity, date)),)
        notes = []
        if validity.status == "unknown":
            text = f"The validity of {name} is unrecorded: confirm that it is in force on {date}."
            notes.append(Note("validity_unrecorded", text))
        end = _bounds(validity.period).last
        if end < datetime.date.max and end <= _months_after(date, _NOTICE_MONTHS):
            later = [p for p in validity.periods if _bounds(p).first > end]
            following = "The library holds no later edition."
            if later or validity.successor:
                heir = (
                    f"Edition {later[0].edition} ({period_text(later[0])})"
                    if later
                    else validity.successor
                )
                following = f"{heir} follows it."
            text = f"Edition {validity.period.edition} of {name} ends on {end}, within six months."
            notes.append(Note("ends_soon", f"{text} {following}"))
        return tuple(notes)

    def _lapse(self, name: str, validity: Validity, date: datetime.date) -> str:
        held = "; ".join(f"edition {p.edition}, {period_text(p)}" for p in validity.periods)
        start, end = _bounds(self.periods[self.on(date).sha256])
        if start <= date <= end:
            return (
                f"The pinned edition {validity.period.edition} of {name} is not in force on {date}."
                f" The library holds {held}. Remove the pin to let the date choose."
            )
        text = f"The library has no edition of {name} in force on {date}. It holds {held}."
        if validity.status == "not_yet_valid":
            return f"{text} Another edition or renewal may exist: add its file with --library."
        if validity.successor:
            text += f" Its successor is {validity.successor}."
        return (
            f"{text} A renewal may exist: write a file with its validity and"
            f" 'builds_on: {validity.period.edition}', and add its folder with --library."
        )


def _months_after(date: datetime.date, months: int) -> datetime.date:
    year, month = divmod(date.year * 12 + date.month - 1 + months, 12)
    if year > datetime.MAXYEAR:
        return datetime.date.max
    return datetime.date(year, month + 1, min(date.day, calendar.monthrange(year, month + 1)[1]))
