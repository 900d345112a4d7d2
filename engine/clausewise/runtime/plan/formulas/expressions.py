"""The code of a formula to terms on the tape."""

from collections.abc import Callable, Container, Iterator, Mapping
from contextlib import contextmanager
from functools import partial, reduce
from itertools import combinations, pairwise
from typing import NamedTuple

from clausewise.program import Node
from clausewise.runtime.plan.formulas.domains import Domains
from clausewise.runtime.plan.tape import NAN, Operand
from clausewise.runtime.plan.terms import (
    NO,
    UNDECIDED,
    YES,
    Gap,
    Logic,
    Number,
    Term,
    Truth,
    missing_only,
)

Record = Mapping[str, Operand]
Items = Mapping[str, Record]
NO_ITEMS: Items = {}
Rows = list[tuple[Callable[[], Truth], Callable[[], Term]]]  # each a condition and its result
_CONDITIONS = ("truth", "given", "and", "or", "not", "compare", "in")


class Records(NamedTuple):
    """A list input, written out. Its `length` has no value when the list has none."""

    length: Number
    records: tuple[Record, ...] = ()


class Choice(NamedTuple):
    term: Term
    taken: list[Operand]  # for each row
    none_holds: Operand


def _is_whole(number: Operand) -> bool:
    return isinstance(number, float) and number.is_integer()


class Expressions:
    """All but the functions and tables of a file, which `Definitions` adds."""

    def __init__(self, words: tuple[str, ...], given: Container[str]) -> None:
        self.logic = Logic()
        self.domains = Domains(self.logic)
        self.terms: dict[str, Term] = {}
        self.lists: dict[str, Records] = {}
        self.codes = {word: float(position) for position, word in enumerate(words)}
        self.given = given
        self.reads: dict[str, Operand] = {}  # by the rule at hand: name, and when it is read
        self.reach: Operand = True

    @contextmanager
    def reached_if(self, condition: Operand) -> Iterator[None]:
        outer, self.reach = self.reach, self.logic.all_of(self.reach, condition)
        yield
        self.reach = outer

    def note_read(self, name: str) -> None:
        self.reads[name] = self.logic.any_of(self.reads.get(name, False), self.reach)

    def number(self, node: Node, items: Items = NO_ITEMS) -> Number:
        term = self.term(node, items)
        assert isinstance(term, Number)
        return term

    def truth(self, node: Node, items: Items = NO_ITEMS) -> Truth:
        term = self.term(node, items)
        assert isinstance(term, Truth)
        return term

    def holds(self, condition: Node | None, items: Items = NO_ITEMS) -> Truth:
        return self.truth(condition, items) if condition else YES

    def term(self, node: Node, items: Items = NO_ITEMS) -> Term:
        self.logic.spend()
        match node.kind:
            case "number":
                return Number(node.value)
            case "word":
                return Number(self.codes[node.text])
            case "field":
                return Number(items[node.names[0]][node.names[1]])
            case "truth":
                return YES if node.text == "true" else NO
            case "given":
                return YES if node.text in self.given else NO
            case "name" | "count":
                self.note_read(node.text)
                return (
                    self.terms[node.text] if node.kind == "name" else self.lists[node.text].length
                )
            case "over":
                return self._over(node, items)
            case "and" | "or" | "not" | "compare" | "in":
                return self._condition(node, items)
            case "if":
                return self._conditional(node, items)
            case "measured" | "giving":
                return self._converted(node, items)
        if node.text == "defined":
            term = self.term(node.children[0], items)
            return Truth(self.has_value(term), False, term.gaps)
        return self._arithmetic(node, [self.number(child, items) for child in node.children])

    def _conditional(self, node: Node, items: Items) -> Term:
        rows: Rows = [
            (partial(self.holds, when, items), partial(self.term, then, items))
            for when, then in node.branches()
        ]
        term, _, none_holds = self.first_of(rows, UNDECIDED if self.is_truth(node) else Number(NAN))
        gaps = self.logic.merged(term.gaps, {Gap("outside", node.text): none_holds})
        return term._replace(gaps=gaps)

    def is_truth(self, node: Node) -> bool:
        if node.kind == "name":
            return isinstance(self.terms[node.text], Truth)
        if node.kind in ("if", "over"):
            return self.is_truth(node.children[node.kind == "if"])
        return node.kind in _CONDITIONS or (node.kind, node.text) == ("call", "defined")

    def _converted(self, node: Node, items: Items) -> Number:
        number, factor, offset = (self.number(child, items) for child in node.children)
        steps = [("multiply", factor, 1.0), ("add", offset, 0.0)]
        if node.kind == "measured":
            steps = [("subtract", offset, 0.0), ("divide", factor, 1.0)]
        for operation, operand, idle in steps:
            if operand.value != idle:
                number = self.logic.arithmetic(operation, number, operand)
        return number

    def _rounded(self, x: Number) -> Number:
        """A half goes away from zero, also where rounding has left it just short."""
        logic = self.logic
        size = logic.apply("abs", x.value)
        size = logic.apply("min", logic.widened(size, 1.0), logic.apply("add", size, 0.25))
        whole = logic.apply("floor", logic.apply("add", size, 0.5))
        negative = logic.apply("above", 0.0, x.value)
        return Number(logic.select(negative, logic.apply("subtract", 0.0, whole), whole), x.gaps)

    def _of_angle(self, function: str, angle: Number) -> Number:
        """In floats tan(90°) is huge and negative, and as a demand it would pass."""
        logic, vanishes = self.logic, partial(self.domains.vanishes, angle=angle.value)
        is_zero = vanishes("cos" if function == "cos" else "sin")
        value = logic.select(is_zero, 0.0, logic.apply(function, angle.value))
        if function == "tan":
            value = logic.select(vanishes("cos"), NAN, value)
        return Number(value, angle.gaps)

    def has_value(self, term: Term) -> Operand:
        if isinstance(term, Truth):
            return self.logic.any_of(term.yes, term.no)
        return self.logic.known(self.logic.finite(term.value))

    def _arithmetic(self, node: Node, numbers: list[Number]) -> Number:
        logic, operation, first = self.logic, node.text or node.kind, numbers[0]
        if operation in ("min", "max"):
            finite = [Number(logic.finite(number.value), number.gaps) for number in numbers]
            return reduce(lambda left, right: logic.arithmetic(operation, left, right), finite)
        if operation == "power" and numbers[1].value == 2.0:
            return logic.arithmetic("multiply", first, first)
        if operation == "round":
            return self._rounded(first)
        if operation == "cot":
            return logic.arithmetic("divide", *(self._of_angle(f, first) for f in ("cos", "sin")))
        if operation in ("sin", "cos", "tan"):
            return self._of_angle(operation, first)
        if operation in ("floor", "ceil"):
            direction = 1.0 if operation == "floor" else -1.0
            numbers = [Number(logic.widened(first.value, direction), first.gaps)]
        elif operation in ("asin", "acos"):
            numbers = [Number(self.domains.within_one(first.value), first.gaps)]
        elif operation == "sqrt" or (operation == "power" and not _is_whole(numbers[1].value)):
            numbers = [Number(self.domains.not_below_zero(first.value), first.gaps), *numbers[1:]]
        return logic.arithmetic(operation, *numbers)

    def _condition(self, node: Node, items: Items) -> Truth:
        logic = self.logic
        if node.kind in ("compare", "in"):
            first, *others = numbers = [self.number(child, items) for child in node.children]
            if node.kind == "in":
                return logic.disjunction(logic.compared(first, "==", other) for other in others)
            pairs = zip(node.names, pairwise(numbers), strict=True)
            return logic.conjunction(logic.compared(a, relation, b) for relation, (a, b) in pairs)
        left = self.truth(node.children[0], items)
        if node.kind == "not":
            return logic.opposite(left)
        settled = left.no if node.kind == "and" else left.yes
        if settled is True:
            return left
        with self.reached_if(logic.negation(settled)):
            right = self.truth(node.children[1], items)
        return (logic.conjunction if node.kind == "and" else logic.disjunction)([left, right])

    def _over(self, node: Node, items: Items) -> Term:
        source, *names = node.names
        self.note_read(source)
        count, records = self.lists[source]
        body, *filters = node.children
        parts = []
        for chosen in combinations(records, len(names)):
            inner = {**items, **dict(zip(names, chosen, strict=True))}
            counts = self.truth(filters[0], inner) if filters else YES
            parts.append((counts, self.term(body, inner)))
        listed = Truth(self.logic.known(count.value), False, count.gaps)
        blank = UNDECIDED if node.text in ("all", "any") else Number(NAN)
        return self.first_of(
            [(lambda: listed, lambda: self._gathered(node.text, parts))], blank
        ).term

    def _gathered(self, function: str, parts: list[tuple[Truth, Term]]) -> Term:
        logic = self.logic
        truths = [(counts, term) for counts, term in parts if isinstance(term, Truth)]
        if function == "all":
            return logic.conjunction(logic.disjunction([logic.opposite(c), t]) for c, t in truths)
        if function == "any":
            return logic.disjunction(logic.conjunction(pair) for pair in truths)
        neutral = {"sum": 0.0, "min": float("inf"), "max": -float("inf")}[function]
        total = Number(neutral)
        for counts, term in parts:
            own = Number(logic.finite(term[0]), term.gaps)
            branches: list[tuple[Operand, Term]] = [(counts.yes, own), (counts.no, Number(neutral))]
            part = logic.chosen(branches, counts.gaps, Number(NAN))
            assert isinstance(part, Number)
            total = logic.arithmetic("add" if function == "sum" else function, total, part)
        return Number(logic.finite(total.value), total.gaps)  # the least of nothing is undefined

    def first_of(self, rows: Rows, blank: Term) -> Choice:
        """The term of the first row that holds.

        An undecided row ends the search with no value. If it only lacks an input, the rows
        from there on are still asked what they lack, so that the user hears of all at once.
        """
        logic = self.logic
        pending: Operand = True
        lacking: Operand = False
        gaps, branches = [], []
        for when, then in rows:
            if pending is False and lacking is False:
                break
            with self.reached_if(pending):
                holds = when()
            gaps.append(logic.merged(holds.gaps, where=pending))
            lacking = logic.any_of(lacking, logic.any_gap(gaps[-1], "missing"))
            taken, term = logic.all_of(pending, holds.yes), blank
            possible = logic.all_of(lacking, logic.negation(holds.no))
            if taken is not False or possible is not False:
                with self.reached_if(taken):
                    term = then()
                wanted = missing_only(logic.merged(holds.gaps, term.gaps))
                gaps.append(logic.merged(wanted, where=possible))
            branches.append((taken, term))
            pending = logic.all_of(pending, holds.no)
        live = [branch for branch in branches if branch[0] is not False]
        term = logic.chosen(live, logic.merged(*gaps), blank)
        return Choice(term, [taken for taken, _ in branches], pending)
