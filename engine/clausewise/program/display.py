"""Values as text. Rounding happens here and nowhere before."""

import re
from decimal import Decimal
from typing import Any

from clausewise.language import decimal, later, phrase, term
from clausewise.program import Input

DIGITS = 5
_FIGURE = re.compile(r"-?\d+\.\d+( ?[^\s.,()]+)?")
_BOUNDS = {
    "above": later("above {end}"),
    "at_least": later("at least {end}"),
    "below": later("below {end}"),
    "at_most": later("at most {end}"),
}


def figure(number: float, digits: int = DIGITS) -> str:
    """To so many significant digits, but never dropping one before the decimal point."""
    if number and not 1e-5 <= abs(number) < 1e15:
        return f"{number:.{digits}g}"
    text = f"{number + 0.0:.{digits}g}"
    return f"{number:.0f}" if abs(number) >= 10 ** (digits - 1) else f"{Decimal(text):f}"


def quantity(value: Any, unit: str = "", digits: int = DIGITS) -> str:
    """For people, in the language at hand. Only `figure` can be read again."""
    if value is None:
        return phrase("no value")
    if isinstance(value, bool):
        return phrase("yes") if value else phrase("no")
    if isinstance(value, str):
        return term(value)
    return f"{decimal(figure(value, digits))} {unit}".strip()


def input_text(rule: Input, value: Any, digits: int = 12) -> str:
    """An input with all the digits that were typed."""
    if rule.kind != "list":
        return quantity(value, rule.unit.text, digits)
    records = (
        ", ".join(f"{part.name} = {input_text(part, item[part.name])}" for part in rule.fields)
        for item in value
    )
    return "; ".join(records) or phrase("none")


def stated_text(formula: str) -> str:
    """A plain figure is made local. A formula stays as typed, since commas part its arguments."""
    return decimal(formula) if _FIGURE.fullmatch(formula) else formula


def sample_text(field: Input) -> str:
    """Something that a field takes, to show how a record is written."""
    return field.choices[0] if field.choices else f"1 {field.unit.text}".strip()


def bound_texts(rule: Input) -> list[str]:
    ends = ((key, quantity(rule.unit.typed(end), rule.unit.text, 12)) for key, end in rule.bounds)
    return [phrase(_BOUNDS[key], end=end) for key, end in ends]
