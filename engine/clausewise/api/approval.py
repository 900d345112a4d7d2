"""An approval that has been loaded, and the two ways in: `load` and `verify`."""

import datetime
import os
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from clausewise.api.result import Result
from clausewise.library.cases import (
    CaseSource,
    DateLike,
    StatedMark,
    case_document,
    open_case,
    optional_date,
    reader_for_call,
)
from clausewise.library.catalogue import Library
from clausewise.library.folders import Folders
from clausewise.library.loading import load_edition
from clausewise.library.references import reference_text
from clausewise.runtime.evaluator import Evaluator
from clausewise.runtime.intake.case import read_case
from clausewise.runtime.shortcut import Shortcuts

if TYPE_CHECKING:
    from clausewise.api.results import Results
    from clausewise.runtime.intake.describe import InputDescription


class Approval:
    """One edition of a document on one date. Get one from `load`."""

    def __init__(self, evaluator: Evaluator) -> None:
        self._evaluator = evaluator
        self._shortcuts = Shortcuts(evaluator)

    @property
    def id(self) -> str:
        return self._evaluator.program.main.id

    @property
    def edition(self) -> str:
        return self._evaluator.program.main.edition

    @property
    def date(self) -> datetime.date:
        return self._evaluator.standing.date

    @property
    def inputs(self) -> Mapping[str, "InputDescription"]:
        """What a case may give, by name and in the order of the document."""
        from clausewise.runtime.intake.describe import InputDescription, describe_inputs

        described = describe_inputs(self._evaluator.program)
        return {name: InputDescription.from_data(own) for name, own in described.items()}

    def input_schema(self) -> dict[str, Any]:
        """JSON Schema for the `inputs` of a case."""
        from clausewise.runtime.intake.describe import input_schema

        return input_schema(self._evaluator.program)

    def verify(
        self,
        inputs: Mapping[str, Any],
        units: Mapping[str, Any] | None = None,
        *,
        readings: Mapping[str, str] | None = None,
        load_cases: Mapping[str, Mapping[str, Any]] | None = None,
        strict: bool = False,
        decimal: StatedMark = None,
    ) -> Result:
        """Verify one case. Inputs are text with a unit, pint quantities, or numbers in `units`."""
        shortcuts = self._shortcuts if not load_cases and decimal is None else None
        if shortcuts and (answer := shortcuts.answer(inputs, units, readings, strict)):
            return Result(self._evaluator, answer)
        data = {
            "inputs": inputs,
            "readings": readings,
            "load_cases": load_cases,
            "decimal": decimal,
        }
        reader = reader_for_call(self._evaluator.program, data, units)
        case = read_case(reader, data, strict)
        learnt = shortcuts.learn(reader, inputs, units, readings, case) if shortcuts else None
        return Result(self._evaluator, learnt or case)

    def verify_many(
        self,
        columns: Any,
        units: Mapping[str, Any] | None = None,
        *,
        readings: Mapping[str, str] | None = None,
        strict: bool = False,
        decimal: StatedMark = None,
        threads: int | None = None,
    ) -> "Results":
        """Verify a case for each row of a pandas, Polars or Arrow table, or of arrays by name.

        A scalar holds for all rows. None and NaN are empty cells. A row that cannot be used gets
        the verdict `error`; a mistake in a whole column raises. `threads` is the most that it uses.
        """
        from clausewise.api.results import Results  # NumPy is slow to import
        from clausewise.runtime.intake.frames import read_frame, read_labelled_units
        from clausewise.runtime.many import Rows
        from clausewise.runtime.threads import threads_for

        typed = read_frame(columns, self._evaluator.program.inputs)
        data = {"inputs": typed, "readings": readings, "decimal": decimal}
        reader = reader_for_call(self._evaluator.program, data, units)
        read_labelled_units(columns, typed, reader)
        rows = Rows(self._evaluator, reader, typed, readings, strict, threads_for(threads))
        if type(columns).__module__.startswith("polars"):
            return Results(rows, "polars")
        return Results(rows, "pandas", getattr(columns, "index", None))

    def expression(
        self,
        name: str,
        inputs: Mapping[str, Any] | None = None,
        *,
        readings: Mapping[str, str] | None = None,
    ) -> Any:
        """A value as a sympy expression in its declared unit, which is nan where there is none.

        `inputs` states choices as for `verify`. A numeric input is a real symbol of its name, in
        its declared unit, unless `inputs` has a figure or an expression for it, or None.
        """
        from clausewise.symbolic.expression import expression_of  # sympy is slow to import

        return expression_of(self._evaluator.program, name, inputs, readings)

    def __reduce__(self) -> tuple[Any, ...]:
        return Approval, (self._evaluator,)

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
        load_edition(Library.open(library), reference_text(approval), optional_date(date), edition)
    )


def verify(
    case: CaseSource,
    *,
    date: DateLike = None,
    strict: bool = False,
    library: Folders = None,
    decimal: StatedMark = None,
) -> Result:
    """Verify a case file, or a mapping with the same keys.

    `date` and `decimal` override the case's own.
    """
    opened = open_case(case_document(case, decimal), Library.open(library), date, strict)
    return Result(opened.evaluator, opened.case)
