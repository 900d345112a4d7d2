"""clausewise check"""

from pathlib import Path
from typing import Literal

from clausewise.cli.common import (
    DateOption,
    LibraryOption,
    OutputOption,
    StrictOption,
    emit,
    exit_code,
    new_sheet,
)
from clausewise.library.cases import OpenCase, case_document, open_case
from clausewise.library.catalogue import Library
from clausewise.problems import Problems
from clausewise.report.output import refuse_to_overwrite
from clausewise.report.terminal import write_outcome
from clausewise.runtime.record import to_json, to_record


def check(
    cases: list[Path],
    /,
    *,
    format: Literal["text", "json"] | None = None,
    output: OutputOption = None,
    date: DateOption = None,
    strict: StrictOption = False,
    library: LibraryOption = None,
) -> int:
    """Verify cases. Exit code: 0 pass, 1 fail, 2 unusable input, 3 any other verdict.

    Parameters
    ----------
    cases
        Case files, in YAML or JSON.
    format
        By default text, or what the name of the output file implies.
    """
    shelf, problems = Library.open(library), Problems()
    opened: list[OpenCase] = []
    for path in cases:
        with problems.gather():
            opened.append(open_case(case_document(path), shelf, date, strict))
    problems.raise_errors()
    if output:
        approvals = [file.name for own in opened for file in own.evaluator.files.values()]
        refuse_to_overwrite(output, [*cases, *approvals])
    outcomes = [own.evaluator.outcome(own.case) for own in opened]
    if (format or (output and output.suffix.lower()[1:])) == "json":
        records = [to_record(outcome) for outcome in outcomes]
        emit(to_json(records if len(records) > 1 else records[0]).encode(), output)
    else:
        sheet = new_sheet(output)
        for path, outcome in zip(cases, outcomes, strict=True):
            if sheet.lines:
                sheet.lines += ["", "=" * 79, ""]
            write_outcome(sheet, outcome, path.name)
        emit(sheet, output)
    return exit_code(outcome.verdict for outcome in outcomes)
