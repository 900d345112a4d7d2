"""clausewise explain"""

from pathlib import Path

from clausewise.audit.explain import write_explanation
from clausewise.cli.common import DateOption, LibraryOption, emit, new_sheet
from clausewise.library.cases import open_case
from clausewise.library.catalogue import Library
from clausewise.reading.files import parse_document
from clausewise.reading.text import read_bytes


def explain(
    case: Path,
    name: str,
    /,
    *,
    load_case: str | None = None,
    date: DateOption = None,
    library: LibraryOption = None,
) -> int:
    """Show how a value or check follows from the inputs. Exit code: 0, whatever the verdict.

    Parameters
    ----------
    case
        A case file, in YAML or JSON.
    name
        A value, check or input.
    load_case
        By default, the worst one.
    """
    opened = open_case(parse_document(read_bytes(case), str(case)), Library.open(library), date)
    evaluator, sheet = opened.evaluator, new_sheet()
    write_explanation(sheet, evaluator.outcome(opened.case), name, evaluator.files, load_case)
    emit(sheet)
    return 0
