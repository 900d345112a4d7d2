"""The tables of what a calculation starts from: inputs, constants and names without a figure."""

from collections.abc import Collection, Iterator

from clausewise.language import enumerated, phrase, term
from clausewise.program import Formula, Input, Program, Value
from clausewise.program.display import input_text, quantity
from clausewise.report.blocks import Block, Code, Grid, GridRow, Heading, Inline, Line, Strong
from clausewise.report.calculation.conditions import deciding
from clausewise.report.citations import citation
from clausewise.report.maths.formulas import formula_box, symbol_box
from clausewise.report.maths.plain import plain
from clausewise.report.maths.substitution import chosen_option, typed_digits
from clausewise.report.prose import with_symbols, worded
from clausewise.runtime.outcome.model import Outcome

_TYPED_DIGITS = 12


def symbol_rows(outcome: Outcome, shown: Collection[str], role: str) -> tuple[GridRow, ...]:
    """`role` is input, constant or partial_factor."""
    rows = []
    for name, given in outcome.inputs.items():
        rule = outcome.program.inputs[name]
        if name in shown and rule.role == role:
            text = input_text(rule, given.value, typed_digits(outcome, name))
            if rule.kind == "list" and given.value:
                text = phrase("{count}, listed below", count=len(given.value))
            rows.append(_row(outcome, rule, (text,), origin(outcome, rule)))
    for name, found in outcome.values.items():
        if name in shown and found.kind == role:
            value, text = (
                outcome.program.values[name],
                quantity(found.value, found.unit, _TYPED_DIGITS),
            )
            rows.append(_row(outcome, value, (text,), _cause(outcome, value)))
    return tuple(rows)


def _row(outcome: Outcome, rule: Input | Value, *cells: Line) -> GridRow:
    symbol = symbol_box(outcome.program, rule.name)
    meaning = with_symbols(outcome.program, rule.description, rule.name)
    return GridRow(((symbol,), meaning, *cells), rule.name)


def _cause(outcome: Outcome, rule: Input | Value) -> Line:
    """The clause of a constant, and the choices on which its figure depends."""
    found = outcome.inputs.get(rule.name) or outcome.values[rule.name]
    clause, stated = citation(outcome.program, rule, found.clause), deciding(outcome, rule.rows)
    return worded("{clause}, for {choices}", clause=clause, choices=stated) if stated else (clause,)


def default_line(program: Program, rule: Input, default: Formula) -> Line:
    """With the clause of a value that has the input's own symbol, which alone would say nothing."""
    box, source = formula_box(program, default.tree), program.values.get(default.text)
    if source and plain(box) == plain(symbol_box(program, rule.name)):
        return box, f" ({citation(program, source, source.clause)})"
    return (box,)


def origin(outcome: Outcome, rule: Input) -> Line:
    given, default = outcome.inputs[rule.name], rule.default
    is_given, assumed = given.origin == "case", Strong(phrase("assumed"))
    if given.row:
        default = rule.rows[given.row - 1].then
    formula: Line = ()
    if default and rule.kind != "list" and (is_given or not (given.row or default.tree.is_fixed)):
        formula = default_line(outcome.program, rule, default)
    if given.row or rule.role != "input":
        cause = _cause(outcome, rule)
        if is_given:
            usual = worded("by default {formula} ({clause})", formula=formula, clause=cause)
            return (Strong(phrase("Set by the case")), "; ", *usual)
        return (*formula, " (", *cause, ")") if formula else cause
    if not is_given:
        return (assumed, ": ", *formula) if formula else (assumed,)
    if given.assumed:
        return (phrase("given"), f"; {enumerated(given.assumed)} ", assumed)
    return (phrase("given"),)


def list_blocks(outcome: Outcome, shown: Collection[str]) -> Iterator[Block]:
    for name, given in outcome.inputs.items():
        rule = outcome.program.inputs[name]
        if name in shown and rule.kind == "list" and given.value:
            parts = rule.fields
            rows = tuple(
                GridRow(((str(number),), *((input_text(p, item[p.name]),) for p in parts)))
                for number, item in enumerate(given.value, 1)
            )
            titles = (f"{term(p.symbol or p.name)}: {p.description}" for p in parts)
            header = (phrase("No."), *titles)
            yield Heading(rule.description or name, 3)
            yield Grid(header, "l" + "w" * len(parts), rows)


def other_rows(outcome: Outcome, names: Collection[str]) -> Iterator[GridRow]:
    """What a formula names although the case has no figure for it."""
    program = outcome.program
    for name in sorted({*names} - {*outcome.inputs, *outcome.values}):
        if reading := program.readings.get(name):
            option = chosen_option(outcome, name)
            meaning = phrase("A reading: {text}", text=reading.options.get(option, reading.applied))
            yield GridRow(((Code(name),), (meaning,), (option,)), name)
        elif rule := program.inputs.get(name) or program.values.get(name):
            state: Inline = phrase("does not apply")
            if name in outcome.missing:
                state = Strong(phrase("missing"))
            elif ("inputs", name) in outcome.applying:
                state = phrase("not given")
            yield _row(outcome, rule, (state,))
