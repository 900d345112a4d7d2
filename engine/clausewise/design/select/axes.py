"""Which of the declared sizes a search goes through, and in what order."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from clausewise import limits
from clausewise.design.select.documents import Entrant
from clausewise.problems import Mistake, listed
from clausewise.program import Axis, Program, Sizes
from clausewise.program.physical_range import is_close, within

Size = Mapping[str, float | str]


class Bound(NamedTuple):
    name: str
    relation: str  # at_least or at_most
    end: float


def free_axes(entrant: Entrant, free: Sequence[str], bounds: Sequence[Bound]) -> list[Axis]:
    searched = (axis for axis in entrant.sizes.axes if set(axis.names) & set(free))
    return [_narrowed(axis, entrant, free, bounds) for axis in searched]


def _narrowed(axis: Axis, entrant: Entrant, free: Sequence[str], bounds: Sequence[Bound]) -> Axis:
    """The rows that keep the bounds and agree with what the case fixes."""

    def allowed(name: str, figure: float | str) -> bool:
        fixed = None if name in free else entrant.case.inputs.get(name)
        if isinstance(figure, str):
            return fixed in (None, figure)
        if isinstance(fixed, float) and not is_close(fixed, figure):
            return False
        own = (bound for bound in bounds if bound.name == name)
        return all(within(figure, bound.relation, bound.end) for bound in own)

    kept = [at for at, name in enumerate(axis.names) if name in free]
    rows = (row for row in axis.rows if all(map(allowed, axis.names, row)))
    distinct = dict.fromkeys(tuple(row[at] for at in kept) for row in rows)
    return Axis(tuple(axis.names[at] for at in kept), tuple(distinct), axis.text)


def _choice_sets(axis: Axis) -> int:
    return len({tuple(own for own in row if isinstance(own, str)) for row in axis.rows})


def choices_first(axes: Sequence[Axis]) -> list[Axis]:
    """Each set of choices has a plan of its own, so they change as seldom as can be."""
    return sorted(axes, key=lambda axis: _choice_sets(axis) == 1)


def any_size(sizes: Sizes) -> Size:
    return {n: x for axis in sizes.axes for n, x in zip(axis.names, axis.rows[0], strict=True)}


def require_within_limits(program: Program, axes: Sequence[Axis], load_cases: int) -> None:
    free = [name for axis in axes for name in axis.names]
    count = math.prod(len(axis.rows) for axis in axes) * load_cases
    if count > limits.CANDIDATES:
        cause = (
            f"searching {program.main.id} takes {count} verifications,"
            f" and the limit is {limits.CANDIDATES}"
        )
        remedy = f"Narrow {listed(free, 'or')} with --min and --max, or fix one in the case."
        raise Mistake("too-large", cause, remedy)
    if (count := math.prod(map(_choice_sets, axes))) > limits.CHOICE_SETS:
        cause = (
            f"searching {program.main.id} takes {count} combinations of choices,"
            f" and the limit is {limits.CHOICE_SETS}"
        )
        raise Mistake("too-large", cause, "Fix one of the choices in the case.")
