"""Outcomes as a calculation to sign: which chapters there are, and in what order."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from clausewise.report.blocks import (
    Block,
    Chapter,
    Code,
    Grid,
    GridRow,
    Heading,
    Line,
    Link,
    Paragraph,
    Report,
    Strong,
    Verdict,
)
from clausewise.report.calculation.closing import closing_blocks
from clausewise.report.calculation.first_page import first_page, verdict_cells
from clausewise.report.calculation.working import Working
from clausewise.report.phrases import verdict_words
from clausewise.runtime.outcome.model import Outcome
from clausewise.runtime.plan.operations import VERDICTS
from clausewise.version import __version__


class Remarks(NamedTuple):
    """What the summary says of the cases as a whole."""

    beside_verdict: tuple[Block, ...] = ()
    at_the_end: tuple[Block, ...] = ()


def calculation_report(
    cases: Sequence[tuple[str, Outcome]],
    unusable: Sequence[tuple[str, str]] = (),
    remarks: Remarks | None = None,
) -> Report:
    """Each case comes with the name to use if it has no title, each unusable one with why.

    A single case gets a summary only if there are `remarks`.
    """
    titled = [(outcome.case.title or name, outcome) for name, outcome in cases]
    chapters = [
        chapter
        for number, (title, outcome) in enumerate(titled, 1)
        for chapter in _case_chapters(title, outcome, f"case-{number}")
    ]
    footer = f"Clausewise {__version__}"
    single = len(titled) == 1 and not unusable
    if single and not any(remarks or ()):
        return Report(titled[0][0], tuple(chapters), footer)
    summary = _summary(titled, unusable, remarks or Remarks())
    return Report(titled[0][0] if single else summary.running_title, (summary, *chapters), footer)


def _case_chapters(title: str, outcome: Outcome, anchor: str) -> Iterator[Chapter]:
    words = verdict_words(outcome.verdict)
    running = f"{title} · {outcome.program.main.id}"
    closing = closing_blocks(outcome)
    if not outcome.load_cases:
        working = Working(outcome, defined=[own.name for own in outcome.readings if own.option])
        opening = first_page(title, outcome, working.check_anchors, {})
        yield Chapter(running, words, (*opening, *working.blocks(new_page=True), *closing), anchor)
        return
    # A symbol has one value in a chapter, so every load case that is worked has its own.
    governed: dict[str, list[str]] = {outcome.load_case or "": []}
    for name, check in outcome.checks.items():
        if check.status != "not_applicable":
            governed.setdefault(check.load_case or "", []).append(name)
    for found in outcome.envelope.values():
        governed.setdefault(found.load_case or "", [])
    anchors = {label: f"{anchor}-load-{number}" for number, label in enumerate(governed, 1)}
    links = {name: anchors[label] for label, names in governed.items() for name in names}
    yield Chapter(running, words, tuple(first_page(title, outcome, links, anchors)), anchor)
    for label, names in governed.items():
        own, whole = outcome.load_cases[label], label == outcome.load_case
        lead = "It governs the case." if whole else "Only what it governs is worked."
        blocks: list[Block] = [
            Heading(f"Load case {label}", 1),
            Paragraph(
                ("Verdict of this load case: ", Strong(verdict_words(own.verdict)), ". ", lead)
            ),
            *Working(own, None if whole else names, envelope=outcome.envelope).blocks(plan=whole),
        ]
        yield Chapter(f"{running}, load case {label}", words, tuple(blocks), anchors[label])
    yield Chapter(running, words, (Heading("For all load cases", 1), *closing), f"{anchor}-end")


def _summary(
    cases: Sequence[tuple[str, Outcome]], unusable: Sequence[tuple[str, str]], remarks: Remarks
) -> Chapter:
    total = len(cases) + len(unusable)
    verdicts = [outcome.verdict for _, outcome in cases]
    counts = [f"{v.replace('_', ' ')}: {verdicts.count(v)}" for v in VERDICTS if v in verdicts]
    worst = max(verdicts, key=VERDICTS.index, default="incomplete")
    if unusable:
        counts.append(f"could not be read: {len(unusable)}")
        worst = "incomplete" if worst == "pass" else worst
    lacking = total - verdicts.count("pass")
    alike = len(set(verdicts)) == 1 and not unusable
    words = verdict_words(worst) if alike else "NOT ALL PASS"
    lead = "Every case passes."
    if worst != "pass":
        lead = f"{lacking} of {total} cases {'does' if lacking == 1 else 'do'} not pass."
    title = f"Summary of {total} case{'s' * (total != 1)}"
    blocks: list[Block] = [
        Heading(title, 1),
        Verdict(worst, words, f"{lead} {'; '.join(counts).capitalize()}."),
        *remarks.beside_verdict,
    ]
    rows = []
    for number, (name, outcome) in enumerate(cases, 1):
        source = outcome.program.main
        document: Line = (f"{source.id}, {source.edition}",)
        cells = ((str(number),), (Link(name, f"case-{number}"),), document, *verdict_cells(outcome))
        rows.append(GridRow(cells, marked=outcome.verdict != "pass"))
    if rows:
        header = ("No.", "Case", "Document", "Governing", "Utilisation", "Verdict")
        blocks.append(Grid(header, "rwllll", tuple(rows)))
    if unusable:
        unread = tuple(GridRow(((Code(name),), (why,)), marked=True) for name, why in unusable)
        blocks += [
            Heading("Not verified"),
            Grid(("Case", "Why it could not be read"), "ww", unread),
        ]
    return Chapter(title, words, (*blocks, *remarks.at_the_end), "summary")
