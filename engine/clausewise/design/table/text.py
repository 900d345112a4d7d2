"""A design table for the terminal, folded into blocks of columns that fit its width."""

from collections.abc import Iterator

from clausewise.design.table.display import MARKS, MEANINGS, Display
from clausewise.design.table.tabulate import DesignTable
from clausewise.report.sheet import WIDTH, Sheet


def write_table(sheet: Sheet, table: DesignTable) -> None:
    display = Display(table)
    sheet.paragraph(display.title, rest="  ")
    for alert in display.alerts:
        sheet.paragraph(alert)
    sheet.blank()
    for label, text in table.facts:
        sheet.paragraph(text, f"{label:<10}")
    # Marks have room of their own, so that the digits stay in line.
    room = max(len(display.marks(cell)) for row in table.cells for cell in row)
    room += bool(room and any(isinstance(cell.value, str) for row in table.cells for cell in row))
    columns = [
        [sheet.fit(heading) + " " * room]
        + [sheet.fit(display.text(cell)) + display.marks(cell).rjust(room) for cell in cells]
        for heading, cells in zip(
            display.column_headings, zip(*table.cells, strict=True), strict=True
        )
    ]
    side = [sheet.fit(text) for text in (display.corner, *display.row_headings)]
    for block in _blocks(columns, WIDTH - 2 - _width(side)):
        sheet.blank()
        sheet.table(list(zip(side, *block, strict=True)), right=range(len(block) + 1))
    sheet.blank()
    for state in display.legend:
        sheet.paragraph(MEANINGS[state], f"  {MARKS[state]}  ")
    sheet.items("Notes", table.notes)


def _width(column: list[str]) -> int:
    return max(map(len, column))


def _blocks(columns: list[list[str]], room: int) -> Iterator[list[list[str]]]:
    block: list[list[str]] = []
    for column in columns:
        if block and sum(_width(own) + 2 for own in (*block, column)) > room:
            yield block
            block = []
        block.append(column)
    yield block
