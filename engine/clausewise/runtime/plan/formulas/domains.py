"""The tolerance at the edge of a function's domain: √(a² − b²) is 0 where a equals b."""

from clausewise.limits import TOLERANCE
from clausewise.runtime.plan.tape import Operand, Tape

# Operations followed back from an argument. Beyond, a figure is taken to be as exact as its size.
_DEPTH = 16


class Domains:
    def __init__(self, tape: Tape) -> None:
        self.tape = tape
        self._scales: dict[Operand, Operand] = {}

    def not_below_zero(self, x: Operand) -> Operand:
        """`x`, or 0 where only rounding has made it negative."""
        if not self._may_cancel(x, _DEPTH, set()):
            return x
        tape = self.tape
        barely = tape.apply("at_most", tape.apply("abs", x), self._margin(x))
        return tape.select(tape.all_of(tape.apply("above", 0.0, x), barely), 0.0, x)

    def within_one(self, x: Operand) -> Operand:
        """`x`, or ±1 where only rounding has taken it beyond."""
        tape = self.tape
        excess = tape.apply("subtract", tape.apply("abs", x), 1.0)
        held = tape.apply("max", tape.apply("min", x, 1.0), -1.0)
        return tape.select(tape.apply("at_most", excess, self._margin(x)), held, x)

    def vanishes(self, function: str, angle: Operand) -> Operand:
        """Whether only rounding keeps this sine or cosine from zero, as it does cos(90°)."""
        size = self.tape.apply("abs", self.tape.apply(function, angle))
        return self.tape.apply("at_most", size, self._margin(angle))

    def _margin(self, x: Operand) -> Operand:
        return self.tape.apply("multiply", self.tape.finite(self._scale(x, _DEPTH)), TOLERANCE)

    def _step(self, x: Operand, depth: int) -> tuple[str, tuple[Operand, ...]]:
        return self.tape.steps.get(x, ("", ())) if isinstance(x, str) and depth else ("", ())

    def _may_cancel(self, x: Operand, depth: int, seen: set[Operand]) -> bool:
        """False for a sum of squares and for a plain product, which then cost nothing more."""
        operation, operands = self._step(x, depth)
        if x in seen or self._is_square(x):
            return False
        seen.add(x)
        if operation == "subtract" or (
            operation == "add" and not all(map(self._is_square, operands))
        ):
            return True
        return any(self._may_cancel(operand, depth - 1, seen) for operand in operands)

    def _is_square(self, x: Operand) -> bool:
        operation, operands = self._step(x, 1)
        return operation == "multiply" and operands[0] == operands[1]

    def _scale(self, x: Operand, depth: int) -> Operand:
        """The size of the figures that went into `x`, to which its error is in proportion."""
        if x not in self._scales:
            self._scales[x] = self._new_scale(x, depth)
        return self._scales[x]

    def _new_scale(self, x: Operand, depth: int) -> Operand:
        apply = self.tape.apply
        operation, operands = self._step(x, depth)

        def scale(position: int) -> Operand:
            return self._scale(operands[position], depth - 1)

        def size(position: int) -> Operand:
            return apply("abs", operands[position])

        match operation:
            case "add" | "subtract":
                return apply("add", scale(0), scale(1))
            case "multiply":
                one, other = (
                    apply("multiply", scale(0), size(1)),
                    apply("multiply", size(0), scale(1)),
                )
                return apply("max", one, other)
            case "divide":
                return apply("divide", scale(0), size(1))
            case "min" | "max":
                first_taken = apply(
                    "at_most", *(operands if operation == "min" else operands[::-1])
                )
                return self.tape.select(first_taken, scale(0), scale(1))
            case "select":
                return self.tape.select(operands[0], scale(1), scale(2))
            case "finite":
                return scale(0)
        return apply("abs", x)
