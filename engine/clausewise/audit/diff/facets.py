"""A rule taken apart into the things about it that can change."""

import math
from collections import Counter
from collections.abc import Hashable, Iterator
from itertools import combinations
from typing import NamedTuple

from clausewise.audit.diff.formulas import Meanings, choices_of, rounded
from clausewise.parsing.quantities.units import Unit
from clausewise.program import (
    Accepted,
    Check,
    Drawing,
    Formula,
    Input,
    Node,
    Reading,
    Rule,
    Sizes,
    Table,
    Text,
    Value,
)
from clausewise.program.display import quantity


class Facet(NamedTuple):
    """Facets of two editions are paired by `place`, or else `label`, and compared by `meaning`."""

    label: str
    meaning: Hashable
    text: str
    wording: bool = False
    place: Hashable = None
    clause: str = ""
    ordered: bool = False  # whether its position among its like matters
    cells: tuple[tuple[Hashable, str], ...] = ()  # of a table row, each with its text


def stated(label: str, text: str, wording: bool = False) -> Iterator[Facet]:
    if text := " ".join(text.split()):
        yield Facet(label, text, text, wording)


def facets_of(section: str, rule: Rule, meanings: Meanings) -> Iterator[Facet]:
    yield from _formula("condition", rule.when, meanings)
    if isinstance(rule, Input):
        yield from _input(rule, meanings)
    elif isinstance(rule, Value):
        yield from _value(rule, meanings)
    elif isinstance(rule, Table):
        yield from _table(rule)
    elif isinstance(rule, Check):
        yield from _formula("requirement", rule.require, meanings)
        yield from stated("kind", rule.kind)
        yield from stated("gives a utilisation", "yes" if rule.has_utilisation else "")
        yield from stated("advice", rule.advice, wording=True)
    elif isinstance(rule, Reading):
        yield from _reading(rule)
    elif isinstance(rule, Text):
        lines = (
            "".join(f"{{{part}}}" if at % 2 else part for at, part in enumerate(line))
            for line in rule.lines
        )
        yield from stated("text", " ".join(lines))
    elif isinstance(rule, Drawing):
        yield from stated("lengths", " ".join((rule.along_x, rule.along_y, rule.diameter)))
        yield from stated("holes", " ".join(rule.holes))
    elif isinstance(rule, Sizes):
        yield from _sizes(rule)
    elif isinstance(rule, Accepted):
        for key in ("findings", "rules", "inputs", "warnings"):
            yield from stated(key, ", ".join(sorted(getattr(rule, key))))
    # A duty or a warning is nothing but its words, so no change to them is known to be harmless.
    is_note = section in ("obligations", "warnings")
    yield from stated("text" if is_note else "description", rule.description, not is_note)
    yield from stated("clause", rule.clause, wording=True)


def _text(formula: Formula) -> str:
    return " ".join(formula.text.split())


def _formula(label: str, formula: Formula | None, meanings: Meanings) -> Iterator[Facet]:
    if formula:
        yield Facet(label, meanings.of(formula), _text(formula))


def _unit(unit: Unit) -> Iterator[Facet]:
    if unit.text:
        meaning = (unit.dimension, rounded(unit.factor), rounded(unit.offset), unit.is_ratio)
        yield Facet("unit", meaning, unit.text)


def _figure(value: float | str | None, unit: Unit | None) -> str:
    if isinstance(value, str) or value is None or unit is None:
        return quantity(value)
    return quantity(unit.typed(value), unit.text, digits=15)


def _input(rule: Input, meanings: Meanings) -> Iterator[Facet]:
    yield from stated("type", rule.kind)
    yield from _unit(rule.unit)
    for bound, value in rule.bounds:
        yield Facet(bound.replace("_", " "), rounded(value), _figure(value, rule.unit))
    if rule.one_of:
        text = ", ".join(_figure(value, rule.unit) for value in rule.one_of)
        yield Facet("one of", frozenset(map(rounded, rule.one_of)), text)
    if rule.choices:
        yield Facet("choices", frozenset(rule.choices), ", ".join(rule.choices))
    yield from _formula("default", rule.default, meanings)
    yield from stated("direction", str(rule.direction or ""), wording=True)
    yield from stated("optional", "yes" if rule.optional else "")
    yield from stated("overridable", "" if rule.role == "input" else rule.role.replace("_", " "))
    for field in rule.fields:
        for facet in facets_of("inputs", field, meanings):
            yield facet._replace(label=f"field {field.name}, {facet.label}")
    yield from stated("symbol", rule.symbol, wording=True)
    yield from stated("rare", "yes" if rule.rare else "", wording=True)


def _value(rule: Value, meanings: Meanings) -> Iterator[Facet]:
    ordered = rule.kind == "cases" and not _exclusive(rule)
    seen: Counter[int | None] = Counter()
    for row in rule.rows:
        condition = meanings.of(row.when)
        seen[condition] += 1
        place = (condition, seen[condition])
        sole = "value" if rule.kind in ("constant", "partial_factor") else "formula"
        label = f"row {_text(row.when)}" if row.when else "otherwise" if rule.rows[1:] else sole
        yield Facet(
            label, meanings.of(row.then), _text(row.then), False, place, row.clause, ordered
        )
        if row.clause:
            yield Facet(f"{label}, clause", row.clause, row.clause, True, (place, "clause"))
    yield from _formula("interpolated over", rule.over, meanings)
    for x, y in rule.points:
        yield Facet(f"point {_typed(x)}", rounded(y.value), _typed(y), place=rounded(x.value))
    yield from stated("look-up", f"{rule.table}.{rule.column}" if rule.table else "")
    yield from stated("envelope", rule.envelope)
    yield from _unit(rule.unit)
    yield from stated("symbol", rule.symbol, wording=True)


def _typed(figure: Node) -> str:
    if math.isinf(figure.value):
        return "∞"
    text = figure.text or f"{figure.value:.15g}"
    return text if text.endswith(figure.unit) else f"{text} {figure.unit}"


def _exclusive(rule: Value) -> bool:
    """Whether the cases ask one name for different words, so that their order cannot matter."""
    asked = [choices_of(row.when.tree) for row in rule.rows if row.when]
    return all(
        one and other and one.name == other.name and not one.words & other.words
        for one, other in combinations(asked, 2)
    )


def _table(rule: Table) -> Iterator[Facet]:
    keys = dict(rule.keys)
    text = ", ".join(f"{column}: {name}" for column, name in rule.keys)
    yield Facet("keys", frozenset(rule.keys), text)
    for column, unit in rule.columns.items():
        meaning = unit and (unit.dimension, unit.is_ratio, bool(unit.offset))
        yield Facet(f"column {column}", meaning, (unit.text or "numbers") if unit else "words")
    for row in rule.rows:
        cells = [
            (
                (column, rounded(cell) if isinstance(cell, float) else cell),
                f"{column} = {_figure(cell, unit)}",
            )
            for (column, unit), cell in zip(rule.columns.items(), row, strict=True)
        ]
        key = {meaning: text for meaning, text in cells if meaning[0] in keys}
        rest = {meaning: text for meaning, text in cells if meaning[0] not in keys}
        yield Facet(
            f"row {', '.join(key.values())}",
            frozenset(rest),
            ", ".join(rest.values()) or "listed",
            place=frozenset(key),
            cells=tuple(rest.items()),
        )


def _sizes(rule: Sizes) -> Iterator[Facet]:
    for axis in rule.axes:
        meaning = frozenset(tuple(map(rounded, row)) for row in axis.rows)
        yield Facet(f"figures of {', '.join(axis.names)}", meaning, axis.text)
    yield from stated("measures", ", ".join(rule.measures))
    yield from stated("own inputs", ", ".join(sorted(rule.own_inputs)))


def _reading(rule: Reading) -> Iterator[Facet]:
    yield from stated("options", ", ".join(sorted(rule.options)))
    yield from stated("default", rule.default)
    yield from stated("affects", ", ".join(sorted(rule.affects)))
    texts = {"printed": rule.printed, "applied": rule.applied, "why": rule.why}
    texts |= {f"option {name}": text for name, text in rule.options.items()}
    for label, text in texts.items():
        yield from stated(label, text, wording=True)
