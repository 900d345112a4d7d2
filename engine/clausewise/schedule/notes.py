"""What the reader of a checked schedule should know about how its file was read."""

from collections.abc import Iterator, Sequence

from clausewise.language import day, enumerated, later, phrase
from clausewise.parsing.spreadsheets.cells import cell_text
from clausewise.problems import quoted
from clausewise.schedule.documents import Choice, Documents
from clausewise.schedule.model import UNPAIRED, mark_named, place_named
from clausewise.schedule.outputs.ranges import rows_named
from clausewise.schedule.table.decimal_marks import Marks
from clausewise.schedule.table.layout import Layout
from clausewise.schedule.table.turning import is_dash
from clausewise.schedule.table.whole import Tables


def file_notes(tables: Tables, documents: Documents, marks: Sequence[Marks]) -> Iterator[str]:
    yield from tables.notes
    for number, (table, own_marks) in enumerate(zip(tables.each, marks, strict=True)):
        layout = table.layout
        notes = (
            *_on_the_sheet(layout),
            *(() if number else _on_documents(documents, set(tables.choices))),
            *_on_columns(layout),
            *_on_marks(layout, own_marks),
        )
        yield from (f"{table.file}: {note}" if number else note for note in notes)


def row_remarks(tables: Tables, marks: Sequence[Marks], unpaired: list[int]) -> dict[int, str]:
    """What concerns single rows, for their messages: a CSV file has no other place for it."""
    caution = f" {phrase(UNPAIRED)}."
    remarks: dict[int, dict[str, None]] = {at: {caution: None} for at in unpaired}
    for table, own_marks in zip(tables.each, marks, strict=True):
        own: dict[int, list[str]] = {}
        for at, remark in _remarks(table.layout, own_marks):
            own.setdefault(at, []).append(remark)
        for at, partner in table.partners.items() if table.partners else zip(own, own, strict=True):
            if partner in own:
                remarks.setdefault(at, {}).update(dict.fromkeys(own[partner]))
    return {at: "".join(texts) for at, texts in remarks.items()}


def _remarks(layout: Layout, marks: Marks) -> Iterator[tuple[int, str]]:
    for own in marks.doubtful if marks.taken != "unstated" else ():
        text = later("{number} was read with a decimal {mark}.")
        yield own.row, " " + phrase(text, number=quoted(own.text), mark=mark_named(marks.taken))
    stale = phrase("A formula's saved result may be out of date.")
    yield from ((at, f" {stale}") for at in _unconfirmed(layout))
    hidden = phrase("The row is hidden in the sheet.")
    yield from ((at, f" {hidden}") for at in layout.grid.hidden_rows)


def unconfirmed_rows(tables: Tables) -> list[int]:
    """Those that rest on a formula which a workbook has yet to calculate again."""
    rows = _unconfirmed(tables.each[0].layout)
    for table in tables.each[1:]:
        stale = _unconfirmed(table.layout)
        rows |= {at for at, partner in (table.partners or {}).items() if partner in stale}
    return sorted(rows)


def _unconfirmed(layout: Layout) -> set[int]:
    read = {own.position for own in layout.columns if own.role != "other"}
    return {at for at, column in layout.grid.unconfirmed if column in read} & layout.rows.keys()


def _on_the_sheet(layout: Layout) -> Iterator[str]:
    grid = layout.grid
    if grid.hidden:
        yield phrase(
            "The sheet {sheet} is hidden. It was checked because it was named.",
            sheet=quoted(grid.sheet),
        )
    if grid.other_sheets:
        others = enumerated(
            phrase("{sheet} (hidden)", sheet=quoted(own))
            if own in layout.hidden_sheets
            else quoted(own)
            for own in grid.other_sheets
        )
        yield phrase(
            "Only the sheet {sheet} was checked, not {others}.",
            sheet=quoted(grid.sheet),
            others=others,
        )
    if grid.turned:
        yield phrase("The sheet has a case to a column.")
        cells = (row[own.position] for row in layout.rows.values() for own in layout.measured)
        if any(map(is_dash, cells)):
            yield phrase("A dash counts as an empty cell.")
    if any(cell_text(cell) for row in grid.rows[: layout.heads[0]] for cell in row):
        text = later("The header is {rows}. What stands above it was not read.")
        if grid.turned:
            text = later("The header is {rows}. What stands before it was not read.")
        yield phrase(text, rows=rows_named(grid, layout.heads))
    elif layout.further_heads:
        yield phrase("The header is {rows}.", rows=rows_named(grid, layout.heads))
    if hidden := sorted(grid.hidden_rows & layout.rows.keys()):
        yield phrase(
            "Hidden rows were checked like the others: {rows}.", rows=rows_named(grid, hidden)
        )


def _on_documents(documents: Documents, chosen: set[Choice]) -> Iterator[str]:
    if documents.date and any(date for _, date, *_ in chosen):
        yield phrase(
            "Rows with a date of their own were checked on it, not on {date}.",
            date=day(documents.date),
        )
    if documents.approval and any(own not in ("", documents.approval) for own, *_ in chosen):
        yield phrase(
            "Rows that name an approval were checked by it, not by {approval}.",
            approval=documents.approval,
        )


def _on_columns(layout: Layout) -> Iterator[str]:
    names, given = layout.names, {own.name for own in layout.read}
    for column in (own for own in layout.columns if own.role == "other" and not own.ignored):
        typed = column.heading.partition(" ")[0]
        values = (rule for own in names.programs for rule in own.values.values())
        if any(typed in (rule.name, rule.binds and rule.binds.name) for rule in values):
            yield phrase(
                "The document fixes or works out {name} itself, so {column} was not read.",
                name=typed,
                column=place_named(column),
            )
        elif alike := [own for own in names.spelt_like(column.typed) if own not in given]:
            yield phrase(
                "The unit of {column} does not fit {inputs}, so it was not read.",
                column=place_named(column),
                inputs=enumerated(alike, "or"),
            )


def _on_marks(layout: Layout, marks: Marks) -> Iterator[str]:
    if len(marks.shown) > 1 and (marks.doubtful or not marks.stated):
        seen = enumerated((marks.shown["point"], marks.shown["comma"]))
        yield phrase("The file has both decimal points and decimal commas: {seen}.", seen=seen)
    if marks.doubtful and marks.taken != "unstated":
        if not marks.stated:
            why = phrase("because of {number}", number=marks.shown[marks.taken])
        elif marks.shown and marks.taken not in marks.shown:
            other = next(iter(marks.shown.values()))
            why = phrase("as was stated, in spite of {number}", number=other)
        else:
            why = phrase("as was stated")
        yield phrase(
            "The decimal mark was taken to be the {mark}, {why}."
            " That decides numbers like {number} ({rows}).",
            mark=mark_named(marks.taken),
            why=why,
            number=marks.doubtful[0],
            rows=rows_named(layout.grid, sorted({own.row for own in marks.doubtful})),
        )
