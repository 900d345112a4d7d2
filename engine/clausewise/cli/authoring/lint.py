"""clausewise lint"""

import textwrap
from pathlib import Path

from clausewise.authoring.comparison.compare import UNSEEN
from clausewise.authoring.lint.run import lint_paths
from clausewise.cli.console import emit
from clausewise.cli.exit_codes import UNUSABLE_INPUT
from clausewise.cli.options import (
    LibraryOption,
    TextOrJson,
)
from clausewise.problems import Mistake
from clausewise.runtime.outcome.record import to_json


def lint(
    paths: list[Path] | None = None,
    /,
    *,
    against: list[Path] | None = None,
    format: TextOrJson = "text",
    library: LibraryOption = None,
) -> int:
    """Find the mistakes in approval files. Exit code: 2 with errors, 0 with warnings at most.

    Parameters
    ----------
    paths
        Approval files, or folders of them. By default the whole library.
    against
        A paper to compare their figures and clauses with: PDF, text or Markdown. May be repeated.
    """
    if against and not paths:
        cause = "--against needs the approval file that transcribes the paper"
        raise Mistake("bad-value", cause, "Write it like: lint FILE --against PAPER.")
    findings = lint_paths(paths or [], library, against or ())
    errors, warnings = findings.count_of("error"), findings.count_of("warning")
    if format == "json":
        counts = {"files": findings.files, "errors": errors, "warnings": warnings}
        records = [problem.to_dict() for problem in findings.problems]
        papers = {"against": list(map(str, against)), "unseen": UNSEEN} if against else {}
        emit(to_json({"format": 1, **counts, **papers, "findings": records}).encode())
    else:
        tally = f"{_counted(errors, 'error')}, {_counted(warnings, 'warning')}"
        summary = f"{_counted(findings.files, 'file')}: {tally}."
        unseen = [textwrap.fill(UNSEEN, 80)] if against else []
        emit("\n\n".join([*map(str, findings.problems), *unseen, summary]))
    return UNUSABLE_INPUT if errors else 0


def _counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"
