"""A Program to a straight line of operations, for one shape of case.

The shape settles which inputs are given, every choice and the length of every list. What is
left is arithmetic, so one case and a million run the very same operations.
"""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from clausewise.program import Check, Formula, Input, Program, Rule, Value
from clausewise.program.physical_range import BOUND_SIGNS
from clausewise.runtime.plan.expressions import Expressions, Records
from clausewise.runtime.plan.shape import Marker, Shape
from clausewise.runtime.plan.tables import interpolated, looked_up, matching_row
from clausewise.runtime.plan.tape import NAN, Operand
from clausewise.runtime.plan.terms import NO, UNDECIDED, YES, Gap, Gaps, Number, Term, Truth
from clausewise.runtime.plan.utilisation import Rating, ratio

_NO_NUMBER = Number(NAN)


class RulePlan(NamedTuple):
    applies: Truth
    reads: dict[str, Operand]
    term: Term = _NO_NUMBER
    row: Operand = NAN
    over: Operand = NAN


class CheckPlan(NamedTuple):
    applies: Truth
    reads: dict[str, Operand]
    passed: Operand
    failed: Operand
    undecided: Operand
    gaps: Gaps
    demand: Operand
    limit: Operand
    utilisation: Operand
    ratios: tuple[Operand, ...]  # of the parts, if the check has several
    unrated: Operand  # whether it is a design check that holds with no utilisation


class Planner:
    def __init__(self, program: Program, shape: Shape) -> None:
        self.program = program
        self.markers = dict(shape.inputs)
        self.expressions = Expressions(program.words, self.markers)
        self.logic = self.expressions.logic
        self.rules: dict[str, RulePlan] = {}
        self._table_rows: dict[str, tuple[Number, Operand]] = {}
        self._given = {name: self._arguments(name, marker) for name, marker in shape.inputs}
        chosen = dict(shape.readings)
        for name, reading in program.readings.items():
            if reading.options:
                code = self.expressions.codes[chosen.get(name, reading.default)]
                self.expressions.terms[name] = Number(code)
        for name in program.order:
            self.rules[name] = self._rule(name)
            self.expressions.terms[name] = self.rules[name].term
        self.checks = {name: self._check(check) for name, check in program.checks.items()}
        self.notes = {
            (section, rule.name): RulePlan(self._applies(rule), self.expressions.reads)
            for section, rule in program.conditional_notes()
        }

    def _arguments(self, name: str, marker: Marker) -> Term:
        rule = self.program.inputs[name]
        if rule.is_number:
            return Number(self.logic.argument())
        if rule.kind == "list":
            assert isinstance(marker, int)
            records = tuple(
                {field.name: self.logic.argument() for field in rule.fields} for _ in range(marker)
            )
            self.expressions.lists[name] = Records(Number(float(marker)), records)
            return Number(float(marker))
        if rule.kind == "choice":
            return Number(self.expressions.codes[str(marker)])
        return YES if marker else NO

    def _applies(self, rule: Rule) -> Truth:
        """Whether the rule applies. This also starts the record of what it reads."""
        self.expressions.reads = {}
        # The inputs of a used document are what tells whether it is used.
        gated = rule.use and not isinstance(rule, Input)
        in_use = self.rules[rule.use].applies if gated else YES
        if rule.when is None or in_use.no is True:
            return in_use
        with self.expressions.reached_if(in_use.yes):
            return self.logic.conjunction([in_use, self.expressions.truth(rule.when.code)])

    def _rule(self, name: str) -> RulePlan:
        program = self.program
        rule = program.inputs.get(name) or program.values.get(name) or program.uses[name]
        applies = self._applies(rule)
        plan = RulePlan(applies, self.expressions.reads, applies)
        if isinstance(rule, Input):
            blank = UNDECIDED if rule.kind == "yes_no" else _NO_NUMBER
            term = blank if applies.no is True else self._input(rule, applies, blank)
            term = self.logic.chosen([(applies.yes, term)], applies.gaps, blank)
            if rule.kind == "list":
                assert isinstance(term, Number)
                records = self.expressions.lists.get(name, Records(term)).records
                self.expressions.lists[name] = Records(term, records)
            return plan._replace(term=term)
        return self._value(rule, plan) if isinstance(rule, Value) else plan

    def _input(self, rule: Input, applies: Truth, blank: Term) -> Term:
        if rule.name in self._given:
            return self._given[rule.name]
        logic, missing = self.logic, Gap("missing", rule.name)
        if rule.default is None:
            return blank._replace(gaps={missing: True})
        if rule.kind == "list":
            return Number(0.0)
        # A default that reads something which does not apply is no default.
        sources = [name for name in rule.default.code.references() if name in self.rules]
        lapses = logic.any_of(*(self.rules[name].applies.no for name in sources))
        usable = logic.negation(lapses)
        with self.expressions.reached_if(logic.all_of(applies.yes, usable)):
            term = self._finite(self.expressions.term(rule.default.code))
        return logic.chosen([(usable, self._within_bounds(rule, term))], {missing: lapses}, blank)

    def _within_bounds(self, rule: Input, term: Term) -> Term:
        """A computed default has no value where a typed one would have been refused."""
        if isinstance(term, Truth):
            return term
        logic = self.logic
        tests = [logic.compared(term, BOUND_SIGNS[key][0], Number(end)) for key, end in rule.bounds]
        if rule.one_of:
            allowed = (logic.compared(term, "==", Number(one)) for one in rule.one_of)
            tests.append(logic.disjunction(allowed))
        if rule.kind == "integer":
            nearest = logic.apply("floor", logic.apply("add", term.value, 0.5))
            tests.append(logic.compared(term, "==", Number(nearest)))
        within = logic.conjunction(tests)
        gaps = logic.merged(term.gaps, {Gap("outside", rule.name): within.no})
        return Number(logic.select(within.yes, term.value, NAN), gaps)

    def _finite(self, term: Term) -> Term:
        return (
            Number(self.logic.finite(term.value), term.gaps) if isinstance(term, Number) else term
        )

    def _value(self, rule: Value, plan: RulePlan) -> RulePlan:
        blank = UNDECIDED if rule.type == "truth" else _NO_NUMBER
        found: dict[str, Operand] = {}

        def computed() -> Term:
            return self._finite(self._computed(rule, blank, found))

        term = self.expressions.first_of([(lambda: plan.applies, computed)], blank).term
        row = self.logic.select(plan.applies.yes, found.get("row", NAN), NAN)
        return plan._replace(term=term, row=row, over=found.get("over", NAN))

    def _computed(self, rule: Value, blank: Term, found: dict[str, Operand]) -> Term:
        expressions, logic = self.expressions, self.logic
        if rule.over:
            x = expressions.number(rule.over.code)
            value, found["row"] = interpolated(logic, rule, x)
            found["over"] = x.value
            return value
        if rule.table:
            table = self.program.tables[rule.table]
            if table.name not in self._table_rows:
                self._table_rows[table.name] = matching_row(expressions, table)
            row, complete = self._table_rows[table.name]
            found["row"] = row.value
            return looked_up(expressions, rule, table, row, complete)
        rows: list[tuple[Callable[[], Truth], Callable[[], Term]]] = [
            (partial(self._holds, row.when), partial(expressions.term, row.then.code))
            for row in rule.rows
        ]
        term, taken, none_holds = expressions.first_of(rows, blank)
        for position, is_taken in enumerate(taken):
            found["row"] = logic.select(is_taken, float(position), found.get("row", NAN))
        return term._replace(gaps=logic.merged(term.gaps, {Gap("outside", rule.name): none_holds}))

    def _holds(self, condition: Formula | None) -> Truth:
        return self.expressions.truth(condition.code) if condition else YES

    def _check(self, check: Check) -> CheckPlan:
        expressions, logic = self.expressions, self.logic
        applies = self._applies(check)
        row = (lambda: applies, partial(expressions.truth, check.require.code))
        holds = expressions.first_of([row], UNDECIDED).term
        assert isinstance(holds, Truth)
        passed = holds.yes
        demand: Operand = NAN
        limit: Operand = NAN
        utilisation: Operand = NAN
        if check.demand and check.limit and applies.yes is not False:
            with expressions.reached_if(False):
                sides = [expressions.number(side).value for side in (check.demand, check.limit)]
            demand, limit = (logic.select(applies.yes, logic.finite(side), NAN) for side in sides)
        ratios: list[Operand] = []
        if check.rated:
            passed = logic.all_of(passed, logic.apply("above", limit, 0.0))
            utilisation = ratio(logic, demand, limit)
        elif check.parts and applies.yes is not False:
            rating = Rating(expressions, check.parts)
            utilisation, ratios = logic.select(applies.yes, rating.utilisation, NAN), rating.ratios
        covered = not check.partly_rated and logic.known(utilisation)
        unrated = logic.all_of(passed, logic.negation(covered))
        return CheckPlan(
            applies,
            expressions.reads,
            passed=passed,
            failed=logic.negation(logic.any_of(passed, applies.no, *holds.gaps.values())),
            undecided=logic.undecided(holds),
            gaps=holds.gaps,
            demand=demand,
            limit=limit,
            utilisation=utilisation,
            ratios=tuple(ratios),
            unrated=check.kind == "design" and unrated,
        )
