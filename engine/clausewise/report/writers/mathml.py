"""Boxes as MathML Core."""

from collections.abc import Mapping
from html import escape

from clausewise.language import phrase
from clausewise.report.maths.boxes import Box
from clausewise.report.writers.escaping import escaped
from clausewise.report.writers.shallow import shallow

_TALL = ("fraction", "root")
_BREAK_BEFORE = frozenset(("=", "≤", "≥", "<", ">", "+", "−", "·"))
_CONNECTIVES = ("and", "or", "for")
_LIST_MARKS = (",", ";")
_LOGIC = ("and", "or", "not")
_SHORT = 64  # a row narrower than this stays on one line


def to_mathml(box: Box, links: Mapping[str, str]) -> str:
    """`links` gives the id at which a name is defined.

    Browsers do not break a <math> across lines, so a long row is set as several.
    """
    breaks = _BREAK_BEFORE | _in_any_language(_CONNECTIVES)
    pieces: list[list[Box]] = [[]]
    for part in _opened(shallow(box)):
        last = pieces[-1][-1] if pieces[-1] else None
        after_comma = last is not None and last.kind == "operator" and last.text in _LIST_MARKS
        after_operand = last is not None and last.kind not in ("operator", "opening")
        after_bracket = last is not None and last.kind == "bracket" and len(pieces[-1]) > _SHORT / 4
        if (
            after_comma
            or after_bracket
            or (after_operand and part.text in breaks and not part.name)
        ):
            pieces.append([])
        pieces[-1].append(part)
    rows = (Box("row", children=tuple(piece)) for piece in pieces)
    return "<wbr>".join(
        f'<math displaystyle="true">{_set(row, links, follows=position > 0)}</math>'
        for position, row in enumerate(rows)
    )


def _in_any_language(words: tuple[str, ...]) -> set[str]:
    return {*words, *map(phrase, words)}


def _opened(box: Box) -> list[Box]:
    """The parts between which a line may break."""
    if box.name or box.kind not in ("row", "fence") or _width(box) < _SHORT:
        return [box]
    parts = [part for child in box.children for part in _opened(child)]
    if box.kind == "row":
        return parts
    height = "tall" if _is_tall(box) else ""
    left, right = (Box("word", bracket) for bracket in box.text)
    return [Box("opening", height, (left,)), *parts, Box("closing", height, (right,))]


def _width(box: Box) -> int:
    """Roughly, in characters."""
    widths = [_width(child) for child in box.children]
    return max(widths) if box.kind == "fraction" else len(box.text) + sum(widths) + 1


def _set(box: Box, links: Mapping[str, str], follows: bool = False) -> str:
    if box.name in links:
        # Only Firefox follows href on MathML, but a token element may hold an HTML link.
        inner = f"<math>{_set(box._replace(name=''), {})}</math>"
        return _upright(f'<a href="#{escape(links[box.name])}">{inner}</a>')
    text, parts = escaped(box.text), [_set(child, links) for child in box.children]
    match box.kind:
        case "symbol":
            return f"<mi>{text}</mi>" if len(box.text) == 1 else f'<mi class="name">{text}</mi>'
        case "number":
            return f"<mn>{text}</mn>"
        case "operator":
            room = ' lspace="0" rspace="0.3em"' if box.text in _LIST_MARKS else ""
            return f'<mo stretchy="false"{room}>{text}</mo>'
        case "bracket":
            return f'<mo stretchy="false" lspace="0" rspace="0">{text}</mo>'
        case "row":
            # An operator that starts a row would be spaced as a sign.
            lead = [Box("number")] if follows else []
            parts = [*(_set(blank, links) for blank in lead), *parts]
            return f"<mrow>{_spaced((*lead, *box.children), parts)}</mrow>"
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
        case "opening" | "closing":
            size = ' mathsize="170%"' if box.text else ""
            bracket = escaped(box.children[0].text)
            return f'<mo stretchy="false" lspace="0" rspace="0"{size}>{bracket}</mo>'
    return _upright(text.replace(" ", "&#160;"))


def _upright(markup: str) -> str:
    # Not <mtext>, which counts as blank space and so takes the room from an operator beside it.
    return f'<mi mathvariant="normal">{markup}</mi>'


def _spaced(children: tuple[Box, ...], parts: list[str]) -> str:
    """MathML puts room round operators, and none round words or before units."""
    spaced = parts[:1]
    for before, child, part in zip(children, children[1:], parts[1:], strict=False):
        kinds = (before.kind, child.kind)
        if child.kind == "unit" and child.text != "°":
            spaced.append('<mspace width="0.2em"></mspace>')
        elif "word" in kinds and "operator" not in kinds and not _is_call(before, child):
            spaced.append('<mspace width="0.3em"></mspace>')
        spaced.append(part)
    return "".join(spaced)


def _is_call(before: Box, after: Box) -> bool:
    return (
        after.kind in ("fence", "opening", "bracket")
        and before.text.isalpha()
        and before.text not in _in_any_language(_LOGIC)
    )


def _is_tall(box: Box) -> bool:
    return box.kind in _TALL or any(_is_tall(child) for child in box.children)
