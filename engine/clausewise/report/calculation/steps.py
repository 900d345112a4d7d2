"""One value or check as a step: the formula, the figures put in, and the result."""

from clausewise.parsing.quantities.units import NO_UNIT
from clausewise.problems import listed
from clausewise.program import Check, Formula, Input, Program, Rule, Value
from clausewise.program.display import DIGITS
from clausewise.report.blocks import Bar, Grid, Line, Step, Strong
from clausewise.report.calculation.tables import (
    interpolation,
    lookup_grid,
    lookup_note,
    point_grid,
    range_grid,
)
from clausewise.report.figures import side_digits, utilisation_text
from clausewise.report.maths.boxes import Box
from clausewise.report.maths.formulas import (
    RELATIONS,
    fenced,
    formula_box,
    operator,
    quantity_box,
    row,
    symbol_box,
)
from clausewise.report.maths.plain import plain
from clausewise.report.maths.substitution import (
    ALL_DIGITS,
    Figures,
    fitting,
    typed_digits,
    with_figures,
)
from clausewise.runtime.outcome.model import CheckResult, Outcome

_CONDITIONS = ("and", "or", "not", "compare", "in", "over", "given", "call")
_MOST_RATIOS = 12
_OPPOSITES = {"<=": ">", "<": ">=", ">=": "<", ">": "<=", "==": "!=", "!=": "=="}


def value_step(outcome: Outcome, name: str, rejected: bool = False) -> Step:
    """For a value, or an input with its default. `rejected` adds the rows that were not taken."""
    program = outcome.program
    if name in program.inputs:
        return _input_step(outcome, name)
    rule, found = program.values[name], outcome.values[name]
    lines, notes, grid = _derivation(outcome, rule, found.row, rejected)
    subject = symbol_box(program, name)
    lines = [line for line in lines if plain(line) != plain(subject)]
    lines.append(quantity_box(found.value, found.unit, typed_digits(outcome, name)))
    notes += [(found.note,)] if found.note else []
    return Step(
        anchor=name,
        title=(rule.description,) if rule.description else (),
        clause=cited(program, rule, found.clause),
        subject=subject,
        lines=_distinct(lines),
        notes=tuple(notes),
        grid=grid,
    )


def _input_step(outcome: Outcome, name: str) -> Step:
    program, rule, found = outcome.program, outcome.program.inputs[name], outcome.inputs[name]
    lines = []
    if found.origin == "default" and rule.default and rule.default.code.references():
        lines = _worked(outcome, rule.default, rule, rule.kind == "yes_no")
    lines.append(quantity_box(found.value, found.unit, typed_digits(outcome, name)))
    title = (rule.description,) if rule.description else ()
    clause = cited(program, rule, found.clause)
    return Step(name, title, clause, symbol_box(program, name), _distinct(lines))


def cited(program: Program, rule: Rule, clause: str) -> str:
    """The clause, with its document or edition where that is not the one on the first page."""
    source = program.sources[rule.source]
    if source.id != program.main.id:
        return f"{source.id} ({source.edition}), {clause}"
    amended = any(own.role == "base" and own.id == source.id for own in program.sources)
    return f"{clause} (edition {source.edition})" if amended else clause


def _derivation(
    outcome: Outcome, rule: Value, taken: int | None, rejected: bool
) -> tuple[list[Box], list[Line], Grid | None]:
    program = outcome.program
    if rule.over:
        grid = point_grid(program, rule, rule.over, taken)
        if taken is None:
            return [], [], grid
        lines, note = interpolation(outcome, rule, rule.over, taken)
        return lines, [note], grid
    if rule.table:
        table = program.tables[rule.table]
        own = lookup_grid(table, rule.column, taken) if taken else None
        return [], [lookup_note(outcome, table, rule.column)], own
    if rule.kind not in ("cases", "ranges"):
        formula, is_truth = rule.rows[0].then, rule.type == "truth"
        here = _here(outcome, formula) if is_truth and formula.tree.kind != "name" else []
        return _worked(outcome, formula, rule, is_truth), here, None
    ranges = range_grid(program, rule, taken) if rule.kind == "ranges" else None
    listed = not ranges and (rejected or taken is None)
    notes = rejected_rows(outcome, rule, taken) if listed else []
    if taken is None:
        return [], notes, ranges
    chosen = rule.rows[taken - 1]
    if chosen.when:
        label = f"Row {taken} applies: " if ranges or rejected else "For "
        notes.append((label, *condition(outcome, chosen.when), "."))
    elif rejected:
        notes.append((f"Row {taken} applies, as no other does.",))
    elif deciding := _deciding(outcome, rule):
        notes.append(("For ", *deciding, "."))
    return _worked(outcome, chosen.then, rule, rule.type == "truth"), notes, ranges


def _deciding(outcome: Outcome, rule: Value) -> Line:
    """What the names in the rows' conditions are in this case."""
    stated = (part for own in rule.rows if own.when for part in _stated(outcome, own.when))
    distinct = {plain(part): part for part in stated if isinstance(part, Box)}
    return tuple(part for box in distinct.values() for part in (", ", box))[1:]


def rejected_rows(outcome: Outcome, rule: Value, taken: int | None) -> list[Line]:
    """The cases that were tried before the one taken."""
    notes: list[Line] = []
    for number, own in enumerate(rule.rows[: taken - 1 if taken else None], 1):
        if own.when is None:
            break
        # Without a row taken, the search may have ended at a condition that cannot be decided.
        rejected = taken or Figures(outcome, ALL_DIGITS).worked_out(own.when.code) is False
        state = "does not apply: it needs" if rejected else "is not decided: it needs"
        notes.append((f"Row {number} {state} ", *condition(outcome, own.when), "."))
        if not rejected:
            break
    return notes


def condition(outcome: Outcome, formula: Formula) -> Line:
    """A condition, and what its names are in this case."""
    program = outcome.program
    written = formula_box(program, formula.tree)
    if any(node.kind == "over" for node in formula.tree.walk()):
        return (written, "; here ", with_figures(outcome, formula))
    stated = _stated(outcome, formula)
    if not stated or [plain(box) for box in stated if isinstance(box, Box)] == [plain(written)]:
        return (written,)
    return (written, "; here ", *stated)


def _stated(outcome: Outcome, formula: Formula) -> Line:
    program, names = outcome.program, formula.tree.references()
    figures = fitting(outcome, [formula.code], NO_UNIT, DIGITS)
    pairs = ((symbol_box(program, name), figures.name(name).box) for name in names)
    stated = [row(symbol, operator("="), value) for symbol, value in pairs if symbol != value]
    return tuple(part for box in stated for part in (", ", box))[1:]


def _is_wordy(outcome: Outcome, formula: Formula) -> bool:
    """Without a number, the line with values put in would be like "not no"."""
    names = formula.tree.references()
    found = (outcome.inputs.get(name) or outcome.values.get(name) for name in names)
    values = (own.value for own in found if own)
    kinds = {node.kind for node in formula.tree.walk()}
    return kinds.isdisjoint(("number", "count", "over")) and all(
        isinstance(value, bool | str) for value in values
    )


def _here(outcome: Outcome, formula: Formula) -> list[Line]:
    stated = _stated(outcome, formula) if _is_wordy(outcome, formula) else ()
    return [("Here ", *stated, ".")] if stated else []


def _worked(outcome: Outcome, formula: Formula, rule: Input | Value, is_truth: bool) -> list[Box]:
    written = formula_box(outcome.program, formula.tree)
    if formula.tree.kind == "number" and formula.tree.unit == rule.unit.text:
        return []
    if formula.tree.kind == "name":
        return [written]
    lines = [written]
    if not (is_truth and _is_wordy(outcome, formula)):
        lines.append(with_figures(outcome, formula, rule.unit))
    if is_truth and formula.tree.kind in _CONDITIONS:
        return [fenced(line) if line.children else line for line in lines]
    return lines


def _distinct(lines: list[Box]) -> tuple[Box, ...]:
    kept: dict[str, Box] = {}
    for line in lines:
        kept.setdefault(plain(line), line)
    return tuple(kept.values())


def check_step(outcome: Outcome, name: str) -> Step:
    program = outcome.program
    rule, found = program.checks[name], outcome.checks[name]
    lines = [formula_box(program, rule.require.tree)]
    notes: list[Line] = []
    if found.status != "not_applicable":
        lines += _check_lines(outcome, rule, found)
        notes += [*_here(outcome, rule.require), _status(found)]
    elif rule.when:
        notes.append(("Does not apply: it needs ", *condition(outcome, rule.when), "."))
    else:
        notes.append(("Does not apply: its document is not used in this case.",))
    notes += [(found.note,)] if found.note else []
    return Step(
        anchor=name,
        title=(rule.description or name,),
        clause=cited(program, rule, found.clause),
        subject=None,
        lines=_distinct(lines),
        notes=tuple(notes),
        marked=found.status == "fail",
    )


def _check_lines(outcome: Outcome, rule: Check, found: CheckResult) -> list[Box]:
    if _is_wordy(outcome, rule.require):
        return []
    digits = side_digits(found)
    codes = [rule.require.code, *filter(None, (rule.demand, rule.limit))]
    tree = rule.require.tree
    while tree.kind == "group":
        tree = tree.children[0]
    as_written = tree.names[:1] == (rule.relation,)
    # With its figures put in, a line must be true: so a comparison that fails is turned round.
    unrated = rule.rated and found.utilisation is None
    if found.status == "fail" and None not in (found.demand, found.limit) and not unrated:
        tree = tree._replace(names=(_OPPOSITES[tree.names[0]],))
    lines = [fitting(outcome, codes, rule.unit, digits).piece(tree).box]
    if found.demand is None or found.limit is None:
        return lines
    if all(side.kind in ("name", "number", "count") for side in tree.children):
        return lines
    sides = [quantity_box(side, found.unit, digits) for side in (found.demand, found.limit)]
    left, right = sides if as_written else reversed(sides)
    return [*lines, row(left, operator(RELATIONS[tree.names[0]]), right)]


def _status(found: CheckResult) -> Line:
    verdict = Strong(
        {"pass": "Met: pass", "fail": "NOT MET: FAIL"}.get(found.status, "Not checked")
    )
    if found.utilisation is None:
        return (verdict,)
    bar = Bar(found.utilisation, utilisation_text(found.utilisation), found.status == "pass")
    raised = bar.text == "1.01" and found.utilisation < 1.005
    label = "Utilisation, rounded up: " if raised else "Utilisation "
    if found.limit is None:
        return (*_ratios(found), label, bar, " ", verdict)
    sides = (
        quantity_box(own, found.unit, side_digits(found)) for own in (found.demand, found.limit)
    )
    return (label, Box("fraction", children=tuple(sides)), " = ", bar, " ", verdict)


def _ratios(found: CheckResult) -> Line:
    if not 1 < len(found.ratios) <= _MOST_RATIOS:
        return ()
    return (f"Its parts have the ratios {listed(map(utilisation_text, found.ratios))}. ",)
