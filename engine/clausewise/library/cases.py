"""A case file, or the same from Python, to its evaluator and its checked inputs."""

import datetime
import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any, Literal, NamedTuple

from clausewise.library.catalogue import Library
from clausewise.library.loading import load_edition
from clausewise.library.references import may_be_path, reference_text, refuse_path
from clausewise.parsing.dates import read_date
from clausewise.parsing.documents.document import Document
from clausewise.parsing.documents.files import read_document
from clausewise.parsing.documents.schema import schema_faults
from clausewise.parsing.quantities.numbers import DecimalMark
from clausewise.problems import ClausewiseError, Mistake, Problems
from clausewise.program import Program
from clausewise.runtime.evaluator import Evaluator
from clausewise.runtime.intake.case import Case, read_case
from clausewise.runtime.intake.inputs import InputReader

CaseSource = str | os.PathLike[str] | Mapping[str, Any]
DateLike = str | datetime.date | None
StatedMark = Literal["point", "comma"] | None


class OpenCase(NamedTuple):
    evaluator: Evaluator
    case: Case
    document: Document


def optional_date(typed: DateLike) -> datetime.date | None:
    return None if typed is None else read_date(typed)


def case_document(source: CaseSource, decimal: StatedMark = None) -> Document:
    """`decimal` overrides the case's own."""
    if isinstance(source, str | os.PathLike):
        document = read_document(Path(source))
    else:
        document = Document("", _plain(source, depth=3))
    if decimal is not None and isinstance(document.data, dict):
        document.data["decimal"] = decimal
    return document


def _plain(data: Any, depth: int) -> Any:
    """Python's own types in the form that the schema knows, down to the names of inputs."""
    if type(data) is str:  # most are, and the tests below are slow
        return data
    if isinstance(data, Mapping) and depth:
        return {key: _plain(value, depth - 1) for key, value in data.items()}
    if isinstance(data, os.PathLike):
        return reference_text(data)
    if isinstance(data, datetime.date):
        return str(data)
    return data


def open_case(
    document: Document,
    library: Library,
    date: DateLike = None,
    strict: bool = False,
    paths: bool = True,
    from_form: bool = False,
) -> OpenCase:
    """`date` overrides the case's own. With `paths` off, the approval can only be an id.

    A form is typed by a person and shows each unit: a bare number is in it, and no mark is settled.
    """
    problems, data = checked_case(document)
    day = optional_date(date)
    with problems.gather(document.place("date")):
        stated = optional_date(data.get("date"))
        day = day or stated
    evaluator = None
    if "approval" in data:
        evaluator = _evaluator(document, data, library, day, paths, problems)
    if evaluator is None:
        raise ClausewiseError(problems.errors())
    reader = InputReader(
        evaluator.program, document, decimal_mark(document, data), problems=problems
    )
    if from_form:
        reader.mark = "unstated"
        for name, rule in evaluator.program.inputs.items():
            reader.units |= {name: rule.unit} | {
                f"{name}.{own.name}": own.unit for own in rule.fields
            }
    return OpenCase(evaluator, read_case(reader, data, strict), document)


def reader_for_call(
    program: Program, data: dict[str, Any], units: Mapping[str, Any] | None
) -> InputReader:
    """For arguments from Python, which `data` holds under the keys of a case."""
    document = Document("", data)
    reader = InputReader(program, document, decimal_mark(document, data))
    stated = {key: own for key, own in data.items() if key == "inputs" or own}
    if len(stated) > 1 or not isinstance(data["inputs"], Mapping):
        reader.problems, _ = checked_case(case_document({"approval": program.main.id, **stated}))
    if not isinstance(units or {}, Mapping):
        raise Mistake("wrong-type", "'units' is not a mapping", "Give it like {'x': 'mm'}.")
    reader.read_units(units or {})
    reader.problems.raise_errors()
    return reader


def checked_case(document: Document) -> tuple[Problems, dict[str, Any]]:
    """The faults in the case's structure, and those of its keys that have none."""
    data = document.data if isinstance(document.data, dict) else {}
    if "id" in data and "approval" not in data and "validity" in data:
        cause, remedy = "this is an approval file, not a case", "Name it in a case, as 'approval:'."
        raise Mistake("wrong-type", cause, remedy, document.place("id", key=True))
    if isinstance(data.get("format"), int) and data["format"] > 1:
        cause = f"the case is in format {data['format']}, and this release reads up to 1"
        raise Mistake("newer-format", cause, "Upgrade Clausewise.", document.place("format"))
    faults = schema_faults(document, "case")
    faulty = {path[0] for path, _ in faults if path}
    sound = {key: value for key, value in data.items() if key not in faulty}
    return Problems(problem for _, problem in faults), sound


def decimal_mark(document: Document, data: Mapping[str, Any]) -> DecimalMark:
    stated = str(data.get("decimal")).lower()
    if stated == "comma":
        return "comma" if document.syntax == "yaml" else "program_comma"
    return "point" if stated == "point" else "unstated" if document.syntax == "yaml" else "program"


def _evaluator(
    document: Document,
    data: dict[str, Any],
    library: Library,
    date: datetime.date | None,
    paths: bool,
    problems: Problems,
) -> Evaluator | None:
    reference = str(data["approval"]).strip()
    edition = None if data.get("edition") is None else str(data["edition"])
    try:
        if not paths:
            refuse_path(reference)
        base = Path(document.name).parent if paths and may_be_path(reference) else None
        return load_edition(library, reference, date, edition, base)
    except Mistake as mistake:
        problem = mistake.problems[0]
        place = document.place("edition" if problem.code == "unknown-edition" else "approval")
        problems.append(problem if problem.place.line else mistake.at(place))
    except ClausewiseError as error:
        problems += error.problems
    return None
