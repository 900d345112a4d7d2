"""The straight line between the points of a value. There is none beyond the first and the last."""

import math
from collections.abc import Sequence
from itertools import pairwise

from clausewise.runtime.plan.tape import NAN, Operand
from clausewise.runtime.plan.terms import Gap, Logic, Number, Truth

Point = tuple[Number, Number]


def interpolated(
    logic: Logic, name: str, points: Sequence[Point], x: Number
) -> tuple[Number, Operand]:
    """The value, and the position of the first of the two points that it lies between."""
    xs = [own for own, _ in points]
    finite = xs[:-1] if xs[-1].value == math.inf else xs
    tests = [logic.at_most(xs[0], x)]
    tests.append(logic.at_most(x, xs[-1]) if finite is xs else _rises(logic, Number(0.0), xs[-2]))
    tests += (_rises(logic, *pair) for pair in pairwise(finite))
    within = logic.conjunction(tests)
    position: Operand = 0.0
    for index, start in enumerate(xs[1:-1], 1):
        position = logic.select(logic.at_most(start, x).yes, float(index), position)
    value = _on_line(logic, points, logic.finite(x.value))
    needed = (own.gaps for own in (x, *xs, value))
    gaps = logic.merged(*needed, {Gap("outside", name): within.no})
    row = logic.select(within.yes, position, NAN)
    return Number(logic.select(within.yes, value.value, NAN), gaps), row


def _rises(logic: Logic, low: Number, high: Number) -> Truth:
    """With no tolerance, since a file may print a step as two points very close together."""
    pair, gaps = (high.value, low.value), logic.merged(low.gaps, high.gaps)
    return Truth(logic.apply("above", *pair), logic.apply("at_most", *pair), gaps)


def _figures(numbers: Sequence[Number]) -> tuple[float, ...] | None:
    known = tuple(own.value for own in numbers if isinstance(own.value, float) and not own.gaps)
    return known if len(known) == len(numbers) and not any(map(math.isnan, known)) else None


def _has_slopes(xs: tuple[float, ...], ys: tuple[float, ...]) -> bool:
    """Each of them finite, since the tape trusts `interpolate` never to give an infinity."""
    stretches = pairwise(zip(xs, ys, strict=True))
    return all(x1 < x2 and math.isfinite((y2 - y1) / (x2 - x1)) for (x1, y1), (x2, y2) in stretches)


def _on_line(logic: Logic, points: Sequence[Point], at: Operand) -> Number:
    apply = logic.apply
    (last_x, last_y), (far_x, far_y) = points[-2:]
    endless = far_x.value == math.inf
    finite = points[:-1] if endless else points
    xs, ys = (_figures([point[axis] for point in finite]) for axis in (0, 1))
    gaps = logic.merged(*(y.gaps for _, y in points))
    if xs and ys and _has_slopes(xs, ys):
        value = apply("interpolate", at, xs, ys)
    else:
        value = finite[0][1].value
        for (x1, y1), (x2, y2) in pairwise(finite):
            rise, run = apply("subtract", y2.value, y1.value), apply("subtract", x2.value, x1.value)
            step = apply("multiply", apply("divide", rise, run), apply("subtract", at, x1.value))
            value = logic.select(apply("above", at, x1.value), apply("add", step, y1.value), value)
    if endless:
        drop = apply("multiply", last_x.value, apply("subtract", last_y.value, far_y.value))
        beyond = apply("add", apply("divide", drop, at), far_y.value)
        value = logic.select(apply("above", at, last_x.value), beyond, value)
    # Every point must have a value, or the line would be known only in places.
    whole = logic.all_of(*(logic.known(logic.finite(y.value)) for _, y in points))
    return Number(logic.select(whole, value, NAN), gaps)
