"""The first rows of each table that was sent, with what the page offers for mapping them."""

from collections.abc import Collection, Sequence
from itertools import islice
from typing import Any

from clausewise.language import term
from clausewise.library.cases import optional_date
from clausewise.library.catalogue import Library
from clausewise.parsing.spreadsheets import read_sheets
from clausewise.parsing.spreadsheets.cells import Cell, Grid
from clausewise.problems import Mistake, Place
from clausewise.runtime.intake.describe import describe_inputs
from clausewise.schedule.check import file_and_sheet
from clausewise.schedule.documents import Choice, Documents
from clausewise.schedule.mapping.export import Export, export_at
from clausewise.schedule.mapping.formulas import possible_headings
from clausewise.schedule.mapping.keys import BLOCK, Keyed
from clausewise.schedule.table.columns import Column, Names, split_unit
from clausewise.schedule.table.headers import is_figure, is_filled, likely_header, plain
from clausewise.schedule.table.layout import is_record
from clausewise.schedule.table.lines import sort_lines
from clausewise.schedule.table.turning import upright
from clausewise.web.batch.files import Sent
from clausewise.web.requests import UPLOAD_LIMITS
from clausewise.web.workbench.documents import with_terms

_ROWS_SHOWN = 8
_VALUES_OFFERED = 300


def preview(sent: Sent, library: Library, across: bool) -> dict[str, Any]:
    """`across` is the user's word that the first table has a case to a column."""
    recipe = sent.recipe
    documents = Documents(library, recipe.approval, optional_date(recipe.date or None), None)
    programs = [documents.evaluator(*Choice()).program, *documents.alternatives()]
    names = Names(programs)
    mapped = [own for text in recipe.columns.values() for own in possible_headings(text)]
    tables = [_table(sent.name, sent.content, recipe.sheet, names, mapped, across)]
    for name, sheet in map(file_and_sheet, recipe.join):
        if name in sent.joined:
            tables.append(_table(name, sent.joined[name], sheet, names, mapped, across=False))
    inputs: dict[str, Any] = {}
    for program in programs:
        inputs |= {key: own for key, own in describe_inputs(program).items() if key not in inputs}
    sizes = [own for program in programs for own in program.sizes.values()]
    varied = (name for own in sizes for name in own.names)
    return {
        "tables": tables,
        "inputs": with_terms(inputs),
        "sizes": list(dict.fromkeys(varied)),
        "measures": {name: term(name) for own in sizes for name in own.measures},
    }


def _table(
    file: str, content: bytes, sheet: str | None, names: Names, mapped: list[str], across: bool
) -> dict[str, Any]:
    grids = read_sheets(content, file, None, UPLOAD_LIMITS)
    visible = [grid for grid in grids if not (grid.hidden or is_record(grid))]
    candidates = read_sheets(content, file, sheet, UPLOAD_LIMITS) if sheet else visible
    if across:
        mapped = [plain(row[0]) for grid in candidates for row in grid.rows if row]
    export = _likely_export(candidates, file, names, mapped)
    layout = export.layout
    first = list(islice(layout.rows.values(), 50))
    figures = {at for row in first for at, cell in enumerate(row) if at and is_figure(cell)}
    lines = sort_lines(layout, [], figures, file)
    keyed = Keyed(export, lines, [at for at in layout.rows if at not in lines.aside])
    meant = names.columns([own.heading for own in layout.columns])
    return {
        "file": file,
        "stem": sheet or export.stem,
        "sheets": [grid.sheet for grid in visible if grid.sheet],
        "sheet": layout.grid.sheet,
        "turned": layout.grid.turned,
        "count": len(keyed.rows),
        "columns": [
            {
                "heading": _spelling(export, own),
                "unit": own.unit,
                "input": meaning.name if meaning.role == "input" else None,
                "values": _values(keyed, own.position),
            }
            for own, meaning in zip(layout.columns, meant, strict=True)
        ],
        "blocks": {"heading": BLOCK, "values": _values(keyed, -1)}
        if len(lines.blocks) > 1
        else None,
        "rows": [
            {"name": layout.grid.line(at).split()[1], "cells": list(map(plain, layout.rows[at]))}
            for at in keyed.rows[:_ROWS_SHOWN]
        ],
    }


def _likely_export(grids: list[Grid], file: str, names: Names, mapped: Collection[str]) -> Export:
    wanted = {own.casefold() for own in mapped if own}

    def count(row: Sequence[Cell]) -> int:
        texts = {plain(cell).casefold() for cell in row if isinstance(cell, str)}
        return max(names.count(row), sum(bool(wanted & {t, split_unit(t)[0]}) for t in texts))

    found = []
    for grid in (upright(own, file, count) for own in grids):
        filled = (at for at, row in enumerate(grid.rows) if is_filled(row))
        header = likely_header(grid)
        # Where every figure carries its unit, no row looks like the one above the figures.
        if (header := next(filled, None) if header is None else header) is not None:
            found.append((grid, header))
    if not found:
        remedy = "Check that this is the file that you mean."
        raise Mistake("no-header", "the file holds no table", remedy, Place(file))
    return export_at(*max(found, key=lambda own: count(own[0].rows[own[1]])), file)


def _spelling(export: Export, column: Column) -> str:
    """The shortest name that no other column has."""
    others = [own for at, own in enumerate(export.called) if at != column.position]
    bare = split_unit(column.heading)[0] if column.unit else column.heading
    names = (bare, column.heading, *sorted(sorted(export.called[column.position]), key=len))
    unique = (name for name in names if name and not any(name in own for own in others))
    return next(unique, column.heading)


def _values(keyed: Keyed, position: int) -> list[str]:
    return list(islice(dict.fromkeys(keyed.texts(position).values()), _VALUES_OFFERED))
