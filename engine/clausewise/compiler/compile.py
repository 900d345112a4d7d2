"""The steps of a compilation, in their order."""

from collections.abc import Iterator
from dataclasses import dataclass, fields, is_dataclass
from typing import Any

from clausewise.compiler.context import Context
from clausewise.compiler.entries import BOUND, Linked, gather_entries
from clausewise.compiler.formulas.kinds import TRUTH, Kind, number_kind
from clausewise.compiler.formulas.registry import unit_table
from clausewise.compiler.ordering import dependency_order
from clausewise.compiler.sections.accepted import compile_accepted
from clausewise.compiler.sections.bindings import check_bindings, compile_bound
from clausewise.compiler.sections.checks import compile_check, compile_reading
from clausewise.compiler.sections.constants import compile_constant, constant_kind
from clausewise.compiler.sections.functions import Functions
from clausewise.compiler.sections.inputs import compile_input, declared_kind
from clausewise.compiler.sections.presentation import compile_drawing, compile_text
from clausewise.compiler.sections.sizes import compile_sizes
from clausewise.compiler.sections.tables import compile_table
from clausewise.compiler.sections.values import compile_value
from clausewise.compiler.shared_inputs import doubt_rival_defaults
from clausewise.problems import Problems
from clausewise.program import Input, Node, Program, Rule, Table, Value


@dataclass(frozen=True)
class Compilation:
    """`program` holds what could be compiled, and may run only if there are no errors."""

    program: Program
    context: Context

    @property
    def problems(self) -> Problems:
        return self.context.problems


def compile_program(linked: Linked) -> Program:
    compilation = compile_linked(linked)
    compilation.problems.raise_errors()
    return compilation.program


def compile_linked(linked: Linked) -> Compilation:
    problems = Problems()
    entries = gather_entries(linked, problems)
    context = Context(entries, problems)
    _declare_kinds(context)
    computed = _computed_rules(context)
    check_bindings(context, computed)
    functions = {name: rule for name, rule in computed.items() if _is_function(rule)}
    computed = {name: rule for name, rule in computed.items() if name not in functions}

    def rules_of(kind: type[Any]) -> dict[str, Any]:
        return {name: computed[name] for name in context.names if type(computed.get(name)) is kind}

    def notes(section: str) -> dict[str, Rule]:
        found = entries.sound(section)
        return {entry.name: Rule(**context.rule_fields(entry, "text")) for entry in found}

    units = {name: rule.unit for name, rule in computed.items() if isinstance(rule, Input | Value)}
    values = rules_of(Value)
    parts: dict[str, Any] = {
        "inputs": rules_of(Input),
        "values": values,
        "functions": functions,
        "tables": rules_of(Table),
        "uses": rules_of(Rule),
        "checks": {
            e.name: compile_check(context, e, units, values) for e in entries.sound("checks")
        },
        "readings": {e.name: compile_reading(context, e) for e in entries.sound("readings")},
        "warnings": notes("warnings"),
        "obligations": notes("obligations"),
        "accepted": {e.name: compile_accepted(context, e) for e in entries.sound("accepted")},
        "texts": {e.name: compile_text(context, e) for e in entries.sound("texts")},
        "drawings": {e.name: compile_drawing(context, e) for e in entries.sound("drawings")},
        "sizes": {e.name: compile_sizes(context, e, computed) for e in entries.sound("sizes")},
    }
    doubt_rival_defaults(context, computed | functions)
    nodes = list(_nodes(parts))
    kinds = (own for kind in context.kinds.values() for own in (kind, *kind.fields.values()))
    words = [word for kind in kinds for word in kind.words]
    examples = [entry for entry in entries.sound("examples") if "like" not in entry.data]
    program = Program(
        **parts,
        sources=tuple(entries.sources),
        order=tuple(name for name, rule in computed.items() if not isinstance(rule, Table)),
        words=tuple(dict.fromkeys([*words, *(node.text for node in nodes if node.kind == "word")])),
        units=unit_table(),
        no_design_content=tuple(entries.no_design_content),
        doubts=tuple(context.doubts),
        example=examples[0].data["inputs"] if examples else {},
    )
    return Compilation(program, context)


def _declare_kinds(context: Context) -> None:
    """Record every kind that is stated outright, so that one mistake does not hide the next."""
    entries, kinds = context.entries, context.kinds
    for entry in entries.sound("inputs", "constants", "partial_factors", BOUND):
        declare = declared_kind if entry.path[0] == "inputs" else constant_kind
        if kind := declare(context, entry):
            kinds[entry.name] = kind
    for entry in entries.sound("values"):
        if "unit" in entry.data and (unit := context.unit(entry, "unit")):
            kinds[entry.name] = number_kind(unit)
    for entry in entries.sound("readings"):
        kinds[entry.name] = Kind("word", words=tuple(entry.data.get("options", ())))
    kinds.update((entry.name, TRUTH) for entry in entries.sound("uses"))


def _computed_rules(context: Context) -> dict[str, Rule]:
    rules: dict[str, Rule] = {}
    functions = Functions(context)
    for entry in dependency_order(context):
        rule: Rule | None = None
        if entry.section == "uses":
            rule = Rule(**context.rule_fields(entry))
        elif entry.section == "values":
            if compiled := compile_value(context, entry):
                rule, context.kinds[entry.name] = compiled
        elif context.names[entry.name] is not entry:
            continue  # its name is taken, which has been reported
        elif entry.section == "tables":
            rule = compile_table(context, entry)
        elif entry.section == "functions":
            rule = functions.compile(entry)
        elif entry.name in context.kinds:
            builders = {"inputs": compile_input, BOUND: compile_bound}
            rule = builders.get(entry.section, compile_constant)(context, entry)
        if rule:
            rules[entry.name] = rule
    return rules


def _is_function(rule: Rule) -> bool:
    return isinstance(rule, Value) and bool(rule.parameters)


def _nodes(part: Any) -> Iterator[Node]:
    if isinstance(part, Node):
        yield from part.walk()
    elif is_dataclass(part):
        for field in fields(part):
            yield from _nodes(getattr(part, field.name))
    elif isinstance(part, dict | tuple):
        for item in part.values() if isinstance(part, dict) else part:
            yield from _nodes(item)
