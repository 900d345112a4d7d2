"""What a route takes from a request: its body within a limit, and the library as it is now."""

import datetime
import os
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import Annotated

from fastapi import Depends, Request

from clausewise import limits
from clausewise.library.cases import optional_date
from clausewise.library.catalogue import Library
from clausewise.library.folders import library_folders
from clausewise.parsing.spreadsheets.cells import SheetLimits
from clausewise.problems import ClausewiseError, Mistake, Place, Problem, Problems
from clausewise.web.multipart import Part, is_multipart, parts_of

UPLOAD_LIMITS = SheetLimits(
    file_bytes=10_000_000, unpacked_bytes=50_000_000, rows=20_000, columns=200, cells=1_000_000
)


async def _read(request: Request, most: int) -> bytes:
    cause = f"the request's body is beyond the limit of {most:,} bytes"
    refusal = Mistake("too-large", cause, "Split it, or use the command line.")
    declared = request.headers.get("content-length", "")
    if declared.isdecimal() and int(declared) > most:
        raise refusal
    content = bytearray()
    async for chunk in request.stream():  # a chunked body declares no length
        content += chunk
        if len(content) > most:
            raise refusal
    return bytes(content)


async def read_body(request: Request) -> bytes:
    return await _read(request, limits.FILE_BYTES)


async def _case_upload(request: Request) -> bytes:
    """With room for a heading and its logo, if it is a form."""
    is_form = is_multipart(request.headers.get("content-type", ""))
    return await _read(request, limits.FILE_BYTES * (3 if is_form else 1))


def sent_parts(request: Request, body: bytes, *fields: str) -> list[Part]:
    return parts_of(body, request.headers.get("content-type", ""), fields)


async def _upload(request: Request) -> bytes:
    return await _read(request, UPLOAD_LIMITS.file_bytes)


def shelf(request: Request) -> Library:
    """Files are named from their library folder, so that no message can show a server's path."""
    folders: list[Path] = []
    try:
        folders = library_folders(request.app.state.library)
        library = Library.open(request.app.state.library)
    except ClausewiseError as error:
        raise ClausewiseError(_within(folders, problem) for problem in error.problems) from None
    return _with_short_names(library, tuple(folders))


@lru_cache(maxsize=8)
def _with_short_names(library: Library, folders: tuple[Path, ...]) -> Library:
    return Library(
        replace(file, name=_short_name(folders, file.name), path=file.name)
        for file in library.files
    )


def _short_name(folders: Sequence[Path], name: str) -> str:
    path = Path(name)
    holder = next((folder for folder in folders if folder in path.parents), path.parent)
    return path.relative_to(holder).as_posix()


def _within(folders: list[Path], problem: Problem) -> Problem:
    if not (name := problem.place.file):
        return problem
    short = _short_name(folders, name)
    cause = problem.cause.replace(name, short) if os.sep in name else problem.cause
    return replace(problem, cause=cause, place=replace(problem.place, file=short))


def stated_day(typed: str) -> datetime.date | None:
    problems, day = Problems(), None
    with problems.gather(Place(path="date")):
        day = optional_date(typed or None)
    problems.raise_errors()
    return day


Body = Annotated[bytes, Depends(read_body)]
CaseUpload = Annotated[bytes, Depends(_case_upload)]
Upload = Annotated[bytes, Depends(_upload)]
Shelf = Annotated[Library, Depends(shelf)]
