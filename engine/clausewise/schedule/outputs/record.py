"""The sheet that records what the verdicts of a schedule rest on."""

from collections.abc import Iterator, Sequence

from clausewise.program import Source
from clausewise.report.phrases import SOURCE_KINDS
from clausewise.report.writers.workbook import HEADER, Cell, Style, Styled, Worksheet
from clausewise.schedule.model import Schedule
from clausewise.schedule.outputs.summary import caveat_lines, count_line, row_ranges
from clausewise.version import __version__

_WRAPPED = Style(wrap=True)


def record_sheet(schedule: Schedule) -> Worksheet:
    return Worksheet("Record", _record(schedule), (24, 16, 24, 70, 50))


def _record(schedule: Schedule) -> Iterator[Sequence[Cell]]:
    touched = schedule.touched
    dates = sorted({row.evaluator.standing.date for row in schedule.rows if row.evaluator})
    strict = any(row.case.strict for row in schedule.rows if row.case)
    facts = {
        "File": schedule.name,
        "Sheet": schedule.grid.sheet,
        "SHA-256": schedule.sha256,
        "Result": count_line(schedule),
        "Checked for": " to ".join(map(str, dict.fromkeys(dates[:1] + dates[-1:]))),
        "Unrecorded validity": "counts as incomplete" if strict else "gives a warning",
        "Decimal mark": schedule.decimal,
        "Passed through": ", ".join(schedule.passed_through),
        "Engine": f"Clausewise {__version__}",
    }
    lines = list(facts.items())
    beside_result = list(facts).index("Result") + 1
    lines[beside_result:beside_result] = [("Caution", own) for own in caveat_lines(schedule)]
    for name, fact in (*lines, *(("Note", note) for note in schedule.notes)):
        if fact:
            yield [Styled(name, Style(bold=True)), fact]
    yield from _section(
        ("Documents", "Rows", "Revision", "SHA-256 of the approval file", "Source"),
        [
            (own, at, str(own.revision), own.sha256, _provenance(own))
            for own, _, at in touched.documents
        ],
    )
    yield from _section(
        ("Overridden", "Rows", "Input", "Set by the row", "In place of"),
        [(source, at, own.name, own.value, own.default) for source, own, at in touched.overrides],
    )
    yield from _section(
        ("Defaults taken", "Rows", "Input", "Taken as", ""),
        [
            (source, at, own.name, "worked out from " * own.worked_out + own.value, "")
            for source, own, at in touched.defaults
        ],
    )
    yield from _section(
        ("Readings", "Rows", "Clause", "Applied, and why", "The source"),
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
        ("Warnings", "Warning", touched.warnings),
        ("Obligations", "Not verified: a verdict holds only if this is met", touched.obligations),
    ):
        entries = [(source, at, note.clause or "", note.text, "") for source, note, at in notes]
        yield from _section((title, "Rows", "Clause", lead, ""), entries)


def _provenance(source: Source) -> str:
    origin = f"{source.issuer}: {source.document_title} ({SOURCE_KINDS[source.kind]})."
    return f"{origin} {source.transcription}".strip()


def _section(
    header: Sequence[str], entries: Sequence[tuple[Source, list[int], str, str, str]]
) -> Iterator[Sequence[Cell]]:
    if entries:
        yield []
        yield [Styled(name, HEADER) for name in header]
    for source, positions, *texts in entries:
        cells = (f"{source.id}, {source.edition}", row_ranges(positions, 2000), *texts)
        yield [Styled(cell, _WRAPPED) for cell in cells]
