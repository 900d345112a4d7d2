"""Where a long formula breaks. LibreOffice never breaks an equation, so it is set as several."""

from collections.abc import Iterator
from math import inf

from clausewise.report.maths.boxes import Box

_LETTER = 118  # on the wide side: LibreOffice sets equations in 12 points, whatever the text has
_DEEPEST = 24  # what is nested deeper is written in line, since readers of XML limit the depth
_MOST_TOGETHER = 6
_SEPARATORS = (",", ";")


def row(*parts: Box) -> Box:
    return Box("row", children=parts)


def width(box: Box, depth: int = 0) -> float:
    """Roughly, in twentieths of a point. It is infinite for a box that is nested too deeply."""
    if depth > _DEEPEST:
        return inf
    inner = [width(child, depth + 1) for child in box.children]
    match box.kind:
        case "fraction":
            return max(inner) + _LETTER
        case "subscript" | "power":
            return inner[0] + 0.7 * inner[1]
        case "root":
            return inner[0] + 2 * _LETTER
    gaps = {"operator": 0.7, "unit": 1.0, "word": 0.5, "symbol": 0.4, "fence": 0.5}.get(box.kind, 0)
    wide = sum(letter.isupper() or letter in "mw%‰" for letter in box.text)
    return sum(inner) + (len(box.text) + 0.6 * wide + gaps) * _LETTER


def broken(box: Box, room: float) -> list[Box]:
    """Rows that each fit the room. One ends before an operator where it can."""
    lines: list[list[Box]] = [[]]
    used = 0.0
    for term in _terms(box, room):
        whole = sum(map(width, term))
        for parts in [term] if whole <= room else _operands(term):
            needed = sum(map(width, parts))
            if lines[-1] and used + needed > room:
                lines.append([])
                used = 0
            lines[-1] += parts
            used += needed
    return [row(*line) for line in lines if line]


def _operands(term: list[Box]) -> list[list[Box]]:
    """Each with the signs and brackets that must not be parted from it."""
    operands: list[list[Box]] = [[]]
    for before, part in zip([Box("operator"), *term], term, strict=False):
        opens = before.kind == "operator" or (before.kind == "bracket" and before.text in "(√")
        closes = part.kind == "unit" or part.text in (")", *_SEPARATORS)
        calls = before.kind == "word" and part.text[:1] == "("
        if not (opens or closes or calls) or len(operands[-1]) >= _MOST_TOGETHER:
            operands.append([])
        operands[-1].append(part)
    return operands


def _terms(box: Box, room: float) -> list[list[Box]]:
    terms: list[list[Box]] = [[]]
    last = Box("operator")
    for part in _parts(box, room):
        if last.kind == "operator":
            starts = last.text in _SEPARATORS
        else:
            starts = part.kind == "operator" and part.text not in _SEPARATORS and last.text != "("
        if starts:
            terms.append([])
        terms[-1].append(part)
        last = part
    return terms


def _parts(box: Box, room: float) -> Iterator[Box]:
    waiting = [box]
    while waiting:
        part = waiting.pop()
        # A part must leave room for an operator and a bracket before it.
        fits = width(part) <= (room if part is box else room - 3 * _LETTER)
        if fits or _is_symbol(part):
            yield part
        else:
            waiting += reversed(_opened(part))


def _is_symbol(box: Box) -> bool:
    """Or as little to be taken apart."""
    scripted = box.kind in ("subscript", "power") and not any(one.children for one in box.children)
    return scripted or not box.children


def _opened(box: Box) -> tuple[Box, ...]:
    first, last = box.children[0], box.children[-1]
    match box.kind:
        case "fence":
            return Box("bracket", box.text[0]), first, Box("bracket", box.text[1])
        case "fraction":
            return _bracketed(first), Box("operator", "/"), _bracketed(last)
        case "root":
            return Box("bracket", "√"), Box("fence", "()", (first,))
        case "power" if first.kind == "fence" and width(last) < 6 * _LETTER:
            opening, inner, closing = _opened(first)
            return opening, inner, Box("power", children=(closing, last))
        case "power" | "subscript":
            sign = Box("bracket", "^" if box.kind == "power" else "_")
            return _bracketed(first), sign, _bracketed(last)
    return box.children


def _bracketed(box: Box) -> Box:
    return Box("fence", "()", (box,)) if box.children and box.kind != "fence" else box
