"""The figures of a check, shown so that they cannot mislead."""

import math

from clausewise.language import decimal
from clausewise.limits import TOLERANCE
from clausewise.program.display import DIGITS, figure
from clausewise.runtime.outcome.model import CheckResult


def utilisation_text(utilisation: float | None) -> str:
    """Two decimals, and never 1.00 for something above 1."""
    if utilisation is None:
        return "-"
    if utilisation > 1 + TOLERANCE:
        utilisation = max(utilisation, 1.01)
    return decimal(f"{utilisation:.2f}" if utilisation < 1e4 else f"{utilisation:.2e}")


def side_digits(check: CheckResult) -> int:
    """Enough digits that two sides which differ do not look the same."""
    demand, limit, digits = check.demand, check.limit, DIGITS
    if (
        demand is not None
        and limit is not None
        and not math.isclose(demand, limit, rel_tol=TOLERANCE)
    ):
        while digits < 12 and figure(demand, digits) == figure(limit, digits):
            digits += 1
    return digits


def check_sides(check: CheckResult) -> tuple[str, str]:
    demand, limit = (
        "-" if side is None else decimal(figure(side, side_digits(check)))
        for side in (check.demand, check.limit)
    )
    return demand, limit
