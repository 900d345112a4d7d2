"""What the spelling of a reference says: a path, an id, or one of the two, as ETA-16/0143 does."""

import os
import re

from clausewise.problems import Mistake

_FILE_ENDINGS = (".yaml", ".yml", ".json")
# Each part starts with a letter or a digit, so none is '..', and none makes the whole absolute.
_ID_WITH_SLASH = re.compile(r"[A-Za-z0-9][A-Za-z0-9._-]*(?:/[A-Za-z0-9][A-Za-z0-9._-]*)+")


def ends_like_a_file(reference: str) -> bool:
    return reference.lower().endswith(_FILE_ENDINGS)


def is_path(reference: str) -> bool:
    """Whether it can be nothing else."""
    return may_be_path(reference) and not is_id_or_path(reference)


def is_id_or_path(reference: str) -> bool:
    """Whether only the library and the folder can tell."""
    return bool(_ID_WITH_SLASH.fullmatch(reference.strip())) and not ends_like_a_file(reference)


def may_be_path(reference: str) -> bool:
    return ends_like_a_file(reference) or "/" in reference or "\\" in reference


def refuse_path(reference: str) -> None:
    """For callers whose users must not reach the file system."""
    if is_path(reference):
        cause = "here an approval is named by its id, never by a path"
        raise Mistake("unknown-approval", cause, "Give an id from the library.")


def reference_text(reference: str | os.PathLike[str]) -> str:
    """A Path drops its leading ./, and must not turn into an id by that."""
    text = os.fspath(reference)
    return f"./{text}" if not isinstance(reference, str) and is_id_or_path(text) else text


def file_stem(document_id: str) -> str:
    """An id as the name of a file, in which a slash would lead into a folder."""
    return document_id.replace("/", "-")
