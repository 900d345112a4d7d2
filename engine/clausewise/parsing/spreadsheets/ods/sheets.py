"""One pass over the content of an ODS workbook, which holds all its sheets."""

import re
from bisect import bisect_right
from functools import cache
from xml.etree.ElementTree import TreeBuilder

from clausewise.parsing.spreadsheets.markup import Attributes, area, count, local, new_parser, tree
from clausewise.parsing.spreadsheets.ods.cell import OpenCell, spanned
from clausewise.parsing.spreadsheets.ods.styles import DEFAULT, CellStyle, Styles
from clausewise.parsing.spreadsheets.survey import Budget, Survey

_CELLS = ("table:table-cell", "table:covered-table-cell")
_CALCULATORS = re.compile("Office|Collabora|Gnumeric|Calligra", re.IGNORECASE)
_SHEET_NAME = re.compile(r"(?:'(?:[^']|'')*'|[^\s:.']*)\.")
_EMPTY_ELEMENT = re.compile(rb"""<(?:[^>"']|"[^"]*"|'[^']*')*/>""")
_OF_A_NUMBER = {"table:style-name", "office:value-type", "office:value", "calcext:value-type"}
_ASIDES = ("office:annotation", "draw:", "dr3d:", "table:shapes", "table:dde-links")


def survey_ods(parts: dict[str, bytes], budget: Budget) -> None:
    """Calamine loads every sheet and takes comments for content, so those are cut out."""
    styles = Styles()
    styles.add(tree(parts.get("styles.xml")))
    content = parts["content.xml"]
    surveyor = _Surveyor(styles, budget)
    surveyor.parser.Parse(content, True)
    if surveyor.cuts:
        parts["content.xml"] = _without(content, surveyor.cuts)
    writer = tree(parts.get("meta.xml")).findtext(".//generator", "")
    settings = tree(parts.get("settings.xml")).iter("config-item")
    zeros = [own.text for own in settings if own.get("config:name") == "ShowZeroValues"]
    for survey in budget.surveys.values():
        survey.uncalculated = not _CALCULATORS.search(writer)
        survey.hides_zeros = "false" in zeros


def _without(content: bytes, cuts: list[tuple[int, int]]) -> bytes:
    """Each cut runs from a start tag to its end tag, and may lie within another."""
    kept, reached = [], 0
    for start, end in sorted(cuts):
        if start >= reached and not _EMPTY_ELEMENT.match(content, start):
            kept.append(content[reached:start])
            reached = content.index(b">", end) + 1
    return b"".join([*kept, content[reached:]])


def _has_value(own: Attributes) -> bool:
    return "office:value-type" in own or any(key.endswith(("value", ":formula")) for key in own)


class _Surveyor:
    def __init__(self, styles: Styles, budget: Budget) -> None:
        self.styles, self.budget = styles, budget
        self.hides = cache(styles.hides)
        self.parser = new_parser(self._start, self._text, self._end)
        self.cuts: list[tuple[int, int]] = []
        self.survey = Survey()
        self.rows = self.columns = range(0)  # one element may stand for many rows or cells
        self.row_style: str | None = None
        self.column_ends: list[int] = []
        self.column_styles: list[str] = []
        self.cell: OpenCell | None = None
        self.automatic: TreeBuilder | None = None
        self.targets = ""
        self.table_start = self.aside_start = self.aside_depth = 0

    def _start(self, tag: str, own: Attributes) -> None:
        if self.cell or self.aside_depth:
            self._start_inside(tag, own)
        elif tag == "text:p":
            return  # of a plain number
        elif tag in _CELLS:
            self._cell(own)
        elif tag.startswith(_ASIDES):
            self._start_inside(tag, own)
        elif tag == "table:table-row":
            self._row(own)
        elif tag == "table:table-column":
            self._column(own)
        elif tag == "table:table":
            self._table(own)
        elif self.automatic or tag == "office:automatic-styles":
            self.automatic = self.automatic or TreeBuilder()
            self.automatic.start(local(tag), own)
        elif tag == "calcext:conditional-format":
            self.targets = own.get("calcext:target-range-address", "")
        elif tag in ("calcext:condition", "calcext:date-is"):
            self._condition(own)

    def _start_inside(self, tag: str, own: Attributes) -> None:
        if self.aside_depth or tag.startswith(_ASIDES):
            if not self.aside_depth:
                self.aside_start = self.parser.CurrentByteIndex
            self.aside_depth += 1
        elif self.cell:
            if tag.startswith("table:table"):
                raise ValueError("a table inside a cell")
            if tag == "text:s":
                self._spend(count(own.get("text:c", "1")))
            self.cell.start(tag, own)

    def _text(self, piece: str) -> None:
        if self.aside_depth:
            return
        if self.cell:
            self._spend(len(piece))
            self.cell.text(piece)
        elif self.automatic:
            self.automatic.data(piece)

    def _end(self, tag: str) -> None:
        if self.aside_depth:
            self.aside_depth -= 1
            if not self.aside_depth:
                self.cuts.append((self.aside_start, self.parser.CurrentByteIndex))
        elif self.cell and self.cell.fonts:
            self.cell.fonts.pop()
        elif self.cell:
            self._close(self.cell)
        elif self.automatic:
            element = self.automatic.end(local(tag))
            if tag == "office:automatic-styles":
                self.styles.add(element)
                self.automatic = None
        elif tag == "table:table" and not self.survey.is_read:
            self.cuts.append((self.table_start, self.parser.CurrentByteIndex))

    def _spend(self, characters: int) -> None:
        self.budget.spend(characters * len(self.rows) * len(self.columns))

    def _table(self, own: Attributes) -> None:
        self.survey = self.budget.add(own["table:name"])
        self.survey.hidden = self.hides("table", own.get("table:style-name", ""))
        self.table_start = self.parser.CurrentByteIndex
        self.rows, self.column_ends, self.column_styles = range(0), [0], [DEFAULT]

    def _is_hidden(self, family: str, own: Attributes) -> bool:
        if own.get("table:visibility", "visible") != "visible":
            return True
        return self.hides(family, own.get("table:style-name", ""))

    def _column(self, own: Attributes) -> None:
        left = self.column_ends[-1]
        self.column_ends.append(left + count(own.get("table:number-columns-repeated", "1")))
        self.column_styles[-1:] = [own.get("table:default-cell-style-name", DEFAULT), DEFAULT]
        if self._is_hidden("table-column", own):
            self.survey.hidden_columns.append(range(left, self.column_ends[-1]))

    def _row(self, own: Attributes) -> None:
        top = self.rows.stop
        self.rows = range(top, top + count(own.get("table:number-rows-repeated", "1")))
        self.columns, self.row_style = range(0), own.get("table:default-cell-style-name")
        if self._is_hidden("table-row", own):
            self.survey.hidden_rows.append(self.rows)

    def _cell(self, own: Attributes) -> None:
        survey, rows, left = self.survey, self.rows, self.columns.stop
        repeats = own.get("table:number-columns-repeated")
        self.columns = range(left, left + (count(repeats) if repeats else 1))
        is_number = own.get("office:value-type") == "float" and own.keys() <= _OF_A_NUMBER
        if is_number and own.get("calcext:value-type") != "error":
            # Most cells are such, and need not be looked into.
            style = self._style(own, left)
            if not (style.look or style.overlays):
                self._reach()
                return
        if "table:number-rows-spanned" in own or "table:number-columns-spanned" in own:
            survey.merged.append(spanned(own, rows.start, left))
        if "table:number-matrix-rows-spanned" in own:
            self.budget.reach(survey, *spanned(own, rows.start, left, "matrix-")[2:])
        if own.get("office:value-type") == "string":
            survey.texts += len(rows) * len(self.columns)
        if _has_value(own):
            self._reach()
        if survey.is_read:
            if "office:string-value" in own:
                self._spend(len(own["office:string-value"]))
            within = (rows.start, left, rows.stop, self.columns.stop)
            self.cell = OpenCell(own, within, self._style(own, left), self.styles)

    def _style(self, own: Attributes, column: int) -> CellStyle:
        name = own.get("table:style-name") or self.row_style
        name = name or self.column_styles[bisect_right(self.column_ends, column) - 1]
        return self.styles.cell_style(name, own.get("office:value-type") == "percentage")

    def _reach(self) -> None:
        if self.rows.stop > self.survey.rows or self.columns.stop > self.survey.columns:
            self.budget.reach(self.survey, self.rows.stop, self.columns.stop)

    def _close(self, cell: OpenCell) -> None:
        self.cell = None
        survey, (top, left, bottom, right) = self.survey, cell.area
        if cell.runs:
            self._reach()
        is_empty = not (cell.paragraphs or _has_value(cell.own))
        if is_empty or not survey.is_read or bottom > survey.rows or right > survey.columns:
            return
        if right - left == 1 or "table:style-name" in cell.own:
            cell.close(survey)
            return
        # Repeated cells may stand in columns of different styles.
        for column in range(left, right):
            cell.area, cell.style = (top, column, bottom, column + 1), self._style(cell.own, column)
            cell.close(survey)

    def _condition(self, own: Attributes) -> None:
        name = own.get("calcext:apply-style-name") or own.get("calcext:style", "")
        if overlay := self.styles.overlay(name, own.get("calcext:value", "")):
            references = _SHEET_NAME.sub("", self.targets).split()
            self.survey.overlays += [(area(reference), overlay) for reference in references]
