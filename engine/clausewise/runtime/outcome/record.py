"""An Outcome as the JSON result."""

import json
from collections.abc import Iterable
from typing import Any

from clausewise.program import OPEN, UNRECORDED, Input, Program, Source
from clausewise.runtime.intake.case import Case
from clausewise.runtime.outcome.entries import typed_value
from clausewise.runtime.outcome.model import (
    CheckResult,
    Citation,
    InputResult,
    Outcome,
    ReadingResult,
    Traced,
    ValueResult,
)
from clausewise.runtime.plan.shape import Assumed, Given, same_input
from clausewise.runtime.standing import Note, Validity
from clausewise.version import __version__

Record = dict[str, Any]  # as JSON holds it

FORMAT = 1
_IF_ANY = ("governing", "alternatives", "cells", "column")


def to_json(data: Any) -> str:
    """Strict JSON in ASCII, so that its bytes are the same under every code page."""
    return json.dumps(data, indent=2, allow_nan=False) + "\n"


def to_record(outcome: Outcome) -> Record:
    program, case, standing = outcome.program, outcome.case, outcome.standing
    return {
        "format": FORMAT,
        "verdict": outcome.verdict,
        "utilisation": outcome.utilisation,
        "governing": outcome.governing,
        "unrated": list(outcome.unrated),
        "summary": outcome.summary,
        "title": case.title,
        "project": case.project,
        "date": standing.date.isoformat(),
        "date_origin": standing.date_origin,
        "strict": case.strict,
        "approval": document_record(program.main),
        "documents": [document_record(source) for source in outcome.documents],
        "validity": validity_record(standing.of(program.main)),
        "missing": list(outcome.missing),
        "inputs": {
            name: _input(program.inputs[name], found) for name, found in outcome.inputs.items()
        },
        "values": {name: _value(found) for name, found in outcome.values.items()},
        "checks": {name: _check(found) for name, found in outcome.checks.items()},
        "envelope": {name: dict(vars(found)) for name, found in outcome.envelope.items()},
        "overridden": outcome.overridden,
        "warnings": _notes(outcome.warnings),
        "obligations": _notes(outcome.obligations),
        "readings": [_reading(reading) for reading in outcome.readings],
        "texts": [text._asdict() for text in outcome.texts],
        "load_case": outcome.load_case,
        "load_cases": {name: to_record(own) for name, own in outcome.load_cases.items()},
        "case": case_record(outcome),
        "engine": __version__,
    }


def validity_record(validity: Validity) -> Record:
    start, end = (None if day in (OPEN, UNRECORDED) else day for day in validity.period[1:])
    return {
        "status": validity.status,
        "from": start,
        "to": end,
        "periods": [{"edition": p.edition, "from": p.start, "to": p.end} for p in validity.periods],
        "successor": validity.successor or None,
    }


def document_record(source: Source) -> Record:
    keys = ("id", "edition", "revision", "sha256", "title", "issuer", "transcription", "role")
    reviews = [review._asdict() for review in source.reviews]
    return {key: getattr(source, key) for key in keys} | {"source": source.kind, "reviews": reviews}


def _input(rule: Input, found: InputResult) -> Record:
    record = _traced("value", found.value, found)
    record["origin"] = found.origin
    if rule.fields:
        record["value"] = _plain(found.value)
        if found.assumed:
            record["assumed"] = list(found.assumed)
        record["units"] = {part.name: part.unit.text for part in rule.fields}
    return record


def _value(found: ValueResult) -> Record:
    record = _traced("value", found.value, found)
    record["kind"], record["row"], record["note"] = found.kind, found.row, found.note
    if found.governing:
        record["governing"] = found.governing
    if found.alternatives:
        record["alternatives"] = _plain(found.alternatives)
    if found.binds:
        record["binds"] = _plain(found.binds)
    return record


def _check(found: CheckResult) -> Record:
    record = _traced("status", found.status, found)
    record["kind"], record["utilisation"] = found.kind, found.utilisation
    record["demand"], record["limit"] = found.demand, found.limit
    record["description"], record["note"] = found.description, found.note
    record["load_case"] = found.load_case
    return record


def _traced(first: str, answer: Any, found: Traced) -> Record:
    record = {
        first: answer,
        "unit": found.unit,
        "clause": found.clause,
        "formula": found.formula,
        "uses": list(found.uses),
        "document": found.document,
        "edition": found.edition,
    }
    if found.calls:
        record["calls"] = _plain(found.calls)
    return record


def _plain(part: Any) -> Any:
    """As JSON holds it, less what most calls have none of."""
    if isinstance(part, Citation) or hasattr(part, "_asdict"):
        items = (vars(part) if isinstance(part, Citation) else part._asdict()).items()
        return {key: _plain(own) for key, own in items if own or key not in _IF_ANY}
    if isinstance(part, dict):
        return dict(part)
    return [_plain(own) for own in part] if isinstance(part, tuple | list) else part


def _notes(notes: Iterable[Note]) -> list[Record]:
    return [{"name": name, "text": text, "clause": clause} for name, text, clause in notes]


def _reading(reading: ReadingResult) -> Record:
    return vars(reading) | {"alternatives": [other._asdict() for other in reading.alternatives]}


def case_record(outcome: Outcome) -> Record:
    """The case with its date and edition settled, as a JSON case file would state it."""
    program, case = outcome.program, outcome.case
    stated = {
        "format": 1,
        "approval": case.approval or program.main.id,
        "edition": program.main.edition,
        "date": outcome.standing.date.isoformat(),
        "title": case.title,
        "project": case.project,
        "decimal": "point",
        "readings": dict(sorted(case.readings.items())),
        "inputs": written_inputs(program, case.inputs),
        "load_cases": written_load_cases(program, case),
    }
    return {
        key: value for key, value in stated.items() if value not in (None, {}) or key == "inputs"
    }


def written_inputs(program: Program, given: Given) -> Record:
    rules = (rule for name, rule in program.inputs.items() if name in given)
    return {rule.name: _written(rule, given[rule.name]) for rule in rules}


def written_load_cases(program: Program, case: Case) -> Record:
    """Each with the inputs in which it differs from the case."""

    def own(given: Given) -> Given:
        return {k: v for k, v in given.items() if not same_input(case.inputs.get(k), v)}

    return {name: written_inputs(program, own(given)) for name, given in case.load_cases.items()}


def _written(rule: Input, given: Any) -> Any:
    if rule.kind == "list":
        pairs = (zip(rule.fields, record, strict=True) for record in given)
        return [
            {part.name: _written(part, own) for part, own in record if type(own) is not Assumed}
            for record in pairs
        ]
    value = typed_value(rule, given)
    return f"{repr(value).removesuffix('.0')} {rule.unit.text}" if rule.unit.text else value
