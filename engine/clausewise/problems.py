"""What is wrong with an input: its place, its cause and its remedy."""

import difflib
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any

# Control and direction characters could redraw a terminal and so forge a verdict.
_CONTROL = re.compile(
    "[\x00-\x09\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)
_SHOWN_SOURCE = 70


def printable(text: str) -> str:
    """The text with everything but its line breaks made harmless to display."""
    return _CONTROL.sub(lambda match: " " if match[0] in "\t\r" else "?", text)


def quoted(value: object) -> str:
    text = " ".join(str(value).split())
    return f"'{text if len(text) <= 60 else text[:57] + '...'}'"


def listed(words: Iterable[object], last: str = "and") -> str:
    *most, final = [str(word) for word in words] or ["none"]
    return f"{', '.join(most)} {last} {final}" if most else final


def nearest(name: str, known: Iterable[str], cutoff: float = 0.6) -> list[str]:
    """The known names that `name` may be a slip for, best first."""
    by_letters: dict[str, list[str]] = {}
    for candidate in known:
        by_letters.setdefault(letters(candidate), []).append(candidate)
    close = difflib.get_close_matches(letters(name[:100]), by_letters, n=1, cutoff=cutoff)
    return by_letters[close[0]] if close else []


def letters(name: str) -> str:
    return re.sub(r"[\s_,.-]", "", name).casefold()


def suggestion(name: object, known: Iterable[str], fitting: Iterable[str] | None = None) -> str:
    """A remedy for an unknown name: the nearest of those that fit, or else all that are known."""
    names = list(known)
    if close := nearest(str(name), names if fitting is None else fitting):
        return f"Did you mean {listed(map(quoted, close), 'or')}?"
    if not names:
        return "Remove it: there is nothing to choose from here."
    shown = names if len(names) <= 40 else [*names[:40], "others"]
    return f"Choose from {listed(shown, 'or')}."


@dataclass(frozen=True)
class Place:
    """A stretch of a file. Lines and columns count from 1; 0 means that there is none."""

    file: str = ""
    line: int = 0
    column: int = 0
    length: int = 1
    source: str = ""
    path: str = ""

    def __str__(self) -> str:
        if self.line:
            return f"{self.file}:{self.line}:{self.column}"
        return ": ".join(part for part in (self.file, self.path) if part)

    def underlined(self) -> list[str]:
        if not self.source.strip():
            return []
        start = 0 if self.column + self.length < _SHOWN_SOURCE else max(0, self.column - 21)
        if start and (space := self.source.find(" ", start - 1, self.column - 1)) >= 0:
            start = space + 1
        source = self.source[start : start + _SHOWN_SOURCE]
        indent = self.column - 1 - start
        marks = "^" * max(1, min(self.length, len(source) - indent))
        return [f"{self.line:>5} | {source}", f"      | {' ' * indent}{marks}"]


@dataclass(frozen=True)
class Problem:
    """One finding. `code` is stable from release to release; the wording is not."""

    code: str
    cause: str
    remedy: str
    place: Place = Place()
    clause: str = ""
    severity: str = "error"

    def __str__(self) -> str:
        where = f"{self.place}: " if str(self.place) else ""
        lines = [f"{where}{self.severity} [{self.code}]: {self.cause}", *self.place.underlined()]
        if self.clause:
            lines.append(f"  Clause: {self.clause}")
        return printable("\n".join([*lines, f"  {self.remedy}"]))

    def to_dict(self) -> dict[str, Any]:
        return {
            "code": self.code,
            "severity": self.severity,
            "file": self.place.file or None,
            "line": self.place.line or None,
            "column": self.place.column or None,
            "path": self.place.path or None,
            "source": self.place.source[:500] or None,
            "clause": self.clause or None,
            "cause": self.cause,
            "remedy": self.remedy,
        }


class ClausewiseError(Exception):
    """Input that cannot be used. `problems` holds everything that was found wrong with it."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n\n".join(map(str, self.problems))

    def __reduce__(self) -> tuple[Any, ...]:
        return ClausewiseError, (self.problems,)


class Mistake(ClausewiseError):
    """A single problem. `span` points into a text whose place only the caller knows."""

    def __init__(
        self,
        code: str,
        cause: str,
        remedy: str,
        place: Place | None = None,
        span: tuple[int, int] | None = None,
    ) -> None:
        super().__init__([Problem(code, cause, remedy, place or Place())])
        self.span = span

    def at(self, place: Place, clause: str = "") -> Problem:
        return replace(self.problems[0], place=place, clause=clause)


class Problems(list[Problem]):
    """Gathers problems, so that the user hears of all of them in one run."""

    @contextmanager
    def gather(self, place: Place | None = None) -> Iterator[None]:
        try:
            yield
        except ClausewiseError as error:
            self.extend(
                replace(problem, place=place) if place and not str(problem.place) else problem
                for problem in error.problems
            )

    def errors(self) -> list[Problem]:
        return [problem for problem in self.in_order() if problem.severity == "error"]

    def in_order(self) -> list[Problem]:
        return sorted(
            dict.fromkeys(self),
            key=lambda found: (found.place.file, found.place.line, found.place.column),
        )

    def raise_errors(self) -> None:
        if errors := self.errors():
            raise ClausewiseError(errors)
