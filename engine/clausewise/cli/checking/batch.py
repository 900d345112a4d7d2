"""clausewise batch"""

import gc
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Literal, get_args

from cyclopts import Parameter

from clausewise.cli.console import emit, new_screen, say
from clausewise.cli.exit_codes import exit_code
from clausewise.cli.options import (
    JUDGING,
    Judging,
    OutputOption,
    pairs,
)
from clausewise.cli.reporting import REPORTING, Reporting
from clausewise.language import phrase, speaking
from clausewise.library.folders import SUFFIXES
from clausewise.report.files import refuse_to_overwrite
from clausewise.report.formats import chosen_format, language_of, require_suffix
from clausewise.schedule.check import check_file, file_and_sheet
from clausewise.schedule.outputs.formats import FileFormat, schedule_bytes, write_beside
from clausewise.schedule.outputs.summary import write_summary
from clausewise.schedule.recipe import recipe_of, recipe_yaml

Format = Literal["text", FileFormat]

_PATIENCE = 0.5  # seconds before a progress bar appears
_OBJECTS_BETWEEN_COLLECTIONS = 500_000


@Parameter(name="*", group="Reading an export")
@dataclass(frozen=True, kw_only=True)
class Export:
    """How another program's table is read. Each of the lists may be repeated.

    Parameters
    ----------
    column
        INPUT=HEADING, or a formula over headings such as F_d=-FZ/2.
    unit
        HEADING=UNIT, where the file states none.
    set
        INPUT=VALUE, for every row.
    where
        HEADING=PATTERN keeps the rows that match, and HEADING!=PATTERN the others. * is any text.
    group
        The heading that names a support. Its rows are its load cases.
    load_case
        The heading that names a load case.
    join
        A second table, as FILE or FILE#SHEET.
    on
        The key to join by, as HEADING or HEADING=OTHER.
    spare_rows
        Let a joined table hold rows that no support needs.
    ignore
        A heading or title that means something other than it seems to.
    dash_is_zero
        A dash in a column of figures stands for zero.
    """

    column: list[str] | None = None
    unit: list[str] | None = None
    set: list[str] | None = None
    where: list[str] | None = None
    group: list[str] | None = None
    load_case: list[str] | None = None
    join: list[str] | None = None
    on: list[str] | None = None
    spare_rows: bool = False
    ignore: list[str] | None = None
    dash_is_zero: bool = False


@Parameter(name="*", group="Choosing sizes")
@dataclass(frozen=True, kw_only=True)
class Sizes:
    """Which sizes are chosen.

    Parameters
    ----------
    select
        Give each support the least size that passes all its load cases.
    types
        Choose at most this many different sizes for the whole project.
    by
        The measure that is to be least. By default the first that the document declares.
    min
        A lower bound on an input or value, as NAME=QUANTITY. May be repeated.
    max
        An upper bound, likewise.
    """

    select: bool = False
    types: int | None = None
    by: str | None = None
    min: list[str] | None = None
    max: list[str] | None = None


_AS_IT_IS, _AS_GIVEN = Export(), Sizes()


@contextmanager
def _collecting_seldom() -> Iterator[None]:
    """Rows live to the end and form no cycles, so to search them again and again finds nothing."""
    before = gc.get_threshold()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    try:
        yield
    finally:
        gc.set_threshold(*before)


@_collecting_seldom()
def batch(
    file: Path,
    /,
    *,
    approval: list[str] | None = None,
    decimal: Literal["point", "comma"] | None = None,
    sheet: str | None = None,
    layout: Path | None = None,
    save_layout: Path | None = None,
    format: Format | None = None,
    output: OutputOption = None,
    options: Judging = JUDGING,
    reporting: Reporting = REPORTING,
    export: Export = _AS_IT_IS,
    sizes: Sizes = _AS_GIVEN,
) -> int:
    """Verify a schedule or an analysis export. The exit code is 0 only if every row passes.

    Parameters
    ----------
    file
        A CSV, XLSX or ODS file.
    approval
        The id or path of the approval, for rows that name none. With --select it may be repeated.
    decimal
        The decimal mark, if the file does not settle it.
    sheet
        The sheet of a workbook to read. A hidden one is read only if it is named here.
    layout
        A YAML file that holds these options. Those given here come on top.
    save_layout
        Write the options to this file, for --layout.
    format
        By default a summary in text, or what the name of the output file implies.
    """
    chosen = chosen_format(format, output, get_args(Format))
    wanted = reporting.for_format(chosen)
    if save_layout:
        require_suffix(save_layout, SUFFIXES)
    stated = vars(export) | vars(sizes) | {"approval": approval, "decimal": decimal, "sheet": sheet}
    stated |= {
        "date": options.date,
        "strict": options.strict,
        "columns": pairs("--column", stated.pop("column"), "INPUT=HEADING"),
        "units": pairs("--unit", stated.pop("unit"), "HEADING=UNIT"),
        "set": pairs("--set", export.set, "INPUT=VALUE"),
        "min": pairs("--min", sizes.min, "NAME=QUANTITY"),
        "max": pairs("--max", sizes.max, "NAME=QUANTITY"),
    }
    recipe = recipe_of(layout, stated)
    joined = [name for name, _ in map(file_and_sheet, recipe.join)]
    if output:
        others = filter(None, [layout, save_layout, reporting.heading])
        refuse_to_overwrite(output, [file, *joined, *others])
    summary = new_screen()
    with speaking(language_of(chosen, wanted.language)):
        with _progress("Checking") as progress:
            schedule = check_file(file, options.library, recipe, progress)
        write_summary(summary, schedule)
        wrote = [phrase("Wrote {file}.", file=own) for own in (output, save_layout) if own]
    if chosen == "text":
        content = str(summary).encode()
    else:
        with _progress("Writing") as progress:
            content = schedule_bytes(schedule, chosen, progress, wanted)
    if output:
        write_beside(schedule, file, output, content)
    if save_layout:
        write_beside(schedule, file, save_layout, recipe_yaml(recipe, save_layout.parent).encode())
    for line in wrote:
        summary.heading(line)
    if output or chosen == "text":
        emit(summary)
    else:
        emit(content)
        say(str(summary), sys.stderr)
    return exit_code(schedule.verdicts)


@contextmanager
def _progress(work: str) -> Iterator[Callable[[int, int], None] | None]:
    """A bar that appears on a terminal once the work turns out long, and leaves no trace."""
    if not sys.stderr.isatty():
        yield None
        return
    from rich.console import Console
    from rich.progress import Progress

    bar = Progress(console=Console(stderr=True), transient=True)
    task, start = bar.add_task(work), time.monotonic()
    with ExitStack() as shown:

        def advance(done: int, total: int) -> None:
            bar.update(task, completed=done, total=total)
            if not bar.live.is_started and time.monotonic() - start >= _PATIENCE:
                shown.enter_context(bar)

        yield advance
