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
from clausewise.cli.reporting import REPORTING, Reporting
from clausewise.language import speaking
from clausewise.library.cases import OpenCase, open_case
from clausewise.library.catalogue import Library
from clausewise.library.translations import translated, translation_note
from clausewise.parsing.documents.files import parse_document
from clausewise.parsing.text import read_bytes
from clausewise.problems import Mistake, Place, Problems
from clausewise.report.files import refuse_to_overwrite, write_whole
from clausewise.report.formats import ReportFormat, ReportOptions, chosen_format, require_suffix
from clausewise.report.terminal.result import write_brief, write_outcome
from clausewise.report.terminal.screen import WIDTH, Screen
from clausewise.runtime.outcome.record import to_json, to_record

Format = Literal["text", "json", ReportFormat]

Given = list[tuple[str, OpenCase]]  # each with the name of its file


def check(
    cases: list[Path],
    /,
    *,
    format: Format | None = None,
    output: OutputOption = None,
    bundle: Path | None = None,
    options: Judging = JUDGING,
    reporting: Reporting = REPORTING,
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
    wanted = reporting.for_format(chosen)
    if bundle:
        require_suffix(bundle, [".zip"])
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
        refuse_to_overwrite(target, [*cases, *approvals, *filter(None, [reporting.heading])])
    if output and bundle and output.resolve() == bundle.resolve():
        cause = "the output and the bundle are the same file"
        raise Mistake("unwritable-file", cause, "Give each its own name.", Place(str(bundle)))
    given = [(path.name, own) for path, (own, _) in zip(cases, opened, strict=True)]
    rendered = _rendered(given, chosen, wanted, new_screen(output))
    if bundle:
        write_whole(bundle, _bundle(given, [content for _, content in opened], chosen))
    emit(rendered, output)
    if output:
        emit(_briefly(given, wanted.language))
    return exit_code(own.evaluator.judge(own.case).verdict for _, own in given)


def _rendered(given: Given, format: str, wanted: ReportOptions, screen: Screen) -> Screen | bytes:
    if format == "json":
        records = [to_record(own.evaluator.outcome(own.case)) for _, own in given]
        return to_json(records if len(records) > 1 else records[0]).encode()
    if format != "text":
        return _report(given, format, wanted)
    with speaking(wanted.language):
        for name, own in given:
            if screen.lines:
                screen.lines += ["", "=" * WIDTH, ""]
            write_outcome(screen, translated(own.evaluator).outcome(own.case), name)
            if note := translation_note(own.evaluator):
                screen.blank()
                screen.paragraph(note)
    return screen


def _briefly(given: Given, language: str | None) -> Screen:
    screen = new_screen()
    with speaking(language):
        for name, own in given:
            write_brief(screen, translated(own.evaluator).outcome(own.case), name)
    return screen


def _report(given: Given, format: str, wanted: ReportOptions) -> bytes:
    from clausewise.report.cases import cases_bytes

    return cases_bytes([(name, own.evaluator, own.case) for name, own in given], format, wanted)


def _bundle(given: Given, contents: list[bytes], format: str) -> bytes:
    """It is for an auditor, so its report is in full and in English, whatever else is written."""
    from clausewise.audit.replay.bundle import bundle_bytes

    kinds = ("html", "pdf") if format == "pdf" else ("html",)
    reports = {f"report.{own}": _report(given, own, ReportOptions(detail="full")) for own in kinds}
    packed = [
        (own, content, own.evaluator.outcome(own.case))
        for (_, own), content in zip(given, contents, strict=True)
    ]
    return bundle_bytes(packed, reports)
