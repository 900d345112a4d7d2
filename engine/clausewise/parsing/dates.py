"""Dates in the forms that cannot be misread."""

import datetime
import re

from clausewise.problems import Mistake, quoted

_TIME = r"(?:[T ][0-9]{1,2}:[0-9]{2}(?::[0-9]{2}(?:\.[0-9]+)?)?(?:Z|[-+][0-9:]{4,5})?)?"
_YEAR, _DAY = "(?P<year>[0-9]{4})", "(?P<day>[0-9]{1,2})"
_MONTH, _MONTH_NAME = "(?P<month>[0-9]{1,2})", r"(?P<month>[^\W\d_]{3,9})\.?"
_WEEKDAY, _ORDINAL = r"(?:[^\W\d_]+\.?, ?)?", r"(?:st|nd|rd|th|\.)?"
_FORMS = tuple(
    re.compile(form + _TIME)
    for form in (
        rf"{_YEAR}[-/.]{_MONTH}[-/.]{_DAY}",
        rf"{_DAY}\. ?{_MONTH}\. ?{_YEAR}",
        rf"{_WEEKDAY}{_DAY}{_ORDINAL}[-/ ]?{_MONTH_NAME},?[-/ ]?{_YEAR}",
        rf"{_WEEKDAY}{_MONTH_NAME} {_DAY}{_ORDINAL},? {_YEAR}",
        rf"{_YEAR}[-/ ]{_MONTH_NAME}[-/ ]{_DAY}",
    )
)
# English and German. The start of a name will do, from three letters on.
_MONTH_NAMES = (
    "january januar jänner", "february februar", "march märz maerz mrz", "april", "may mai",
    "june juni", "july juli", "august", "september", "october oktober", "november",
    "december dezember",
)  # fmt: skip


def read_date(typed: object) -> datetime.date:
    # Through its text, since pandas' missing date passes for a datetime.
    fault = "is not a date in a form that has one meaning"
    text = " ".join(str(typed).split())
    for form in _FORMS:
        if (match := form.fullmatch(text)) and (month := _month(match["month"])) is not None:
            try:
                return datetime.date(int(match["year"]), month, int(match["day"]))
            except ValueError:
                fault = "is not a day of the calendar"
    cause = f"{quoted(typed)} {fault}"
    raise Mistake("bad-date", cause, "Write it as 2026-03-02, 02.03.2026 or 2 Mar 2026.")


def _month(typed: str) -> int | None:
    if typed.isdecimal():
        return int(typed)
    for number, names in enumerate(_MONTH_NAMES, 1):
        if any(name.startswith(typed.lower()) for name in names.split()):
            return number
    return None
