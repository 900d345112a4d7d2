"""Every answer but a success, in one shape: a list of problems."""

from collections.abc import Iterable, Mapping

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from clausewise.problems import ClausewiseError, Place, Problem, quoted
from clausewise.runtime.outcome.record import to_json


class Refusal(Exception):
    """A problem whose status does not follow from its code."""

    def __init__(self, status: int, problem: Problem) -> None:
        super().__init__(status, problem)
        self.status, self.problem = status, problem


def refused(
    status: int, problems: Iterable[Problem], headers: Mapping[str, str] | None = None
) -> Response:
    content = to_json({"problems": [problem.to_dict() for problem in problems]})
    return Response(content, status, headers, "application/json")


def answer_with_problems(app: FastAPI) -> None:
    @app.exception_handler(ClausewiseError)
    async def unusable(_: Request, error: ClausewiseError) -> Response:
        too_large = any(problem.code == "too-large" for problem in error.problems)
        return refused(413 if too_large else 422, error.problems)

    @app.exception_handler(Refusal)
    async def refusal(_: Request, error: Refusal) -> Response:
        headers = {"Retry-After": "5"} if error.status == 503 else None
        return refused(error.status, [error.problem], headers)

    @app.exception_handler(RequestValidationError)
    async def bad_parameter(_: Request, error: RequestValidationError) -> Response:
        faults = ((str(fault["loc"][-1]), fault["msg"]) for fault in error.errors())
        problems = (
            Problem("bad-request", f"the parameter {name} is unusable", f"{why}.", Place(path=name))
            for name, why in faults
        )
        return refused(422, problems)

    @app.exception_handler(HTTPException)
    async def no_route(request: Request, error: HTTPException) -> Response:
        cause = f"nothing answers {request.method} {quoted(request.scope['path'])}"
        problem = Problem("bad-request", cause, "/openapi.json lists the routes.")
        return refused(error.status_code, [problem], error.headers)

    @app.exception_handler(ClientDisconnect)
    async def cut_short(_: Request, error: ClientDisconnect) -> Response:
        return refused(400, [Problem("bad-request", "the body is cut short", "Send it again.")])

    @app.exception_handler(Exception)
    async def fault(_: Request, error: Exception) -> Response:
        cause = "this is a fault in Clausewise, and there is no verdict"
        return refused(500, [Problem("no-answer", cause, "The server's log has the details.")])
