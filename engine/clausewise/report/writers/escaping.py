"""Users' text as it may stand in a page."""

from html import escape

from clausewise.problems import printable


def escaped(text: str) -> str:
    return escape(" ".join(printable(line) for line in text.split("\n")))
