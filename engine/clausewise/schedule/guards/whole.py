"""All the guards on one table, in their order."""

from collections.abc import Callable, Collection

from clausewise.schedule.guards.further_headings import (
    require_no_new_heading,
    require_plain_surroundings,
)
from clausewise.schedule.guards.headings import require_clear_headings
from clausewise.schedule.guards.hidden import require_visible
from clausewise.schedule.table.layout import Layout
from clausewise.schedule.table.lines import TITLE, Lines
from clausewise.schedule.table.turning import placing


def require_as_seen(
    layout: Layout,
    lines: Lines,
    file: str,
    supplied: Collection[str] = (),
    is_ignored: Callable[[str], object] = lambda _: False,
) -> None:
    """`layout` must still have all its rows: one that a filter drops may head those below it."""
    titles = [at for at, reason in lines.aside.items() if reason == TITLE]
    with placing(layout.grid, file):
        require_visible(layout, file)
        require_clear_headings(layout, file, supplied)
        require_plain_surroundings(layout, file, titles, is_ignored)
        for at in lines.wordy:
            if at not in lines.aside:
                require_no_new_heading(layout, at, file)
