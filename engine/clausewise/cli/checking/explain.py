"""clausewise explain"""

from clausewise.audit.explain import write_explanation
from clausewise.cli.console import emit, new_screen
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
    options: Documents = DOCUMENTS,
) -> int:
    """Show how a value or check follows from the inputs. Exit code: 0, whatever the verdict.

    Parameters
    ----------
    name
        A value, check or input.
    load_case
        By default, the worst one.
    """
    opened = open_case(
        parse_document(read_bytes(case), str(case)), Library.open(options.library), options.date
    )
    evaluator, screen = opened.evaluator, new_screen()
    write_explanation(screen, evaluator.outcome(opened.case), name, evaluator.files, load_case)
    emit(screen)
    return 0
