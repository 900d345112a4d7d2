"""Rows that hold the greatest or the least of every column, which need not occur together."""

import re

from clausewise.schedule.rows import Rows
from clausewise.schedule.table.by_column import distinct_texts

_EXTREME = re.compile(r"(?<![a-z])(max|min)(?:imum)?\W*$", re.IGNORECASE)


def unpaired_extremes(rows: Rows) -> list[int]:
    """Those where it matters, since more than one of the figures that are read differs."""
    positions, supports = list(rows.layout.rows), rows.tables.supports or {}
    indexes = _extremes(rows) if rows.recipe.maps else []
    if not indexes:
        return []
    programs = rows.layout.names.programs
    sizes = {name for program in programs for own in program.sizes.values() for name in own.names}
    columns = {
        (number, column.position): rows.column(number, column)
        for number, table in enumerate(rows.tables.each)
        for column in table.layout.measured
        if column.name not in sizes
    }
    members: dict[object, list[int]] = {}
    for index in indexes:
        members.setdefault(supports.get(positions[index]), []).append(index)
    return sorted(
        positions[index]
        for own in members.values()
        if sum(len({cells[index] for index in own}) > 1 for cells in columns.values()) > 1
        for index in own
    )


def _extremes(rows: Rows) -> list[int]:
    """The indexes of the rows that are called Max or Min, in a column that has both."""
    layout, found = rows.layout, set[int]()
    read = {own.position for own in layout.measured}
    for column in (own for own in layout.columns if own.position not in read and not own.unit):
        cells = layout.column(column.position)
        ends = {text: own[1] for text in distinct_texts(cells) if (own := _EXTREME.search(text))}
        if len(set(map(str.lower, ends.values()))) > 1:
            found.update(index for index, cell in enumerate(cells) if cell in ends)
    return sorted(found)
