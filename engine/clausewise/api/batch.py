"""A whole schedule, verified: `batch` and what it gives."""

import os
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from clausewise.api.result import Result
from clausewise.library.cases import DateLike
from clausewise.library.folders import Folders
from clausewise.problems import Problem

# The rest is imported where it is used, so that `import clausewise` stays quick.
if TYPE_CHECKING:
    from clausewise.schedule.model import Default, Override, Schedule, ScheduleRow

Format = Literal["xlsx", "csv", "json", "html", "pdf"]


@dataclass(frozen=True, slots=True)
class BatchRow:
    """One case of a schedule. `row` is its number in the spreadsheet."""

    row: int
    label: str
    verdict: str
    """A verdict as in `Result`, or error for a row that could not be read."""
    utilisation: float | None
    governing: str | None
    clause: str | None
    message: str
    """Why it has this verdict, and then what that rests on."""
    problems: tuple[Problem, ...]
    _checked: "ScheduleRow" = field(repr=False, compare=False)

    @property
    def defaults(self) -> dict[str, str]:
        """The inputs that took their default, each with its value or else its formula."""
        return {own.name: own.value for own in self._checked.basis.defaults}

    @property
    def overrides(self) -> dict[str, str]:
        """The constants and partial factors that the row sets, each with its value."""
        return {own.name: own.value for own in self._checked.basis.overrides}

    @property
    def result(self) -> Result | None:
        """The full result with its trace. An error has none."""
        evaluator, case = self._checked.evaluator, self._checked.case
        return Result(evaluator, case) if evaluator and case else None

    def __bool__(self) -> bool:
        return self.verdict == "pass"


class Batch:
    """A verified schedule. It is true only if every row passes. Get one from `batch`."""

    rows: tuple[BatchRow, ...]
    passed_through: tuple[str, ...]
    """The headings of the columns that were not read as inputs."""
    notes: tuple[str, ...]
    """What was assumed in reading the file. What belongs beside the verdict comes first."""

    def __init__(self, schedule: "Schedule", source: Path) -> None:
        from clausewise.schedule.outputs.summary import caveat_lines

        self._schedule, self._source = schedule, source
        self.passed_through = schedule.passed_through
        self.notes = (*caveat_lines(schedule), *schedule.notes)
        self.rows = tuple(map(_public_row, schedule.rows))

    @property
    def counts(self) -> dict[str, int]:
        """How many rows have each verdict that occurs."""
        from clausewise.schedule.outputs.summary import verdict_counts

        return verdict_counts(self._schedule)

    @property
    def defaults(self) -> dict[str, dict[str, list[int]]]:
        """For each input that took its default: the value or formula, with the rows' numbers."""
        return _rows_by_value(self._schedule.touched.defaults)

    @property
    def overrides(self) -> dict[str, dict[str, list[int]]]:
        """The same for the constants and partial factors that rows set."""
        return _rows_by_value(self._schedule.touched.overrides)

    def to_bytes(self, format: Format) -> bytes:
        """What `save` would write."""
        from clausewise.schedule.outputs.formats import schedule_bytes

        return schedule_bytes(self._schedule, format)

    def save(self, path: str | os.PathLike[str], format: Format | None = None) -> None:
        """Write the format that the name implies, or else XLSX. Never overwrites the input."""
        from clausewise.report.formats import chosen_format
        from clausewise.schedule.outputs.formats import FORMATS, schedule_bytes, write_beside

        content = schedule_bytes(self._schedule, chosen_format(format, Path(path), FORMATS))
        write_beside(self._schedule, self._source, Path(path), content)

    def __bool__(self) -> bool:
        return self._schedule.passed

    def __iter__(self) -> Iterator[BatchRow]:
        return iter(self.rows)

    def __len__(self) -> int:
        return len(self.rows)

    def __repr__(self) -> str:
        return f"<Batch {self._schedule.name}: {self.counts}>"


def _rows_by_value(
    entries: Iterable[tuple[object, "Default | Override", list[int]]],
) -> dict[str, dict[str, list[int]]]:
    found: dict[str, dict[str, list[int]]] = {}
    for _, entry, positions in entries:
        rows = found.setdefault(entry.name, {}).setdefault(entry.value, [])
        rows[:] = sorted([*rows, *(position + 1 for position in positions)])
    return found


def _public_row(row: "ScheduleRow") -> BatchRow:
    found = (row.verdict, row.utilisation, row.governing, row.clause, row.message, row.problems)
    return BatchRow(row.position + 1, row.label, *found, row)


def batch(
    file: str | os.PathLike[str],
    *,
    approval: str | os.PathLike[str] | None = None,
    date: DateLike = None,
    decimal: Literal["point", "comma"] | None = None,
    strict: bool = False,
    sheet: str | None = None,
    library: Folders = None,
) -> Batch:
    """Verify a CSV, XLSX or ODS file. `approval` and `date` serve the rows that give none."""
    from clausewise.schedule.check import check_file

    reference = None if approval is None else os.fspath(approval)
    schedule = check_file(
        Path(file),
        library,
        approval=reference,
        date=date,
        decimal=decimal,
        strict=strict,
        sheet=sheet,
    )
    return Batch(schedule, Path(file).resolve())
