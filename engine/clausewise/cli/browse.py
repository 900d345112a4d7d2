"""clausewise list and clausewise show"""

import datetime
from pathlib import Path
from typing import Literal, get_args

from clausewise.cli.console import emit, new_screen
from clausewise.cli.options import (
    DOCUMENTS,
    Documents,
    OutputOption,
    TextOrJson,
)
from clausewise.cli.reporting import Reporting
from clausewise.language import speaking
from clausewise.library.cases import optional_date
from clausewise.library.catalogue import Library
from clausewise.library.loading import load_edition
from clausewise.problems import Mistake
from clausewise.report.files import refuse_to_overwrite
from clausewise.report.formats import ReportFormat, chosen_format, report_bytes
from clausewise.report.terminal.listing import library_entries, write_approval, write_library
from clausewise.runtime.outcome.record import to_json

Format = Literal["text", ReportFormat]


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
    language: str | None = None,
    heading: Path | None = None,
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
        html, pdf and docx typeset the whole file, clause by clause, for proofreading.
    language
        Of the typeset file, such as de.
    heading
        A YAML file with the office's own heading, as for check.
    """
    chosen = chosen_format(format, output, get_args(Format))
    if language and chosen == "text":
        cause = "--language is for the typeset file, and this would write text"
        remedy = "Add -o with a name that ends in .pdf, .docx or .html, or leave it out."
        raise Mistake("bad-value", cause, remedy)
    wanted = Reporting(language=language, heading=heading).for_format(chosen)
    evaluator = load_edition(
        Library.open(options.library), approval, optional_date(options.date), edition
    )
    if output:
        approvals = [file.name for file in evaluator.files.values()]
        refuse_to_overwrite(output, [*approvals, *filter(None, [heading])])
    if chosen != "text":
        from clausewise.report.proof.chapters import approval_report

        with speaking(language):
            content = report_bytes(approval_report(evaluator), chosen, wanted)
        emit(content, output)
        return 0
    screen = new_screen(output)
    write_approval(screen, evaluator)
    emit(screen, output)
    return 0
