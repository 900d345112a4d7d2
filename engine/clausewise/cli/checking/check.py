"""clausewise check"""

from pathlib import Path
from typing import Literal, get_args

from clausewise.cli.console import emit, new_screen
from clausewise.cli.exit_codes import exit_code
from clausewise.cli.options import (
    JUDGING,
    Judging,
    OutputOption,
)
from clausewise.library.cases import OpenCase, open_case
from clausewise.library.catalogue import Library
from clausewise.parsing.documents.files import parse_document
from clausewise.parsing.text import read_bytes
from clausewise.problems import Mistake, Place, Problems
from clausewise.report.files import refuse_to_overwrite, write_whole
from clausewise.report.formats import chosen_format, typeset
from clausewise.report.terminal.result import write_brief, write_outcome
from clausewise.report.terminal.screen import WIDTH, Screen
from clausewise.runtime.outcome.model import Outcome
from clausewise.runtime.outcome.record import to_json, to_record

Format = Literal["text", "json", "html", "pdf"]

Named = list[tuple[str, Outcome]]


def check(
    cases: list[Path],
    /,
    *,
    format: Format | None = None,
    output: OutputOption = None,
    bundle: Path | None = None,
    options: Judging = JUDGING,
) -> int:
    """Verify cases. Exit code: 0 pass, 1 fail, 2 unusable input, 3 any other verdict.

    Parameters
    ----------
    cases
        Case files, in YAML or JSON.
    format
        By default text, or what the name of the output file implies.
    bundle
        Also pack cases, records, report and approval files into this zip file.
    """
    chosen = chosen_format(format, output, get_args(Format))
    shelf, problems = Library.open(options.library), Problems()
    opened: list[tuple[OpenCase, bytes]] = []
    for path in cases:
        with problems.gather():
            content = read_bytes(path)
            opened.append(
                (
                    open_case(
                        parse_document(content, str(path)), shelf, options.date, options.strict
                    ),
                    content,
                )
            )
    problems.raise_errors()
    approvals = [file.name for own, _ in opened for file in own.evaluator.files.values()]
    for target in filter(None, (output, bundle)):
        refuse_to_overwrite(target, [*cases, *approvals])
    if output and bundle and output.resolve() == bundle.resolve():
        cause = "the output and the bundle are the same file"
        raise Mistake("unwritable-file", cause, "Give each its own name.", Place(str(bundle)))
    outcomes = [own.evaluator.outcome(own.case) for own, _ in opened]
    named = [(path.name, outcome) for path, outcome in zip(cases, outcomes, strict=True)]
    rendered = _rendered(named, chosen, new_screen(output))
    if bundle:
        from clausewise.audit.replay.bundle import bundle_bytes

        kinds = ("html", "pdf") if chosen == "pdf" else ("html",)
        reports = {f"report.{kind}": _report(named, kind) for kind in kinds}
        packed = [(*own, outcome) for own, outcome in zip(opened, outcomes, strict=True)]
        write_whole(bundle, bundle_bytes(packed, reports))
    emit(rendered, output)
    if output:
        brief = new_screen()
        for name, outcome in named:
            write_brief(brief, outcome, name)
        emit(brief)
    return exit_code(outcome.verdict for outcome in outcomes)


def _rendered(named: Named, format: str, screen: Screen) -> Screen | bytes:
    if format == "json":
        records = [to_record(outcome) for _, outcome in named]
        return to_json(records if len(records) > 1 else records[0]).encode()
    if format != "text":
        return _report(named, format)
    for name, outcome in named:
        if screen.lines:
            screen.lines += ["", "=" * WIDTH, ""]
        write_outcome(screen, outcome, name)
    return screen


def _report(named: Named, format: str) -> bytes:
    from clausewise.report.calculation.chapters import calculation_report

    return typeset(calculation_report(named), format)
