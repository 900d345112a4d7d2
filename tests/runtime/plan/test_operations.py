import itertools
import math

import numpy as np
import pytest

from clausewise.runtime.plan.generate import generate
from clausewise.runtime.plan.operations import OPERATIONS
from clausewise.runtime.plan.tape import Tape

NUMBERS = [0.0, -0.0, 1.0, -1.0, 0.5, -8.0, 2.0, 1e300, math.inf, -math.inf, math.nan]
TRUTHS = [False, True]
SPECIAL = {
    "and": [TRUTHS] * 2,
    "or": [TRUTHS] * 2,
    "not": [TRUTHS],
    "verdict": [TRUTHS] * 4,
    "finite": [[0.0, -1e300, math.nan]],  # an argument is never infinite
    "select": [TRUTHS, NUMBERS, NUMBERS],
    "pick": [[0.0, 1.0, math.nan], (3.0, math.nan)],
    "interpolate": [[0.0, 1.0, 1.5, 2.0, 4.0, 9.0, math.nan], (1.0, 2.0, 4.0), (5.0, 7.0, 1.0)],
}


@pytest.mark.parametrize("operation", OPERATIONS)
def test_both_spellings_agree(operation):
    domains = SPECIAL.get(operation, [NUMBERS] * (1 + ("{1}" in OPERATIONS[operation].one)))
    tape = Tape()
    operands = [domain if isinstance(domain, tuple) else tape.argument() for domain in domains]
    outputs = [tape.apply(operation, *operands)]
    rows = list(itertools.product(*(domain for domain in domains if isinstance(domain, list))))
    one = generate(tape, outputs)
    (many,) = generate(tape, outputs, arrays=True)(*map(np.array, zip(*rows, strict=True)))
    np.testing.assert_allclose([float(one(*row)[0]) for row in rows], many, rtol=1e-14)


@pytest.mark.parametrize("operation", ["add", "multiply", "divide"])
@pytest.mark.parametrize("other", [1.5e308, 1e-300, 0.0, 2.0])
def test_an_overflow_has_no_value_though_it_could_vanish_again(operation, other):
    tape = Tape()
    x, y = tape.argument(), tape.argument()
    outputs = [tape.apply("min", tape.finite(tape.apply(operation, x, y)), 14.0)]
    with np.errstate(all="ignore"):
        plain = getattr(np, operation)(np.array([1.5e308, 3.0]), other)
    expected = np.where(np.isfinite(plain), np.minimum(plain, 14), np.nan)
    many = generate(tape, outputs, arrays=True)
    for given in (np.full(2, other), np.float64(other)):
        np.testing.assert_array_equal(many(np.array([1.5e308, 3.0]), given)[0], expected)


def test_an_infinite_constant_has_no_value():
    tape = Tape()
    x = tape.argument()
    chosen = tape.select(tape.apply("above", x, 0.0), math.inf, x)
    (many,) = generate(tape, [tape.finite(tape.apply("add", chosen, 1.0))], True)(
        np.array([1, -3.0])
    )
    np.testing.assert_array_equal(many, [np.nan, -2])
