"""What an approval asks for, as plain data from which a host can build a form."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from clausewise import limits
from clausewise.program import Input, Program

_BOUND_KEYWORDS = {
    "above": "exclusiveMinimum",
    "at_least": "minimum",
    "below": "exclusiveMaximum",
    "at_most": "maximum",
}
_ANNOTATED = ("symbol", "unit", "one_of", "bounds", "default_formula", "condition", "clause", "use")


@dataclass(frozen=True, kw_only=True)
class InputDescription:
    """One input, or one field of a list. Figures are in `unit`."""

    kind: str
    """quantity, integer, yes_no, choice or list."""
    description: str
    symbol: str
    unit: str
    choices: list[str]
    one_of: list[float]
    bounds: dict[str, float]
    """The physical range, by above, at_least, below and at_most. Checks decide the scope."""
    default: str | bool | list[Any] | None
    """A fixed default, as a case would give it."""
    default_formula: str | None
    """A default that is worked out."""
    required: bool
    """Neither optional nor with a default. It holds only under `condition` and `use`."""
    condition: str | None
    use: str | None
    """The name under which another document brings the input in."""
    rare: bool
    clause: str
    fields: dict[str, "InputDescription"]

    @classmethod
    def from_data(cls, data: Mapping[str, Any]) -> "InputDescription":
        fields = {name: cls.from_data(own) for name, own in data["fields"].items()}
        return cls(**{**data, "fields": fields})


def describe_inputs(program: Program) -> dict[str, dict[str, Any]]:
    """For each input the attributes of an InputDescription, ready for `json.dumps`."""
    return {name: _described(rule) for name, rule in program.inputs.items()}


def _described(rule: Input) -> dict[str, Any]:
    default = _fixed_default(rule)
    return {
        "kind": rule.kind,
        "description": rule.description,
        "symbol": rule.symbol,
        "unit": rule.unit.text,
        "choices": list(rule.choices),
        "one_of": [rule.unit.typed(allowed) for allowed in rule.one_of],
        "bounds": {relation: rule.unit.typed(end) for relation, end in rule.bounds},
        "default": default,
        "default_formula": rule.default.text if rule.default and default is None else None,
        "required": not rule.optional and rule.default is None,
        "condition": rule.when.text if rule.when else None,
        "use": rule.use or None,
        "rare": rule.rare,
        "clause": rule.clause,
        "fields": {part.name: _described(part) for part in rule.fields},
    }


def _fixed_default(rule: Input) -> str | bool | list[Any] | None:
    if rule.default is None:
        return None
    tree = rule.default.tree
    if rule.kind == "list":
        return []
    if not rule.is_number:
        return tree.text == "true" if rule.kind == "yes_no" else tree.text
    sign, figure = ("-", tree.children[0]) if tree.kind == "negate" else ("", tree)
    return f"{sign}{figure.text} {figure.unit}".strip() if figure.kind == "number" else None


def input_schema(program: Program) -> dict[str, Any]:
    """JSON Schema for the `inputs` of a case.

    No input is listed under `required`: a case that lacks one is usable, and gets a verdict.
    """
    properties = {}
    for name, described in describe_inputs(program).items():
        own = properties[name] = _schema(described)
        own["type"].append("null")  # an input left empty
        if "enum" in own:
            own["enum"].append(None)
        own |= {"x-required": described["required"], "x-rare": described["rare"]}
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": f"Inputs of {program.main.id}, edition {program.main.edition}",
        "type": "object",
        "properties": properties,
        "additionalProperties": False,
    }


def _schema(described: Mapping[str, Any]) -> dict[str, Any]:
    schema = {"title": described["description"], **_constraints(described)}
    if described["default"] is not None:
        schema["default"] = described["default"]
    return schema | {
        f"x-{key.replace('_', '-')}": described[key] for key in _ANNOTATED if described[key]
    }


def _constraints(described: Mapping[str, Any]) -> dict[str, Any]:
    kind = described["kind"]
    if kind == "choice":
        return {"type": ["string"], "enum": list(described["choices"])}
    if kind == "yes_no":
        return {"type": ["boolean", "string"], "enum": [True, False, "yes", "no"]}
    if kind == "list":
        record = {
            "type": "object",
            "properties": {name: _schema(own) for name, own in described["fields"].items()},
            "required": [name for name, own in described["fields"].items() if own["required"]],
            "additionalProperties": False,
        }
        return {"type": ["array"], "items": record, "maxItems": limits.LIST_ITEMS}
    # Whether text is a number in a fitting unit is beyond a schema, and is left to the reader.
    text = {"maxLength": limits.QUANTITY_CHARACTERS, "pattern": "[0-9]"}
    if described["unit"]:
        return {"type": ["string", "number"], **text, "minimum": 0, "maximum": 0}  # a bare zero
    bounds = {_BOUND_KEYWORDS[relation]: end for relation, end in described["bounds"].items()}
    return {"type": ["integer" if kind == "integer" else "number", "string"], **text, **bounds}
