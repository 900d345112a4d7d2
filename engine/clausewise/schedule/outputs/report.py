"""A checked schedule as the report of a project: its parts, and their order."""

from clausewise.language import later, phrase
from clausewise.problems import Mistake, Place
from clausewise.report.blocks import Chapter, Detail, Report
from clausewise.schedule.model import Schedule
from clausewise.schedule.outputs.project.basis import (
    basis_blocks,
    obligation_blocks,
    warning_blocks,
)
from clausewise.schedule.outputs.project.cover import cover_blocks, project_names
from clausewise.schedule.outputs.project.findings import finding_blocks
from clausewise.schedule.outputs.project.model import Project
from clausewise.schedule.outputs.project.product_types import bill_blocks, type_blocks
from clausewise.schedule.outputs.project.readings import reading_blocks, turns_of
from clausewise.schedule.outputs.project.supports import support_blocks
from clausewise.schedule.outputs.project.worked import (
    every_chapter,
    governing_chapters,
    worked_types,
)
from clausewise.schedule.outputs.summary import whole_verdict
from clausewise.version import __version__

REPORT_ROWS = 200  # in full, where each takes several pages


def schedule_report(schedule: Schedule, detail: Detail = "standard") -> Report:
    if detail == "full":
        _refuse_too_many(schedule)
    project = Project(schedule)
    worked = every_chapter(project) if detail == "full" else governing_chapters(project, detail)
    anchors = {at: chapters[0].anchor for at, chapters in worked.items()}
    turns = turns_of(project)
    cover = tuple(cover_blocks(project, turns, _extent(project, detail)))
    front = (
        *finding_blocks(project),
        *basis_blocks(project),
        *warning_blocks(project),
        *type_blocks(project, anchors),
        *support_blocks(project, anchors),
        *obligation_blocks(project),
        *reading_blocks(project, turns, every=detail != "summary"),
        *bill_blocks(schedule, with_texts=detail != "summary"),
    )
    title = f"{phrase('Project report')} · {', '.join(project_names(schedule)) or schedule.name}"
    chapters = (
        Chapter(title, whole_verdict(schedule), cover, "cover"),
        Chapter(title, whole_verdict(schedule), front, "project"),
        *(chapter for own in worked.values() for chapter in own),
    )
    return Report(title, chapters, f"Clausewise {__version__}", compact=detail != "full")


def _refuse_too_many(schedule: Schedule) -> None:
    count = len(schedule.supports or schedule.rows)
    if count > REPORT_ROWS:
        noun = "supports" if schedule.supports else "rows"
        cause = f"a report in full holds up to {REPORT_ROWS} {noun}, and this has {count}"
        remedy = "Choose the detail standard, which has no limit, or report on a part of it."
        raise Mistake("too-large", cause, remedy, Place(schedule.name))


def _extent(project: Project, detail: Detail) -> str:
    if detail == "full":
        return phrase("Each support that could be verified has a chapter of its own.")
    count, total = len(worked_types(project)), len(project.types)
    extent = phrase("Each support has a line, and the governing case of each type a chapter.")
    if count < total:
        extent = phrase(
            "Each support has a line. Of the {total} types, only the {count} worst have a chapter"
            " for their governing case, with at least one for each document.",
            total=total,
            count=count,
        )
    omitted = later("Values that only pass on, terms of zero and unused table rows are left out.")
    if detail == "summary":
        omitted = later("This is a summary, without the working.")
    return f"{extent} {phrase(omitted)}"
