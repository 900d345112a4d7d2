"""A spreadsheet with a case to a row, checked."""

from collections.abc import Callable
from pathlib import Path

from clausewise.design.schedule_model import Schedule, ScheduleRow, Touched
from clausewise.library.cases import DateLike
from clausewise.library.catalogue import Library
from clausewise.reading.cells import SheetLimits

__all__ = ["Schedule", "ScheduleRow", "Touched", "check_schedule"]


def check_schedule(
    content: bytes,
    name: str,
    library: Library,
    *,
    approval: str | None = None,
    date: DateLike = None,
    decimal: str | None = None,
    strict: bool = False,
    sheet: str | None = None,
    base: Path | None = None,
    progress: Callable[[int, int], None] | None = None,
    limits: SheetLimits | None = None,
) -> Schedule:
    """`approval` and `date` serve rows that give none. Paths in cells start from `base`.

    Without `base`, an approval can only be an id. A fault of the whole file raises.
    """
    raise NotImplementedError
