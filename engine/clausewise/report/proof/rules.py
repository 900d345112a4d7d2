"""Each rule of an approval file as a step, with no case put in."""

from collections.abc import Iterable, Iterator

from clausewise.program import Check, Input, Node, Program, Reading, Rule, Table, Text, Value
from clausewise.program.display import quantity
from clausewise.report.basis import EXTREMES
from clausewise.report.blocks import Code, Grid, GridRow, Line, Link, Step, Strong
from clausewise.report.maths.boxes import Box
from clausewise.report.maths.formulas import formula_box, symbol_box
from clausewise.report.maths.plain import plain
from clausewise.report.phrases import accepted


def rule_steps(program: Program) -> Iterator[tuple[Rule, Step]]:
    steps = _Steps(program)
    yield from ((rule, steps.input(rule)) for rule in program.inputs.values())
    yield from ((rule, steps.table(rule)) for rule in program.tables.values())
    yield from ((rule, steps.value(rule)) for rule in program.values.values())
    yield from ((rule, steps.check(rule)) for rule in program.checks.values())
    for kind, rules in (
        ("Use", program.uses),
        ("Warning", program.warnings),
        ("Obligation", program.obligations),
        ("Accepted finding", program.accepted),
    ):
        yield from ((rule, steps.step(kind, rule)) for rule in rules.values())
    yield from ((rule, steps.reading(rule)) for rule in program.readings.values())
    yield from ((rule, steps.text(rule)) for rule in program.texts.values())


def _grid(header: Iterable[str], columns: str, rows: Iterable[Iterable[Line]]) -> Grid:
    return Grid(tuple(header), columns, tuple(GridRow(tuple(cells)) for cells in rows))


class _Steps:
    def __init__(self, program: Program) -> None:
        self.program = program

    def formula(self, node: Node) -> Box:
        return formula_box(self.program, node)

    def step(
        self,
        kind: str,
        rule: Rule,
        notes: Iterable[Line] = (),
        formula: Node | None = None,
        grid: Grid | None = None,
    ) -> Step:
        """The clause is in the heading, so the margin says where the rule is written."""
        named = isinstance(rule, Input | Value)
        symbol = symbol_box(self.program, rule.name) if named else None
        title: Line = (Strong(kind), " ", Code(rule.name))
        if symbol and formula is None and plain(symbol).replace(" ", "_") != rule.name:
            title += (", ", symbol)
        if rule.description:
            title += (f": {rule.description}",)
        if rule.when:
            notes = (("Only if ", self.formula(rule.when.tree)), *notes)
        return Step(
            anchor=rule.name if named else f"{kind}:{rule.name}",
            title=title,
            clause=f"{self.program.sources[rule.source].edition}, line {rule.line}",
            subject=None if formula is None else symbol,
            lines=() if formula is None else (self.formula(formula),),
            notes=tuple(notes),
            grid=grid,
        )

    def input(self, rule: Input) -> Step:
        if rule.role != "input" and rule.default:
            kind = rule.role.replace("_", " ").capitalize()
            note = f"A case may override it: {_takes(rule)}."
            return self.step(kind, rule, [(note,)], rule.default.tree)
        need: Line = (
            "optional" if rule.optional else f"required for {rule.use}" if rule.use else "required",
        )
        if rule.default:
            need = ("default ", self.formula(rule.default.tree))
        rows = (((Code(part.name),), (_takes(part),), (part.description,)) for part in rule.fields)
        grid = _grid(("Field", "Takes", "Meaning"), "llw", rows) if rule.fields else None
        return self.step("Input", rule, [(f"Takes: {_takes(rule)}; ", *need)], grid=grid)

    def value(self, rule: Value) -> Step:
        fixed = rule.kind in ("constant", "partial_factor")
        kind = rule.kind.replace("_", " ").capitalize() if fixed else "Value"
        notes: list[Line] = [(f"In {rule.unit.text}",)] if rule.unit.text and not fixed else []
        if rule.envelope:
            notes.append((f"Others design for {EXTREMES[rule.envelope]} of all load cases.",))
        if rule.kind == "lookup":
            table = Link(rule.table, f"Table:{rule.table}")
            notes.append(("Column ", Code(rule.column), " of the table ", table))
            return self.step(kind, rule, notes)
        if rule.kind == "interpolate" and rule.over:
            notes.append(("Interpolated linearly over ", self.formula(rule.over.tree)))
            if rule.points[-1][0].text == "∞":
                notes.append(("The stretch to ∞ is linear in the reciprocal.",))
            points = (((self.formula(x),), (self.formula(y),)) for x, y in rule.points)
            return self.step(kind, rule, notes, grid=_grid(("At", "Value"), "rr", points))
        if len(rule.rows) == 1 and rule.rows[0].when is None:
            return self.step(kind, rule, notes, rule.rows[0].then.tree)
        if rule.kind == "cases" and sum(row.when is not None for row in rule.rows) > 1:
            notes.append(("The first row that holds is taken.",))
        return self.step(kind, rule, notes, grid=self.rows(rule))

    def rows(self, rule: Value) -> Grid:
        width = 3 if any(row.clause for row in rule.rows) else 2
        rows: Iterable[list[Line]] = (
            [
                (self.formula(row.when.tree) if row.when else "otherwise",),
                (self.formula(row.then.tree),),
                (row.clause,),
            ]
            for row in rule.rows
        )
        return _grid(("If", "Value", "Clause")[:width], "lwl"[:width], (r[:width] for r in rows))

    def table(self, rule: Table) -> Step:
        units = list(rule.columns.values())
        header = (f"{n} [{u.text}]" if u and u.text else n for n, u in rule.columns.items())
        rows = (
            [
                (
                    quantity(unit.typed(cell), digits=12)
                    if unit and isinstance(cell, float | int)
                    else "–"
                    if cell is None
                    else str(cell),
                )
                for cell, unit in zip(row, units, strict=True)
            ]
            for row in rule.rows
        )
        notes: list[Line] = [
            ("Column ", Code(column), " is matched with ", symbol_box(self.program, name))
            for column, name in rule.keys
        ]
        columns = "".join("r" if unit else "l" for unit in units)
        return self.step("Table", rule, notes, grid=_grid(header, columns, rows))

    def check(self, rule: Check) -> Step:
        notes = [(f"If it is not met: {rule.advice}",)] if rule.advice else []
        return self.step(f"{rule.kind.title()} check", rule, notes, rule.require.tree)

    def reading(self, rule: Reading) -> Step:
        parts = {
            "Printed": rule.printed,
            "Applied": rule.applied,
            "Why": rule.why,
            "Affects": ", ".join(rule.affects),
        }
        notes: list[Line] = [(Strong(f"{k}: "), text) for k, text in parts.items() if text]
        for option, text in rule.options.items():
            mark = " (default)" if option == rule.default else ""
            notes.append((Strong("Option "), Code(option), f"{mark}: {text}"))
        return self.step("Reading", rule, notes)

    def text(self, rule: Text) -> Step:
        lines = (
            tuple(Code(f"{{{part}}}") if odd % 2 else part for odd, part in enumerate(line))
            for line in rule.lines
        )
        return self.step("Text", rule, lines)


def _takes(rule: Input) -> str:
    bounds = (
        f"{key.replace('_', ' ')} {quantity(rule.unit.typed(bound), rule.unit.text, 12)}"
        for key, bound in rule.bounds
    )
    direction = [str(rule.direction)] if rule.direction else []
    return ", ".join(("a list" if rule.fields else accepted(rule), *bounds, *direction))
