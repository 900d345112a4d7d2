"""Constants and partial factors: one figure, or one for each choice, as national annexes set."""

from dataclasses import replace

from clausewise.compiler.context import NOTHING, Context
from clausewise.compiler.entries import Entry
from clausewise.compiler.formulas.kinds import Kind, number_kind
from clausewise.compiler.formulas.registry import unit_table
from clausewise.compiler.formulas.symbolic import lower
from clausewise.compiler.sections.inputs import number_fields
from clausewise.compiler.sections.values import compile_rows, formula_paths
from clausewise.parsing.documents.document import KeyPath
from clausewise.parsing.quantities.units import Unit, read_unit
from clausewise.problems import Mistake, quoted
from clausewise.program import Formula, Input, Node, Row, Value


def constant_unit(context: Context, entry: Entry) -> Unit | None:
    """A constant is shown in the unit in which it is first written."""
    figures = _figures(context, entry)
    return read_unit(figures[0].unit, unit_table()) if figures else None


def constant_kind(context: Context, entry: Entry) -> Kind | None:
    unit = constant_unit(context, entry)
    if unit is None:
        return None
    kind, figures = number_kind(unit, bare=True), _figures(context, entry)
    is_known = kind.bare and len(figures) == 1 and not entry.data.get("overridable")
    return replace(kind, figure=figures[0].value) if is_known else kind


def _figures(context: Context, entry: Entry) -> list[Node]:
    """Without their signs. There are none after a problem."""
    if ("value" in entry.data) == ("cases" in entry.data):
        code = "conflicting-keys" if "value" in entry.data else "missing-key"
        cause = f"{quoted(entry.name)} needs either 'value' or 'cases'"
        context.problems.append(entry.problem(code, cause, "Give it one figure, like value: 1.5."))
        return []
    paths: list[KeyPath] = [path for path in formula_paths(entry) if path[-1] != "when"]
    figures = []
    for path in paths if "cases" in entry.data else [("value",)]:
        tree = context.tree(entry, *path)
        number = tree.children[0] if tree and tree.kind == "negate" else tree
        if number and number.kind != "number":
            cause, remedy = "a constant is one figure", "Move a formula to 'values'."
            context.problems.append(entry.problem("wrong-kind", cause, remedy, *path))
        if number is None or number.kind != "number":
            return []
        figures.append(number)
    return figures


def compile_constant(context: Context, entry: Entry) -> Input | Value:
    role, unit = str(entry.path[0]).removesuffix("s"), constant_unit(context, entry) or Unit()
    if "cases" in entry.data:
        rows = compile_rows(context, entry, "cases", context.kinds[entry.name])
        _require_choices(context, entry, rows)
    else:
        rows = (Row(None, context.formula(entry, "value")[0]),)
    common = context.rule_fields(entry)
    if not entry.data.get("overridable"):
        return Value(**common, kind=role, unit=unit, symbol=context.symbol(entry), rows=rows)
    fields = number_fields(context, entry, context.kinds[entry.name])
    fields["unit"] = unit
    if rows[0].when is None:
        return Input(**common, **fields, role=role, default=rows[0].then, rare=True)
    default = _joined(entry.name, rows)
    return Input(**common, **fields, role=role, default=default, rows=rows, rare=True)


def _require_choices(context: Context, entry: Entry, rows: tuple[Row, ...]) -> None:
    for position, row in enumerate(rows):
        with context.reporting(entry, "cases", position, "when"):
            for node in row.when.tree.walk() if row.when else ():
                kind = context.kinds[node.text].type if node.kind == "name" else node.kind
                if kind in ("number", "count", "over"):
                    cause = "a constant depends on choices alone, and this is a number"
                    remedy = "Move it to 'values', or name this condition there."
                    raise Mistake("wrong-kind", cause, remedy, span=(node.start, node.end))


def _joined(name: str, rows: tuple[Row, ...]) -> Formula:
    """The rows as the one formula that a default is."""
    parts = [own for row in rows for own in (row.when, row.then) if own]
    if NOTHING in parts:
        return NOTHING
    tree = Node("if", name, tuple(part.tree for part in parts))
    texts = (f"{row.then.text} if {row.when.text}" if row.when else row.then.text for row in rows)
    return Formula(" else ".join(texts), tree, lower(tree))
