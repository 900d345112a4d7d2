"""One case at a time, against ZEN."""

from collections import Counter

import numpy as np

from tests.benchmarks.speed import cases, with_python, with_zen
from tests.benchmarks.speed.measuring import (
    VALUES,
    fastest,
    passes,
    require_agreement,
    show,
    target,
)

CHECKED, TIMED, SLICE, REPEATS = 1000, 200, 10, 5
WHOLE, CORE, ZEN = "Clausewise, whole approval", "Clausewise, core rule", "ZEN, core rule"


def _check(approvals):
    table = cases.columns(CHECKED)
    rows, expected = cases.rows(table), with_python.many(table)
    for name, answers in {
        "Python": [with_python.one(row) for row in rows],
        ZEN: [with_zen.one(row) for row in rows],
        "ZEN's batch call": with_zen.batch(rows),
    }.items():
        found = {key: np.array([one[key] for one in answers]) for key in ("passes", *VALUES)}
        require_agreement(name, found, expected)
    for name, approval in approvals.items():
        results = [approval.verify(row, units=cases.UNITS) for row in rows]
        found = {"passes": passes(name, np.array([result.verdict for result in results]))}
        found |= {key: np.array([one.values[key].value for one in results]) for key in VALUES}
        require_agreement(name, found, expected)
    print(f"One case ({CHECKED} answers agree, {expected['passes'].mean():.0%} pass)")
    return rows[:TIMED]


def _work(whole, core, rows, units=cases.UNITS):
    texts = [{name: f"{row[name]} {units[name]}" for name in row} for row in rows]
    return {
        WHOLE: lambda: [whole.verify(row, units=units).verdict for row in rows],
        CORE: lambda: [core.verify(row, units=units).verdict for row in rows],
        f"{WHOLE}, from text": lambda: [whole.verify(row).verdict for row in texts],
        "Plain Python, core rule": lambda: [with_python.one(row)["passes"] for row in rows],
        ZEN: lambda: [with_zen.one(row)["passes"] for row in rows],
    }


def run():
    whole, core = cases.whole_approval(), cases.core_approval()
    rows = _check({WHOLE: whole, CORE: core})
    seconds = Counter()
    # In short slices, since a long run is seldom left undisturbed, which would tell against ZEN.
    for start in range(0, TIMED, SLICE):
        work = _work(whole, core, rows[start : start + SLICE])
        seconds.update(fastest(work, REPEATS, in_a_row=3))  # the first warms the processor's caches
    batch = {"ZEN, core rule, in its batch call": lambda: with_zen.batch(rows)}
    seconds.update(fastest(batch, REPEATS, in_a_row=3))
    for name, spent in seconds.items():
        show(name, 1e6 * spent / TIMED, "µs")
    on_whole, on_core = seconds[ZEN] / seconds[WHOLE], seconds[ZEN] / seconds[CORE]
    return [
        target("One case: ZEN / whole approval", on_whole, "at least 5", on_whole >= 5),
        target("One case: ZEN / core rule", on_core, "at least 15", on_core >= 15),
    ]
