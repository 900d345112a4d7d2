"""Patterns with * as a wildcard, and the filters that are made of them."""

import re
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from clausewise.problems import Mistake, quoted


def _folded(text: str) -> str:
    return " ".join(text.split()).casefold()


def matcher(patterns: Iterable[str]) -> Callable[[str], bool]:
    """Whether a text is like any of these, in any letter case. Only * is special."""
    parts = [_folded(own).split("*") for own in patterns]

    def is_like(text: str, pieces: list[str]) -> bool:
        if len(pieces) == 1:
            return text == pieces[0]
        at = len(pieces[0])
        for piece in pieces[1:-1]:  # by hand, as a regular expression could take for ever
            if (at := text.find(piece, at)) < 0:
                return False
            at += len(piece)
        return text.startswith(pieces[0]) and text[at:].endswith(pieces[-1])

    return lambda text: any(is_like(_folded(text), pieces) for pieces in parts)


class Filter(NamedTuple):
    heading: str
    pattern: str
    excludes: bool

    @classmethod
    def read(cls, typed: str) -> "Filter":
        match = re.fullmatch(r"([^=]*?)(!?)=(.*)", typed, re.DOTALL)
        if not match or not match[1].strip():
            cause = f"the filter {quoted(typed)} is not of the form HEADING=PATTERN"
            raise Mistake("bad-value", cause, 'Write it like --where "Case=ULS*".')
        return cls(match[1].strip(), match[3].strip(), bool(match[2]))

    def __str__(self) -> str:
        return f"{self.heading}{'!' * self.excludes}={self.pattern}"


def passing(filters: Sequence[Filter]) -> Callable[[str], bool]:
    """Whether a text meets the filters on its heading."""
    is_wanted = matcher([own.pattern for own in filters if not own.excludes] or ["*"])
    is_unwanted = matcher(own.pattern for own in filters if own.excludes)
    return lambda text: is_wanted(text) and not is_unwanted(text)


def with_further(stored: Sequence[str], further: Sequence[str]) -> tuple[str, ...]:
    """Filters on one heading widen each other, so a further one replaces those that keep rows."""
    filters = map(Filter.read, further)
    keeping = {_folded(own.heading) for own in filters if own.pattern and not own.excludes}
    kept = (
        typed
        for typed in stored
        if (own := Filter.read(typed)).excludes or _folded(own.heading) not in keeping
    )
    return tuple(dict.fromkeys((*kept, *further)))
