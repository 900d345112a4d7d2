import itertools
import math

import numpy as np
import pytest

from clausewise.runtime.plan.array_operations import array_errors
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
    with array_errors():
        (many,) = generate(tape, outputs, arrays=True)(*map(np.array, zip(*rows, strict=True)))
    np.testing.assert_allclose([float(one(*row)[0]) for row in rows], many, rtol=1e-14)
