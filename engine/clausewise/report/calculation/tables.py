"""Which row or points of a table a value came from."""

import math

from clausewise.parsing.quantities.units import Unit
from clausewise.program import Formula, Node, Program, Table, Value
from clausewise.program.display import DIGITS
from clausewise.report.blocks import Grid, GridRow, Line
from clausewise.report.maths.boxes import Box
from clausewise.report.maths.formulas import formula_box, operator, quantity_box, row, symbol_box
from clausewise.report.maths.plain import plain
from clausewise.report.maths.substitution import ALL_DIGITS, Figures, fitting
from clausewise.runtime.outcome.model import Outcome

_LONGEST_TABLE = 12


def range_grid(program: Program, rule: Value, taken: int | None) -> Grid:
    rows = (
        GridRow(
            (
                (formula_box(program, own.when.tree) if own.when else "otherwise",),
                (formula_box(program, own.then.tree),),
            ),
            marked=number == taken,
        )
        for number, own in enumerate(rule.rows, 1)
    )
    return Grid(("Range", "Value"), "ll", tuple(rows))


def point_grid(program: Program, rule: Value, over: Formula, first: int | None) -> Grid:
    taken = (first, first + 1) if first else ()
    rows = tuple(
        GridRow(tuple((formula_box(program, part),) for part in point), marked=number in taken)
        for number, point in enumerate(rule.points, 1)
        if len(rule.points) <= _LONGEST_TABLE or number in (1, *taken, len(rule.points))
    )
    header = plain(formula_box(program, over.tree)), "Value"
    return Grid(header, "rr", rows)


def interpolation(
    outcome: Outcome, rule: Value, over: Formula, first: int
) -> tuple[list[Box], Line]:
    """The formula and its figures, between the point `first` (from 1) and the next."""
    program = outcome.program
    (x1, y1), (x2, y2) = rule.points[first - 1 : first + 1]
    endless = math.isinf(x2.value)

    def between(x: Node, x1: Node, y1: Node, x2: Node, y2: Node) -> Node:
        if endless:
            share = _of("multiply", _of("subtract", y1, y2), _of("divide", x1, x))
            return _of("add", y2, share)
        share = _of("divide", _of("subtract", x, x1), _of("subtract", x2, x1))
        return _of("add", y1, _of("multiply", _of("subtract", y2, y1), share))

    letters = (Node("field", names=(index, axis)) for index in "12" for axis in "xy")
    general = formula_box(program, between(over.tree, *letters))
    code = between(over.code, *(Node("number", value=own.value) for own in (x1, y1, x2, y2)))
    figures = fitting(outcome, [code], rule.unit, DIGITS)
    named = [
        row(formula_box(program, Node("field", names=names)), operator("="), figures.piece(own).box)
        for names, own in zip(
            [("1", "x"), ("1", "y"), ("2", "x"), ("2", "y")], (x1, y1, x2, y2), strict=True
        )
    ]
    manner = "linearly in 1/x" if endless else "linearly"
    note = (
        f"Interpolated {manner} between ",
        named[0],
        ", ",
        named[1],
        " and ",
        named[2],
        ", ",
        named[3],
        ".",
    )
    return [general, figures.piece(between(over.tree, x1, y1, x2, y2)).box], note


def _of(kind: str, left: Node, right: Node) -> Node:
    return Node(kind, children=(left, right))


def lookup_note(outcome: Outcome, table: Table, column: str) -> Line:
    parts: list[str | Box] = [f"Column {column} of table {table.name} ({table.clause}), for "]
    for position, (_, name) in enumerate(table.keys):
        symbol, value = symbol_box(outcome.program, name), Figures(outcome).name(name).box
        parts += [", "] if position else []
        parts += [symbol if symbol == value else row(symbol, operator("="), value)]
    return (*parts, ".")


def lookup_grid(table: Table, column: str, taken: int) -> Grid:
    shown = list(dict.fromkeys([*(key for key, _ in table.keys), column]))
    cells = dict(zip(table.columns, table.rows[taken - 1], strict=True))
    found = tuple(_cell(cells[name], table.columns[name]) for name in shown)
    return Grid(tuple(shown), "l" * len(shown), (GridRow(found, marked=True),))


def _cell(cell: float | str | None, unit: Unit | None) -> Line:
    if unit is None or cell is None or isinstance(cell, str):
        return ("-" if cell is None else str(cell),)
    return (quantity_box(unit.typed(cell), unit.text, ALL_DIGITS),)
