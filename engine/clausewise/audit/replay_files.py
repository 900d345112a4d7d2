"""The approval files for a replay: the library as it stood when the record was made."""

import datetime
from collections.abc import Iterable, Iterator
from pathlib import Path

from clausewise.audit.saved_records import Record
from clausewise.library.catalogue import Library, Links, is_path
from clausewise.library.editions import period_text
from clausewise.library.files import ApprovalFile
from clausewise.library.folders import open_path
from clausewise.problems import ClausewiseError, Mistake, Place, quoted
from clausewise.reading.dates import read_date

Edition = tuple[str, str]


class Pinned(Library):
    """A library that answers any case with one file, and looks at no folder."""

    def __init__(self, main: ApprovalFile, files: Iterable[ApprovalFile]) -> None:
        first: dict[Edition, ApprovalFile] = {}
        for file in (main, *files):
            first.setdefault(edition_of(file), file)
        super().__init__(first.values())
        self.main = main

    def links(
        self, reference: str, date: datetime.date, edition: str | None = None, base: Path = Path()
    ) -> Links:
        return self.links_of(self.main, date)


def edition_of(file: ApprovalFile) -> Edition:
    return file.header.id.casefold(), file.header.edition.casefold()


def recorded_hashes(record: Record) -> dict[Edition, str]:
    documents = (*record["documents"], record["approval"])
    return {(own["id"].casefold(), own["edition"].casefold()): own["sha256"] for own in documents}


def files_for(record: Record, source: Path, shelf: Library, offered: ApprovalFile | None) -> Pinned:
    """`offered` is taken whatever its hash. After it come the files with the recorded hashes."""
    hashes, reference = recorded_hashes(record), record["case"]["approval"].strip()
    name = record["approval"]["id"] if is_path(reference) else reference
    wanted = name.casefold(), record["case"]["edition"].casefold()
    files, absence = shelf.files, ""
    if is_path(reference):
        path = source.parent / reference.replace("\\", "/")
        try:
            files = [*shelf.beside(open_path(path)).files, *files]
        except ClausewiseError as error:
            absence = f", nor at {path} ({error.problems[0].cause})"
    if offered:
        files = [*files, *Library([]).beside(offered).files]
    files = sorted(
        files, key=lambda file: (file is not offered, file.sha256 not in hashes.values())
    )
    # Another edition of the document stands in for the main one, unless it is a recorded base.
    if offered and edition_of(offered)[0] == wanted[0] and edition_of(offered) not in hashes:
        return Pinned(offered, files)
    for file in files:
        if edition_of(file) == wanted:
            return Pinned(file, files)
    cause = (
        f"edition {quoted(record['case']['edition'])} of {quoted(name)}"
        f" is not in the library{absence}"
    )
    remedy = "Name its file with --approval, or its folder with --library."
    raise Mistake("unknown-approval", cause, remedy, Place(str(source)))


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


def _cited(record: Record) -> Iterator[Edition]:
    """A document that the case did not touch is named only by its checks that do not apply."""
    checks = record.get("checks")
    for check in checks.values() if isinstance(checks, dict) else ():
        if isinstance(check, dict):
            yield str(check.get("document")).casefold(), str(check.get("edition")).casefold()
