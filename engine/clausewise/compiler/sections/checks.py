"""Checks and readings."""

from collections.abc import Mapping
from typing import Any

from clausewise.compiler.context import NOTHING, Context
from clausewise.compiler.entries import Entry
from clausewise.compiler.formulas.dimensions import kind_of
from clausewise.compiler.formulas.kinds import TRUTH
from clausewise.compiler.formulas.ratios import has_ratio, hides_a_margin, rated_parts
from clausewise.compiler.formulas.registry import DIMENSIONS, unit_table
from clausewise.parsing.quantities.units import Unit, read_unit
from clausewise.problems import Mistake, quoted, suggestion
from clausewise.program import Check, Node, Reading, Value


def compile_check(
    context: Context, entry: Entry, units: dict[str, Unit], values: Mapping[str, Value]
) -> Check:
    """`units` holds the unit in which each name is shown."""
    require = context.formula_of_kind(TRUTH, entry, "require")
    kind = entry.text("kind")
    sides = {} if require is NOTHING else _sides(context, require.tree, require.code, kind, units)
    joined = kind == "design" and require is not NOTHING and not sides
    parts = rated_parts(require.tree, context.kinds, values) if joined else None
    return Check(
        **context.rule_fields(entry),
        **sides,
        kind=kind,
        require=require,
        advice=entry.text("advice"),
        parts=parts,
        partly_rated=parts is not None and hides_a_margin(parts, values),
    )


def _sides(
    context: Context, tree: Node, code: Node, kind: str, units: dict[str, Unit]
) -> dict[str, Any]:
    while tree.kind == "group":
        tree = tree.children[0]
    if tree.kind != "compare" or len(tree.names) != 1:
        return {}
    (left, right), relation = tree.children, tree.names[0]
    if kind_of(left, context.kinds).type != "number":
        return {}
    rated = kind == "design" and has_ratio(left, relation, right, context.kinds)
    demand, limit = reversed(code.children) if rated and ">" in relation else code.children
    return {
        "demand": demand,
        "limit": limit,
        "relation": relation.replace(">", "<") if rated else relation,
        "unit": _shown_unit(context, tree, units),
        "rated": rated,
    }


def _shown_unit(context: Context, comparison: Node, units: dict[str, Unit]) -> Unit:
    """The unit of a side that is one name or figure, or else of a part with that dimension."""
    kinds = [kind_of(side, context.kinds) for side in comparison.children]
    wanted = next((kind for kind in kinds if kind.unit is not None), None)
    if wanted is None:
        return Unit()
    for node in (*comparison.children, *comparison.walk()):
        if node.kind not in ("name", "number") or (node.kind == "name" and node.text not in units):
            continue
        kind = kind_of(node, context.kinds)
        if kind.unit is not None and kind.unit.dimensionality == wanted.unit.dimensionality:
            same_sort = node in comparison.children or kind.ratio == wanted.ratio
            if same_sort and kind.scale == wanted.scale:
                named = node.kind == "name"
                return units[node.text] if named else read_unit(node.unit, unit_table())
    return _derived_unit(wanted.unit)


def _derived_unit(unit: Any) -> Unit:
    length, force, time, *others = (round(unit.dimensionality.get(name, 0)) for name in DIMENSIONS)
    powers = {"N": force, "mm": length - force, "s": time + 2 * force}
    powers |= dict(zip(("K", "A"), others, strict=True))
    text = "·".join(f"{name}^{n}" if n != 1 else name for name, n in powers.items() if n)
    dimension = (length, force, time, *others)
    return Unit(text, dimension=dimension) if text else Unit()


def compile_reading(context: Context, entry: Entry) -> Reading:
    options = {name: " ".join(text.split()) for name, text in entry.data.get("options", {}).items()}
    with context.reporting(entry):
        stated = set(entry.data) & {"options", "default", "applied", "affects"}
        if stated - {"affects"} != {"options", "default"} and stated != {"applied", "affects"}:
            cause = "a reading has 'applied' and 'affects', or else 'options' and 'default'"
            raise Mistake("conflicting-keys", cause, "Give it one of the two pairs.")
    default = entry.text("default")
    if default and default not in options:
        cause, remedy = f"{quoted(default)} is not an option", suggestion(default, options)
        context.problems.append(entry.problem("unknown-choice", cause, remedy, "default"))
    affects = tuple(context.full_name(entry, name) for name in entry.data.get("affects", ()))
    rules = [name for name, rule in context.names.items() if rule.section != "readings"]
    for position, name in enumerate(affects):
        if name not in rules:
            cause, remedy = f"nothing is named {quoted(name)}", suggestion(name, rules)
            context.problems.append(
                entry.problem("unknown-name", cause, remedy, "affects", position)
            )
    return Reading(
        **context.rule_fields(entry),
        printed=entry.text("printed"),
        applied=entry.text("applied"),
        why=entry.text("why"),
        affects=affects,
        options=options,
        default=default,
    )
