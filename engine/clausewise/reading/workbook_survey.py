"""What calamine does not tell of a sheet: its extent beforehand, per cent, and failed formulas."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import lru_cache
from xml.parsers import expat

from clausewise.reading.cells import Area, SheetLimits

Attributes = dict[str, str]
_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')


@dataclass
class Survey:
    rows: int = 0
    columns: int = 0
    percent: list[tuple[int, int]] = field(default_factory=list)
    formulas: list[tuple[int, int]] = field(default_factory=list)  # that owe a result
    errors: dict[tuple[int, int], list[str]] = field(default_factory=dict)
    merged: list[Area] = field(default_factory=list)
    uncalculated: bool = False  # written by a program that puts 0 for every result


@dataclass
class _Budget:
    """The limits hold for all sheets together."""

    limits: SheetLimits
    name: str
    cells: int = 0
    characters: int = 0

    def reach(self, survey: Survey, rows: int, columns: int) -> None:
        self.cells -= survey.rows * survey.columns
        survey.rows, survey.columns = max(survey.rows, rows), max(survey.columns, columns)
        self.cells += survey.rows * survey.columns
        self.limits.require_extent(survey.rows, survey.columns, self.name, self.cells)

    def spend(self, characters: int) -> None:
        """A text that is stored once may fill any number of cells."""
        self.characters += characters
        self.limits.require_unpacked(self.characters, self.name)


def _parse(
    part: bytes,
    start: Callable[[str, Attributes], None],
    text: Callable[[str], None] | None = None,
    end: Callable[[str], None] | None = None,
) -> None:
    def refuse(*_: object) -> None:
        raise ValueError("no workbook declares a document type")

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartDoctypeDeclHandler = refuse
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = text
    parser.Parse(part, True)


def _elements(part: bytes | None) -> list[tuple[str, Attributes]]:
    found: list[tuple[str, Attributes]] = []
    if part:
        _parse(part, lambda tag, own: found.append((tag.rpartition(":")[2], own)))
    return found


@lru_cache(maxsize=2048)
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Za-z]{1,3}", letters):
        raise ValueError(letters)
    return sum((ord(own) - 64) * 26**at for at, own in enumerate(reversed(letters.upper()))) - 1


def _position(reference: str) -> tuple[int, int]:
    letters = reference.rstrip("0123456789")
    return _count(reference[len(letters) :]) - 1, _column(letters)


def _count(text: str) -> int:
    if (count := int(text)) < 1:
        raise ValueError(text)
    return count


def survey_xlsx(parts: dict[str, bytes], name: str, limits: SheetLimits) -> dict[str, Survey]:
    budget = _Budget(limits, name)
    book = _elements(parts["xl/workbook.xml"])
    links = [own for _, own in _elements(parts["xl/_rels/workbook.xml.rels"]) if "Id" in own]
    targets = {own["Id"]: own["Target"].lower().lstrip("/").removeprefix("xl/") for own in links}
    percent = _percent_styles(parts.get("xl/styles.xml"))
    lengths = _string_lengths(parts.get("xl/sharedstrings.xml"), budget)
    uncalculated = any(own.get("fullCalcOnLoad") in ("1", "true") for _, own in book)
    surveys = {}
    for sheet in (own for tag, own in book if tag == "sheet"):
        (link,) = (value for key, value in sheet.items() if key.endswith(":id"))
        if sheet["name"] in surveys:
            raise ValueError(sheet["name"])
        survey = surveys[sheet["name"]] = Survey(uncalculated=uncalculated)
        part = parts[f"xl/{targets[link]}"]
        budget.spend(len(part))
        _xlsx_sheet(part, survey, percent, lengths, budget)
    return surveys


def _percent_styles(part: bytes | None) -> set[str]:
    formats = {"9": True, "10": True}
    styles: list[str] = []
    section = ""
    for tag, own in _elements(part):
        if tag in ("numFmts", "cellXfs", "cellStyleXfs", "dxfs"):
            section = tag
        elif (section, tag) == ("numFmts", "numFmt"):
            formats[own["numFmtId"]] = "%" in _LITERALS.sub("", own.get("formatCode", ""))
        elif (section, tag) == ("cellXfs", "xf"):
            styles.append(own.get("numFmtId", "0"))
    return {str(at) for at, style in enumerate(styles) if formats.get(style)}


def _string_lengths(part: bytes | None, budget: _Budget) -> list[int]:
    lengths: list[int] = []

    def start(tag: str, own: Attributes) -> None:
        if "uniqueCount" in own:
            budget.limits.require_extent(0, 0, budget.name, int(own["uniqueCount"]))
        if tag.rpartition(":")[2] == "si":
            lengths.append(0)

    def text(piece: str) -> None:
        if lengths:
            lengths[-1] += len(piece)

    if part:
        _parse(part, start, text)
    return lengths


def _xlsx_sheet(
    part: bytes, survey: Survey, percent: set[str], lengths: list[int], budget: _Budget
) -> None:
    row = column = at = -1
    cell: Attributes = {}
    reading: str | None = None  # the type of the value whose text comes next

    def start(tag: str, own: Attributes) -> None:
        nonlocal row, column, at, cell, reading
        reading = None
        if ":" in tag:
            tag = tag.rpartition(":")[2]
        if tag == "c":
            cell = own
            at, column = _position(own["r"]) if "r" in own else (row, column + 1)
        elif tag in ("v", "is", "f") and column >= 0:
            if at >= survey.rows or column >= survey.columns:
                budget.reach(survey, at + 1, column + 1)
            if tag == "f":
                survey.formulas.append((at, column))
                return
            reading = cell.get("t")
            if reading == "e":
                survey.errors[at, column] = []
            elif reading == "str" and survey.formulas[-1:] == [(at, column)]:
                survey.formulas.pop()  # its result is text, which may be empty
            elif cell.get("s", "0") in percent:
                survey.percent.append((at, column))
        elif tag == "row":
            row, column = _count(own["r"]) - 1 if "r" in own else row + 1, -1
        elif tag == "mergeCell":
            first, _, last = own["ref"].partition(":")
            bottom, right = _position(last or first)
            survey.merged.append((*_position(first), bottom + 1, right + 1))

    def text(piece: str) -> None:
        if reading == "s" and piece.strip():
            budget.spend(lengths[int(piece)])
        elif reading == "e":
            survey.errors[at, column].append(piece)

    _parse(part, start, text)


def survey_ods(parts: dict[str, bytes], name: str, limits: SheetLimits) -> dict[str, Survey]:
    surveyor = _OdsSurveyor(_Budget(limits, name))
    _parse(parts["content.xml"], surveyor.start, surveyor.text)
    return surveyor.surveys


class _OdsSurveyor:
    def __init__(self, budget: _Budget) -> None:
        self.budget = budget
        self.surveys: dict[str, Survey] = {}
        self.survey = Survey()
        self.rows = self.columns = range(0)  # one element may stand for many rows or cells
        self.error: list[str] | None = None

    def start(self, tag: str, own: Attributes) -> None:
        if tag in ("table:table-cell", "table:covered-table-cell"):
            self._cell(own)
        elif tag == "table:table-row":
            count = _count(own.get("table:number-rows-repeated", "1"))
            self.rows, self.columns = range(self.rows.stop, self.rows.stop + count), range(0)
        elif tag == "table:table":
            if own["table:name"] in self.surveys:
                raise ValueError(own["table:name"])
            self.survey = self.surveys[own["table:name"]] = Survey()
            self.rows = range(0)
        elif tag == "text:s":
            self._spend(_count(own.get("text:c", "1")))

    def text(self, piece: str) -> None:
        self._spend(len(piece))
        if self.error is not None:
            self.error.append(piece)

    def _spend(self, characters: int) -> None:
        self.budget.spend(characters * len(self.rows) * len(self.columns))

    def _cell(self, own: Attributes) -> None:
        survey, rows, left = self.survey, self.rows, self.columns.stop
        self.columns = range(left, left + _count(own.get("table:number-columns-repeated", "1")))
        self.error = None
        if "table:number-rows-spanned" in own or "table:number-columns-spanned" in own:
            down, across = (
                _count(own.get(f"table:number-{way}-spanned", "1")) for way in ("rows", "columns")
            )
            survey.merged.append((rows.start, left, rows.start + down, left + across))
        kind = own.get("office:value-type")
        if not kind and not any(key.endswith(("value", ":formula")) for key in own):
            return
        if rows.stop > survey.rows or self.columns.stop > survey.columns:
            self.budget.reach(survey, rows.stop, self.columns.stop)
        if "office:string-value" in own:
            self._spend(len(own["office:string-value"]))
        places = ((row, column) for row in rows for column in self.columns)
        if own.get("calcext:value-type") == "error":
            self.error = []
            survey.errors.update(dict.fromkeys(places, self.error))
        elif kind == "percentage":
            survey.percent += places
        elif "table:formula" in own and kind != "string":
            survey.formulas += places
