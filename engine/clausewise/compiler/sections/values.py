"""Values and functions: a formula, cases, ranges, an interpolation, alternatives or a look-up."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import Any

from clausewise.compiler.context import NOTHING, Context
from clausewise.compiler.entries import Entry
from clausewise.compiler.formulas.empirical import Empirical
from clausewise.compiler.formulas.kinds import TRUTH, Kind, number_kind, require_type
from clausewise.compiler.formulas.symbolic import constant_value
from clausewise.compiler.names import parameters_of
from clausewise.compiler.sections.ranges import check_ranges
from clausewise.parsing.documents.document import KeyPath
from clausewise.parsing.quantities.units import NO_UNIT, Unit
from clausewise.problems import Mistake, listed, quoted
from clausewise.program import Formula, Node, Row, Value

FORMS = ("formula", "cases", "ranges", "interpolate", "least", "greatest", "lookup")
_INFINITY = ("∞", "inf", ".inf")
_ENDLESS = Node("number", "∞", value=math.inf)


def formula_paths(entry: Entry) -> Iterator[KeyPath]:
    """Where the formulas stand that compute an entry."""
    yield from ((form,) for form in ("formula", "lookup") if form in entry.data)
    if "interpolate" in entry.data:
        yield ("interpolate", "over")
        for position, (x, _) in enumerate(entry.at("interpolate", "points")):
            axes = (1,) if x in _INFINITY else (0, 1)
            yield from (("interpolate", "points", position, axis) for axis in axes)
    for form in ("cases", "ranges"):
        for position, row in enumerate(entry.data.get(form, ())):
            yield from (
                (form, position, key) for key in ("when", "then", "otherwise") if key in row
            )
    for form in ("least", "greatest"):
        for name, own in entry.data.get(form, {}).items():
            if isinstance(own, dict):
                yield from ((form, name, key) for key in ("when", "formula") if key in own)
            else:
                yield (form, name)


def compile_value(context: Context, entry: Entry) -> tuple[Value, Kind] | None:
    forms = [form for form in FORMS if form in entry.data]
    if len(forms) != 1:
        cause = f"{quoted(entry.name)} has {listed(forms) if forms else 'nothing to compute it'}"
        remedy = f"Give it exactly one of {listed(FORMS, 'or')}."
        context.problems.append(entry.problem("conflicting-keys", cause, remedy))
        return None
    form, unit, before = forms[0], context.unit(entry, "unit"), len(context.problems)
    empirical = _empirical(context, entry, form)
    if len(context.problems) > before:
        return None
    kind = number_kind(unit) if unit else None
    if form in ("formula", "cases", "ranges", "lookup") and not ("unit" in entry.data or empirical):
        kind = _implied_kind(context, entry)
    parts: dict[str, Any]
    if form == "interpolate":
        parts = _interpolation(context, entry, kind)
    else:
        parts = {"rows": compile_rows(context, entry, form, kind, empirical)}
    if empirical and not any(row.then is NOTHING for row in parts["rows"]):
        _require_all_used(context, entry, empirical)
    common = context.rule_fields(entry)
    if kind is None:
        return None
    if "envelope" in entry.data and kind.type != "number":
        cause = f"only a number has an envelope, and this is {kind}"
        context.problems.append(entry.problem("wrong-kind", cause, "Remove it.", "envelope"))
    value = Value(
        **common,
        **parts,
        kind=form,
        type=kind.type,
        unit=unit or NO_UNIT,
        symbol=context.symbol(entry) if kind.type == "number" else entry.text("symbol"),
        envelope=entry.text("envelope"),
        empirical=str(empirical or ""),
    )
    return value, kind


def _empirical(context: Context, entry: Entry, form: str) -> Empirical | None:
    if not {"with", "giving"} & set(entry.data):
        return None
    if form in ("interpolate", "lookup"):
        cause, remedy = f"'{form}' has no formula to be empirical", "Remove 'with' and 'giving'."
        context.problems.append(entry.problem("conflicting-keys", cause, remedy))
    if "unit" in entry.data and "giving" not in entry.data:
        cause = "an empirical formula gives a plain figure, and nothing says in which unit"
        remedy = f"Add the unit that the document states, like giving: {entry.text('unit')}."
        context.problems.append(entry.problem("unstated-unit", cause, remedy, "with"))
    units: dict[str, Unit] = {
        name: context.unit(entry, "with", name) or NO_UNIT for name in entry.data.get("with", ())
    }
    for name, unit in units.items():
        if unit.is_ratio and unit.factor != 1 and _is_input_without_unit(context, entry, name):
            cause = f"the input {name} has no unit, so 1 would be put in as {1 / unit.factor:.4g}"
            remedy = f'Declare it with unit: "{unit.text}".'
            context.problems.append(entry.problem("unstated-unit", cause, remedy, "with", name))
    return Empirical(units, context.unit(entry, "giving") or NO_UNIT)


def _is_input_without_unit(context: Context, entry: Entry, name: str) -> bool:
    found = (
        None if name in parameters_of(entry) else context.names.get(context.full_name(entry, name))
    )
    return bool(
        found and found.path[0] == "inputs" and not found.broken and "unit" not in found.data
    )


def _require_all_used(context: Context, entry: Entry, empirical: Empirical) -> None:
    for name in (name for name in empirical.units if name not in empirical.used):
        cause = f"the formula does not put in {quoted(name)}"
        remedy = "Compare the formula with the document, or remove this."
        context.problems.append(entry.problem("unknown-name", cause, remedy, "with", name))


def _implied_kind(context: Context, entry: Entry) -> Kind | None:
    """Without a unit, a value is a plain number, a condition or a word."""
    results = [path for path in formula_paths(entry) if path[-1] != "when"]
    kinds = [kind for path in results if (kind := context.formula(entry, *path)[1])]
    if not kinds:
        return None
    if kinds[0].type == "word":
        return Kind("word", words=tuple(dict.fromkeys(w for kind in kinds for w in kind.words)))
    return TRUTH if kinds[0].type == "truth" else number_kind(NO_UNIT)


def compile_rows(
    context: Context, entry: Entry, form: str, kind: Kind | None, empirical: Empirical | None = None
) -> tuple[Row, ...]:
    def row(keys: KeyPath, result: KeyPath, name: str = "") -> Row:
        written = entry.at(*keys) if isinstance(entry.at(*keys), dict) else {}
        when = context.formula_of_kind(TRUTH, entry, *keys, "when") if "when" in written else None
        then = context.formula_of_kind(kind, entry, *keys, *result, empirical=empirical)
        return Row(when, then, str(written.get("clause", "")), entry.place(*keys).line, name)

    if form == "formula":
        return (Row(None, context.formula_of_kind(kind, entry, form, empirical=empirical)),)
    if form == "lookup":
        return (Row(None, _lookup(context, entry, kind)),)
    if form in ("least", "greatest"):
        named = entry.data[form].items()
        return tuple(row((form, n), ("formula",) * isinstance(own, dict), n) for n, own in named)
    rows = []
    for position, written in enumerate(entry.data[form]):
        stated = set(written) & {"when", "then", "otherwise"}
        last = position == len(entry.data[form]) - 1
        if stated == {"when", "then"} or (stated == {"otherwise"} and last):
            rows.append(row((form, position), ("then" if "then" in stated else "otherwise",)))
        else:
            cause = "a row has 'when' and 'then'; the last may have 'otherwise' alone"
            problem = entry.problem("conflicting-keys", cause, "Correct it.", form, position)
            context.problems.append(problem)
            rows.append(Row(NOTHING, NOTHING))
    if form == "ranges":
        check_ranges(context, entry, tuple(rows))
    return tuple(rows)


def _lookup(context: Context, entry: Entry, kind: Kind | None) -> Formula:
    formula = context.formula_of_kind(kind, entry, "lookup")
    read = formula.tree
    if formula is not NOTHING and read.kind != "read":
        cause = f"there is no table {quoted(formula.text)}; a look-up is table.column"
        remedy = "Name a table, or write 'formula'."
        context.problems.append(entry.problem("unknown-name", cause, remedy, "lookup"))
        return NOTHING
    return replace(formula, text=entry.prefix + formula.text) if read.kind == "read" else formula


def _interpolation(context: Context, entry: Entry, declared: Kind | None) -> dict[str, Any]:
    over, over_kind = context.formula(entry, "interpolate", "over")
    with context.reporting(entry, "interpolate", "over"):
        require_type(over_kind or Kind("number"), "number")
    points, fixed = [], []
    for position, (written, _) in enumerate(entry.data["interpolate"]["points"]):
        keys = ("interpolate", "points", position)
        x = Formula("∞", _ENDLESS, _ENDLESS)
        if written not in _INFINITY:
            x = context.formula_of_kind(over_kind, entry, *keys, 0)
        points.append((x, context.formula_of_kind(declared, entry, *keys, 1)))
        figure = math.inf if x.code is _ENDLESS else constant_value(x.tree)
        fixed += [] if figure is None else [(position, figure)]
        if figure == math.inf and position + 1 < len(entry.data["interpolate"]["points"]):
            cause, remedy = "no point can lie beyond ∞", "List the points with x rising."
            context.problems.append(entry.problem("unsorted-points", cause, remedy, *keys, 0))
            fixed.pop()
    for (earlier, before), (position, figure) in pairwise(fixed):
        with context.reporting(entry, "interpolate", "points", position, 0):
            if figure <= before:
                cause = "this point does not lie beyond the one before it"
                raise Mistake("unsorted-points", cause, "List the points with x rising.")
            if figure == math.inf and before <= 0 and earlier + 1 == position:
                cause = "the stretch to ∞ is linear in 1/x, so it must start above zero"
                raise Mistake("unsorted-points", cause, "Add a point above zero.")
    return {"over": over, "points": tuple(points)}
