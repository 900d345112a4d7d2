"""The editions of one document: their periods, and which of them a date selects."""

import calendar
import datetime
from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

from clausewise.language import day, edition_text, phrase, speaking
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
        furthest if text in (OPEN, UNRECORDED) else datetime.date.fromisoformat(text)
        for text, furthest in ((period.start, datetime.date.min), (period.end, datetime.date.max))
    )
    return _Days(start, end)


def period_text(period: Period) -> str:
    if period.start == period.end == UNRECORDED:
        return phrase("validity unrecorded")
    if period.start == period.end == OPEN:
        return phrase("valid without limit")
    start, end = (
        phrase("an unrecorded day") if own == UNRECORDED else day(own) for own in period[1:]
    )
    if period.start == OPEN:
        return phrase("to {end}", end=end)
    if period.end == OPEN:
        return phrase("from {start}", start=start)
    return phrase("{start} to {end}", start=start, end=end)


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
                with speaking(None):  # errors are in English
                    period = period_text(first)
                cause = f"this period overlaps that of edition {first.edition} ({period})"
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
        with speaking(None):  # records hold these; `translated` words them anew
            return validity._replace(notes=validity_notes(file.header.id, validity, date))


def validity_notes(name: str, validity: Validity, date: datetime.date) -> tuple[Note, ...]:
    if validity.lapsed:
        return (Note("not_in_force", " ".join(_lapse(name, validity, date))),)
    notes = []
    if validity.status == "unknown":
        text = phrase(
            "The validity of {name} is unrecorded: confirm that it is in force on {date}.",
            name=name,
            date=day(date),
        )
        notes.append(Note("validity_unrecorded", text))
    end = _bounds(validity.period).last
    if end < datetime.date.max and end <= _months_after(date, _NOTICE_MONTHS):
        text = phrase(
            "Edition {edition} of {name} ends on {end}, within six months.",
            edition=edition_text(validity.period.edition),
            name=name,
            end=day(end),
        )
        notes.append(Note("ends_soon", f"{text} {_following(validity, end)}"))
    return tuple(notes)


def _following(validity: Validity, end: datetime.date) -> str:
    if heir := next((own for own in validity.periods if _bounds(own).first > end), None):
        return phrase(
            "Edition {edition} ({period}) follows it.",
            edition=edition_text(heir.edition),
            period=period_text(heir),
        )
    if validity.successor:
        return phrase("{successor} follows it.", successor=validity.successor)
    return phrase("The library holds no later edition.")


def _lapse(name: str, validity: Validity, date: datetime.date) -> Iterator[str]:
    edition = validity.period.edition
    held = "; ".join(
        phrase(
            "edition {edition}, {period}",
            edition=edition_text(own.edition),
            period=period_text(own),
        )
        for own in validity.periods
    )
    if any(start <= date <= end for start, end in map(_bounds, validity.periods)):
        yield phrase(
            "The pinned edition {edition} of {name} is not in force on {date}."
            " The library holds {held}. Remove the pin to let the date choose.",
            edition=edition_text(edition),
            name=name,
            date=day(date),
            held=held,
        )
        return
    yield phrase(
        "The library has no edition of {name} in force on {date}. It holds {held}.",
        name=name,
        date=day(date),
        held=held,
    )
    if validity.status == "not_yet_valid":
        yield phrase("Another edition or renewal may exist: add its file with --library.")
        return
    if validity.successor:
        yield phrase("Its successor is {successor}.", successor=validity.successor)
    yield phrase(
        "A renewal may exist: write a file with its validity and"
        " 'builds_on: {edition}', and add its folder with --library.",
        edition=edition,
    )


def _months_after(date: datetime.date, months: int) -> datetime.date:
    year, month = divmod(date.year * 12 + date.month - 1 + months, 12)
    if year > datetime.MAXYEAR:
        return datetime.date.max
    return datetime.date(year, month + 1, min(date.day, calendar.monthrange(year, month + 1)[1]))
