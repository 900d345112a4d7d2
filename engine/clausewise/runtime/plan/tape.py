"""A straight line of operations. What is constant is worked out at once, and nothing twice."""

import math
from collections.abc import Callable
from functools import cache, reduce
from typing import Any

from clausewise import limits
from clausewise.problems import Mistake
from clausewise.runtime.plan.operations import ONE_CASE_HELPERS, OPERATIONS

# A register's name, a constant, or a column of constants.
Operand = str | float | bool | tuple[float, ...]
NAN = math.nan

_TOLERATE_NAN = ("select", "greatest_known", "least_known")
_COMPARISONS = ("known", "at_most", "above")
_NEVER_GROW = ("abs", "min", "max", "sqrt", "finite", "greatest_known", "least_known")


@cache
def _folder(operation: str) -> Callable[..., Any]:
    body = OPERATIONS[operation].one.format("a", "b", "c", "d")
    function: Callable[..., Any] = eval(f"lambda a, b=0, c=0, d=0: {body}", dict(ONE_CASE_HELPERS))
    return function


def _holds_infinity(operand: Operand) -> bool:
    parts = operand if isinstance(operand, tuple) else (operand,)
    return math.inf in parts or -math.inf in parts


class Tape:
    def __init__(self) -> None:
        self.arguments: list[str] = []
        self.steps: dict[str, tuple[str, tuple[Operand, ...]]] = {}
        self._registers: dict[tuple[str, tuple[Operand, ...]], str] = {}
        self._never_infinite: set[str] = set()
        self._never_nan: set[str] = set()
        self.work = 0

    def argument(self) -> str:
        """A register for an input, which the readers have found to be finite."""
        register = f"x{len(self.arguments)}"
        self.arguments.append(register)
        self._never_infinite.add(register)
        self._never_nan.add(register)
        return register

    def spend(self) -> None:
        self.work += 1
        if self.work > limits.OPERATIONS:
            cause = f"this case takes more than the limit of {limits.OPERATIONS} operations"
            raise Mistake("too-large", cause, "Shorten its lists, or nest fewer sums over them.")

    def apply(self, operation: str, *operands: Operand) -> Operand:
        if str not in map(type, operands):
            folded: Operand = _folder(operation)(*operands)
            return folded
        if operation not in _TOLERATE_NAN and any(part != part for part in operands):
            return False if operation in _COMPARISONS else NAN
        key = (operation, operands)
        if key not in self._registers:
            self.spend()
            register = self._registers[key] = f"r{len(self.steps)}"
            self.steps[register] = key
            self._note_properties(register, operation, operands)
        return self._registers[key]

    def _note_properties(
        self, register: str, operation: str, operands: tuple[Operand, ...]
    ) -> None:
        numbers = operands[1:] if operation == "select" else operands
        chooses = operation in (*_NEVER_GROW, "select")
        bounded = chooses and all(map(self.is_never_infinite, numbers))
        if bounded or operation in ("finite", "pick", "interpolate", "power"):
            self._never_infinite.add(register)
        if bounded and operation != "sqrt" and all(map(self.is_never_nan, numbers)):
            self._never_nan.add(register)

    def without_overflow(self) -> "Tape":
        """For runs that stop at an overflow: only an infinite constant then needs `finite`."""
        trusting, infinite = Tape(), set()
        trusting.arguments = self.arguments
        for register, (operation, operands) in self.steps.items():
            if any(part in infinite or _holds_infinity(part) for part in operands):
                if operation != "finite":
                    infinite.add(register)
            elif operation == "finite":
                operation = "same"
            trusting.steps[register] = operation, operands
        return trusting

    def is_never_infinite(self, operand: Operand) -> bool:
        return (
            not math.isinf(operand)
            if isinstance(operand, float)
            else operand in self._never_infinite
        )

    def is_never_nan(self, operand: Operand) -> bool:
        return operand == operand if isinstance(operand, float) else operand in self._never_nan

    def finite(self, number: Operand) -> Operand:
        return number if self.is_never_infinite(number) else self.apply("finite", number)

    def known(self, number: Operand) -> Operand:
        return self.is_never_nan(number) or self.apply("known", number)

    def select(self, condition: Operand, chosen: Operand, other: Operand) -> Operand:
        if isinstance(condition, bool):
            return chosen if condition else other
        if chosen == other or (chosen != chosen and other != other):
            return chosen
        return self.apply("select", condition, chosen, other)

    def negation(self, truth: Operand) -> Operand:
        if isinstance(truth, str) and self.steps[truth][0] == "not":
            return self.steps[truth][1][0]
        return self.apply("not", truth)

    def all_of(self, *truths: Operand) -> Operand:
        return self._combined("and", truths, decisive=False)

    def any_of(self, *truths: Operand) -> Operand:
        return self._combined("or", truths, decisive=True)

    def _combined(self, operation: str, truths: tuple[Operand, ...], decisive: bool) -> Operand:
        if decisive in truths:
            return decisive
        open_ones = dict.fromkeys(truth for truth in truths if isinstance(truth, str))
        if not open_ones:
            return not decisive
        if any(self._registers.get(("not", (truth,))) in open_ones for truth in open_ones):
            return decisive
        registers: list[Operand] = list(open_ones)
        return reduce(lambda left, right: self.apply(operation, left, right), registers)
