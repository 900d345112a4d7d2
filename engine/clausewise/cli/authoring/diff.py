"""clausewise diff"""

from pathlib import Path

from clausewise.audit.diff.cases import compare_cases
from clausewise.audit.diff.compare import Side, compare, open_side
from clausewise.audit.diff.text import difference_record, write_difference
from clausewise.cli.console import emit, new_screen
from clausewise.cli.options import (
    LibraryOption,
    TextOrJson,
)
from clausewise.library.catalogue import Library
from clausewise.problems import Problems
from clausewise.runtime.outcome.record import to_json


def diff(
    old: str,
    new: str,
    /,
    *,
    cases: Path | None = None,
    format: TextOrJson = "text",
    library: LibraryOption = None,
) -> int:
    """Compare two editions by meaning. Exit code: 0 no change, 1 changes, 2 unusable input.

    Parameters
    ----------
    old
        An approval file, an id, or ID@EDITION.
    new
        The same, for the other side.
    cases
        A folder of cases to verify under both sides.
    """
    shelf, problems = Library.open(library), Problems()
    sides: list[Side] = []
    for named in (old, new):
        with problems.gather():
            sides.append(open_side(named, shelf))
    problems.raise_errors()
    before, after = sides
    difference = compare(before, after)
    compared = compare_cases(cases, before, after, shelf) if cases else None
    if format == "json":
        emit(to_json(difference_record(before, after, difference, compared)).encode())
    else:
        screen = new_screen()
        write_difference(screen, before, after, difference, compared)
        emit(screen)
    moved = compared is not None and any(case.moved for case in compared.cases)
    return 1 if difference.changes or moved else 0
