"""An input that is declared again takes nothing over, so a method's limits on it may be lost."""

from collections.abc import Iterator

from clausewise.compiler.compile import Compilation
from clausewise.compiler.entries import Entry
from clausewise.compiler.formulas.symbolic import constant_value
from clausewise.compiler.sections.inputs import input_kind
from clausewise.problems import Mistake, Problem, listed, quoted
from clausewise.program import Input, Program
from clausewise.program.physical_range import BOUND_SIGNS, is_close, within


def lost_bounds(compilation: Compilation) -> Iterator[Problem]:
    context = compilation.context
    for kept, other in context.entries.redeclared:
        rule = _as_input(compilation.program, kept.name)
        stating = context.names[other.use.partition(".")[0]] if kept.use else kept
        if rule is None or other.broken or stating.source:
            continue
        lost = list(_lost(compilation, rule, other, ()))
        for field in rule.fields:
            if field.name in other.data.get("fields", ()):
                own = _lost(compilation, field, other, ("fields", field.name))
                lost += (f"{text} for {field.name}" for text in own)
        if lost:
            used = context.entries.sources[other.source].id
            cause = f"{used} declares {quoted(kept.name)} with {listed(lost)}, which is lost here"
            remedy = "State the same limits in this file, or bind the input under 'bind'."
            yield stating.problem("lost-bounds", cause, remedy, severity="warning")


def _as_input(program: Program, name: str) -> Input | None:
    """A fixed constant in the place of an overridable one allows its own figures alone."""
    fixed = program.values.get(name)
    if fixed is None or not fixed.is_constant:
        return program.inputs.get(name)
    figures = (constant_value(row.then.tree) for row in fixed.rows)
    return Input(name=name, kind="quantity", one_of=tuple(x for x in figures if x is not None))


def _lost(
    compilation: Compilation, rule: Input, other: Entry, keys: tuple[str, ...]
) -> Iterator[str]:
    def figure(*path: str | int) -> float | None:
        tree = compilation.context.tree(other, *keys, *path)
        try:
            return constant_value(tree) if tree else None
        except Mistake:  # the other file's own lint reports it
            return None

    data = other.at(*keys)
    for relation in (relation for relation in BOUND_SIGNS if relation in data):
        if (end := figure(relation)) is not None and not _keeps(rule, relation, end):
            yield f"{relation}: {data[relation]}"
    allowed = [figure("one_of", at) or 0.0 for at in range(len(data.get("one_of", ())))]
    is_among = (any(is_close(own, one) for one in allowed) for own in rule.one_of)
    if allowed and not (rule.one_of and all(is_among)):
        yield f"one_of: [{', '.join(map(str, data['one_of']))}]"
    if "choices" in data and not set(rule.choices) <= set(map(str, data["choices"])):
        yield f"choices: [{', '.join(map(str, data['choices']))}]"
    if input_kind(data) == "integer" != rule.kind:
        yield "type: integer"


def _keeps(rule: Input, relation: str, end: float) -> bool:
    """Whether all that the input allows lies within this bound."""
    if rule.one_of:
        return all(within(own, relation, end) for own in rule.one_of)
    side = BOUND_SIGNS[relation][0][0]
    alike = (own for own in rule.bounds if BOUND_SIGNS[own[0]][0][0] == side)
    return any(own == (relation, end) or within(own[1], relation, end) for own in alike)
