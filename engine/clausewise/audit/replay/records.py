"""Saved results, read strictly and under limits of their own: they outgrow any case file."""

import json
import math
import re
from typing import Any

from clausewise import limits
from clausewise.parsing.text import decode
from clausewise.problems import Mistake, Place, quoted
from clausewise.runtime.outcome.record import FORMAT, Record

RECORD_BYTES = 100_000_000
MOST_RECORDS = 2_000
_DOCUMENT = {"id": str, "edition": str, "sha256": str}
# What computing again needs. A fault in anything else is a difference, not an unusable record.
_NEEDED = {
    "format": int,
    "case": {"approval": str, "edition": str, "date": str},
    "strict": bool,
    "date_origin": str,
    "approval": _DOCUMENT,
    "documents": [_DOCUMENT],
    "validity": {"periods": [{"edition": str}]},
}
_REMEDY = "Give a file as 'clausewise check' wrote it, with --format json or --bundle."


def unusable(cause: str, name: str) -> Mistake:
    return Mistake("bad-record", cause, _REMEDY, Place(name))


def read_records(content: bytes, name: str) -> list[Record]:
    data = read_saved(content, name)
    records = data if isinstance(data, list) else [data]
    if not records:
        raise unusable("the list holds no record", name)
    if len(records) > MOST_RECORDS:
        cause = f"the file holds more than the limit of {MOST_RECORDS:,} records"
        raise Mistake("too-large", cause, "Split it.", Place(name))
    for number, record in enumerate(records, 1):
        place = f"{name}, record {number}" if len(records) > 1 else name
        if isinstance(record, dict) and isinstance(record.get("approval"), str):
            raise unusable("this is a case, not the record of its result", place)
        require_format(record, FORMAT, place)
        require_shape(record, _NEEDED, place)
        if record["date_origin"] not in ("case", "today"):
            raise unusable("'date_origin' is neither case nor today", place)
    return records


def read_saved(content: bytes, name: str) -> Any:
    too_deep = f"the file is nested deeper than the limit of {limits.NESTING}"
    try:
        data = json.loads(
            decode(content, name),
            object_pairs_hook=_block,
            parse_float=_finite,
            parse_constant=_finite,
            parse_int=lambda token: int(token) if len(token) < 20 else _finite(token),
        )
    except ValueError as error:
        raise unusable(f"this is not valid JSON: {error}", name) from None
    except RecursionError:
        raise unusable(too_deep, name) from None
    level = [data]
    for _ in range(limits.NESTING):
        blocks = (p.values() if isinstance(p, dict) else p for p in level if _holds_more(p))
        level = [part for block in blocks for part in block if _holds_more(part)]
    if level:
        raise unusable(too_deep, name)
    return data


def require_format(data: Any, newest: int, name: str) -> None:
    require_shape(data, {"format": int}, name)
    if data["format"] > newest:
        cause = f"the file is in format {data['format']}, and this release reads up to {newest}"
        raise Mistake("newer-format", cause, "Upgrade Clausewise.", Place(name))


def require_shape(data: Any, shape: Any, name: str, path: str = "") -> None:
    """`shape` is a type, a list of one shape, or the shapes of the keys that must be there."""
    if type(data) is not (shape if isinstance(shape, type) else type(shape)):
        subject = quoted(path) if path else "the content"
        raise unusable(f"{subject} is missing or of the wrong type", name)
    if isinstance(shape, dict) and isinstance(data, dict):
        for key, own in shape.items():
            require_shape(data.get(key), own, name, f"{path}.{key}" if path else key)
    elif isinstance(shape, list) and isinstance(data, list):
        for position, item in enumerate(data):
            require_shape(item, shape[0], name, f"{path}.{position}")


def made_before(record: Record, release: str) -> bool:
    """False if the record does not say plainly which release made it."""
    made = record.get("engine")
    if not isinstance(made, str) or not re.fullmatch(r"[0-9]{1,9}(\.[0-9]{1,9})*", made):
        return False
    return [*map(int, made.split("."))] < [*map(int, release.split("."))]


def engine_warnings(record: Any, name: str) -> list[dict[str, Any]]:
    """Those of this name. One with a clause is the approval file's, whatever it is called."""
    warnings = record.get("warnings") if isinstance(record, dict) else None
    return [
        own
        for own in (warnings if isinstance(warnings, list) else ())
        if isinstance(own, dict) and own.get("name") == name and own.get("clause") is None
    ]


def without_warning(record: Any, name: str) -> Any:
    """A copy without the engine's warnings of this name, in any load case."""
    if dropped := engine_warnings(record, name):
        record = record | {"warnings": [own for own in record["warnings"] if own not in dropped]}
    if isinstance(record, dict) and isinstance(load_cases := record.get("load_cases"), dict):
        load_cases = {label: without_warning(own, name) for label, own in load_cases.items()}
        record = record | {"load_cases": load_cases}
    return record


def _holds_more(data: Any) -> bool:
    return isinstance(data, dict | list)


def _block(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    # With two verdicts in one block, a reader could believe the one that was not compared.
    block: dict[str, Any] = {}
    for key, value in pairs:
        if key in block:
            raise ValueError(f"{quoted(key)} stands twice in one block")
        block[key] = value
    return block


def _finite(token: str) -> float:
    if not math.isfinite(number := float(token)):
        raise ValueError(f"{quoted(token)} is not a finite number")
    return number
