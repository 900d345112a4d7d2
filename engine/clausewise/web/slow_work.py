"""A queue for reports and schedules, so that they cannot take every thread from quick requests."""

import asyncio
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import Annotated, TypeVar

from fastapi import Depends, Request

from clausewise.problems import Problem
from clausewise.web.refusals import Refusal

AT_ONCE = 2
WAITING = 30  # each holds its upload in memory

_Answer = TypeVar("_Answer")


class SlowWork:
    def __init__(self) -> None:
        self._threads = ThreadPoolExecutor(AT_ONCE, "slow-work")
        self._taken = 0  # only the event loop touches it

    async def run(self, work: Callable[[], _Answer]) -> _Answer:
        if self._taken >= AT_ONCE + WAITING:
            cause = f"{WAITING} slow requests are waiting already"
            raise Refusal(503, Problem("no-answer", cause, "Try again shortly."))
        self._taken += 1
        try:
            return await asyncio.wrap_future(self._threads.submit(work))
        finally:
            self._taken -= 1


async def _queue(request: Request) -> SlowWork:
    queue: SlowWork = request.app.state.slow_work
    return queue


Queue = Annotated[SlowWork, Depends(_queue)]
