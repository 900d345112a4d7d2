"""How a value, or one call of a function, came about."""

from typing import Literal, NamedTuple

from clausewise.language import later, phrase
from clausewise.program import Formula, Input, Row, Value
from clausewise.program.display import quantity
from clausewise.report.blocks import Grid, GridRow, Line, Strong
from clausewise.report.calculation.conditions import (
    branches_taken,
    condition,
    deciding,
    here,
    is_wordy,
    rejected_rows,
)
from clausewise.report.calculation.tables import interpolation, point_grid, range_grid
from clausewise.report.maths.boxes import Box
from clausewise.report.maths.folding import shortened, weighs_figures
from clausewise.report.maths.formulas import (
    called,
    equation,
    fenced,
    formula_box,
    quantity_piece,
    symbol_box,
)
from clausewise.report.maths.plain import plain
from clausewise.report.maths.substitution import (
    Figures,
    chosen_option,
    with_arguments,
    with_figures,
)
from clausewise.report.prose import commas, empirical_notes, parted, with_symbols, worded
from clausewise.runtime.outcome.model import Call, Outcome, ValueResult

# Brief leaves out unused rows and terms that are zero. Every row adds those that were not taken.
Extent = Literal["brief", "usual", "every_row"]

_CONDITIONS = ("and", "or", "not", "compare", "in", "over", "given", "call")


class Derivation(NamedTuple):
    lines: list[Box]
    notes: list[Line]
    grid: Grid | None = None


def derivation(
    outcome: Outcome, rule: Value, found: ValueResult | Call, extent: Extent
) -> Derivation:
    brief = extent == "brief"
    if rule.over:
        grid = point_grid(outcome.program, rule, rule.over, found.row)
        if found.row is None:
            return Derivation([], [], grid)
        lines, note = interpolation(outcome, rule, rule.over, found.row, brief)
        return Derivation(lines, [note], None if brief else grid)
    rows = rule.rows
    if rule.has_alternatives:
        whole = _alternatives(outcome, rule, found, brief)
    elif rule.by_cases or rule.kind == "ranges":
        whole = _by_rows(outcome, rule, found.row, extent)
        rows = rows[found.row - 1 : found.row] if found.row else rows
    else:
        formula, is_truth = rule.rows[0].then, rule.type == "truth"
        whole = worked(outcome, formula, rule, is_truth, brief)
        whole.notes.extend(here(outcome, formula) if is_truth and formula.tree.children else [])
    trees = (own.then.tree for own in rows)
    notes = empirical_notes(outcome.program, rule, trees)
    # Where no figure is converted, the line with figures says all that the note would.
    converts = any(node.kind == "measured" for own in rows for node in own.then.tree.walk())
    whole.notes.extend(notes if converts or not brief else [])
    return whole


def worked(
    outcome: Outcome, formula: Formula, rule: Input | Value, is_truth: bool, brief: bool = False
) -> Derivation:
    notes = list(branches_taken(outcome, formula.tree))
    if brief and not is_truth:
        formula, zeros = shortened(outcome, formula)
        notes += _dropped(outcome, zeros)
    written = formula_box(outcome.program, formula.tree)
    tree = formula.tree
    sole = tree.children[0] if tree.kind == "giving" else tree
    if sole.kind == "number" and tree.unit == rule.unit.text:
        return Derivation([], notes)
    if tree.kind == "name":
        return Derivation([written], notes)
    lines = [] if sole is not tree and sole.kind == "number" else [written]
    if not (is_truth and is_wordy(outcome, formula)):
        lines += [*with_arguments(outcome, formula), with_figures(outcome, formula, rule.unit)]
    if is_truth and tree.kind in _CONDITIONS:
        lines = [fenced(line) if line.children else line for line in lines]
    return Derivation(lines, notes)


def _dropped(outcome: Outcome, zeros: list[str]) -> list[Line]:
    figures = Figures(outcome)
    stated = [equation(symbol_box(outcome.program, own), figures.name(own).box) for own in zeros]
    return [worded("Terms with {zeros} drop out.", zeros=commas(stated))] if zeros else []


def _by_rows(outcome: Outcome, rule: Value, taken: int | None, extent: Extent) -> Derivation:
    brief, rejected = extent == "brief", extent == "every_row"
    ranges = range_grid(outcome.program, rule, taken) if rule.kind == "ranges" else None
    listed = not ranges and (rejected or taken is None)
    notes = rejected_rows(outcome, rule.rows, taken) if listed else []
    if taken is None:
        return Derivation([], notes, ranges)
    chosen = rule.rows[taken - 1]
    lines, branches, _ = worked(outcome, chosen.then, rule, rule.type == "truth", brief)
    if brief:
        return Derivation(lines, [*_grounds(outcome, rule.rows[:taken]), *branches])
    if chosen.when:
        text = later("For {condition}.")
        if ranges or rejected:
            text = later("Row {number} applies: {condition}.")
        notes.append(worded(text, number=str(taken), condition=condition(outcome, chosen.when)))
    elif rejected:
        notes.append((phrase("Row {number} applies, as no other does.", number=taken),))
    elif names := deciding(outcome, rule.rows):
        notes.append(worded("For {condition}.", condition=names))
    return Derivation(lines, [*notes, *branches], ranges)


def _grounds(outcome: Outcome, tried: tuple[Row, ...]) -> list[Line]:
    """Why the last row is taken, if figures decide that or the row is no more than a figure."""
    program, chosen = outcome.program, tried[-1]
    if chosen.when and weighs_figures(outcome, chosen.when.tree):
        return [worded("For {condition}.", condition=condition(outcome, chosen.when))]
    conditions = [own.when for own in tried if own.when]
    if weighing := [own for own in conditions if weighs_figures(outcome, own.tree)]:
        rejected = (condition(outcome, own) for own in weighing)
        return [worded("Another rule would need {condition}.", condition=own) for own in rejected]
    if not (conditions and chosen.then.tree.is_fixed):
        return []
    names = {name for own in conditions for name in own.tree.references()}
    if len(names) == 1 and (reading := program.readings.get(min(names))):
        meaning = reading.options[chosen_option(outcome, reading.name)]
        return [worded("Reading: {text}", text=with_symbols(program, meaning, reading.name))]
    stated = deciding(outcome, tried)
    return [worded("For {condition}.", condition=stated)] if stated else []


def _alternatives(
    outcome: Outcome, rule: Value, found: ValueResult | Call, brief: bool
) -> Derivation:
    rows, notes = [], list[Line]()
    for row, rival in zip(rule.rows, found.alternatives, strict=False):
        lines, branches, _ = worked(outcome, row.then, rule, False, brief)
        working: Line = ()
        if rival.applies:
            notes += branches
            result = quantity_piece(rival.value, found.unit).box
            working = parted(((box,) for box in distinct([result, *lines])[1:]), " = ")
        elif brief:
            continue
        elif row.when:
            working = worded("needs {condition}", condition=condition(outcome, row.when))
        figure = quantity(rival.value, found.unit) if rival.applies else phrase("does not apply")
        name = f"{row.name} ({row.clause})" if row.clause else row.name
        rows.append(GridRow(((name,), working, (figure,)), marked=row.name == found.governing))
    figures = [quantity_piece(own.value, found.unit) for own in found.alternatives if own.applies]
    extreme = called("min" if rule.kind == "least" else "max", figures) if figures[1:] else None
    if found.governing:
        notes.append((Strong(phrase("Governing: {name}.", name=found.governing)),))
    header = (phrase("Alternative"), phrase("Formula"), phrase("Value"))
    grid = Grid(header, "lwr", tuple(rows)) if rows else None
    return Derivation([extreme.box] if extreme and found.governing else [], notes, grid)


def distinct(lines: list[Box]) -> tuple[Box, ...]:
    kept: dict[str, Box] = {}
    for line in lines:
        kept.setdefault(plain(line), line)
    return tuple(kept.values())
