"""A rule taken apart into the things about it that can change."""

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
    Reading,
    Row,
    Rule,
    Sizes,
    Table,
    Text,
    Value,
)
from clausewise.program.display import quantity
from clausewise.program.tables import Heading, Key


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
        for key in ("findings", "rules", "inputs", "warnings", "figures"):
            yield from stated(key, ", ".join(sorted(getattr(rule, key))))
        yield from stated("look_in", rule.look_in)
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
    yield from _rows(rule.rows, "", True, "", meanings)
    yield from _formula("default", None if rule.rows else rule.default, meanings)
    yield from stated("direction", str(rule.direction or ""), wording=True)
    yield from stated("must be bound", "yes" if rule.must_bind else "")
    yield from stated("optional", "yes" if rule.optional else "")
    yield from stated("overridable", "" if rule.role == "input" else rule.role.replace("_", " "))
    for field in rule.fields:
        for facet in facets_of("inputs", field, meanings):
            yield facet._replace(label=f"field {field.name}, {facet.label}")
    yield from stated("symbol", rule.symbol, wording=True)
    yield from stated("rare", "yes" if rule.rare else "", wording=True)


def _value(rule: Value, meanings: Meanings) -> Iterator[Facet]:
    units = f" ({rule.empirical})" if rule.empirical else ""
    if rule.has_alternatives:
        yield from stated("takes", f"the {rule.kind}")
        yield from _alternatives(rule.rows, units, meanings)
    else:
        sole = "value" if rule.is_constant else "look-up" if rule.kind == "lookup" else "formula"
        yield from _rows(rule.rows, sole, rule.kind != "ranges", units, meanings)
    yield from _formula("interpolated over", rule.over, meanings)
    for x, y in rule.points:
        place = ("point", x.text if x.text == "∞" else meanings.of(x))
        yield Facet(f"point {_text(x)}", meanings.of(y), _text(y), place=place)
    if any(not x.tree.is_fixed for x, _ in rule.points):
        order = tuple(meanings.of(x) for x, _ in rule.points if x.text != "∞")
        yield Facet("order of points", order, "; ".join(_text(x) for x, _ in rule.points))
    yield from stated("parameters", ", ".join(own.name for own in rule.parameters))
    for label, own in (*(("parameter", own) for own in rule.parameters), ("input", rule.binds)):
        for facet in facets_of("inputs", own, meanings) if own else ():
            yield facet._replace(label=f"{label} {own and own.name}, {facet.label}")
    yield from stated("envelope", rule.envelope)
    yield from _unit(rule.unit)
    yield from stated("symbol", rule.symbol, wording=True)


def _rows(
    rows: tuple[Row, ...], sole: str, in_turn: bool, units: str, meanings: Meanings
) -> Iterator[Facet]:
    ordered = in_turn and not _exclusive(rows)
    seen: Counter[int | None] = Counter()
    for row in rows:
        condition = meanings.of(row.when)
        seen[condition] += 1
        place = (condition, seen[condition])
        label = f"row {_text(row.when)}" if row.when else "otherwise" if rows[1:] else sole
        text = _text(row.then) + units
        yield Facet(label, meanings.of(row.then), text, False, place, row.clause, ordered)
        if row.clause:
            yield Facet(f"{label}, clause", row.clause, row.clause, True, (place, "clause"))


def _alternatives(rows: tuple[Row, ...], units: str, meanings: Meanings) -> Iterator[Facet]:
    for row in rows:
        label = f"alternative {row.name}"
        yield Facet(label, meanings.of(row.then), _text(row.then) + units, clause=row.clause)
        yield from _formula(f"{label}, condition", row.when, meanings)
        yield from stated(f"{label}, clause", row.clause, wording=True)


def _exclusive(rows: tuple[Row, ...]) -> bool:
    """Whether the cases ask one name for different words, so that their order cannot matter."""
    asked = [choices_of(row.when.tree) for row in rows if row.when]
    return all(
        one and other and one.name == other.name and not one.words & other.words
        for one, other in combinations(asked, 2)
    )


def _table(rule: Table) -> Iterator[Facet]:
    """By what each heading stands for, so that a list and a grid of the same cells are equal."""
    matched = {key.name: key.default for key in rule.keys}
    text = ", ".join(f"{name}: {default}" for name, default in matched.items())
    yield Facet("keys", frozenset(matched.items()), text)
    units = {key.name: key.unit if key.type == "number" else None for key in rule.keys}
    for column, unit in (units | dict(rule.columns)).items():
        meaning = unit and (unit.dimension, unit.is_ratio, bool(unit.offset))
        label = f"column {column}" if column else "cells"
        yield Facet(label, meaning, (unit.text or "numbers") if unit else "words")
    for key in (key for key in rule.keys if key.between != "exact"):
        yield from stated(f"between the figures of {key.name}", key.between.replace("_", " "))
    # Where a row lacks figures that another prints, the order of these keys decides.
    nested = [key.name for key in rule.keys if key.between != "exact"]
    yield from stated("order of reading", ", ".join(nested) if nested[1:] else "")
    yield from stated("symbol", rule.symbol, wording=True)
    for row in rule.rows:
        rest = {
            (column, rounded(cell) if isinstance(cell, float) else cell): (
                f"{column} = {_figure(cell, unit)}" if column else _figure(cell, unit)
            )
            for (column, unit), cell in zip(rule.columns.items(), row.cells, strict=True)
            if column not in matched
        }
        headings = list(zip(rule.keys, row.headings, strict=True))
        yield Facet(
            f"row {', '.join(_heading(key, own) for key, own in headings)}",
            frozenset(rest),
            ", ".join(rest.values()) or "listed",
            place=frozenset((key.name, _stands_for(own)) for key, own in headings),
            cells=tuple(rest.items()),
        )


def _stands_for(heading: Heading) -> Hashable:
    bands = (tuple((rounded(cut.value), cut.after) for cut in band) for band in heading.bands)
    return frozenset((*heading.words, *bands))


def _heading(key: Key, heading: Heading) -> str:
    figure = heading.bands[0].figure if len(heading.bands) == 1 else None
    if figure is not None:
        return f"{key.name} = {_figure(figure, key.unit)}"
    relation = "" if heading.text[0] in "<>≤≥" else "= "
    return f"{key.name} {relation}{heading.text} {key.unit.text}".strip()


def _sizes(rule: Sizes) -> Iterator[Facet]:
    for axis in rule.axes:
        rows = ([own if isinstance(own, str) else rounded(own) for own in row] for row in axis.rows)
        meaning = frozenset(map(tuple, rows))
        yield Facet(f"figures of {', '.join(axis.names)}", meaning, axis.text)
    yield from stated("measures", ", ".join(rule.measures))
    yield from stated("counted by", rule.counted_by)
    yield from stated("own inputs", ", ".join(sorted(rule.own_inputs)))


def _reading(rule: Reading) -> Iterator[Facet]:
    yield from stated("options", ", ".join(sorted(rule.options)))
    yield from stated("default", rule.default)
    yield from stated("affects", ", ".join(sorted(rule.affects)))
    texts = {"printed": rule.printed, "applied": rule.applied, "why": rule.why}
    texts |= {f"option {name}": text for name, text in rule.options.items()}
    for label, text in texts.items():
        yield from stated(label, text, wording=True)
