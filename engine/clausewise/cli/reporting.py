"""The options of a report, as the commands that write one take them."""

import sys
from dataclasses import dataclass
from pathlib import Path

from cyclopts import Parameter

from clausewise.cli.console import say
from clausewise.problems import Mistake, Problem
from clausewise.report.blocks import Detail
from clausewise.report.formats import REPORT_FORMATS, ReportOptions, report_options


@Parameter(name="*", group="The report")
@dataclass(frozen=True, kw_only=True)
class Reporting:
    """How the result is presented.

    Parameters
    ----------
    detail
        How much of the working a report shows. By default standard.
    language
        Of reports and of the result in text, such as de. JSON and errors stay in English.
    heading
        A YAML file with the office's name, logo, project number, position and first page number.
    """

    detail: Detail | None = None
    language: str | None = None
    heading: Path | None = None

    def for_format(self, format: str) -> ReportOptions:
        for name, stated in (("--detail", self.detail), ("--heading", self.heading)):
            if stated and format not in REPORT_FORMATS:
                cause = f"{name} is for a report, and this would write {format}"
                remedy = "Add -o with a name that ends in .pdf, .docx or .html, or leave it out."
                raise Mistake("bad-value", cause, remedy)
        return report_options(self.detail or "standard", self.language, self.heading, _warn)


REPORTING = Reporting()


def _warn(problem: Problem) -> None:
    say(str(problem), sys.stderr)
