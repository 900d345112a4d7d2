"""The first page: what was verified, with what result, and what that result depends on."""

from collections.abc import Iterator

from clausewise.language import edition_text, phrase
from clausewise.report.blocks import (
    Block,
    Contents,
    Facts,
    Heading,
    Items,
    Line,
    Paragraph,
    Signatures,
    Strong,
    Verdict,
)
from clausewise.report.cases import translation_notes
from clausewise.report.figures import utilisation_text
from clausewise.report.phrases import SOURCE_KINDS, review_text
from clausewise.runtime.plan.operations import VERDICTS
from clausewise.schedule.model import Schedule
from clausewise.schedule.outputs.project.basis import distinct_notes
from clausewise.schedule.outputs.project.model import Project
from clausewise.schedule.outputs.project.readings import Turn
from clausewise.schedule.outputs.record import date_span
from clausewise.schedule.outputs.summary import (
    caveat_lines,
    counts_text,
    rows_by_text,
    whole_verdict,
)


def project_names(schedule: Schedule) -> list[str]:
    named = (row.case.project for row in schedule.rows if row.case and row.case.project)
    return list(dict.fromkeys(named))


def cover_blocks(project: Project, turns: dict[Turn, list[int]], worked: str) -> Iterator[Block]:
    """`worked` says which cases the report works."""
    schedule = project.schedule
    yield Heading(phrase("Project report"), 1)
    yield Facts(tuple(_facts(schedule)))
    yield _verdict(project)
    yield from (Paragraph((Strong(line),)) for line in caveat_lines(schedule, len(schedule.rows)))
    if pointers := tuple(_pointers(project, turns)):
        yield Items(pointers)
    for note in (worked, *translation_notes(schedule.evaluators)):
        yield Paragraph((note,), small=True)
    roles = (phrase("Prepared"), phrase("Checked"))
    yield Signatures(roles, (phrase("Name"), phrase("Date"), phrase("Signature")))
    yield Contents(phrase("Contents"))


def _facts(schedule: Schedule) -> Iterator[tuple[str, Line]]:
    if names := project_names(schedule):
        yield phrase("Project"), (Strong(", ".join(names)),)
    name, sheet = schedule.name, schedule.grid.sheet
    file = phrase("{file}, sheet {sheet}", file=name, sheet=sheet) if sheet else name
    yield phrase("File"), (file,)
    if standings := [own.standing for own in schedule.evaluators]:
        dates = date_span(sorted({own.date for own in standings}))
        if all(own.date_origin == "today" for own in standings):
            dates = phrase("{date} (the day of the calculation, as none is given)", date=dates)
        yield phrase("Checked for"), (dates,)
    for source in (own.source for own in schedule.touched.documents if own.source.role == "main"):
        kind = phrase(SOURCE_KINDS[source.kind])
        details = f": {source.title}. {phrase('Edition')} {edition_text(source.edition)}; {kind}."
        yield phrase("Document"), (Strong(source.id), details)
    if review := review_text(own.source for own in schedule.touched.documents):
        yield phrase("Review"), (review,)


def _verdict(project: Project) -> Verdict:
    schedule, detail = project.schedule, counts_text(project.schedule)
    verdicts = ("incomplete" if own == "error" else own for own in schedule.verdicts)
    worst = max(verdicts, key=VERDICTS.index, default="incomplete")
    return Verdict(worst, whole_verdict(schedule), f"{detail} {_highest(project)}".strip())


def _highest(project: Project) -> str:
    """Of all rows, since a support whose worst row has no utilisation may fail in another."""
    # Beside a failure, the figure of a row that passes would be taken for the worst.
    verdict = "fail" if any(row.verdict == "fail" for row in project.schedule.rows) else "pass"
    rated = [
        (row.utilisation, support)
        for support in project.supports
        for row in support.load_cases.values()
        if row.verdict == verdict and row.utilisation is not None
        if verdict == "fail" or support.verdict == support.worst.verdict  # else it got no size
    ]
    if not rated:
        return ""
    utilisation, support = max(rated, key=lambda own: own[0])
    return phrase(
        "Highest utilisation: {utilisation}, at {support}.",
        utilisation=utilisation_text(utilisation),
        support=project.name_of(support),
    )


def _pointers(project: Project, turns: dict[Turn, list[int]]) -> Iterator[Line]:
    """To what the reader of this page alone would miss."""
    schedule, touched = project.schedule, project.schedule.touched
    turned = project.supports_of(at for positions in turns.values() for at in positions)
    left_out = sum(len(own.rows) for own in schedule.left_out)
    basis, obligations = phrase("Basis"), phrase("Obligations")
    for label, count, chapter, grave in (
        (phrase("Verdicts that depend on a reading"), len(turned), phrase("Readings"), True),
        (phrase("Overridden"), len(rows_by_text(touched.overrides)), basis, True),
        (phrase("Defaults taken"), len(rows_by_text(touched.defaults)), basis, False),
        (phrase("Rows left out"), left_out, basis, False),
        (phrase("Warnings"), len(distinct_notes(touched.warnings)), phrase("Warnings"), False),
        (
            phrase("Obligations, not verified"),
            len(distinct_notes(touched.obligations)),
            obligations,
            False,
        ),
    ):
        if count:
            text = phrase(
                "{what}: {count}. See {chapter}.", what=label, count=count, chapter=chapter
            )
            yield (Strong(text) if grave else text,)
