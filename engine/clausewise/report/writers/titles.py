"""Titles of columns, sections and steps, as a typesetter would have them."""

import re

from clausewise.report.blocks import Heading, Line
from clausewise.report.greek import GREEK_LETTERS
from clausewise.report.maths.formulas import spelt_symbol

# One letter, or the name of a Greek one, with an index. Any other word is a name, and stays.
_SYMBOL = re.compile(
    rf"(?<![\w./@-])((?:[^\W\d_]|{'|'.join(GREEK_LETTERS)})'?_[\w⊥]+(?:,\w+)*)(?![\w⊥]|\.\w)"
)
_LAST_LETTER = re.compile(r" (?=[^\W\d_]$)")


def title_line(text: str) -> Line:
    parts = enumerate(_SYMBOL.split(text))
    return tuple(spelt_symbol(own) if odd % 2 else own for odd, own in parts if own)


def heading_line(heading: Heading) -> Line:
    """Those above level 3 may hold a user's name for a case or a support, such as B_1."""
    return title_line(heading.text) if heading.level >= 3 else (heading.text,)


def tied(title: Line) -> Line:
    """So that a narrow column leaves no letter alone on the last line."""
    if title and isinstance(title[-1], str):
        return (*title[:-1], _LAST_LETTER.sub("\u00a0", title[-1]))
    return title
