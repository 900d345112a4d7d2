"""The options that commands share, each declared once."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Literal

from cyclopts import Parameter

from clausewise.problems import Mistake, quoted

LibraryOption = Annotated[
    list[Path] | None,
    Parameter(name="--library", help="A folder with approval files of your own. May be repeated."),
]
OutputOption = Annotated[
    Path | None, Parameter(name=["--output", "-o"], help="Write to this file, not the terminal.")
]
TextOrJson = Annotated[
    Literal["text", "json"], Parameter(name="--format", help="Text to read, or JSON for a program.")
]
CaseArgument = Annotated[Path, Parameter(help="A case file, in YAML or JSON.")]


@Parameter(name="*")
@dataclass(frozen=True, kw_only=True)
class Documents:
    """Which editions a command works with."""

    date: Annotated[str | None, Parameter(help="The day that picks the edition.")] = None
    library: LibraryOption = None


@Parameter(name="*")
@dataclass(frozen=True, kw_only=True)
class Judging(Documents):
    """And how a command that gives verdicts treats their validity."""

    strict: Annotated[bool, Parameter(help="Count unrecorded validity as incomplete.")] = False


DOCUMENTS, JUDGING = Documents(), Judging()


def pairs(option: str, typed: Iterable[str] | None, form: str) -> dict[str, str]:
    """From options such as --set t=15mm."""
    found: dict[str, str] = {}
    for text in typed or ():
        name, _, written = (part.strip() for part in text.partition("="))
        if not name or not written:
            cause = f"{option} {quoted(text)} is not of the form {form}"
            raise Mistake("bad-value", cause, f'Write it like {option} "{form}".')
        if name in found:
            raise Mistake("duplicate-key", f"{option} names {quoted(name)} twice", "Keep one.")
        found[name] = written
    return found
