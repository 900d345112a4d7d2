"""Findings and the results of examples, each with the entry that it belongs to."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from clausewise.authoring.examples import ExampleRun
from clausewise.authoring.subjects import Subject
from clausewise.problems import Place, Problem
from clausewise.web.desk.files import without_folders


def findings_view(
    problems: Iterable[Problem], subject: Subject | None, folders: list[Path]
) -> list[dict[str, Any]]:
    """Errors come first, and then what stands in an approval file before what its paper adds."""
    once = {(own.code, str(own.place), own.cause): own for own in problems}
    entries = _entry_lines(subject) if subject else {}

    def order(own: Problem) -> tuple[bool, bool, str, int]:
        return (
            own.severity != "error",
            own.place.file not in entries,
            own.place.file,
            own.place.line,
        )

    return [
        own.to_dict()
        | {
            "file": without_folders(own.place.file, folders),
            "cause": without_folders(own.cause, folders),
            "remedy": without_folders(own.remedy, folders),
            "underlined": own.place.underlined(),
            "entry": _entry_at(own.place, entries),
        }
        for own in sorted(once.values(), key=order)
    ]


def _entry_lines(subject: Subject) -> dict[str, tuple[str, list[int]]]:
    """For each linked file its SHA-256, and the lines on which a section or an entry starts."""
    found = {}
    for file in subject.links.files():
        document = file.document
        starts = (span for path, span in document.keys.items() if _starts_entry(path))
        found[file.name] = (file.sha256, [document.place_of(span).line for span in starts])
    return found


def _starts_entry(path: tuple[str | int, ...]) -> bool:
    return len(path) <= 2 or (len(path) == 4 and path[0] == "uses" and path[2] == "bind")


def _entry_at(place: Place, entries: dict[str, tuple[str, list[int]]]) -> dict[str, Any] | None:
    if place.file not in entries:
        return None
    source, starts = entries[place.file]
    return {"source": source, "line": max((own for own in starts if own <= place.line), default=0)}


def examples_view(runs: Iterable[ExampleRun]) -> list[dict[str, Any]]:
    return [
        {
            "name": run.entry.name,
            "line": run.entry.place().line,
            "status": "agrees" if run.agrees else "unusable" if run.problems else "differs",
            "comparisons": [
                {key: getattr(own, key) for key in ("name", "expected", "computed", "agrees")}
                for own in run.comparisons
            ],
        }
        for run in runs
    ]
