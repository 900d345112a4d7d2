"""The checks of a case at a glance, each in the load case where it is worst."""

from collections.abc import Iterator, Mapping

from clausewise.language import counted, phrase
from clausewise.report.blocks import (
    Bar,
    Block,
    Detail,
    Grid,
    GridRow,
    Heading,
    Line,
    Link,
    Paragraph,
    Strong,
)
from clausewise.report.calculation.conditions import stated_in
from clausewise.report.calculation.steps import check_lines
from clausewise.report.citations import citation
from clausewise.report.figures import check_sides, utilisation_text
from clausewise.report.maths.formulas import RELATIONS, formula_box
from clausewise.report.phrases import STATUSES
from clausewise.report.prose import with_symbols
from clausewise.runtime.outcome.model import Outcome


def check_tables(outcome: Outcome, anchors: Mapping[str, str], detail: Detail) -> Iterator[Block]:
    """`anchors` are those at which the checks are worked."""
    applying = {name: own for name, own in outcome.checks.items() if own.status != "not_applicable"}
    design = [name for name, own in applying.items() if own.kind == "design"]
    scope = [name for name in applying if name not in design]
    table = _Table(outcome, anchors, detail)
    ends = (phrase("Result"), phrase("Clause"))
    if design:
        yield Heading(phrase("Design checks"))
        header = (phrase("Check"), phrase("Demand"), phrase("Limit"), phrase("Utilisation"), *ends)
        yield Grid(header, "wrrllw", tuple(map(table.design_row, design)))
    if detail == "summary":
        met = [name for name in scope if applying[name].status == "pass"]
        scope = [name for name in scope if name not in met]
        if met and not scope:
            text = counted("{count} condition is met.", "All {count} conditions are met.", len(met))
            yield Paragraph((Strong(phrase("Scope of the document") + ": "), text))
    if scope:
        yield Heading(phrase("Scope of the document"))
        columns = (phrase("Condition"), phrase("Requirement"), phrase("In this case"), *ends)
        yield Grid(columns, "wlllw", tuple(map(table.scope_row, scope)))
        if any(applying[name].status == "pass" and table.varies(name) for name in scope):
            text = phrase(
                "A condition that is met is met in every load case."
                " Its figures are those of the load case named, which need not be the closest."
            )
            yield Paragraph((text,), small=True)
        if detail == "summary" and met:
            text = counted(
                "{count} more condition is met.", "{count} more conditions are met.", len(met)
            )
            yield Paragraph((text,), small=True)


class _Table:
    def __init__(self, outcome: Outcome, anchors: Mapping[str, str], detail: Detail) -> None:
        self.outcome, self.program = outcome, outcome.program
        self.anchors, self.detail = anchors, detail

    def design_row(self, name: str) -> GridRow:
        rule, check = self.program.checks[name], self.outcome.checks[name]
        demand, limit = (
            "" if side == "-" else f"{side} {check.unit}".strip() for side in check_sides(check)
        )
        bound: Line = (f"{RELATIONS[rule.relation]} {limit}" if limit else "",)
        used, holds = check.utilisation, check.status == "pass"
        bar: Line = () if used is None else (Bar(used, utilisation_text(used), holds),)
        return self._row(name, (demand,), bound if rule.demand else self._figures(name), bar)

    def scope_row(self, name: str) -> GridRow:
        written = formula_box(self.program, self.program.checks[name].require.tree)
        return self._row(name, (written,), self._figures(name))

    def _figures(self, name: str) -> Line:
        rule, check = self.program.checks[name], self.outcome.checks[name]
        own = self.outcome.load_cases.get(check.load_case or "", self.outcome)
        lines = check_lines(own, rule, check)
        return (lines[-1],) if lines else stated_in(own, rule.require)

    def varies(self, name: str) -> bool:
        """Whether its figures differ between the load cases."""
        uses = self.outcome.checks[name].uses
        found = (
            [own.inputs.get(key) or own.values.get(key) for key in uses]
            for own in self.outcome.each_load_case
        )
        return len({str([one and one.value for one in own]) for own in found}) > 1

    def _row(self, name: str, *cells: Line) -> GridRow:
        rule, check = self.program.checks[name], self.outcome.checks[name]
        holds, status = check.status == "pass", phrase(STATUSES[check.status])
        label = with_symbols(self.program, check.description, name) or (name,)
        if name in self.anchors:
            anchor = self.anchors[name]
            label = tuple(Link(own, anchor) if isinstance(own, str) else own for own in label)
        if check.load_case and (check.kind == "design" or not holds or self.varies(name)):
            label += (" " + phrase("(load case {name})", name=check.load_case),)
        # Where no step follows, this is the one place for the reason or the advice.
        is_worked = self.detail == "full" or (self.detail, check.kind) == ("standard", "design")
        if check.note and not is_worked and check.note not in self.outcome.summary:
            label += (". ", *with_symbols(self.program, check.note, name))
        result, clause = (
            status if holds else Strong(status),
            citation(self.program, rule, check.clause),
        )
        return GridRow((label, *cells, (result,), (clause,)), marked=not holds)
