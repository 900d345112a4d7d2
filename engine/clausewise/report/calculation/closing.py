"""What ends a calculation: readings, output texts, obligations and the fields to sign."""

from collections.abc import Iterator

from clausewise.report.blocks import (
    Block,
    Code,
    Grid,
    GridRow,
    Heading,
    Items,
    Line,
    Paragraph,
    Signatures,
    Strong,
)
from clausewise.report.figures import utilisation_text
from clausewise.report.phrases import cited, verdict_words
from clausewise.runtime.outcome.model import Outcome, ReadingResult


def closing_blocks(outcome: Outcome) -> list[Block]:
    blocks: list[Block] = []
    if outcome.readings:
        lead = "Where the source leaves room for doubt, this is how the approval file reads it."
        header = ("Clause", "The source", "Applied, and why", "Other options")
        rows = tuple(_reading(outcome, reading) for reading in outcome.readings)
        blocks += [Heading("Readings"), Paragraph((lead,), small=True), Grid(header, "wwww", rows)]
    for text in outcome.texts:
        blocks.append(Heading(text.title))
        if outcome.verdict != "pass":
            warning = f"Not for use: the verdict is {verdict_words(outcome.verdict)}."
            blocks.append(Paragraph((Strong(warning),)))
        blocks += [Paragraph((line,)) for line in text.text.splitlines() if line.strip()]
        if text.clause:
            blocks.append(Paragraph((f"Clause: {text.clause}",), small=True))
    if outcome.obligations:
        lead = "The calculation does not verify these. The verdict holds only if they are met."
        lines = tuple((cited(note),) for note in outcome.obligations)
        blocks += [Heading("Obligations"), Paragraph((lead,), small=True), Items(lines, ticks=True)]
    return [*blocks, Signatures(("Prepared", "Checked"))]


def _reading(outcome: Outcome, reading: ReadingResult) -> GridRow:
    applied: Line = (f"{reading.applied} {reading.why}",)
    if reading.option:
        origin = "chosen by the case" if reading.origin == "case" else "the default"
        applied = (Code(f"{reading.name}: {reading.option}"), f" ({origin}). ", *applied)
    others = tuple(part for line in _alternatives(outcome, reading) for part in line)
    cells = ((reading.clause,), (reading.printed,), applied, others or ("None offered.",))
    changes = any(other.changes_verdict for other in reading.alternatives)
    return GridRow(cells, reading.name if reading.option else "", marked=changes)


def _alternatives(outcome: Outcome, reading: ReadingResult) -> Iterator[Line]:
    for other in reading.alternatives:
        meaning = outcome.program.readings[reading.name].options[other.option]
        result = verdict_words(other.verdict)
        if other.utilisation is not None and other.verdict in ("pass", "fail"):
            result += f", utilisation {utilisation_text(other.utilisation)}"
        effect = f"The verdict would {'change to' if other.changes_verdict else 'stay'} {result}. "
        yield (
            Code(other.option),
            f": {meaning} ",
            Strong(effect) if other.changes_verdict else effect,
        )
