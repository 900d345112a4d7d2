"""Which papers belong to an approval file."""

from functools import lru_cache
from pathlib import Path

from clausewise.compiler.entries import Edition, Entries, Linked, gather_entries
from clausewise.library.files import ApprovalFile, open_approval
from clausewise.problems import Problems
from clausewise.program import Source
from clausewise.web.papers.folders import PaperFile, PaperFolders, open_paper, sha256_of


def papers_of(file: ApprovalFile, folders: PaperFolders, chosen: str = "") -> list[PaperFile]:
    """The chosen one, or else those that it records, or else one of the same name beside it."""
    if chosen:
        return [folders.named(chosen)]
    recorded = [own.sha256 for own in source_of(file).papers]
    by_hash = {sha256_of(own): own for own in reversed(folders.files.values()) if recorded}
    if found := [by_hash[own] for own in dict.fromkeys(recorded) if own in by_hash]:
        return found
    place = Path(file.path or file.name).absolute().with_suffix("")
    beside = [own for own in folders.files.values() if own.listed.with_suffix("") == place]
    return sorted(beside, key=lambda own: own.listed.suffix.lower() != ".pdf")[:1]


def readable_papers(
    file: ApprovalFile, folders: PaperFolders, chosen: str, problems: Problems
) -> list[PaperFile]:
    """`problems` gains what keeps the others from being read."""
    readable = []
    with problems.gather():
        for own in papers_of(file, folders, chosen):
            with problems.gather():
                open_paper(own)
                readable.append(own)
    return readable


def source_of(file: ApprovalFile) -> Source:
    """Without compiling, so that a file with errors keeps its paper."""
    return _entries(file.content, file.name).sources[0]


def places_to_look(file: ApprovalFile, clause: str) -> list[str]:
    accounts = _entries(file.content, file.name).sound("accepted")
    places = (own.text("look_in") for own in accounts if own.text("clause") == clause)
    return list(filter(None, places))


@lru_cache(maxsize=64)
def _entries(content: bytes, name: str) -> Entries:
    file = open_approval(content, name)
    edition = Edition(file.document, file.sha256, file.header.start, file.header.end)
    return gather_entries(Linked((edition,), {}), Problems())
