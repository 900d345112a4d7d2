"""The routes behind the page. They serve the page alone, and are no part of the public API."""

from typing import Any

from fastapi import APIRouter, Response

from clausewise.library.cases import open_case
from clausewise.parsing.documents.files import parse_document
from clausewise.report.writers.html import stylesheet
from clausewise.web.form_case import case_yaml, for_the_form, open_form, stated_case
from clausewise.web.requests import Body, Shelf
from clausewise.web.slow_work import Queue
from clausewise.web.views import outcome_view, step_view, sweep_view

router = APIRouter(prefix="/workbench", include_in_schema=False)


@router.post("/view")
def view(body: Body, library: Shelf) -> dict[str, Any]:
    opened, hidden = open_form(body, library)
    return outcome_view(opened.evaluator.outcome(opened.case)) | {"hidden": hidden}


@router.post("/step")
def step(name: str, body: Body, library: Shelf) -> dict[str, Any]:
    opened, _ = open_form(body, library)
    return step_view(opened.evaluator.outcome(opened.case), name)


@router.post("/sweep")
async def sweep(name: str, body: Body, library: Shelf, queue: Queue) -> dict[str, Any]:
    return await queue.run(lambda: sweep_view(open_form(body, library)[0], name))


@router.post("/save")
def save(body: Body, library: Shelf) -> Response:
    opened, _ = open_form(body, library)
    text = case_yaml(stated_case(opened, opened.evaluator.outcome(opened.case)))
    return Response(text, media_type="application/yaml")


@router.post("/open")
def open_file(body: Body, library: Shelf, name: str = "case.yaml") -> dict[str, Any]:
    opened = open_case(parse_document(body, name), library, paths=False)
    stated = stated_case(opened, opened.evaluator.outcome(opened.case))
    return for_the_form(stated | {"approval": opened.evaluator.program.main.id})


@router.get("/report.css")
def report_styles() -> Response:
    return Response(stylesheet(), media_type="text/css")
