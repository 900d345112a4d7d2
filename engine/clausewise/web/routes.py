"""The public routes, under /api. Their docstrings are their descriptions in OpenAPI."""

import datetime
import json
import re
from pathlib import PureWindowsPath
from typing import Annotated, Literal

from fastapi import APIRouter, Depends, Path, Query, Request, Response
from fastapi.concurrency import run_in_threadpool

from clausewise.library.cases import OpenCase, open_case, optional_date
from clausewise.library.catalogue import Library
from clausewise.parsing.documents.files import parse_document
from clausewise.problems import Mistake, Place, Problems, quoted, suggestion
from clausewise.report.calculation.chapters import calculation_report
from clausewise.report.formats import typeset
from clausewise.report.proof.chapters import approval_report
from clausewise.report.terminal.listing import library_entries
from clausewise.runtime.outcome.record import to_json, to_record
from clausewise.schedule.check import check_schedule
from clausewise.schedule.model import Schedule
from clausewise.schedule.outputs.formats import schedule_bytes
from clausewise.schedule.outputs.report import REPORT_ROWS
from clausewise.schedule.outputs.summary import caveat_lines, override_lines, verdict_counts
from clausewise.web.approvals import describe_approval, find_approval
from clausewise.web.openapi import MEDIA_TYPES, OPERATIONS
from clausewise.web.requests import UPLOAD_LIMITS, Body, Shelf, Upload
from clausewise.web.slow_work import Queue

_MOST_CAVEATS = 3
_FEW_LOAD_CASES = 20  # with more, a verification queues like a report

Id = Annotated[str, Path(description="An id in the library.")]
Date = Annotated[str, Query(description="The day that picks the edition. Today if empty.")]
Edition = Annotated[str, Query(description="This edition, whatever the date.")]
Strict = Annotated[bool, Query(description="Count unrecorded validity as incomplete.")]


async def _known_parameters(request: Request) -> None:
    """A misspelt `strict` or `date` that was passed over could turn into a pass."""
    parameters = request.scope["route"].dependant.query_params
    known = [parameter.alias for parameter in parameters]
    for name in request.query_params:
        if name not in known:
            cause = f"this route has no parameter {quoted(name)}"
            raise Mistake("bad-request", cause, suggestion(name, known), Place(path=name))
        if len(request.query_params.getlist(name)) > 1:
            cause = f"the parameter {name} is given more than once"
            raise Mistake("bad-request", cause, "Give it once.", Place(path=name))


router = APIRouter(prefix="/api", dependencies=[Depends(_known_parameters)])


@router.get("/approvals", **OPERATIONS["listApprovals"])
def list_approvals(library: Shelf, date: Date = "") -> Response:
    """Every document in the library, with its periods and its standing on the date."""
    return _file(to_json(library_entries(library, _day(date) or datetime.date.today())), "json")


@router.get("/approvals/{id}", **OPERATIONS["getApproval"])
def get_approval(id: Id, library: Shelf, date: Date = "", edition: Edition = "") -> Response:
    """One edition: its validity, inputs, readings and a worked example."""
    evaluator = find_approval(library, id, _day(date), edition or None)
    return _file(to_json(describe_approval(library, evaluator)), "json")


@router.get("/approvals/{id}/typeset", **OPERATIONS["typesetApproval"])
async def typeset_approval(
    id: Id,
    library: Shelf,
    queue: Queue,
    date: Date = "",
    edition: Edition = "",
    format: Literal["html", "pdf"] = "html",
) -> Response:
    """The approval file, clause by clause, as `clausewise show` typesets it."""

    def work() -> Response:
        evaluator = find_approval(library, id, _day(date), edition or None)
        return _file(typeset(approval_report(evaluator), format), format, evaluator.program.main.id)

    return await queue.run(work)


@router.post("/verify", **OPERATIONS["verify"])
async def verify(body: Body, library: Shelf, queue: Queue, strict: Strict = False) -> Response:
    """The result that `clausewise check --format json` gives. Any verdict has status 200."""
    evaluator, case, _ = await run_in_threadpool(_open, body, library, strict)

    def work() -> Response:
        return _file(to_json(to_record(evaluator.outcome(case))), "json")

    quick = len(case.load_cases) <= _FEW_LOAD_CASES
    return await (run_in_threadpool(work) if quick else queue.run(work))


@router.post("/report", **OPERATIONS["report"])
async def report(
    body: Body,
    library: Shelf,
    queue: Queue,
    format: Literal["html", "pdf"] = "html",
    strict: Strict = False,
) -> Response:
    """The calculation report of a case."""

    def work() -> Response:
        evaluator, case, document = _open(body, library, strict)
        if len(case.load_cases) > REPORT_ROWS:
            cause = f"here a report holds up to {REPORT_ROWS} load cases"
            remedy = "Split the case, or use the command line."
            raise Mistake("too-large", cause, remedy, document.place("load_cases", key=True))
        written = calculation_report([("Case", evaluator.outcome(case))])
        return _file(typeset(written, format), format, case.title or "report")

    return await queue.run(work)


@router.post("/batch", **OPERATIONS["batch"])
async def batch(
    body: Upload,
    library: Shelf,
    queue: Queue,
    name: Annotated[str, Query(description="The file's name.", max_length=255)] = "schedule",
    approval: Annotated[str, Query(description="The id for rows that name none.")] = "",
    date: Annotated[str, Query(description="The date for rows that give none.")] = "",
    decimal: Annotated[str, Query(description="point or comma, if the file leaves it open.")] = "",
    sheet: Annotated[str, Query(description="The sheet of a workbook to read.")] = "",
    strict: Strict = False,
    format: Literal["xlsx", "csv", "json", "html", "pdf"] = "json",
) -> Response:
    """A schedule with a case to a row, checked. Status 200 does not mean that its rows pass."""
    file = PureWindowsPath(name)  # which takes either kind of slash

    def work() -> Response:
        schedule = check_schedule(
            body,
            file.name or "schedule",
            library,
            approval=approval or None,
            date=_day(date),
            decimal=decimal or None,
            strict=strict,
            sheet=sheet or None,
            limits=UPLOAD_LIMITS,
        )
        response = _file(schedule_bytes(schedule, format), format, f"{file.stem}-checked")
        response.headers["X-Clausewise-Counts"] = json.dumps(verdict_counts(schedule))
        response.headers["X-Clausewise-Caveats"] = json.dumps(_caveats(schedule))
        if format == "csv":  # it keeps the encoding of the upload, which need not be UTF-8
            response.headers["Content-Type"] = MEDIA_TYPES[format]
        return response

    return await queue.run(work)


def _caveats(schedule: Schedule) -> list[str]:
    """Few and short, since a header is limited. The body has them all."""
    lines = [
        *caveat_lines(schedule, 3),
        *(f"Overridden: {own}." for own in override_lines(schedule, 3)),
    ]
    more = len(lines) - _MOST_CAVEATS
    return [own[:200] for own in lines[:_MOST_CAVEATS]] + [f"And {more} more."] * (more > 0)


def _open(body: bytes, library: Library, strict: bool) -> OpenCase:
    return open_case(parse_document(body, "case.json"), library, strict=strict, paths=False)


def _day(typed: str) -> datetime.date | None:
    problems, day = Problems(), None
    with problems.gather(Place(path="date")):
        day = optional_date(typed or None)
    problems.raise_errors()
    return day


def _file(content: str | bytes, format: str, name: str = "") -> Response:
    response = Response(content, media_type=MEDIA_TYPES[format])
    if name:
        stem = re.sub(r"[^A-Za-z0-9._-]+", "-", name).strip(".-")[:100] or "clausewise"
        response.headers["Content-Disposition"] = f'inline; filename="{stem}.{format}"'
    return response
