"""A clause in its paper, as the page shows it."""

from collections.abc import Iterator
from typing import Any

from clausewise.language import phrase
from clausewise.library.files import ApprovalFile
from clausewise.paper.model import Paper, Span
from clausewise.paper.passages import cite, passage
from clausewise.paper.pictures import page_marks
from clausewise.problems import ClausewiseError, printable
from clausewise.program import Source
from clausewise.program.papers import different_paper
from clausewise.web.papers.finding import papers_of, places_to_look, source_of
from clausewise.web.papers.folders import PaperFile, PaperFolders, open_paper


def passage_view(
    file: ApprovalFile, folders: PaperFolders, chosen: str, clause: str, page: int | None
) -> dict[str, Any]:
    """A paper that cannot be read is a warning, so that another can still be chosen."""
    offered = [{"key": own.key, "name": own.name} for own in folders.files.values()]
    view: dict[str, Any] = {"papers": offered, "warnings": [], "notes": []}
    try:
        if found := papers_of(file, folders, chosen):
            return view | _opened(file, found, clause, page)
    except ClausewiseError as error:
        warnings = (
            f"{own.place}: {own.cause}. {own.remedy}".lstrip(": ") for own in error.problems
        )
        return view | {"warnings": list(warnings)}
    note = phrase(
        "No paper was found for {name}. Put it beside the file under the same name, or give its"
        " folder to 'clausewise serve --papers' and choose it here.",
        name=file.header.id,
    )
    return view | {"notes": [note]}


def _spans(source: Source, file: PaperFile, clause: str, look_in: list[str]) -> tuple[Span, ...]:
    paper = open_paper(file).paper
    page = source.page_of(clause, paper.sha256)
    found = passage(paper, clause, page, look_in) if clause else None
    return found.spans if found else ()


def _opened(
    approval: ApprovalFile, files: list[PaperFile], clause: str, page: int | None
) -> dict[str, Any]:
    source, look_in = source_of(approval), places_to_look(approval, clause)
    # A recorded page says which of several papers is meant.
    files = sorted(files, key=lambda own: not source.page_of(clause, open_paper(own).paper.sha256))
    citing = ((own, spans) for own in files if (spans := _spans(source, own, clause, look_in)))
    file, spans = next(citing, (files[0], ()))
    content, paper = open_paper(file)
    pages = sorted({own.page for own in spans})
    recorded = source.page_of(clause, paper.sha256)
    first = recorded if recorded and (recorded in pages or not pages) else min(pages, default=1)
    page = min(page or first, len(paper.pages))
    view: dict[str, Any] = {
        "paper": {"key": file.key, "name": file.name, "sha256": paper.sha256},
        "page": page,
        "pages": len(paper.pages),
        "warnings": list(_warnings(source, paper, clause, pages, look_in)),
        "notes": list(_notes(source, paper, clause, pages)),
    }
    if not paper.is_pdf:
        return view | {"stretches": list(_stretches(paper, page, spans))}
    size, boxes = page_marks(content, file.name, page, spans)
    return view | {"size": size, "marks": boxes}


def _warnings(
    source: Source, paper: Paper, clause: str, pages: list[int], look_in: list[str]
) -> Iterator[str]:
    if different_paper([source], paper.name, paper.sha256):
        yield phrase(
            "This is not the paper that {name} records. It may be another edition.", name=source.id
        )
    lacking = cite(paper, clause, source.page_of(clause, paper.sha256), look_in).lacking
    for part in lacking if pages else filter(None, [clause]):
        yield phrase("The clause '{clause}' was not found in this paper.", clause=part)


def _notes(source: Source, paper: Paper, clause: str, pages: list[int]) -> Iterator[str]:
    if len(pages) > 1:
        listed = ", ".join(map(str, pages))
        yield phrase("Marked: {clause}, on the pages {pages}.", clause=clause, pages=listed)
    elif pages:
        yield phrase("Marked: {clause}.", clause=clause)
    if not source.papers:
        yield phrase(
            "The file records no paper. This one has the SHA-256 {sha256}.", sha256=paper.sha256
        )


def _stretches(paper: Paper, page: int, spans: tuple[Span, ...]) -> Iterator[tuple[str, bool]]:
    """The page's text in pieces, each with whether it is marked."""
    text, done = paper.pages[page - 1], 0
    for span in (own for own in spans if own.page == page):
        yield printable(text[done : span.start]), False
        yield printable(text[span.start : span.end]), True
        done = span.end
    yield printable(text[done:]), False
