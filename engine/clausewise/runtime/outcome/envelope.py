"""The values that others design for, each at its worst over all load cases."""

import math
from collections.abc import Mapping
from dataclasses import replace

from clausewise.program import Program
from clausewise.runtime.outcome.model import Extreme, Outcome, ValueResult


def own_envelope(program: Program, values: Mapping[str, ValueResult]) -> dict[str, Extreme]:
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
        for rule in program.designed_for()
        if (found := values.get(rule.name))
    }


def envelope_of(outcomes: list[Outcome]) -> dict[str, Extreme]:
    """The earlier load case wins where two are alike."""
    envelope = {}
    for name in (rule.name for rule in outcomes[0].program.designed_for()):
        if having := [own for own in outcomes if name in own.envelope]:
            worst = max(having, key=lambda own: _badness(own.envelope[name]))
            envelope[name] = replace(worst.envelope[name], load_case=worst.load_case)
    return envelope


def _badness(found: Extreme) -> float:
    if found.value is None:
        return math.inf  # a lower figure must not stand in for one that is not known
    by_extreme = {"greatest": found.value, "least": -found.value, "magnitude": abs(found.value)}
    return by_extreme[found.extreme]
