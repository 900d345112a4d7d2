"""What the array spellings in `operations` call. They run under `trapping`."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

import numpy as np

from clausewise.runtime.plan.operations import FUNCTIONS

Values = Any  # an array, or one of NumPy's scalars where all rows are alike
Function = Callable[..., Any]

_SHORT_TABLE = 24


def trapping(trusting: Function, careful: Callable[[], Function]) -> Function:
    """Overflow and division by zero raise, so that only arrays with them pay for mending them.

    `trusting` does not look for infinities. After an overflow the careful function starts anew.
    """

    def run(*arguments: Values) -> Any:
        try:
            with np.errstate(all="ignore", divide="raise", over="raise"):
                return trusting(*arguments)
        except FloatingPointError:
            with np.errstate(all="ignore", divide="raise"):
                return careful()(*arguments)

    return run


def _divide(numerator: Values, denominator: Values) -> Values:
    try:
        return np.divide(numerator, denominator)
    except FloatingPointError:
        return np.divide(numerator, np.where(denominator == 0, np.nan, denominator))


def _finite(values: Values) -> Values:
    infinite = np.isinf(values)
    return np.where(infinite, np.nan, values) if infinite.any() else values


def _total(function: Callable[..., Any]) -> Callable[..., Any]:
    def total(*arguments: Values) -> Values:
        with np.errstate(all="ignore"):
            values = function(*arguments)
        sound = np.isfinite(values)
        for argument in arguments:
            sound = sound & np.isfinite(argument)
        return _select(sound, values, np.nan)

    return total


def _select(condition: Values, chosen: Values, other: Values) -> Values:
    """As np.where, by masking bits: its branches are slow where rows differ at random."""
    count = np.count_nonzero(condition)
    if count in (0, np.size(condition)):
        return np.asarray(chosen if count else other)
    wanted, rest = (np.asarray(side, np.float64).view(np.int64) for side in (chosen, other))
    bits = wanted ^ rest
    bits *= condition  # in place, or else from two scalars to an array
    bits ^= rest
    return bits.view(np.float64)


def _interpolate(x: Values, xs: tuple[float, ...], ys: tuple[float, ...]) -> Values:
    """As np.interp. For a short table, counting the points below x beats its binary search."""
    if len(xs) > _SHORT_TABLE or not np.ndim(x):
        return np.interp(x, xs, ys)
    below = np.zeros(len(x), np.uint8)
    for point in xs:
        below += (x >= point).view(np.uint8)
    slope, start, height = _stretches(xs, ys).take(below.astype(np.intp), axis=1, mode="clip")
    return slope * (x - start) + height


@lru_cache(maxsize=256)
def _stretches(xs: tuple[float, ...], ys: tuple[float, ...]) -> Values:
    """Slope, first x and first y of each stretch, with a level one before and after."""
    return np.array([[0, *(np.diff(ys) / np.diff(xs)), 0], [xs[0], *xs], [ys[0], *ys]])


def _pick(position: Values, column: tuple[float, ...]) -> Values:
    cells = np.array([*column, np.nan])
    return cells[np.where(position == position, position, len(column)).astype(np.intp)]


def _verdict(*worsening: Values) -> Values:
    code: Values = np.uint8(0)
    for rank, holds in enumerate(worsening, 1):
        if holds is not False:
            code = np.maximum(code, np.asarray(holds).view(np.uint8) * np.uint8(rank))
    return code


ARRAY_HELPERS: dict[str, Any] = {
    "abs": np.abs,
    "nan": np.nan,
    "sqrt": np.sqrt,
    "minimum": np.minimum,
    "maximum": np.maximum,
    "fmax": np.fmax,
    "fmin": np.fmin,
    "divide": _divide,
    "finite": _finite,
    "power": _total(np.power),
    "interpolate": _interpolate,
    "select": _select,
    "pick": _pick,
    "verdict": _verdict,
    **{name: _total(getattr(np, function)) for name, function in FUNCTIONS.items()},
}
