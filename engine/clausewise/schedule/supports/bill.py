"""The bill of quantities: each size with its number, and its tender items filled in."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from typing import Any

from clausewise.design.sizing.answer import Chosen, Sizing
from clausewise.language import phrase
from clausewise.runtime.outcome.model import Outcome, TextResult
from clausewise.runtime.outcome.texts import figures_of, filled_in
from clausewise.schedule.model import Item, Sized, Support, size_text


def with_sizes(
    supports: Sequence[Support], sizing: Sizing, most_types: int | None
) -> tuple[list[Support], Sized]:
    """Types are numbered from the least measure upwards."""
    supports = list(map(_with_choice, supports, sizing.chosen))
    passing = (at for at, own in enumerate(supports) if own.verdict == "pass")
    types: dict[Hashable, str] = {}
    ranked = sorted(passing, key=lambda at: sizing.chosen[at].measure or 0.0)
    for at in ranked:
        name = types.setdefault(supports[at].kind, f"T{len(types) + 1}")
        supports[at] = supports[at]._replace(type=name)
    counted = ((supports[at], sizing.counts[at]) for at in ranked)
    items = sorted(_items(counted), key=lambda own: int(own.type[1:]))
    unit, bound = sizing.unit, sizing.bound
    totals = (unit.shown(sizing.total), unit.shown(sizing.least_total))
    proof = (sizing.proven, None if bound is None else unit.shown(bound))
    return supports, Sized(items, sizing.measure, unit.text, *totals, most_types, *proof)


def _with_choice(support: Support, chosen: Chosen) -> Support:
    """What was only tried is no size, and a support without one never passes."""
    if chosen.passes or support.verdict == "error":
        return support
    if support.verdict == "pass":
        return support._replace(verdict="incomplete", finding=chosen.reason, size={}, envelope={})
    finding = support.finding
    if chosen.size:
        finding = phrase("With {size}: {finding}", size=size_text(support.size), finding=finding)
    return support._replace(finding=f"{chosen.reason} {finding}", size={}, envelope={})


def _items(supports: Iterable[tuple[Support, int]]) -> Iterator[Item]:
    """Supports of one type are ordered apart if their tender items differ, as by their holes."""
    alike: dict[Hashable, list[tuple[Support, Outcome, int]]] = {}
    for support, count in supports:
        row = support.worst
        assert row.evaluator and row.case
        outcome = row.evaluator.traced(row.case)
        key = (support.type, _texts(support, outcome, None))
        alike.setdefault(key, []).append((support, outcome, count))
    for members in alike.values():
        support, outcome, _ = members[0]
        quantity = sum(count for _, _, count in members)
        labels, texts = [own.label for own, _, _ in members], _texts(support, outcome, quantity)
        yield Item(support.type, outcome.program.main, support.size, quantity, labels, texts)


def _counted_by(outcome: Outcome) -> str:
    applying = (own for n, own in outcome.program.sizes.items() if ("sizes", n) in outcome.applying)
    return next((own.counted_by for own in applying), "")


def _texts(support: Support, outcome: Outcome, quantity: int | None) -> tuple[TextResult, ...]:
    figures: dict[str, Any] = figures_of(outcome.inputs, outcome.values, support.envelope)
    figures[_counted_by(outcome)] = quantity
    rules = (outcome.program.texts[own.name] for own in outcome.texts)
    return tuple(filled_in(outcome.program, rule, figures, outcome.inapplicable) for rule in rules)
