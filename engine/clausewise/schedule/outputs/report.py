"""A checked schedule as a calculation to sign, with a chapter for each row."""

from collections.abc import Iterator
from dataclasses import replace

from clausewise.problems import Mistake, Place
from clausewise.report.blocks import Block, Heading, Items, Paragraph, Report, Strong
from clausewise.report.calculation.chapters import Remarks, calculation_report
from clausewise.schedule.model import Basis, Schedule
from clausewise.schedule.outputs.summary import caveat_lines, default_lines, override_lines

REPORT_ROWS = 200  # every row takes several pages


def schedule_report(schedule: Schedule) -> Report:
    if len(schedule.rows) > REPORT_ROWS:
        cause = f"a report holds up to {REPORT_ROWS} rows, and this has {len(schedule.rows)}"
        remedy = "Write XLSX for the whole schedule, and a report for a part of it."
        raise Mistake("too-large", cause, remedy, Place(schedule.name))
    cases, unusable = [], []
    for row in schedule.rows:
        number = f"Row {row.position + 1}"
        name = number if row.label == number else f"{row.label} ({number.lower()})"
        if outcome := row.outcome():
            case = replace(outcome.case, title=name)
            # Its first page lists the defaults and overrides itself.
            summary = f"{outcome.summary}{row.remark}{Basis(unread=row.basis.unread)}"
            cases.append((name, replace(outcome, case=case, summary=summary)))
        else:
            unusable.append((name, row.message))
    caveats = tuple(Paragraph((Strong(line),)) for line in caveat_lines(schedule, REPORT_ROWS))
    return calculation_report(cases, unusable, Remarks(caveats, tuple(_basis(schedule))))


def _basis(schedule: Schedule) -> Iterator[Block]:
    passed_through = [", ".join(schedule.passed_through)] if schedule.passed_through else []
    for title, lines in (
        ("Overridden", override_lines(schedule, REPORT_ROWS)),
        ("Defaults taken", default_lines(schedule, REPORT_ROWS)),
        ("Notes", schedule.notes),
        ("Passed through, not checked", passed_through),
    ):
        if lines:
            yield Heading(title)
            yield Items(tuple((line,) for line in lines))
