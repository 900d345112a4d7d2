"""The routes behind the desk. The rules have their own, since they are ready long before lint."""

from typing import Any

from fastapi import APIRouter, Request

from clausewise import limits
from clausewise.authoring.examples import run_examples
from clausewise.authoring.lint.run import lint_paths
from clausewise.authoring.subjects import reusing
from clausewise.language import speaking
from clausewise.library.loading import COMPILING
from clausewise.web.desk.draft import open_draft
from clausewise.web.desk.files import DeskFiles
from clausewise.web.desk.findings import examples_view, findings_view
from clausewise.web.desk.rules import rules_view
from clausewise.web.papers.finding import readable_papers
from clausewise.web.papers.folders import Papers
from clausewise.web.slow_work import Queue
from clausewise.web.workbench.documents import sources_view
from clausewise.web.workbench.reviews import review_view

router = APIRouter(prefix="/workbench/desk", include_in_schema=False)


@router.get("/files")
def files(request: Request) -> list[dict[str, Any]]:
    return DeskFiles(request.app.state.library).entries()


@router.get("/rules")
def rules(request: Request, file: str, language: str | None = None) -> dict[str, Any]:
    offered = DeskFiles(request.app.state.library)
    subject, problems, _ = open_draft(offered.path(file), offered.own)
    view: dict[str, Any] = {"blocks": [], "sources": [], "review": None}
    with speaking(language):
        if subject:
            view["blocks"] = rules_view(subject, problems)
            view["sources"] = sources_view(subject.compilation.program)
            view["review"] = review_view(subject.compilation.program, subject.links)
    return view | {"findings": findings_view(problems, subject, offered.folders)}


@router.get("/findings")
async def findings(
    request: Request, queue: Queue, papers: Papers, file: str, paper: str = ""
) -> dict[str, Any]:
    def work() -> dict[str, Any]:
        offered = DeskFiles(request.app.state.library)
        path = offered.path(file)
        subject, problems, may_run = open_draft(path, offered.own)
        examples = examples_view(run_examples(subject)) if subject and may_run else None
        against = readable_papers(subject.file, papers, paper, problems) if subject else []
        limits.seconds_left()  # a later save may have overtaken this one
        with COMPILING, reusing(subject):
            problems += lint_paths([path], offered.own, [own.path for own in against]).problems
        return {
            "findings": findings_view(problems, subject, [*offered.folders, *papers.roots]),
            "against": [own.name for own in against],
            "examples": examples,
        }

    return await queue.run(work)
