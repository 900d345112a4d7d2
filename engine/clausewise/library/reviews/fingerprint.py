"""One hash of all that an edition says, however its files are laid out.

It is taken from the parsed files and not from the Program, so that it outlasts a new release.
Any change to this module ends every review that users have recorded.
"""

import hashlib
import json
import re
from collections.abc import Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from clausewise import limits
from clausewise.library.cache.store import remembered
from clausewise.library.files import ApprovalFile, open_approval
from clausewise.parsing.documents.document import KeyPath

_QUOTED_OR_SPACE = re.compile(r'("[^"\n]*")|[ \t\n]+')
_HEADER_BLOCKS = (("source",), ("validity",), ("withdraws",))


class _Digest(NamedTuple):
    sha256: str


def fingerprint(lineage: Sequence[ApprovalFile]) -> str:
    """Of an edition and those that it builds on, newest first."""
    return _hashed([_digest(file.content, file.name) for file in lineage])


@lru_cache(maxsize=64)
def _digest(content: bytes, name: str) -> str:
    limits.seconds_left()
    file = open_approval(content, name)

    def worked_out() -> _Digest:
        rules = {key: own for key, own in file.document.data.items() if key != "examples"}
        return _Digest(_hashed(_plain(rules, ())))

    return remembered(_Digest, [file.identity], worked_out).sha256


def _hashed(data: Any) -> str:
    return hashlib.sha256(json.dumps(data, separators=(",", ":")).encode()).hexdigest()


def _plain(data: Any, path: KeyPath) -> Any:
    if isinstance(data, dict):
        keys = sorted(data) if _has_fixed_keys(path) else data
        return {key: _plain(data[key], (*path, key)) for key in keys}
    if isinstance(data, list):
        return [_plain(item, (*path, position)) for position, item in enumerate(data)]
    if data is None or isinstance(data, bool):
        return data
    return _text(str(data), path)


def _has_fixed_keys(path: KeyPath) -> bool:
    """The order of the format's own keys is layout. That of names, as of columns, is not."""
    return len(path) in (0, 2) or path in _HEADER_BLOCKS or isinstance(path[-1], int)


def _text(text: str, path: KeyPath) -> str:
    if path[0] == "texts" and path[2:] == ("text",):
        return text.rstrip("\n")  # a line goes as a whole if one of its names does not apply
    if path[0] == "tables" and path[2:3] in (("rows",), ("grid",)):
        return text  # a word in a cell is compared as it is typed, like one in quotation marks
    return _QUOTED_OR_SPACE.sub(lambda found: found[1] or " ", text).strip(" ")
