"""Cases as the bytes of a report, in the language that is asked for."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from clausewise.language import phrase, speaking
from clausewise.library.translations import translated, translation_note
from clausewise.report.blocks import Paragraph, Report, Verdict
from clausewise.report.calculation.chapters import calculation_report
from clausewise.report.formats import ReportOptions, report_bytes
from clausewise.runtime.evaluator import Evaluator
from clausewise.runtime.intake.case import Case


def cases_bytes(
    cases: Sequence[tuple[str, Evaluator, Case]], format: str, options: ReportOptions
) -> bytes:
    """Each case comes with the name to use if it has no title. That may be empty."""
    with speaking(options.language):
        # A trace is worded as it is made, so one that exists already is of no use here.
        named = [
            (name or phrase("Calculation"), translated(evaluator).outcome(case))
            for name, evaluator, case in cases
        ]
        report = calculation_report(named, detail=options.detail)
        noted = with_translation_notes(report, (evaluator for _, evaluator, _ in cases))
        return report_bytes(noted, format, options)


def translation_notes(evaluators: Iterable[Evaluator]) -> list[str]:
    """Each names its documents, unless it holds for all."""
    documents: dict[str, dict[str, None]] = {}
    for own in {id(own.plans): own for own in evaluators}.values():
        documents.setdefault(translation_note(own), {})[own.program.main.id] = None
    if len(documents) == 1:
        return list(filter(None, documents))
    return [f"{', '.join(names)}: {note}" for note, names in documents.items()]


def with_translation_notes(report: Report, evaluators: Iterable[Evaluator]) -> Report:
    """On the first page: below the verdict, or else below the title."""
    notes = [Paragraph((note,), small=True) for note in translation_notes(evaluators)]
    first, *others = report.chapters
    at = 1 + next((at for at, own in enumerate(first.blocks) if isinstance(own, Verdict)), 0)
    noted = replace(first, blocks=(*first.blocks[:at], *notes, *first.blocks[at:]))
    return replace(report, chapters=(noted, *others))
