"""What all the verdicts rest on: files, documents, mapping, assumptions and obligations."""

from collections.abc import Iterable, Iterator

from clausewise.language import edition_text, phrase
from clausewise.library.editions import period_text
from clausewise.program import Source
from clausewise.report.blocks import Block, Code, Facts, Heading, Items, Line, Paragraph, Strong
from clausewise.report.phrases import (
    SOURCE_KINDS,
    STANDINGS,
    review_text,
    transcription_text,
)
from clausewise.report.prose import note_line
from clausewise.runtime.standing import Note
from clausewise.schedule.model import Schedule, Touch
from clausewise.schedule.outputs.project.model import Project
from clausewise.schedule.outputs.ranges import RANGES
from clausewise.schedule.outputs.summary import left_out_lines, rows_by_text


def basis_blocks(project: Project) -> Iterator[Block]:
    schedule = project.schedule
    yield Heading(phrase("Basis"), 1)
    for source, _, positions in schedule.touched.documents:
        yield Heading(f"{source.id}: {source.title}")
        yield Facts((*_document(schedule, source), _applies_to(project, positions)))
    files = [(schedule.name, schedule.sha256), *(own[:2] for own in schedule.joined)]
    yield Heading(phrase("Files read"))
    yield Items(tuple((f"{name}, SHA-256 ", Code(digest)) for name, digest in files))
    passed_through = [", ".join(schedule.passed_through)] if schedule.passed_through else []
    for title, lines in (
        (phrase("Mapping"), schedule.mapping),
        (phrase("Left out"), left_out_lines(schedule, RANGES)),
        (phrase("Passed through, not checked"), passed_through),
        (phrase("Overridden"), _shared(project, rows_by_text(schedule.touched.overrides))),
        (phrase("Defaults taken"), _shared(project, rows_by_text(schedule.touched.defaults))),
        (phrase("Notes"), schedule.notes),
    ):
        if lines:
            yield Heading(title)
            yield Items(tuple((line,) for line in lines))


def _applies_to(project: Project, positions: list[int]) -> tuple[str, Line]:
    return phrase("Applies to"), (project.whom(positions),)


def _document(schedule: Schedule, source: Source) -> Iterator[tuple[str, Line]]:
    edition: Line = (edition_text(source.edition),)
    users = (own for own in schedule.evaluators if source in own.program.sources)
    standings = (own.standing.of(source) for own in users if source.role != "base")
    for status, validity in {own.status: own for own in standings}.items():
        words, period = phrase(STANDINGS[status]), period_text(validity.period)
        edition += ("; ", Strong(words.upper()) if validity.lapsed else words)
        edition += (f" ({period})",) * (period != words)
    yield phrase("Builds on") if source.role == "base" else phrase("Edition"), edition
    kind = Strong(phrase(SOURCE_KINDS[source.kind]))
    yield phrase("Source"), (f"{source.issuer}, {source.document_title}: ", kind)
    revision = f"{phrase('Revision')} {source.revision}. {transcription_text(source)}"
    yield phrase("Approval file"), (revision.strip(),)
    yield "SHA-256", (Code(source.sha256),)
    if review := review_text([source]):
        yield phrase("Review"), (review,)


def _shared(project: Project, rows: dict[str, list[int]]) -> list[str]:
    """What holds for the same supports shares a line."""
    shared: dict[str, list[str]] = {}
    for text, positions in rows.items():
        shared.setdefault(project.whom(positions), []).append(text)
    return [f"{'; '.join(texts)} ({whom})" for whom, texts in shared.items()]


def warning_blocks(project: Project) -> Iterator[Block]:
    if warnings := project.schedule.touched.warnings:
        yield Heading(phrase("Warnings"), 1)
        yield from _notes(project, warnings, ticks=False)


def obligation_blocks(project: Project) -> Iterator[Block]:
    if obligations := project.schedule.touched.obligations:
        lead = phrase(
            "The calculation does not verify these. The verdict holds only if they are met."
        )
        yield Heading(phrase("Obligations"), 1)
        yield Paragraph((lead,), small=True)
        yield from _notes(project, obligations, ticks=True)


def distinct_notes(touches: Iterable[Touch[Note]]) -> dict[tuple[str, Note], list[int]]:
    """Each once for its document, however many editions have it."""
    rows: dict[tuple[str, Note], list[int]] = {}
    for source, note, positions in touches:
        rows.setdefault((source.id, note), []).extend(positions)
    return rows


def _notes(project: Project, touches: list[Touch[Note]], ticks: bool) -> Iterator[Block]:
    """Under the supports that they apply to."""
    shared: dict[tuple[str, str], list[Line]] = {}
    for (document, note), positions in distinct_notes(touches).items():
        line = note_line(project.program_of(positions), note)
        shared.setdefault((document, project.whom(positions)), []).append(line)
    for (document, whom), lines in shared.items():
        yield Paragraph((Strong(document), f", {whom}:"))
        yield Items(tuple(lines), ticks)
