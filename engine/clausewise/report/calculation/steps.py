"""One value or check as a step: the formula, the figures put in, and the result."""

from clausewise.language import decimal, enumerated, later, phrase
from clausewise.program import Check, Node
from clausewise.program.formula import APPLIED
from clausewise.report.blocks import Bar, Line, Step, Strong
from clausewise.report.calculation.calls import call_derivation, own_call
from clausewise.report.calculation.conditions import (
    branches_taken,
    condition,
    deciding,
    here,
    is_wordy,
)
from clausewise.report.calculation.derivation import (
    Derivation,
    Extent,
    derivation,
    distinct,
    worked,
)
from clausewise.report.citations import citation
from clausewise.report.figures import side_digits, utilisation_text
from clausewise.report.maths.boxes import Box
from clausewise.report.maths.formulas import (
    RELATIONS,
    formula_box,
    operator,
    quantity_box,
    row,
    symbol_box,
)
from clausewise.report.maths.plain import plain
from clausewise.report.maths.substitution import (
    Figures,
    fitting,
    runnable,
    typed_digits,
    with_arguments,
)
from clausewise.report.prose import with_symbols, worded
from clausewise.runtime.outcome.model import CheckResult, Outcome

_MOST_RATIOS = 12
_OPPOSITES = {"<=": ">", "<": ">=", ">=": "<", ">": "<=", "==": "!=", "!=": "=="}
_FINDINGS = {"pass": later("Met: pass"), "fail": later("NOT MET: FAIL")}


def value_step(outcome: Outcome, name: str, extent: Extent = "usual") -> Step:
    """For a value, or an input with its default."""
    program = outcome.program
    if name in program.inputs:
        return _input_step(outcome, name)
    rule, found = program.values[name], outcome.values[name]
    lines, notes, grid = derivation(outcome, rule, found, extent)
    if call := own_call(outcome, name):
        working, more, cells = call_derivation(outcome, call, extent)
        if function := program.functions.get(call.name):
            lines = [*lines[:-1], *working]
            about = with_symbols(program, function.description, function.name)
            more.insert(0, (*about, f" ({citation(program, function, call.clause)})."))
        else:
            lines = [*lines[:-1], *working] if lines[2:] else working  # with arguments, if worked
        notes, grid = [*notes, *more], cells or grid
    subject = symbol_box(program, name)
    lines = [line for line in lines if plain(line) != plain(subject)]
    lines.append(quantity_box(found.value, found.unit, typed_digits(outcome, name)))
    notes += [(found.note,)] if found.note else []
    return Step(
        anchor=name,
        title=with_symbols(program, rule.description, name),
        clause=citation(program, rule, found.clause),
        subject=subject,
        lines=distinct(lines),
        notes=tuple(notes),
        grid=grid,
    )


def _input_step(outcome: Outcome, name: str) -> Step:
    program, rule, found = outcome.program, outcome.program.inputs[name], outcome.inputs[name]
    lines, notes, _ = Derivation([], [])
    if rule.rows and found.origin == "default":
        notes = [worded("For {condition}.", condition=deciding(outcome, rule.rows))]
    elif found.origin == "default" and rule.default and not rule.default.code.is_fixed:
        lines, notes, _ = worked(outcome, rule.default, rule, rule.kind == "yes_no")
    lines.append(quantity_box(found.value, found.unit, typed_digits(outcome, name)))
    title = with_symbols(program, rule.description, name)
    clause = citation(program, rule, found.clause)
    return Step(name, title, clause, symbol_box(program, name), distinct(lines), tuple(notes))


def check_step(outcome: Outcome, name: str, extent: Extent = "usual") -> Step:
    program = outcome.program
    rule, found = program.checks[name], outcome.checks[name]
    lines = [formula_box(program, rule.require.tree)]
    notes: list[Line] = []
    if found.status != "not_applicable":
        lines += with_arguments(outcome, rule.require)
        lines += check_lines(outcome, rule, found)
        notes += [*branches_taken(outcome, rule.require.tree), *here(outcome, rule.require)]
        notes.append(_status(found, extent == "brief"))
    elif rule.when:
        needed = condition(outcome, rule.when)
        notes.append(worded("Does not apply: it needs {condition}.", condition=needed))
    else:
        notes.append((phrase("Does not apply: its document is not used in this case."),))
    notes += [(found.note,)] if found.note else []
    return Step(
        anchor=name,
        title=with_symbols(program, rule.description, name) or (name,),
        clause=citation(program, rule, found.clause),
        subject=None,
        lines=distinct(lines),
        notes=tuple(notes),
        marked=found.status == "fail",
    )


def check_lines(outcome: Outcome, rule: Check, found: CheckResult) -> list[Box]:
    """The figures put in, and what the two sides come to."""
    if is_wordy(outcome, rule.require):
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
    elif found.status == "fail" and not rule.demand:
        tree = _as_found(Figures(outcome), tree)
        codes += [runnable(link) for node in tree.walk() for link in _links(node)]
    lines = [fitting(outcome, codes, rule.unit, digits).piece(tree).box]
    if found.demand is None or found.limit is None:
        return lines
    if all(side.kind in ("name", "number", "count", *APPLIED) for side in tree.children):
        return lines
    sides = [quantity_box(side, found.unit, digits) for side in (found.demand, found.limit)]
    left, right = sides if as_written else reversed(sides)
    return [*lines, row(left, operator(RELATIONS[tree.names[0]]), right)]


def _links(node: Node) -> list[Node]:
    """Each comparison of a chain on its own."""
    relations = enumerate(node.names if node.kind == "compare" else ())
    return [
        node._replace(children=node.children[at : at + 2], names=(own,)) for at, own in relations
    ]


def _as_found(figures: Figures, node: Node) -> Node:
    """With each comparison that does not hold turned round."""
    if node.kind in ("and", "or", "group"):
        return node._replace(children=tuple(_as_found(figures, own) for own in node.children))
    relations = (
        _OPPOSITES[link.names[0]] if figures.decides(link) is False else link.names[0]
        for link in _links(node)
    )
    return node._replace(names=tuple(relations) or node.names)


def _status(found: CheckResult, brief: bool) -> Line:
    verdict = Strong(phrase(_FINDINGS.get(found.status, later("Not checked"))))
    if found.utilisation is None:
        return (verdict,)
    bar = Bar(found.utilisation, utilisation_text(found.utilisation), found.status == "pass")
    raised = bar.text == decimal("1.01") and found.utilisation < 1.005
    label = (phrase("Utilisation, rounded up:") if raised else phrase("Utilisation")) + " "
    if brief:
        return (*_ratios(found), label, bar.text, ". ", verdict)
    if found.limit is None:
        return (*_ratios(found), label, bar, " ", verdict)
    sides = (
        quantity_box(own, found.unit, side_digits(found)) for own in (found.demand, found.limit)
    )
    return (label, Box("fraction", children=tuple(sides)), " = ", bar, " ", verdict)


def _ratios(found: CheckResult) -> Line:
    if not 1 < len(found.ratios) <= _MOST_RATIOS:
        return ()
    ratios = enumerated(map(utilisation_text, found.ratios))
    return (phrase("Its parts have the ratios {ratios}.", ratios=ratios) + " ",)
