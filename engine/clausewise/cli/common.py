"""What the commands share: options, exit codes and the way out to the terminal."""

import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Annotated, TextIO

from cyclopts import Parameter

from clausewise.problems import Mistake
from clausewise.report.output import write_whole
from clausewise.report.sheet import Sheet, encodable

LibraryOption = Annotated[
    list[Path] | None,
    Parameter(name="--library", help="A folder with approval files of your own. May be repeated."),
]
DateOption = Annotated[str | None, Parameter(name="--date", help="The day that picks the edition.")]
OutputOption = Annotated[
    Path | None, Parameter(name=["--output", "-o"], help="Write to this file, not the terminal.")
]
StrictOption = Annotated[
    bool, Parameter(name="--strict", help="Count unrecorded validity as incomplete.")
]

UNUSABLE_INPUT = 2
INTERNAL_FAULT = 70
_EXIT_CODES = {"pass": 0, "fail": 1, "error": UNUSABLE_INPUT}


def exit_code(verdicts: Iterable[str]) -> int:
    """0 only if all pass. Unusable input comes first, then no answer, then a failure."""
    codes = {_EXIT_CODES.get(verdict, 3) for verdict in verdicts}
    return UNUSABLE_INPUT if UNUSABLE_INPUT in codes else max(codes)


def new_sheet(output: Path | None = None) -> Sheet:
    return Sheet("utf-8" if output else sys.stdout.encoding or "ascii")


def say(text: str, stream: TextIO | None = None) -> None:
    stream = stream or sys.stdout
    stream.write(
        encodable(text if text.endswith("\n") else f"{text}\n", stream.encoding or "ascii")
    )


def emit(content: Sheet | str | bytes, output: Path | None = None) -> None:
    """Text follows the terminal's code page. Bytes are a file format, and go out untouched."""
    if output:
        write_whole(output, content if isinstance(content, bytes) else str(content).encode())
    elif isinstance(content, bytes):
        if content.startswith((b"%PDF", b"PK")) and sys.stdout.isatty():
            raise Mistake("unwritable-file", "a terminal cannot show this format", "Add -o FILE.")
        sys.stdout.flush()
        sys.stdout.buffer.write(content)
    else:
        say(str(content))
