"""Ends a request that takes too long, and tells its work to stop."""

import asyncio
import time

from starlette.types import ASGIApp, Message, Receive, Scope, Send

from clausewise import limits
from clausewise.problems import Problem
from clausewise.web.refusals import Refusal, refused


class TimeLimit:
    """A thread cannot be ended from outside, so long work asks `limits.seconds_left` as it goes."""

    def __init__(self, app: ASGIApp, seconds: float) -> None:
        self.app, self.seconds = app, seconds
        self.problem = Problem(
            "no-answer",
            f"the request is beyond the time limit of {seconds:g} s, and there is no verdict",
            "Split the work, use the command line, or start 'serve' with a longer --time-limit.",
        )

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)
        end, timer = time.monotonic() + self.seconds, asyncio.timeout(self.seconds)

        def seconds_left() -> float:
            if (left := end - time.monotonic()) <= 0:
                raise Refusal(504, self.problem)
            return left

        async def send_whole(message: Message) -> None:
            if not timer.expired():
                timer.reschedule(None)  # an answer that has begun is never cut short
            await send(message)

        token = limits.CLOCK.set(seconds_left)
        try:
            async with timer:
                await self.app(scope, receive, send_whole)
        except TimeoutError:
            if not timer.expired():
                raise
            await refused(504, [self.problem])(scope, receive, send)
        finally:
            end = 0.0  # whatever still runs has nobody to answer
            limits.CLOCK.reset(token)


def stop_if_late(done: int, total: int) -> None:
    """For the engine's `progress`."""
    limits.seconds_left()
