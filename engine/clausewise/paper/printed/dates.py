"""The dates in a text, in English, in German or in figures."""

import datetime
import re
from collections.abc import Iterator
from contextlib import suppress

_MONTHS = (
    "jan|jän", "feb", "mar|mär|mrz", "apr", "may|mai", "jun", "jul", "aug", "sep", "oct|okt", "nov",
    "dec|dez",
)  # fmt: skip
_MONTH = rf"(?P<month>(?:{'|'.join(_MONTHS)})[a-z]{{0,6}})\.?"
_DAY = r"(?P<day>\d\d?)(?:st|nd|rd|th|\.)?"
_YEAR = r"(?P<year>\d{4})"
DATES = tuple(
    re.compile(rf"(?<![\w.]){pattern}(?!\d)", re.IGNORECASE)
    for pattern in (
        rf"{_DAY}\s{{1,3}}(?:of )?{_MONTH}\s{{1,3}}{_YEAR}",
        rf"{_MONTH}\s{{1,3}}{_DAY},?\s{{1,3}}{_YEAR}",
        rf"{_YEAR}-(?P<month>\d\d)-(?P<day>\d\d)",
        rf"(?P<day>\d\d?)[./](?P<month>\d\d?)[./]{_YEAR}",
        rf"(?P<month>\d\d?)/(?P<day>\d\d?)/{_YEAR}",
    )
)


def dates_in(text: str) -> Iterator[datetime.date]:
    """A date with slashes is given both ways round."""
    for pattern in DATES:
        for found in pattern.finditer(text):
            with suppress(ValueError):
                yield datetime.date(int(found["year"]), _month(found["month"]), int(found["day"]))


def _month(text: str) -> int:
    if text.isdigit():
        return int(text)
    return next(at for at, name in enumerate(_MONTHS, 1) if re.match(name, text, re.IGNORECASE))
