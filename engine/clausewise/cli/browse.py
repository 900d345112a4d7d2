"""clausewise list and clausewise show"""

import datetime
from typing import Literal

from clausewise.cli.common import DateOption, LibraryOption, OutputOption, emit, new_sheet
from clausewise.library.cases import optional_date
from clausewise.library.catalogue import Library
from clausewise.report.formats import chosen_format, typeset
from clausewise.report.listing import library_entries, write_approval, write_library
from clausewise.report.output import refuse_to_overwrite
from clausewise.runtime.record import to_json


def list_documents(
    *,
    date: DateOption = None,
    format: Literal["text", "json"] = "text",
    library: LibraryOption = None,
) -> int:
    """List the documents, with their periods and their standing on a date."""
    shelf, day = Library.open(library), optional_date(date) or datetime.date.today()
    if format == "json":
        emit(to_json(library_entries(shelf, day)).encode())
    else:
        sheet = new_sheet()
        write_library(sheet, shelf, day)
        emit(sheet)
    return 0


def show(
    approval: str,
    /,
    *,
    date: DateOption = None,
    edition: str | None = None,
    format: Literal["text", "html", "pdf"] | None = None,
    output: OutputOption = None,
    library: LibraryOption = None,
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
    chosen = chosen_format(format, output, ("text", "html", "pdf"))
    evaluator = Library.open(library).evaluator(approval, optional_date(date), edition)
    if output:
        refuse_to_overwrite(output, [file.name for file in evaluator.files.values()])
    if chosen != "text":
        from clausewise.report.typeset import approval_report

        emit(typeset(approval_report(evaluator), chosen), output)
        return 0
    sheet = new_sheet(output)
    write_approval(sheet, evaluator)
    emit(sheet, output)
    return 0
