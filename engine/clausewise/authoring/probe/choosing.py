"""Of many pairs that show a fault, the few that are worth showing, in short figures."""

import math
from collections.abc import Iterator

import numpy as np

from clausewise.authoring.probe.pairs import Pairs, is_cliff
from clausewise.authoring.probe.space import Scores, Space
from clausewise.authoring.probe.spread import Spread
from clausewise.runtime.intake.columns import Array

_TINY = 0.005  # of a figure, or at zero of the input's usual size
_FROM_ZERO = 4  # powers of ten by which a nudge may grow
_OF_A_SORT = 2


def representatives(
    space: Space, pairs: Pairs, kinder: Scores, harsher: Scores
) -> Iterator[tuple[float, int]]:
    """The most natural of each sort, by position, each after its distance from a natural case."""
    unusual = (pairs.harsher != space.origin).sum(1) + 2 * (pairs.harsher <= 0).sum(1)
    distance = np.abs(kinder.level - 0.85) + np.abs(harsher.level - 1.3) + 0.05 * unusual
    differing = pairs.kinder != pairs.harsher
    traits = [
        differing,
        kinder.governing,
        harsher.governing,
        kinder.passes,
        harsher.passes,
        kinder.warned,
    ]
    sorts = np.column_stack(
        [*traits, pairs.far_apart(), differing & (pairs.kinder * pairs.harsher == 0)]
    )
    _, codes = np.unique(sorts, axis=0, return_inverse=True)
    counts = np.zeros(len(sorts), int)
    for at in np.argsort(distance, kind="stable").tolist():
        counts[code := codes.ravel()[at]] += 1
        if counts[code] <= _OF_A_SORT:
            yield float(distance[at]), at


def rounded(spread: Spread, kinder: Array, harsher: Array) -> Pairs:
    """A cliff with the shortest figures that still lie close on either side, and do as these do."""
    space = spread.space
    tried = [_on_a_grid(spread, kinder, harsher, finer) for finer in range(8)]
    pairs = Pairs(
        *(
            np.array([*side, own])
            for side, own in zip(zip(*tried, strict=True), (kinder, harsher), strict=True)
        )
    )
    one, other = map(space.scores, pairs)
    alike = (
        is_cliff(one, other) & (one.passes == one.passes[-1]) & (other.passes == other.passes[-1])
    )
    alike &= (one.warned == one.warned[-1]).all(1) & (other.governing == other.governing[-1])
    return pairs.where(np.flatnonzero(alike)[:1])


def _on_a_grid(spread: Spread, kinder: Array, harsher: Array, finer: int) -> tuple[Array, Array]:
    one, other = kinder.copy(), harsher.copy()
    for at in np.flatnonzero(kinder != harsher).tolist():
        unit = spread.space.axes[at].rule.unit
        if not kinder[at] * harsher[at]:  # steps from zero keep their proportions
            grown = (own[at] * 10.0 ** (_FROM_ZERO - finer) for own in (kinder, harsher))
            one[at], other[at] = (unit.internal(float(f"{unit.shown(own):.1g}")) for own in grown)
            continue
        low, high = sorted(unit.shown(own[at]) for own in (kinder, harsher))
        usual = spread.sizes[at] / unit.factor
        size = abs(low) if abs(low) > 1e-5 * usual else usual
        step = 10.0 ** (math.floor(math.log10(_TINY * size)) - finer)
        # A figure that is short already stays as it is.
        ends = [math.floor(round(low / step, 7)) * step, math.ceil(round(high / step, 7)) * step]
        one[at], other[at] = map(unit.internal, ends if kinder[at] < harsher[at] else ends[::-1])
    return one, other
