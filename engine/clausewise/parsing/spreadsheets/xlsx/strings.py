"""The runs of a text, whether it stands in its cell or among the shared strings."""

from clausewise.parsing.spreadsheets.markup import Attributes, local, new_parser
from clausewise.parsing.spreadsheets.rich_text import Font, Run
from clausewise.parsing.spreadsheets.survey import Budget
from clausewise.parsing.spreadsheets.xlsx.styles import with_property


class RichText:
    """Hears the elements inside one text."""

    def __init__(self) -> None:
        self.runs: list[Run] = []
        self.font: Font | None = None
        self.is_rich = self.is_open = self.is_phonetic = False

    def start(self, tag: str, own: Attributes) -> None:
        self.is_open = tag == "t" and not self.is_phonetic
        if tag == "r":
            self.font, self.is_rich = None, True
        elif tag == "rPr":
            self.font = Font()
        elif tag == "rPh":  # hints on pronunciation, which follow the last run
            self.is_phonetic = True
        elif self.font is not None:
            self.font = with_property(self.font, tag, own)

    def text(self, piece: str) -> None:
        if self.is_open:
            self.runs.append(Run(piece, self.font))

    def end(self) -> None:
        self.is_open = False


class SharedStrings:
    def __init__(self, part: bytes | None, budget: Budget) -> None:
        self.budget = budget
        self.lengths: list[int] = []
        self.rich: dict[int, list[Run]] = {}
        self.current = RichText()
        # Runs matter only if one has a font of its own, and most workbooks have none.
        self.has_runs = b"rPr" in (part or b"").replace(b"\0", b"")
        if part:
            end = self._end if self.has_runs else None
            new_parser(self._start, self._text, end).Parse(part, True)

    def _start(self, tag: str, own: Attributes) -> None:
        if "uniqueCount" in own:
            self.budget.limits.require_extent(0, 0, self.budget.name, int(own["uniqueCount"]))
        tag = local(tag)
        if tag == "si":
            self.lengths.append(0)
            if self.has_runs:
                self.current = RichText()
        elif self.has_runs:
            self.current.start(tag, own)
            if tag == "r":
                self.rich[len(self.lengths) - 1] = self.current.runs

    def _text(self, piece: str) -> None:
        if self.lengths:
            self.lengths[-1] += len(piece)
            if self.has_runs:
                self.current.text(piece)

    def _end(self, _: str) -> None:
        self.current.end()
