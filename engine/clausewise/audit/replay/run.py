"""Compute a saved record again, and say whether it is still the same calculation."""

from dataclasses import replace
from pathlib import Path
from typing import Any

from clausewise.audit.replay.bundle import Bundle
from clausewise.audit.replay.compare import Comparison, compare_records
from clausewise.audit.replay.corrections import accounting_for, behind_refusal, doubtful_frequencies
from clausewise.audit.replay.files import (
    Found,
    Pinned,
    as_recorded,
    files_for,
    later_editions,
    other_files,
    recorded_hashes,
    with_recorded_line_ends,
    withdrawn_editions,
)
from clausewise.audit.replay.findings import Replay, Replayed, causes
from clausewise.audit.replay.records import RECORD_BYTES, read_records, unusable
from clausewise.audit.replay.revisions import under_later_revisions
from clausewise.library.archive import Archive, open_archive
from clausewise.library.cases import open_case
from clausewise.library.catalogue import Library
from clausewise.library.files import ApprovalFile, edition_of
from clausewise.library.folders import open_path, shipped_files
from clausewise.parsing.documents.document import Document
from clausewise.parsing.documents.files import parse_document
from clausewise.parsing.text import read_bytes
from clausewise.problems import ClausewiseError, Mistake, Place, listed, quoted
from clausewise.runtime.outcome.record import Record, case_record, to_record
from clausewise.version import __version__

_ABSENT = ("unknown-approval", "unknown-edition")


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
    replayed, archive = [], open_archive()
    for number, record in enumerate(records, 1):
        name = f"{path}, record {number}" if len(records) > 1 else str(path)
        found = files_for(record, path, shelf, archive, offered)
        replayed.append(_from_library(record, name, found, archive))
    return Replay(replayed, [])


def _from_library(record: Record, name: str, found: Found, archive: Archive) -> Replayed:
    held, present = found
    taken = as_recorded(record, held, used_too=True)
    replayed = _computed(record, name, taken, present, archive)
    # A record lists only its own document's periods. Those of a used one may have counted too.
    wider = as_recorded(record, held, used_too=False)
    if replayed.differences and len(wider.files) > len(taken.files):
        try:
            second = _computed(record, name, wider, present, archive)
        except ClausewiseError:
            second = replayed
        if second.agrees:
            replayed, taken = second, wider
    if replayed.verdict:
        if names := doubtful_frequencies(record):
            replayed.notes.append(
                f"Release {record['engine']} converted Hz and rad/s one to one, and a record does"
                f" not keep the unit that was typed. Check {listed(names)} against the case file."
            )
        replayed.notes += withdrawn_editions(record, found)
        replayed.notes += later_editions(record, held, taken)
    return replayed


def _replay_bundle(bundle: Bundle) -> Replay:
    changes, replayed, notes = list(bundle.changes()), [], []
    archive = open_archive()
    try:
        shipped = shipped_files()
    except ClausewiseError as error:  # a bundle needs no library
        shipped, notes = [], [f"No later revision was looked for: {causes(error)[0]}."]
    for entry in bundle.cases:
        try:
            replayed.append(_from_bundle(bundle, entry, shipped, archive))
        except ClausewiseError as error:
            if not changes:
                raise
            name = bundle.place(entry["record"])
            replayed.append(Replayed(name, None, None, refusals=causes(error)))
        replayed[-1].notes += notes
    return Replay(replayed, changes)


def _from_bundle(
    bundle: Bundle, entry: dict[str, Any], shipped: list[ApprovalFile], archive: Archive
) -> Replayed:
    name = bundle.place(entry["record"])
    record, *others = read_records(bundle.member(entry["record"]), name)
    if others:
        raise unusable("in a bundle, each record has a file of its own", name)
    main, *files = bundle.approvals(entry)
    library = Pinned(main, files)
    replayed = _computed(record, name, library, shipped, archive)
    if not replayed.verdict:
        return replayed
    # The packed case file is what a person reads, so it must be the case that was recorded.
    document = parse_document(*bundle.source(entry["case"]))
    try:
        opened = open_case(document, library, record["case"]["date"], record["strict"])
    except ClausewiseError as error:
        return _refused(record, name, library, error)
    comparison = Comparison()
    stated = case_record(opened.evaluator.outcome(opened.case))
    comparison.data(("case_file",), record["case"], stated)
    replayed.differences += comparison.differences
    return replayed


def _computed(
    record: Record, name: str, library: Pinned, present: list[ApprovalFile], archive: Archive
) -> Replayed:
    library, line_ends = with_recorded_line_ends(record, library)
    try:
        opened = open_case(
            Document(f"{name}, case", record["case"]), library, strict=record["strict"]
        )
        standing = replace(opened.evaluator.standing, date_origin=record["date_origin"])
        evaluator = replace(opened.evaluator, standing=standing)
        outcome = evaluator.outcome(opened.case)
    except ClausewiseError as error:
        return replace(_refused(record, name, library, error), line_ends=line_ends)
    comparison = compare_records(record, to_record(outcome))
    replayed = replace(
        Replayed.of(record, name),
        verdict=outcome.verdict,
        utilisation=outcome.utilisation,
        governing=outcome.governing,
        other_files=other_files(record, library),
        line_ends=line_ends,
        differences=comparison.differences,
        revised=under_later_revisions(record, opened, library, present, archive),
    )
    if replayed.differences and not replayed.other_files:
        replayed.corrections = accounting_for(record, evaluator, opened.case)
    if replayed.corrections and replayed.verdict == replayed.recorded_verdict:
        replayed.corrected, replayed.differences = replayed.differences, []
    replayed.notes = _about_releases(record, replayed)
    if replayed.corrections:
        recorded = {warning["name"] for warning in record["warnings"]}
        new = (warning for warning in outcome.warnings if warning.name not in recorded)
        replayed.notes += [f'The result now warns: "{warning.text}"' for warning in new]
    replayed.notes += comparison.notes()
    return replayed


def _refused(record: Record, name: str, library: Pinned, error: ClausewiseError) -> Replayed:
    """Raises `error`, unless another file or another release may be why the case is refused."""
    replayed = Replayed.of(record, name)
    replayed.other_files, replayed.refusals = other_files(record, library), causes(error)
    if not replayed.other_files:
        absent = any(problem.code in _ABSENT for problem in error.problems)
        if absent or record.get("engine") == __version__:
            raise error
        replayed.corrections = behind_refusal(record, replayed.refusals)
    replayed.notes = _about_releases(record, replayed)
    return replayed


def _about_releases(record: Record, replayed: Replayed) -> list[str]:
    if record.get("engine") == __version__:
        return []
    made = quoted(record.get("engine", "unknown"))
    notes = [f"Recorded by release {made}, replayed by {quoted(__version__)}."]
    if not (replayed.agrees or replayed.other_files or replayed.corrections):
        notes.append(
            "The approval files are the recorded ones, and no known correction accounts for all"
            " that differs. So the cause is the engine, or the record has been edited. Replay it"
            f" with release {made} to tell which."
        )
    return notes
