"""One run of a plan, and what can be asked of it: a figure, or why there is none."""

from typing import Any

from clausewise.parsing.quantities.units import Unit
from clausewise.problems import listed
from clausewise.program import Value
from clausewise.program.display import quantity
from clausewise.runtime.plan.tape import Operand
from clausewise.runtime.plan.terms import Gaps, Term, Truth
from clausewise.runtime.plan.verdict import Plan


class Run:
    def __init__(self, plan: Plan, numbers: list[float]) -> None:
        self.plan, self.program = plan, plan.program
        self.at = plan.trace(numbers)

    def applies(self, name: str) -> bool:
        return bool(self.at(self.plan.rules[name].applies.yes))

    def number(self, operand: Operand, unit: Unit | None = None) -> float | None:
        number: float = self.at(operand)
        if number - number != 0:
            return None
        return unit.shown(number) + 0.0 if unit else number

    def shown(self, term: Term, unit: Unit, is_word: bool, typed: bool) -> Any:
        if isinstance(term, Truth):
            return True if self.at(term.yes) else False if self.at(term.no) else None
        number = self.number(term.value)
        if number is None:
            return None
        if is_word:
            return self.program.words[int(number)]
        return (unit.typed(number) if typed else unit.shown(number)) + 0.0

    def gaps(self, gaps: Gaps, reason: str) -> list[str]:
        return [gap.name for gap, holds in gaps.items() if gap.reason == reason and self.at(holds)]

    def why_none(self, gaps: Gaps) -> str:
        reasons = [self._beyond(name) for name in self.gaps(gaps, "outside")]
        if missing := self.gaps(gaps, "missing"):
            reasons.append(f"It lacks {listed(missing)}.")
        return " ".join(reasons) or "It has no defined, finite value."

    def _beyond(self, name: str) -> str:
        rule = self.program.values.get(name)
        if rule is None:
            return f"The default of {name} is outside its physical range."
        reads = self.plan.rules[name].reads
        conditions = [rule.over, *(row.when for row in rule.rows)]
        deciding = [key for own in conditions if own for key in own.code.references()]
        if rule.table:
            deciding = [key for _, key in self.program.tables[rule.table].keys]
        stated = [self._stated(key) for key in dict.fromkeys(deciding) if key in reads]
        return f"There is no {name} for {listed(filter(None, stated))} ({rule.clause})."

    def _stated(self, name: str) -> str:
        rule = self.program.inputs.get(name) or self.program.values.get(name)
        if rule is None:
            return ""
        is_word = rule.kind == "choice" or (isinstance(rule, Value) and rule.type == "word")
        value = self.shown(self.plan.rules[name].term, rule.unit, is_word, typed=True)
        return "" if value is None else f"{name} = {quantity(value, rule.unit.text, 6)}"
