"""A schedule to fill in: a column for every input, and a sheet that explains them."""

import datetime
from collections.abc import Iterator, Sequence

from clausewise.program import Input, Program
from clausewise.report.phrases import accepted, need, with_unit
from clausewise.report.writers.workbook import (
    HEADER,
    Cell,
    Style,
    Styled,
    Worksheet,
    to_xlsx,
)
from clausewise.report.writers.workbook_csv import to_csv

_OWN_COLUMNS = {
    "title": "The name of the case",
    "approval": "The id of the approval; --approval serves the rows that give none",
    "date": "The day that selects the edition; --date, or else today, if empty",
}


def blank_schedule(
    program: Program, reference: str, date: datetime.date | None, format: str
) -> bytes:
    """The first row names the approval. No default is written in: it would pass for stated."""
    rules = sorted(program.inputs.values(), key=lambda rule: rule.rare)
    header = [*_OWN_COLUMNS, *map(_heading, rules)]
    first: list[Cell] = ["", reference, date, *[""] * len(rules)]
    rows: list[Sequence[Cell]] = [[Styled(name, HEADER) for name in header], first]
    if format == "csv":
        return to_csv(rows, encoding="utf-8-sig")
    choices: dict[int, Sequence[str]] = {
        column: rule.choices or ("yes", "no")
        for column, rule in enumerate(rules, len(_OWN_COLUMNS))
        if rule.kind in ("choice", "yes_no")
    }
    widths = [20, 18, 12, *(max(12, len(name) + 2) for name in header[len(_OWN_COLUMNS) :])]
    return to_xlsx(
        [
            Worksheet("Schedule", rows, widths, frozen=(1, 1), choices=choices),
            Worksheet("Guide", _guide(rules), (28, 60, 40, 36, 24), frozen=(1, 0)),
        ]
    )


def _heading(rule: Input) -> str:
    return with_unit(rule.name, rule.unit.text)


def _guide(rules: list[Input]) -> Iterator[Sequence[Cell]]:
    yield [Styled(name, HEADER) for name in ("Column", "Meaning", "Takes", "Needed", "Clause")]
    lines: list[Sequence[str]] = list(_OWN_COLUMNS.items())
    for rule in rules:
        item = ", ".join(f"{part.name}=… {part.unit.text}".strip() for part in rule.fields)
        takes = f"{item} | {rule.fields[0].name}=…" if rule.fields else accepted(rule)
        lines.append((rule.name, rule.description, takes, need(rule), rule.clause))
    for line in lines:
        yield [Styled(text, Style(wrap=True)) for text in line]
