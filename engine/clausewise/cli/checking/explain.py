"""clausewise explain"""

import sys

from clausewise.audit.explain import write_explanation
from clausewise.audit.quoting.shelf import shelve
from clausewise.audit.quoting.text import write_passages
from clausewise.cli.console import emit, new_screen, say
from clausewise.cli.options import DOCUMENTS, CaseArgument, Documents
from clausewise.library.cases import open_case
from clausewise.library.catalogue import Library
from clausewise.parsing.documents.files import parse_document
from clausewise.parsing.text import read_bytes


def explain(
    case: CaseArgument,
    name: str,
    /,
    *,
    load_case: str | None = None,
    paper: list[str] | None = None,
    options: Documents = DOCUMENTS,
) -> int:
    """Show how a value or check follows from the inputs. Exit code: 0, whatever the verdict.

    Parameters
    ----------
    name
        A value, check or input.
    load_case
        By default, the worst one.
    paper
        Quote each clause from this PDF, text or Markdown file. ID=PATH says which document it
        is. May be repeated.
    """
    opened = open_case(
        parse_document(read_bytes(case), str(case)), Library.open(options.library), options.date
    )
    evaluator, screen = opened.evaluator, new_screen()
    outcome = evaluator.outcome(opened.case)
    cited = write_explanation(screen, outcome, name, evaluator.files, load_case)
    if paper:
        shelf = shelve(paper, evaluator.program, evaluator.files)
        for warning in shelf.warnings:
            say(f"{warning}\n\n", sys.stderr)
        write_passages(screen, evaluator.program, cited, shelf)
    emit(screen)
    return 0
