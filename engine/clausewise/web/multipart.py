"""The parts of a multipart/form-data body, read in memory."""

from collections.abc import Sequence
from email.message import EmailMessage
from email.parser import HeaderParser
from email.policy import HTTP
from pathlib import PureWindowsPath
from typing import NamedTuple

from clausewise.problems import Mistake, Place, quoted, suggestion

MOST_PARTS = 12
_HEAD_BYTES = 2000


class Part(NamedTuple):
    field: str
    file: str
    content: bytes

    @property
    def label(self) -> str:
        return label_of(self.file)


def label_of(path: str) -> str:
    return PureWindowsPath(path).name  # which takes either kind of slash


def is_multipart(content_type: str) -> bool:
    return content_type.lower().startswith("multipart/form-data")


def parts_of(body: bytes, content_type: str, fields: Sequence[str]) -> list[Part]:
    """The first of `fields` is needed, and is all of a body that is no form. Only join repeats."""
    if not is_multipart(content_type):
        return [Part(fields[0], "", body)]
    parts = _split(body, content_type)
    sent = [own.field for own in parts]
    for field in sent:
        place = Place(path=field)
        if field not in fields:
            remedy = f"{suggestion(field, fields)} Options go in the query.".strip()
            raise Mistake("bad-request", f"this route has no part {quoted(field)}", remedy, place)
        if field != "join" and sent.count(field) > 1:
            raise Mistake("bad-request", f"several parts are named {field}", "Send one.", place)
    if fields[0] not in sent:
        cause = f"the body has no part named {fields[0]}"
        raise Mistake("bad-request", cause, "Send one.", Place(path=fields[0]))
    return parts


def _split(body: bytes, content_type: str) -> list[Part]:
    boundary = _headers(f"Content-Type: {content_type[:_HEAD_BYTES]}").get_boundary()
    if not boundary:
        raise _malformed("names no boundary")
    delimiter = f"\r\n--{boundary}".encode(errors="replace")
    _, *pieces = (b"\r\n" + body).split(delimiter, MOST_PARTS + 2)
    if len(pieces) > MOST_PARTS + 1:
        cause = f"the body has more than {MOST_PARTS} parts"
        raise Mistake("too-large", cause, "Join fewer files, or use the command line.")
    # A file that was cut short would be checked without its last rows.
    if not pieces or pieces.pop().strip() != b"--":
        raise _malformed("does not end with its closing boundary")
    return list(map(_part, pieces))


def _part(piece: bytes) -> Part:
    head, blank_line, content = piece.partition(b"\r\n\r\n")
    if not blank_line or len(head) > _HEAD_BYTES:
        raise _malformed("has a part without usable headers")
    headers = _headers(head.decode(errors="replace").lstrip())
    field = headers.get_param("name", "", "content-disposition")
    return Part(str(field), headers.get_filename(""), content)


def _headers(text: str) -> EmailMessage:
    return HeaderParser(EmailMessage, policy=HTTP).parsestr(text)


def _malformed(fault: str) -> Mistake:
    return Mistake("bad-request", f"the multipart body {fault}", "Send it as curl -F does.")
