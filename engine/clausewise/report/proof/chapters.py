"""An approval file clause by clause, for proofreading against the paper."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from clausewise.language import day, edition_text, phrase
from clausewise.library.editions import period_text
from clausewise.library.translations import translated, translation_note
from clausewise.program import Program, Source
from clausewise.report.blocks import Block, Chapter, Code, Facts, Heading, Line, Paragraph, Report
from clausewise.report.phrases import SOURCE_KINDS, STANDINGS, review_text, transcription_text
from clausewise.report.proof.rules import rule_steps
from clausewise.runtime.evaluator import Evaluator
from clausewise.version import __version__


class Cited(NamedTuple):
    """A block, with the clause and the line that it stands for."""

    block: Block
    clause: str = ""
    source: int = 0
    line: int = 0


def approval_report(evaluator: Evaluator) -> Report:
    """In the language at hand."""
    evaluator = translated(evaluator)
    program = evaluator.program
    main = program.main
    title = f"{main.id}: {main.title}"
    note = translation_note(evaluator)
    notes = [Paragraph((note,), small=True)] if note else []
    clauses = (own.block for own in cited_blocks(program))
    blocks = (Heading(title, 1), _header(evaluator), *notes, *clauses)
    chapter = Chapter(_revised(main), "", blocks)
    caution = phrase("The approval file as it is read; not the document itself.")
    footer = f"Clausewise {__version__}. {caution}"
    return Report(title, (chapter,), footer)


def _header(evaluator: Evaluator) -> Facts:
    main, *others = {source.sha256: source for source in evaluator.program.sources}.values()
    validity = evaluator.standing.of(main)
    periods = "; ".join(
        phrase(
            "{clause} (edition {edition})",
            clause=period_text(own),
            edition=edition_text(own.edition),
        )
        for own in validity.periods
    )
    taken = phrase("Taken from {source}.", source=phrase(SOURCE_KINDS[main.kind]))
    standing = phrase(
        "{standing} on {date}",
        standing=phrase(STANDINGS[validity.status]),
        date=day(evaluator.standing.date),
    )
    edition = phrase(
        "{edition}, revision {revision}", edition=edition_text(main.edition), revision=main.revision
    )
    items: list[tuple[str, Line]] = [
        (phrase("Document"), (f"{main.issuer}: {main.document_title}",)),
        (phrase("Edition"), (edition,)),
        ("SHA-256", (Code(main.sha256),)),
        (phrase("Source"), (f"{taken} {transcription_text(main)}",)),
        (phrase("Validity"), (periods,)),
        (phrase("Standing"), (standing,)),
    ]
    if validity.successor:
        items.append((phrase("Successor"), (validity.successor,)))
    for source in others:
        label = phrase("Builds on") if source.role == "base" else phrase("Uses")
        items.append((label, (_revised(source),)))
        items.append(("", (Code(source.sha256),)))
    if review := review_text(evaluator.program.sources):
        items.append((phrase("Review"), (review,)))
    return Facts(tuple(items))


def _named(source: Source) -> str:
    return phrase("{name}, edition {edition}", name=source.id, edition=edition_text(source.edition))


def _revised(source: Source) -> str:
    return phrase(
        "{edition}, revision {revision}", edition=_named(source), revision=source.revision
    )


def cited_blocks(program: Program) -> Iterator[Cited]:
    """The document's own clauses first, and then those of each document that it uses."""
    documents: dict[str, dict[str, list[Cited]]] = {"": {}}
    for rule, step in rule_steps(program):
        use = program.sources[rule.source].use  # a binding stands with the file that states it
        cited = Cited(step, rule.clause, rule.source, rule.line)
        documents.setdefault(use, {}).setdefault(rule.clause, []).append(cited)
    for clause, about in program.no_design_content:
        note = Paragraph((phrase("No design content: {about}", about=about),))
        documents[""].setdefault(clause, []).append(Cited(note, clause))
    for use, clauses in documents.items():
        if use:
            used = next(source for source in program.sources if source.use == use)
            label = f" ({used.label})" if used.label else ""
            title = phrase("Rules used from {document}", document=_named(used) + label)
            yield Cited(Heading(title, 1))
        for clause in sorted(clauses, key=_clause_order):
            heading = Heading(clause or phrase("Without a clause"))
            yield Cited(heading, clause, clauses[clause][0].source)
            yield from clauses[clause]


def _clause_order(clause: str) -> tuple[bool, list[str | int]]:
    """2.9 comes before 2.10, and numbered clauses before named ones."""
    parts = re.split(r"([0-9]{1,9})", clause.casefold())
    return not clause, [int(p) if odd % 2 else p for odd, p in enumerate(parts)]
