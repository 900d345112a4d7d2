"""A route that spares FastAPI the reading of parameters where a request has none."""

from collections.abc import Callable, Coroutine
from typing import Any

from fastapi import Request, Response
from fastapi.routing import APIRoute

from clausewise.web.verify.answer import answer_case


class VerifyRoute(APIRoute):
    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        with_parameters = super().get_route_handler()

        async def handle(request: Request) -> Response:
            return await (with_parameters if request.scope["query_string"] else answer_case)(
                request
            )

        return handle
