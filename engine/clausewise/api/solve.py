"""The range of one input in which a case passes."""

from clausewise.design.solve.answer import Solution
from clausewise.library.cases import CaseSource, DateLike, StatedMark, case_document, open_case
from clausewise.library.catalogue import Library
from clausewise.library.folders import Folders

__all__ = ["Solution", "solve"]


def solve(
    case: CaseSource,
    name: str,
    *,
    min: object = None,
    max: object = None,
    date: DateLike = None,
    strict: bool = False,
    library: Folders = None,
    decimal: StatedMark = None,
) -> Solution:
    """Vary the input `name` of a case file or mapping. `min` and `max` are like "50 mm"."""
    # NumPy is loaded only when it is needed.
    from clausewise.design.solve.line import refuse_if_set
    from clausewise.design.solve.ranges import solve_case

    opened = open_case(case_document(case, decimal), Library.open(library), date, strict)
    # Only the document shows a load case that repeats the value under 'inputs'.
    load_cases = opened.document.data.get("load_cases") or {}
    refuse_if_set(name, [key for key, typed in load_cases.items() if name in (typed or {})])
    return solve_case(opened.evaluator, opened.case, name, min, max)
