"""What the array spellings in `operations` call. They run under `array_errors`."""

from collections.abc import Callable
from typing import Any

import numpy as np

from clausewise.runtime.operations import FUNCTIONS


def array_errors() -> np.errstate:
    """Division by zero raises, so that only the arrays in which it happens pay for mending it."""
    return np.errstate(all="ignore", divide="raise")


def _divide(numerator: Any, denominator: Any) -> Any:
    try:
        return np.divide(numerator, denominator)
    except FloatingPointError:
        return np.divide(numerator, np.where(denominator == 0, np.nan, denominator))


def _finite(values: Any) -> Any:
    infinite = np.isinf(values)
    return np.where(infinite, np.nan, values) if infinite.any() else values


def _total(function: Callable[..., Any]) -> Callable[..., Any]:
    def total(*arguments: Any) -> Any:
        with np.errstate(all="ignore"):
            values = function(*arguments)
        sound = np.isfinite(values)
        for argument in arguments:
            sound = sound & np.isfinite(argument)
        return _select(sound, values, np.nan)

    return total


def _select(condition: Any, chosen: Any, other: Any) -> Any:
    """As np.where, which is slow enough to be worth avoiding when all rows agree."""
    count = np.count_nonzero(condition)
    if count in (0, np.size(condition)):
        return np.asarray(chosen if count else other)
    return np.where(condition, chosen, other)


def _pick(position: Any, column: tuple[float, ...]) -> Any:
    cells = np.array([*column, np.nan])
    return cells[np.where(position == position, position, len(column)).astype(np.intp)]


def _verdict(*worsening: Any) -> Any:
    code: Any = np.uint8(0)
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
    "divide": _divide,
    "finite": _finite,
    "power": _total(np.power),
    "interpolate": np.interp,
    "select": _select,
    "pick": _pick,
    "verdict": _verdict,
    **{name: _total(getattr(np, function)) for name, function in FUNCTIONS.items()},
}
