"""One pass over the XML of an XLSX sheet."""

from collections.abc import Callable
from contextlib import suppress
from xml.etree.ElementTree import TreeBuilder

from clausewise.parsing.spreadsheets.cells import Unusable
from clausewise.parsing.spreadsheets.markup import (
    Attributes,
    area,
    count,
    is_false,
    is_true,
    local,
    new_parser,
    position,
)
from clausewise.parsing.spreadsheets.rich_text import Font, Run, joined
from clausewise.parsing.spreadsheets.survey import Budget, Look, Overlay, Survey
from clausewise.parsing.spreadsheets.xlsx.conditional import overlays_of
from clausewise.parsing.spreadsheets.xlsx.strings import RichText, SharedStrings
from clausewise.parsing.spreadsheets.xlsx.styles import Styles

Start = Callable[[str, Attributes], object]
Hear = Callable[[str], object]
_LEAST_HEIGHT, _LEAST_WIDTH = 1.0, 0.2  # in points and in characters: about one pixel
_MOST_COLUMNS = 16_384


class _SeenEnough(Exception):
    """Of a sheet that is not read."""


class SheetSurveyor:
    """Ends of elements are heard only inside texts and rules, since they double the cost."""

    def __init__(
        self, survey: Survey, styles: Styles, strings: SharedStrings, budget: Budget
    ) -> None:
        self.survey, self.styles, self.strings, self.budget = survey, styles, strings, budget
        self.parser = new_parser(self._start)
        self.row = self.at = self.column = -1
        self.cell: Attributes = {}
        self.in_cells = False
        self.row_style: str | None = None
        self.column_styles: dict[int, str] = {}
        self.pieces: list[str] = []
        self.rich, self.rule = RichText(), TreeBuilder()

    def read(self, part: bytes) -> None:
        with suppress(_SeenEnough):
            self.parser.Parse(part, True)

    def _start(self, tag: str, own: Attributes) -> None:
        if ":" in tag:
            tag = local(tag)
        if tag == "c":
            self.cell, self.in_cells = own, True
            self.at, self.column = position(own["r"]) if "r" in own else (self.row, self.column + 1)
        elif tag in ("v", "is", "f"):
            if self.in_cells:
                self._content(tag, own)
        elif tag == "row":
            self._row(own)
        else:
            self._other(tag, own)

    def _row(self, own: Attributes) -> None:
        self.row, self.column = count(own["r"]) - 1 if "r" in own else self.row + 1, -1
        self.row_style = own.get("s") if is_true(own.get("customFormat")) else None
        if is_true(own.get("hidden")) or float(own.get("ht", _LEAST_HEIGHT)) < _LEAST_HEIGHT:
            self.survey.hidden_rows.append(range(self.row, self.row + 1))

    def _other(self, tag: str, own: Attributes) -> None:
        self.in_cells = False  # extensions have elements named f, too
        if tag == "mergeCell":
            self.survey.merged.append(area(own["ref"]))
        elif tag == "col" and "min" in own:  # the anchor of a drawing has a col without one
            last = min(count(own.get("max", own["min"])), _MOST_COLUMNS)
            columns = range(count(own["min"]) - 1, last)
            if is_true(own.get("hidden")) or float(own.get("width", _LEAST_WIDTH)) < _LEAST_WIDTH:
                self.survey.hidden_columns.append(columns)
            if own.get("style") in self.styles.looks:
                self.budget.spend(len(columns))
                self.column_styles |= dict.fromkeys(columns, own["style"])
        elif tag == "sheetView":
            self.survey.hides_zeros |= is_false(own.get("showZeros"))
        elif tag == "conditionalFormatting":
            self.rule = TreeBuilder()
            self.rule.start(tag, own)
            self._listen(self._start_in_rule, self.rule.data, self._end_in_rule)

    def _content(self, tag: str, own: Attributes) -> None:
        survey, at, column = self.survey, self.at, self.column
        if at >= survey.rows or column >= survey.columns:
            self.budget.reach(survey, at + 1, column + 1)
        kind = self.cell.get("t")
        if kind in ("s", "str", "inlineStr") and tag != "f":
            survey.texts += 1
        if not survey.is_read:
            if survey.has_words or not survey.excess:
                raise _SeenEnough
        elif tag == "f":
            self._formula(own)
        else:
            if self.styles.looks:
                self._note_style()
            if tag == "is":
                self.rich = RichText()
                self._listen(self._start_in_text, self.rich.text, self._end_in_text)
            elif kind in ("s", "e"):
                self.pieces = []
                self._listen(self._start, self.pieces.append, self._end_of_value)
            elif kind == "str":
                survey.answered.add((at, column))

    def _formula(self, own: Attributes) -> None:
        at, column = self.at, self.column
        owing = (at, column, at + 1, column + 1)
        if own.get("t") in ("array", "dataTable") and "ref" in own:
            # Only its first cell has the formula, and the others may be missing from the file.
            owing = area(own["ref"])
            self.budget.reach(self.survey, *owing[2:])
        self.survey.formulas.append(owing)

    def _note_style(self) -> None:
        at, column, looks = self.at, self.column, self.styles.looks
        style = self.cell.get("s")
        if look := looks.get(style or "0"):
            self.survey.looks[look].append((at, column))
        if style is None and (self.row_style or self.column_styles):
            # LibreOffice shows such a cell in the style of its row or column, and Excel does not.
            for inherited in (self.row_style, self.column_styles.get(column)):
                if format := looks.get(inherited or "", Look()).format:
                    overlay = Overlay(format, origin="the format of its row or column")
                    self.survey.overlays.append(((at, column, at + 1, column + 1), overlay))

    def _listen(self, start: Start, text: Hear | None = None, end: Hear | None = None) -> None:
        self.parser.StartElementHandler, self.parser.EndElementHandler = start, end
        self.parser.CharacterDataHandler = text

    def _end_of_value(self, _: str) -> None:
        self._listen(self._start)
        value = "".join(self.pieces).strip()
        if self.cell["t"] == "e":
            self.survey.replaced[self.at, self.column] = Unusable(value or "#ERROR")
        elif value:
            self.budget.spend(self.strings.lengths[int(value)])
            if runs := self.strings.rich.get(int(value)):
                self._note_runs(runs)

    def _start_in_text(self, tag: str, own: Attributes) -> None:
        self.rich.start(local(tag), own)

    def _end_in_text(self, tag: str) -> None:
        self.rich.end()
        if local(tag) == "is":
            self._listen(self._start)
            if self.rich.is_rich:
                self._note_runs(self.rich.runs)

    def _note_runs(self, runs: list[Run]) -> None:
        text = joined(runs, self.styles.fonts.get(self.cell.get("s", "0"), Font()))
        if isinstance(text, Unusable):
            self.survey.replaced[self.at, self.column] = text

    def _start_in_rule(self, tag: str, own: Attributes) -> None:
        self.rule.start(local(tag), own)

    def _end_in_rule(self, tag: str) -> None:
        element = self.rule.end(local(tag))
        if element.tag == "conditionalFormatting":
            self._listen(self._start)
            self.survey.overlays += overlays_of(element, self.styles)
