"""Which format is wanted, and a report in it."""

import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal, cast, get_args

from clausewise.language import speaking
from clausewise.parsing.words import read_choice
from clausewise.problems import Mistake, Place, Problem, listed, quoted
from clausewise.report.blocks import DETAILS, Detail, Letterhead, Report
from clausewise.report.writers.pdf.limits import Limits

__all__ = [
    "REPORT_FORMATS",
    "Limits",
    "ReportFormat",
    "ReportOptions",
    "chosen_format",
    "font_warnings",
    "language_of",
    "report_bytes",
    "report_options",
    "require_suffix",
    "typeset",
]

ReportFormat = Literal["html", "pdf", "docx"]
REPORT_FORMATS = get_args(ReportFormat)
_BY_SUFFIX = {
    ".txt": "text", ".json": "json", ".html": "html", ".htm": "html", ".pdf": "pdf",
    ".csv": "csv", ".xlsx": "xlsx", ".ods": "ods", ".xls": "xls", ".zip": "zip",
    ".docx": "docx",
}  # fmt: skip
_MOST_NAMED = 20


@dataclass(frozen=True, kw_only=True)
class ReportOptions:
    """How a report is written."""

    detail: Detail = "standard"
    language: str | None = None
    letterhead: Letterhead | None = None  # with its labels in `language`
    limits: Limits | None = None
    warn: Callable[[Problem], None] | None = None  # without it, no fonts are looked for


def report_options(
    detail: str, language: str | None, heading: Path | None, warn: Callable[[Problem], None]
) -> ReportOptions:
    """From what a user states. `heading` is the file of a letterhead."""
    level, letterhead = cast(Detail, read_choice(detail, DETAILS)), None
    with speaking(language):  # which refuses one that is not known
        if heading:
            from clausewise.report.letterhead import read_letterhead  # jsonschema is slow to import

            letterhead = read_letterhead(heading)
    return ReportOptions(detail=level, language=language, letterhead=letterhead, warn=warn)


def language_of(format: str, wanted: str | None) -> str | None:
    """JSON is for programs, and stays in English."""
    return None if format == "json" else wanted


def chosen_format(stated: str | None, output: Path | None, offered: Sequence[str]) -> str:
    """The stated format, or else the one that the file's name implies, or else the first."""
    implied = _BY_SUFFIX.get(output.suffix.lower()) if output else None
    if output and output.suffix and not (stated or implied or _is_device(output)):
        cause = f"the ending {quoted(output.suffix)} names no format"
        endings = [suffix for suffix, format in _BY_SUFFIX.items() if format in offered]
        remedy = f"End the name in {listed(endings, 'or')}, or state the format with --format."
        raise Mistake("unwritable-file", cause, remedy, Place(str(output)))
    chosen = stated or implied or offered[0]
    if chosen not in offered:
        cause, remedy = f"this command writes no {chosen}", f"Choose {listed(offered, 'or')}."
        raise Mistake("unwritable-file", cause, remedy, Place(str(output or "")))
    return chosen


def require_suffix(output: Path, endings: Sequence[str]) -> None:
    """For a file that has only one format."""
    if output.suffix.lower() not in ("", *endings) and not _is_device(output):
        cause = f"the ending {quoted(output.suffix)} is not that of what would be written"
        remedy = f"End the name in {listed(endings, 'or')}."
        raise Mistake("unwritable-file", cause, remedy, Place(str(output)))


def _is_device(output: Path) -> bool:
    return os.path.exists(output) and not output.is_file()  # noqa: PTH110, as this never raises


def report_bytes(report: Report, format: str, options: ReportOptions) -> bytes:
    report = replace(report, letterhead=options.letterhead)
    content = typeset(report, format, options.limits)
    if options.warn:
        for problem in font_warnings(report, format):
            options.warn(problem)
    return content


def typeset(report: Report, format: str, limits: Limits | None = None) -> bytes:
    """With `limits`, a PDF is set outside this process. Other formats need none."""
    # Imported here, so that a plain check loads no template engine.
    if format == "pdf":
        from clausewise.report.writers.pdf.document import to_pdf

        return to_pdf(report, limits)
    if format == "docx":
        from clausewise.report.writers.word.document import to_docx

        return to_docx(report)
    from clausewise.report.writers.html import to_html

    return to_html(report).encode()


def font_warnings(report: Report, format: str) -> list[Problem]:
    """Only a PDF carries its fonts. The other formats leave them to the reader's machine."""
    if format != "pdf":
        return []
    from clausewise.report.writers.pdf.document import unset_characters

    lacking = unset_characters(report)
    if not lacking:
        return []
    names = [f"{own} (U+{ord(own):04X})" for own in lacking[:_MOST_NAMED]]
    names += [f"{len(lacking) - _MOST_NAMED} more"] if lacking[_MOST_NAMED:] else []
    cause = f"the PDF shows empty boxes for {listed(names)}, for want of a font"
    remedy = "Install a font for this script, such as one of the Noto family, or write HTML."
    return [Problem("missing-extra", cause, remedy, severity="warning")]
