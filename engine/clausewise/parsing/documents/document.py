"""Plain data that remembers where each part of it was written."""

from bisect import bisect_right
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from clausewise import limits
from clausewise.problems import Mistake, Place, quoted

KeyPath = tuple[str | int, ...]


class Span(NamedTuple):
    """Offsets into the text; the end is exclusive."""

    start: int
    end: int


@dataclass
class Document:
    """A YAML or JSON file, or data from Python, which has no text and so no positions."""

    name: str
    data: Any = None
    text: str = ""
    syntax: str = "python"
    values: dict[KeyPath, Span] = field(default_factory=dict)
    keys: dict[KeyPath, Span] = field(default_factory=dict)

    def part(self, *path: str | int) -> "Document":
        """The same text, with paths that start at `path`."""

        def below(spans: dict[KeyPath, Span]) -> dict[KeyPath, Span]:
            return {
                own[len(path) :]: span for own, span in spans.items() if own[: len(path)] == path
            }

        return Document(
            self.name, None, self.text, self.syntax, below(self.values), below(self.keys)
        )

    def place(self, *path: str | int, key: bool = False) -> Place:
        """Where the value at `path` stands, or its key, or else the nearest thing around it."""
        label = ".".join(map(str, path))
        for length in range(len(path), -1, -1):
            part = path[:length]
            span = self.values.get(part)
            spread = span is None or span.start == span.end or "\n" in self.text[slice(*span)]
            if key or spread or length < len(path):
                span = self.keys.get(part, span)
            if span:
                return self.place_of(span, label)
        return Place(self.name, path=label)

    def place_within(self, path: KeyPath, value: str, span: tuple[int, int]) -> Place:
        """Where a stretch of a text value stands, however the file quotes or folds it."""
        if path not in self.values:
            return self.place(*path)
        start, end = self.values[path]
        if self.text[start : start + 1] in ("|", ">"):
            start = self.text.find("\n", start)
        elif self.text[start : start + 1] in ("'", '"'):
            start += 1
        marks = [offset for offset in range(start, end) if not self.text[offset].isspace()]
        if not marks:
            return self.place(*path)
        first, last = (len("".join(value[:offset].split())) for offset in span)
        first = min(first, len(marks) - 1)
        last = min(max(last - 1, first), len(marks) - 1)
        return self.place_of(Span(marks[first], marks[last] + 1), ".".join(map(str, path)))

    def place_of(self, span: Span, label: str = "") -> Place:
        index = bisect_right(self._line_starts, span.start) - 1
        begin = self._line_starts[index]
        source = self._lines[index]
        length = max(1, span.end - span.start)
        return Place(self.name, index + 1, span.start - begin + 1, length, source, label)

    @cached_property
    def _lines(self) -> list[str]:
        """Shared by all places, because a whole JSON file may stand on one line."""
        return self.text.split("\n")

    @cached_property
    def _line_starts(self) -> list[int]:
        starts = [0]
        for line in self._lines[:-1]:
            starts.append(starts[-1] + len(line) + 1)
        return starts

    def note_key(self, path: KeyPath, span: Span) -> None:
        """Record a key, refusing a repeat: parsers let the last one win in silence."""
        if path in self.keys:
            first = self.place_of(self.keys[path]).line
            raise Mistake(
                "duplicate-key",
                f"{quoted(path[-1])} is given twice; the first is on line {first}",
                "Keep one of the two.",
                self.place_of(span),
            )
        self.keys[path] = span

    def require_within_limits(self, depth: int, items: int, span: Span) -> None:
        if depth > limits.NESTING:
            cause = f"the file is nested deeper than the limit of {limits.NESTING} levels"
        elif items > limits.FILE_ITEMS:
            cause = f"written out in full, the file passes the limit of {limits.FILE_ITEMS:,} items"
        else:
            return
        raise Mistake("too-large", cause, "Write it out more plainly.", self.place_of(span))
