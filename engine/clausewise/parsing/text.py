"""Files to text, in the encodings that offices save."""

import codecs
import re
from pathlib import Path

from clausewise import limits
from clausewise.problems import Mistake, Place

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# UTF-8 for °, ², ä, ‰ and their neighbours. Read as Windows-1252, these are in no real word.
_SURELY_UTF8 = re.compile(rb"[\xc2\xc3][\xa0-\xbf]|\xe2\x80[\x80-\xbf]")


def read_bytes(path: Path, most: int = limits.FILE_BYTES) -> bytes:
    place = Place(str(path))
    try:
        # Opening a device or a pipe could block for ever.
        if not path.is_file():
            cause = "this is not a file" if path.exists() else "there is no such file"
            raise Mistake("unreadable-file", cause, "Check the path.", place)
        with path.open("rb") as stream:
            content = stream.read(most + 1)
    except (OSError, ValueError) as error:
        cause = f"the file cannot be read: {getattr(error, 'strerror', error)}"
        raise Mistake("unreadable-file", cause, "Check the path and its rights.", place) from None
    require_size(len(content), most, str(path))
    return content


def require_size(size: int, most: int, name: str) -> None:
    if size > most:
        cause = f"the file is larger than the limit of {most:,} bytes"
        raise Mistake("too-large", cause, "Split it, or check that it is the one.", Place(name))


def decode(content: bytes, name: str) -> str:
    """The file's text, with line ends made uniform."""
    for encoding in _candidates(content):
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError as error:
            if encoding.startswith("utf-8") and _SURELY_UTF8.search(content):
                raise _stray_byte(error, name) from None
            continue
        if "\0" not in text:
            return text.replace("\r\n", "\n").replace("\r", "\n")
    raise Mistake(
        "unreadable-file",
        "this is not text in UTF-8, UTF-16 or Windows-1252",
        "Save it as UTF-8 text.",
        Place(name, 1, 1),
    )


def _stray_byte(error: UnicodeDecodeError, name: str) -> Mistake:
    lines = re.split(r"\r\n?|\n", error.object[: error.start].decode())
    return Mistake(
        "unreadable-file",
        "the file is UTF-8, but this character is in another encoding",
        "Type it again, and save the file as UTF-8.",
        Place(name, len(lines), len(lines[-1]) + 1),
    )


def _candidates(content: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return (encoding,)
    head = content[:200]
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) // 4:
        return ("utf-16-be" if even > odd else "utf-16-le",)
    return ("utf-8", "cp1252")
