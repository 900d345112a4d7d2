"""Inputs of a used document that its user settles, so that no case can give them."""

from collections.abc import Mapping
from dataclasses import replace

from clausewise.compiler.context import NOTHING, Context
from clausewise.compiler.entries import BOUND, Entry, is_input
from clausewise.compiler.formulas.kinds import Kind
from clausewise.compiler.formulas.symbolic import constant_value
from clausewise.compiler.headings import BLANK
from clausewise.compiler.names import binding_keys, formula_text
from clausewise.compiler.sections.constants import constant_unit
from clausewise.compiler.sections.inputs import has_default_formula, input_kind, number_fields
from clausewise.compiler.sections.values import formula_paths
from clausewise.parsing.words import choice_key
from clausewise.problems import Mistake, listed, nearest, quoted, suggestion
from clausewise.program import Formula, Input, Node, Row, Rule, Table, Value
from clausewise.program.physical_range import require_in_range


def stated_choice(bound: Entry) -> Formula | None:
    """A binding that is one of the input's own words, which needs no quotes, or a blank."""
    assert bound.binder
    written = formula_text(bound.binder.at(*binding_keys(bound)))
    if written == BLANK:
        node = Node("empty")
    elif input_kind(bound.data) == "yes_no" and choice_key(written) in ("yes", "no"):
        node = Node("truth", "true" if choice_key(written) == "yes" else "false")
    elif written in map(str, bound.data.get("choices", ())):
        node = Node("word", written)
    else:
        return None
    return Formula(written, node, node)


def compile_bound(context: Context, bound: Entry) -> Value | None:
    binder, keys, kind = bound.binder, binding_keys(bound), context.kinds[bound.name]
    assert binder
    fields = number_fields(context, bound, kind)
    if bound.path[0] != "inputs":
        fields["unit"] = constant_unit(context, bound)
    common = context.rule_fields(bound)
    declared = replace(Input(**common, **fields, choices=kind.words), name=bound.own_name)
    formula = NOTHING
    if misspelt_choice(context, bound):
        return None
    with context.reporting(binder, *keys):
        formula = _formula(context, bound, kind)
        if (figure := constant_value(formula.tree)) is not None:
            require_in_range(declared, figure)
    clause = binder.at(*keys[:2]).get("clause") if len(keys) > 2 else None
    common |= {
        "clause": " ".join(str(clause or binder.text("clause")).split()),
        "source": binder.source,
        "line": binder.place(*keys).line,
        "use": binder.name,
    }
    if formula.text == BLANK:
        common["when"] = Formula("false", Node("truth", "false"), Node("truth", "false"))
    return Value(
        **common,
        kind="bound",
        type=kind.type,
        unit=declared.unit,
        symbol=context.symbol(bound) if kind.type == "number" else bound.text("symbol"),
        rows=(Row(None, formula),),
        binds=declared,
    )


def _formula(context: Context, bound: Entry, wanted: Kind) -> Formula:
    binder, keys = bound.binder, binding_keys(bound)
    assert binder
    if wanted.type == "list":
        raise Mistake("wrong-kind", "a list cannot be bound", "Leave it for the case to give.")
    if choice := stated_choice(bound):
        if context.full_name(binder, choice.text) in context.names:
            cause = f"{quoted(choice.text)} is both a choice of {bound.own_name} and a name here"
            remedy = f"Write '\"{choice.text}\"' for the choice, or ({choice.text}) for the name."
            raise Mistake("duplicate-name", cause, remedy)
        return choice
    formula = context.formula_of_kind(wanted, binder, *keys)
    if formula is not NOTHING and wanted.type == "word":
        kind = context.formula(binder, *keys)[1]
        if kind and (others := [word for word in kind.words if word not in wanted.words]):
            cause = f"this may be {quoted(others[0])}, which is no choice of {bound.own_name}"
            raise Mistake("unknown-choice", cause, suggestion(others[0], wanted.words))
    return formula


def misspelt_choice(context: Context, bound: Entry) -> bool:
    """Whether a word that names nothing is bound to a choice, which is then reported."""
    assert bound.binder
    keys, choices = binding_keys(bound), list(map(str, bound.data.get("choices", ())))
    written = formula_text(bound.binder.at(*keys))
    is_formula = context.full_name(bound.binder, written.partition(".")[0]) in context.names
    if (
        not choices
        or written == BLANK
        or is_formula
        or set(written) & set("\"'(")
        or " if " in written
    ):
        return False
    if written not in choices:
        cause = f"{quoted(written)} is neither a choice of {bound.own_name} nor a name here"
        remedy = suggestion(written, choices)
        context.problems.append(bound.binder.problem("unknown-choice", cause, remedy, *keys))
    return written not in choices


def check_bindings(context: Context, rules: Mapping[str, Rule]) -> None:
    entries = context.entries
    declared = [*context.names.values(), *(other for _, other in entries.redeclared)]
    for use in entries.sound("uses"):
        inside = [own for own in declared if f"{own.use}.".startswith(f"{use.name}.")]
        free = [own for own in inside if is_input(own)]
        for name in use.data.get("bind", ()):
            if inside and f"{use.name}.{name}" not in entries.sections[BOUND]:
                _refuse_unknown(context, use, name, [own.name for own in free])
        lacking = dict.fromkeys(own.name for own in free if own.data.get("must_bind"))
        if lacking and not use.use:
            cause = f"{use.text('document')} leaves {listed(lacking)} to the document that uses it"
            remedy = (
                f"Add {next(iter(lacking))}: under 'bind', with \"-\" if this product has none."
            )
            context.problems.append(use.problem("unbound-input", cause, remedy))
    for kept, other in entries.redeclared:
        if (
            kept.use
            and is_input(kept)
            and any(_follows_binding(context, own, rules) for own in (kept, other))
        ):
            cause = (
                f"{kept.use} and {other.use} share the input {quoted(kept.name)}, but its default"
                " or condition follows from what each of them binds"
            )
            remedy = "Bind it in each use, or declare it in this file."
            use = context.names[other.use.partition(".")[0]]
            context.problems.append(use.problem("unbound-input", cause, remedy))


def _refuse_unknown(context: Context, use: Entry, name: str, free: list[str]) -> None:
    cause = f"{use.text('document')} has no input {quoted(name)} to bind"
    remedy = suggestion(name, dict.fromkeys(free))
    if f"{use.name}.{name}" in context.names and not nearest(name, free, cutoff=0.9):
        remedy = "That document works it out or fixes it. Only its inputs can be bound."
    place = use.place("bind", name, key=True)
    context.problems.append(Mistake("unknown-name", cause, remedy).at(place, use.text("clause")))


def _follows_binding(context: Context, entry: Entry, rules: Mapping[str, Rule]) -> bool:
    if entry.broken:
        return False
    readers = (entry, *(context.names[name] for name in names_behind(context, entry, rules)))
    return any(own.binder or (own.source, own.path) in context.reading_bindings for own in readers)


def names_behind(context: Context, entry: Entry, rules: Mapping[str, Rule]) -> set[str]:
    """What an input's default and condition read, also indirectly, short of inputs and tables."""
    paths = [*formula_paths(entry), *[("when",)] * ("when" in entry.data)]
    paths += [("default",)] * has_default_formula(entry)
    trees = [tree for path in paths if (tree := context.tree(entry, *path))]
    pending = [name for tree in trees for name in (*tree.references(), *tree.applied())]
    seen: set[str] = set()
    while pending:
        if (name := pending.pop()) not in seen and not isinstance(rules.get(name), Input | Table):
            seen.add(name)
            trees = [formula.tree for formula in _formulas(rules.get(name))]
            pending += (own for tree in trees for own in (*tree.references(), *tree.applied()))
    return seen


def _formulas(rule: Rule | None) -> list[Formula]:
    """A formula may ask whether a use applies, which is its `when`."""
    return rule.formulas() if isinstance(rule, Value) else [rule.when] if rule and rule.when else []
