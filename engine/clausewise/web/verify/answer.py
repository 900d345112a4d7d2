"""The answer to a verification: at once if that is sure to be quick, and else on a thread.

Handing a small case to a thread and back takes longer than verifying it.
"""

import asyncio
import time
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from typing import NoReturn

from fastapi import Request, Response
from fastapi.concurrency import run_in_threadpool

from clausewise import limits
from clausewise.library.cases import OpenCase, open_case
from clausewise.parsing.documents.files import parse_document
from clausewise.parsing.documents.json_reader import read_short_json
from clausewise.problems import ClausewiseError
from clausewise.runtime.outcome.record import to_record
from clausewise.web.openapi import MEDIA_TYPES
from clausewise.web.requests import read_body, shelf
from clausewise.web.slow_work import Turn
from clausewise.web.verify.looks import Looks
from clausewise.web.verify.quick_json import json_bytes

_NAME = "case.json"
_LOAD_CASES_AT_ONCE = 4
_FEW_LOAD_CASES = 20  # with more, a verification queues like a report


class _TakesLong(Exception):
    pass


async def answer_case(request: Request, strict: bool = False) -> Response:
    body, arrived = await read_body(request), time.perf_counter_ns()
    await asyncio.sleep(0)  # lets others arrive, to share the look at the library
    looks: Looks = request.app.state.looks
    look = partial(shelf, request)

    def answer_unless_many() -> Response | OpenCase:
        library = looks.since(arrived, look)
        opened = open_case(parse_document(body, _NAME), library, strict=strict, paths=False)
        return _answer(opened) if len(opened.case.load_cases) <= _FEW_LOAD_CASES else opened

    with _at_once():
        if (document := read_short_json(body, _NAME)) and (library := looks.at_once(arrived, look)):
            opened = open_case(document, library, strict=strict, paths=False)
            if len(opened.case.load_cases) <= _LOAD_CASES_AT_ONCE:
                return _answer(opened)
    found = await run_in_threadpool(answer_unless_many)
    if isinstance(found, Response):
        return found
    return await Turn(request).run(partial(_answer, found))


@contextmanager
def _at_once() -> Iterator[None]:
    """Gives up at slow work, and at a mistake, which the long way words with its place."""
    clock = limits.CLOCK.set(_no_time)
    try:
        yield
    except (_TakesLong, ClausewiseError):
        pass
    finally:
        limits.CLOCK.reset(clock)


def _no_time() -> NoReturn:
    """Reading files, compiling, planning and running a long plan all ask the clock first."""
    raise _TakesLong


def _answer(opened: OpenCase) -> Response:
    record = to_record(opened.evaluator.outcome(opened.case))
    return Response(json_bytes(record), media_type=MEDIA_TYPES["json"])
