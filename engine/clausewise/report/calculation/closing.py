"""What ends a calculation: readings, output texts, obligations and the fields to sign."""

from collections.abc import Iterator

from clausewise.language import phrase
from clausewise.report.blocks import (
    Block,
    Code,
    Detail,
    Grid,
    GridRow,
    Heading,
    Inline,
    Items,
    Line,
    Paragraph,
    Signatures,
    Strong,
)
from clausewise.report.figures import utilisation_text
from clausewise.report.phrases import verdict_words
from clausewise.report.prose import note_line, parted, with_symbols
from clausewise.runtime.outcome.model import Outcome, ReadingResult
from clausewise.runtime.standing import Note

_MOST_LISTED = 12  # obligations in a summary; more are run together, to keep to the page


def closing_blocks(outcome: Outcome, detail: Detail) -> list[Block]:
    """A summary has no readings here: its first page names those that decide the verdict."""
    blocks: list[Block] = []
    if detail != "summary":
        blocks += [*_readings(outcome, detail), *_texts(outcome, detail)]
    blocks += _obligations(outcome, detail)
    roles = (phrase("Prepared"), phrase("Checked"))
    return [*blocks, Signatures(roles, (phrase("Name"), phrase("Date"), phrase("Signature")))]


def _obligations(outcome: Outcome, detail: Detail) -> Iterator[Block]:
    lines = tuple(note_line(outcome.program, note) for note in outcome.obligations)
    if not lines:
        return
    lead = phrase("The calculation does not verify these. The verdict holds only if they are met.")
    yield from (Heading(phrase("Obligations")), Paragraph((lead,), small=True))
    if detail == "summary" and len(lines) > _MOST_LISTED:
        numbered = ((Strong(f"[{number}]\u00a0"), *line) for number, line in enumerate(lines, 1))
        yield Paragraph(parted(numbered, " "), small=True)
    else:
        yield Items(lines, ticks=True)


def _texts(outcome: Outcome, detail: Detail) -> Iterator[Block]:
    for text in outcome.texts:
        yield Heading(text.title)
        if outcome.verdict != "pass":
            words = verdict_words(outcome.verdict)
            yield Paragraph(
                (Strong(phrase("Not for use: the verdict is {verdict}.", verdict=words)),)
            )
        lines = [line for line in text.text.splitlines() if line.strip()]
        if detail != "full":
            clause = f" ({text.clause})" if text.clause else ""
            yield Paragraph((" · ".join(lines) + clause,), small=True)
            continue
        yield from (Paragraph((line,)) for line in lines)
        if text.clause:
            yield Paragraph((f"{phrase('Clause')}: {text.clause}",), small=True)


def _readings(outcome: Outcome, detail: Detail) -> Iterator[Block]:
    """Below full detail, the source and the reason stand only with one that decides the verdict."""
    if not outcome.readings:
        return
    lead = phrase("Where the source leaves room for doubt, this is how the approval file reads it.")
    yield from (Heading(phrase("Readings")), Paragraph((lead,), small=True))
    rows = {own: _reading(outcome, own) for own in outcome.readings}
    whole = {own: row for own, row in rows.items() if detail == "full" or row.marked}
    if whole:
        header = (
            phrase("Clause"),
            phrase("The source"),
            phrase("Applied, and why"),
            phrase("Other options"),
        )
        yield Grid(header, "wwww", tuple(whole.values()))
    notes = [Note(own.name, own.applied, own.clause) for own in rows if own not in whole]
    if notes:
        yield Items(tuple(note_line(outcome.program, note) for note in notes))


def _reading(outcome: Outcome, reading: ReadingResult) -> GridRow:
    program = outcome.program
    applied = with_symbols(program, f"{reading.applied} {reading.why}", reading.name)
    if reading.option:
        origin = phrase("chosen by the case") if reading.origin == "case" else phrase("the default")
        applied = (Code(f"{reading.name}: {reading.option}"), f" ({origin}). ", *applied)
    others = tuple(part for line in _alternatives(outcome, reading) for part in line)
    source = with_symbols(program, reading.printed, reading.name)
    cells = ((reading.clause,), source, applied, others or (phrase("None offered."),))
    changes = any(other.changes_verdict for other in reading.alternatives)
    return GridRow(cells, reading.name if reading.option else "", marked=changes)


def _alternatives(outcome: Outcome, reading: ReadingResult) -> Iterator[Line]:
    for other in reading.alternatives:
        meaning = outcome.program.readings[reading.name].options[other.option]
        result = verdict_words(other.verdict)
        if other.utilisation is not None and other.verdict in ("pass", "fail"):
            figure = utilisation_text(other.utilisation)
            result = phrase("{verdict}, utilisation {figure}", verdict=result, figure=figure)
        effect: Inline = phrase("The verdict would stay {verdict}.", verdict=result)
        if other.changes_verdict:
            effect = Strong(phrase("The verdict would change to {verdict}.", verdict=result))
        yield (
            Code(other.option),
            ": ",
            *with_symbols(outcome.program, meaning, reading.name),
            " ",
            effect,
            " ",
        )
