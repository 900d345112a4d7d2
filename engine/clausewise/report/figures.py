"""Numbers and standard phrases for display. Rounding happens here and nowhere before."""

import math
from decimal import Decimal
from typing import Any

from clausewise.limits import TOLERANCE
from clausewise.program import Input
from clausewise.runtime.outcome import CheckResult

SOURCE_KINDS = {
    "document": "the issued document",
    "summary": "a manufacturer's summary, not the issued document",
    "general_knowledge": "general knowledge; the text was not at hand",
    "invented": "an invented document",
}
STANDINGS = {
    "in_force": "in force",
    "unknown": "validity unrecorded",
    "expired": "expired",
    "not_yet_valid": "not yet valid",
}
STATUSES = {"pass": "pass", "fail": "FAIL", "not_checked": "not checked", "not_applicable": "n/a"}
DIGITS = 5


def verdict_words(verdict: str) -> str:
    return verdict.replace("_", " ").upper()


def figure(number: float, digits: int = DIGITS) -> str:
    """To so many significant digits, but never dropping one before the decimal point."""
    if number and not 1e-5 <= abs(number) < 1e15:
        return f"{number:.{digits}g}"
    text = f"{number + 0.0:.{digits}g}"
    return f"{number:.0f}" if abs(number) >= 10 ** (digits - 1) else f"{Decimal(text):f}"


def quantity(value: Any, unit: str = "", digits: int = DIGITS) -> str:
    if value is None:
        return "no value"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, str):
        return value
    return f"{figure(value, digits)} {unit}".strip()


def input_text(rule: Input, value: Any, digits: int = 12) -> str:
    """An input with all the digits that were typed."""
    if rule.kind != "list":
        return quantity(value, rule.unit.text, digits)
    records = (
        ", ".join(f"{part.name} = {input_text(part, item[part.name])}" for part in rule.fields)
        for item in value
    )
    return "; ".join(records) or "none"


def utilisation_text(utilisation: float | None) -> str:
    """Two decimals, and never 1.00 for something above 1."""
    if utilisation is None:
        return "-"
    if utilisation > 1 + TOLERANCE:
        utilisation = max(utilisation, 1.01)
    return f"{utilisation:.2f}" if utilisation < 1e4 else f"{utilisation:.2e}"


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
        "-" if side is None else figure(side, side_digits(check))
        for side in (check.demand, check.limit)
    )
    return demand, limit
