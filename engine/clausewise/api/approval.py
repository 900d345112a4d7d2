"""An approval that has been loaded, and the two ways in: `load` and `verify`."""

import datetime
import os
from collections.abc import Mapping
from typing import Any

from clausewise.api.result import Result
from clausewise.library.cases import (
    CaseSource,
    DateLike,
    case_document,
    checked_case,
    open_case,
    optional_date,
)
from clausewise.library.catalogue import Library
from clausewise.library.folders import Folders
from clausewise.reading.document import Document
from clausewise.runtime.case import read_case
from clausewise.runtime.evaluator import Evaluator
from clausewise.runtime.inputs import InputReader


class Approval:
    """One edition of a document on one date. Get one from `load`."""

    def __init__(self, evaluator: Evaluator) -> None:
        self._evaluator = evaluator

    @property
    def id(self) -> str:
        return self._evaluator.program.main.id

    @property
    def edition(self) -> str:
        return self._evaluator.program.main.edition

    @property
    def date(self) -> datetime.date:
        return self._evaluator.standing.date

    def verify(
        self,
        inputs: Mapping[str, Any],
        units: Mapping[str, Any] | None = None,
        *,
        readings: Mapping[str, str] | None = None,
        load_cases: Mapping[str, Mapping[str, Any]] | None = None,
        strict: bool = False,
    ) -> Result:
        """Verify one case. Inputs are text with a unit, pint quantities, or numbers in `units`."""
        data = {"inputs": inputs, "readings": readings, "load_cases": load_cases}
        reader = InputReader(self._evaluator.program, Document("", data))
        if readings or load_cases or not isinstance(inputs, Mapping):
            reader.problems, data = checked_case(case_document({"approval": self.id, **data}))
        reader.read_units(units or {})
        reader.problems.raise_errors()
        return Result(self._evaluator, read_case(reader, data, strict))

    def __repr__(self) -> str:
        return f"<Approval {self.id}, edition {self.edition}, on {self.date}>"


def load(
    approval: str | os.PathLike[str],
    date: DateLike = None,
    *,
    edition: str | None = None,
    library: Folders = None,
) -> Approval:
    """Load an id or a path. `date`, or else today, picks the edition; `library` adds folders."""
    return Approval(
        Library.open(library).evaluator(os.fspath(approval), optional_date(date), edition)
    )


def verify(
    case: CaseSource, *, date: DateLike = None, strict: bool = False, library: Folders = None
) -> Result:
    """Verify a case file, or a mapping with the same keys. `date` overrides the case's own."""
    opened = open_case(case_document(case), Library.open(library), date, strict)
    return Result(opened.evaluator, opened.case)
