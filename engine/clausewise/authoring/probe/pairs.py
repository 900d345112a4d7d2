"""Pairs of points that may show a fault, and the test of each kind."""

from collections.abc import Callable
from itertools import combinations
from typing import NamedTuple

import numpy as np

from clausewise.authoring.probe.space import Scores, Space
from clausewise.authoring.probe.spread import Spread
from clausewise.runtime.intake.columns import Array

# Of a figure, or at zero of the input's usual size. It lies well beyond the tolerance.
NUDGE = 1e-7
_HALVINGS = 26
_CLIFF, _WRONG_WAY = 0.03, 0.01  # of the higher utilisation
_LEAST_STEP = 0.01
_FAR_FROM_ONE = 0.95
_FAR_APART = 4
_BEYOND_CARE = 2.0  # nobody is misled by a step between two failures this clear


class Pairs(NamedTuple):
    kinder: Array
    harsher: Array

    def where(self, rows: Array) -> "Pairs":
        return Pairs(self.kinder[rows], self.harsher[rows])

    def far_apart(self) -> Array:
        """Where a figure is a multiple of the other: so large a change surprises nobody."""
        low, high = np.minimum(*map(np.abs, self)), np.maximum(*map(np.abs, self))
        return np.asarray(((self.kinder * self.harsher >= 0) & (high > _FAR_APART * low)).any(1))

    def both_ways(self) -> "Pairs":
        return joined([self, Pairs(self.harsher, self.kinder)])


Test = Callable[[Scores, Scores], Array]


def joined(several: list[Pairs]) -> Pairs:
    return Pairs(*map(np.concatenate, zip(*several, strict=True)))


def is_cliff(kinder: Scores, harsher: Scores) -> Array:
    far_from_one = kinder.passes & ~harsher.passes & (kinder.level < _FAR_FROM_ONE)
    found: Array = _is_kinder(kinder, harsher, _CLIFF) | (
        kinder.decided & harsher.decided & far_from_one
    )
    return found


def is_wrong_way(kinder: Scores, harsher: Scores) -> Array:
    return _is_kinder(kinder, harsher, _WRONG_WAY)


def is_undefined(kinder: Scores, harsher: Scores) -> Array:
    found: Array = kinder.decided & harsher.undefined
    return found


def _is_kinder(kinder: Scores, harsher: Scores, share: float) -> Array:
    step = harsher.level - kinder.level > np.maximum(share * harsher.level, _LEAST_STEP)
    found: Array = kinder.decided & harsher.decided & step & (kinder.level < _BEYOND_CARE)
    return found


def tiny_steps(spread: Spread, points: Array) -> Pairs:
    """Beside each figure, beside zero on one axis and on two, and across each edge of a branch."""
    space, chance = spread.space, spread.chance
    free = [at for at, axis in enumerate(space.axes) if axis.is_continuous]
    with_zero = [at for at in free if _may_be_zero(space, points, at)]
    few, fewer = points[: len(points) // 2], points[: len(points) // 8]
    found = [Pairs(points[:0], points[:0])]
    found += (_nudged(spread, few, [at]) for at in free)
    groups = [[at] for at in with_zero] + [list(own) for own in combinations(with_zero, 2)]
    for group in groups:
        zeroed = (few if len(group) == 1 else fewer).copy()
        zeroed[:, group] = space.zeros[group]
        found.append(_nudged(spread, zeroed, group))
    if free:
        starts = np.concatenate([points, points])
        found.append(_across_edges(spread, starts, chance.choice(free, len(starts))))
    return joined(found).both_ways()


def _may_be_zero(space: Space, points: Array, at: int) -> bool:
    zeroed = points[:1].copy()
    zeroed[:, at] = space.zeros[at]
    return bool(space.possible(zeroed).all())


def _nudged(spread: Spread, points: Array, axes: list[int]) -> Pairs:
    nudged = points.copy()
    for at in axes:
        factor, own = spread.space.axes[at].rule.unit.factor, points[:, at]
        # From zero by a short figure, which stays short when it is scaled up to be shown.
        from_zero = factor * 10 ** np.floor(np.log10(NUDGE * spread.sizes[at] / factor))
        times = spread.chance.choice([1, 1, 1, -1, 2, -2, 5], len(points))
        nudged[:, at] += times * np.where(own, NUDGE * np.abs(own), from_zero)
    return Pairs(points, nudged)


def _across_edges(spread: Spread, points: Array, axes: Array) -> Pairs:
    """Halve the way to another figure, keeping a change of branch between the two ends."""
    space = spread.space
    far = _moved(spread, points, axes)
    path = space.paths(points)
    crossing = space.possible(far) & (space.paths(far) != path)
    points, axes, path, far = (own[crossing] for own in (points, axes, path, far))
    rows = np.arange(len(points))
    near_end, far_end, middle = points[rows, axes], far[rows, axes], points.copy()
    for _ in range(_HALVINGS if len(points) else 0):
        halfway = middle[rows, axes] = (near_end + far_end) / 2
        same = space.paths(middle) == path
        near_end, far_end = np.where(same, halfway, near_end), np.where(same, far_end, halfway)
    margin = NUDGE * np.abs(near_end) * np.sign(far_end - near_end)
    points[rows, axes], far[rows, axes] = near_end - margin, far_end + margin
    return Pairs(points, far)


def long_steps(spread: Spread, points: Array) -> Pairs:
    """From each point to other figures on one axis, to its mirror image, and to zero on each
    axis and on two."""
    space, found = spread.space, [Pairs(points[:0], points[:0])]
    for at, axis in enumerate(space.axes):
        moved = _moved(spread, points, np.full(len(points), at))
        found.append(Pairs(points, moved))
        if axis.rule.direction and axis.rule.direction.in_size:
            mirrored = moved.copy()
            mirrored[:, at] = 2 * space.zeros[at] - moved[:, at]
            found.append(Pairs(moved, mirrored))
    few = points[: len(points) // 8]
    for count in (1, 2):
        for group in map(list, combinations(range(len(space.axes)), count)):
            zeroed = few.copy()
            zeroed[:, group] = space.zeros[group]
            if space.possible(zeroed[:1]).all():
                nearly = zeroed.copy()
                nearly[:, group[-1]] = few[:, group[-1]]
                found.append(Pairs(nearly, zeroed))
    return joined(found)


def as_declared(space: Space, steps: Pairs) -> Pairs:
    """Those steps along a declared direction, with the point that must not be kinder as that."""
    steps = steps.both_ways()
    kept = np.zeros(len(steps.kinder), bool)
    for at, axis in enumerate(space.axes):
        if direction := axis.rule.direction:
            ordered = steps if direction.harms else steps[::-1]
            more, less = (own[:, at] - space.zeros[at] for own in ordered)
            kept |= (more != less) & (
                np.abs(more) >= np.abs(less) if direction.in_size else more > less
            )
    return steps.where(kept)


def _moved(spread: Spread, points: Array, axes: Array) -> Array:
    moved = points.copy()
    for at in np.unique(axes).tolist():
        moved[axes == at, at] = spread.others(points[axes == at], at)
    return moved


def passing(space: Space, pairs: Pairs, test: Test) -> Pairs:
    """The pairs that show the fault."""
    if not len(pairs.kinder):
        return pairs
    return pairs.where(test(*map(space.scores, pairs)))


def sharpened(spread: Spread, pairs: Pairs, test: Test, count: int) -> Pairs:
    """With more like them, since another load may turn a step in utilisation into a false pass."""
    for _ in range(2 if len(pairs.kinder) else 0):
        _, kinds = np.unique(pairs.kinder != pairs.harsher, axis=0, return_inverse=True)
        weights = 1 / np.bincount(kinds.ravel())[kinds.ravel()]
        kinder, harsher = pairs.where(
            spread.chance.choice(len(weights), count, p=weights / weights.sum())
        )
        differing = kinder != harsher
        kinder = spread.changed(kinder, fixed=differing)
        more = Pairs(kinder, np.where(differing, harsher, kinder))
        pairs = joined([pairs, passing(spread.space, more, test)])
    return pairs
