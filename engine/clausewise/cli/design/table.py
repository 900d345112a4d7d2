"""clausewise table"""

import sys
from pathlib import Path
from typing import Annotated, Literal, get_args

from cyclopts import Parameter

from clausewise.cli.console import emit, new_screen, say
from clausewise.cli.options import (
    DOCUMENTS,
    Documents,
    OutputOption,
)
from clausewise.design.table.axes import name_and_text
from clausewise.design.table.html import table_html
from clausewise.design.table.request import open_subject
from clausewise.design.table.tabulate import DesignTable, tabulate
from clausewise.design.table.text import write_table
from clausewise.library.catalogue import Library
from clausewise.problems import Mistake
from clausewise.report.files import refuse_to_overwrite
from clausewise.report.formats import chosen_format
from clausewise.report.terminal.screen import Screen
from clausewise.runtime.outcome.record import to_json

Format = Literal["text", "csv", "xlsx", "html", "json"]


def table(
    case: str,
    value: str,
    /,
    *,
    rows: str,
    columns: str | None = None,
    settings: Annotated[list[str] | None, Parameter(name="--set")] = None,
    format: Format | None = None,
    output: OutputOption = None,
    options: Documents = DOCUMENTS,
) -> int:
    """Tabulate a value over one or two inputs. Exit code: 0, whatever the verdicts.

    Parameters
    ----------
    case
        A case file, or the id or file of an approval.
    value
        A value, a check, utilisation or verdict.
    rows
        An input and its values, like "a=50..200 step 10, 250, 300 mm".
    columns
        A second input, written the same way.
    settings
        A fixed input, like "t=15 mm". May be repeated.
    format
        By default text, or what the name of the output file implies.
    """
    chosen = chosen_format(format, output, get_args(Format))
    opened = open_subject(case, Library.open(options.library), options.date)
    if output:
        refuse_to_overwrite(output, [case, *(own.name for own in opened.evaluator.files.values())])
    found = tabulate(opened, value, rows, columns, _fixed(settings or []))
    emit(_rendered(found, chosen, output), output)
    if chosen == "csv":  # it holds the grid alone
        say("\n".join([*map(": ".join, found.facts), *found.notes]), sys.stderr)
    return 0


def _fixed(settings: list[str]) -> dict[str, str]:
    fixed: dict[str, str] = {}
    for name, text in (name_and_text(setting, "NAME=15 mm") for setting in settings):
        if name in fixed:
            raise Mistake("duplicate-key", f"{name} is set twice", "Remove one.")
        fixed[name] = text
    return fixed


def _rendered(found: DesignTable, format: str, output: Path | None) -> Screen | bytes:
    if format == "json":
        return to_json(found.to_dict()).encode()
    if format == "html":
        return table_html(found).encode()
    if format == "text":
        screen = new_screen(output)
        write_table(screen, found)
        return screen
    from clausewise.design.table.sheets import table_csv, table_xlsx

    return table_csv(found) if format == "csv" else table_xlsx(found)
