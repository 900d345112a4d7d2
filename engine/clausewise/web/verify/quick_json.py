"""The bytes of `to_json` in a fifth of its time: with an indent, `json` does not use its C code."""

import re
from typing import Any

from pydantic_core import to_json as written

from clausewise.runtime.outcome.record import to_json

# What pydantic spells otherwise, or lets through. Text that looks like it only costs time.
_UNLIKE = (b"\x7f", b"NaN", b"Infinity")
_FIGURES = (
    re.compile(rb"\.0000(?<![0-9]{2}\.0000)(?<=0\.0000)"),  # 0.00001, and not 10.00001
    re.compile(rb"e-[0-9],?\n"),
)


def json_bytes(data: Any) -> bytes:
    content = written(data, indent=2, ensure_ascii=True) + b"\n"
    if any(part in content for part in _UNLIKE) or any(own.search(content) for own in _FIGURES):
        return to_json(data).encode()
    return content
