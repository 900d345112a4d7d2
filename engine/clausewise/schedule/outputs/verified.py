"""The columns that show what a row was verified with, where the sheet itself does not."""

from clausewise.program import Input
from clausewise.program.display import input_text
from clausewise.report.phrases import with_unit
from clausewise.report.writers.workbook import Cell
from clausewise.runtime.outcome.entries import typed_value
from clausewise.schedule.model import Schedule, ScheduleRow


class Verified:
    """Their headings start with #, so that they are passed through if the sheet is read again."""

    def __init__(self, schedule: Schedule) -> None:
        self.joined = schedule.joined
        inputs = {n: rule for own in schedule.evaluators for n, rule in own.program.inputs.items()}
        self.rules = [inputs[name] for name in schedule.supplied if name in inputs]
        self.headings = [f"# {with_unit(rule.name, rule.unit.text)}" for rule in self.rules]
        self.headings += (
            f"# {own.grid.line(0).split()[0].lower()} of {own.file}" for own in self.joined
        )

    def cells(self, row: ScheduleRow | None) -> list[Cell]:
        if row is None or not self.headings:
            return [None] * len(self.headings)
        given = row.case.inputs if row.case else {}
        cells: list[Cell] = [_cell(rule, given.get(rule.name)) for rule in self.rules]
        partners = ((own.grid, own.partners[row.position]) for own in self.joined)
        return [
            *cells,
            *(grid.line(at).split()[1] if grid.turned else at + 1 for grid, at in partners),
        ]


def _cell(rule: Input, given: object) -> Cell:
    value = None if given is None else typed_value(rule, given)
    return input_text(rule, value) if isinstance(value, list | bool) else value
