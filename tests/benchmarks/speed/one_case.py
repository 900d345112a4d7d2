"""One case at a time, against ZEN."""

from collections import Counter

import numpy as np

import clausewise
from tests.approvals.z_16_32_482_reference import calculate
from tests.benchmarks.speed import cases, with_python, with_zen
from tests.benchmarks.speed.measuring import (
    VALUES,
    Disagreement,
    at_most,
    fastest,
    passes,
    require_agreement,
    show,
)

CHECKED, TIMED, SLICE, REPEATS = 1000, 200, 10, 5
WHOLE, CORE, ZEN = "Verdict alone", "Verdict alone, core rule", "ZEN, core rule"
WITH_VALUES, TEXT, RECORD = "Verdict and two values", "Verdict from text", "to_dict()"
MAPPING, FULL = "clausewise.verify(mapping)", "Two holes and three load cases"
TARGETS = {WITH_VALUES: 0.1, TEXT: 0.125, MAPPING: 1, RECORD: 3, WHOLE: 1 / 5, CORE: 1 / 15}


def _check(whole, core):
    table = cases.columns(CHECKED)
    rows, expected = cases.rows(table), with_python.many(table)
    for name, answers in {
        "Python": [with_python.one(row) for row in rows],
        ZEN: [with_zen.one(row) for row in rows],
        "ZEN's batch call": with_zen.batch(rows),
    }.items():
        found = {key: np.array([one[key] for one in answers]) for key in ("passes", *VALUES)}
        require_agreement(name, found, expected)
    for name, results in {
        WHOLE: [whole.verify(row, units=cases.UNITS) for row in rows],
        CORE: [core.verify(row, units=cases.UNITS) for row in rows],
        TEXT: [whole.verify(cases.as_text(row)) for row in rows],
        MAPPING: [clausewise.verify(cases.as_mapping(row)) for row in rows],
    }.items():
        found = {"passes": passes(name, np.array([result.verdict for result in results]))}
        found |= {key: np.array([one.values[key].value for one in results]) for key in VALUES}
        require_agreement(name, found, expected)
        records = [result.to_dict()["values"] for result in results]
        found |= {key: np.array([one[key]["value"] for one in records]) for key in VALUES}
        require_agreement(RECORD, found, expected)
    for row in rows[:TIMED]:
        loads = (
            row | {"F_d": share * row["F_d"], "holes": cases.HOLES[2]} for share in cases.SHARES
        )
        verdicts = {calculate(load)[0] for load in loads}
        worst = next(own for own in ("out_of_scope", "fail", "pass") if own in verdicts)
        if whole.verify(**cases.with_holes_and_load_cases(row)).verdict != worst:
            raise Disagreement(f"{FULL}: the verdict of {row} is not {worst}")
    print(f"One case ({CHECKED} answers agree, {expected['passes'].mean():.0%} pass)")
    return rows[:TIMED]


def _work(whole, core, rows, units=cases.UNITS):
    def with_values(row):
        result = whole.verify(row, units=units)
        return result.verdict, result.values["sigma_Rd"].value, result.values["E_d"].value

    texts, mappings = list(map(cases.as_text, rows)), list(map(cases.as_mapping, rows))
    full = list(map(cases.with_holes_and_load_cases, rows))
    return {
        WITH_VALUES: lambda: list(map(with_values, rows)),
        WHOLE: lambda: [whole.verify(row, units=units).verdict for row in rows],
        CORE: lambda: [core.verify(row, units=units).verdict for row in rows],
        TEXT: lambda: [whole.verify(row).verdict for row in texts],
        MAPPING: lambda: [clausewise.verify(case).verdict for case in mappings],
        RECORD: lambda: [whole.verify(row, units=units).to_dict() for row in rows],
        FULL: lambda: [whole.verify(**call).verdict for call in full],
        "Plain Python, core rule": lambda: [with_python.one(row)["passes"] for row in rows],
        ZEN: lambda: [with_zen.one(row) for row in rows],
    }


def run():
    whole, core = cases.whole_approval(), cases.core_approval()
    rows = _check(whole, core)
    seconds = Counter()
    # In short slices, since a long run is seldom left undisturbed, which would tell against ZEN.
    for start in range(0, TIMED, SLICE):
        work = _work(whole, core, rows[start : start + SLICE])
        seconds.update(fastest(work, REPEATS, in_a_row=3))  # the first warms the processor's caches
    batch = {"ZEN, core rule, in its batch call": lambda: with_zen.batch(rows)}
    seconds.update(fastest(batch, REPEATS, in_a_row=3))
    for name, spent in seconds.items():
        show(name, 1e6 * spent / TIMED, "µs")
    return [
        at_most(f"{name} / ZEN", seconds[name] / seconds[ZEN], most)
        for name, most in TARGETS.items()
    ]
