"""What an expression is made of: exact figures, words, branches and steps."""

import math
from collections.abc import Callable
from fractions import Fraction
from typing import Any

import sympy
from sympy.printing.latex import latex_escape

from clausewise.parsing.quantities.units import Unit

Expression = Any  # of sympy, which has no annotations

_NOISE = 2e-14  # the factor of a unit has 15 digits
_DEGREE = sympy.pi / 180


def figure(number: float) -> Expression:
    """The figure that was meant: 0.1 is 1/10, the 0.5236 of 30° is π/6, and that of °F is 5/9."""
    for scale in (sympy.S.One, _DEGREE, 1 / _DEGREE):
        plain = number / float(scale)
        for short in (Fraction(f"{plain:.10g}"), Fraction(plain).limit_denominator(100_000)):
            if math.isclose(short, plain, rel_tol=_NOISE):
                return sympy.Rational(*short.as_integer_ratio()) * scale
    return sympy.Rational(*Fraction(repr(number)).as_integer_ratio())


def internal(shown: Expression, unit: Unit) -> Expression:
    return shown * figure(unit.factor) + figure(unit.offset)


def shown(internal: Expression, unit: Unit) -> Expression:
    if isinstance(internal, sympy.Min | sympy.Max):  # so that 40 ‰ reads as 40
        return internal.func(*(shown(own, unit) for own in internal.args))
    return (internal - figure(unit.offset)) / figure(unit.factor)


class Word(sympy.AtomicExpr):  # type: ignore[misc]
    """Always printed in quotes: `lambdify` runs what is printed, and a word is a file's text."""

    is_commutative = True
    name: str

    def __new__(cls, name: str) -> "Word":
        word: Word = super().__new__(cls)
        word.name = name
        return word

    def __getnewargs__(self) -> tuple[str]:
        return (self.name,)

    def _hashable_content(self) -> tuple[str]:
        return (self.name,)

    def _sympystr(self, printer: Any) -> str:
        return repr(self.name)

    _pythoncode = _mpmathcode = _sympystr

    def _numpycode(self, printer: Any) -> str:
        """As an object, since an array of text cannot hold nan."""
        return f"{printer._module_format('numpy.array')}({self.name!r}, dtype='O')"

    def _latex(self, printer: Any) -> str:
        return rf"\text{{{latex_escape(self.name)}}}"


# sympy's printers go by the name of a class, so the rest keep those of their parents.
class Piecewise(sympy.Piecewise):  # type: ignore[misc]
    @classmethod
    def eval(cls, *branches: Expression) -> Expression:
        """sympy's own multiplies out the conditions of equal branches, which can take hours."""
        live = [own for own in branches if own.cond is not sympy.false]
        end = next((at for at, own in enumerate(live) if own.cond is sympy.true), len(live))
        live = live[: end + 1]
        if all(own.expr is sympy.nan for own in live):
            return sympy.nan
        if not end:
            return live[0].expr
        return None if len(live) == len(branches) else cls(*live, evaluate=False)

    def _eval_derivative(self, symbol: Expression) -> Expression:
        """To sympy the derivative of nan is 0, which would be a number where there is none."""
        return self.func(
            *((own if own is sympy.nan else own.diff(symbol), where) for own, where in self.args)
        )


class _Extreme:
    """sympy's own ranks every pair, which is slow, and raises for what is no real number."""

    args: tuple[Expression, ...]
    _best: Callable[..., Expression]
    _sign: str

    def __new__(cls, *given: Expression, **options: Any) -> Expression:
        operands = [*sympy.Tuple(*given)]
        rivals = {own for one in operands for own in (one.args if type(one) is cls else [one])}
        figures = {own for own in rivals if own.is_number}
        if not all(own.is_comparable for own in figures):
            return sympy.nan
        if any(own.is_extended_real is False for own in rivals - figures):
            return sympy.nan
        if figures:
            rivals = rivals - figures | {cls._best(sympy.ordered(figures), key=float)}
        if len(rivals) == 1:
            return rivals.pop()
        parent: Any = super()
        return parent.__new__(cls, *rivals, evaluate=False)

    def _eval_derivative(self, symbol: Expression) -> Expression:
        """As branches: `lambdify` can take hours over the Heaviside steps that sympy would give."""
        first, *others = self.args
        rest: Expression = type(self)(*others)
        governs = sympy.Rel(first, rest, self._sign, evaluate=False)
        return Piecewise((first.diff(symbol), governs), (rest.diff(symbol), True))


class Min(_Extreme, sympy.Min):  # type: ignore[misc]
    _best, _sign = min, "<="


class Max(_Extreme, sympy.Max):  # type: ignore[misc]
    _best, _sign = max, ">="


class floor(sympy.floor):  # type: ignore[misc]
    """With the derivative that sympy's own lacks."""

    def _eval_derivative(self, symbol: Expression) -> Expression:
        return sympy.S.Zero


class ceiling(sympy.ceiling):  # type: ignore[misc]
    def _eval_derivative(self, symbol: Expression) -> Expression:
        return sympy.S.Zero
