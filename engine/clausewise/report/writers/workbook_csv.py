"""Plain tables as CSV. Text stays text: it never becomes a formula."""

import codecs
import csv
import io
import re
from collections.abc import Iterable, Sequence
from types import NoneType
from typing import Any

from clausewise.report.writers.workbook import Cell, Styled

_NUMBER = re.compile(r"\s*[+-]?(\d[\d.,]*|[.,]\d+)([eE][+-]?\d+)?\s*")
_FORMULA_STARTS = ("=", "+", "-", "@")
_LINE_END = "\r\n"


def to_csv(
    rows: Iterable[Sequence[Cell]],
    *,
    delimiter: str = ",",
    decimal: str = ".",
    encoding: str = "utf-8",
) -> bytes:
    return encoded([list(map(Lines(delimiter, decimal).of_row, rows))], encoding)


def encoded(pages: Iterable[list[str]], encoding: str) -> bytes:
    """If the encoding lacks a character, the file is UTF-8 with a byte order mark."""
    encoder, content = codecs.getincrementalencoder(encoding)(), io.BytesIO()
    texts = (_LINE_END.join([*lines, ""]) for lines in pages)
    for text in texts:
        try:
            content.write(encoder.encode(text))
        except UnicodeEncodeError:
            whole = "".join([content.getvalue().decode(encoding), text, *texts])
            return codecs.BOM_UTF8 + whole.encode(errors="replace")
    return content.getvalue()


class Lines:
    """Cells to lines, without their ends. Both ways give the same, and that by columns sooner."""

    def __init__(self, delimiter: str, decimal: str) -> None:
        self._delimiter, self._decimal = delimiter, decimal
        self._writer = csv.writer(_Echo(), delimiter=delimiter, lineterminator=_LINE_END)
        self._special = (*_FORMULA_STARTS, delimiter, '"', *_LINE_END)

    def of_row(self, cells: Sequence[Cell]) -> str:
        line: str = self._writer.writerow([_text(cell, self._decimal) for cell in cells])
        return line.removesuffix(_LINE_END)

    def of_columns(self, columns: Sequence[Sequence[Cell]]) -> list[str]:
        """There must be two or more: a line of one empty cell is written in another way."""
        return list(map(self._delimiter.join, zip(*map(self._fields, columns), strict=True)))

    def _fields(self, cells: Sequence[Any]) -> Sequence[str]:
        if type(cells[0]) is not str and set(map(type, cells)) <= {float, NoneType}:
            return self._figures(cells)
        distinct = set(cells)
        if not set(map(type, distinct)) <= {str, NoneType}:  # 1, 1.0 and True would count as one
            return [self._field(cell) for cell in cells]
        joined = "".join(filter(None, distinct))
        if None not in distinct and not any(own in joined for own in self._special):
            return cells
        fields = {own: self._field(own) for own in distinct}
        return list(map(fields.__getitem__, cells))

    def _figures(self, cells: Sequence[float | None]) -> list[str]:
        if self._decimal == self._delimiter:
            return list(map(self._field, cells))
        joined = f"{' '.join(map(repr, cells))} ".replace(".0 ", " ").replace("None", "")
        return joined.replace(".", self._decimal).split(" ")[:-1]

    def _field(self, cell: Cell) -> str:
        text = _text(cell, self._decimal)
        if self._delimiter in text or '"' in text or "\n" in text or "\r" in text:
            return '"' + text.replace('"', '""') + '"'
        return text


class _Echo:
    """A file in which nothing stays: the writer hands back what this returns."""

    def write(self, line: str) -> str:
        return line


def _text(cell: Cell, decimal: str) -> str:
    value = cell.value if isinstance(cell, Styled) else cell
    if isinstance(value, str):
        live = value.lstrip().startswith(_FORMULA_STARTS) and not _NUMBER.fullmatch(value)
        return f"'{value}" if live else value
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        return repr(float(value)).removesuffix(".0").replace(".", decimal)
    return "" if value is None else str(value)
