"""Values as text. Rounding happens here and nowhere before."""

from decimal import Decimal
from typing import Any

from clausewise.program import Input

DIGITS = 5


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
