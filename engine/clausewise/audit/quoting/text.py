"""Passages as terminal text, set off so that none can pass for a result."""

from collections.abc import Iterable

from clausewise.audit.quoting.shelf import Shelf
from clausewise.paper.model import Paper, Passage
from clausewise.paper.passages import cite, passage
from clausewise.problems import listed, quoted
from clausewise.program import Program, Source
from clausewise.report.terminal.screen import Screen

_MARGIN = "  > "


def write_passages(
    screen: Screen, program: Program, cited: Iterable[tuple[Source, str]], shelf: Shelf
) -> None:
    screen.heading("In the paper")
    labels: dict[object, str] = {}  # under which each passage has been quoted
    lacking: dict[str, None] = {}
    for source, clause in {(own.sha256, text): (own, text) for own, text in cited}.values():
        document, papers = _document(program, source), shelf.of(source)
        if not papers:
            lacking[document or source.id] = None
            continue
        label = f"[{document}, {clause}]" if document else f"[{clause}]"
        look_in = _look_in(program, source, clause)
        passages = [
            (paper, found)
            for paper in papers
            if (found := passage(paper, clause, source.page_of(clause, paper.sha256), look_in))
        ]
        if not passages:
            screen.heading(f"{label} is not found in {listed((own.name for own in papers), 'or')}.")
        for paper, found in passages:
            screen.heading(f"{label} {_whence(source, paper, found)}")
            if absent := cite(paper, clause, source.page_of(clause, paper.sha256), look_in).lacking:
                screen.paragraph(f"Not found there: {listed(map(quoted, absent))}.", "  ")
            if earlier := labels.get((paper.sha256, found.spans)):
                screen.paragraph(f"As at {earlier} above.", "  ")
                continue
            labels[paper.sha256, found.spans] = label
            for line in found.text.splitlines():
                screen.paragraph(line, _MARGIN, _MARGIN)
    for document in lacking:
        screen.heading(f"There is no paper here for the clauses of {document}.")


def _look_in(program: Program, source: Source, clause: str) -> list[str]:
    return [
        own.look_in
        for own in program.accepted.values()
        if own.look_in and own.clause == clause and program.sources[own.source].id == source.id
    ]


def _document(program: Program, source: Source) -> str:
    """Nothing for the edition that the case is verified under."""
    if source.role == "base":
        return f"{source.id}, edition {source.edition}"
    return "" if source.sha256 == program.main.sha256 else source.id


def _whence(source: Source, paper: Paper, found: Passage) -> str:
    pages = list(dict.fromkeys(span.page for span in found.spans))
    place = paper.name
    if len(paper.pages) > 1:
        place += f", page{'s' * (len(pages) > 1)} {listed(pages)}"
    if source.records(paper.sha256):
        return place
    doubt = "NOT the recorded paper" if source.papers else "the approval file records no paper"
    return f"{place} ({doubt})"
