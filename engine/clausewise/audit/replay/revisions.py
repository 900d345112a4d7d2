"""Later revisions of the files that a record rests on, and what they make of its case."""

from collections.abc import Mapping
from typing import Any

from clausewise.audit.replay.compare import Comparison
from clausewise.audit.replay.files import Pinned, as_recorded
from clausewise.audit.replay.findings import LaterRevision, Revised, causes
from clausewise.audit.replay.line_ends import plain_bytes
from clausewise.library.archive import Archive
from clausewise.library.cases import OpenCase, open_case
from clausewise.library.files import ApprovalFile, edition_of
from clausewise.parsing.documents.document import Document
from clausewise.problems import ClausewiseError
from clausewise.runtime.outcome.model import Outcome
from clausewise.runtime.outcome.record import Record


def under_later_revisions(
    record: Record, opened: OpenCase, taken: Pinned, present: list[ApprovalFile], archive: Archive
) -> Revised | None:
    """`opened` is the recorded case, under the files in `taken`."""
    documents, linked = opened.evaluator.standing.documents, opened.evaluator.files
    pairs = [
        (file, later)
        for file in taken.files
        # A bundle knows some editions only by their periods, and holds no file to compare.
        if file.content and edition_of(file)[0] in documents
        if (later := _later(file, present, archive))
        # An edition that gave no rule counts only by its dates.
        if file.sha256 in linked or _dates(file) != _dates(later)
    ]
    if not pairs:
        return None
    files = [
        LaterRevision(*new.header[:2], new.name, new.sha256, _revision(old), _revision(new))
        for old, new in pairs
    ]
    main = next((new for old, new in pairs if old is taken.main), taken.main)
    newest = [*(new for _, new in pairs), *taken.files]
    # A later revision may use a document that the recorded one did not.
    others = as_recorded(record, Pinned(main, [*newest, *present]), used_too=True).files
    try:
        evaluator, case, _ = open_case(
            Document("", record["case"]), Pinned(main, [*newest, *others]), strict=record["strict"]
        )
        now = evaluator.outcome(case)
    except ClausewiseError as error:
        return Revised(files, refusals=causes(error))
    changed = _changed_values(opened.evaluator.outcome(opened.case), now)
    return Revised(files, now.verdict, now.utilisation, now.governing, now.summary, changed)


def _later(
    file: ApprovalFile, present: list[ApprovalFile], archive: Archive
) -> ApprovalFile | None:
    text = plain_bytes(file.content)
    namesakes = [own for own in present if edition_of(own) == edition_of(file)]
    others = [own for own in namesakes if plain_bytes(own.content) != text]
    if not others:
        return None
    newest = max(others, key=_revision)
    if _revision(newest) != _revision(file):
        return newest if _revision(newest) > _revision(file) else None
    # Of two files with one revision, the later is known only if the other has left the library.
    released = any(plain_bytes(own.content) == text for files in archive.values() for own in files)
    return newest if released and others == namesakes else None


def _revision(file: ApprovalFile) -> int:
    """0 if the file states none, for which the compiler will refuse it."""
    revision = file.document.data.get("revision")
    return revision if isinstance(revision, int) else 0


def _dates(file: ApprovalFile) -> tuple[str, ...]:
    return file.header.start, file.header.end, file.header.replaces


def _changed_values(then: Outcome, now: Outcome) -> list[str]:
    """Others may have designed for one of these, even where the verdict stays."""
    changed: dict[str, None] = {}
    for load_case, old in (then.load_cases or {"": then}).items():
        new = now.load_cases.get(load_case, now)
        for name in (name for name in old.values if name in new.values):
            comparison = Comparison()
            comparison.data((), _figure(old.values, name), _figure(new.values, name))
            if comparison.differences:
                changed[name] = None
    return list(changed)


def _figure(values: Mapping[str, Any], name: str) -> list[Any]:
    return [values[name].value, values[name].unit]
