"""The bytes of a CSV file to a grid, whatever its separator."""

import csv
import io
import re
from collections import Counter
from itertools import islice
from typing import Any

from clausewise.parsing.spreadsheets.cells import Grid, SheetLimits
from clausewise.parsing.text import decode
from clausewise.problems import Mistake, Place

_DELIMITERS = ";\t,|"
_NAME_LIKE = re.compile(r"\s*[^\W\d][^;\t=]*")


def read_csv(content: bytes, name: str, limits: SheetLimits) -> Grid:
    text = decode(content, name).removesuffix("\x1a")
    stated = re.match(r'"?sep=([;\t,|])"?\n', text)
    delimiter = stated[1] if stated else max(_DELIMITERS, key=lambda own: _fit(text, own))
    # Strictly, since a quotation mark left open would swallow the rows after it.
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True)
    rows: list[list[Any]] = []
    width = line = most = 0  # `most` rows of this width are within the limits
    try:
        for row in reader:
            rows.append(row)
            line = reader.line_num
            if len(row) > width or len(rows) > most:
                width = max(width, len(row))
                limits.require_extent(len(rows), width, name)
                most = min(limits.rows, limits.cells // max(width, 1))
    except csv.Error:
        cause = "a cell in this row has a stray quotation mark, or is far too long"
        remedy = 'Close the quotation, and write a quotation mark inside it as "".'
        raise Mistake("syntax", cause, remedy, Place(name, line + 1, 1)) from None
    return Grid(rows, "csv", delimiter=delimiter, encoding=_encoding(content))


def _encoding(content: bytes) -> str:
    """The encoding in which an answer would open as the file itself does."""
    if b"\0" in content[:200]:
        return "utf-16"
    # Excel takes UTF-8 without its mark for Windows-1252.
    return "utf-8-sig"


def _fit(text: str, delimiter: str) -> int:
    """How well the delimiter gives a row of names, with rows as wide below it."""
    try:
        rows = list(islice(csv.reader(io.StringIO(text[:100_000]), delimiter=delimiter), 200))
    except csv.Error:
        return 0
    best = 0
    widths: Counter[int] = Counter()
    for row in reversed(rows):
        widths[len(row)] += 1
        names = sum(1 for cell in row if _NAME_LIKE.fullmatch(cell))
        best = max(best, (names - 1) * widths[len(row)])
    # A sheet with a case to a column may have no row of names, and is then merely even.
    return best or int(len(widths.keys() - {0}) == 1 and max(widths) > 1)
