"""Formula trees to sympy expressions, and from those to the code that the runtime runs.

Expressions are assembled from the screened tree, never parsed from text. They are left
unevaluated, since cancelling x/x would hide a division by zero; only the parts that are wholly
constant are worked out, exactly.
"""

from fractions import Fraction
from functools import reduce
from typing import Any

import sympy

from clausewise import limits
from clausewise.problems import Mistake
from clausewise.program import Node

Expression = Any  # of sympy, which has no annotations

_FUNCTIONS = {
    "abs": sympy.Abs, "min": sympy.Min, "max": sympy.Max, "exp": sympy.exp, "ln": sympy.log,
    "sin": sympy.sin, "cos": sympy.cos, "tan": sympy.tan, "asin": sympy.asin, "acos": sympy.acos,
    "atan": sympy.atan, "floor": sympy.floor, "ceil": sympy.ceiling, "cot": sympy.cot,
}  # fmt: skip
_FUNCTION_NAMES = {function: name for name, function in _FUNCTIONS.items()}
_OPERATORS = ("add", "subtract", "multiply", "divide", "power", "negate", "group")
_DIGITS = 30


def is_arithmetic(node: Node) -> bool:
    is_opaque = node.text in ("defined", "round")  # sympy has no function like these
    return node.kind in (*_OPERATORS, "number", "pi", "call") and not is_opaque


def lower(node: Node) -> Node:
    """The code for a formula: its arithmetic goes through sympy, its logic stays as it is."""
    if node.kind == "group":
        return lower(node.children[0])
    if not is_arithmetic(node):
        return node._replace(children=tuple(map(lower, node.children)), start=0, end=0)
    leaves: dict[Expression, Node] = {}
    return _code(to_sympy(node, leaves), leaves)


def constant_value(node: Node) -> float | None:
    """The internal value of a formula that reads no name."""
    if not all(is_arithmetic(part) for part in node.walk()):
        return None
    return float(to_sympy(node, {}))


def to_sympy(node: Node, leaves: dict[Expression, Node]) -> Expression:
    """`leaves` gains the code behind each symbol: a name, or a part such as a sum over a list."""
    if node.kind == "number":
        return sympy.Rational(*_ratio(node.value))
    if node.kind == "pi":
        return sympy.pi.evalf(_DIGITS)
    if not is_arithmetic(node):
        code = lower(node)
        symbol = sympy.Symbol(node.text if node.kind == "name" else f"#{len(leaves)}", real=True)
        leaves[symbol] = code
        return symbol
    arguments = [to_sympy(child, leaves) for child in node.children]
    _screen(node, arguments)
    if not all(argument.is_Number for argument in arguments):
        return _apply(node, arguments, evaluate=False)
    if node.kind == "power" and not arguments[1].is_Integer:
        arguments[0] = arguments[0].evalf(_DIGITS)  # an exact root would be factorised
    if node.text in ("floor", "ceil") and not arguments[0].is_Rational:
        arguments[0] = arguments[0].evalf(_DIGITS - 10)  # or sqrt(7)^2 may fall just short of 7
    return _settled(_apply(node, arguments, evaluate=True), node)


def _ratio(value: float) -> tuple[int, int]:
    return Fraction(repr(value)).as_integer_ratio()


def _screen(node: Node, arguments: list[Expression]) -> None:
    last, span = arguments[-1], (node.start, node.end)
    raised = node.kind == "power" or node.text == "exp"
    if raised and last.is_Number and abs(last) > limits.EXPONENT:
        cause = f"the exponent is beyond the limit of {limits.EXPONENT}"
        raise Mistake("too-large", cause, "Check the exponent.", span=span)
    if node.kind == "divide" and last.is_Number and last.is_zero:
        raise Mistake("undefined-constant", "this divides by zero", "Check the figures.", span=span)


def _apply(node: Node, arguments: list[Expression], evaluate: bool) -> Expression:
    first, last = arguments[0], arguments[-1]

    def make(operation: Any, *operands: Expression) -> Expression:
        return operation(*operands, evaluate=evaluate)

    match node.text or node.kind:
        case "group":
            return first
        case "negate":
            return make(sympy.Mul, -1, first)
        case "add":
            return make(sympy.Add, first, last)
        case "subtract":
            return make(sympy.Add, first, make(sympy.Mul, -1, last))
        case "multiply":
            return make(sympy.Mul, first, last)
        case "divide":
            return make(sympy.Mul, first, make(sympy.Pow, last, -1))
        case "power":
            return make(sympy.Pow, first, last)
        case "sqrt":
            return make(sympy.Pow, first.evalf(_DIGITS) if evaluate else first, sympy.S.Half)
        case "log10":
            return make(sympy.Mul, make(sympy.log, first), (1 / sympy.log(10)).evalf(_DIGITS))
    return make(_FUNCTIONS[node.text], *arguments)


def _settled(constant: Expression, node: Node) -> Expression:
    """A constant as a real number of bounded size."""
    span = (node.start, node.end)
    if not constant.is_Rational or max(abs(constant.p), constant.q) > 10**_DIGITS:
        constant = constant.evalf(_DIGITS)
    if not constant.is_Number or not constant.is_finite:
        raise Mistake("undefined-constant", "this is no real number", "Check it.", span=span)
    if not constant.is_zero and not 1 / limits.MAGNITUDE <= abs(constant) <= limits.MAGNITUDE:
        cause = f"this figure is beyond the limit of {limits.MAGNITUDE:g}, or its inverse"
        raise Mistake("too-large", cause, "Check the figures.", span=span)
    return constant


def _code(expression: Expression, leaves: dict[Expression, Node]) -> Node:
    if expression.is_Symbol:
        return leaves[expression]
    if expression.is_Number:
        return Node("number", value=float(expression))
    if expression.is_Add or expression.is_Mul:
        first, *others = expression.args
        return reduce(
            lambda left, right: _joined(expression, left, right, leaves),
            others,
            _code(first, leaves),
        )
    parts = tuple(_code(argument, leaves) for argument in expression.args)
    if not expression.is_Pow:
        return Node("call", _FUNCTION_NAMES[expression.func], parts)
    if expression.exp is sympy.S.Half:
        return Node("call", "sqrt", parts[:1])
    return Node("power", children=parts)


def _joined(
    whole: Expression, left: Node, right: Expression, leaves: dict[Expression, Node]
) -> Node:
    """Undo sympy's a + (-1)·b and a · b⁻¹, which cost time and, in floats, the last digit."""
    kind = "add" if whole.is_Add else "multiply"
    if whole.is_Add and right.is_Mul and len(right.args) == 2 and right.args[0] == -1:
        kind, right = "subtract", right.args[1]
    elif whole.is_Mul and right.is_Pow and right.exp == -1:
        kind, right = "divide", right.base
    return Node(kind, children=(left, _code(right, leaves)))
