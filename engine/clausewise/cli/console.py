"""The way out to the terminal, or to a file."""

import sys
from pathlib import Path
from typing import TextIO

from clausewise.problems import Mistake
from clausewise.report.files import write_whole
from clausewise.report.terminal.screen import Screen, encodable


def new_screen(output: Path | None = None) -> Screen:
    return Screen("utf-8" if output else sys.stdout.encoding or "ascii")


def say(text: str, stream: TextIO | None = None) -> None:
    stream = stream or sys.stdout
    stream.write(
        encodable(text if text.endswith("\n") else f"{text}\n", stream.encoding or "ascii")
    )


def emit(content: Screen | str | bytes, output: Path | None = None) -> None:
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
