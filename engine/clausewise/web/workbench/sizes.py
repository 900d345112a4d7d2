"""The least sizes that pass the form's case, as `select` ranks them."""

from collections.abc import Mapping
from typing import Any

from clausewise.design.select.answer import Candidate, Figure
from clausewise.design.select.choose import select_sizes
from clausewise.design.select.documents import SharedCase
from clausewise.design.select.question import Question
from clausewise.language import decimal, phrase, term
from clausewise.library.cases import OpenCase
from clausewise.library.catalogue import Library
from clausewise.parsing.documents.document import Document
from clausewise.program.display import quantity
from clausewise.report.figures import utilisation_text
from clausewise.schedule.model import size_text
from clausewise.web.workbench.form_case import for_the_form, stated_case

_OFFERED = 5


def sizes_view(opened: OpenCase, library: Library) -> dict[str, Any]:
    stated = stated_case(opened, opened.evaluator.outcome(opened.case))
    del stated["approval"]  # a search would also look for a file of that name
    shared = SharedCase(Document("form.json", stated), library, None, named_elsewhere=True)
    shared.own = opened.evaluator
    selection = select_sizes(shared, Question(top=_OFFERED))
    miss = selection.nearest_miss
    reasons = [own.reason for own in selection.left_out]
    if miss:
        size = _text(miss.sizes)
        reasons.append(phrase("The nearest is {size}. {finding}", size=size, finding=miss.summary))
    return {
        "measure": term(selection.measure or ""),
        "searched": bool(selection.searched),
        "ranking": [_candidate(own, selection.measure or "") for own in selection.ranking],
        "reasons": reasons,
    }


def _candidate(candidate: Candidate, measure: str) -> dict[str, Any]:
    sizes = {
        name: f"{_figure(own.value)} {own.unit}".strip() for name, own in candidate.sizes.items()
    }
    amount, unit = candidate.measures[measure]
    return {
        "inputs": for_the_form({"inputs": sizes})["inputs"],
        "size": _text(candidate.sizes),
        "measure": quantity(amount, unit) if isinstance(amount, float) else "-",
        "utilisation": utilisation_text(candidate.utilisation),
    }


def _figure(value: float | str | None) -> str:
    return repr(value).removesuffix(".0") if isinstance(value, float) else str(value)


def _text(sizes: Mapping[str, Figure]) -> str:
    shown = {
        name: term(value) if isinstance(value, str) else f"{decimal(_figure(value))} {unit}".strip()
        for name, (value, unit) in sizes.items()
    }
    return size_text(shown)
