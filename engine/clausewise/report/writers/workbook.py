"""Plain tables as XLSX. Text stays text: it never becomes a formula or a link."""

import datetime
import io
import math
import re
import textwrap
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from clausewise.problems import Mistake

Plain = str | int | float | bool | datetime.date | datetime.time | datetime.timedelta | None


class Style(NamedTuple):
    """Colours are written #RRGGBB, and number formats as a spreadsheet writes them."""

    fill: str = ""
    colour: str = ""
    bold: bool = False
    wrap: bool = False
    number_format: str = ""


class Styled(NamedTuple):
    value: Plain
    style: Style


Cell = Plain | Styled
HEADER = Style(fill="#E4E8EC", bold=True)


@dataclass(frozen=True)
class Worksheet:
    """`rows` is read once. Rows and columns count from 0, and widths are in characters."""

    name: str
    rows: Iterable[Sequence[Cell]]
    widths: Sequence[float] = ()
    frozen: tuple[int, int] = (0, 0)  # how many rows and columns stay in view
    filter_row: int | None = None
    choices: dict[int, Sequence[str]] = field(default_factory=dict)  # below the frozen rows


_MOST_ROWS, _MOST_COLUMNS, _LONGEST_TEXT = 1_048_576, 16_384, 32_767
_TALLEST_ROW = 409
_TIME_FORMATS = {
    datetime.datetime: "yyyy-mm-dd hh:mm:ss",
    datetime.date: "yyyy-mm-dd",
    datetime.time: "hh:mm:ss",
    datetime.timedelta: "[h]:mm:ss",
}


def to_xlsx(sheets: Iterable[Worksheet]) -> bytes:
    import xlsxwriter

    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"constant_memory": True, "remove_timezone": True}) as book:
        # A fixed date gives the same bytes for the same tables.
        book.set_properties({"created": datetime.datetime(2000, 1, 1)})
        formats = _Formats(book)
        for sheet in sheets:
            name = re.sub(r"[\[\]:*?/\\]", " ", sheet.name)[:31].strip("' ")
            _fill(book.add_worksheet(name or None), sheet, formats)
    return content.getvalue()


class _Formats(dict[Style, Any]):
    def __init__(self, book: Any) -> None:
        self.book = book

    def __missing__(self, style: Style) -> Any:
        names = ("bg_color", "font_color", "bold", "text_wrap", "num_format")
        stated = {name: value for name, value in zip(names, style, strict=True) if value}
        self[style] = self.book.add_format(stated | ({"valign": "top"} if style.wrap else {}))
        return self[style]


def _fill(page: Any, sheet: Worksheet, formats: _Formats) -> None:
    for column, width in enumerate(sheet.widths):
        page.set_column(column, column, width)
    row, columns = 0, 1
    for row, cells in enumerate(sheet.rows):
        columns = max(columns, len(cells))
        if row >= _MOST_ROWS or columns > _MOST_COLUMNS:
            raise Mistake("unwritable-file", "the table is too large for XLSX", "Write it as CSV.")
        lines = 1
        for column, cell in enumerate(cells):
            value, style = cell if isinstance(cell, Styled) else (cell, None)
            _write(page, row, column, value, style, formats)
            if style and style.wrap and column < len(sheet.widths):
                lines = max(lines, len(textwrap.wrap(str(value), int(sheet.widths[column]) or 1)))
        if lines > 1:  # not every program fits a row to wrapped text on opening
            page.set_row(row, min(15 * lines, _TALLEST_ROW))
    if any(sheet.frozen):
        page.freeze_panes(*sheet.frozen)
    if sheet.filter_row is not None:
        page.autofilter(sheet.filter_row, 0, row, columns - 1)
        page.repeat_rows(sheet.filter_row)
    for column, words in sheet.choices.items():
        # The format holds the words as one text of limited length, with commas between them.
        if len(",".join(words)) <= 255 and not any(re.search('[,"]', word) for word in words):
            rule = {"validate": "list", "source": list(words)}
            page.data_validation(sheet.frozen[0], column, _MOST_ROWS - 1, column, rule)
    page.set_landscape()
    page.set_paper(9)  # A4
    page.fit_to_pages(1, 0)


def _write(
    page: Any, row: int, column: int, value: Plain, style: Style | None, formats: _Formats
) -> None:
    look = formats[style] if style else None
    if value is None or value == "":
        page.write_blank(row, column, None, look)
    elif isinstance(value, str):
        text = value[:_LONGEST_TEXT]
        if text.startswith("<r>") and text.endswith("</r>"):
            # xlsxwriter would copy such a text into the file as markup.
            page.write_rich_string(row, column, text[0], text[1], text[2:], *filter(None, [look]))
        else:
            page.write_string(row, column, text, look)
    elif isinstance(value, bool):
        page.write_boolean(row, column, value, look)
    elif isinstance(value, int | float):
        if math.isfinite(value):
            page.write_number(row, column, value, look)
        else:
            page.write_string(row, column, str(value), look)
    else:
        dated = (style or Style())._replace(number_format=_TIME_FORMATS[type(value)])
        page.write_datetime(row, column, value, formats[dated])
