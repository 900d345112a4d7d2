"""The approval files for a replay: the library as it stood when the record was made."""

import datetime
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from clausewise.audit.replay.findings import OtherFile
from clausewise.audit.replay.line_ends import layout_text, restored
from clausewise.library.archive import Archive
from clausewise.library.catalogue import Library
from clausewise.library.editions import period_text
from clausewise.library.files import ApprovalFile, edition_of
from clausewise.library.folders import open_path
from clausewise.library.references import is_id_or_path, may_be_path
from clausewise.parsing.dates import read_date
from clausewise.problems import ClausewiseError, Mistake, Place, quoted
from clausewise.runtime.outcome.record import Record

Edition = tuple[str, str]


class Pinned(Library):
    """A library that answers any case with one file, and looks at no folder."""

    def __init__(self, main: ApprovalFile, files: Iterable[ApprovalFile]) -> None:
        first: dict[Edition, ApprovalFile] = {}
        for file in (main, *files):
            first.setdefault(edition_of(file), file)
        super().__init__(first.values())
        self.main = main

    def choose(
        self,
        reference: str,
        date: datetime.date,
        edition: str | None = None,
        base: Path | None = None,
    ) -> tuple[Library, ApprovalFile]:
        return self, self.main


def recorded_hashes(record: Record) -> dict[Edition, str]:
    documents = (*record["documents"], record["approval"])
    return {(own["id"].casefold(), own["edition"].casefold()): own["sha256"] for own in documents}


class Found(NamedTuple):
    recorded: Pinned  # as near to the recorded files as can be had
    present: list[ApprovalFile]  # what a new check would meet, the nearest first


def files_for(
    record: Record, source: Path, shelf: Library, archive: Archive, offered: ApprovalFile | None
) -> Found:
    """`offered` is taken whatever its hash. After it come the files with the recorded hashes."""
    hashes, reference = recorded_hashes(record), record["case"]["approval"].strip()
    by_path = may_be_path(reference)
    if is_id_or_path(reference) and reference.casefold() == record["approval"]["id"].casefold():
        by_path = not shelf.holds(reference) and bool(shelf.path_of(reference, source.parent))
    name = record["approval"]["id"] if by_path else reference
    wanted = name.casefold(), record["case"]["edition"].casefold()
    neighbours: list[ApprovalFile] = []
    absence = ""
    if by_path:
        path = source.parent / reference.replace("\\", "/")
        try:
            neighbours = Library([]).beside(open_path(path)).files
        except ClausewiseError as error:
            absence = f", nor at {path} ({error.problems[0].cause})"
    present = [*neighbours, *shelf.files, *(Library([]).beside(offered).files if offered else ())]
    released = [file for files in archive.values() for file in files]
    files = [
        *([offered] if offered else ()),
        *_with_hashes(present, hashes),
        *_with_hashes(released, hashes),
        *neighbours,
    ]
    # Another edition of the document stands in for the main one, unless it is a recorded base.
    if offered and edition_of(offered)[0] == wanted[0] and edition_of(offered) not in hashes:
        return Found(Pinned(offered, [*files, *present]), present)
    main = next((file for file in (*files, *present) if edition_of(file) == wanted), None)
    if main is None:
        cause = (
            f"edition {quoted(record['case']['edition'])} of {quoted(name)}"
            f" is not in the library{absence}"
        )
        remedy = "Name its file with --approval, or its folder with --library."
        raise Mistake("unknown-approval", cause, remedy, Place(str(source)))
    if restored(main, record["approval"]["sha256"]):
        # A document that the case did not touch has no hash in the record, yet its checks are
        # listed. It is taken as the record's release shipped it.
        shipped = archive.get(str(record.get("engine")), [])
        files += [file for file in shipped if edition_of(file) not in hashes]
    return Found(Pinned(main, [*files, *present]), present)


def _with_hashes(files: list[ApprovalFile], hashes: dict[Edition, str]) -> list[ApprovalFile]:
    """The very files first, then those that differ from them only in their line ends."""
    named = [(file, hashes[edition_of(file)]) for file in files if edition_of(file) in hashes]
    return [
        *(file for file, sha256 in named if file.sha256 == sha256),
        *(file for file, sha256 in named if restored(file, sha256)),
    ]


def with_recorded_line_ends(record: Record, held: Pinned) -> tuple[Pinned, list[OtherFile]]:
    hashes, files, changed = recorded_hashes(record), [], []
    for file in held.files:
        original = restored(file, hashes.get(edition_of(file), file.sha256)) or file
        files.append(original)
        if original is not file:
            then, now = layout_text(original.content), layout_text(file.content)
            changed.append(OtherFile(file.header.id, file.header.edition, file.name, then, now))
    return Pinned(files[0], files), changed


def other_files(record: Record, library: Pinned) -> list[OtherFile]:
    hashes = recorded_hashes(record) | {edition_of(library.main): record["approval"]["sha256"]}
    return [
        OtherFile(file.header.id, file.header.edition, file.name, recorded, file.sha256)
        for file in library.files
        if (recorded := hashes.get(edition_of(file), file.sha256)) != file.sha256
    ]


def as_recorded(record: Record, held: Pinned, used_too: bool) -> Pinned:
    """Without the editions that the record does not know: of its own document, or of all."""
    main = edition_of(held.main)[0]
    known = {edition_of(held.main), *recorded_hashes(record), *_cited(record)}
    known |= {(main, period["edition"].casefold()) for period in record["validity"]["periods"]}
    bases = {edition_of(file): file.header.builds_on.casefold() for file in held.files}
    for name, edition in list(known):
        while (edition := bases.get((name, edition), "")) and (name, edition) not in known:
            known.add((name, edition))
    limited = {name for name, _ in known} if used_too else {main}
    kept = (f for f in held.files if edition_of(f) in known or edition_of(f)[0] not in limited)
    return Pinned(held.main, kept)


def later_editions(record: Record, held: Pinned, taken: Pinned) -> Iterator[str]:
    kept, day = {edition_of(file) for file in taken.files}, read_date(record["case"]["date"])
    for file in (file for file in held.files if edition_of(file) not in kept):
        validity = held.editions(file.header.id).validity(file, day)
        note = (
            f"The library also holds edition {file.header.edition} of {file.header.id}"
            f" ({period_text(validity.period)}). The record does not name it, so it was left out."
        )
        yield note if validity.lapsed else f"{note} It covers {day}: verify the case under it."


def withdrawn_editions(record: Record, found: Found) -> list[str]:
    withdrawn = recorded_hashes(record).keys() - map(edition_of, found.present)
    return [
        f"The library no longer holds edition {file.header.edition} of {file.header.id}, so no"
        " new case can be verified under it. It was taken from an earlier release."
        for file in found.recorded.files
        if edition_of(file) in withdrawn
    ]


def _cited(record: Record) -> Iterator[Edition]:
    """A document that the case did not touch is named only by its checks that do not apply."""
    checks = record.get("checks")
    for check in checks.values() if isinstance(checks, dict) else ():
        if isinstance(check, dict):
            yield str(check.get("document")).casefold(), str(check.get("edition")).casefold()
