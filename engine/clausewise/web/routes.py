"""The public routes, under /api. Their docstrings are their descriptions in OpenAPI."""

import datetime
import json
from pathlib import PurePosixPath
from typing import Annotated, Any

from fastapi import APIRouter, Depends, Path, Query, Request, Response
from starlette.convertors import PathConvertor, register_url_convertor

from clausewise import limits
from clausewise.language import phrase, speaking
from clausewise.library.cases import OpenCase, open_case
from clausewise.library.catalogue import Library
from clausewise.parsing.documents.files import parse_document
from clausewise.parsing.text import require_size
from clausewise.problems import Mistake, Place, quoted, suggestion
from clausewise.report.cases import cases_bytes
from clausewise.report.formats import ReportFormat, language_of, report_bytes
from clausewise.report.proof.chapters import approval_report
from clausewise.report.terminal.listing import library_entries
from clausewise.runtime.outcome.record import to_json
from clausewise.schedule.model import Schedule
from clausewise.schedule.outputs.formats import FileFormat, schedule_bytes
from clausewise.schedule.outputs.summary import caveat_lines, override_lines, verdict_counts
from clausewise.web.approvals import describe_approval, find_approval
from clausewise.web.batch.files import SCHEDULE_PARTS, read_sent
from clausewise.web.batch.options import Options
from clausewise.web.openapi import MEDIA_TYPES, OPERATIONS
from clausewise.web.reports import HEADING_PARTS, Language, Presentation, Presented, read_order
from clausewise.web.requests import (
    CaseUpload,
    Shelf,
    Upload,
    sent_parts,
    stated_day,
)
from clausewise.web.slow_work import Queue
from clausewise.web.time_limit import stop_if_late
from clausewise.web.verify.answer import answer_case
from clausewise.web.verify.route import VerifyRoute

_MOST_CAVEATS = 3
_REPORT_LOAD_CASES = 200

Id = Annotated[str, Path(description="An id in the library.")]
Date = Annotated[str, Query(description="The day that picks the edition. Today if empty.")]
Edition = Annotated[str, Query(description="This edition, whatever the date.")]
Strict = Annotated[bool, Query(description="Count unrecorded validity as incomplete.")]


async def _known_parameters(request: Request) -> None:
    """A misspelt `strict` or `date` that was passed over could turn into a pass."""
    route = request.scope["route"].dependant
    parameters = (each for own in (route, *route.dependencies) for each in own.query_params)
    known = {parameter.alias: parameter.default for parameter in parameters}
    for name in request.query_params:
        if name not in known:
            cause = f"this route has no parameter {quoted(name)}"
            raise Mistake("bad-request", cause, suggestion(name, known), Place(path=name))
        if len(request.query_params.getlist(name)) > 1 and known[name] != ():
            cause = f"the parameter {name} is given more than once"
            raise Mistake("bad-request", cause, "Give it once.", Place(path=name))


class _DocumentId(PathConvertor):
    """Slashes only between parts, so that an address that ends in one is still redirected."""

    regex = "[^/]+(?:/[^/]+)*"


register_url_convertor("document", _DocumentId())
router = APIRouter(prefix="/api", dependencies=[Depends(_known_parameters)])


@router.get("/approvals", **OPERATIONS["listApprovals"])
def list_approvals(library: Shelf, date: Date = "") -> Response:
    """Every document in the library, with its periods and its standing on the date."""
    return _json(library_entries(library, stated_day(date) or datetime.date.today()))


@router.get("/approvals/{id:document}/typeset", **OPERATIONS["typesetApproval"])
async def typeset_approval(
    id: Id,
    library: Shelf,
    queue: Queue,
    date: Date = "",
    edition: Edition = "",
    format: ReportFormat = "html",
    language: Language = "",
) -> Response:
    """The approval file, clause by clause, as `clausewise show` typesets it."""

    def work() -> Response:
        evaluator = find_approval(library, id, stated_day(date), edition or None)
        order = read_order(format, Presentation(language=language), [])
        with speaking(order.language):
            content = report_bytes(approval_report(evaluator), format, order.options())
        return order.answer(content, evaluator.program.main.id)

    return await queue.run(work)


# After the route above, whose /typeset it would take for the end of an id.
@router.get("/approvals/{id:document}", **OPERATIONS["getApproval"])
def get_approval(id: Id, library: Shelf, date: Date = "", edition: Edition = "") -> Response:
    """One edition: its validity, inputs, readings and a worked example."""
    evaluator = find_approval(library, id, stated_day(date), edition or None)
    return _json(describe_approval(library, evaluator))


async def verify(request: Request, strict: Strict = False) -> Response:
    """The result that `clausewise check --format json` gives. Any verdict has status 200."""
    return await answer_case(request, strict)


router.add_api_route(
    "/verify", verify, methods=["POST"], route_class_override=VerifyRoute, **OPERATIONS["verify"]
)


@router.post("/report", **OPERATIONS["report"])
async def report(
    request: Request,
    body: CaseUpload,
    library: Shelf,
    queue: Queue,
    presentation: Presented,
    format: ReportFormat = "html",
    strict: Strict = False,
) -> Response:
    """The calculation report of a case.

    The body is the case, or a multipart form with an office's heading and its logo too.
    """

    def work() -> Response:
        parts = sent_parts(request, body, "case", *HEADING_PARTS)
        order = read_order(format, presentation, parts)
        (sent,) = (own for own in parts if own.field == "case")
        require_size(len(sent.content), limits.FILE_BYTES, "case.json")
        evaluator, case, document = _open(sent.content, library, strict)
        if len(case.load_cases) > _REPORT_LOAD_CASES:
            cause = f"here a report holds up to {_REPORT_LOAD_CASES} load cases"
            remedy = "Split the case, or use the command line."
            raise Mistake("too-large", cause, remedy, document.place("load_cases", key=True))
        content = cases_bytes([("", evaluator, case)], format, order.options())
        return order.answer(content, case.title or "report")

    return await queue.run(work)


@router.post("/batch", **OPERATIONS["batch"])
async def batch(
    request: Request,
    body: Upload,
    library: Shelf,
    queue: Queue,
    options: Options,
    presentation: Presented,
    name: Annotated[str, Query(description="The file's name.", max_length=255)] = "",
    format: FileFormat = "json",
) -> Response:
    """A schedule or an analysis export, checked. Status 200 does not mean that it passes.

    The body is the file, or a multipart form with a layout, joined files and a heading too.
    Parameters come on top of the layout. No name is ever looked for on the server's disk.
    """

    def work() -> Response:
        parts = sent_parts(request, body, *SCHEDULE_PARTS, *HEADING_PARTS)
        order = read_order(format, presentation, parts)
        sent = read_sent(parts, options.on_top_of, name)
        with speaking(language_of(format, order.language)):
            schedule = sent.checked(library)
            caveats = _caveats(schedule)
        content = schedule_bytes(schedule, format, stop_if_late, order.options())
        response = order.answer(content, f"{PurePosixPath(schedule.name).stem}-checked")
        # The rows of a support may all pass as they stand, though no size could be chosen for it.
        counts = verdict_counts(schedule, of_supports=bool(schedule.supports))
        response.headers["X-Clausewise-Counts"] = json.dumps(counts)
        response.headers["X-Clausewise-Caveats"] = json.dumps(caveats)
        if format == "csv":  # it keeps the encoding of the upload, which need not be UTF-8
            response.headers["Content-Type"] = MEDIA_TYPES[format]
        return response

    return await queue.run(work)


def _caveats(schedule: Schedule) -> list[str]:
    """Few and short, since a header is limited. The body has them all."""
    lines = [
        *caveat_lines(schedule, 3),
        *(f"{phrase('Overridden')}: {own}." for own in override_lines(schedule, 3)),
    ]
    more = len(lines) - _MOST_CAVEATS
    rest = [phrase("And {count} more.", count=more)] if more > 0 else []
    return [own[:200] for own in lines[:_MOST_CAVEATS]] + rest


def _open(body: bytes, library: Library, strict: bool) -> OpenCase:
    return open_case(parse_document(body, "case.json"), library, strict=strict, paths=False)


def _json(data: Any) -> Response:
    return Response(to_json(data), media_type=MEDIA_TYPES["json"])
