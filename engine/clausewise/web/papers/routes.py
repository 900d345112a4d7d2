"""The routes that show a paper. Nothing else that the server gives holds a paper's text."""

from typing import Annotated, Any

from fastapi import APIRouter, Query, Request, Response

from clausewise.language import speaking
from clausewise.library.catalogue import Library
from clausewise.paper.pictures import page_picture
from clausewise.problems import Problem, Problems
from clausewise.web.papers.folders import Papers, open_paper
from clausewise.web.papers.views import passage_view
from clausewise.web.refusals import Refusal

router = APIRouter(prefix="/workbench/paper", include_in_schema=False)


@router.get("/passage")
def passage(
    request: Request,
    papers: Papers,
    source: str,
    clause: str = "",
    paper: str = "",
    page: Annotated[int | None, Query(ge=1)] = None,
    language: str | None = None,
) -> dict[str, Any]:
    """`source` is the SHA-256 of the approval file that cites the clause."""
    files = Library.open(request.app.state.library, Problems()).files
    # A user's copy comes after the shipped file, and may have its paper beside it.
    file = next((own for own in reversed(files) if own.sha256 == source), None)
    if file is None:
        cause, remedy = "the approval file has changed", "Open the clause again."
        raise Refusal(404, Problem("unknown-approval", cause, remedy))
    with speaking(language):
        return passage_view(file, papers, paper, clause, page)


@router.get("/picture")
def picture(papers: Papers, paper: str, sha256: str, page: int) -> Response:
    """`sha256` keeps the marks of one paper off the page of another."""
    content, read = open_paper(papers.named(paper))
    if not (read.is_pdf and read.sha256 == sha256 and 1 <= page <= len(read.pages)):
        cause, remedy = f"this paper has no picture of page {page}", "Open the clause again."
        raise Refusal(404, Problem("unreadable-paper", cause, remedy))
    return Response(page_picture(content, read.name, page), media_type="image/png")
