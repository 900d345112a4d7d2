"""The entries of a result, one at a time: an input, a value or a check, with where it comes from.

Most of an entry is the same from case to case. That much is settled once, as a blank, and only
the figures are put in.
"""

import math
from typing import Any, NamedTuple, cast

from clausewise.language import phrase
from clausewise.parsing.quantities.units import Unit
from clausewise.program import Input, Node, Rule
from clausewise.runtime.outcome.model import (
    CheckResult,
    Citation,
    InputResult,
    ValueResult,
    changed,
)
from clausewise.runtime.outcome.run import Run
from clausewise.runtime.plan.shape import assumed_fields
from clausewise.runtime.plan.tape import Operand
from clausewise.runtime.plan.terms import Truth


class _BlankValue(NamedTuple):
    entry: ValueResult  # whole already, if its figure is fixed
    register: str | None  # if all that it lacks is this figure, in `unit`
    unit: Unit


class Entries(Run):
    def value_names(self) -> tuple[str, ...]:
        """Those that the result holds, in the order of working."""
        rules, values = self.plan.rules, self.program.values
        order = (name for name in self.program.order if name in values)
        return tuple(name for name in order if not self.at(rules[name].applies.no))

    def input(self, name: str, given: Any) -> InputResult:
        """Of an input that is `given`, or else takes its default."""
        rule, plan = self.program.inputs[name], self.plan.rules[name]
        figures: dict[str, Any] = {}
        if given is not None:
            figures["value"] = typed_value(rule, given)
            if rule.fields:
                figures["assumed"] = assumed_fields(rule, given)
        elif rule.kind == "list":
            figures["value"] = []
        else:
            assert rule.default
            typed = bool(rule.rows) or rule.default.code.is_fixed
            value = self.shown(plan.term, rule.unit, rule.kind == "choice", typed)
            is_whole = rule.kind == "integer" and value is not None and typed
            figures["value"] = int(value) if is_whole else value
        if plan.visits:
            figures["calls"] = self.calls(plan.visits)
        return changed(self.settled(Entries._blank_input, name), figures)

    def _blank_input(self, name: str) -> InputResult:
        rule, plan = self.program.inputs[name], self.plan.rules[name]
        taken = None if name in self.plan.markers else rule.default
        default, formula = (taken.code, taken.text) if taken else (Node("empty"), "")
        sources = plan.reads if default.applied() else default.references()
        traced = self._traced(rule, {own: plan.reads.get(own, False) for own in sources})
        if (position := self.number(plan.worked.row)) is not None:
            row, traced["row"] = rule.rows[int(position)], int(position) + 1
            traced["clause"], formula = row.clause, formula and row.then.text
        return InputResult(
            **traced,
            value=None,
            unit=rule.unit.text,
            origin="default" if taken else "case",
            formula=formula,
        )

    def value(self, name: str) -> ValueResult:
        blank, register, unit = self.settled(Entries._blank_value, name)
        if register and (number := self.at(register)) - number == 0:
            return changed(blank, {"value": unit.shown(number) + 0.0})
        return blank if blank.value is not None else self._filled_value(name, blank)

    def _filled_value(self, name: str, blank: ValueResult) -> ValueResult:
        rule, plan = self.program.values[name], self.plan.rules[name]
        value = self.shown(plan.term, rule.unit, rule.type == "word", rule.is_typed)
        figures = {"value": value}
        if value is None:
            figures["note"] = self.why_none(plan.term.gaps)
        if rule.over:
            figures["over"] = self.number(plan.worked.over)
        if plan.worked.rivals:
            figures["alternatives"] = self.rivals(rule, plan.worked)
        if plan.visits:
            figures["calls"] = self.calls(plan.visits)
            if rule.kind == "lookup" and self.number(plan.worked.row) is not None:
                figures["row"] = self.calls(plan.visits[-1:])[0].row
        return changed(blank, figures)

    def _blank_value(self, name: str) -> _BlankValue:
        rule, plan = self.program.values[name], self.plan.rules[name]
        blank = ValueResult(
            **self._traced(rule, plan.reads) | self.derivation(rule, plan.worked),
            value=None,
            unit=rule.unit.text,
            kind=rule.kind,
            note="",
            binds=Citation(**self.cited(rule.binds)) if rule.binds else None,
        )
        has_more = rule.over or plan.worked.rivals or plan.visits
        if has_more or isinstance(plan.term, Truth):
            return _BlankValue(blank, None, rule.unit)
        if not isinstance(figure := plan.term.value, str):
            is_known = math.isfinite(cast(float, figure))
            return _BlankValue(
                self._filled_value(name, blank) if is_known else blank, None, rule.unit
            )
        return _BlankValue(
            blank, None if rule.type == "word" or rule.is_typed else figure, rule.unit
        )

    def check(self, name: str) -> CheckResult:
        rule, plan = self.program.checks[name], self.plan.checks[name]
        blank = self.settled(Entries._blank_check, name)
        if plan.applies.no is True and not plan.visits:
            return blank
        limit = self.number(plan.limit, rule.unit)
        figures: dict[str, Any] = {
            "utilisation": self.number(plan.utilisation),
            "demand": self.number(plan.demand, rule.unit),
            "limit": limit,
        }
        if plan.ratios:
            ratios = map(self.number, plan.ratios)
            figures["ratios"] = tuple(own for own in ratios if own is not None)
        if plan.visits:
            figures["calls"] = self.calls(plan.visits)
        if blank.status == "fail" and rule.rated and limit is not None and limit <= 0:
            note = phrase("The limit is zero or less. {advice}", advice=rule.advice)
            figures["note"] = note.strip()
        elif blank.status == "not_checked" or (blank.status == "fail" and self.at(plan.undecided)):
            figures["note"] = self.why_none(plan.gaps)
        return changed(blank, figures)

    def status(self, name: str) -> str:
        plan = self.plan.checks[name]
        if self.at(plan.failed):
            return "fail"
        if self.at(plan.passed):
            return "pass"
        return "not_applicable" if self.at(plan.applies.no) else "not_checked"

    def _blank_check(self, name: str) -> CheckResult:
        rule, plan, status = self.program.checks[name], self.plan.checks[name], self.status(name)
        return CheckResult(
            **self._traced(rule, plan.reads),
            status=status,
            kind=rule.kind,
            utilisation=None,
            demand=None,
            limit=None,
            unit=rule.unit.text,
            description=rule.description,
            formula=rule.require.text,
            note=rule.advice if status == "fail" else "",
            beyond=tuple(self.gaps(plan.gaps, "outside")),
        )

    def _traced(self, rule: Rule, reads: dict[str, Operand]) -> dict[str, Any]:
        read = (name for name, when in reads.items() if self.at(when))
        uses = tuple(
            name for name in read if name not in self.program.readings and self._is_listed(name)
        )
        return self.cited(rule) | {"uses": uses}

    def _is_listed(self, name: str) -> bool:
        """Whether the result holds an entry of this name, for `uses` to point at."""
        plan = self.plan.rules[name]
        if name in self.plan.markers:
            return True
        if name in self.program.inputs:
            return self.applies(name) and name not in self.gaps(plan.term.gaps, "missing")
        return name in self.program.values and not self.at(plan.applies.no)


def typed_value(rule: Input, given: Any) -> Any:
    """A given input in its declared unit."""
    if rule.kind == "list":
        return [
            {
                part.name: typed_value(part, number)
                for part, number in zip(rule.fields, record, strict=True)
            }
            for record in given
        ]
    if rule.kind == "integer":
        return int(given)
    if rule.choices and isinstance(given, float):  # in a record
        return rule.choices[int(given)]
    return rule.unit.typed(given) + 0.0 if rule.is_number else given
