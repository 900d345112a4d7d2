"""A million rows, against NumPy and OpenFisca."""

import numpy as np

from tests.benchmarks.speed import cases, with_openfisca, with_python
from tests.benchmarks.speed.measuring import (
    VALUES,
    Disagreement,
    fastest,
    passes,
    require_agreement,
    show,
    target,
)

REPEATS = 5
WHOLE, CORE = "Clausewise, whole approval", "Clausewise, core rule"
NUMPY, OPENFISCA = "NumPy, core rule", "OpenFisca, core rule, float32"


def _check(approvals, table):
    expected = with_python.many(table)
    require_agreement(OPENFISCA, with_openfisca.many(table), expected, tolerance=1e-5)
    for name, approval in approvals.items():
        results = approval.verify_many(table, units=cases.UNITS)
        found = {key: results.values[key] for key in VALUES}
        if any(column.dtype != np.float64 for column in found.values()):
            raise Disagreement(f"{name} is not in float64")
        require_agreement(name, found | {"passes": passes(name, results.verdict)}, expected)
    print(f"A million rows (all answers agree, {expected['passes'].mean():.0%} pass)")


def run():
    whole, core, table = cases.whole_approval(), cases.core_approval(), cases.columns(cases.MILLION)
    _check({WHOLE: whole, CORE: core}, table)
    work = {
        WHOLE: lambda: whole.verify_many(table, units=cases.UNITS).verdict,
        CORE: lambda: core.verify_many(table, units=cases.UNITS).verdict,
        NUMPY: lambda: with_python.many(table),
        OPENFISCA: lambda: with_openfisca.many(table),
    }
    seconds = fastest(work, REPEATS)
    for name, spent in seconds.items():
        show(name, 1e3 * spent, "ms")
    on_whole, on_core = seconds[WHOLE] / seconds[NUMPY], seconds[CORE] / seconds[OPENFISCA]
    return [
        target("A million: whole approval / NumPy", on_whole, "at most 4", on_whole <= 4),
        target("A million: core rule / OpenFisca", on_core, "under 1", on_core < 1),
    ]
