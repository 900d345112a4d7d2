"""clausewise diff"""

from pathlib import Path
from typing import Literal

from clausewise.audit.diff import Side, compare, open_side
from clausewise.audit.diff_cases import compare_cases
from clausewise.audit.diff_report import difference_record, write_difference
from clausewise.cli.common import LibraryOption, emit, new_sheet
from clausewise.library.catalogue import Library
from clausewise.problems import Problems
from clausewise.runtime.record import to_json


def diff(
    old: str,
    new: str,
    /,
    *,
    cases: Path | None = None,
    format: Literal["text", "json"] = "text",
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
    format
        Text to read, or JSON for a program.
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
        sheet = new_sheet()
        write_difference(sheet, before, after, difference, compared)
        emit(sheet)
    moved = compared is not None and any(case.moved for case in compared.cases)
    return 1 if difference.changes or moved else 0
