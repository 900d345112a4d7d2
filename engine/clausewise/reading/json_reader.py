"""Strict JSON to a Document. The standard parser reads it; a scan of its tokens finds places."""

import json
import re

from clausewise import limits
from clausewise.problems import Mistake
from clausewise.reading.document import Document, Span

_TOKEN = re.compile(r'"(?:[^"\\]|\\.)*+"?|[{}\[\],:]|[^\s"{}\[\],:]+', re.DOTALL)


def read_json(text: str, name: str) -> Document:
    document = Document(name, text=text, syntax="json")
    _screen(document)
    try:
        document.data = json.loads(text)
    except json.JSONDecodeError as error:
        cause = f"this is not valid JSON: {error.msg}"
        place = document.place_of(Span(error.pos, error.pos + 1))
        raise Mistake("syntax", cause, "Check quotes, commas and brackets.", place) from None
    _locate(document)
    return document


def _screen(document: Document) -> None:
    """Refuse what the parser would choke on, or accept against the standard."""
    depth = 0
    for match in _TOKEN.finditer(document.text):
        token = match[0]
        depth += (token in ("{", "[")) - (token in ("}", "]"))
        if depth > limits.NESTING:
            document.require_within_limits(depth, 0, Span(*match.span()))
        overlong = token[0] != '"' and len(token) > limits.QUANTITY_CHARACTERS
        if overlong or token in ("NaN", "Infinity", "-Infinity"):
            place = document.place_of(Span(*match.span()))
            raise Mistake("syntax", "this is not a JSON number", "Give a finite number.", place)


def _locate(document: Document) -> None:
    path: list[str | int] = []
    expects_key = False
    for match in _TOKEN.finditer(document.text):
        token, span = match[0], Span(*match.span())
        if token in ("}", "]"):
            path.pop()
            expects_key = False
        elif token == ",":
            expects_key = isinstance(path[-1], str)
            if isinstance(path[-1], int):
                path[-1] += 1
        elif expects_key:
            path[-1] = json.loads(token)
            document.note_key(tuple(path), span)
            expects_key = False
        elif token != ":":
            document.values[tuple(path)] = span
            if token in ("{", "["):
                expects_key = token == "{"
                path.append("" if expects_key else 0)
