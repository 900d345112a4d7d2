"""The search for sizes."""

import os
from collections.abc import Iterable, Mapping
from typing import Any

from clausewise.design.select.answer import Selection
from clausewise.design.select.choose import select_sizes
from clausewise.design.select.documents import SharedCase
from clausewise.design.select.question import Question
from clausewise.library.cases import CaseSource, DateLike, StatedMark, case_document
from clausewise.library.catalogue import Library
from clausewise.library.folders import Folders
from clausewise.library.references import reference_text

__all__ = ["Selection", "select"]


def select(
    case: CaseSource,
    *,
    approvals: str | Iterable[str | os.PathLike[str]] = (),
    all: bool = False,
    min: Mapping[str, Any] | None = None,
    max: Mapping[str, Any] | None = None,
    vary: str | Iterable[str] = (),
    by: str | None = None,
    top: int = 10,
    date: DateLike = None,
    strict: bool = False,
    library: Folders = None,
    decimal: StatedMark = None,
) -> Selection:
    """Rank the declared sizes that pass a case file, or a mapping with the same keys.

    `approvals`, or `all` of the library, are searched in place of the case's own. `min` and `max`
    bound inputs or values by name, as in {"a": "150 mm"}. `vary` names the sizes to search.
    """
    question = Question(
        approvals=[approvals] if isinstance(approvals, str) else [*map(reference_text, approvals)],
        every=all,
        least=min or {},
        most=max or {},
        vary=[vary] if isinstance(vary, str) else list(vary),
        by=by,
        top=top,
        strict=strict,
    )
    named = all or bool(question.approvals)
    return select_sizes(
        SharedCase(case_document(case, decimal), Library.open(library), date, named), question
    )
