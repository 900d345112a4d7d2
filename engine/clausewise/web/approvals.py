"""One approval as a client needs it: its standing, what it asks for, and a case to start from."""

import datetime
from typing import Any

from clausewise.library.catalogue import Library
from clausewise.library.linking import Links, link
from clausewise.library.loading import load_edition
from clausewise.library.references import refuse_path
from clausewise.problems import Mistake
from clausewise.runtime.evaluator import Evaluator
from clausewise.runtime.intake.describe import describe_inputs, input_schema
from clausewise.runtime.intake.inputs import is_blank
from clausewise.runtime.outcome.record import document_record, validity_record
from clausewise.web.refusals import Refusal


def find_approval(
    library: Library, name: str, date: datetime.date | None, edition: str | None
) -> Evaluator:
    """`name` comes from the address, so one that the library lacks is a 404."""
    try:
        refuse_path(name)
        library.editions(name)
    except Mistake as mistake:
        raise Refusal(404, mistake.problems[0]) from None
    return load_edition(library, name, date, edition, base=None)


def describe_approval(library: Library, evaluator: Evaluator) -> dict[str, Any]:
    program, standing = evaluator.program, evaluator.standing
    main, validity = program.main, standing.of(program.main)
    file = library.editions(main.id).named(main.edition)
    return {key: value for key, value in document_record(main).items() if key != "role"} | {
        "date": standing.date.isoformat(),
        "validity": validity_record(validity) | {"notes": [note.text for note in validity.notes]},
        "inputs": describe_inputs(program),
        "input_schema": input_schema(program),
        "readings": {
            name: {
                "printed": reading.printed,
                "applied": reading.applied,
                "options": dict(reading.options),
                "default": reading.default,
                "clause": reading.clause,
            }
            for name, reading in program.readings.items()
        },
        "example": _example(link(library, file, standing.date)),
    }


def _example(links: Links) -> dict[str, Any]:
    """The inputs of the best example to start from: one that passes, printed if there is one."""
    entries: dict[str, Any] = {}
    for file in reversed(links.editions):
        entries |= file.document.data.get("examples") or {}
    inputs: dict[str, dict[str, Any]] = {}
    readings: dict[str, dict[str, Any]] = {}
    for name, entry in entries.items():
        if isinstance(entry, dict) and "inputs" in entry:
            like = entry.get("like", "")
            inputs[name] = inputs.get(like, {}) | (entry["inputs"] or {})
            readings[name] = readings.get(like, {}) | (entry.get("readings") or {})

    def rank(name: str) -> tuple[bool, ...]:
        entry = entries[name]
        return (
            entry.get("verdict") != "pass",
            bool(readings[name]),
            entry.get("origin") != "printed",
        )

    best = inputs[min(inputs, key=rank)] if inputs else {}
    return {name: typed for name, typed in best.items() if not is_blank(typed)}
