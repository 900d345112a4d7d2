"""A good choice of types, and with it the proof that most others cannot be in the best.

`costs` has a row for each support and a column for each type, infinite where it does not serve.
"""

import time
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

_STEPS = 2000
_PATIENCE = 30  # steps without a better bound, after which the stride is halved
_LEAST_STRIDE = 1e-3
_REVIEW = 50  # steps between attempts at a better choice
_MARGIN = 1e-9  # so that rounding cannot rule out the best choice


class Narrowed(NamedTuple):
    choice: list[int]
    bound: float  # no choice has a lower total
    costs: NDArray[Any]  # infinite also where no best choice has the pair


def total_of(costs: NDArray[Any], choice: list[int]) -> float:
    return float(costs[:, choice].min(axis=1).sum())


def improved(costs: NDArray[Any], choice: list[int], count: int) -> list[int]:
    """Filled up to `count` types, of which one at a time is exchanged while that helps."""
    choice = choice + choice[:1] * (count - len(choice))
    total, before = total_of(costs, choice), None
    while total != before:
        before = total
        for place in reversed(range(count)):
            others = costs[:, choice[:place] + choice[place + 1 :]].min(axis=1, initial=np.inf)
            totals = np.minimum(costs, others[:, None]).sum(axis=0)
            if totals.min() < total * (1 - _MARGIN):
                choice[place], total = int(totals.argmin()), float(totals.min())
    return choice


def narrowed(costs: NDArray[Any], cover: list[int], count: int, deadline: float) -> Narrowed:
    """By Lagrangian relaxation: each support pays a price instead of having to be served.

    Any prices give a lower bound, and a higher one for the choices that hold a certain type or
    pair. Where that exceeds the total in hand, the type or pair is ruled out. No cost is negative.
    """
    choice = improved(costs, cover, count)
    total = total_of(costs, choice)
    columns, left = np.arange(costs.shape[1]), costs
    prices = best_prices = costs[:, choice].min(axis=1)
    bound, stride, stalled = -np.inf, 2.0, 0
    for step in range(1, _STEPS):
        own_bound, taken, _ = _relaxed(left, prices, count)
        stalled += 1
        if own_bound > bound:
            bound, best_prices, stalled = own_bound, prices, 0
        if stalled == _PATIENCE:
            stride, stalled = stride / 2, 0
        unserved = 1 - (left[:, taken] < prices[:, None]).sum(axis=1)
        done = not unserved.any() or bound >= total * (1 - _MARGIN) or stride < _LEAST_STRIDE
        if done or not step % _REVIEW:
            other = columns[improved(left, taken.tolist(), len(taken))].tolist()
            if total_of(costs, other) < total:
                choice, total = other, total_of(costs, other)
            with_type = _relaxed(left, best_prices, count)[2]
            hopeful = (with_type <= _above(total, best_prices)) | np.isin(columns, choice)
            columns, left = columns[hopeful], left[:, hopeful]
        if done or time.monotonic() > deadline:
            break
        prices = prices + stride * (total - own_bound) / (unserved @ unserved) * unserved
    with_pair = _relaxed(left, best_prices, count)[2] + np.maximum(left - best_prices[:, None], 0)
    remaining = np.full_like(costs, np.inf)
    remaining[:, columns] = np.where(with_pair <= _above(total, best_prices), left, np.inf)
    return Narrowed(choice, min(max(bound, 0.0), total), remaining)


def _above(total: float, prices: NDArray[Any]) -> float:
    return total + _MARGIN * (total + float(np.abs(prices).sum()))


def _relaxed(
    costs: NDArray[Any], prices: NDArray[Any], count: int
) -> tuple[float, NDArray[Any], NDArray[Any]]:
    """The bound, the types that give it, and for each type the bound if it must be taken."""
    gains = np.minimum(costs - prices[:, None], 0).sum(axis=0)
    taken = np.argsort(gains, kind="stable")[:count]
    bound = float(prices.sum() + gains[taken].sum())
    return bound, taken, bound + np.maximum(gains - gains[taken[-1]], 0)
