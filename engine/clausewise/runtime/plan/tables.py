"""Interpolations and keyed look-ups on the tape. Neither has a value beyond what is printed."""

import math

from clausewise.program import Table, Value
from clausewise.runtime.plan.expressions import Expressions
from clausewise.runtime.plan.tape import NAN, Operand
from clausewise.runtime.plan.terms import Gap, Logic, Number


def interpolated(logic: Logic, rule: Value, x: Number) -> tuple[Number, Operand]:
    """The value, and the position of the first of the two points that it lies between."""
    xs, ys = (tuple(point[axis].value for point in rule.points) for axis in (0, 1))
    endless = math.isinf(xs[-1])
    ends = [logic.at_most(Number(xs[0]), x)]
    at = logic.finite(x.value)
    if endless:
        value = logic.apply("interpolate", at, xs[:-1], ys[:-1])
        share = logic.apply("divide", xs[-2] * (ys[-2] - ys[-1]), at)
        beyond = logic.apply("above", at, xs[-2])
        value = logic.select(beyond, logic.apply("add", share, ys[-1]), value)
    else:
        value = logic.apply("interpolate", at, xs, ys)
        ends.append(logic.at_most(x, Number(xs[-1])))
    within = logic.conjunction(ends)
    position: Operand = 0.0
    for index, start in enumerate(xs[1:-1], 1):
        position = logic.select(logic.at_most(Number(start), x).yes, float(index), position)
    gaps = logic.merged(x.gaps, {Gap("outside", rule.name): within.no})
    return Number(logic.select(within.yes, value, NAN), gaps), logic.select(
        within.yes, position, NAN
    )


def matching_row(expressions: Expressions, table: Table) -> tuple[Number, Operand]:
    """The position of the row whose keys match, and whether every key has a value."""
    logic, columns = expressions.logic, list(table.columns)
    keys = []
    for column, name in table.keys:
        key = expressions.terms[name]
        assert isinstance(key, Number)
        keys.append((columns.index(column), key))
    position: Operand = NAN
    for index, row in reversed(list(enumerate(table.rows))):
        cells = ((key, Number(_cell(expressions, row[column]))) for column, key in keys)
        matches = logic.all_of(*(logic.compared(key, "==", cell).yes for key, cell in cells))
        position = logic.select(matches, float(index), position)
    complete = logic.all_of(*(logic.known(key.value) for _, key in keys))
    return Number(position, logic.merged(*(key.gaps for _, key in keys))), complete


def looked_up(
    expressions: Expressions, rule: Value, table: Table, row: Number, complete: Operand
) -> Number:
    logic, column = expressions.logic, list(table.columns).index(rule.column)
    for _, name in table.keys:
        expressions.note_read(name)
    cells = tuple(_cell(expressions, cells[column]) for cells in table.rows)
    value = logic.apply("pick", row.value, cells)
    unlisted = logic.all_of(complete, logic.negation(logic.known(value)))
    return Number(value, logic.merged(row.gaps, {Gap("outside", rule.name): unlisted}))


def _cell(expressions: Expressions, cell: float | str | None) -> float:
    if isinstance(cell, str):
        return expressions.codes.get(cell, NAN)
    return NAN if cell is None else cell
