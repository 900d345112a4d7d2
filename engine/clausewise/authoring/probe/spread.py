"""Points in scope, spread outward from the examples. All their figures are short."""

import numpy as np

from clausewise.authoring.probe.figures import Figures, table_reads
from clausewise.authoring.probe.space import Axis, Space
from clausewise.runtime.intake.case import Case
from clausewise.runtime.intake.columns import Array

_GENERATIONS = 4
_CHILDREN = 3  # to each point that is kept
_CHANGES = 1.5  # axes that a child changes, on average


class Spread:
    def __init__(self, space: Space, figures: Figures, chance: np.random.Generator) -> None:
        self.space, self.chance = space, chance
        self.known = [
            np.array(figures.get(axis.label) or [own])
            for axis, own in zip(space.axes, space.origin, strict=True)
        ]
        self.sizes = np.array(
            [_usual_size(*own) for own in zip(space.axes, self.known, strict=True)]
        )

    def points(self, examples: list[Case], count: int) -> Array:
        """Up to `count`. Those near a utilisation of 1 have the most children."""
        space = self.space
        seeds = _distinct(np.array([space.origin, *map(space.point, examples)]))
        points = seeds
        for _ in range(_GENERATIONS):
            parents = self._best(points, count)
            parents = parents if len(parents) else seeds
            children = self.changed(
                parents[self.chance.integers(len(parents), size=_CHILDREN * count)]
            )
            points = _distinct(np.concatenate([seeds, parents, self._on_table_rows(children)]))
        return self._best(points, count)

    def _best(self, points: Array, count: int) -> Array:
        scores = self.space.scores(points)
        usable = np.flatnonzero(scores.decided)
        weight = 0.15 + np.exp(-2 * np.abs(scores.level[usable] - 0.9))
        order = np.argsort(self.chance.exponential(size=len(usable)) / weight)
        kept: Array = points[usable[order[:count]]]
        return kept

    def changed(self, points: Array, fixed: Array | None = None) -> Array:
        """Each point with other figures on an axis or two, but not where `fixed` is true."""
        points, width = points.copy(), points.shape[1]
        chosen = np.less(self.chance.random(points.shape), _CHANGES / max(width, 1))
        if fixed is not None:
            chosen &= ~fixed
        for at in range(width):
            points[chosen[:, at], at] = self.others(points[chosen[:, at]], at)
        return points

    def others(self, points: Array, at: int) -> Array:
        """For each point another figure on one axis: near, far, known, zero or turned round."""
        chance, axis, own, count = self.chance, self.space.axes[at], points[:, at], len(points)
        known = chance.choice(self.known[at], count)
        if axis.rule.one_of:
            allowed: Array = chance.choice(axis.rule.one_of, count)
            return allowed
        unit = axis.rule.unit
        shown = np.where(own == unit.offset, self.sizes[at], own - unit.offset) / unit.factor
        alike = [i for i, other in enumerate(self.space.axes) if other.rule.unit == unit]
        ways = [
            (0.30, unit.internal(_short(shown * np.exp(chance.normal(0, 0.25, count)), axis))),
            (0.30, unit.internal(_short(shown * np.exp(chance.normal(0, 1.2, count)), axis))),
            (0.22, known),
            (0.07, np.full(count, unit.offset)),
            (0.07, unit.internal(-shown)),
            (0.04, points[np.arange(count), chance.choice(alike, count)]),
        ]
        way = chance.choice(len(ways), count, p=[share for share, _ in ways])
        others: Array = np.choose(way, [figures for _, figures in ways])
        return others

    def _on_table_rows(self, points: Array) -> Array:
        """Some of the points take all the keys of one row, which chance would seldom match."""
        labels = [axis.label for axis in self.space.axes]
        for table, keys in table_reads(self.space.program):
            moved = np.flatnonzero(self.chance.random(len(points)) < 0.2)
            rows = self.chance.integers(len(table.rows), size=len(moved))
            for position, name in (key for key in keys.items() if key[1] in labels):
                edges = (row.headings[position].bands[0].edges or [1.0] for row in table.rows)
                points[moved, labels.index(name)] = np.array([own[0] for own in edges])[rows]
        return points


def _usual_size(axis: Axis, known: Array) -> float:
    sizes = np.abs(known - axis.rule.unit.offset)
    return float(np.median(sizes[sizes > 0])) if sizes.any() else axis.rule.unit.factor


def _short(shown: Array, axis: Axis) -> Array:
    """To two digits, or three where the first is a 1."""
    if axis.rule.kind == "integer":
        return np.round(shown)
    step = 10.0 ** np.floor(np.log10(np.abs(shown) / 20))
    short: Array = np.round(shown / step) * step
    return short


def _distinct(points: Array) -> Array:
    return np.unique(points, axis=0) if points.shape[1] else points[:1]
