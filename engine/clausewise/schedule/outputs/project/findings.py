"""Every row that does not pass, and why. Those with the same cause share a line."""

from collections.abc import Iterator

from clausewise.language import phrase
from clausewise.report.blocks import Block, Grid, GridRow, Heading, Strong
from clausewise.report.citations import citation
from clausewise.report.phrases import verdict_words
from clausewise.schedule.model import ScheduleRow, Support
from clausewise.schedule.outputs.project.model import Project
from clausewise.schedule.outputs.ranges import rows_named

_MOST_NAMED = 6  # load cases; more are given by their rows

_Cause = tuple[str, str]  # a verdict, and why


def finding_blocks(project: Project) -> Iterator[Block]:
    found: dict[_Cause, list[str]] = {}
    for support in project.supports:
        for cause, load_cases in _causes(support).items():
            found.setdefault(cause, []).append(_named(project, support, load_cases))
    errors = {cause: names for cause, names in found.items() if cause[0] == "error"}
    others = {cause: names for cause, names in found.items() if cause[0] != "error"}
    for title, causes in ((phrase("What does not pass"), others), (phrase("Not verified"), errors)):
        rows = tuple(
            GridRow(((", ".join(names),), (Strong(verdict_words(verdict)),), (why,)), marked=True)
            for (verdict, why), names in causes.items()
        )
        if rows:
            yield Heading(title, 1)
            yield Grid((phrase("Support"), phrase("Verdict"), phrase("Why")), "www", rows)


def _causes(support: Support) -> dict[_Cause, list[str]]:
    """Each with its load cases. That no size was found is said of the support as a whole."""
    causes: dict[_Cause, list[str]] = {}
    if support.finding != support.worst.finding:
        causes[support.verdict, _without_formula(support.finding, support.worst)] = []
    for name, row in support.load_cases.items():
        if row.verdict != "pass":
            causes.setdefault((row.verdict, _why(row)), []).append(name)
    return causes


def _why(row: ScheduleRow) -> str:
    """The finding names one check, and others may fail too."""
    if not (row.evaluator and row.case):
        return row.finding
    program, text = row.evaluator.program, _without_formula(row.finding, row)
    # A finding on the date names no check, and so keeps its text.
    named = row.governing if text != row.finding else None
    others = [
        f"{check.description or name} ({citation(program, program.checks[name], check.clause)})"
        for name, check in row.evaluator.traced(row.case).checks.items()
        if check.status == "fail" and name != named
    ]
    return f"{text} {phrase('Also not met')}: {'; '.join(others)}." if others else text


def _without_formula(finding: str, row: ScheduleRow) -> str:
    """As typed in the approval file, it would only puzzle."""
    if not (row.evaluator and row.governing):
        return finding
    return finding.replace(f", {row.evaluator.program.checks[row.governing].require.text} (", " (")


def _named(project: Project, support: Support, load_cases: list[str]) -> str:
    if not any(load_cases):
        return support.label
    if len(load_cases) <= _MOST_NAMED:
        return f"{support.label} ({', '.join(load_cases)})"
    positions = sorted(support.load_cases[name].position for name in load_cases)
    return f"{support.label} ({rows_named(project.schedule.grid, positions, len(positions))})"
