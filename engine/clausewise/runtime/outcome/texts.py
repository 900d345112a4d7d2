"""A file's output texts, filled in from a case."""

from collections.abc import Container, Mapping
from typing import Any

from clausewise.program import Program, Text
from clausewise.program.display import input_text, quantity
from clausewise.runtime.outcome.model import Extreme, InputResult, TextResult, ValueResult

_BLANK = "______"


def figures_of(*found: Mapping[str, InputResult | ValueResult | Extreme]) -> dict[str, Any]:
    return {name: own.value for part in found for name, own in part.items()}


def filled_in(
    program: Program,
    rule: Text,
    figures: Mapping[str, Any],
    inapplicable: Container[str],
) -> TextResult:
    """What has no value is a blank to fill in. A line on what does not apply is left out."""

    def shown(name: str) -> str:
        if (value := figures.get(name)) is None:
            return _BLANK
        if name not in program.inputs:
            return quantity(value, program.values[name].unit.text)
        text = input_text(program.inputs[name], value)
        return f"{len(value)} ({text})" if isinstance(value, list) and value else text

    lines = (
        "".join(shown(part) if position % 2 else part for position, part in enumerate(line))
        for line in rule.lines
        if not any(name in inapplicable for name in line[1::2])
    )
    return TextResult(rule.name, rule.description, "\n".join(lines), rule.clause)
