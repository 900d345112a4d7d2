"""The language of what people read. Errors, JSON and names stay in English."""

from clausewise.language.speech import (
    counted,
    current,
    day,
    decimal,
    edition_text,
    enumerated,
    later,
    phrase,
    speaking,
    term,
)

__all__ = [
    "counted",
    "current",
    "day",
    "decimal",
    "edition_text",
    "enumerated",
    "later",
    "phrase",
    "speaking",
    "term",
]
