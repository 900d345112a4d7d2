"""A saved record against the one computed now: what differs, and what only reads otherwise."""

import math
import re
from collections import Counter
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any, NamedTuple

from clausewise.audit.replay.records import engine_warnings, made_before, without_warning
from clausewise.limits import TOLERANCE
from clausewise.problems import listed, quoted
from clausewise.runtime.outcome.record import Record

Keys = tuple[str, ...]

# The keys that every record of format 1 has. Do not extend it: older records lack newer keys.
_FIRST_KEYS = frozenset({
    "format", "verdict", "utilisation", "governing", "summary", "title", "project", "date",
    "date_origin", "strict", "approval", "documents", "validity", "missing", "inputs", "values",
    "checks", "warnings", "obligations", "readings", "load_case", "load_cases", "case", "id",
    "edition", "revision", "sha256", "issuer", "transcription", "role", "source", "status", "from",
    "to", "periods", "successor", "value", "unit", "units", "clause", "formula", "uses", "document",
    "origin", "kind", "row", "note", "demand", "limit", "description", "name", "text", "printed",
    "applied", "why", "option", "alternatives", "changes_verdict",
})  # fmt: skip
# Keys that came later, with the first release that wrote each.
_LATER_KEYS = {"envelope": "0.2.0", "overridden": "0.2.0", "unrated": "0.2.0"}
# It is about how an input was typed, and the record's case holds only what that was read as.
_ABOUT_TYPING = "ambiguous_number"
_BY_NAME = ("inputs", "values", "checks", "load_cases")
_PLAIN_DATA = (
    "case", "value", "units", "envelope", "overridden", "unrated", "calls", "binds",
    "assumed",
)  # fmt: skip
_NAMED_BY = {
    "documents": ("id", "edition"),
    "periods": ("edition",),
    "alternatives": ("option", "name"),
    **dict.fromkeys(("warnings", "obligations", "readings", "texts"), ("name",)),
}


class Difference(NamedTuple):
    """`kind` is changed, only_recorded or only_computed. A block is not repeated in full."""

    path: str
    kind: str
    recorded: Any = None
    computed: Any = None


@dataclass
class Comparison:
    required: frozenset[str] = _FIRST_KEYS
    differences: list[Difference] = field(default_factory=list)
    reworded: list[Difference] = field(default_factory=list)
    unshared: dict[str, None] = field(default_factory=dict)
    unrepeatable: list[str] = field(default_factory=list)
    unconfirmed: dict[str, None] = field(default_factory=dict)  # documents said to be reviewed

    def notes(self) -> list[str]:
        notes = [
            f'The record warns of how an input was typed, which cannot be replayed: "{text}"'
            for text in self.unrepeatable
        ]
        notes += [
            f"The engine's wording of {own.path} differs, which does not count."
            f' Recorded: "{own.recorded}" Now: "{own.computed}"'
            for own in self.reworded
        ]
        if self.unconfirmed:
            notes.append(
                f"The record names a review of {listed(self.unconfirmed)} that is not beside the"
                " file used here. The replay does not confirm it, and does not need it."
            )
        if self.unshared:
            keys = listed(map(quoted, list(self.unshared)[:20]))
            notes.append(f"Not compared, as only the record or only this release has it: {keys}.")
        return notes

    def fields(self, path: Keys, recorded: Any, computed: Any) -> None:
        """A block whose keys belong to the format, and so may grow from release to release."""
        if not (isinstance(recorded, dict) and isinstance(computed, dict)):
            self.data(path, recorded, computed)
            return
        for key in computed | recorded:
            if key == "engine":
                continue
            if key == "reviews":  # they come and go beside a file, and change no result
                if not _among(recorded.get(key), computed.get(key)):
                    self.unconfirmed[quoted(computed.get("id"))] = None
                continue
            if key in recorded and key in computed:
                self._field((*path, key), recorded[key], computed[key], computed)
            elif key in self.required or (key == "texts" and computed.get(key)):
                self._one_sided(path, key, recorded, computed)
            else:
                self.unshared[key] = None

    def data(self, path: Keys, recorded: Any, computed: Any) -> None:
        if isinstance(recorded, list) and isinstance(computed, list):
            recorded, computed = (
                {str(number): item for number, item in enumerate(side, 1)}
                for side in (recorded, computed)
            )
        if isinstance(recorded, dict) and isinstance(computed, dict):
            for key in self._shared(path, recorded, computed):
                self.data((*path, key), recorded[key], computed[key])
        elif not _same(recorded, computed):
            self.differences.append(_difference(path, "changed", recorded, computed))

    def _field(self, path: Keys, recorded: Any, computed: Any, block: dict[str, Any]) -> None:
        key = path[-1]
        worded = key in ("summary", "note") or (key == "text" and block.get("clause") is None)
        worded |= key == "text" and _same_but_for_spelling(str(recorded), str(computed))
        if key in _PLAIN_DATA or type(recorded) is not type(computed):
            self.data(path, recorded, computed)
        elif worded and recorded != computed:
            self.reworded.append(_difference(path, "changed", recorded, computed))
        elif key in ("missing", "uses"):
            self._shared(path, *(dict.fromkeys(map(str, side)) for side in (recorded, computed)))
        elif key in _BY_NAME or key in _NAMED_BY:
            if key in _NAMED_BY:
                recorded, computed = (_named(side, _NAMED_BY[key]) for side in (recorded, computed))
            for name in self._shared(path, recorded, computed):
                self.fields((*path, name), recorded[name], computed[name])
        else:
            self.fields(path, recorded, computed)

    def _shared(self, path: Keys, recorded: dict[str, Any], computed: dict[str, Any]) -> list[str]:
        """The names on both sides. Each of the others is a difference."""
        for name in computed | recorded:
            if (name in recorded) != (name in computed):
                self._one_sided(path, name, recorded, computed)
        return [name for name in computed if name in recorded]

    def _one_sided(
        self, path: Keys, key: str, recorded: dict[str, Any], computed: dict[str, Any]
    ) -> None:
        kind = "only_recorded" if key in recorded else "only_computed"
        self.differences.append(
            _difference((*path, key), kind, recorded.get(key), computed.get(key))
        )


def compare_records(recorded: Record, computed: Record) -> Comparison:
    known = {key for key, release in _LATER_KEYS.items() if not made_before(recorded, release)}
    comparison = Comparison(_FIRST_KEYS | known)
    typing = engine_warnings(recorded, _ABOUT_TYPING)
    comparison.unrepeatable = [str(warning.get("text")) for warning in typing]
    comparison.fields((), *(without_warning(side, _ABOUT_TYPING) for side in (recorded, computed)))
    return comparison


def _among(recorded: Any, computed: Any) -> bool:
    """A record may have been edited to hold anything."""
    if not isinstance(recorded, list):
        return not recorded
    return all(own in (computed or ()) for own in recorded)


def _same_but_for_spelling(recorded: str, computed: str) -> bool:
    """An older output text may hold 5e-05 for 0.00005, and all sixteen digits for 2e+15."""

    def as_now(digits: re.Match[str]) -> str:
        spellings = (f"{float(digits[0]):.{count}g}" for count in (12, 5))  # inputs, and values
        return next((own for own in spellings if own in computed), digits[0])

    def in_full(text: str) -> str:
        return re.sub(r"(?<![\d.])\d(?:\.\d+)?e-05\b", lambda own: f"{Decimal(own[0]):f}", text)

    return in_full(re.sub(r"(?<![\d.])[1-9]\d{15,307}\b", as_now, recorded)) == in_full(computed)


def _difference(path: Keys, kind: str, *sides: Any) -> Difference:
    brief: dict[type, str] = {dict: "{...}", list: "[...]"}
    shown = (brief.get(type(side), side) for side in sides)
    return Difference(".".join(path), kind, *shown)


def _named(entries: list[Any], keys: Keys) -> dict[str, Any]:
    named, seen = {}, Counter[str]()
    for entry in entries:
        name = (
            "@".join(str(entry[k]) for k in keys if k in entry) if isinstance(entry, dict) else "?"
        )
        seen[name] += 1
        while (label := name if seen[name] == 1 else f"{name} ({seen[name]})") in named:
            seen[name] += 1
        named[label] = entry
    return named


def _same(recorded: Any, computed: Any) -> bool:
    if type(recorded) in (int, float) and type(computed) in (int, float):
        return math.isclose(recorded, computed, rel_tol=TOLERANCE)
    return type(recorded) is type(computed) and bool(recorded == computed)
