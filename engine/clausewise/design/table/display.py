"""The words, figures and marks of a design table, the same in every format."""

import math

from clausewise.design.table.axes import Axis
from clausewise.design.table.tabulate import Cell, DesignTable
from clausewise.program.display import figure, quantity
from clausewise.report.figures import utilisation_text
from clausewise.report.phrases import with_unit

MARKS = {"out_of_scope": "x", "fail": "F", "incomplete": "?", "not_in_force": "!"}
MEANINGS = {
    "out_of_scope": "out of scope: the document does not cover it, so do not use the figure",
    "fail": "a design check fails",
    "incomplete": "not verified: an input is missing",
    "not_in_force": "a document is not in force on this date: for information only",
}


def headings(axis: Axis) -> list[str]:
    return [quantity(value, digits=12) for value in axis.values]


class Display:
    def __init__(self, table: DesignTable) -> None:
        self.table = table
        cells = [cell for row in table.cells for cell in row]
        self.is_ratio = table.kind in ("utilisation", "check")
        self.label = with_unit(table.name, table.unit)
        self.row_label = with_unit(table.rows.name, table.rows.unit)
        self.column_label = (
            with_unit(table.columns.name, table.columns.unit) if table.columns else ""
        )
        self.corner = " \\ ".join(filter(None, (self.row_label, self.column_label)))
        self.row_headings = headings(table.rows)
        self.column_headings = headings(table.columns) if table.columns else [self.label]
        clause = f" ({table.clause})" if table.clause else ""
        self.title = f"{self.label}: {table.description}{clause}"
        verdicts = {cell.undated_verdict for cell in cells}
        # A table of resistances has no load, and a mark on every cell would hide the others.
        self._unverified = table.kind == "value" and verdicts.isdisjoint(("pass", "fail"))
        self.alerts = []
        if any(cell.verdict == "not_in_force" for cell in cells):
            self.alerts.append(f"NOT IN FORCE on {table.date}. For information only.")
        if self._unverified and "incomplete" in verdicts:
            self.alerts.append("Values only: no cell is a complete verification.")
        used = {state for cell in cells for state in self.states(cell)}
        self.legend = [state for state in MARKS if state in used]
        self.decimals = _decimals([cell.value for cell in cells if isinstance(cell.value, float)])

    def states(self, cell: Cell) -> list[str]:
        """What the cell has to be marked as."""
        silent = ("pass", "incomplete") if self._unverified else ("pass",)
        return [
            own for own in dict.fromkeys((cell.undated_verdict, cell.verdict)) if own not in silent
        ]

    def marks(self, cell: Cell) -> str:
        return "".join(MARKS[state] for state in self.states(cell))

    def text(self, cell: Cell) -> str:
        value = cell.value
        if isinstance(value, float) and self.is_ratio:
            return utilisation_text(value)
        if isinstance(value, float):
            return figure(value) if self.decimals is None else f"{value:.{self.decimals}f}"
        if isinstance(value, str) and self.table.kind != "value":
            return value.replace("_", " ")
        return "-" if value is None else quantity(value)


def _decimals(numbers: list[float]) -> int | None:
    """As many as give the smallest figure three digits. None if no one count suits them all."""
    sizes = [abs(number) for number in numbers if number] or [1.0]
    if min(sizes) < 1e-4 or max(sizes) > 1e4 * min(sizes) or max(sizes) > 1e12:
        return None
    if all(number.is_integer() for number in numbers):
        return 0
    return max(0, 2 - math.floor(math.log10(min(sizes))))
