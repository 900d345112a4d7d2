"""Formulas and definitions to terms. Trees are read, not code, since they keep π and 1/3."""

import math
from collections.abc import Mapping
from functools import partial, reduce
from itertools import combinations, pairwise

import sympy

from clausewise.problems import Mistake
from clausewise.program import Formula, Node, Program, Value
from clausewise.symbolic.arithmetic import Arithmetic
from clausewise.symbolic.atoms import Word, figure
from clausewise.symbolic.lookups import Search, interpolated
from clausewise.symbolic.terms import (
    NO,
    NO_NUMBER,
    YES,
    Number,
    Term,
    Truth,
    as_number,
    as_truth,
)

# The parameters of the function at hand by name, and the fields of records by item and name.
Scope = Mapping[str | tuple[str, ...], Term]
Record = Mapping[str, Number]
_ZERO = Number(sympy.S.Zero)


class Unstated(Mistake):
    """A choice, a yes or no, or a list that is read, and has no default."""


class Formulas:
    """All but what a name stands for, which `Rules` adds."""

    def __init__(self, program: Program, given: set[str]) -> None:
        self.program, self.given = program, given
        self.logic = Arithmetic()
        self._calls: dict[tuple[str, tuple[str, ...], tuple[Term, ...]], Term] = {}

    def named(self, name: str) -> Term:
        """Of a list, its length."""
        raise NotImplementedError

    def records(self, name: str) -> list[Record]:
        raise NotImplementedError

    def number(self, node: Node, scope: Scope) -> Number:
        return as_number(self.term(node, scope))

    def holds(self, condition: Formula | Node | None, scope: Scope) -> Truth:
        if condition is None:
            return YES
        node = condition.tree if isinstance(condition, Formula) else condition
        return as_truth(self.term(node, scope))

    def term(self, node: Node, scope: Scope) -> Term:
        logic = self.logic
        logic.spend(5)
        match node.kind:
            case "number":
                return Number(figure(node.value))
            case "pi":
                return Number(sympy.pi)
            case "word":
                return Number(Word(node.text))
            case "truth":
                return YES if node.text == "true" else NO
            case "given":
                return YES if node.text in self.given else NO
            case "name" | "count":
                return self.named(node.text)
            case "parameter":
                return scope[node.text]
            case "field":
                return scope[node.names]
            case "group":
                return self.term(node.children[0], scope)
            case "not":
                return self.holds(node.children[0], scope).opposite
            case "and" | "or":
                return self._joined(node, scope)
            case "over":
                return self._over(node, scope)
            case "apply" | "read":
                return self._applied(node, tuple(self.term(own, scope) for own in node.children))
            case "if":
                return logic.first_of(
                    (self.holds(when, scope), partial(self.term, then, scope))
                    for when, then in node.branches()
                )
            case "call" if node.text == "defined":
                known = self.term(node.children[0], scope).known
                return Truth(known, sympy.false, known)
        return self._of_numbers(node, [self.number(child, scope) for child in node.children])

    def _of_numbers(self, node: Node, numbers: list[Number]) -> Term:
        logic, (first, *others) = self.logic, numbers
        match node.kind:
            case "in":
                return logic.disjunction(logic.compared(first, "==", other) for other in others)
            case "compare":
                pairs = zip(node.names, pairwise(numbers), strict=True)
                return logic.conjunction(logic.compared(a, sign, b) for sign, (a, b) in pairs)
            case "measured":
                return logic.apply("divide", logic.apply("subtract", first, others[1]), others[0])
            case "giving":
                return logic.apply("add", logic.apply("multiply", first, others[0]), others[1])
        return logic.apply(node.text or node.kind, *numbers)

    def _joined(self, node: Node, scope: Scope) -> Truth:
        """A side that settles it spares the other, on whichever side it stands."""
        settling = NO if node.kind == "and" else YES
        sides, lacking = [], None
        for child in node.children:
            try:
                sides.append(self.holds(child, scope))
            except Unstated as unstated:
                lacking = lacking or unstated
            if settling in sides:
                return settling
        if lacking:
            raise lacking
        return (self.logic.conjunction if node.kind == "and" else self.logic.disjunction)(sides)

    def _over(self, node: Node, scope: Scope) -> Term:
        logic, (source, *items), (body, *filters) = self.logic, node.names, node.children
        listed = self.named(source).known
        if listed is sympy.false:
            return NO_NUMBER
        parts = []
        for chosen in combinations(self.records(source), len(items)):
            inner = dict(scope)
            for item, record in zip(items, chosen, strict=True):
                inner |= {(item, field): number for field, number in record.items()}
            counts = self.holds(filters[0] if filters else None, inner)
            if counts != NO:
                parts.append((counts, self.term(body, inner)))
        return logic.only_if(listed, self._gathered(node.text, parts))

    def _gathered(self, function: str, parts: list[tuple[Truth, Term]]) -> Term:
        logic = self.logic
        if function == "all":
            kept = (logic.disjunction([counts.opposite, as_truth(own)]) for counts, own in parts)
            return logic.conjunction(kept)
        if function == "any":
            found = (logic.conjunction([counts, as_truth(own)]) for counts, own in parts)
            return logic.disjunction(found)
        if function != "sum":
            return logic.extreme(function, [(counts, as_number(own)) for counts, own in parts])
        shares = (
            as_number(logic.first_of([(counts, partial(as_number, own)), (YES, lambda: _ZERO)]))
            for counts, own in parts
        )
        return reduce(partial(logic.apply, "add"), shares, _ZERO)

    def _applied(self, node: Node, arguments: tuple[Term, ...]) -> Term:
        call = (node.text, node.names, arguments)
        if call in self._calls:
            return self._calls[call]
        if node.kind == "read":
            table = self.program.tables[node.text]
            self._calls[call] = Search(self.logic, table, node.names[0], arguments).value()
        else:
            function = self.program.functions[node.text]
            names = (parameter.name for parameter in function.parameters)
            self._calls[call] = self.worked(function, dict(zip(names, arguments, strict=True)))
        return self._calls[call]

    def worked(self, rule: Value, scope: Scope) -> Term:
        """Wherever the rule applies."""
        if rule.over:
            xs = [x for x, _ in rule.points if x.tree.value != math.inf]
            ys = [self.number(y.tree, scope) for _, y in rule.points]
            far = ys.pop() if len(xs) < len(ys) else None
            points = [(self.number(x.tree, scope), y) for x, y in zip(xs, ys, strict=True)]
            return interpolated(self.logic, points, far, self.number(rule.over.tree, scope))
        rows = ((self.holds(row.when, scope), row.then.tree) for row in rule.rows)
        if rule.has_alternatives:
            rivals = [(holds, self.number(then, scope)) for holds, then in rows if holds != NO]
            return self.logic.extreme("min" if rule.kind == "least" else "max", rivals)
        return self.logic.first_of((holds, partial(self.term, then, scope)) for holds, then in rows)
