"""Design tables from Python."""

from collections.abc import Mapping
from typing import Any

from clausewise.design.table.request import open_subject
from clausewise.design.table.tabulate import DesignTable, tabulate
from clausewise.library.cases import CaseSource, DateLike, StatedMark
from clausewise.library.catalogue import Library
from clausewise.library.folders import Folders

__all__ = ["DesignTable", "table"]


def table(
    case: CaseSource,
    value: str,
    rows: str,
    columns: str | None = None,
    *,
    inputs: Mapping[str, Any] | None = None,
    date: DateLike = None,
    library: Folders = None,
    decimal: StatedMark = None,
) -> DesignTable:
    """Tabulate a value, a check, `utilisation` or `verdict` over one or two inputs.

    `case` is a case, or an approval's id or file. An axis reads like "a=50..200 step 10, 250 mm".
    `inputs` are fixed, and replace those of the case.
    """
    opened = open_subject(case, Library.open(library), date, decimal)
    return tabulate(opened, value, rows, columns, inputs or {})
