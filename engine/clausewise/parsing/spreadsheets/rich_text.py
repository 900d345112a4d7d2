"""Text in runs of different type. Joined blindly, 10³ is 103 and a correction is two figures."""

import re
from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from clausewise.parsing.spreadsheets.cells import Unusable
from clausewise.problems import quoted

RAISED, LOWERED = "^", "_"
_ENDS_IN_FIGURE = re.compile(r"\d[\s.,]*\Z")
_STARTS_FIGURE = re.compile(r"[\s.,]*\d")
_REACH = 20  # the characters beside a run that are looked at


class Font(NamedTuple):
    struck: bool = False
    shift: str = ""  # RAISED or LOWERED


class Run(NamedTuple):
    text: str
    font: Font | None = None  # None for that of the cell


def joined(runs: Sequence[Run], cell_font: Font) -> str:
    """A shifted run is plain text in F_d and mm², and is refused where it meets a figure."""
    pieces = [
        ("".join(run.text for run in alike), font)
        for font, alike in groupby(runs, lambda run: run.font or cell_font)
    ]
    text = "".join(piece for piece, _ in pieces)
    if struck := " ".join(piece for piece, font in pieces if font.struck).strip():
        cause = f"in this cell, {quoted(struck)} is struck out"
        return Unusable.marked(text, "STRUCK OUT", cause, "Delete it, or lift the line.")
    start = 0
    for piece, font in pieces:
        end = start + len(piece)
        if font.shift and piece.strip() and _meets_figure(text, start, end):
            spelt = "".join(f"{own.shift}({part})" if own.shift else part for part, own in pieces)
            way = "raised" if font.shift == RAISED else "lowered"
            cause = f"the cell shows {quoted(spelt)}, with {quoted(piece)} {way} beside a figure"
            remedy = "Type the number in full, and put a footnote in a column of its own."
            return Unusable(spelt, cause, remedy)
        start = end
    return text


def _meets_figure(text: str, start: int, end: int) -> bool:
    before = text[max(0, start - _REACH) : start]
    if _ENDS_IN_FIGURE.search(before):
        return True
    return not before[-1:].isalpha() and bool(_STARTS_FIGURE.match(text[end : end + _REACH]))
