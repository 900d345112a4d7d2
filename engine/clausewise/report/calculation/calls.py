"""Each call of a function and each read of a table as a step, before the rule that needs it."""

from clausewise.language import later, phrase, term
from clausewise.program import Node, Program
from clausewise.program.display import DIGITS, figure, quantity
from clausewise.report.blocks import Grid, GridRow, Line, Step
from clausewise.report.calculation.derivation import Derivation, Extent, derivation, distinct
from clausewise.report.citations import citation
from clausewise.report.maths.boxes import Box
from clausewise.report.maths.formulas import (
    applied_symbol,
    equation,
    fenced,
    formula_box,
    joined,
    listing,
    operator,
    parameter_symbol,
    quantity_box,
    row,
    word,
)
from clausewise.report.maths.substitution import InCall
from clausewise.report.phrases import BETWEEN, with_unit
from clausewise.report.prose import commas, printed_keys, with_symbols, worded
from clausewise.runtime.outcome.model import Call, Figure, Outcome

_TYPED_DIGITS = 12


def own_call(outcome: Outcome, name: str) -> Call | None:
    """If a value is just what a function or a table gives, its own step shows the working."""
    rule, found = outcome.program.values.get(name), outcome.values.get(name)
    if not (rule and found and found.calls and rule.rows) or rule.has_alternatives:
        return None
    position = found.row if rule.by_cases or rule.kind == "ranges" else 1
    tree, last = rule.rows[position - 1].then.tree if position else Node("empty"), found.calls[-1]
    is_read = (tree.kind, *tree.names[:1]) == ("read", last.column)
    return last if tree.text == last.name and (is_read or tree.kind == "apply") else None


def call_steps(outcome: Outcome, name: str, extent: Extent = "usual") -> list[Step]:
    found = outcome.checks.get(name) or outcome.values.get(name) or outcome.inputs.get(name)
    merged = own_call(outcome, name)
    calls = [call for call in found.calls if call is not merged] if found else []
    return [_step(outcome, f"{name}:{at}", call, extent) for at, call in enumerate(calls, 1)]


def call_derivation(outcome: Outcome, call: Call, extent: Extent) -> Derivation:
    program = outcome.program
    if call.name in program.tables:
        return _read_derivation(program, call, extent == "brief")
    inside = InCall(**{**vars(outcome), "call": call})
    lines, notes, grid = derivation(inside, program.functions[call.name], call, extent)
    symbols = (parameter_symbol(program, call.name, own.name) for own in call.arguments)
    arguments = worded("With {figures}.", figures=commas(map(_equation, symbols, call.arguments)))
    return Derivation(lines, [arguments, *notes], grid)


def _step(outcome: Outcome, anchor: str, call: Call, extent: Extent) -> Step:
    program = outcome.program
    rule = program.functions.get(call.name) or program.tables[call.name]
    lines, notes, grid = call_derivation(outcome, call, extent)
    digits = _TYPED_DIGITS if len(call.cells) == 1 else DIGITS
    arguments = listing(quantity_box(own.value, own.unit) for own in call.arguments)
    return Step(
        anchor=anchor,
        title=with_symbols(program, rule.description, rule.name),
        clause=citation(program, rule, call.clause),
        subject=row(applied_symbol(program, call.name, call.column), fenced(arguments)),
        lines=distinct([*lines, quantity_box(call.value, call.unit, digits)]),
        notes=tuple(notes),
        grid=grid,
    )


def _equation(symbol: Box, argument: Figure) -> Box:
    return equation(symbol, quantity_box(argument.value, argument.unit))


def _read_derivation(program: Program, call: Call, brief: bool) -> Derivation:
    """The cells that were used, and no others."""
    table = program.tables[call.name]
    keys = commas(_equation(word(term(own.name)), own) for own in call.arguments)
    text = later("Table {table} ({clause}), for {keys}.")
    if brief:
        text = later("From {clause}, for {keys}.")
    elif call.column and table.across:
        text = later("Row {column} of table {table} ({clause}), for {keys}.")
    elif call.column:
        text = later("Column {column} of table {table} ({clause}), for {keys}.")
    note: Line = worded(text, column=call.column, table=table.name, clause=table.clause, keys=keys)
    manners = [
        f"{key.name} {phrase(BETWEEN[key.between])}" for key in table.keys if key.between != "exact"
    ]
    if manners:
        note += (" ", phrase("Between the printed figures: {rules}.", rules="; ".join(manners)))
    if not call.cells or (brief and not manners):
        return Derivation([], [note])
    header = [with_unit(key.name, key.unit.text) for key in table.keys]
    rows = [
        [*printed_keys(table.keys, own.keys), quantity(own.value, call.unit, _TYPED_DIGITS)]
        for own in call.cells
    ]
    header.append(call.column or table.symbol or table.name.rpartition(".")[2])
    grid_rows = tuple(GridRow(tuple((text,) for text in own), marked=True) for own in rows)
    grid = Grid(tuple(header), "l" * len(header), grid_rows)
    is_between = len(call.cells) > 1 and call.value is not None
    return Derivation([_weighted_sum(program, call)] if is_between else [], [note], grid)


def _weighted_sum(program: Program, call: Call) -> Box:
    """With as many digits in the weights as it takes to come to the result that is displayed."""

    def total(digits: int) -> str:
        return figure(sum(float(figure(own.weight, digits)) * own.value for own in call.cells))

    digits = next((n for n in range(DIGITS, 15) if total(n) == figure(call.value)), 15)
    products = (
        Node("multiply", children=(_number(own.weight, digits), _number(own.value, _TYPED_DIGITS)))
        for own in call.cells
    )
    line = joined((formula_box(program, product) for product in products), operator("+"))
    return row(fenced(line), Box("unit", call.unit)) if call.unit else line


def _number(value: float, digits: int) -> Node:
    return Node("number", figure(value, digits))
