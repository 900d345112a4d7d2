"""Which format is wanted, and a report in it."""

from collections.abc import Sequence
from pathlib import Path

from clausewise.problems import Mistake, Place, listed
from clausewise.report.blocks import Report

_BY_SUFFIX = {
    ".txt": "text", ".json": "json", ".html": "html", ".htm": "html", ".pdf": "pdf",
    ".csv": "csv", ".xlsx": "xlsx", ".ods": "ods", ".xls": "xls", ".zip": "zip",
}  # fmt: skip


def chosen_format(stated: str | None, output: Path | None, offered: Sequence[str]) -> str:
    """The stated format, or else the one that the file's name implies, or else the first."""
    implied = _BY_SUFFIX.get(output.suffix.lower()) if output else None
    chosen = stated or implied or offered[0]
    if chosen not in offered:
        cause, remedy = f"this command writes no {chosen}", f"Choose {listed(offered, 'or')}."
        raise Mistake("unwritable-file", cause, remedy, Place(str(output or "")))
    return chosen


def typeset(report: Report, format: str) -> bytes:
    # Imported here, so that a plain check loads neither template engine.
    if format == "pdf":
        from clausewise.report.writers.pdf import to_pdf

        return to_pdf(report)
    from clausewise.report.writers.html import to_html

    return to_html(report).encode()
