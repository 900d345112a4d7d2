"""A spreadsheet with a case to a row, checked."""

import hashlib
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from clausewise.library.cases import optional_date
from clausewise.library.catalogue import Library
from clausewise.library.folders import Folders
from clausewise.parsing.spreadsheets import read_sheets
from clausewise.parsing.spreadsheets.cells import SheetLimits, column_letters
from clausewise.problems import Mistake, Place
from clausewise.schedule.bulk.sorting import Sorter, already_read
from clausewise.schedule.documents import Documents
from clausewise.schedule.judge import Judge
from clausewise.schedule.model import Joined, LeftOut, Progress, Schedule, ScheduleRow
from clausewise.schedule.notes import file_notes, row_remarks, unconfirmed_rows
from clausewise.schedule.plain import plain_tables
from clausewise.schedule.recipe import Recipe
from clausewise.schedule.rows import Read, Rows
from clausewise.schedule.settings import stated_mark
from clausewise.schedule.supports.envelopes import unpaired_extremes
from clausewise.schedule.supports.grouping import disagreements, groups_of, support_of
from clausewise.schedule.table.cells import RowFault
from clausewise.schedule.table.decimal_marks import find_marks
from clausewise.schedule.table.whole import Table, Tables


def file_and_sheet(reference: str) -> tuple[str, str | None]:
    """Of a joined table, which is named FILE or FILE#SHEET."""
    file, _, sheet = reference.rpartition("#")
    return (file, sheet) if file.lower().endswith((".xlsx", ".xlsm", ".ods")) else (reference, None)


def check_file(file: Path, library: Folders, recipe: Recipe, progress: Progress = None) -> Schedule:
    """`check_schedule` for files on disk."""
    joined = {name: _content(Path(name)) for name, _ in map(file_and_sheet, recipe.join)}
    return check_schedule(
        _content(file), str(file), Library.open(library), recipe, joined, file.parent, progress
    )


def _content(file: Path) -> bytes:
    try:
        with file.open("rb") as stream:
            # One byte more than the limit is enough for the reader to refuse the file.
            return stream.read(SheetLimits().file_bytes + 1)
    except OSError as error:
        cause = f"the file cannot be read: {error.strerror}"
        raise Mistake("unreadable-file", cause, "Check its name.", Place(str(file))) from None


def check_schedule(
    content: bytes,
    name: str,
    library: Library,
    recipe: Recipe,
    joined: Mapping[str, bytes] | None = None,
    base: Path | None = None,
    progress: Progress = None,
    limits: SheetLimits | None = None,
) -> Schedule:
    """`joined` holds the files that the recipe joins, by name. Paths in cells start from `base`.

    Without `base`, an approval can only be an id. A fault of a whole file raises.
    """
    recipe.require_consistent()
    documents = Documents(library, recipe.approval, optional_date(recipe.date or None), base)
    if recipe.approval:
        documents.evaluator("", "", "")
    files = [(name, content, recipe.sheet), *_joined_files(recipe, joined or {})]
    tables = _tables(files, documents, recipe, limits)
    marks = [find_marks(own.layout, stated_mark(recipe)) for own in tables.each]
    rows = Rows(tables, documents, [own.taken for own in marks], recipe)
    groups = groups_of(rows) if recipe.group or recipe.selects else []
    chosen = None
    if recipe.selects:
        from clausewise.schedule.supports import bill, choosing  # NumPy is slow to import

        chosen = choosing.choose_sizes(rows, groups)
    judge = Judge(len(rows.layout.rows), with_extremes=bool(groups))
    checked = _judged(rows, judge, chosen.rows if chosen else None, progress)
    unpaired = unpaired_extremes(rows)
    for at, remark in row_remarks(tables, marks, unpaired).items():
        if row := checked.get(at):
            message = row.finding + remark + row.message.removeprefix(row.finding)
            checked[at] = row._replace(message=message, remark=remark)
    for at, problem in disagreements(groups, checked, rows.layout.grid.line):
        checked[at] = rows.error(at, [RowFault(None, problem)])
    supports = [
        support_of(label, {load_case: checked[at] for load_case, at in own.items()})
        for label, own in groups
    ]
    sized, sizes = None, [own.size for own in chosen.sizing.chosen] if chosen else []
    replaced = chosen.sizing.replaced if chosen else ()
    if chosen:
        supports, sized = bill.with_sizes(supports, chosen.sizing, recipe.types)
    layout, digests = rows.layout, [hashlib.sha256(own).hexdigest() for _, own, _ in files]
    return Schedule(
        name=name,
        sha256=digests[0],
        grid=layout.grid,
        header=layout.header,
        unit_row=layout.unit_row,
        decimal=None if marks[0].taken == "unstated" else marks[0].taken,
        passed_through=tuple(_passed_through(tables.each[0])),
        notes=(*file_notes(tables, documents, marks), *(chosen.notes if chosen else ())),
        rows=list(checked.values()),
        touched=judge.touched,
        unconfirmed=unconfirmed_rows(tables),
        unpaired=unpaired,
        recipe=recipe,
        heads=layout.heads,
        left_out=[
            LeftOut(own.file, own.layout.grid, *part)
            for own in tables.each
            for part in own.left_out.items()
        ],
        joined=[
            Joined(own.file, digest, own.layout.grid, own.partners or {})
            for own, digest in zip(tables.each[1:], digests[1:], strict=True)
        ],
        mapping=tuple(own for own in tables.statements if own.split()[0] not in replaced),
        supplied=_supplied(tables, recipe, sizes),
        supports=supports,
        sized=sized,
    )


_File = tuple[str, bytes, str | None]  # a name, the content, and the sheet if one is named


def _joined_files(recipe: Recipe, contents: Mapping[str, bytes]) -> Iterator[_File]:
    for reference in recipe.join:
        name, sheet = file_and_sheet(reference)
        if name not in contents:
            cause, remedy = "the layout joins this file, and it was not sent", "Send it too."
            raise Mistake("unreadable-file", cause, remedy, Place(name))
        yield reference, contents[name], sheet


def _tables(
    files: list[_File], documents: Documents, recipe: Recipe, limits: SheetLimits | None
) -> Tables:
    read = [
        (name, read_sheets(content, name, sheet, limits), sheet is not None)
        for name, content, sheet in files
    ]
    if not recipe.maps:
        name, grids, named = read[0]
        return plain_tables(grids, name, documents, named)
    from clausewise.schedule.mapping.tables import Sheets, mapped_tables

    return mapped_tables([Sheets(*own) for own in read], documents, recipe)


def _judged(
    rows: Rows, judge: Judge, sized: Mapping[int, Read | list[RowFault]] | None, progress: Progress
) -> dict[int, ScheduleRow]:
    """`sized` has the rows that were read already, to choose their sizes."""
    checked: dict[int, Any] = dict.fromkeys(rows.layout.rows)
    done, advance = 0, progress or (lambda *_: None)
    advance(done, len(checked))
    every = already_read(rows, sized) if sized else Sorter(rows).cases()
    for positions, judged in judge.rows(every):
        checked.update(zip(positions, judged, strict=True))
        advance(done := done + len(positions), len(checked))
    for at in [at for at, row in checked.items() if row is None] if done < len(checked) else ():
        if at in judge.refused:
            faults: Read | list[RowFault] = [RowFault(None, judge.refused[at])]
        else:
            faults = sized[at] if sized else rows.read(at, rows.choices[at])
        assert not isinstance(faults, Read), "only a row with a fault goes unjudged"
        checked[at] = rows.error(at, faults)
        advance(done := done + 1, len(checked))
    return checked


def _passed_through(table: Table) -> Iterator[str]:
    for at, own in enumerate(table.layout.columns):
        if own.role == "other" and (
            own.heading or any(True for _ in table.layout.filled_cells(at))
        ):
            yield own.heading or f"column {column_letters(at)}"


def _supplied(tables: Tables, recipe: Recipe, sizes: Sequence[Iterable[str]]) -> tuple[str, ...]:
    joined = (own.name for table in tables.each[1:] for own in table.layout.read)
    names = {*recipe.columns, *joined, *(name for size in sizes for name in size)}
    return tuple(name for name in tables.each[0].layout.names.inputs if name in names)
