"""A page is of use only under a clause that the file cites, spelt the same."""

from collections.abc import Iterator
from typing import Any

from clausewise.authoring.subjects import Subject
from clausewise.problems import Problem, quoted, suggestion


def uncited_pages(subject: Subject) -> Iterator[Problem]:
    document = subject.file.document
    papers = document.data.get("papers")
    cited = dict.fromkeys(_clauses(document.data))
    for position, paper in enumerate(papers if isinstance(papers, list) else ()):
        pages = paper.get("pages") if isinstance(paper, dict) else None
        for clause in pages if isinstance(pages, dict) else ():
            if " ".join(clause.split()) not in cited:
                cause = f"a page is given for {quoted(clause)}, which nothing in this file cites"
                place = document.place("papers", position, "pages", clause, key=True)
                remedy = suggestion(clause, cited)
                yield Problem("uncited-page", cause, remedy, place, severity="warning")


def _clauses(data: Any) -> Iterator[str]:
    if isinstance(data, list):
        for item in data:
            yield from _clauses(item)
    elif isinstance(data, dict):
        for key, item in data.items():
            if key == "clause" and not isinstance(item, dict | list):
                yield " ".join(str(item).split())
            else:
                yield from _clauses(item)
