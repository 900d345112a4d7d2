"""The operators and built-in functions, each with the condition under which it has a value."""

import math
from collections.abc import Callable, Sequence
from functools import partial

import sympy
from sympy import S, false, true

from clausewise.limits import EXPONENT, TOLERANCE
from clausewise.symbolic.atoms import Expression, Max, Min, ceiling, floor
from clausewise.symbolic.stretches import Condition
from clausewise.symbolic.terms import NO, NO_NUMBER, YES, Number, Terms, Truth, as_number

_TOTAL = {"exp": sympy.exp, "sin": sympy.sin, "cos": sympy.cos, "atan": sympy.atan}
_UNDER_A_ROOT = 10**12  # sympy would leave a whole number there that NumPy cannot hold
_LONGEST = 10**30  # above and below the line of a fraction


class Arithmetic(Terms):
    def apply(self, operation: str, *numbers: Number) -> Number:
        known = self.all_of(*(number.known for number in numbers))
        if known is false:
            return NO_NUMBER
        first, last = numbers[0].value, numbers[-1].value
        match operation:
            case "group":
                return numbers[0]
            case "negate":
                return Number(-first, known)
            case "add":
                return self._settled(first + last, known)
            case "subtract":
                return self._settled(first - last, known)
            case "multiply":
                return self._settled(first * last, known)
            case "divide":
                inverse = self.apply("power", numbers[1], Number(S.NegativeOne))
                return self.apply("multiply", numbers[0], inverse)
            case "min" | "max" if len(numbers) > 2:
                return self.extreme(operation, [(YES, own) for own in numbers])
        return self.by_pieces(partial(self._plain, operation), *numbers)

    def extreme(self, operation: str, rivals: Sequence[tuple[Truth, Number]]) -> Number:
        """Of those that take part. If one may take part and has no value, the whole has none."""
        best, started = NO_NUMBER, NO
        # Those that always take part go first, so that each of the others adds just one branch.
        for counts, own in sorted(rivals, key=lambda rival: rival[0].yes is not true):
            if counts.no is true:
                continue
            rival = partial(self.apply, operation, best, own)
            with_it = partial(self.first_of, [(started, rival), (started.opposite, _just(own))])
            best = as_number(self.first_of([(counts, with_it), (counts.opposite, _just(best))]))
            started = self.disjunction([started, counts])
        decided = self.all_of(*(counts.known for counts, _ in rivals))
        return as_number(self.only_if(decided, best))

    def is_whole(self, x: Expression) -> Condition:
        return self.related(x, "==", floor(x + S.Half) if x.is_number else floor(x))

    def _plain(self, operation: str, *operands: Expression) -> Number:
        """Of operands with no branches."""
        x = operands[0]
        match operation:
            case "power":
                return self._power(*operands)
            case "sqrt":
                return self._power(x, S.Half)
            case "min" | "max":
                return Number((Min if operation == "min" else Max)(*operands))
            case "abs":
                if self.sign(x):
                    return Number(x)
                # Of what it cannot prove real, sympy takes the derivative of Abs in complex parts.
                return Number(abs(x)) if x.is_real else self._plain("max", x, -x)
            case "ln" | "log10":
                base = sympy.log(10) if operation == "log10" else 1
                return self._within(self.related(x, ">", S.Zero), lambda: sympy.log(x) / base)
            case "asin" | "acos":
                ends = (self.related(x, ">=", S.NegativeOne), self.related(x, "<=", S.One))
                arc = sympy.asin if operation == "asin" else sympy.acos
                held = Max(-1, Min(x, 1)) if x.is_number else x
                return self._within(self.all_of(*ends), lambda: arc(held))
            case "tan":
                return self._within(self.related(sympy.cos(x), "!=", S.Zero), lambda: sympy.tan(x))
            case "cot":
                return self.apply("divide", Number(sympy.cos(x)), Number(sympy.sin(x)))
            case "floor":
                return Number(_floor(x))
            case "ceil":
                return Number(-_floor(-x) if x.is_number else ceiling(x))
            case "round":
                up, down = (self.related(x, sign, S.Zero) for sign in (">=", "<"))
                return self.chosen([(_floor(x + S.Half), up), (-_floor(S.Half - x), down)], true)
        return self._settled(_TOTAL[operation](x), true)

    def _power(self, base: Expression, exponent: Expression) -> Number:
        def signed(x: Expression, sign: str) -> Condition:
            return self.related(x, sign, S.Zero)

        whole = self.is_whole(exponent)
        if exponent.is_number and whole is true:
            exponent = floor(exponent + S.Half)
        real = true if whole is true else self.any_of(signed(base, ">="), whole)
        rises = signed(exponent, ">=")
        finite = true if rises is true else self.any_of(signed(base, "!="), rises)
        if exponent.is_Rational and max(abs(exponent), exponent.q) > EXPONENT:
            exponent = exponent.evalf(17)  # exactly, the figures in the base would grow without end
        figure, rest = base.as_coeff_Mul()
        if whole is not true and figure.is_Rational and abs(figure.p) * figure.q > _UNDER_A_ROOT:
            base = figure.evalf(17) * rest
        return self._within(self.all_of(real, finite), lambda: base**exponent)

    def _within(self, domain: Condition, value: Callable[[], Expression]) -> Number:
        return NO_NUMBER if domain is false else self._settled(value(), domain)

    def _settled(self, value: Expression, known: Condition) -> Number:
        """Of bounded size. A figure that overflows has no value, as in the engine."""
        self.spend(self.size(value) // 10)
        if value.is_number and not math.isfinite(value):
            return NO_NUMBER
        factor, rest = value.as_coeff_Mul()
        if factor.is_Rational and max(abs(factor.p), factor.q) > _LONGEST:
            value = factor.evalf(17) * rest
        return Number(value, known)


def _just(number: Number) -> Callable[[], Number]:
    return lambda: number


def _floor(x: Expression) -> Expression:
    if not x.is_number:
        return floor(x)
    return sympy.Integer(math.floor(float(x) + abs(float(x)) * TOLERANCE))
