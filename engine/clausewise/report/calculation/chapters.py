"""Outcomes as a calculation to sign: which chapters there are, and in what order."""

from collections.abc import Sequence
from dataclasses import replace

from clausewise.language import counted, edition_text, later, phrase
from clausewise.report.blocks import (
    Block,
    Chapter,
    Detail,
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
from clausewise.report.phrases import verdict_name, verdict_words
from clausewise.report.prose import worded
from clausewise.runtime.outcome.model import Outcome
from clausewise.runtime.plan.operations import VERDICTS
from clausewise.version import __version__

_OMISSIONS = {
    "summary": later("Summary, without the working"),
    "standard": later(
        "Without values that only pass on, terms that are zero and unused table rows"
    ),
}


def calculation_report(cases: Sequence[tuple[str, Outcome]], detail: Detail = "standard") -> Report:
    """Each case comes with the name to use if it has no title. Several get a summary."""
    titled = [(outcome.case.title or name, outcome) for name, outcome in cases]
    chapters = [
        chapter
        for number, (title, outcome) in enumerate(titled, 1)
        for chapter in case_chapters(title, outcome, f"case-{number}", detail)
    ]
    footer, compact = f"Clausewise {__version__}", detail != "full"
    if compact:
        footer += " · " + phrase(_OMISSIONS[detail])
    if len(titled) == 1:
        return Report(titled[0][0], tuple(chapters), footer, compact)
    summary = _summary(titled)
    return Report(summary.running_title, (summary, *chapters), footer, compact)


def case_chapters(
    title: str, outcome: Outcome, anchor: str, detail: Detail = "standard", *, closing: bool = True
) -> list[Chapter]:
    """One worked case. Its first chapter has `anchor`, and the anchors of any others start so.

    Without `closing` there are no readings, output texts, obligations or fields to sign, and the
    caller must state the obligations. A reading that decides the verdict is named all the same.
    Below `full`, the chapters are meant for a `Report` that is `compact`.
    """
    words, running = verdict_words(outcome.verdict), f"{title} · {outcome.program.main.id}"
    ending = closing_blocks(outcome, detail) if closing else []
    if detail == "summary":
        return [
            Chapter(running, words, (*first_page(title, outcome, {}, {}, detail), *ending), anchor)
        ]
    if outcome.load_cases:
        return _with_load_cases(Chapter(running, words, (), anchor), title, outcome, detail, ending)
    brief = detail != "full"
    defined = [row.anchor for own in ending if isinstance(own, Grid) for row in own.rows]
    working = Working(outcome, defined=defined, brief=brief)
    opening = first_page(title, outcome, working.check_anchors, {}, detail)
    return [
        Chapter(running, words, (*opening, *working.blocks(new_page=not brief), *ending), anchor)
    ]


def _with_load_cases(
    frame: Chapter, title: str, outcome: Outcome, detail: Detail, ending: list[Block]
) -> list[Chapter]:
    """A symbol has one value in a chapter, so every load case that is worked has its own."""
    governed: dict[str, list[str]] = {outcome.load_case or "": []}
    for name, check in outcome.checks.items():
        if check.status != "not_applicable":
            governed.setdefault(check.load_case or "", []).append(name)
    for found in outcome.envelope.values():
        governed.setdefault(found.load_case or "", [])
    worked: dict[str, Chapter] = {}
    for label, names in governed.items():
        own, whole = outcome.load_cases[label], label == outcome.load_case
        working = Working(own, None if whole else names, (), outcome.envelope, detail != "full")
        if whole or working.sections:
            heading, verdict = phrase("Load case {name}", name=label), verdict_words(own.verdict)
            lead = (
                phrase("It governs the case.")
                if whole
                else phrase("Only what it governs is worked.")
            )
            line = worded("Verdict of this load case: {verdict}.", verdict=Strong(verdict))
            worked[label] = replace(
                frame,
                running_title=f"{frame.running_title} · {heading}",
                blocks=(
                    Heading(heading, 1),
                    Paragraph((*line, " ", lead)),
                    *working.blocks(plan=whole),
                ),
                anchor=f"{frame.anchor}-load-{len(worked) + 1}",
            )
    anchors = {label: chapter.anchor for label, chapter in worked.items()}
    links = {name: anchors[label] for label in worked for name in governed[label]}
    opening = replace(frame, blocks=tuple(first_page(title, outcome, links, anchors, detail)))
    chapters = [opening, *worked.values()]
    if ending:
        blocks = (Heading(phrase("For all load cases"), 1), *ending)
        chapters.append(replace(frame, blocks=blocks, anchor=f"{frame.anchor}-end"))
    return chapters


def _summary(cases: Sequence[tuple[str, Outcome]]) -> Chapter:
    total = len(cases)
    verdicts = [outcome.verdict for _, outcome in cases]
    names = {own: verdict_name(own).replace("_", " ") for own in VERDICTS if own in verdicts}
    counts = [f"{name}: {verdicts.count(own)}" for own, name in names.items()]
    worst = max(verdicts, key=VERDICTS.index, default="incomplete")
    lacking = total - verdicts.count("pass")
    alike = len(set(verdicts)) == 1
    words = verdict_words(worst) if alike else phrase("NOT ALL PASS")
    lead = phrase("Every case passes.")
    if worst != "pass":
        lead = counted(
            "{count} of {total} cases does not pass.",
            "{count} of {total} cases do not pass.",
            lacking,
            total=total,
        )
    title = counted("Summary of {count} case", "Summary of {count} cases", total)
    tally = "; ".join(counts)
    blocks: list[Block] = [
        Heading(title, 1),
        Verdict(worst, words, f"{lead} {tally[:1].upper()}{tally[1:]}."),
    ]
    rows = []
    for number, (name, outcome) in enumerate(cases, 1):
        source = outcome.program.main
        document: Line = (f"{source.id}, {edition_text(source.edition)}",)
        cells = ((str(number),), (Link(name, f"case-{number}"),), document, *verdict_cells(outcome))
        rows.append(GridRow(cells, marked=outcome.verdict != "pass"))
    header = (
        phrase("No."),
        phrase("Case"),
        phrase("Document"),
        phrase("Governing"),
        phrase("Utilisation"),
        phrase("Verdict"),
    )
    return Chapter(title, words, (*blocks, Grid(header, "rwlwll", tuple(rows))), "summary")
