"""Every operation that a plan can hold, spelt for one case and for arrays, side by side.

NaN means "no value", and every operation hands it on: no comparison with it is true, and the
least of NaN and 14 is NaN.
"""

import math
from bisect import bisect_right
from collections.abc import Callable
from typing import Any, NamedTuple


class Spelling(NamedTuple):
    one: str
    many: str


def _same(template: str) -> Spelling:
    return Spelling(template, template)


FUNCTIONS = {
    "exp": "exp", "ln": "log", "sin": "sin", "cos": "cos", "tan": "tan", "asin": "asin",
    "acos": "acos", "atan": "atan", "floor": "floor", "ceil": "ceil",
}  # fmt: skip

OPERATIONS = {
    "add": _same("{0} + {1}"),
    "subtract": _same("{0} - {1}"),
    "multiply": _same("{0} * {1}"),
    "divide": Spelling("{0} / {1} if {1} else nan", "divide({0}, {1})"),
    "power": _same("power({0}, {1})"),
    "sqrt": Spelling("sqrt({0}) if {0} >= 0.0 else nan", "sqrt({0})"),
    "abs": _same("abs({0})"),
    "min": Spelling("{0} if {0} < {1} or {0} != {0} else {1}", "minimum({0}, {1})"),
    "max": Spelling("{0} if {0} > {1} or {0} != {0} else {1}", "maximum({0}, {1})"),
    "greatest_known": Spelling("{0} if {0} > {1} or {1} != {1} else {1}", "fmax({0}, {1})"),
    "least_known": Spelling("{0} if {0} < {1} or {1} != {1} else {1}", "fmin({0}, {1})"),
    "finite": Spelling("{0} + ({0} - {0})", "finite({0})"),  # ∞ - ∞ is NaN
    "same": _same("{0}"),
    "interpolate": _same("interpolate({0}, {1}, {2})"),
    "pick": Spelling("{1}[int({0})] if {0} == {0} else nan", "pick({0}, {1})"),
    "select": Spelling("{1} if {0} else {2}", "select({0}, {1}, {2})"),
    "known": _same("{0} == {0}"),
    "at_most": _same("{0} <= {1}"),
    "above": _same("{0} > {1}"),
    "and": Spelling("{0} and {1}", "{0} & {1}"),
    "or": Spelling("{0} or {1}", "{0} | {1}"),
    "not": Spelling("not {0}", "~{0}"),
    "verdict": Spelling(
        "4 if {3} else 3 if {2} else 2 if {1} else 1 if {0} else 0",
        "verdict({0}, {1}, {2}, {3})",
    ),
    **{name: _same(f"{name}({{0}})") for name in FUNCTIONS},
}

# In the order of the `verdict` operation: the later, the worse.
VERDICTS = ("pass", "incomplete", "fail", "out_of_scope", "not_in_force")


def _total(function: Callable[..., float]) -> Callable[..., float]:
    """The function, giving NaN wherever it has no finite, real value."""

    def total(first: float, *others: float) -> float:
        try:
            value = float(function(first, *others))
        except (ValueError, OverflowError):
            return math.nan
        # Adding the arguments' NaN catches 1^NaN and NaN^0, which are 1.
        return value + (value - value) + (first - first) + sum(x - x for x in others)

    return total


def _interpolate(x: float, xs: tuple[float, ...], ys: tuple[float, ...]) -> float:
    if x != x:
        return x
    above = bisect_right(xs, x)
    if above in (0, len(xs)):
        return ys[-1] if above else ys[0]
    below = above - 1
    return (ys[above] - ys[below]) / (xs[above] - xs[below]) * (x - xs[below]) + ys[below]


ONE_CASE_HELPERS: dict[str, Any] = {
    "abs": abs,
    "int": int,
    "nan": math.nan,
    "sqrt": math.sqrt,
    "power": _total(math.pow),
    "interpolate": _interpolate,
    **{name: _total(getattr(math, function)) for name, function in FUNCTIONS.items()},
}
