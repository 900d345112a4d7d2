"""What a design table starts from: a case or an approval, and inputs set on top of it."""

import os
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from clausewise.library.cases import (
    CaseSource,
    DateLike,
    OpenCase,
    StatedMark,
    case_document,
    open_case,
)
from clausewise.library.catalogue import Library
from clausewise.library.references import reference_text
from clausewise.parsing.documents.document import Document
from clausewise.runtime.intake.case import Case
from clausewise.runtime.intake.inputs import InputReader
from clausewise.runtime.plan.shape import Given


def open_subject(
    source: CaseSource, library: Library, date: DateLike, decimal: StatedMark = None
) -> OpenCase:
    """An id or an approval file stands for a case with no inputs."""
    if isinstance(source, str | os.PathLike):
        reference = reference_text(source)
        if library.path_of(reference) or Path(reference).is_file():
            document = case_document(source, decimal)
            keys = document.data if isinstance(document.data, dict) else {}
            if "approval" in keys or "id" not in keys:
                return open_case(document, library, date)
        source = {"approval": reference, "inputs": {}}
    return open_case(case_document(source, decimal), library, date)


def read_settings(opened: OpenCase, typed: Mapping[str, Any]) -> Given:
    # The case's decimal mark speaks for its file alone, so 1.250 kN is refused here.
    reader = InputReader(opened.evaluator.program, Document(""), "unstated")
    given = reader.read(typed, "set")
    for position, problem in enumerate(reader.problems):
        if problem.code == "ambiguous-number":
            remedy = "Drop the grouping, or add a zero after the decimals."
            reader.problems[position] = replace(problem, remedy=remedy)
    reader.problems.raise_errors()
    return given


def with_inputs(case: Case, given: Given) -> Case:
    """The case with these inputs in place of its own, in every load case too."""
    load_cases = {name: {**own, **given} for name, own in case.load_cases.items()}
    return replace(case, inputs={**case.inputs, **given}, load_cases=load_cases)
