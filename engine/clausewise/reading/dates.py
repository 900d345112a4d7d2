"""Dates in the forms that cannot be misread."""

import datetime
import re

from clausewise.problems import Mistake, quoted

_TIME = r"(?:[T ][0-9]{1,2}:[0-9]{2}(?::[0-9]{2}(?:\.[0-9]+)?)?(?:Z|[-+][0-9:]{4,5})?)?"
_FORMS = (
    re.compile(
        rf"(?P<year>[0-9]{{4}})[-/.](?P<month>[0-9]{{1,2}})[-/.](?P<day>[0-9]{{1,2}}){_TIME}"
    ),
    re.compile(rf"(?P<day>[0-9]{{1,2}})\. ?(?P<month>[0-9]{{1,2}})\. ?(?P<year>[0-9]{{4}}){_TIME}"),
)


def read_date(typed: object) -> datetime.date:
    # Through its text, since pandas' missing date passes for a datetime.
    cause = f"{quoted(typed)} is not a date in a form that has one reading"
    for form in _FORMS:
        if match := form.fullmatch(str(typed).strip()):
            try:
                return datetime.date(int(match["year"]), int(match["month"]), int(match["day"]))
            except ValueError:
                cause = f"{quoted(typed)} is not a day of the calendar"
    raise Mistake("bad-date", cause, "Write it as 2026-03-02 or 02.03.2026.")
