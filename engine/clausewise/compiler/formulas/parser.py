"""Tokens to a tree that keeps the formula as it was written."""

from decimal import Decimal

from clausewise import limits
from clausewise.compiler.formulas.tokens import KEYWORDS, Token, tokenise
from clausewise.parsing.quantities.conversion import require_finite, to_internal
from clausewise.parsing.quantities.units import UnitTable, read_unit
from clausewise.problems import Mistake, quoted
from clausewise.program import Node

PLAIN_FUNCTIONS = ("exp", "ln", "log10", "sin", "cos", "tan", "cot", "asin", "acos", "atan")
ONE_ARGUMENT = (*PLAIN_FUNCTIONS, "abs", "sqrt", "floor", "ceil", "round", "defined")
OVER_LISTS = ("sum", "min", "max", "all", "any")
FUNCTIONS = (*ONE_ARGUMENT, *OVER_LISTS, "count", "given")
# Never extend this: a released file may use the name of a later function for something else.
# Before a bracket a name is a function, so the two cannot be confused.
RESERVED = KEYWORDS | {
    "exp", "ln", "log10", "sin", "cos", "tan", "asin", "acos", "atan", "abs", "sqrt", "floor",
    "ceil", "defined", "sum", "min", "max", "all", "any", "count", "given", "pairs",
}  # fmt: skip
_RELATIONS = ("<", "<=", ">", ">=", "==", "!=")
_BINARY = {
    "or": (1, "or"), "and": (2, "and"), "+": (5, "add"), "-": (5, "subtract"),
    "*": (6, "multiply"), "/": (6, "divide"), "^": (8, "power"),
}  # fmt: skip
_NOT, _COMPARE, _NEGATE = 3, 4, 7


def parse_formula(text: str, units: UnitTable) -> Node:
    parser = _Parser(tokenise(text), units)
    tree = parser.expression(0)
    parser.expect("end")
    return _within_depth(tree)


def _within_depth(tree: Node) -> Node:
    """A chain like a + b + c deepens the tree without deepening the parser's own calls."""
    level = [tree]
    for _ in range(limits.FORMULA_NESTING):
        level = [child for node in level for child in node.children]
    if level:
        raise _too_deep()
    return tree


def _too_deep() -> Mistake:
    cause = f"the formula is nested deeper than the limit of {limits.FORMULA_NESTING} levels"
    return Mistake("too-large", cause, "Split it into named values.")


class _Parser:
    def __init__(self, tokens: list[Token], units: UnitTable) -> None:
        self.tokens = tokens
        self.units = units
        self.position = 0
        self.depth = 0

    @property
    def next(self) -> Token:
        return self.tokens[self.position]

    def take(self, *kinds: str) -> Token | None:
        if self.next.kind not in kinds:
            return None
        self.position += 1
        return self.tokens[self.position - 1]

    def expect(self, kind: str) -> Token:
        if token := self.take(kind):
            return token
        wanted = {"end": "an operator", "name": "a name"}.get(kind, f"'{kind}'")
        raise self.unexpected(wanted)

    def unexpected(self, wanted: str) -> Mistake:
        found = "the end" if self.next.kind == "end" else quoted(self.next.text)
        remedy = "Write every * out, and close every bracket."
        if self.next.kind == "=":
            remedy = "Write == to compare."
        span = (self.next.start, self.next.end)
        return Mistake("formula-syntax", f"expected {wanted}, found {found}", remedy, span=span)

    def since(self, start: int, node: Node) -> Node:
        return node._replace(start=start, end=self.tokens[self.position - 1].end)

    def expression(self, floor: int) -> Node:
        self.depth += 1
        if self.depth > limits.FORMULA_NESTING:
            raise _too_deep()
        start = self.next.start
        node = self.since(start, self.operand())
        while (longer := self.extended(node, floor)) is not None:
            node = self.since(start, longer)
        self.depth -= 1
        return node

    def extended(self, left: Node, floor: int) -> Node | None:
        if raised := self.take("²", "³"):
            power = "2" if raised.kind == "²" else "3"
            return Node("power", children=(left, Node("number", power, value=float(power))))
        if floor < _COMPARE and self.next.kind in _RELATIONS:
            operands, relations = [left], []
            while relation := self.take(*_RELATIONS):
                relations.append(relation.kind)
                operands.append(self.expression(_COMPARE))
            return Node("compare", children=tuple(operands), names=tuple(relations))
        if floor < _COMPARE and self.take("in"):
            self.expect("[")
            return Node("in", children=(left, *self.arguments(self.expression(0), "]")))
        if not floor and self.take("if"):
            return self.conditional(left)
        strength, kind = _BINARY.get(self.next.kind, (0, ""))
        if strength <= floor:
            return None
        self.position += 1
        # A power groups to the right: 2^3^2 is 2^(3^2).
        right = self.expression(_NEGATE if kind == "power" else strength)
        return Node(kind, children=(left, right))

    def conditional(self, result: Node) -> Node:
        condition = self.expression(0)
        if (self.next.kind, self.next.text) != ("name", "else"):  # a file may have such a name
            cause, span = "this 'if' has no 'else'", (self.next.start, self.next.end)
            raise Mistake("formula-syntax", cause, "Write x if condition else y.", span=span)
        self.position += 1
        other = self.expression(0)
        rest = other.children if other.kind == "if" else (other,)
        return Node("if", children=(condition, result, *rest))

    def operand(self) -> Node:
        if self.take("not"):
            return Node("not", children=(self.expression(_NOT),))
        if self.take("-"):
            # Below zero on a scale with an offset is not the negative of above zero.
            if self.next.unit and self.number(self.next).unit in ("°C", "°F"):
                return self.number(self.expect("number"), sign="-")
            return Node("negate", children=(self.expression(_NEGATE),))
        if self.take("("):
            inner = self.expression(0)
            self.expect(")")
            return Node("group", children=(inner,))
        if token := self.take("number"):
            return self.number(token)
        if token := self.take("word", "pi"):
            return Node(token.kind, token.text)
        if token := self.take("true", "false"):
            return Node("truth", token.text)
        if token := self.take("name"):
            return self.call(token) if self.take("(") else Node("name", token.text)
        raise self.unexpected("a number, a name or '('")

    def number(self, token: Token, sign: str = "") -> Node:
        try:
            unit = read_unit(token.unit, self.units)
            value = require_finite(to_internal(Decimal(sign + token.text), unit), token.text)
        except Mistake as mistake:
            problem = mistake.problems[0]
            hint = " A unit runs to the next space: write 2 mm * a, not 2 mm*a or 2a."
            remedy = problem.remedy + (hint if problem.code == "unknown-unit" else "")
            span = (token.start, token.end)
            raise Mistake(problem.code, problem.cause, remedy, span=span) from None
        marks = ("bracketed",) if token.bracketed else ()
        return Node("number", sign + token.text, value=value, unit=unit.text, names=marks)

    def call(self, function: Token) -> Node:
        name, span = function.text, (function.start, function.end)
        if name not in FUNCTIONS:
            return self.applied(name)
        if name in ("given", "count"):
            subject = self.expect("name")
            self.expect(")")
            return Node(name, subject.text)
        first = self.expression(0)
        if name in OVER_LISTS and self.take("for"):
            return self.over(name, first)
        arguments = self.arguments(first, ")")
        if name in ONE_ARGUMENT and len(arguments) == 1:
            return Node("call", name, arguments)
        if name in ("min", "max") and len(arguments) > 1:
            return Node("call", name, arguments)
        form = "x" if name in ONE_ARGUMENT else "item.x for item in items"
        remedy = f"Write {name}({'x, y' if name in ('min', 'max') else form})."
        if name == "round":
            remedy = "Write round(x) for a whole number, or round(x / 5 mm) * 5 mm for a step."
        raise Mistake("formula-syntax", f"{name} has the wrong arguments", remedy, span=span)

    def applied(self, name: str) -> Node:
        """A function or table of the file. `names` says which arguments were given by name."""
        labels, arguments = [], list[Node]()
        while not arguments or self.take(","):
            label = ""
            if self.next.kind == "name" and self.tokens[self.position + 1].kind == "=":
                label = self.next.text
                self.position += 2
            labels.append(label)
            arguments.append(self.expression(0))
        self.expect(")")
        return Node("apply", name, tuple(arguments), names=tuple(labels))

    def arguments(self, first: Node, closing: str) -> tuple[Node, ...]:
        found = [first]
        while self.take(","):
            found.append(self.expression(0))
        self.expect(closing)
        return tuple(found)

    def over(self, function: str, body: Node) -> Node:
        items = [self.expect("name").text]
        if self.take(","):
            items.append(self.expect("name").text)
        self.expect("in")
        if len(items) == 2:
            if self.next.text != "pairs" or items[0] == items[1]:
                raise self.unexpected("two different items of pairs(list)")
            self.position += 1
            self.expect("(")
        source = self.expect("name").text
        if len(items) == 2:
            self.expect(")")
        parts = (body, self.expression(0)) if self.take("if") else (body,)
        self.expect(")")
        children = tuple(_bind(_within_depth(part), items) for part in parts)
        return Node("over", function, children, names=(source, *items))


def _bind(node: Node, items: list[str]) -> Node:
    """Turn `item.x` from a name into a field of the item."""
    item, _, field = node.text.partition(".")
    if node.kind == "name" and field and item in items:
        return node._replace(kind="field", names=(item, field))
    return node._replace(children=tuple(_bind(child, items) for child in node.children))
