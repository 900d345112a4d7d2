"""At most so many types with the least total measure, by SciPy's mixed-integer solver."""

import time
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from clausewise.design.sizing.types.narrowing import narrowed, total_of
from clausewise.problems import Mistake, Place

_OPTIMAL = 0
_SCALE = 1e6  # of the objective, so that the solver's absolute tolerances do not matter


class Solution(NamedTuple):
    choice: list[int]
    bound: float | None  # None if the choice is proven to be least


def require_solver() -> None:
    try:
        import scipy.optimize  # noqa: F401
    except ImportError:
        cause = "a limit on types needs the types extra, which is not installed"
        remedy = 'Run pip install ".[types]" in the checkout.'
        raise Mistake("missing-extra", cause, remedy, Place(path="types")) from None


def least_types(measures: NDArray[Any], count: int, seconds: float) -> Solution:
    """`measures` has a row for each support and a column for each type; infinite if it fails."""
    deadline = time.monotonic() + seconds
    distinct, weights = np.unique(measures, axis=0, return_counts=True)
    least = distinct.min(axis=1)
    # Only what a support takes beyond its own least size is open to choice.
    costs, floor = (distinct - least[:, None]) * weights[:, None], float(least @ weights)
    count = min(count, costs.shape[1])
    cover = _cover(costs < np.inf, count, deadline)
    choice, bound, remaining = narrowed(costs, cover, count, deadline)
    total = total_of(costs, choice)
    if not total:
        return Solution(choice, None)
    columns = np.flatnonzero((remaining < np.inf).any(axis=0))
    result, start = _chains(remaining[:, columns] * (_SCALE / total), count, deadline)
    if result.x is not None:
        other = columns[result.x[: len(columns)] > 0.5].tolist()
        if len(other) <= count and total_of(costs, other) < total:
            choice = other
    if result.status == _OPTIMAL:
        return Solution(choice, None)
    if result.get("mip_dual_bound") is not None:
        bound = max(bound, (start + result.mip_dual_bound) * total / _SCALE)
    return Solution(choice, floor + min(bound, total_of(costs, choice)))


def _cover(serves: NDArray[Any], count: int, deadline: float) -> list[int]:
    """At most `count` types that serve all supports between them."""
    from scipy.optimize import LinearConstraint
    from scipy.sparse import csr_array

    cover: list[int] = []
    while len(rest := serves[~serves[:, cover].any(axis=1)]):
        cover.append(int(rest.sum(axis=0).argmax()))
    if len(cover) <= count:
        return cover
    ones = np.ones(serves.shape[1])
    result = _solved(ones, ones, [LinearConstraint(csr_array(serves, dtype=float), lb=1)], deadline)
    if result.x is not None:
        cover = min(cover, np.flatnonzero(result.x > 0.5).tolist(), key=len)
    if len(cover) <= count:
        return cover
    asked = "1 type" if count == 1 else f"{count} types"
    cause = f"{asked} cannot serve all supports; the least number that can is {len(cover)}"
    if result.status != _OPTIMAL:
        cause = (
            f"no way to serve all supports with {asked} was found within the time limit;"
            f" the least number found is {len(cover)}"
        )
    raise Mistake("bad-value", cause, f"Allow {len(cover)} types or more.", Place(path="types"))


def _chains(costs: NDArray[Any], count: int, deadline: float) -> tuple[Any, float]:
    """The solver's result, and the constant that its objective leaves out.

    The first variables say which types are taken. Then each support has a chain, with a link
    for each of its costs but the last. A link is 1 if no type of that cost or less is taken,
    and then the step to the next cost is paid.
    """
    from scipy.optimize import LinearConstraint
    from scipy.sparse import coo_array

    types = costs.shape[1]
    objective, lower, entries = [np.zeros(types)], [], []
    row, variable, start = 0, types, 0.0
    for own in costs:
        serving = np.flatnonzero(own < np.inf)
        levels, level_of = np.unique(own[serving], return_inverse=True)
        links = np.arange(len(levels) - 1)
        entries += [
            np.broadcast_arrays(row + level_of, serving, 1),
            np.broadcast_arrays(row + links, variable + links, 1),
            np.broadcast_arrays(row + links + 1, variable + links, -1),
        ]
        objective.append(np.diff(levels))
        lower.append(np.arange(len(levels)) == 0)
        row, variable, start = row + len(levels), variable + len(links), start + float(levels[0])
    rows, columns, signs = np.concatenate(entries, axis=1).astype(np.int32)
    matrix = coo_array((signs.astype(float), (rows, columns)), shape=(row, variable))
    is_type = (np.arange(variable) < types).astype(float)
    constraints = [
        LinearConstraint(matrix, lb=np.concatenate(lower)),
        LinearConstraint(is_type, ub=count),
    ]
    return _solved(np.concatenate(objective), is_type, constraints, deadline), start


def _solved(
    objective: NDArray[Any], whole: NDArray[Any], constraints: list[Any], deadline: float
) -> Any:
    from scipy.optimize import milp

    options = {"mip_rel_gap": 0, "time_limit": max(deadline - time.monotonic(), 0.0)}
    return milp(
        objective, integrality=whole, bounds=(0, 1), constraints=constraints, options=options
    )
