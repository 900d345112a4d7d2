"""What `solve` found, as plain data. Numbers are in the input's declared unit."""

from dataclasses import asdict, dataclass
from typing import Any

from clausewise.runtime.standing import Note


@dataclass(frozen=True)
class Bound:
    """Why a range ends. `kind` is check, physical_range, search or allowed_figure."""

    kind: str
    verdict: str | None = None  # just beyond the end
    check: str | None = None
    clause: str | None = None
    load_case: str | None = None
    table: str | None = None  # the table or value that ends here, of which `clause` then is


@dataclass(frozen=True)
class PassingRange:
    """Both ends pass. They are equal for a single figure."""

    min: float
    max: float
    min_bound: Bound
    max_bound: Bound


@dataclass(frozen=True)
class Trial:
    """The case at one value of the input."""

    value: float | str | bool
    verdict: str
    utilisation: float | None
    governing: str | None
    summary: str
    missing: tuple[str, ...]


@dataclass(frozen=True)
class Search:
    min: float
    max: float
    relative_step: float | None  # None if every value was tried
    description: str


@dataclass(frozen=True, kw_only=True)
class Solution:
    """Where a case passes along one input. `verdict` is the best that any value reaches."""

    name: str
    unit: str
    approval: str
    edition: str
    date: str
    verdict: str
    given: float | str | bool | None
    ranges: tuple[PassingRange, ...] = ()
    options: tuple[Trial, ...] = ()  # for a choice, a yes/no or `one_of`: each that was tried
    nearest: Trial | None = None  # if nothing passes
    search: Search | None = None
    warnings: tuple[Note, ...] = ()
    assumptions: tuple[str, ...] = ()  # these three in words
    overridden: tuple[str, ...] = ()
    sources: tuple[str, ...] = ()

    @property
    def range(self) -> PassingRange | None:
        """The range nearest to the case's own value, or the first. It never spans a gap."""
        given = self.given
        if not isinstance(given, float):
            return next(iter(self.ranges), None)
        return min(self.ranges, key=lambda own: max(own.min - given, given - own.max), default=None)

    @property
    def min(self) -> float | None:
        return self.range.min if self.range else None

    @property
    def max(self) -> float | None:
        return self.range.max if self.range else None

    def to_dict(self) -> dict[str, Any]:
        """What `--format json` prints."""
        fields = asdict(self)
        for trial in filter(None, (*fields["options"], fields["nearest"])):
            trial["missing"] = list(trial["missing"])
        ends = dict.fromkeys(("min", "max", "min_bound", "max_bound"))
        return {
            "name": self.name,
            **(asdict(self.range) if self.range else ends),
            **fields,
            "ranges": list(fields["ranges"]),
            "options": list(fields["options"]),
            "warnings": [note._asdict() for note in self.warnings],
            **{key: list(fields[key]) for key in ("assumptions", "overridden", "sources")},
        }
