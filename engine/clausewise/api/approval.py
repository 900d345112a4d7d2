"""An approval that has been loaded, and the two ways in: `load` and `verify`."""

import datetime
import os
from collections.abc import Hashable, Mapping
from typing import TYPE_CHECKING, Any

from clausewise.api.result import Result
from clausewise.library.cases import (
    CaseSource,
    DateLike,
    StatedMark,
    case_document,
    checked_case,
    decimal_mark,
    open_case,
    optional_date,
)
from clausewise.library.catalogue import Library
from clausewise.library.folders import Folders
from clausewise.problems import Mistake
from clausewise.reading.document import Document
from clausewise.runtime.case import read_case
from clausewise.runtime.evaluator import Evaluator
from clausewise.runtime.inputs import InputReader
from clausewise.runtime.shortcut import Shortcut, make_shortcut

if TYPE_CHECKING:
    from clausewise.api.results import Results
    from clausewise.runtime.describe import InputDescription

_MOST_FORMS = 256  # sets of input names
_MOST_SHORTCUTS = 64  # for each of them: sets of choices and units
_new = object.__new__


class Approval:
    """One edition of a document on one date. Get one from `load`."""

    def __init__(self, evaluator: Evaluator) -> None:
        self._evaluator = evaluator
        self._shortcuts: dict[Hashable, tuple[Shortcut, ...]] = {}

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
        from clausewise.runtime.describe import InputDescription, describe_inputs

        described = describe_inputs(self._evaluator.program)
        return {name: InputDescription.from_data(own) for name, own in described.items()}

    def input_schema(self) -> dict[str, Any]:
        """JSON Schema for the `inputs` of a case."""
        from clausewise.runtime.describe import input_schema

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
        if type(inputs) is not dict or load_cases or decimal is not None:
            return self._read_and_verify(inputs, units, readings, load_cases, strict, decimal)
        form = (tuple(inputs), strict, repr(readings)) if strict or readings else tuple(inputs)
        for shortcut in self._shortcuts.get(form, ()):
            answer = shortcut(inputs, units)
            if answer is not None:
                # Filled in here, since even the call of a constructor would show in the time.
                result = _new(Result)
                result.verdict, result.utilisation = answer[0], answer[1]
                result._evaluator, result._source, result._traced = self._evaluator, answer, None
                return result
        return self._read_and_verify(inputs, units, readings, None, strict, None, form)

    def _read_and_verify(
        self,
        inputs: Mapping[str, Any],
        units: Mapping[str, Any] | None,
        readings: Mapping[str, str] | None,
        load_cases: Mapping[str, Mapping[str, Any]] | None,
        strict: bool,
        decimal: StatedMark,
        form: Hashable = None,
    ) -> Result:
        data = {
            "inputs": inputs,
            "readings": readings,
            "load_cases": load_cases,
            "decimal": decimal,
        }
        reader = self._reader(data, units)
        case = read_case(reader, data, strict)
        known = self._shortcuts.get(form, ())
        if form is not None and len(known) < _MOST_SHORTCUTS and len(self._shortcuts) < _MOST_FORMS:
            shortcut = make_shortcut(self._evaluator, inputs, units, reader.units, case)
            if shortcut and (answer := shortcut(inputs, units)):
                self._shortcuts[form] = (*known, shortcut)
                case = answer[2](answer)  # to the last bit what the next such call will get
        return Result(self._evaluator, case)

    def _reader(self, data: dict[str, Any], units: Mapping[str, Any] | None) -> InputReader:
        document = Document("", data)
        reader = InputReader(self._evaluator.program, document, decimal_mark(document, data))
        stated = {key: own for key, own in data.items() if key == "inputs" or own}
        if len(stated) > 1 or not isinstance(data["inputs"], Mapping):
            reader.problems, _ = checked_case(case_document({"approval": self.id, **stated}))
        if not isinstance(units or {}, Mapping):
            raise Mistake("wrong-type", "'units' is not a mapping", "Give it like {'x': 'mm'}.")
        reader.read_units(units or {})
        reader.problems.raise_errors()
        return reader

    def verify_many(
        self,
        columns: Any,
        units: Mapping[str, Any] | None = None,
        *,
        readings: Mapping[str, str] | None = None,
        strict: bool = False,
        decimal: StatedMark = None,
    ) -> "Results":
        """Verify a case for each row of a pandas, Polars or Arrow table, or of arrays by name.

        A scalar holds for all rows. None and NaN are empty cells. A row that cannot be used gets
        the verdict `error`; a mistake in a whole column raises.
        """
        from clausewise.api.results import Results  # NumPy is slow to import
        from clausewise.runtime.frames import read_frame, read_labelled_units
        from clausewise.runtime.many import Rows

        typed = read_frame(columns, self._evaluator.program.inputs)
        reader = self._reader({"inputs": typed, "readings": readings, "decimal": decimal}, units)
        read_labelled_units(columns, typed, reader)
        rows = Rows(self._evaluator, reader, typed, readings, strict)
        if type(columns).__module__.startswith("polars"):
            return Results(rows, "polars")
        return Results(rows, "pandas", getattr(columns, "index", None))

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
        Library.open(library).evaluator(os.fspath(approval), optional_date(date), edition)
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
