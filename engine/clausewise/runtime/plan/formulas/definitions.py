"""Values, functions and tables on the tape, with a note of each call and read for the trace."""

from collections.abc import Container, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from clausewise.program import Input, Node, Program, Row, Value
from clausewise.program.physical_range import BOUND_SIGNS
from clausewise.runtime.plan.formulas.expressions import NO_ITEMS, Expressions, Items, Rows
from clausewise.runtime.plan.formulas.interpolation import interpolated
from clausewise.runtime.plan.formulas.tables import Corner, Search
from clausewise.runtime.plan.tape import NAN, Operand
from clausewise.runtime.plan.terms import UNDECIDED, YES, Gap, Number, Term, Truth

NO_NUMBER = Number(NAN)


class Worked(NamedTuple):
    """A value with how it came about."""

    term: Term = NO_NUMBER
    row: Operand = NAN  # the row or alternative taken, or the first of two points
    over: Operand = NAN
    rivals: tuple[tuple[Operand, Operand], ...] = ()  # each alternative: if it applies, its figure


class Visit(NamedTuple):
    """One call of a function, or one read of a table."""

    node: Node
    reach: Operand
    arguments: tuple[Term, ...]
    worked: Worked
    corners: tuple[Corner, ...] = ()


def blank_for(rule: Value) -> Term:
    return UNDECIDED if rule.type == "truth" else NO_NUMBER


class Definitions(Expressions):
    def __init__(self, program: Program, given: Container[str]) -> None:
        super().__init__(program.words, given)
        self.program = program
        self.visits: list[Visit] = []  # by the rule at hand
        self.arguments: Mapping[str, Term] = {}  # of the function at hand
        self._searches: dict[tuple[str, tuple[Operand, ...]], Search] = {}

    def term(self, node: Node, items: Items = NO_ITEMS) -> Term:
        if node.kind == "parameter":
            return self.arguments[node.text]
        if node.kind not in ("apply", "read"):
            return super().term(node, items)
        arguments = tuple(self.term(child, items) for child in node.children)
        visit = (self._call if node.kind == "apply" else self._read)(node, arguments)
        if self.reach is not False:
            self.visits.append(visit)
        return visit.worked.term

    def is_truth(self, node: Node) -> bool:
        if node.kind == "parameter":
            return isinstance(self.arguments[node.text], Truth)
        if node.kind == "apply":
            return self.program.functions[node.text].type == "truth"
        return super().is_truth(node)

    def _call(self, node: Node, arguments: tuple[Term, ...]) -> Visit:
        function, outer = self.program.functions[node.text], self.arguments
        names = (parameter.name for parameter in function.parameters)
        self.arguments = dict(zip(names, arguments, strict=True))
        worked = self.worked(function)
        self.arguments = outer
        return Visit(node, self.reach, arguments, worked)

    def _read(self, node: Node, keys: tuple[Term, ...]) -> Visit:
        logic, table = self.logic, self.program.tables[node.text]
        asked = (table.name, tuple(part for key in keys for part in key[:-1]))
        if asked not in self._searches:
            self._searches[asked] = Search(logic, self.codes, table, keys)
        search = self._searches[asked]
        value = search.value(node.names[0])
        complete = logic.all_of(*map(self.has_value, keys))
        unlisted = logic.all_of(complete, logic.negation(logic.known(value)))
        gaps = logic.merged(*(key.gaps for key in keys), {Gap("outside", table.name): unlisted})
        worked = Worked(Number(value, gaps), search.corners[0].row)
        return Visit(node, self.reach, keys, worked, tuple(search.corners))

    def worked(self, rule: Value) -> Worked:
        """Wherever the rule applies."""
        if rule.over:
            x = self.number(rule.over.code)
            points = [(self.number(x.code), self.number(y.code)) for x, y in rule.points]
            found = Worked(*interpolated(self.logic, rule.name, points, x), over=x.value)
        elif rule.has_alternatives:
            found = self._extreme(rule)
        else:
            found = self.first_row(rule.name, rule.rows, blank_for(rule))
        term = self.finite(found.term)
        if rule.binds:
            term = self.allowed(rule.name, rule.binds, term)
        return found._replace(term=term)

    def first_row(self, name: str, rows: Sequence[Row], blank: Term) -> Worked:
        logic = self.logic
        lazy: Rows = [
            (partial(self.holds, row.condition), partial(self.term, row.then.code)) for row in rows
        ]
        term, taken, none_holds = self.first_of(lazy, blank)
        position: Operand = NAN
        for index, is_taken in enumerate(taken):
            position = logic.select(is_taken, float(index), position)
        gaps = logic.merged(term.gaps, {Gap("outside", name): none_holds})
        return Worked(term._replace(gaps=gaps), position)

    def _extreme(self, rule: Value) -> Worked:
        """An alternative that may apply and has no figure might govern, so there is then none."""
        logic, is_least = self.logic, rule.kind == "least"
        idle = Number(float("inf") if is_least else -float("inf"))
        best, rivals = idle, []
        position: Operand = NAN
        none_applies: Operand = True
        for index, row in enumerate(rule.rows):
            holds = self.holds(row.condition)
            rows: Rows = [(partial(_same, holds), partial(self._finite_number, row.then.code))]
            own = self.first_of([*rows, (lambda: YES, lambda: idle)], NO_NUMBER).term
            assert isinstance(own, Number)
            pair = (best.value, own.value) if is_least else (own.value, best.value)
            position = logic.select(logic.apply("above", *pair), float(index), position)
            best = logic.arithmetic("min" if is_least else "max", best, own)
            rivals.append((logic.negation(holds.no), own.value))
            none_applies = logic.all_of(none_applies, holds.no)
        value = logic.finite(best.value)
        gaps = logic.merged(best.gaps, {Gap("outside", rule.name): none_applies})
        row_taken = logic.select(logic.known(value), position, NAN)
        return Worked(Number(value, gaps), row_taken, rivals=tuple(rivals))

    def _finite_number(self, code: Node) -> Term:
        return self.finite(self.number(code))

    def finite(self, term: Term) -> Term:
        if isinstance(term, Truth):
            return term
        return Number(self.logic.finite(term.value), term.gaps)

    def allowed(self, name: str, rule: Input, term: Term) -> Term:
        """What is worked out for an input has no value where a typed one would be refused."""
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
        gaps = logic.merged(term.gaps, {Gap("outside", name): within.no})
        return Number(logic.select(within.yes, term.value, NAN), gaps)


def _same(truth: Truth) -> Truth:
    return truth
