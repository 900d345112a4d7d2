"""clausewise list and clausewise show"""

import datetime
from typing import Literal, get_args

from clausewise.cli.console import emit, new_screen
from clausewise.cli.options import (
    DOCUMENTS,
    Documents,
    OutputOption,
    TextOrJson,
)
from clausewise.library.cases import optional_date
from clausewise.library.catalogue import Library
from clausewise.library.loading import load_edition
from clausewise.report.files import refuse_to_overwrite
from clausewise.report.formats import chosen_format, typeset
from clausewise.report.terminal.listing import library_entries, write_approval, write_library
from clausewise.runtime.outcome.record import to_json

Format = Literal["text", "html", "pdf"]


def list_documents(
    *,
    format: TextOrJson = "text",
    options: Documents = DOCUMENTS,
) -> int:
    """List the documents, with their periods and their standing on a date."""
    shelf, day = Library.open(options.library), optional_date(options.date) or datetime.date.today()
    if format == "json":
        emit(to_json(library_entries(shelf, day)).encode())
    else:
        screen = new_screen()
        write_library(screen, shelf, day)
        emit(screen)
    return 0


def show(
    approval: str,
    /,
    *,
    edition: str | None = None,
    format: Format | None = None,
    output: OutputOption = None,
    options: Documents = DOCUMENTS,
) -> int:
    """Show an approval: its validity, inputs, checks and readings.

    Parameters
    ----------
    approval
        An id in the library, or the path of an approval file.
    edition
        This edition, whatever the date.
    format
        html and pdf typeset the whole file, clause by clause, for proofreading.
    """
    chosen = chosen_format(format, output, get_args(Format))
    evaluator = load_edition(
        Library.open(options.library), approval, optional_date(options.date), edition
    )
    if output:
        refuse_to_overwrite(output, [file.name for file in evaluator.files.values()])
    if chosen != "text":
        from clausewise.report.proof.chapters import approval_report

        emit(typeset(approval_report(evaluator), chosen), output)
        return 0
    screen = new_screen(output)
    write_approval(screen, evaluator)
    emit(screen, output)
    return 0
