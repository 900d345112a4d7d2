"""What the reader of a checked schedule should know about how its file was read."""

from collections.abc import Iterator

from clausewise.parsing.spreadsheets.cells import cell_text
from clausewise.problems import listed, quoted
from clausewise.schedule.documents import Choice, Documents
from clausewise.schedule.outputs.summary import rows_named
from clausewise.schedule.table.decimal_marks import Marks
from clausewise.schedule.table.layout import Layout


def file_notes(
    layout: Layout, documents: Documents, chosen: set[Choice], marks: Marks
) -> list[str]:
    return [
        *_on_the_sheet(layout),
        *_on_documents(documents, chosen),
        *_on_columns(layout),
        *_on_marks(marks),
    ]


def row_remarks(layout: Layout, marks: Marks) -> dict[int, str]:
    """What concerns single rows, for their messages: a CSV file has no other place for it."""
    remarks: dict[int, str] = {}
    if marks.taken != "unstated":
        for own in marks.doubtful:
            remark = f" {quoted(own.text)} was read with a decimal {marks.taken}."
            if remark not in remarks.get(own.row, ""):
                remarks[own.row] = remarks.get(own.row, "") + remark
    for at in unconfirmed_rows(layout):
        remarks[at] = remarks.get(at, "") + " A formula's saved result may be out of date."
    for at in layout.grid.hidden_rows:
        remarks[at] = remarks.get(at, "") + " The row is hidden in the sheet."
    return remarks


def unconfirmed_rows(layout: Layout) -> list[int]:
    """Those that rest on a formula which the workbook has yet to calculate again."""
    read = {own.position for own in layout.columns if own.role != "other"}
    rows = {at for at, column in layout.grid.unconfirmed if column in read}
    return sorted(rows & layout.rows.keys())


def _on_the_sheet(layout: Layout) -> Iterator[str]:
    grid = layout.grid
    if grid.hidden:
        yield f"The sheet {quoted(grid.sheet)} is hidden. It was checked because it was named."
    if grid.other_sheets:
        others = listed(
            quoted(own) + " (hidden)" * (own in layout.hidden_sheets) for own in grid.other_sheets
        )
        yield f"Only the sheet {quoted(grid.sheet)} was checked, not {others}."
    if any(cell_text(cell) for row in grid.rows[: layout.header] for cell in row):
        yield f"The header is row {layout.header + 1}. What stands above it was not read."
    if hidden := sorted(grid.hidden_rows & layout.rows.keys()):
        yield f"Hidden rows were checked like the others: {rows_named(hidden)}."


def _on_documents(documents: Documents, chosen: set[Choice]) -> Iterator[str]:
    if documents.date and any(date for _, date, _ in chosen):
        yield f"Rows with a date of their own were checked on it, not on {documents.date}."
    if documents.approval and any(own not in ("", documents.approval) for own, _, _ in chosen):
        yield f"Rows that name an approval were checked by it, not by {documents.approval}."


def _on_columns(layout: Layout) -> Iterator[str]:
    names, given = layout.names, {own.name for own in layout.columns}
    for column in (own for own in layout.columns if own.role == "other"):
        typed = column.heading.partition(" ")[0]
        if any(typed in own.values for own in names.programs):
            yield f"The document fixes or works out {typed} itself, so {column} was not read."
        elif alike := [own for own in names.spelt_like(column.typed) if own not in given]:
            yield f"The unit of {column} does not fit {listed(alike, 'or')}, so it was not read."


def _on_marks(marks: Marks) -> Iterator[str]:
    if len(marks.shown) > 1 and (marks.doubtful or not marks.stated):
        seen = f"{marks.shown['point']} and {marks.shown['comma']}"
        yield f"The file has both decimal points and decimal commas: {seen}."
    if marks.doubtful and marks.taken != "unstated":
        why = "as was stated" if marks.stated else f"because of {marks.shown[marks.taken]}"
        if marks.stated and marks.shown and marks.taken not in marks.shown:
            why += f", in spite of {next(iter(marks.shown.values()))}"
        rows = rows_named(sorted({own.row for own in marks.doubtful}))
        yield (
            f"The decimal mark was taken to be the {marks.taken}, {why}."
            f" That decides numbers like {marks.doubtful[0]} ({rows})."
        )
