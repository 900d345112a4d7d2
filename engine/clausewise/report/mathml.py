"""Boxes as MathML Core."""

from collections.abc import Mapping
from html import escape

from clausewise.problems import printable
from clausewise.report.boxes import Box

_TALL = ("fraction", "root")
_BREAK_BEFORE = frozenset(("=", "≈", "≤", "≥", "<", ">", "+", "−", "∧", "∨", "and", "or"))


def escaped(text: str) -> str:
    return escape(" ".join(printable(line) for line in text.split("\n")))


def to_mathml(box: Box, links: Mapping[str, str], display: bool = False) -> str:
    """`links` gives the id at which a name is defined.

    Browsers do not break a <math> across lines, so a displayed row is set as several.
    """
    style = ' displaystyle="true"' if display else ""
    pieces = _pieces(box) if display else [box]
    return "<wbr>".join(
        f"<math{style}>{_set(piece, links, follows=position > 0)}</math>"
        for position, piece in enumerate(pieces)
    )


def _pieces(box: Box) -> list[Box]:
    if box.kind != "row" or box.name:
        return [box]
    pieces: list[list[Box]] = [[]]
    for child in _flattened(box):
        if pieces[-1] and not child.children and child.text.strip() in _BREAK_BEFORE:
            pieces.append([])
        pieces[-1].append(child)
    return [Box("row", children=tuple(piece)) for piece in pieces]


def _flattened(box: Box) -> list[Box]:
    signed = bool(box.children) and box.children[0].kind == "operator"
    if box.kind != "row" or box.name or signed:
        return [box]
    return [part for child in box.children for part in _flattened(child)]


def _set(box: Box, links: Mapping[str, str], follows: bool = False) -> str:
    if box.name in links:
        # Only Firefox follows href on MathML, but a token element may hold an HTML link.
        inner = f"<math>{_set(box._replace(name=''), {})}</math>"
        return f'<mtext><a href="#{escape(links[box.name])}">{inner}</a></mtext>'
    text, parts = escaped(box.text), [_set(child, links) for child in box.children]
    match box.kind:
        case "symbol":
            return f"<mi>{text}</mi>" if len(box.text) == 1 else f'<mi class="name">{text}</mi>'
        case "number":
            return f"<mn>{text}</mn>"
        case "operator":
            return f'<mo stretchy="false">{text}</mo>'
        case "row":
            return f"<mrow>{'<mrow></mrow>' * follows}{_spaced(box.children, parts)}</mrow>"
        case "fraction" | "subscript" | "power" | "root":
            tag = {"fraction": "mfrac", "subscript": "msub", "power": "msup", "root": "msqrt"}
            return f"<{tag[box.kind]}>{''.join(parts)}</{tag[box.kind]}>"
        case "fence":
            stretchy = "true" if _is_tall(box) else "false"
            left, right = (
                f'<mo stretchy="{stretchy}" lspace="0" rspace="0">{escaped(bracket)}</mo>'
                for bracket in box.text
            )
            return f"<mrow>{left}{''.join(parts)}{right}</mrow>"
    return f"<mtext>{text.replace(' ', '&#160;')}</mtext>"


def _spaced(children: tuple[Box, ...], parts: list[str]) -> str:
    """MathML puts room round operators, and none round words or before units."""
    spaced = parts[:1]
    for before, child, part in zip(children, children[1:], parts[1:], strict=False):
        kinds = (before.kind, child.kind)
        if child.kind == "unit" and child.text != "°":
            spaced.append('<mspace width="0.2em"></mspace>')
        elif "word" in kinds and "operator" not in kinds and child.kind != "fence":
            spaced.append('<mspace width="0.3em"></mspace>')
        spaced.append(part)
    return "".join(spaced)


def _is_tall(box: Box) -> bool:
    return box.kind in _TALL or any(_is_tall(child) for child in box.children)
