"""The values that others design for, each at its worst over all load cases."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import replace

from clausewise.program import Value
from clausewise.runtime.outcome.model import Extreme, Outcome, ValueResult


def own_envelope(rules: Iterable[Value], values: Mapping[str, ValueResult]) -> dict[str, Extreme]:
    """Of a single load case."""
    return {
        rule.name: Extreme(
            value=found.value,
            unit=found.unit,
            extreme=rule.envelope,
            load_case=None,
            description=rule.description,
            clause=found.clause,
        )
        for rule in rules
        if (found := values.get(rule.name))
    }


def envelope_of(outcomes: list[Outcome]) -> dict[str, Extreme]:
    """The earlier load case wins where two are alike."""
    envelope = {}
    for name in (rule.name for rule in outcomes[0].program.designed_for()):
        if having := [own for own in outcomes if name in own.envelope]:
            extreme = having[0].envelope[name].extreme
            worst = max(having, key=lambda own: badness(own.envelope[name].value, extreme))
            envelope[name] = replace(worst.envelope[name], load_case=worst.load_case)
    return envelope


def badness(value: float | None, extreme: str) -> float:
    if value is None:
        return math.inf  # a lower figure must not stand in for one that is not known
    return abs(value) if extreme == "magnitude" else value if extreme == "greatest" else -value
