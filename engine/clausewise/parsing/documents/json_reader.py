"""Strict JSON to a Document. The standard parser reads it; a scan of its tokens finds places."""

import json
import math
import re
from typing import Any

from clausewise import limits
from clausewise.parsing.documents.document import Document, Span
from clausewise.problems import Mistake

_TOKEN = re.compile(r'"(?:[^"\\]|\\.)*+"?|[{}\[\],:]|[^\s"{}\[\],:]+', re.DOTALL)
_HALF_CHARACTER = re.compile("[\ud800-\udfff]")
_SHORT = 2000
# Whatever might be a number beyond the limits, no number at all, or half a character.
_OUT_OF_THE_WAY = re.compile(rb"[0-9]{30}|[0-9][eE]|NaN|Infinity|\\u[dD]")


def read_json(text: str, name: str) -> Document:
    document = Document(name, text=text, syntax="json")
    _screen(document)
    try:
        document.data = json.loads(text)
    except json.JSONDecodeError as error:
        cause = f"this is not valid JSON: {error.msg}"
        place = document.place_of(Span(error.pos, error.pos + 1))
        raise Mistake("syntax", cause, _remedy(text, error.pos), place) from None
    _locate(document)
    return document


def read_short_json(content: bytes, name: str) -> Document | None:
    """The data that `read_json` gives, without places. None unless all is short and in order."""
    if len(content) > _SHORT or _OUT_OF_THE_WAY.search(content):
        return None
    if content.count(b"{") + content.count(b"[") > limits.NESTING:
        return None
    try:
        return Document(name, _PLAIN.decode(content.decode()), syntax="json")
    except ValueError:
        return None


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(entries := dict(pairs)) < len(pairs):
        raise ValueError("a key is given twice")
    return entries


_PLAIN = json.JSONDecoder(object_pairs_hook=_without_repeats)


def _remedy(text: str, position: int) -> str:
    before, after = text[:position].rstrip(), text[position:]
    if not text.strip():
        return "The file is empty. Check that it was saved."
    if after.startswith("```"):
        return "Remove the lines of ``` around the text."
    if after.startswith(("//", "/*", "#")):
        return "JSON has no comments. Remove this one, or use YAML."
    # Python versions differ in whether they point at the comma or at the bracket.
    if re.match(r",\s*[]}]", before[-1:] + after) or re.match(r",\s*[]}]", after):
        return "Remove the comma before the closing bracket."
    return "Check quotes, commas and brackets."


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


def _require_sound(document: Document, token: str, span: Span) -> None:
    """Refuse what is well formed and yet could not be written out again."""
    if token[0] in "-0123456789" and math.isinf(float(token)):
        cause, remedy = "this number is too large to hold", "Give a finite number."
    elif "\\u" in token and _HALF_CHARACTER.search(json.loads(token)):
        cause, remedy = "this text holds half of a surrogate pair", "Correct its \\u escape."
    else:
        return
    raise Mistake("syntax", cause, remedy, document.place_of(span))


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
            _require_sound(document, token, span)
            path[-1] = json.loads(token)
            document.note_key(tuple(path), span)
            expects_key = False
        elif token != ":":
            document.require_within_limits(0, len(document.values) + 1, span)
            _require_sound(document, token, span)
            document.values[tuple(path)] = span
            if token in ("{", "["):
                expects_key = token == "{"
                path.append("" if expects_key else 0)
