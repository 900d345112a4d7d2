"""What a search asks of a plan. Of each figure, the largest over the load cases counts."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from clausewise.design.select.axes import Bound
from clausewise.program.physical_range import within
from clausewise.runtime.plan.operations import VERDICTS
from clausewise.runtime.plan.tape import NAN, Operand
from clausewise.runtime.plan.terms import Truth
from clausewise.runtime.plan.verdict import Plan

PASS, INCOMPLETE, FAIL, OUT_OF_SCOPE = map(
    VERDICTS.index, ("pass", "incomplete", "fail", "out_of_scope")
)
# Further from passing than any utilisation.
_NO_RESISTANCE = 1e200


class Figure(NamedTuple):
    operands: Callable[[Plan], Sequence[Operand]]
    formed: Callable[..., Any] = np.asarray  # from what the operands come to; never NaN


def _distance(verdict: Any, utilisation: Any, governing: Any, checks: float) -> Any:
    """How far from passing. Out of scope, a size is nearer the later it is stopped."""
    stopped = _NO_RESISTANCE * (2 + checks - np.nan_to_num(governing))
    failing = np.fmin(utilisation, _NO_RESISTANCE)
    return np.where(verdict >= OUT_OF_SCOPE, stopped, np.where(verdict == FAIL, failing, -np.inf))


VERDICT = Figure(lambda plan: [plan.verdict])
DOUBTED = Figure(lambda plan: [plan.doubted])
LAPSED = Figure(lambda plan: [plan.lapsed])
UTILISATION = Figure(lambda plan: [plan.utilisation], np.nan_to_num)
DISTANCE = Figure(
    lambda plan: [plan.verdict, plan.utilisation, plan.governing, float(len(plan.checks))],
    _distance,
)


def is_out_of_scope(distance: float) -> bool:
    return distance > _NO_RESISTANCE


def _value(name: str) -> Callable[[Plan], Sequence[Operand]]:
    def operands(plan: Plan) -> Sequence[Operand]:
        term = plan.rules[name].term
        return [NAN if isinstance(term, Truth) else term.value]

    return operands


def measure(name: str) -> Figure:
    return Figure(_value(name), lambda value: np.where(np.isnan(value), np.inf, value))


def beyond(bound: Bound) -> Figure:
    return Figure(
        _value(bound.name), lambda value: np.logical_not(within(value, bound.relation, bound.end))
    )
