"""A schedule that is headed with the names of the inputs."""

from dataclasses import replace

from clausewise.parsing.spreadsheets.cells import Grid
from clausewise.problems import Mistake, Place
from clausewise.schedule.documents import Documents
from clausewise.schedule.guards.whole import require_as_seen
from clausewise.schedule.table.layout import choices, find_layout
from clausewise.schedule.table.lines import sort_lines
from clausewise.schedule.table.whole import Table, Tables, by_reason


def plain_tables(grids: list[Grid], file: str, documents: Documents, named: bool) -> Tables:
    layout = find_layout(grids, file, documents, named)
    marks = [own.position for own in layout.columns if own not in layout.measured][:1]
    lines = sort_lines(layout, marks, [own.position for own in layout.measured], file, guessed=True)
    require_as_seen(layout, lines, file)
    if lines.aside:
        rows = {at: row for at, row in layout.rows.items() if at not in lines.aside}
        layout = replace(layout, rows=rows)
    if not layout.rows:
        place = Place(file, layout.header + 1, 1)
        raise Mistake("no-rows", "no row below the header is a case", "Add a row to check.", place)
    table = Table(file, layout, by_reason(lines.aside))
    return Tables([table], choices(layout.columns, layout.rows))
