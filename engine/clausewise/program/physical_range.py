"""The physical range of an input: its bounds, its allowed values, and whole numbers."""

import operator
from typing import Any

from clausewise import limits
from clausewise.language import speaking
from clausewise.problems import Mistake, listed
from clausewise.program.display import input_text
from clausewise.program.rules import Input

BOUND_SIGNS = {"above": (">", 1), "at_least": (">=", -1), "below": ("<", -1), "at_most": ("<=", 1)}
_COMPARISONS = {">": operator.gt, ">=": operator.ge, "<": operator.lt, "<=": operator.le}
_BOUND_WORDS = {"above": "above", "at_least": "at least", "below": "below", "at_most": "at most"}


def bound_edge(relation: str, end: float) -> tuple[str, float]:
    """One bound of a physical range as a plain comparison, with the tolerance in its figure."""
    sign, direction = BOUND_SIGNS[relation]
    return sign, end + direction * limits.TOLERANCE * abs(end)


def within(number: Any, relation: str, end: float) -> Any:
    """Whether a number, or each of an array, keeps one bound of its physical range."""
    sign, edge = bound_edge(relation, end)
    return _COMPARISONS[sign](number, edge)


def is_close(number: Any, allowed: float) -> Any:
    return abs(number - allowed) <= limits.TOLERANCE * abs(allowed)


def require_in_range(rule: Input, number: float) -> float:
    def shown(internal: float) -> str:
        with speaking(None):  # errors are in English
            return input_text(rule, rule.unit.typed(internal))

    if rule.kind == "integer" and not number.is_integer():
        cause = f"{rule.name} must be a whole number, not {shown(number)}"
        raise Mistake("out-of-range", cause, "Give a count.")
    for relation, end in rule.bounds:
        if not within(number, relation, end):
            cause = (
                f"{rule.name} must be {_BOUND_WORDS[relation]} {shown(end)}, not {shown(number)}"
            )
            raise Mistake("out-of-range", cause, "Check its sign and its unit.")
    if rule.one_of and not any(is_close(number, allowed) for allowed in rule.one_of):
        remedy = f"Choose {listed(map(shown, rule.one_of), 'or')}."
        raise Mistake("out-of-range", f"{rule.name} cannot be {shown(number)}", remedy)
    return number
