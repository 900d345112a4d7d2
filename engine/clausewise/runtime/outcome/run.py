"""One run of a plan, and what can be asked of it: a figure, or why there is none."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from copy import copy
from operator import itemgetter
from typing import Any, NamedTuple, Self, TypeVar

from clausewise.language import current, enumerated, later, phrase
from clausewise.parsing.quantities.units import NO_UNIT, Unit
from clausewise.program import Input, Rule, Value
from clausewise.program.display import bound_texts, quantity
from clausewise.runtime.outcome.model import Call, Figure, Rival, UsedCell
from clausewise.runtime.plan.formulas.definitions import Visit, Worked
from clausewise.runtime.plan.generate import Registers
from clausewise.runtime.plan.planner import CheckPlan, RulePlan
from clausewise.runtime.plan.tape import Operand
from clausewise.runtime.plan.terms import Gap, Gaps, Term, Truth
from clausewise.runtime.plan.verdict import Plan

T = TypeVar("T")

_MOST_COURSES = 256  # kept of one part of a result


class _Settled(NamedTuple):
    registers: tuple[str, ...]  # all that the part has ever asked for
    course: Callable[[Registers], Hashable]  # what they came to
    made: dict[Hashable, Any]


_NOTHING_SETTLED = _Settled((), lambda registers: (), {})


class Run:
    def __init__(self, plan: Plan, numbers: Sequence[float], with_checks: bool = True) -> None:
        """Without checks it is quicker, and can be asked about inputs and values alone."""
        self.plan, self.program, self.with_checks = plan, plan.program, with_checks
        self._numbers = numbers
        self._registers = (plan.of_all if with_checks else plan.of_values)(*numbers)
        self._asked: set[str] | None = None

    def at(self, operand: Operand) -> Any:
        if type(operand) is not str:
            return operand
        if self._asked is not None:
            self._asked.add(operand)
        return self._registers[operand]

    def settled(self, make: Callable[[Self, str], T], name: str = "") -> T:
        """A part of a result that is the same for many cases, made once for all of them.

        `make` may depend on the plan, the language and what it asks of `at`, and on nothing else.
        What it asks is noted, and its answer serves each case in which those come to the same.
        """
        if self._asked is not None:
            return make(self, name)  # so that the part around it notes what this one asks
        key = (make, name, current().code)
        known: _Settled = self.plan.settled.get(key, _NOTHING_SETTLED)
        made: T | None = known.made.get(known.course(self._registers))
        if made is None:
            noting = copy(self)
            asked = noting._asked = set(known.registers)
            made = make(noting, name)
            if not 0 < len(known.made) < _MOST_COURSES or len(asked) > len(known.registers):
                course = itemgetter(*asked) if asked else _NOTHING_SETTLED.course
                known = self.plan.settled[key] = _Settled(tuple(asked), course, {})
            known.made[known.course(self._registers)] = made
        return made

    def governing(self) -> str | None:
        position = self.number(self.plan.governing)
        return None if position is None else list(self.program.checks)[int(position)]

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

    def cited(self, rule: Rule) -> dict[str, Any]:
        source = self.program.sources[rule.source]
        return {"clause": rule.clause, "document": source.id, "edition": source.edition}

    def derivation(self, rule: Value, worked: Worked) -> dict[str, Any]:
        """The formula, row and clause that a value or function took."""
        position = self.number(worked.row)
        row = rule.rows[int(position)] if rule.rows and position is not None else None
        formula = row.then.text if row else "; ".join(own.then.text for own in rule.rows)
        if rule.over:
            formula = phrase("interpolated over {formula}", formula=rule.over.text)
        has_rows = rule.by_cases or rule.has_alternatives or rule.kind in ("ranges", "interpolate")
        return self.cited(rule) | {
            "clause": (row and row.clause) or rule.clause,
            "formula": formula,
            "row": int(position) + 1 if has_rows and position is not None else None,
            "governing": (row and row.name) or None,
        }

    def rivals(self, rule: Value, worked: Worked) -> tuple[Rival, ...]:
        return tuple(
            Rival(own.name, bool(self.at(applies)), self.number(figure, rule.unit))
            for own, (applies, figure) in zip(rule.rows, worked.rivals, strict=False)
        )

    def calls(self, visits: Iterable[Visit]) -> tuple[Call, ...]:
        """Each once, the inner ones first."""
        reached = (visit for visit in visits if self.at(visit.reach))
        return tuple(
            dict.fromkeys(
                self._call(own) if own.node.kind == "apply" else self._read(own) for own in reached
            )
        )

    def _call(self, visit: Visit) -> Call:
        function = self.program.functions[visit.node.text]
        arguments = (
            Figure(own.name, self.shown(term, own.unit, own.kind == "choice", True), own.unit.text)
            for own, term in zip(function.parameters, visit.arguments, strict=True)
        )
        return Call(
            **self.derivation(function, visit.worked),
            alternatives=self.rivals(function, visit.worked),
            name=function.name,
            column="",
            arguments=tuple(arguments),
            value=self.shown(visit.worked.term, function.unit, function.type == "word", False),
            unit=function.unit.text,
            cells=(),
        )

    def _read(self, visit: Visit) -> Call:
        table, column = self.program.tables[visit.node.text], visit.node.names[0]
        unit, cells = table.columns[column], table.column(column)
        arguments = (
            Figure(key.name, self.shown(term, key.unit, key.type == "word", True), key.unit.text)
            for key, term in zip(table.keys, visit.arguments, strict=True)
        )
        used = []
        for position, weight in ((self.number(row), self.at(own)) for row, own in visit.corners):
            if position is not None and weight:
                cell, headings = cells[int(position)], table.rows[int(position)].headings
                shown = unit.typed(cell) if unit and isinstance(cell, float) else cell
                texts = tuple(heading.text for heading in headings)
                used.append(UsedCell(int(position) + 1, texts, shown, weight))
        value = self.shown(visit.worked.term, unit or NO_UNIT, unit is None, typed=True)
        return Call(
            **self.cited(table),
            name=table.name,
            column=column,
            arguments=tuple(arguments),
            value=value,
            unit=unit.text if unit else "",
            formula=table.label(column),
            row=used[0].row if used else None,
            governing=None,
            alternatives=(),
            cells=tuple(used),
        )

    def gaps(self, gaps: Gaps, reason: str) -> list[str]:
        return [gap.name for gap, holds in gaps.items() if gap.reason == reason and self.at(holds)]

    def why_none(self, gaps: Gaps) -> str:
        reasons = [self.beyond(name) for name in self.gaps(gaps, "outside")]
        if missing := self.gaps(gaps, "missing"):
            reasons.append(phrase("It lacks {inputs}.", inputs=enumerated(missing)))
        return " ".join(reasons) or phrase("It has no defined, finite value.")

    def beyond(self, name: str) -> str:
        rule = self.program.values.get(name) or self.program.inputs.get(name)
        if rule is None:
            return " ".join(dict.fromkeys(map(_no_value, self._calls_beyond(name))))
        plan = self.plan.rules[name]
        if isinstance(rule, Value) and rule.binds:
            declared, limits = self.cited(rule.binds), ", ".join(bound_texts(rule.binds))
            return phrase(
                "{name} = {formula} ({clause}) is outside the range that"
                " {document} allows{limits} ({own_clause}).",
                name=name,
                formula=rule.rows[0].then.text,
                clause=rule.clause,
                document=declared["document"],
                limits=limits and f": {limits}",
                own_clause=declared["clause"],
            )
        if isinstance(rule, Input) and (not rule.rows or self.number(plan.worked.row) is not None):
            return phrase("The default of {name} is outside its physical range.", name=name)
        conditions = [row.when for row in rule.rows]
        if isinstance(rule, Value):
            conditions += [rule.over, *(x for x, _ in rule.points)]
        deciding = [key for own in conditions if own for key in own.code.references()]
        stated = [self._stated(key) for key in dict.fromkeys(deciding) if key in plan.reads]
        if known := list(filter(None, stated)):
            text = later("There is no {name} for {case} ({clause}).")
            return phrase(text, name=name, case=enumerated(known), clause=rule.clause)
        return phrase("There is no {name} for this case ({clause}).", name=name, clause=rule.clause)

    def _calls_beyond(self, name: str) -> list[Call]:
        if not self.with_checks:
            return Run(self.plan, self._numbers)._calls_beyond(name)
        plans: list[RulePlan | CheckPlan] = [*self.plan.rules.values(), *self.plan.checks.values()]
        visits = (visit for plan in plans for visit in plan.visits if visit.node.text == name)
        beyond = (v for v in visits if self.at(v.worked.term.gaps.get(Gap("outside", name), False)))
        return list(self.calls(beyond))

    def _stated(self, name: str) -> str:
        rule = self.program.inputs.get(name) or self.program.values.get(name)
        if rule is None:
            return ""
        is_word = rule.kind == "choice" or (isinstance(rule, Value) and rule.type == "word")
        value = self.shown(self.plan.rules[name].term, rule.unit, is_word, typed=True)
        return "" if value is None else f"{name} = {quantity(value, rule.unit.text, 6)}"


def _no_value(call: Call) -> str:
    known = (own for own in call.arguments if own.value is not None)
    case = enumerated(f"{own.name} = {quantity(own.value, own.unit, 6)}" for own in known)
    # Where no row holds at all, every column lacks a value, and it is enough to say so once.
    name = f"{call.name}.{call.column}" if call.column and call.cells else call.name
    return phrase(
        "{name} has no value for {case} ({clause}).", name=name, case=case, clause=call.clause
    )
