"""Output files, written whole or not at all."""

import os
import uuid
from collections.abc import Iterable
from pathlib import Path

from clausewise.problems import Mistake, Place


def refuse_to_overwrite(target: Path, inputs: Iterable[str | Path]) -> None:
    if target.exists() and any(Path(own).exists() and target.samefile(own) for own in inputs):
        cause = "the output would overwrite an input"
        raise Mistake("unwritable-file", cause, "Choose another name.", Place(str(target)))


def write_whole(target: Path, content: bytes, overwrite: bool = True) -> None:
    place = Place(str(target))
    if not overwrite and os.path.lexists(target):
        cause = "this file exists already, and is left as it is"
        raise Mistake("unwritable-file", cause, "Choose another name with -o.", place)
    real = Path(os.path.realpath(target))
    draft = real.parent / f".{uuid.uuid4().hex}.part"
    try:
        if target.exists() and not target.is_file():
            target.write_bytes(content)  # a device or a pipe must not be replaced
            return
        try:
            draft.write_bytes(content)
            draft.replace(real)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        cause = f"the file cannot be written: {error.strerror}"
        remedy = "Check that its folder exists, and that no other program has it open."
        raise Mistake("unwritable-file", cause, remedy, place) from None
