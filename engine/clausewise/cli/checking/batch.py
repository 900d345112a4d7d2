"""clausewise batch"""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Literal, get_args

from clausewise.cli.console import emit, new_screen, say
from clausewise.cli.exit_codes import exit_code
from clausewise.cli.options import (
    JUDGING,
    Judging,
    OutputOption,
)
from clausewise.report.files import refuse_to_overwrite
from clausewise.report.formats import chosen_format
from clausewise.schedule.check import check_file
from clausewise.schedule.outputs.formats import FileFormat, schedule_bytes, write_beside
from clausewise.schedule.outputs.summary import write_summary

Format = Literal["text", FileFormat]

_PATIENCE = 0.5  # seconds before a progress bar appears


def batch(
    file: Path,
    /,
    *,
    approval: str | None = None,
    decimal: Literal["point", "comma"] | None = None,
    sheet: str | None = None,
    format: Format | None = None,
    output: OutputOption = None,
    options: Judging = JUDGING,
) -> int:
    """Verify a schedule, a case to a row. The exit code is 0 only if every row passes.

    Parameters
    ----------
    file
        A CSV, XLSX or ODS file.
    approval
        The id or path of the approval, for rows that name none.
    decimal
        The decimal mark, if the file does not settle it.
    sheet
        The sheet of a workbook to read. A hidden one is read only if it is named here.
    format
        By default a summary in text, or what the name of the output file implies.
    """
    chosen = chosen_format(format, output, get_args(Format))
    if output:
        refuse_to_overwrite(output, [file])
    with _progress("Checking") as progress:
        schedule = check_file(
            file,
            options.library,
            approval=approval,
            date=options.date,
            decimal=decimal,
            strict=options.strict,
            sheet=sheet,
            progress=progress,
        )
    summary = new_screen()
    write_summary(summary, schedule)
    if chosen == "text":
        content = str(summary).encode()
    else:
        with _progress("Writing") as progress:
            content = schedule_bytes(schedule, chosen, progress)
    if output:
        write_beside(schedule, file, output, content)
        summary.heading(f"Wrote {output}.")
    if output or chosen == "text":
        emit(summary)
    else:
        emit(content)
        say(str(summary), sys.stderr)
    return exit_code({row.verdict for row in schedule.rows})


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
