"""A file's output texts, filled in from a case."""

from collections.abc import Container, Mapping
from typing import Any

from clausewise.program import Input, Program, Text
from clausewise.runtime.outcome import Extreme, InputResult, TextResult, ValueResult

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
        unit = (program.inputs.get(name) or program.values[name]).unit.text
        if isinstance(value, list):
            return _records(program.inputs[name], value)
        return value_text(value, unit, digits=12 if name in program.inputs else 5)

    lines = (
        "".join(shown(part) if position % 2 else part for position, part in enumerate(line))
        for line in rule.lines
        if not any(name in inapplicable for name in line[1::2])
    )
    return TextResult(rule.name, rule.description, "\n".join(lines), rule.clause)


def value_text(value: Any, unit: str, digits: int = 12) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, str):
        return value
    number = f"{value:.0f}" if abs(value) >= 10 ** (digits - 1) else f"{value:.{digits}g}"
    return f"{number} {unit}".strip()


def _records(rule: Input, records: list[dict[str, float]]) -> str:
    each = (
        ", ".join(
            f"{part.name} = {value_text(one[part.name], part.unit.text)}" for part in rule.fields
        )
        for one in records
    )
    return f"{len(records)} ({'; '.join(each)})" if records else "none"
