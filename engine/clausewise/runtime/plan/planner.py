"""A Program to a straight line of operations, for one shape of case.

The shape settles which inputs are given, every choice and the length of every list. What is
left is arithmetic, so one case and a million run the very same operations.
"""

from functools import partial
from typing import NamedTuple

from clausewise.program import Check, Input, Program, Rule, Value
from clausewise.runtime.plan.formulas.definitions import (
    NO_NUMBER,
    Definitions,
    Visit,
    Worked,
    blank_for,
)
from clausewise.runtime.plan.formulas.expressions import Records
from clausewise.runtime.plan.shape import ListMarker, Marker, Shape
from clausewise.runtime.plan.tape import NAN, Operand
from clausewise.runtime.plan.terms import NO, UNDECIDED, YES, Gap, Gaps, Number, Term, Truth
from clausewise.runtime.plan.utilisation import Rating, ratio


class RulePlan(NamedTuple):
    applies: Truth
    reads: dict[str, Operand]
    visits: list[Visit]
    term: Term = NO_NUMBER
    worked: Worked = Worked()


class CheckPlan(NamedTuple):
    applies: Truth
    reads: dict[str, Operand]
    visits: list[Visit]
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
        self.markers, self.readings = dict(shape.inputs), dict(shape.readings)
        self.expressions = Definitions(program, program.stated(self.markers))
        self.logic = self.expressions.logic
        self.rules: dict[str, RulePlan] = {}
        self._given = {name: self._arguments(name, marker) for name, marker in shape.inputs}
        for name, reading in program.readings.items():
            if reading.options:
                code = self.expressions.codes[self.readings.get(name, reading.default)]
                self.expressions.terms[name] = Number(code)
        for name in program.order:
            self.rules[name] = self._rule(name)
            self.expressions.terms[name] = self.rules[name].term
        self.checks = {name: self._check(check) for name, check in program.checks.items()}
        self.notes = {
            (section, rule.name): self._begun(rule) for section, rule in program.conditional_notes()
        }

    def assumed_fields(self, name: str) -> tuple[str, ...]:
        marker = self.markers.get(name)
        return marker.assumed if isinstance(marker, ListMarker) else ()

    def _arguments(self, name: str, marker: Marker) -> Term:
        rule = self.program.inputs[name]
        if rule.is_number:
            return Number(self.logic.argument())
        if rule.kind == "list":
            assert isinstance(marker, ListMarker)
            length = Number(float(marker.length))
            records = tuple(
                {field.name: self._field(field) for field in rule.fields}
                for _ in range(marker.length)
            )
            self.expressions.lists[name] = Records(length, records)
            return length
        if rule.kind == "choice":
            return Number(self.expressions.codes[str(marker)])
        return YES if marker else NO

    def _field(self, field: Input) -> Operand:
        codes = tuple(self.expressions.codes[word] for word in field.choices)
        argument = self.logic.argument()
        return self.logic.apply("pick", argument, codes) if codes else argument

    def _begun(self, rule: Rule) -> RulePlan:
        """Whether the rule applies, and the record of what it reads, which goes on from here."""
        self.expressions.reads, self.expressions.visits = {}, []
        return RulePlan(self._applies(rule), self.expressions.reads, self.expressions.visits)

    def _applies(self, rule: Rule) -> Truth:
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
        plan = self._begun(rule)
        applies = plan.applies
        if isinstance(rule, Input):
            blank = UNDECIDED if rule.kind == "yes_no" else NO_NUMBER
            term = blank if applies.no is True else self._input(rule, applies, blank)
            term = self.logic.chosen([(applies.yes, term)], applies.gaps, blank)
            if rule.kind == "list":
                assert isinstance(term, Number)
                records = self.expressions.lists.get(name, Records(term)).records
                self.expressions.lists[name] = Records(term, records)
            return plan._replace(term=term, worked=self._row_by_default(rule))
        return self._value(rule, plan) if isinstance(rule, Value) else plan._replace(term=applies)

    def _row_by_default(self, rule: Input) -> Worked:
        """Also where the case overrides the constant, so that a result can say what it replaced."""
        with self.expressions.reached_if(False):
            return self.expressions.first_row(rule.name, rule.rows, NO_NUMBER)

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
            term = self.expressions.finite(self.expressions.term(rule.default.code))
        allowed = self.expressions.allowed(rule.name, rule, term)
        return logic.chosen([(usable, allowed)], {missing: lapses}, blank)

    def _value(self, rule: Value, plan: RulePlan) -> RulePlan:
        found = Worked()

        def computed() -> Term:
            nonlocal found
            found = self.expressions.worked(rule)
            return found.term

        term = self.expressions.first_of([(lambda: plan.applies, computed)], blank_for(rule)).term
        row = self.logic.select(plan.applies.yes, found.row, NAN)
        return plan._replace(term=term, worked=found._replace(row=row))

    def _check(self, check: Check) -> CheckPlan:
        expressions, logic = self.expressions, self.logic
        applies = self._begun(check).applies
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
            expressions.visits,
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
