"""Plain text laid out for 80 columns, in whatever the terminal's code page can show."""

import textwrap
import unicodedata
from collections.abc import Sequence

from clausewise.language import current
from clausewise.problems import printable
from clausewise.report.greek import greek_name

WIDTH = 79
_STAND_INS = {
    "‰": "permille", "²": "2", "³": "3", "·": "*", "×": "x", "−": "-", "–": "-", "—": "-",
    "≤": "<=", "≥": ">=", "≠": "!=", "∞": "inf", "√": "sqrt", "⊥": "perp", "°": "deg", "±": "+/-",
    "′": "'", "’": "'", "“": '"', "”": '"', "…": "...", "Σ": "sum ", "Ø": "dia ", "µ": "u",
    "├": "|", "└": "`", "│": "|", "─": "-",
}  # fmt: skip
_SPELT_OUT = {
    "de": {"ä": "ae", "ö": "oe", "ü": "ue", "Ä": "Ae", "Ö": "Oe", "Ü": "Ue", "ß": "ss", "„": '"'},
}


def encodable(text: str, encoding: str) -> str:
    """The text, harmless to print, with words standing in for what the encoding lacks."""
    text = printable(text)
    return text if text.isascii() else "".join(_character(one, encoding) for one in text)


def _character(character: str, encoding: str) -> str:
    if character.encode(encoding, "ignore"):
        return character
    if character in _STAND_INS:
        return _STAND_INS[character]
    if spelt := _SPELT_OUT.get(current().code, {}).get(character):
        return spelt
    unaccented = unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode()
    return greek_name(character) or unaccented or "?"


class Screen:
    """Text is fitted to the encoding before it is measured, so that columns stay straight."""

    def __init__(self, encoding: str = "utf-8") -> None:
        self.encoding = encoding
        self.lines: list[str] = []

    def __str__(self) -> str:
        return "".join(f"{line.rstrip()}\n" for line in self.lines)

    def fit(self, text: str) -> str:
        return encodable(text.replace("\n", " "), self.encoding)

    def blank(self) -> None:
        if self.lines and self.lines[-1]:
            self.lines.append("")

    def heading(self, text: str) -> None:
        self.blank()
        self.paragraph(text)

    def paragraph(self, text: str, first: str = "", rest: str | None = None) -> None:
        first = self.fit(first)
        rest = " " * len(first) if rest is None else self.fit(rest)
        self.lines += textwrap.wrap(
            self.fit(text),
            max(WIDTH, len(rest) + 30),
            initial_indent=first,
            subsequent_indent=rest,
            break_on_hyphens=False,
        )

    def items(self, heading: str, texts: Sequence[object], bullet: str = "  - ") -> None:
        if texts:
            self.heading(heading)
        for text in texts:
            self.paragraph(str(text), bullet)

    def table(
        self, rows: Sequence[Sequence[str]], right: Sequence[int] = (), wrap: Sequence[int] = ()
    ) -> None:
        """The `right` columns are set flush right. The `wrap` ones give way if room is short."""
        cells = [[self.fit(cell) for cell in row] for row in rows]
        widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
        while sum(widths) + 2 * len(widths) > WIDTH and wrap:
            widest = max(wrap, key=lambda column: widths[column])
            if widths[widest] <= 8:
                break
            widths[widest] -= 1
        for row in cells:
            # A name that is too long takes a line of its own, and stays whole.
            if any(len(word) > widths[0] for word in row[0].split()):
                self.paragraph(row[0], "  ")
                row[0] = ""
            folded = [
                textwrap.wrap(cell, width, break_on_hyphens=False) if len(cell) > width else [cell]
                for cell, width in zip(row, widths, strict=True)
            ]
            for line in range(max(map(len, folded))):
                parts = [part[line] if line < len(part) else "" for part in folded]
                aligned = (
                    part.rjust(width) if column in right else part.ljust(width)
                    for column, (part, width) in enumerate(zip(parts, widths, strict=True))
                )
                self.lines.append("  " + "  ".join(aligned))
