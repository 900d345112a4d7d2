"""The typeset rules of the file on the desk, one block at a time."""

from typing import Any

from clausewise.authoring.subjects import Subject, day_in_force
from clausewise.library.translations import translated
from clausewise.problems import Problems
from clausewise.program import Program
from clausewise.report.blocks import Step
from clausewise.report.proof.chapters import cited_blocks
from clausewise.report.writers.html import block_html
from clausewise.runtime.evaluator import Evaluator, Plans, SourceFile


def evaluator_of(subject: Subject) -> Evaluator:
    """Also of a file with errors, so it is for its texts and never for a verdict."""
    files = {own.sha256: SourceFile(own.name, own.content) for own in subject.links.files()}
    standing = subject.links.standing(day_in_force(subject.file))
    return Evaluator(Plans(subject.compilation.program), standing, files)


def rules_view(subject: Subject, problems: Problems) -> list[dict[str, Any]]:
    """`problems` gains the faults of a translation, which then gives way to the English."""
    program: Program = subject.compilation.program
    with problems.gather():
        program = translated(evaluator_of(subject)).program
    cited = list(cited_blocks(program))
    links = {own.block.anchor: own.block.anchor for own in cited if isinstance(own.block, Step)}
    return [
        {
            "html": block_html(block, links),
            "anchor": block.anchor if isinstance(block, Step) else None,
            "clause": clause,
            "source": program.sources[source].sha256,
            "line": line,
        }
        for block, clause, source, line in cited
    ]
