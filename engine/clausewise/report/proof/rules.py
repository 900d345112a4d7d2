"""Each rule of an approval file as a step, with no case put in."""

from collections.abc import Iterable, Iterator

from clausewise.language import edition_text, later, phrase
from clausewise.program import (
    Check,
    Formula,
    Input,
    Node,
    Program,
    Reading,
    Row,
    Rule,
    Table,
    Text,
    Value,
)
from clausewise.program.display import bound_texts, stated_text
from clausewise.report.basis import EXTREMES
from clausewise.report.blocks import Code, Grid, GridRow, Line, Link, Step, Strong
from clausewise.report.citations import citation
from clausewise.report.maths.boxes import Box
from clausewise.report.maths.formulas import formula_box, symbol_box, word
from clausewise.report.maths.plain import plain
from clausewise.report.phrases import accepted
from clausewise.report.proof.tables import table_grid, table_notes
from clausewise.report.prose import empirical_notes, with_symbols, worded

_VALUE_KINDS = {
    "constant": later("Constant"),
    "partial_factor": later("Partial factor"),
    "bound": later("Bound input"),
}
_CHECK_KINDS = {"design": later("Design check"), "scope": later("Scope check")}
_DIRECTIONS = (
    later("more never helps"),
    later("more never harms"),
    later("more in size never helps"),
    later("more in size never harms"),
)


def rule_steps(program: Program) -> Iterator[tuple[Rule, Step]]:
    steps = _Steps(program)
    yield from ((rule, steps.input(rule)) for rule in program.inputs.values())
    yield from ((rule, steps.table(rule)) for rule in program.tables.values())
    for rules in (program.functions, program.values):
        yield from ((rule, steps.value(rule)) for rule in rules.values())
    yield from ((rule, steps.check(rule)) for rule in program.checks.values())
    for kind, notes in (
        (later("Use"), program.uses),
        (later("Warning"), program.warnings),
        (later("Obligation"), program.obligations),
        (later("Accepted finding"), program.accepted),
    ):
        yield from ((rule, steps.step(kind, rule)) for rule in notes.values())
    yield from ((rule, steps.reading(rule)) for rule in program.readings.values())
    yield from ((rule, steps.text(rule)) for rule in program.texts.values())


def _grid(header: Iterable[str], columns: str, rows: Iterable[Iterable[Line]]) -> Grid:
    return Grid(tuple(header), columns, tuple(GridRow(tuple(cells)) for cells in rows))


class _Steps:
    def __init__(self, program: Program) -> None:
        self.program = program

    def formula(self, formula: Formula) -> Box:
        """Only the desk shows a file with errors, where a refused formula is left with no text."""
        if formula.tree.kind == "empty" and not formula.text:
            return word(phrase("[not shown until the errors are put right]"))
        return formula_box(self.program, formula.tree)

    def subject(self, rule: Input | Value) -> Box:
        if isinstance(rule, Input) or not rule.parameters:
            return symbol_box(self.program, rule.name)
        parameters = (Node("parameter", own.name, names=(rule.name,)) for own in rule.parameters)
        return formula_box(self.program, Node("apply", rule.name, tuple(parameters)))

    def step(
        self,
        kind: str,
        rule: Rule,
        notes: Iterable[Line] = (),
        formula: Formula | None = None,
        grid: Grid | None = None,
    ) -> Step:
        """The clause is in the heading, so the margin says where the rule is written."""
        named = isinstance(rule, Input | Value)
        symbol = self.subject(rule) if isinstance(rule, Input | Value) else None
        title: Line = (Strong(phrase(kind)), " ", Code(rule.name))
        if symbol and formula is None and plain(symbol).replace(" ", "_") != rule.name:
            title += (", ", symbol)
        if rule.description:
            title += (": ", *with_symbols(self.program, rule.description, rule.name))
        if rule.when:
            notes = (worded("Only if {condition}", condition=self.formula(rule.when)), *notes)
        return Step(
            anchor=rule.name if named else f"{kind}:{rule.name}",
            title=title,
            clause=phrase(
                "{edition}, line {line}",
                edition=edition_text(self.program.sources[rule.source].edition),
                line=rule.line,
            ),
            subject=None if formula is None else symbol,
            lines=() if formula is None else (self.formula(formula),),
            notes=tuple(notes),
            grid=grid,
        )

    def input(self, rule: Input) -> Step:
        if rule.role != "input" and rule.default:
            kind = _VALUE_KINDS[rule.role]
            note = phrase("A case may override it: {range}.", range=_takes(rule))
            if rule.rows:
                return self.step(kind, rule, [(note,)], grid=self.rows(rule.rows))
            return self.step(kind, rule, [(note,)], rule.default)
        required = phrase("required for {use}", use=rule.use) if rule.use else phrase("required")
        need: Line = (phrase("optional") if rule.optional else required,)
        if rule.default:
            need = worded("default {value}", value=self.formula(rule.default))
        if rule.must_bind:
            need = worded("{need}, and bound by each product", need=need)
        rows = (((Code(part.name),), (_field(part),), (part.description,)) for part in rule.fields)
        header = (phrase("Field"), phrase("Takes"), phrase("Meaning"))
        grid = _grid(header, "llw", rows) if rule.fields else None
        return self.step(
            later("Input"), rule, [(f"{phrase('Takes')}: {_takes(rule)}; ", *need)], grid=grid
        )

    def value(self, rule: Value) -> Step:
        kind = _VALUE_KINDS.get(rule.kind, later("Function") if rule.parameters else later("Value"))
        notes = list(self.value_notes(rule))
        if rule.over:
            points = (((self.formula(x),), (self.formula(y),)) for x, y in rule.points)
            return self.step(
                kind, rule, notes, grid=_grid((phrase("At"), phrase("Value")), "rr", points)
            )
        if len(rule.rows) == 1 and rule.rows[0].when is None:
            return self.step(kind, rule, notes, rule.rows[0].then)
        return self.step(kind, rule, notes, grid=self.rows(rule.rows))

    def value_notes(self, rule: Value) -> Iterator[Line]:
        if rule.parameters:
            takes = "; ".join(f"{own.name}, {_takes(own)}" for own in rule.parameters)
            yield (f"{phrase('Takes')}: {takes}",)
        if rule.binds:
            declared = citation(self.program, rule.binds, rule.binds.clause)
            yield (
                phrase(
                    "Declared in {clause}. Takes: {range}",
                    clause=declared,
                    range=_takes(rule.binds),
                ),
            )
        elif rule.unit.text and not rule.is_constant:
            yield (phrase("In {unit}", unit=rule.unit.text),)
        yield from empirical_notes(self.program, rule, (own.then.tree for own in rule.rows))
        if rule.envelope:
            yield (
                phrase(
                    "Others design for {extreme} of all load cases.",
                    extreme=phrase(EXTREMES[rule.envelope]),
                ),
            )
        read = (name for own in rule.formulas() for name in own.tree.applied())
        for name in dict.fromkeys(name for name in read if name in self.program.tables):
            yield worded("From the table {name}", name=Link(name, f"Table:{name}"))
        if rule.over:
            yield worded("Interpolated linearly over {formula}.", formula=self.formula(rule.over))
            if rule.points[-1][0].text == "∞":
                yield (phrase("The stretch to ∞ is linear in the reciprocal."),)
        elif rule.kind == "least":
            yield (phrase("The least of those that apply governs."),)
        elif rule.kind == "greatest":
            yield (phrase("The greatest of those that apply governs."),)
        elif rule.by_cases and sum(row.when is not None for row in rule.rows) > 1:
            yield (phrase("The first row that holds is taken."),)

    def rows(self, rows: tuple[Row, ...]) -> Grid:
        unconditional = phrase("always") if rows[0].name else phrase("otherwise")
        shown = slice(0 if rows[0].name else 1, 4 if any(row.clause for row in rows) else 3)
        cells: Iterable[list[Line]] = (
            [
                (row.name,),
                (self.formula(row.when) if row.when else unconditional,),
                (self.formula(row.then),),
                (row.clause,),
            ]
            for row in rows
        )
        header = (phrase("Alternative"), phrase("If"), phrase("Value"), phrase("Clause"))
        return _grid(header[shown], "llwl"[shown], (own[shown] for own in cells))

    def table(self, rule: Table) -> Step:
        return self.step(
            later("Table"), rule, table_notes(self.program, rule), grid=table_grid(rule)
        )

    def check(self, rule: Check) -> Step:
        notes = [(phrase("If it is not met: {advice}", advice=rule.advice),)] if rule.advice else []
        return self.step(_CHECK_KINDS[rule.kind], rule, notes, rule.require)

    def reading(self, rule: Reading) -> Step:
        parts = {
            phrase("Printed"): rule.printed,
            phrase("Applied"): rule.applied,
            phrase("Why"): rule.why,
            phrase("Affects"): ", ".join(rule.affects),
        }
        notes: list[Line] = [(Strong(f"{k}: "), text) for k, text in parts.items() if text]
        for option, text in rule.options.items():
            mark = f" ({phrase('default')})" if option == rule.default else ""
            notes.append((Strong(phrase("Option") + " "), Code(option), f"{mark}: {text}"))
        return self.step(later("Reading"), rule, notes)

    def text(self, rule: Text) -> Step:
        lines = (
            tuple(Code(f"{{{part}}}") if odd % 2 else part for odd, part in enumerate(line))
            for line in rule.lines
        )
        return self.step(later("Text"), rule, lines)


def _field(field: Input) -> str:
    if field.default is None:
        return _takes(field)
    return f"{_takes(field)}; " + phrase("default {value}", value=stated_text(field.default.text))


def _takes(rule: Input) -> str:
    bounds = bound_texts(rule)
    direction = [phrase(own) for own in _DIRECTIONS if own == str(rule.direction)]
    return ", ".join((phrase("a list") if rule.fields else accepted(rule), *bounds, *direction))
