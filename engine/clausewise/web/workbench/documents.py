"""The library's documents as the page shows them, in the language at hand."""

import datetime
from collections.abc import Mapping
from typing import Any

from clausewise.language import current, edition_text, term
from clausewise.library.catalogue import Library
from clausewise.library.linking import link
from clausewise.library.translations import translated, translated_title, translation_note
from clausewise.program import Program
from clausewise.report.phrases import transcription_text
from clausewise.report.terminal.listing import library_entries
from clausewise.runtime.evaluator import Evaluator
from clausewise.web.approvals import describe_approval
from clausewise.web.workbench.form_case import for_the_form
from clausewise.web.workbench.reviews import review_view


def documents_view(library: Library, date: datetime.date) -> list[dict[str, Any]]:
    return [
        own | {"title": translated_title(own["title"], library.editions(own["id"]).files)}
        for own in library_entries(library, date)
    ]


def document_view(library: Library, evaluator: Evaluator) -> dict[str, Any]:
    described = describe_approval(library, translated(evaluator))
    program = evaluator.program
    file = library.editions(program.main.id).named(program.main.edition)
    return described | {
        "review": review_view(program, link(library, file, evaluator.standing.date)),
        "edition_text": edition_text(program.main.edition),
        "sources": sources_view(program),
        "transcription": transcription_text(translated(evaluator).program.main),
        "inputs": with_terms(described["inputs"]),
        "example": for_the_form({"inputs": described["example"]})["inputs"],
        "language": current().code,
        "translation_note": translation_note(evaluator),
    }


def sources_view(program: Program) -> list[dict[str, str]]:
    return [{"id": own.id, "edition": own.edition, "sha256": own.sha256} for own in program.sources]


def shown_symbol(name: str, declared: str) -> str:
    """As a calculation words it. The page takes an empty one from the name, if that will do."""
    spelt = declared or name.rpartition(".")[2]
    return term(spelt) if "_" in term(spelt) and term(spelt) != spelt else declared


def with_terms(inputs: Mapping[str, Any]) -> dict[str, Any]:
    """Each choice keeps its name, which is what the page sends, and gains the words to show."""
    return {
        name: own
        | {
            "symbol": shown_symbol(name, own["symbol"]),
            "terms": {choice: term(choice) for choice in own["choices"]},
            "fields": with_terms(own["fields"]),
        }
        for name, own in inputs.items()
    }
