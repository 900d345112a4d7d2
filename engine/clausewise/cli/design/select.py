"""clausewise select"""

from pathlib import Path

from clausewise.api.select import select as search
from clausewise.cli.console import emit, new_screen
from clausewise.cli.exit_codes import exit_code
from clausewise.cli.options import (
    JUDGING,
    Judging,
    TextOrJson,
    pairs,
)
from clausewise.design.select.text import write_selection
from clausewise.runtime.outcome.record import to_json


def select(
    case: Path,
    /,
    *,
    approval: list[str] | None = None,
    all: bool = False,
    min: list[str] | None = None,
    max: list[str] | None = None,
    vary: list[str] | None = None,
    by: str | None = None,
    top: int = 10,
    format: TextOrJson = "text",
    options: Judging = JUDGING,
) -> int:
    """Rank the sizes that pass. Exit code: 0 some do, 1 none, 2 unusable input, 3 no search.

    Parameters
    ----------
    case
        A case file. The sizes that it leaves out are searched; all, if it leaves out none.
    approval
        Search this document in place of the case's own. May be repeated.
    all
        Search every document in the library.
    min
        A lower bound on an input or value, as NAME=QUANTITY. May be repeated.
    max
        An upper bound, likewise.
    vary
        Search this size, and only those so named. May be repeated.
    by
        The measure to rank by. By default the first that the document declares.
    top
        How many sizes to show.
    """
    selection = search(
        case,
        approvals=approval or (),
        all=all,
        min=pairs("--min", min, "NAME=QUANTITY"),
        max=pairs("--max", max, "NAME=QUANTITY"),
        vary=vary or (),
        by=by,
        top=top,
        date=options.date,
        strict=options.strict,
        library=options.library,
    )
    if format == "json":
        emit(to_json(selection.to_dict()).encode())
    else:
        screen = new_screen()
        write_selection(screen, selection)
        emit(screen)
    return exit_code(["pass" if selection else "fail" if selection.searched else "incomplete"])
