"""A whole schedule, verified: `batch` and what it gives."""

import os
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, cast

from clausewise.api.result import Result
from clausewise.library.cases import DateLike, optional_date
from clausewise.library.folders import Folders
from clausewise.library.references import reference_text
from clausewise.parsing.words import read_choice
from clausewise.problems import Problem
from clausewise.runtime.outcome.model import Extreme

# The rest is imported where it is used, so that `import clausewise` stays quick.
if TYPE_CHECKING:
    from clausewise.report.blocks import Detail
    from clausewise.schedule.model import Default, Override, Schedule, ScheduleRow, Support

Format = Literal["xlsx", "csv", "json", "html", "pdf", "docx"]
FilePath = str | os.PathLike[str]
Texts = str | Sequence[str]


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


@dataclass(frozen=True, slots=True)
class BatchGroup:
    """One support, with the verdict of its worst load case."""

    label: str
    verdict: str
    utilisation: float | None
    load_case: str | None
    governing: str | None
    message: str
    envelope: Mapping[str, Extreme]
    size: Mapping[str, str]
    """Its inputs that are sizes, with their units. Empty where no size passes."""
    type: str | None
    """Its type in the bill of quantities, if sizes were chosen."""
    _support: "Support" = field(repr=False, compare=False)

    @property
    def rows(self) -> dict[str, BatchRow]:
        """By load case."""
        return {name: _public_row(row) for name, row in self._support.load_cases.items()}

    @property
    def result(self) -> Result | None:
        """The full result, with its load cases. There is none if a row is an error."""
        evaluator, case = self._support.worst.evaluator, self._support.case()
        return Result(evaluator, case) if evaluator and case else None

    def __bool__(self) -> bool:
        return self.verdict == "pass"


class Batch:
    """A verified schedule. It is true only if every row passes. Get one from `batch`."""

    rows: tuple[BatchRow, ...]
    groups: tuple[BatchGroup, ...]
    """The supports, where rows are grouped or sizes are chosen."""
    passed_through: tuple[str, ...]
    """The headings of the columns that were not read as inputs."""
    notes: tuple[str, ...]
    """What was assumed in reading the file. What belongs beside the verdict comes first."""

    def __init__(self, check: Callable[[], "Schedule"], source: Path) -> None:
        from clausewise.schedule.outputs.summary import caveat_lines

        schedule = check()
        self._check, self._schedule, self._source = check, schedule, source
        self.passed_through = schedule.passed_through
        self.notes = (*caveat_lines(schedule), *schedule.notes)
        self.rows = tuple(map(_public_row, schedule.rows))
        self.groups = tuple(map(_public_group, schedule.supports))

    @property
    def left_out(self) -> dict[str, list[int]]:
        """The numbers of the file's rows that were not checked, by the reason."""
        own = (part for part in self._schedule.left_out if part.grid is self._schedule.grid)
        return {part.reason: [at + 1 for at in part.rows] for part in own}

    @property
    def bill(self) -> list[dict[str, Any]]:
        """The bill of quantities as the JSON has it, if sizes were chosen."""
        from clausewise.schedule.outputs.supports import item_record

        return list(map(item_record, self._schedule.sized.bill if self._schedule.sized else ()))

    @property
    def proven(self) -> bool:
        """Whether sizes were chosen, and their total is proven to be the least."""
        return bool(self._schedule.sized and self._schedule.sized.proven)

    def save_layout(self, path: FilePath) -> None:
        from clausewise.library.folders import SUFFIXES
        from clausewise.report.formats import require_suffix
        from clausewise.schedule.outputs.formats import write_beside
        from clausewise.schedule.recipe import recipe_yaml

        require_suffix(Path(path), SUFFIXES)
        content = recipe_yaml(self._schedule.recipe, Path(path).parent).encode()
        write_beside(self._schedule, self._source, Path(path), content)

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

    def to_bytes(
        self,
        format: Format,
        *,
        detail: "Detail" = "standard",
        language: str | None = None,
        heading: FilePath | None = None,
    ) -> bytes:
        """What `save` would write."""
        from clausewise.api.reporting import stated_options
        from clausewise.report.formats import language_of
        from clausewise.schedule.outputs.formats import schedule_bytes
        from clausewise.schedule.rewording import reworded

        options = stated_options(detail, language, heading)
        schedule = reworded(self._schedule, language_of(format, language), self._check)
        return schedule_bytes(schedule, format, options=options)

    def save(
        self,
        path: FilePath,
        format: Format | None = None,
        *,
        detail: "Detail" = "standard",
        language: str | None = None,
        heading: FilePath | None = None,
    ) -> None:
        """Write the format that the name implies, or else XLSX. Never overwrites the input.

        `detail` and `heading` are for reports. For a `language` the file is read again.
        """
        from clausewise.report.formats import chosen_format
        from clausewise.schedule.outputs.formats import FORMATS, write_beside

        chosen = cast(Format, chosen_format(format, Path(path), FORMATS))
        content = self.to_bytes(chosen, detail=detail, language=language, heading=heading)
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


def _public_group(support: "Support") -> BatchGroup:
    from clausewise.schedule.outputs.supports import message

    return BatchGroup(
        label=support.label,
        verdict=support.verdict,
        utilisation=support.utilisation,
        load_case=support.load_case or None,
        governing=support.worst.governing,
        message=message(support),
        envelope=support.envelope,
        size=support.size,
        type=support.type or None,
        _support=support,
    )


def batch(
    file: FilePath,
    *,
    approval: FilePath | Sequence[FilePath] | None = None,
    date: DateLike = None,
    decimal: Literal["point", "comma"] | None = None,
    strict: bool = False,
    sheet: str | None = None,
    library: Folders = None,
    layout: FilePath | Mapping[str, Any] | None = None,
    columns: Mapping[str, str] | None = None,
    units: Mapping[str, str] | None = None,
    set: Mapping[str, Any] | None = None,
    where: Texts = (),
    group: Texts = (),
    load_case: Texts = (),
    join: FilePath | Sequence[FilePath] = (),
    on: Texts = (),
    spare_rows: bool = False,
    ignore: Texts = (),
    dash_is_zero: bool = False,
    select: bool = False,
    types: int | None = None,
    by: str | None = None,
    min: Mapping[str, str] | None = None,
    max: Mapping[str, str] | None = None,
) -> Batch:
    """Verify a CSV, XLSX or ODS file. `approval` and `date` serve the rows that give none.

    `layout` is a layout file or its data. The arguments after it are its keys, and come on top.
    """
    from clausewise.schedule.check import check_file
    from clausewise.schedule.recipe import recipe_of

    day = optional_date(date)
    texts = {"where": where, "group": group, "load_case": load_case, "on": on, "ignore": ignore}
    by_name = {"columns": columns, "units": units, "set": set, "min": min, "max": max}
    options: dict[str, Any] = {
        "approval": [reference_text(own) for own in _several(approval) if own],
        "date": day and day.isoformat(),
        "decimal": decimal and read_choice(decimal, ("point", "comma")),
        "strict": bool(strict),
        "sheet": sheet,
        "join": [os.fspath(own) for own in _several(join)],
        "spare_rows": spare_rows,
        "dash_is_zero": dash_is_zero,
        "select": select,
        "types": types,
        "by": by,
        **{key: _several(own) for key, own in texts.items()},
        **{key: dict(own or {}) for key, own in by_name.items()},
    }
    recipe = recipe_of(Path(layout) if isinstance(layout, str | os.PathLike) else layout, options)
    return Batch(partial(check_file, Path(file), library, recipe), Path(file).resolve())


def _several(stated: Any) -> list[Any]:
    return [stated] if isinstance(stated, str | os.PathLike) else list(stated or ())
