"""The sheet that records what the verdicts of a schedule rest on."""

import datetime
from collections.abc import Iterator, Sequence

from clausewise.language import day, later, phrase
from clausewise.parsing.spreadsheets.cells import Grid
from clausewise.program import Source
from clausewise.program.display import stated_text
from clausewise.report.phrases import SOURCE_KINDS, review_text, transcription_text
from clausewise.report.writers.workbook import HEADER, Cell, Style, Styled, Worksheet
from clausewise.schedule.model import Default, Schedule, mark_named
from clausewise.schedule.outputs.ranges import row_ranges
from clausewise.schedule.outputs.summary import caveat_lines, count_line, left_out_lines
from clausewise.version import __version__

_WRAPPED = Style(wrap=True)


def record_sheet(schedule: Schedule) -> Worksheet:
    # By this name and its line "Engine" it is known, and passed over, when it is read again.
    return Worksheet("Record", _record(schedule), (24, 16, 24, 70, 50))


def _record(schedule: Schedule) -> Iterator[Sequence[Cell]]:
    touched = schedule.touched
    dates = sorted({own.standing.date for own in schedule.evaluators})
    strict = schedule.recipe.strict and schedule.evaluators
    facts = {
        phrase("File"): schedule.name,
        phrase("Sheet"): schedule.grid.sheet,
        "SHA-256": schedule.sha256,
        phrase("Result"): count_line(schedule),
        phrase("Checked for"): date_span(dates),
        phrase("Unrecorded validity"): phrase("counts as incomplete")
        if strict
        else phrase("gives a warning"),
        phrase("Decimal mark"): schedule.decimal and mark_named(schedule.decimal),
        phrase("Passed through"): ", ".join(schedule.passed_through),
        phrase("Review"): review_text(own.source for own in touched.documents),
        "Engine": f"Clausewise {__version__}",
    }
    lines = list(facts.items())
    beside_result = list(facts).index(phrase("Result")) + 1
    lines[beside_result:beside_result] = [
        (phrase("Caution"), own) for own in caveat_lines(schedule)
    ]
    lines += ((phrase("Joined"), f"{own.file}, SHA-256 {own.sha256}") for own in schedule.joined)
    lines += ((phrase("Mapping"), line) for line in schedule.mapping)
    lines += ((phrase("Left out"), line) for line in left_out_lines(schedule, 2000))
    for name, fact in (*lines, *((phrase("Note"), note) for note in schedule.notes)):
        if fact:
            yield [Styled(name, Style(bold=True)), fact]
    yield from _section(
        schedule.grid,
        (
            later("Documents"),
            later("Rows"),
            later("Revision"),
            later("SHA-256 of the approval file"),
            later("Source"),
        ),
        [
            (own, at, str(own.revision), own.sha256, _provenance(own))
            for own, _, at in touched.documents
        ],
    )
    yield from _section(
        schedule.grid,
        (
            later("Overridden"),
            later("Rows"),
            later("Input"),
            later("Set by the row"),
            later("In place of"),
        ),
        [
            (source, at, own.name, own.value, stated_text(own.default))
            for source, own, at in touched.overrides
        ],
    )
    yield from _section(
        schedule.grid,
        (later("Defaults taken"), later("Rows"), later("Input"), later("Taken as"), ""),
        [(source, at, own.name, _taken(own), "") for source, own, at in touched.defaults],
    )
    yield from _section(
        schedule.grid,
        (
            later("Readings"),
            later("Rows"),
            later("Clause"),
            later("Applied, and why"),
            later("The source"),
        ),
        [
            (
                source,
                at,
                own.clause,
                f"{own.name}{f' = {own.option}' if own.option else ''}: {own.applied} {own.why}",
                own.printed,
            )
            for source, own, at in touched.readings
        ],
    )
    for title, lead, notes in (
        (later("Warnings"), later("Warning"), touched.warnings),
        (
            later("Obligations"),
            later("Not verified: a verdict holds only if this is met"),
            touched.obligations,
        ),
    ):
        entries = [(source, at, note.clause or "", note.text, "") for source, note, at in notes]
        yield from _section(
            schedule.grid, (title, later("Rows"), later("Clause"), lead, ""), entries
        )


def date_span(dates: list[datetime.date]) -> str:
    if len(dates) < 2:
        return "".join(map(day, dates))
    return phrase("{start} to {end}", start=day(dates[0]), end=day(dates[-1]))


def _taken(default: Default) -> str:
    if default.worked_out:
        return phrase("worked out from {formula}", formula=default.value)
    return default.value


def _provenance(source: Source) -> str:
    origin = f"{source.issuer}: {source.document_title} ({phrase(SOURCE_KINDS[source.kind])})."
    return f"{origin} {transcription_text(source)}".strip()


def _section(
    grid: Grid, header: Sequence[str], entries: Sequence[tuple[Source, list[int], str, str, str]]
) -> Iterator[Sequence[Cell]]:
    if entries:
        yield []
        yield [Styled(phrase(name), HEADER) for name in header]
    for source, positions, *texts in entries:
        cells = (f"{source.id}, {source.edition}", row_ranges(grid, positions, 2000), *texts)
        yield [Styled(cell, _WRAPPED) for cell in cells]
