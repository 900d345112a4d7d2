"""A design table as CSV or XLSX. A marked cell is text, which no formula takes for a figure."""

from clausewise.design.table.display import MARKS, MEANINGS, Display
from clausewise.design.table.tabulate import Cell, DesignTable
from clausewise.report.writers import workbook, workbook_csv
from clausewise.report.writers.workbook import HEADER, Plain, Style, Styled, Worksheet

_STYLES = {
    "out_of_scope": Style(fill="#E2E2E2", colour="#555C66"),
    "fail": Style(fill="#F9D3CF", colour="#8A1010"),
    "incomplete": Style(fill="#FFF4CC"),
    "not_in_force": Style(fill="#FFF4CC"),
}


def table_csv(table: DesignTable) -> bytes:
    return workbook_csv.to_csv(_grid(Display(table), in_words=True))


def table_xlsx(table: DesignTable) -> bytes:
    display = Display(table)
    bold = Style(bold=True)
    above: list[list[workbook.Cell]] = [
        [Styled(text, bold)] for text in (display.title, *display.alerts)
    ]
    above += [[f"{MARKS[state]} = {MEANINGS[state]}"] for state in display.legend]
    width = max(len(display.text(cell)) for row in table.cells for cell in row) + 5
    widths = [max(map(len, (display.corner, *display.row_headings))) + 2]
    widths += [max(width, len(heading) + 2) for heading in display.column_headings]
    grid = _grid(display, in_words=False)
    about = [*table.facts, ("SHA-256", table.sha256), *(("Note", note) for note in table.notes)]
    basis = [[Styled(label, HEADER), Styled(text, Style(wrap=True))] for label, text in about]
    return workbook.to_xlsx(
        [
            Worksheet("Table", [*above, [], *grid], widths, frozen=(len(above) + 2, 1)),
            Worksheet("Basis", basis, (12, 100)),
        ]
    )


def _grid(display: Display, in_words: bool) -> list[list[workbook.Cell]]:
    table = display.table
    corner = f"{display.label}: {display.corner}" if table.columns else display.corner
    top: list[Plain] = [corner if in_words else display.corner]
    top += table.columns.values if table.columns else [display.label]
    grid: list[list[workbook.Cell]] = [[Styled(heading, HEADER) for heading in top]]
    for heading, row in zip(table.rows.values, table.cells, strict=True):
        grid.append([Styled(heading, HEADER), *(_cell(display, own, in_words) for own in row)])
    return grid


def _cell(display: Display, cell: Cell, in_words: bool) -> workbook.Cell:
    states, value = display.states(cell), cell.value
    if states:
        words = ", ".join(states).replace("_", " ")
        shown = "" if value is None or display.table.kind == "verdict" else display.text(cell)
        if not shown:
            return Styled(words if in_words or value else display.marks(cell), _STYLES[states[0]])
        text = f"{words}: {shown}" if in_words else f"{shown} {display.marks(cell)}"
        return Styled(text, _STYLES[states[0]])
    if not isinstance(value, float):
        return None if value is None else display.text(cell)
    decimals = 2 if display.is_ratio else display.decimals
    form = "" if decimals is None else f"0.{'0' * decimals}".removesuffix(".")
    return Styled(float(f"{value:.12g}"), Style(number_format=form))
