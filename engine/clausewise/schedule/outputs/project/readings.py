"""How unclear clauses were read, and for which supports that decides the verdict."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from clausewise.language import edition_text, later, phrase
from clausewise.report.blocks import Block, Code, Grid, GridRow, Heading, Line, Paragraph, Strong
from clausewise.report.phrases import verdict_words
from clausewise.report.prose import with_symbols, worded
from clausewise.runtime.plan.operations import VERDICTS
from clausewise.schedule.model import ScheduleRow, Support
from clausewise.schedule.outputs.project.model import Project


class Turn(NamedTuple):
    """Another option of a reading, and the other verdict that it gives."""

    reading: str
    applied: str
    option: str
    verdict: str


def turns_of(project: Project) -> dict[Turn, list[int]]:
    """Each with a row of every support whose verdict it changes, be that worked or not."""
    found: dict[Turn, list[int]] = {}
    for _, reading, positions in project.schedule.touched.readings:
        for at in sorted(project.supports_of(positions)) if reading.option else ():
            support = project.supports[at]
            for option, verdict in _other_verdicts(support, reading.name, str(reading.option)):
                turn = Turn(reading.name, str(reading.option), option, verdict)
                found.setdefault(turn, []).append(support.worst.position)
    return found


def _other_verdicts(support: Support, name: str, applied: str) -> Iterator[tuple[str, str]]:
    if support.verdict == "error":
        return
    rows = support.load_cases.values()
    rules = (row.evaluator.program.readings.get(name) for row in rows if row.evaluator)
    for option in dict.fromkeys(own for rule in rules if rule for own in rule.options):
        if option != applied:
            verdict = max((_verdict_with(row, name, option) for row in rows), key=VERDICTS.index)
            if verdict != support.worst.verdict:
                yield option, verdict


def _verdict_with(row: ScheduleRow, name: str, option: str) -> str:
    assert row.evaluator and row.case
    rule = row.evaluator.program.readings.get(name)
    if rule is None or option not in rule.options:
        return row.verdict
    chosen = {**row.case.readings, name: option}
    return row.evaluator.judge(replace(row.case, readings=chosen)).verdict


_TURN = later("With {option} in place of {applied}, the verdict would be {verdict} for {supports}.")


def turn_text(project: Project, turn: Turn, positions: list[int]) -> str:
    return phrase(
        _TURN,
        option=turn.option,
        applied=turn.applied,
        verdict=verdict_words(turn.verdict),
        supports=project.whom(positions),
    )


def reading_blocks(project: Project, turns: dict[Turn, list[int]], every: bool) -> Iterator[Block]:
    """Without `every`, only those that decide a verdict."""
    rows = []
    touched = project.schedule.touched.readings
    several = len({(own.source.id, own.source.edition) for own in touched}) > 1
    for source, reading, positions in touched:
        turned = (at for turn, own in turns.items() if turn.reading == reading.name for at in own)
        decides = not project.supports_of(turned).isdisjoint(project.supports_of(positions))
        if every or decides:
            option: Line = (Code(f"{reading.name}: {reading.option}"), ". ")
            printed, applied = (
                with_symbols(project.program_of(positions), own, reading.name)
                for own in (reading.printed, f"{reading.applied} {reading.why}")
            )
            applied = (*option, *applied) if reading.option else applied
            clause = f"{source.id} ({edition_text(source.edition)}), " * several + reading.clause
            cells = ((clause,), printed, applied, (project.whom(positions),))
            rows.append(GridRow(cells, marked=decides))
    if not rows:
        return
    yield Heading(phrase("Readings"), 1)
    for turn, positions in turns.items():
        effect = worded(
            _TURN,
            option=Code(turn.option),
            applied=Code(turn.applied),
            verdict=verdict_words(turn.verdict),
            supports=project.whom(positions),
        )
        lead = Strong(phrase("The verdict depends on a reading."))
        yield Paragraph((lead, " ", Code(turn.reading), ": ", *effect))
    header = (phrase("Clause"), phrase("The source"), phrase("Applied, and why"))
    yield Grid((*header, phrase("Applies to")), "wwww", tuple(rows))
