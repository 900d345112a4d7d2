"""Boxes as Office Math (OMML), spelt so that LibreOffice reads them as Word does."""

import re

from clausewise.language import phrase
from clausewise.report.maths.boxes import MINUS, Box
from clausewise.report.writers.word.markup import NO_WIDTH, escaped

_FONT = '<w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/>'
# LibreOffice parses whatever is not marked as plain text, and knows these as operators.
_OPERATORS = {sign: sign for sign in "=≠<>≤≥≈∈∉+−×/"} | {"·": "⋅", "⋅": "⋅", "-": MINUS}
_LOGIC = ("and", "or", "not")


def equation(box: Box) -> str:
    """The box comes from `breaking.broken`, which bounds its depth and adds lone "bracket"s."""
    return f"<m:oMath>{_set(box)}</m:oMath>"


def displayed(box: Box) -> str:
    """For a paragraph of its own, where Word gives fractions their full size."""
    left = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
    return f"<m:oMathPara>{left}{equation(box)}</m:oMathPara>"


def _set(box: Box) -> str:
    match box.kind:
        case "row":
            return _row(_joined(_flattened(box)))
        case "operator":
            return _row([box])
        case "fraction":
            above, below = map(_centred, box.children)
            return f"<m:f><m:num>{above}</m:num><m:den>{below}</m:den></m:f>"
        case "subscript":
            return _structure("sSub", box, "e", "sub")
        case "power":
            return _structure("sSup", box, "e", "sup")
        case "root":
            no_degree = '<m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>'
            return _structure("rad", box, "e", look=no_degree)
        case "fence":
            left, right = map(escaped, box.text)
            look = f'<m:dPr><m:begChr m:val="{left}"/><m:endChr m:val="{right}"/></m:dPr>'
            return _structure("d", box, "e", look=look)
        case "symbol" if len(box.text) == 1 and box.text.isalpha():
            return _mathematics(box.text)
        case "figure":
            return _mathematics(box.text)
        case "number" if box.text.replace(".", "", 1).isdecimal():
            return _mathematics(box.text)
    # Also a number with a decimal comma, which would be spaced as a list.
    return _plain(box.text, italic=box.kind == "symbol")


def _centred(box: Box) -> str:
    """LibreOffice moves a part of a fraction to the left if it starts with plain text."""
    parts = _flattened(box)
    if parts and parts[0].kind == "number" and re.fullmatch(r"\d+([.,]\d+)?", parts[0].text):
        parts[0] = Box("figure", parts[0].text)
    return _row(_joined(parts))


def _structure(tag: str, box: Box, *places: str, look: str = "") -> str:
    pairs = zip(places, box.children, strict=True)
    inner = "".join(f"<m:{place}>{_set(child)}</m:{place}>" for place, child in pairs)
    return f"<m:{tag}>{look}{inner}</m:{tag}>"


def _flattened(box: Box) -> list[Box]:
    if box.kind != "row":
        return [box]
    return [part for child in box.children for part in _flattened(child)]


def _joined(parts: list[Box]) -> list[Box]:
    """A number with its unit is one text, since LibreOffice widens the space between two."""
    joined: list[Box] = []
    for part in parts:
        if joined and {joined[-1].kind, part.kind} <= {"number", "unit", "word"}:
            before = joined.pop()
            part = Box("word", before.text + " " * _apart(before, part) + part.text)
        joined.append(part)
    return joined


def _row(parts: list[Box]) -> str:
    """An operator that lacks an operand gets a blank one, or LibreOffice shows an error."""
    blank = _plain(NO_WIDTH)
    pieces = []
    for before, part in zip([None, *parts], parts, strict=False):
        if part.kind != "operator":
            pieces.append((_plain(" ") if before and _apart(before, part) else "") + _set(part))
        elif part.text in _OPERATORS:
            sign = _OPERATORS[part.text]
            lacking = (before is None or _operates(before)) and sign != MINUS
            pieces.append(blank * lacking + _mathematics(sign))
        else:
            pieces.append(_plain(f"{part.text} " if part.text in ",;" else f" {part.text} "))
    return "".join(pieces) + blank * (not parts or _operates(parts[-1]))


def _operates(box: Box) -> bool:
    return box.kind == "operator" and box.text in _OPERATORS


def _apart(before: Box, after: Box) -> bool:
    kinds = (before.kind, after.kind)
    if after.kind == "unit":
        return after.text != "°"
    bracketed = after.kind in ("fence", "bracket")
    called = bracketed and before.text.isalpha() and before.text not in map(phrase, _LOGIC)
    if before.kind == "bracket" or (after.kind == "bracket" and after.text != "("):
        return False
    return "word" in kinds and "operator" not in kinds and not called


def _mathematics(text: str) -> str:
    return f"<m:r><w:rPr>{_FONT}</w:rPr><m:t>{escaped(text)}</m:t></m:r>"


def _plain(text: str, italic: bool = False) -> str:
    # LibreOffice puts the text in straight quotes, which one of its own or a backslash would upset.
    text = text.replace('"', "″").replace("\\", "∖") or NO_WIDTH
    return (
        f"<m:r><m:rPr><m:nor/></m:rPr><w:rPr>{_FONT}{'<w:i/>' * italic}</w:rPr>"
        f'<m:t xml:space="preserve">{escaped(text)}</m:t></m:r>'
    )
