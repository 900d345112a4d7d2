"""An approval file clause by clause, for proofreading against the paper."""

import re
from collections.abc import Iterator

from clausewise.library.editions import period_text
from clausewise.program import Program, Rule, Source
from clausewise.report.blocks import Block, Chapter, Code, Facts, Heading, Line, Paragraph, Report
from clausewise.report.phrases import SOURCE_KINDS, STANDINGS
from clausewise.report.proof.rules import rule_steps
from clausewise.runtime.evaluator import Evaluator
from clausewise.version import __version__

_NO_CLAUSE = "Without a clause"


def approval_report(evaluator: Evaluator) -> Report:
    program = evaluator.program
    main = program.main
    title = f"{main.id}: {main.title}"
    blocks = (Heading(title, 1), _header(evaluator), *_clauses(program))
    chapter = Chapter(f"{main.id}, edition {main.edition}, revision {main.revision}", "", blocks)
    footer = f"Clausewise {__version__}. The approval file as it is read; not the document itself."
    return Report(title, (chapter,), footer)


def _header(evaluator: Evaluator) -> Facts:
    main, *others = evaluator.program.sources
    validity = evaluator.standing.of(main)
    periods = "; ".join(f"{period_text(p)} (edition {p.edition})" for p in validity.periods)
    items: list[tuple[str, Line]] = [
        ("Document", (f"{main.issuer}: {main.document_title}",)),
        ("Edition", (f"{main.edition}, revision {main.revision}",)),
        ("SHA-256", (Code(main.sha256),)),
        ("Source", (f"Taken from {SOURCE_KINDS[main.kind]}. {main.transcription}",)),
        ("Validity", (periods,)),
        ("Standing", (f"{STANDINGS[validity.status]} on {evaluator.standing.date}",)),
    ]
    if validity.successor:
        items.append(("Successor", (validity.successor,)))
    for source in others:
        label = "Builds on" if source.role == "base" else "Uses"
        items.append((label, (f"{_named(source)}, revision {source.revision}",)))
        items.append(("", (Code(source.sha256),)))
    return Facts(tuple(items))


def _named(source: Source) -> str:
    return f"{source.id}, edition {source.edition}"


def _clauses(program: Program) -> Iterator[Block]:
    """The document's own clauses first, and then those of each document that it uses."""
    documents: dict[str, dict[str, list[Block]]] = {"": {}}
    for rule, step in rule_steps(program):
        documents.setdefault(rule.use, {}).setdefault(_clause(rule), []).append(step)
    for clause, about in program.no_design_content:
        note = Paragraph((f"No design content: {about}",))
        documents[""].setdefault(clause, []).append(note)
    for use, clauses in documents.items():
        if use:
            used = next(source for source in program.sources if source.use == use)
            yield Heading(f"Rules used from {_named(used)}", 1)
        for clause in sorted(clauses, key=_clause_order):
            yield Heading(clause)
            yield from clauses[clause]


def _clause(rule: Rule) -> str:
    return rule.clause or _NO_CLAUSE


def _clause_order(clause: str) -> tuple[bool, list[str | int]]:
    """2.9 comes before 2.10, and numbered clauses before named ones."""
    parts = re.split(r"([0-9]{1,9})", clause.casefold())
    return clause == _NO_CLAUSE, [int(p) if odd % 2 else p for odd, p in enumerate(parts)]
