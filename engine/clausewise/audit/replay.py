"""Compute a saved record again, and say whether it is still the same calculation."""

from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, NamedTuple

from clausewise.audit.bundle import Bundle
from clausewise.audit.replay_compare import Comparison, Difference
from clausewise.audit.replay_files import (
    Pinned,
    as_recorded,
    edition_of,
    files_for,
    later_editions,
    recorded_hashes,
)
from clausewise.audit.saved_records import RECORD_BYTES, Record, read_records, unusable
from clausewise.library.cases import open_case
from clausewise.library.catalogue import Library
from clausewise.library.folders import open_path
from clausewise.problems import ClausewiseError, Mistake, Place, quoted
from clausewise.reading.document import Document
from clausewise.reading.files import parse_document
from clausewise.reading.text import read_bytes
from clausewise.runtime.record import case_record, to_record
from clausewise.version import __version__


class OtherFile(NamedTuple):
    """An approval file that was used in place of the recorded one."""

    id: str
    edition: str
    file: str
    recorded: str
    found: str


@dataclass
class Replayed:
    name: str
    title: str | None
    recorded_verdict: str | None
    verdict: str | None = None  # none if the case can no longer be computed
    other_files: list[OtherFile] = field(default_factory=list)
    differences: list[Difference] = field(default_factory=list)
    refusals: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    @property
    def agrees(self) -> bool:
        return not (self.other_files or self.differences or self.refusals)


class Replay(NamedTuple):
    records: list[Replayed]
    bundle_changes: list[str]

    @property
    def agrees(self) -> bool:
        return not self.bundle_changes and all(record.agrees for record in self.records)


def replay_file(path: Path, library: list[Path] | None, approval: Path | None) -> Replay:
    content = read_bytes(path, RECORD_BYTES)
    if content.startswith(b"PK"):
        if library or approval:
            cause = "a bundle is replayed from its own approval files alone"
            remedy = "Leave out --library and --approval, or unpack it and replay a record."
            raise Mistake("bad-value", cause, remedy, Place(str(path)))
        return _replay_bundle(Bundle(content, str(path)))
    records = read_records(content, str(path))
    shelf, offered = Library.open(library), open_path(approval) if approval else None
    named = {name for record in records for name, _ in recorded_hashes(record)}
    if offered and edition_of(offered)[0] not in named:
        cause = f"this is {quoted(offered.header.id)}, on which no record here rests"
        remedy = f"Give the file of {quoted(records[0]['approval']['id'])}."
        raise Mistake("unknown-approval", cause, remedy, Place(offered.name))
    replayed = []
    for number, record in enumerate(records, 1):
        name = f"{path}, record {number}" if len(records) > 1 else str(path)
        replayed.append(_from_library(record, name, files_for(record, path, shelf, offered)))
    return Replay(replayed, [])


def _from_library(record: Record, name: str, held: Pinned) -> Replayed:
    taken = as_recorded(record, held, used_too=True)
    replayed = _computed(record, name, taken)
    # A record lists only its own document's periods. Those of a used one may have counted too.
    wider = as_recorded(record, held, used_too=False)
    if replayed.differences and len(wider.files) > len(taken.files):
        try:
            second = _computed(record, name, wider)
        except ClausewiseError:
            second = replayed
        if second.agrees:
            replayed, taken = second, wider
    if replayed.verdict:
        replayed.notes += later_editions(record, held, taken)
    return replayed


def _replay_bundle(bundle: Bundle) -> Replay:
    changes, replayed = list(bundle.changes()), []
    for entry in bundle.cases:
        try:
            replayed.append(_from_bundle(bundle, entry))
        except ClausewiseError as error:
            if not changes:
                raise
            name = bundle.place(entry["record"])
            replayed.append(Replayed(name, None, None, refusals=_causes(error)))
    return Replay(replayed, changes)


def _from_bundle(bundle: Bundle, entry: dict[str, Any]) -> Replayed:
    name = bundle.place(entry["record"])
    record, *others = read_records(bundle.member(entry["record"]), name)
    if others:
        raise unusable("in a bundle, each record has a file of its own", name)
    main, *files = bundle.approvals(entry)
    library = Pinned(main, files)
    replayed = _computed(record, name, library)
    if replayed.verdict:
        # The packed case file is what a person reads, so it must be the case that was recorded.
        document = parse_document(*bundle.source(entry["case"]))
        opened = open_case(document, library, record["case"]["date"], record["strict"])
        comparison = Comparison()
        stated = case_record(opened.evaluator.outcome(opened.case))
        comparison.data(("case_file",), record["case"], stated)
        replayed.differences += comparison.differences
    return replayed


def _computed(record: Record, name: str, library: Pinned) -> Replayed:
    title, verdict = (record.get(key) for key in ("title", "verdict"))
    replayed = Replayed(name, _text(title), _text(verdict))
    replayed.other_files = _other_files(record, library)
    try:
        evaluator, case, _ = open_case(
            Document(f"{name}, case", record["case"]), library, strict=record["strict"]
        )
        standing = replace(evaluator.standing, date_origin=record["date_origin"])
        computed = to_record(replace(evaluator, standing=standing).outcome(case))
    except ClausewiseError as error:
        if not replayed.other_files:
            raise
        replayed.refusals = _causes(error)
        return replayed
    comparison = Comparison()
    comparison.fields((), record, computed)
    replayed.verdict, replayed.differences = computed["verdict"], comparison.differences
    replayed.notes = comparison.notes()
    if record.get("engine") != __version__:
        made = quoted(record.get("engine", "unknown"))
        replayed.notes.insert(0, f"Recorded by release {made}, replayed by {quoted(__version__)}.")
    return replayed


def _other_files(record: Record, library: Pinned) -> list[OtherFile]:
    hashes = recorded_hashes(record) | {edition_of(library.main): record["approval"]["sha256"]}
    return [
        OtherFile(file.header.id, file.header.edition, file.name, recorded, file.sha256)
        for file in library.files
        if (recorded := hashes.get(edition_of(file), file.sha256)) != file.sha256
    ]


def _causes(error: ClausewiseError) -> list[str]:
    return [f"{problem.place}: {problem.cause}".removeprefix(": ") for problem in error.problems]


def _text(value: Any) -> str | None:
    return value if isinstance(value, str) else None
