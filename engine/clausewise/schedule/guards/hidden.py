"""Hidden parts of a sheet that would decide a verdict unseen."""

from clausewise.problems import Mistake, Place, Problems
from clausewise.schedule.guards.headings import PASS_IT
from clausewise.schedule.table.layout import Layout


def require_visible(layout: Layout, file: str) -> None:
    """A hidden case does no harm, since it is checked like any other. Its headings could."""
    grid, problems = layout.grid, Problems()
    for at, what in ((layout.header, "the header"), (layout.unit_row, "the row of units")):
        if at is not None and at in grid.hidden_rows:
            cause = f"{what}, row {at + 1}, is hidden, so the sheet does not show what is verified"
            mistake = Mistake("ambiguous-column", cause, "Unhide the row, and save again.")
            problems.append(mistake.at(Place(file, at + 1, 1)))
    for column in layout.columns:
        decides = column.role != "other" and column not in map(layout.key, ("title", "project"))
        hidden = decides and column.position in grid.hidden_columns
        if hidden and next(layout.filled_cells(column.position), "") != "":
            cause = f"{column} is hidden, so the sheet does not show what is verified"
            mistake = Mistake("ambiguous-column", cause, f"Unhide it, and save again. {PASS_IT}")
            problems.append(mistake.at(Place(file, layout.header + 1, column.position + 1)))
    problems.raise_errors()
