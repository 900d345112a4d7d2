"""The options of a report, as Python takes them."""

import os
import warnings
from pathlib import Path

from clausewise.problems import Problem
from clausewise.report.formats import ReportOptions, report_options


def stated_options(
    detail: str, language: str | None, heading: str | os.PathLike[str] | None
) -> ReportOptions:
    return report_options(detail, language, None if heading is None else Path(heading), _warn)


def _warn(problem: Problem) -> None:
    warnings.warn(str(problem), stacklevel=1)
