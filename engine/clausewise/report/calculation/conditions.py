"""A condition, with what its names are in this case."""

from collections.abc import Iterable, Iterator

from clausewise.language import later
from clausewise.parsing.quantities.units import NO_UNIT
from clausewise.program import Formula, Node, Row
from clausewise.program.display import DIGITS
from clausewise.program.formula import APPLIED
from clausewise.report.blocks import Line
from clausewise.report.maths.boxes import Box
from clausewise.report.maths.formulas import Setter, equation, formula_box
from clausewise.report.maths.plain import plain
from clausewise.report.maths.substitution import Figures, fitting, runnable, with_figures
from clausewise.report.prose import commas, worded
from clausewise.runtime.outcome.model import Outcome

_LEADS = {
    True: later("Holds: {condition}."),
    False: later("Does not hold: {condition}."),
    None: later("Not decided: {condition}."),
}


def condition(outcome: Outcome, formula: Formula) -> Line:
    written = formula_box(outcome.program, formula.tree)
    if any(node.kind in ("over", "measured") for node in formula.tree.walk()):
        return worded(
            "{formula}; here {figures}", formula=written, figures=with_figures(outcome, formula)
        )
    stated = _stated(outcome, formula)
    if not stated or [plain(box) for box in stated] == [plain(written)]:
        return (written,)
    return worded("{formula}; here {figures}", formula=written, figures=commas(stated))


def _stated(outcome: Outcome, formula: Formula) -> list[Box]:
    symbols, figures = Setter(outcome.program), fitting(outcome, [formula.code], NO_UNIT, DIGITS)
    operands = dict.fromkeys(_operands(formula.tree))
    pairs = ((symbols.piece(own).box, figures.piece(own).box) for own in operands)
    boxes = (equation(symbol, value) for symbol, value in pairs if symbol != value)
    return list({plain(box): box for box in boxes}.values())


def _operands(node: Node) -> Iterator[Node]:
    if node.kind in ("name", "count", "over"):
        yield Node("name", node.names[0] if node.kind == "over" else node.text)
    if node.kind in ("parameter", *APPLIED):
        if not node.has_fields:
            yield node
    else:
        yield from (own for child in node.children for own in _operands(child))


def deciding(outcome: Outcome, rows: Iterable[Row]) -> Line:
    """What the names in the rows' conditions are in this case."""
    stated = (box for own in rows if own.when for box in _stated(outcome, own.when))
    return commas({plain(box): box for box in stated}.values())


def stated_in(outcome: Outcome, formula: Formula) -> Line:
    return commas(_stated(outcome, formula))


def rejected_rows(outcome: Outcome, rows: tuple[Row, ...], taken: int | None) -> list[Line]:
    """The cases that were tried before the one taken."""
    notes: list[Line] = []
    for number, own in enumerate(rows[: taken - 1 if taken else None], 1):
        if own.when is None:
            break
        # Without a row taken, the search may have ended at a condition that cannot be decided.
        rejected = taken or Figures(outcome).decides(own.when.code) is False
        text = later("Row {number} is not decided: it needs {condition}.")
        if rejected:
            text = later("Row {number} does not apply: it needs {condition}.")
        notes.append(worded(text, number=str(number), condition=condition(outcome, own.when)))
        if not rejected:
            break
    return notes


def branches_taken(outcome: Outcome, node: Node) -> Iterator[Line]:
    """The figures put in show only the branch of an `if` that is taken, and these say why."""
    if node.kind != "if":
        children = () if node.kind == "over" else node.children
        yield from (line for child in children for line in branches_taken(outcome, child))
        return
    for when, then in node.branches():
        holds = Figures(outcome).decides(when) if when else True
        if when:
            asked = Formula("", when, runnable(when))
            yield from here(outcome, asked) or [
                worded(_LEADS[holds], condition=condition(outcome, asked))
            ]
        if holds is not False:
            yield from branches_taken(outcome, then) if holds else ()
            return


def is_wordy(outcome: Outcome, formula: Formula) -> bool:
    """Without a number, the line with values put in would be like "not no"."""
    names = formula.tree.references()
    found = (outcome.inputs.get(name) or outcome.values.get(name) for name in names)
    values = (own.value for own in found if own)
    kinds = {node.kind for node in formula.tree.walk()}
    return kinds.isdisjoint(("number", "count", "over", "parameter", *APPLIED)) and all(
        isinstance(value, bool | str) for value in values
    )


def here(outcome: Outcome, formula: Formula) -> list[Line]:
    stated = _stated(outcome, formula) if is_wordy(outcome, formula) else ()
    return [worded("Here {figures}.", figures=commas(stated))] if stated else []
