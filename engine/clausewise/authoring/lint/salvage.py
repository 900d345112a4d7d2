"""Gets at the rules of a file whose header or links are faulty, so that one run reports all."""

import hashlib
from pathlib import Path
from typing import Any

from clausewise.compiler.compile import Compilation, compile_linked
from clausewise.compiler.entries import Edition, Linked
from clausewise.library.files import ApprovalFile
from clausewise.library.header import Header
from clausewise.parsing.documents.files import parse_document
from clausewise.parsing.text import read_bytes
from clausewise.problems import ClausewiseError
from clausewise.program import FORMAT, UNRECORDED


def salvaged(path: Path) -> ApprovalFile | None:
    """The file under a makeshift header, or None if it holds no rules that can be read."""
    try:
        content = read_bytes(path)
        data = parse_document(content, str(path)).data
    except ClausewiseError:
        return None
    if not isinstance(data, dict) or ("approval" in data and "id" not in data):
        return None
    if isinstance(data.get("format"), int) and data["format"] > FORMAT:
        return None
    return ApprovalFile(str(path), content, hashlib.sha256(content).hexdigest(), _header(data))


def _header(data: dict[str, Any]) -> Header:
    """Just what linking needs."""
    uses = data["uses"] if isinstance(data.get("uses"), dict) else {}
    return Header(
        id=str(data.get("id", "")),
        edition=str(data.get("edition", "")),
        title="",
        start=UNRECORDED,
        end=UNRECORDED,
        successor="",
        builds_on=str(data.get("builds_on") or ""),
        replaces="",
        uses={
            name: str(use["document"])
            for name, use in uses.items()
            if isinstance(use, dict) and "document" in use
        },
        inputs=[],
        withdrawn_uses=[],
    )


def compile_alone(file: ApprovalFile) -> Compilation:
    return compile_linked(alone(file))


def alone(file: ApprovalFile) -> Linked:
    edition = Edition(file.document, file.sha256, file.header.start, file.header.end)
    return Linked((edition,), {})
