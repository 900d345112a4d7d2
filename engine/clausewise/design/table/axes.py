"""An axis of a design table, from text like `a=50..200 step 10, 250 mm`."""

import re
from decimal import Decimal
from itertools import pairwise
from typing import NamedTuple

from clausewise.parsing.quantities.numbers import EXACT, meanings_of
from clausewise.problems import Mistake, quoted
from clausewise.program import Input, Program
from clausewise.runtime.intake.inputs import InputReader, unknown_input
from clausewise.runtime.plan.shape import InputValue

MOST_CELLS = 10_000

_NUMBER = r"[-+]?(?:0|[1-9][0-9]{0,19})(?:\.[0-9]{1,20})?"
_ITEM = re.compile(rf"({_NUMBER})(?:\s*\.\.\s*({_NUMBER})\s+step\s+({_NUMBER}))?")
_UNIT = re.compile(r"(?:\s+(?=1/)|\s*(?![0-9.\s]|step\b))(.*)")

Heading = float | str | bool


class Axis(NamedTuple):
    """The input that varies, and its values in the unit in which they were typed."""

    name: str
    unit: str
    values: tuple[Heading, ...]


def read_axis(text: str, program: Program) -> tuple[Axis, list[InputValue]]:
    """The axis, and the internal value at each of its positions."""
    name, written = name_and_text(text, "a=50..200 step 10, 250 mm")
    rule, reader = program.inputs.get(name), InputReader(program, mark="point")
    if rule is None:
        raise unknown_input(program, name)
    if rule.kind == "list":
        cause = f"{name} is a list, and cannot be an axis"
        raise Mistake("bad-axis", cause, "Give it in a case file.")
    items = [item.strip() for item in written.split(",")]
    if rule.is_number:
        numbers, unit = _numbers(items, rule)
        internal = [reader.value(rule, f"{number:f} {unit}", ()) for number in numbers]
        return Axis(name, unit, tuple(float(number) + 0.0 for number in numbers)), internal
    words = list(dict.fromkeys(reader.value(rule, item, ()) for item in items))
    return Axis(name, "", tuple(word for word in words if isinstance(word, str | bool))), words


def name_and_text(text: str, example: str) -> tuple[str, str]:
    name, _, written = (part.strip() for part in str(text).partition("="))
    if not name or not written:
        cause = f"{quoted(text)} is not of the form NAME=VALUE"
        raise Mistake("bad-value", cause, f'Write it like "{example}".')
    return name, written


def require_room(count: int) -> None:
    if count > MOST_CELLS:
        cause = f"the table would have {count} cells or more, and the limit is {MOST_CELLS}"
        raise Mistake("too-large", cause, "Take longer steps or a shorter range.")


def _numbers(items: list[str], rule: Input) -> tuple[list[Decimal], str]:
    numbers: list[Decimal] = []
    for position, item in enumerate(items, 1):
        match = _ITEM.match(item)
        unit = _UNIT.fullmatch(item, match.end()) if match else None
        if not match or not unit or ".." in unit[1] or (unit[1] and position < len(items)):
            example = f"{rule.name}=50..200 step 10, 250 {rule.unit.text}".strip()
            cause = f"{quoted(item)} is neither a number nor a range with its step"
            remedy = f'Write it like "{example}": decimal points, and one unit at the end.'
            raise Mistake("bad-axis", cause, remedy)
        first, *rest = (_plain(typed) for typed in match.groups() if typed)
        numbers += _range(first, *rest) if rest else [first]
        require_room(len(numbers))
    # This also catches most decimal commas: 12,5 would be 12 and then 5.
    for one, following in pairwise(numbers):
        if following <= one:
            cause = f"the values must rise, and {following:f} follows {one:f}"
            remedy = "Put them in order. A comma separates values; decimals take a point."
            raise Mistake("bad-axis", cause, remedy)
    return numbers, unit[1] if unit else ""


def _plain(typed: str) -> Decimal:
    if len(set(meanings_of(typed.lstrip("+-")).values())) > 1:
        cause = f"the point in {typed} could also group thousands"
        remedy = f"Write {typed}0 or {typed.replace('.', '')}."
        raise Mistake("ambiguous-number", cause, remedy)
    return Decimal(typed)


def _range(first: Decimal, last: Decimal, step: Decimal) -> list[Decimal]:
    """Stepped in decimal, so that each value is the very number that a case would give."""
    span = EXACT.subtract(last, first)
    if step <= 0 or span < 0 or EXACT.remainder(span, step):
        cause = f"steps of {step:f} do not lead up from {first:f} to {last:f}"
        raise Mistake("bad-axis", cause, "Give a rising range that ends on a step.")
    count = int(EXACT.divide(span, step)) + 1
    require_room(count)
    return [EXACT.fma(step, index, first) for index in range(count)]
