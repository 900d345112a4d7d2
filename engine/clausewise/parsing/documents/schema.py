"""JSON Schema validation, with its findings reworded for an engineer."""

import json
import re
from collections.abc import Iterator
from functools import cache
from itertools import islice
from typing import Any

from clausewise.parsing.documents.document import Document, KeyPath
from clausewise.problems import Problem, listed, quoted, suggestion
from clausewise.resources import SCHEMAS

_TYPE_WORDS = {
    "object": "a block of 'name: value' lines",
    "array": "a list",
    "string": "text",
    "number": "a number",
    "integer": "a whole number",
    "boolean": "true or false",
    "null": "nothing",
}
_PLAIN_TYPES: dict[type, tuple[str, ...]] = {
    dict: ("object",),
    list: ("array",),
    str: ("string",),
    float: ("number",),
    int: ("number", "integer"),
    bool: ("boolean",),
    type(None): ("null",),
}
_REMARKS = frozenset({"$schema", "title", "description"})
_MOST_FAULTS = 200


@cache
def load_schema(name: str) -> dict[str, Any]:
    schema: dict[str, Any] = json.loads((SCHEMAS / f"{name}.schema.json").read_bytes())
    return schema


def schema_faults(document: Document, name: str) -> list[tuple[KeyPath, Problem]]:
    """Each fault, with the path of the value that has it."""
    if _surely_valid(document.data, load_schema(name)):
        return []  # importing jsonschema takes longer than verifying a case
    from jsonschema import Draft202012Validator

    faults: list[tuple[KeyPath, Problem]] = []
    for error in Draft202012Validator(load_schema(name)).iter_errors(document.data):
        path = tuple(error.absolute_path)
        faults += [
            (path, problem) for problem in islice(_reworded(document, path, error), _MOST_FAULTS)
        ]
        if len(faults) >= _MOST_FAULTS:
            break
    return faults


def _surely_valid(data: Any, schema: Any) -> bool:
    """True only where jsonschema would find no fault. Any doubt is left to jsonschema."""
    if not isinstance(schema, dict):
        return schema is True
    for keyword, rule in schema.items():
        if keyword not in _REMARKS and not _surely_holds(keyword, rule, data, schema):
            return False
    return True


def _surely_holds(keyword: str, rule: Any, data: Any, schema: dict[str, Any]) -> bool:
    entries = data if isinstance(data, dict) else {}
    match keyword:
        case "type":
            wanted = [rule] if isinstance(rule, str) else rule
            return not set(wanted).isdisjoint(_PLAIN_TYPES.get(type(data), ()))
        case "enum":
            return type(data) in (str, int) and (type(data), data) in ((type(o), o) for o in rule)
        case "minLength":
            return not isinstance(data, str) or len(data) >= rule
        case "pattern":
            return not isinstance(data, str) or re.search(rule, data) is not None
        case "maxProperties":
            return bool(len(entries) <= rule)
        case "items":
            return not isinstance(data, list) or all(_surely_valid(item, rule) for item in data)
        case "required":
            return all(key in entries for key in rule)
        case "properties":
            return all(_surely_valid(entries[key], rule[key]) for key in entries if key in rule)
        case "additionalProperties":
            known = schema.get("properties", {})
            return all(_surely_valid(entries[key], rule) for key in entries if key not in known)
    return False


def _reworded(document: Document, path: KeyPath, error: Any) -> Iterator[Problem]:
    subject = quoted(next((key for key in reversed(path) if isinstance(key, str)), "the file"))
    known = error.schema.get("properties", {})
    if error.validator == "additionalProperties":
        for key in (key for key in error.instance if key not in known):
            cause = f"{quoted(key)} is not a known key" + (f" of {subject}" if path else "")
            place = document.place(*path, key, key=True)
            yield Problem("unknown-key", cause, suggestion(key, known), place)
    elif error.validator == "required":
        for key in (key for key in error.validator_value if key not in error.instance):
            code = "missing-clause" if key == "clause" else "missing-key"
            remedy = f"Add '{key}:'. {known.get(key, {}).get('description', '')}".strip()
            cause = f"{subject if path else 'the file'} has no '{key}'"
            yield Problem(code, cause, remedy, document.place(*path, key=True))
    elif "propertyNames" in error.schema_path:
        cause = f"{quoted(error.instance)} cannot be a name"
        remedy = error.schema.get("description", "Use plain text.")
        yield Problem("bad-name", cause, remedy, document.place(*path, error.instance, key=True))
    else:
        code, cause, remedy = _wrong_value(subject if path else "the file", error)
        if path[-1:] == ("clause",) and not error.instance:
            code = "missing-clause"
        yield Problem(code, cause, remedy, document.place(*path))


def _wrong_value(subject: str, error: Any) -> tuple[str, str, str]:
    rule = error.validator_value
    remedy = error.schema.get("description", "Correct it.")
    if error.validator == "type":
        types = [rule] if isinstance(rule, str) else [kind for kind in rule if kind != "null"]
        wanted = listed((_TYPE_WORDS[kind] for kind in types), "or")
        state = "is empty; it must" if error.instance is None else "must"
        return "wrong-type", f"{subject} {state} be {wanted}", remedy
    if error.validator == "enum":
        cause = f"{subject} cannot be {quoted(error.instance)}"
        return "bad-value", cause, suggestion(error.instance, map(str, rule))
    if error.validator in ("maxItems", "maxProperties", "maxLength"):
        parts = "characters" if error.validator == "maxLength" else "items"
        cause = f"{subject} has {len(error.instance)} {parts}, over the limit of {rule}"
        return "too-large" if rule > 10 else "bad-value", cause, remedy
    if error.validator in ("minItems", "minProperties", "minLength"):
        state = "is empty" if rule == 1 else f"is too short: it needs at least {rule}"
        return "bad-value", f"{subject} {state}", remedy
    return "bad-value", f"{subject} cannot be {quoted(error.instance)}", remedy
