"""Inputs and constants."""

from dataclasses import replace
from typing import Any

from clausewise.compiler.context import NOTHING, Context
from clausewise.compiler.entries import Entry
from clausewise.compiler.formulas.kinds import TRUTH, Kind, number_kind
from clausewise.compiler.formulas.symbolic import constant_value
from clausewise.parsing.words import choice_key, read_choice, read_yes_no
from clausewise.problems import Mistake, quoted, suggestion
from clausewise.program import Direction, Formula, Input, Node
from clausewise.program.physical_range import require_in_range

_BOUNDS = ("above", "at_least", "below", "at_most")
_DIRECTIONS = ("more", "more_in_size")
_KEYS_BY_KIND = {
    "quantity": {"unit", "one_of", *_BOUNDS, *_DIRECTIONS},
    "integer": {"one_of", *_BOUNDS, *_DIRECTIONS},
    "choice": {"choices"},
    "list": {"fields"},
    "yes_no": set(),
}


def input_kind(data: dict[str, Any]) -> str:
    implied = "choice" if "choices" in data else "list" if "fields" in data else "quantity"
    return str(data.get("type", implied))


def declared_kind(context: Context, entry: Entry, *keys: str) -> Kind | None:
    """What formulas see of an input, or of one of its fields."""
    data = entry.at(*keys)
    kind = input_kind(data)
    if not _has_fitting_keys(context, entry, kind, keys):
        return None
    if kind == "yes_no":
        return TRUTH
    if kind == "choice":
        return Kind("word", words=tuple(map(str, data["choices"])))
    if kind == "list":
        fields = {name: declared_kind(context, entry, "fields", name) for name in data["fields"]}
        sound = {name: field for name, field in fields.items() if field}
        return Kind("list", fields=sound) if len(sound) == len(fields) else None
    unit = context.unit(entry, *keys, "unit")
    return number_kind(unit) if unit else None


def _has_fitting_keys(context: Context, entry: Entry, kind: str, keys: tuple[str, ...]) -> bool:
    stated = set(entry.at(*keys)) & set().union(*_KEYS_BY_KIND.values())
    misfits = (
        stated ^ _KEYS_BY_KIND[kind] if kind in ("choice", "list") else stated - _KEYS_BY_KIND[kind]
    )
    for key in sorted(misfits):
        verb, remedy = ("takes no", "Remove it.") if key in stated else ("needs", "Add it.")
        cause = f"an input of type {kind} {verb} '{key}'"
        context.problems.append(entry.problem("conflicting-keys", cause, remedy, *keys, key))
    return not misfits


def compile_input(context: Context, entry: Entry) -> Input:
    kind, data = context.kinds[entry.name], entry.data
    _require_distinct(context, entry, kind)
    fields = tuple(_field(context, entry, name, field) for name, field in kind.fields.items())
    return Input(
        **context.rule_fields(entry),
        **number_fields(context, entry, kind),
        choices=kind.words,
        fields=fields,
        default=_default(context, entry, kind) if "default" in data else None,
        optional=data.get("optional", False),
        rare=data.get("rare", False),
        must_bind=data.get("must_bind", False),
    )


def _require_distinct(context: Context, entry: Entry, kind: Kind, *keys: str) -> None:
    if len({choice_key(word) for word in kind.words}) < len(kind.words):
        cause = "two choices differ only in letter case or spacing, which a case need not keep"
        problem = entry.problem("duplicate-name", cause, "Rename one.", *keys, "choices")
        context.problems.append(problem)


def _field(context: Context, entry: Entry, name: str, kind: Kind) -> Input:
    keys, data = ("fields", name), entry.at("fields", name)
    _require_distinct(context, entry, kind, *keys)
    field = Input(
        name=name,
        description=str(data["description"]),
        choices=kind.words,
        **number_fields(context, entry, kind, *keys),
    )
    with context.reporting(entry, *keys, "default"):
        if "default" in data and kind.words:
            node = Node("word", read_choice(data["default"], kind.words))
            return replace(field, default=Formula(node.text, node, node))
        if "default" in data and (figure := context.figure(kind, entry, *keys, "default")):
            code = Node("number", value=require_in_range(field, figure.value))
            return replace(field, default=Formula(str(data["default"]), figure, code))
    return field


def number_fields(context: Context, entry: Entry, kind: Kind, *keys: str) -> dict[str, Any]:
    data = entry.at(*keys)
    bounds = {key: context.figure(kind, entry, *keys, key) for key in _BOUNDS if key in data}
    positions = range(len(data.get("one_of", ())))
    allowed = [context.figure(kind, entry, "one_of", position) for position in positions]
    return {
        "kind": input_kind(data),
        "unit": context.unit(entry, *keys, "unit"),
        "symbol": str(data.get("symbol", "")),
        "bounds": tuple((key, figure.value) for key, figure in bounds.items() if figure),
        "one_of": tuple(figure.value for figure in allowed if figure),
        "direction": _direction(context, entry, keys),
    }


def _direction(context: Context, entry: Entry, keys: tuple[str, ...]) -> Direction | None:
    data = entry.at(*keys)
    stated = [key for key in _DIRECTIONS if key in data]
    if len(stated) > 1:
        cause, remedy = "an input has one direction", "Keep 'more' or 'more_in_size'."
        context.problems.append(entry.problem("conflicting-keys", cause, remedy, *keys, stated[1]))
    if not stated:
        return None
    return Direction(data[stated[0]] == "never_helps", stated[0] == "more_in_size")


def has_default_formula(entry: Entry) -> bool:
    is_number = input_kind(entry.data) in ("quantity", "integer")
    return is_number and entry.data.get("default", []) != []


def _default(context: Context, entry: Entry, kind: Kind) -> Formula:
    written = entry.data["default"]
    with context.reporting(entry, "default"):
        if (written == []) != (kind.type == "list"):
            raise Mistake("wrong-kind", "[] is the default of lists alone", "Correct the default.")
        if kind.type == "number":
            formula = context.formula_of_kind(kind, entry, "default")
            if input_kind(entry.data) == "integer" and (constant_value(formula.tree) or 0) % 1:
                raise Mistake("bad-number", "this is not a whole number", "Correct the default.")
            return formula
        if kind.type == "word" and str(written) not in kind.words:
            cause = f"{quoted(written)} is not one of the choices"
            raise Mistake("unknown-choice", cause, suggestion(written, kind.words))
        if kind.type == "truth":
            answer = read_yes_no(written)
            node = Node("truth", str(answer).lower())
            return Formula("yes" if answer else "no", node, node)
        node = Node("empty", "none") if kind.type == "list" else Node("word", str(written))
        return Formula(node.text, node, node)
    return NOTHING
