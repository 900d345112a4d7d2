"""A design table for the terminal, folded into blocks of columns that fit its width."""

from collections.abc import Iterator

from clausewise.design.table.display import MARKS, MEANINGS, Display
from clausewise.design.table.tabulate import DesignTable
from clausewise.report.terminal.screen import WIDTH, Screen


def write_table(screen: Screen, table: DesignTable) -> None:
    display = Display(table)
    screen.paragraph(display.title, rest="  ")
    for alert in display.alerts:
        screen.paragraph(alert)
    screen.blank()
    for label, text in table.facts:
        screen.paragraph(text, f"{label:<10}")
    # Marks have room of their own, so that the digits stay in line.
    room = max(len(display.marks(cell)) for row in table.cells for cell in row)
    room += bool(room and any(isinstance(cell.value, str) for row in table.cells for cell in row))
    columns = [
        [screen.fit(heading) + " " * room]
        + [screen.fit(display.text(cell)) + display.marks(cell).rjust(room) for cell in cells]
        for heading, cells in zip(
            display.column_headings, zip(*table.cells, strict=True), strict=True
        )
    ]
    side = [screen.fit(text) for text in (display.corner, *display.row_headings)]
    for block in _blocks(columns, WIDTH - 2 - _width(side)):
        screen.blank()
        screen.table(list(zip(side, *block, strict=True)), right=range(len(block) + 1))
    screen.blank()
    for state in display.legend:
        screen.paragraph(MEANINGS[state], f"  {MARKS[state]}  ")
    screen.items("Notes", table.notes)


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
