"""A million rows, against NumPy and OpenFisca."""

import numpy as np
import pandas

from tests.benchmarks.speed import cases, with_openfisca, with_python
from tests.benchmarks.speed.measuring import (
    VALUES,
    Disagreement,
    at_most,
    fastest,
    passes,
    require_agreement,
    show,
    target,
)
from tests.benchmarks.speed.mixed import check_verdicts

REPEATS = 9
CHOICES = "With columns of shape and contact"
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
    choices = cases.choice_columns(cases.MILLION)
    frame = pandas.DataFrame(choices)
    for source in (choices, frame):
        check_verdicts(whole.verify_many(source, cases.MIXED_UNITS).verdict, choices)
    work = {
        WHOLE: lambda: whole.verify_many(table, units=cases.UNITS).verdict,
        "The same, on one thread": lambda: whole.verify_many(table, cases.UNITS, threads=1).verdict,
        CHOICES: lambda: whole.verify_many(choices, units=cases.MIXED_UNITS).verdict,
        "The same, from a pandas frame": lambda: (
            whole.verify_many(frame, cases.MIXED_UNITS).verdict
        ),
        CORE: lambda: core.verify_many(table, units=cases.UNITS).verdict,
        NUMPY: lambda: with_python.many(table),
        OPENFISCA: lambda: with_openfisca.many(table),
    }
    seconds = fastest(work, REPEATS)
    for name, spent in seconds.items():
        show(name, 1e3 * spent, "ms")
    on_whole, on_core = seconds[WHOLE] / seconds[NUMPY], seconds[CORE] / seconds[OPENFISCA]
    return [
        at_most("A million: whole approval / NumPy", on_whole, 1),
        at_most("A million with choices / NumPy", seconds[CHOICES] / seconds[NUMPY], 3),
        target("A million: core rule / OpenFisca", on_core, "under 1", on_core < 1),
    ]
