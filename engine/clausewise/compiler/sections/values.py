"""Values: a formula, cases, ranges, an interpolation or a look-up."""

import math
from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import Any

from clausewise.compiler.context import NOTHING, Context
from clausewise.compiler.entries import Entry
from clausewise.compiler.formulas.kinds import TRUTH, Kind, common_kind, number_kind, require_type
from clausewise.compiler.sections.ranges import check_ranges
from clausewise.compiler.sections.tables import column_kind
from clausewise.parsing.documents.document import KeyPath
from clausewise.parsing.quantities.units import Unit
from clausewise.problems import Mistake, listed, quoted, suggestion
from clausewise.program import Node, Row, Table, Value

FORMS = ("formula", "cases", "ranges", "interpolate", "lookup")
_INFINITY = ("∞", "inf", ".inf")


def formula_paths(entry: Entry) -> Iterator[KeyPath]:
    """Where a value's formulas stand."""
    if "formula" in entry.data:
        yield ("formula",)
    if "interpolate" in entry.data:
        yield ("interpolate", "over")
    for form in ("cases", "ranges"):
        for position, row in enumerate(entry.data.get(form, ())):
            yield from (
                (form, position, key) for key in ("when", "then", "otherwise") if key in row
            )


def lookup_target(context: Context, entry: Entry) -> tuple[str, str]:
    table, _, column = entry.text("lookup").rpartition(".")
    return context.full_name(entry, table), column


def compile_value(context: Context, entry: Entry, tables: Mapping[str, Table]) -> Value | None:
    forms = [form for form in FORMS if form in entry.data]
    if len(forms) != 1:
        cause = f"{quoted(entry.name)} has {listed(forms) if forms else 'nothing to compute it'}"
        remedy = f"Give it exactly one of {listed(FORMS, 'or')}."
        context.problems.append(entry.problem("conflicting-keys", cause, remedy))
        return None
    form, unit = forms[0], context.unit(entry, "unit")
    declared = number_kind(unit) if unit else None
    parts: dict[str, Any]
    if form == "interpolate":
        parts, kind = _interpolation(context, entry, declared), declared
    elif form == "lookup":
        parts, kind = _lookup(context, entry, tables, declared)
    else:
        kind = declared if "unit" in entry.data else _implied_kind(context, entry, form)
        parts = {"rows": _rows(context, entry, form, kind)}
    common = context.rule_fields(entry)
    if kind is None:
        return None
    context.kinds[entry.name] = kind
    if "envelope" in entry.data and kind.type != "number":
        cause = f"only a number has an envelope, and this is {kind}"
        context.problems.append(entry.problem("wrong-kind", cause, "Remove it.", "envelope"))
    parts |= {key: entry.text(key) for key in ("symbol", "envelope")}
    return Value(**common, **parts, kind=form, type=kind.type, unit=unit or Unit())


def _implied_kind(context: Context, entry: Entry, form: str) -> Kind | None:
    """Without a unit, a value is a plain number, a condition or a word."""
    results = [path for path in formula_paths(entry) if path[-1] != "when"]
    kinds = [kind for path in results if (kind := context.formula(entry, *path)[1])]
    if not kinds:
        return None
    if kinds[0].type == "word":
        return Kind("word", words=tuple(dict.fromkeys(w for kind in kinds for w in kind.words)))
    return TRUTH if kinds[0].type == "truth" else number_kind(Unit())


def _rows(context: Context, entry: Entry, form: str, kind: Kind | None) -> tuple[Row, ...]:
    if form == "formula":
        return (Row(None, context.formula_of_kind(kind, entry, form)),)
    rows = []
    for position, written in enumerate(entry.data[form]):
        keys = (form, position)
        stated = set(written) & {"when", "then", "otherwise"}
        last = position == len(entry.data[form]) - 1
        if stated != {"when", "then"} and not (stated == {"otherwise"} and last):
            cause = "a row has 'when' and 'then'; the last may have 'otherwise' alone"
            context.problems.append(entry.problem("conflicting-keys", cause, "Correct it.", *keys))
            rows.append(Row(NOTHING, NOTHING))
            continue
        when = context.formula_of_kind(TRUTH, entry, *keys, "when") if "when" in stated else None
        then = context.formula_of_kind(kind, entry, *keys, "then" if when else "otherwise")
        rows.append(Row(when, then, str(written.get("clause", "")), entry.place(*keys).line))
    if form == "ranges":
        check_ranges(context, entry, tuple(rows))
    return tuple(rows)


def _interpolation(context: Context, entry: Entry, declared: Kind | None) -> dict[str, Any]:
    over, over_kind = context.formula(entry, "interpolate", "over")
    with context.reporting(entry, "interpolate", "over"):
        require_type(over_kind or Kind("number"), "number")
    points = []
    for position, (written, _) in enumerate(entry.data["interpolate"]["points"]):
        keys = ("interpolate", "points", position)
        x = Node("number", "∞", value=math.inf)
        found = x if written in _INFINITY else context.figure(over_kind, entry, *keys, 0)
        if (y := context.figure(declared, entry, *keys, 1)) and found:
            points.append((position, found, y))
    for (_, before, _), (position, x, _) in pairwise(points):
        with context.reporting(entry, "interpolate", "points", position, 0):
            if x.value <= before.value:
                cause = "this point does not lie beyond the one before it"
                raise Mistake("unsorted-points", cause, "List the points with x rising.")
            if x.value == math.inf and before.value <= 0:
                cause = "the stretch to ∞ is linear in 1/x, so it must start above zero"
                raise Mistake("unsorted-points", cause, "Add a point above zero.")
    return {"over": over, "points": tuple((x, y) for _, x, y in points)}


def _lookup(
    context: Context, entry: Entry, tables: Mapping[str, Table], declared: Kind | None
) -> tuple[dict[str, Any], Kind | None]:
    name, column = lookup_target(context, entry)
    context.mentioned.add(name)
    with context.reporting(entry, "lookup"):
        known = context.entries.sections["tables"]
        if name not in known:
            cause = f"there is no table {quoted(name or column)}; a look-up is table.column"
            raise Mistake("unknown-name", cause, suggestion(name or column, known))
        if name not in tables:
            return {}, None
        if column not in tables[name].columns:
            cause = f"the table has no column {quoted(column)}"
            raise Mistake("unknown-name", cause, suggestion(column, tables[name].columns))
        kind = column_kind(tables[name], column)
        if declared and (kind.type == "number" or "unit" in entry.data):
            common_kind(kind, declared, "the column is in {}, where {} is declared")
            kind = declared
        return {"table": name, "column": column}, kind
    return {}, None
