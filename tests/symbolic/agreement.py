"""Sets expressions against what the engine works out."""

import math

import numpy as np
import pytest
import sympy

SUBSTITUTED = 6  # of the points, since `subs` is slow


def plain(result):
    """As a Result has it: a float, a truth, a word or None."""
    if result is sympy.true or result is sympy.false:
        return bool(result)
    if isinstance(result, str) or hasattr(result, "name"):
        return getattr(result, "name", result)
    return None if math.isnan(result) else float(result)


def expected_of(result, name):
    value = result.values[name].value if name in result.values else None
    return pytest.approx(value, rel=1e-8, abs=1e-9) if isinstance(value, float) else value


def assert_agrees(approval, name, stated, points, results):
    """By `lambdify`, by `subs` and with the figures stated. Points are in the declared units."""
    expression = approval.expression(name, stated)
    symbols = [sympy.Symbol(key, real=True) for key in points[0]]
    columns = [np.array([float(point[key]) for point in points]) for key in points[0]]
    with np.errstate(all="ignore"):
        found = sympy.lambdify(symbols, expression, "numpy")(*columns)
    for point, own, result in zip(
        points, np.broadcast_to(found, len(points)), results, strict=True
    ):
        assert plain(own) == expected_of(result, name), (name, point, expression)
    for point, result in list(zip(points, results, strict=True))[:SUBSTITUTED]:
        exact = {key: sympy.Rational(str(figure)) for key, figure in point.items()}
        put_in = expression.subs(dict(zip(symbols, exact.values(), strict=True)))
        assert plain(put_in) == expected_of(result, name), (name, point, expression)
        if name in result.values:
            folded = approval.expression(name, stated | exact)
            assert plain(folded) == expected_of(result, name), (name, point)
    return expression
