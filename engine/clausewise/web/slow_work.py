"""A queue for reports and schedules, so that they cannot take every thread from quick requests."""

import asyncio
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from contextvars import copy_context
from typing import Annotated, Any, TypeVar

from fastapi import Depends, Request
from starlette.requests import ClientDisconnect

from clausewise.problems import Problem
from clausewise.web.refusals import Refusal

AT_ONCE = 2
WAITING = 30  # each holds its upload in memory
_GLANCE = 0.25  # seconds between looks at whether the client is still there

_Answer = TypeVar("_Answer")


class SlowWork:
    def __init__(self) -> None:
        self._threads = ThreadPoolExecutor(AT_ONCE, "slow-work")
        self._taken: list[Future[Any]] = []  # only the event loop touches it

    def submit(self, work: Callable[[], _Answer]) -> Future[_Answer]:
        """Abandoned work keeps its place until it has stopped, so it cannot pile up."""
        self._taken = [own for own in self._taken if not own.done()]
        if len(self._taken) >= AT_ONCE + WAITING:
            cause = f"{WAITING} slow requests are waiting already"
            raise Refusal(503, Problem("no-answer", cause, "Try again shortly."))
        context = copy_context()  # which holds the request's clock
        self._taken.append(self._threads.submit(lambda: context.run(work)))
        return self._taken[-1]


class Turn:
    def __init__(self, request: Request) -> None:
        self._request = request

    async def run(self, work: Callable[[], _Answer]) -> _Answer:
        queue: SlowWork = self._request.app.state.slow_work
        answer = asyncio.wrap_future(queue.submit(work))
        try:
            while not (await asyncio.wait([answer], timeout=_GLANCE))[0]:
                if await self._request.is_disconnected():
                    raise ClientDisconnect
            return answer.result()
        finally:
            answer.cancel()  # work that still waits is never begun


async def _turn(request: Request) -> Turn:
    return Turn(request)


Queue = Annotated[Turn, Depends(_turn)]
