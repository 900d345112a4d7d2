"""Which row of its ranges, or which of its points, a value came from."""

import math

from clausewise.language import later, phrase
from clausewise.program import Formula, Node, Program, Value
from clausewise.program.display import DIGITS
from clausewise.report.blocks import Grid, GridRow, Line
from clausewise.report.maths.boxes import Box
from clausewise.report.maths.formulas import equation, formula_box
from clausewise.report.maths.plain import plain
from clausewise.report.maths.substitution import fitting
from clausewise.report.prose import commas, worded
from clausewise.runtime.outcome.model import Outcome

_LONGEST_TABLE = 12


def range_grid(program: Program, rule: Value, taken: int | None) -> Grid:
    rows = (
        GridRow(
            (
                (formula_box(program, own.when.tree) if own.when else phrase("otherwise"),),
                (formula_box(program, own.then.tree),),
            ),
            marked=number == taken,
        )
        for number, own in enumerate(rule.rows, 1)
    )
    return Grid((phrase("Range"), phrase("Value")), "ll", tuple(rows))


def point_grid(program: Program, rule: Value, over: Formula, first: int | None) -> Grid:
    taken = (first, first + 1) if first else ()
    rows = tuple(
        GridRow(tuple((formula_box(program, part.tree),) for part in point), marked=number in taken)
        for number, point in enumerate(rule.points, 1)
        if len(rule.points) <= _LONGEST_TABLE or number in (1, *taken, len(rule.points))
    )
    header = plain(formula_box(program, over.tree)), phrase("Value")
    return Grid(header, "rr", rows)


def interpolation(
    outcome: Outcome, rule: Value, over: Formula, first: int, brief: bool
) -> tuple[list[Box], Line]:
    """The formula and its figures, between the point `first` (from 1) and the next."""
    program = outcome.program
    ends = [own for point in rule.points[first - 1 : first + 1] for own in point]
    x1, y1, x2, y2 = (own.tree for own in ends)
    endless = math.isinf(x2.value)

    def between(x: Node, x1: Node, y1: Node, x2: Node, y2: Node) -> Node:
        if endless:
            share = _of("multiply", _of("subtract", y1, y2), _of("divide", x1, x))
            return _of("add", y2, share)
        share = _of("divide", _of("subtract", x, x1), _of("subtract", x2, x1))
        return _of("add", y1, _of("multiply", _of("subtract", y2, y1), share))

    letters = (Node("field", names=(index, axis)) for index in "12" for axis in "xy")
    general = formula_box(program, between(over.tree, *letters))
    code = between(over.code, *(own.code for own in ends))
    figures = fitting(outcome, [code], rule.unit, DIGITS)
    worked = figures.piece(between(over.tree, x1, y1, x2, y2)).box
    if brief:
        text = later("Interpolated linearly over {formula}.")
        if endless:
            text = later("Interpolated linearly in the reciprocal of {formula}.")
        return [worked], worded(text, formula=formula_box(program, over.tree))
    named = [
        equation(formula_box(program, Node("field", names=names)), figures.piece(own).box)
        for names, own in zip(
            [("1", "x"), ("1", "y"), ("2", "x"), ("2", "y")], (x1, y1, x2, y2), strict=True
        )
    ]
    text = later("Interpolated linearly between {start} and {end}.")
    if endless:
        text = later("Interpolated linearly in 1/x between {start} and {end}.")
    return [general, worked], worded(text, start=commas(named[:2]), end=commas(named[2:]))


def _of(kind: str, left: Node, right: Node) -> Node:
    return Node(kind, children=(left, right))
