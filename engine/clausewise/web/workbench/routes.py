"""The routes behind the page. They serve the page alone, and are no part of the public API."""

import datetime
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from fastapi import APIRouter, Request, Response
from fastapi.responses import JSONResponse

from clausewise.language import speaking
from clausewise.library.cases import OpenCase, open_case
from clausewise.library.catalogue import Library
from clausewise.library.translations import translated
from clausewise.parsing.documents.files import parse_document
from clausewise.report.letterhead import heading_texts
from clausewise.report.writers.html import stylesheet
from clausewise.schedule.recipe import read_recipe, recipe_yaml
from clausewise.web.approvals import find_approval
from clausewise.web.batch.files import SCHEDULE_PARTS, read_sent
from clausewise.web.requests import Body, Shelf, Upload, sent_parts, stated_day
from clausewise.web.slow_work import Queue
from clausewise.web.workbench.changes import changes_view
from clausewise.web.workbench.documents import document_view, documents_view
from clausewise.web.workbench.form_case import case_yaml, for_the_form, open_form, stated_case
from clausewise.web.workbench.opening import opening_ids
from clausewise.web.workbench.phrases import phrases_view
from clausewise.web.workbench.preview import preview
from clausewise.web.workbench.sizes import sizes_view
from clausewise.web.workbench.supports import schedule_view
from clausewise.web.workbench.typed_figures import refuse_two_meanings
from clausewise.web.workbench.views import outcome_view, step_view, sweep_view

Language = str | None

router = APIRouter(prefix="/workbench", include_in_schema=False)


@contextmanager
def _form(
    body: bytes, library: Library, language: Language
) -> Iterator[tuple[OpenCase, list[str]]]:
    """It is read before a language is spoken, so that what is typed means the same in all."""
    opened, hidden = open_form(body, library)
    with speaking(language):
        yield opened._replace(evaluator=translated(opened.evaluator)), hidden


@router.get("/phrases")
def phrases(request: Request, language: Language = None) -> dict[str, Any]:
    usual = request.app.state.language
    return phrases_view(language or usual) | {"usual": usual}


@router.get("/documents")
def documents(library: Shelf, date: str = "", language: Language = None) -> list[dict[str, Any]]:
    with speaking(language):
        return documents_view(library, stated_day(date) or datetime.date.today())


@router.get("/document")
def document(
    id: str, library: Shelf, date: str = "", edition: str = "", language: Language = None
) -> dict[str, Any]:
    evaluator = find_approval(library, id, stated_day(date), edition or None)
    with speaking(language):
        return document_view(library, evaluator)


@router.post("/view")
def view(body: Body, library: Shelf, language: Language = None) -> dict[str, Any]:
    with _form(body, library, language) as (opened, hidden):
        return outcome_view(opened.evaluator.outcome(opened.case)) | {"hidden": hidden}


@router.post("/step")
def step(name: str, body: Body, library: Shelf, language: Language = None) -> dict[str, Any]:
    with _form(body, library, language) as (opened, _):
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


@router.post("/select")
async def select(
    body: Body, library: Shelf, queue: Queue, language: Language = None
) -> dict[str, Any]:
    def work() -> dict[str, Any]:
        with _form(body, library, language) as (opened, _):
            return sizes_view(opened, library)

    return await queue.run(work)


@router.post("/preview")
async def first_rows(
    request: Request,
    body: Upload,
    library: Shelf,
    queue: Queue,
    across: bool = False,
    language: Language = None,
) -> dict[str, Any]:
    def work() -> dict[str, Any]:
        sent = read_sent(sent_parts(request, body, *SCHEDULE_PARTS))
        with speaking(language):
            return preview(sent, library, across)

    return await queue.run(work)


@router.post("/schedule")
async def schedule(
    request: Request, body: Upload, library: Shelf, queue: Queue, language: Language = None
) -> Response:
    def work() -> Response:
        sent = read_sent(sent_parts(request, body, *SCHEDULE_PARTS))
        refuse_two_meanings(sent.recipe)
        with speaking(language):
            return JSONResponse(schedule_view(sent.checked(library), library))

    return await queue.run(work)


@router.post("/layout/open")
def open_layout(body: Body, name: str = "layout.yaml") -> dict[str, Any]:
    return read_recipe(parse_document(body, name)).to_dict()


@router.post("/layout/save")
def save_layout(body: Body) -> Response:
    recipe = read_recipe(parse_document(body, "form.json"))
    refuse_two_meanings(recipe)
    return Response(recipe_yaml(recipe), media_type="application/yaml")


@router.post("/heading/open")
def open_heading(body: Body, name: str = "heading.yaml") -> dict[str, str]:
    return heading_texts(parse_document(body, name))


@router.get("/opening")
def opening(request: Request, library: Shelf) -> list[str]:
    return list(filter(library.holds, opening_ids(request.app.state.library)))


@router.get("/changes")
def changes(request: Request) -> dict[str, Any]:
    return changes_view(request.app.state.library, request.app.state.papers)


@router.get("/report.css")
def report_styles() -> Response:
    return Response(stylesheet(), media_type="text/css")
