"""The file beside an approval in which its reviews are recorded."""

import datetime
import os
import unicodedata
from functools import lru_cache
from pathlib import Path

from clausewise import limits
from clausewise.library.files import ApprovalFile
from clausewise.parsing.dates import read_date
from clausewise.parsing.documents.document import Document
from clausewise.parsing.documents.files import parse_document
from clausewise.parsing.documents.schema import schema_faults
from clausewise.parsing.text import read_bytes
from clausewise.problems import Mistake, Problems, printable, quoted
from clausewise.program.whole import Review

_LONGEST_NAME = 100


@lru_cache(maxsize=256)
def review_path(approval: str) -> Path:
    """It is YAML, but under that ending a library would take it for a broken approval."""
    return Path(approval).with_suffix(".review")


def record_beside(file: ApprovalFile) -> Document | None:
    content = _content_beside(file)
    return None if content is None else parse_document(content, str(review_path(file.name)))


def reviews_beside(file: ApprovalFile) -> tuple[Review, ...]:
    """As `read_reviews` of `record_beside`, and quick while the record's bytes are the same."""
    content = _content_beside(file)
    return () if content is None else _stated(content, file.name, datetime.date.today())


def _content_beside(file: ApprovalFile) -> bytes | None:
    path = review_path(file.path or file.name)  # which may be no path, as in a bundle
    return read_bytes(path) if os.path.lexists(path) else None


@lru_cache(maxsize=64)
def _stated(content: bytes, approval: str, _today: datetime.date) -> tuple[Review, ...]:
    limits.seconds_left()
    return tuple(read_reviews(parse_document(content, str(review_path(approval)))))


def read_reviews(record: Document) -> list[Review]:
    """All that it states, or an error: no part of a damaged record is believed."""
    problems = Problems(problem for _, problem in schema_faults(record, "review"))
    problems.raise_errors()
    reviews = []
    for position, entry in enumerate(record.data["reviews"]):
        name = date = ""
        with problems.gather(record.place("reviews", position, "name")):
            name = reviewer_name(entry["name"])
        with problems.gather(record.place("reviews", position, "date")):
            date = review_date(entry["date"])
        reviews.append(Review(name, date, entry["fingerprint"].lower()))
    problems.raise_errors()
    return reviews


def reviewer_name(typed: str) -> str:
    name = unicodedata.normalize("NFC", " ".join(typed.split()))
    if printable(name) != name or len(name) > _LONGEST_NAME or not any(map(str.isalpha, name)):
        remedy = f"Give the reviewer's name as plain text, in up to {_LONGEST_NAME} characters."
        raise Mistake("bad-value", f"{quoted(name)} is not usable as a name", remedy)
    return name


def review_date(typed: object) -> str:
    date = read_date(typed)
    # The reviewer's time zone may be a day ahead.
    if date > datetime.date.today() + datetime.timedelta(days=1):
        cause = f"a review cannot be dated {date}, which is still to come"
        raise Mistake("bad-date", cause, "Give the day on which the file was checked.")
    return date.isoformat()
