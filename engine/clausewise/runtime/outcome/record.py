"""An Outcome as the JSON result."""

import json
from dataclasses import asdict
from typing import Any

from clausewise.program import OPEN, UNRECORDED, Input, Program, Source
from clausewise.runtime.outcome.model import InputResult, Outcome, ReadingResult, Traced
from clausewise.runtime.outcome.tracing import typed_value
from clausewise.runtime.plan.shape import Given
from clausewise.runtime.standing import Validity
from clausewise.version import __version__

Record = dict[str, Any]  # as JSON holds it

FORMAT = 1
_FOR_REPORTS = ("over", "ratios")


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
        "values": {name: _traced(found) for name, found in outcome.values.items()},
        "checks": {name: _traced(found) for name, found in outcome.checks.items()},
        "envelope": {name: asdict(found) for name, found in outcome.envelope.items()},
        "overridden": outcome.overridden,
        "warnings": [note._asdict() for note in outcome.warnings],
        "obligations": [note._asdict() for note in outcome.obligations],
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
    return {key: getattr(source, key) for key in keys} | {"source": source.kind}


def _traced(found: Traced) -> Record:
    fields = asdict(found) | {"uses": list(found.uses)}
    for own in _FOR_REPORTS:
        fields.pop(own, None)
    first = next(key for key in ("value", "status") if key in fields)
    return {first: fields[first]} | fields


def _input(rule: Input, found: InputResult) -> Record:
    units = {part.name: part.unit.text for part in rule.fields}
    return _traced(found) | ({"units": units} if units else {})


def _reading(reading: ReadingResult) -> Record:
    return asdict(reading) | {"alternatives": [other._asdict() for other in reading.alternatives]}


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
        "load_cases": {
            name: written_inputs(
                program, {k: v for k, v in given.items() if case.inputs.get(k) != v}
            )
            for name, given in case.load_cases.items()
        },
    }
    return {
        key: value for key, value in stated.items() if value not in (None, {}) or key == "inputs"
    }


def written_inputs(program: Program, given: Given) -> Record:
    rules = (rule for name, rule in program.inputs.items() if name in given)
    return {rule.name: _written(rule, typed_value(rule, given[rule.name])) for rule in rules}


def _written(rule: Input, value: Any) -> Any:
    if rule.kind == "list":
        return [
            {part.name: _written(part, item[part.name]) for part in rule.fields} for item in value
        ]
    if rule.unit.text:
        return f"{repr(value).removesuffix('.0')} {rule.unit.text}"
    return value
