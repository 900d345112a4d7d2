"""Files that an editor, a mail program or a checkout has changed without changing a word."""

import codecs
import hashlib

from clausewise.library.files import ApprovalFile, open_approval


def plain_bytes(content: bytes) -> bytes:
    """With line feeds alone, and no byte order mark."""
    return content.removeprefix(codecs.BOM_UTF8).replace(b"\r\n", b"\n").replace(b"\r", b"\n")


def restored(file: ApprovalFile, sha256: str) -> ApprovalFile | None:
    """The file with this hash, if other line ends or a byte order mark give it."""
    if file.sha256 == sha256:
        return file
    plain = plain_bytes(file.content)
    for mark in (b"", codecs.BOM_UTF8):
        for end in (b"\n", b"\r\n", b"\r"):
            content = mark + plain.replace(b"\n", end)
            if hashlib.sha256(content).hexdigest() == sha256:
                return open_approval(content, file.name)
    return None


def layout_text(content: bytes) -> str:
    pairs = content.count(b"\r\n")
    counts = {"CRLF": pairs, "LF": content.count(b"\n") - pairs, "CR": content.count(b"\r") - pairs}
    ends = " and ".join(name for name, count in counts.items() if count) or "no line ends"
    return f"{ends} with a byte order mark" if content.startswith(codecs.BOM_UTF8) else ends
