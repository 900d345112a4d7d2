"""A million rows with choices, holes and empty cells. No target applies."""

from math import isnan

from tests.approvals.z_16_32_482_reference import calculate
from tests.benchmarks.speed import cases
from tests.benchmarks.speed.measuring import Disagreement, fastest, show

CHECKED = 5000


def check_verdicts(verdicts, table, patterns=None):
    for number, row in enumerate(cases.rows({name: table[name][:CHECKED] for name in table})):
        case = {key: cell for key, cell in row.items() if not _is_empty(cell)}
        case["holes"] = () if patterns is None else cases.HOLES[patterns[number]]
        expected, _ = calculate({"F_d": 0} | case)
        if "F_d" in case:
            agrees = verdicts[number] == expected
        else:
            agrees = verdicts[number] in {"incomplete", expected} - {"pass"}
        if not agrees:
            raise Disagreement(f"Clausewise gives {verdicts[number]} for {case}")


def _is_empty(cell):
    return isinstance(cell, float) and isnan(cell)


def run():
    whole, (table, patterns) = cases.whole_approval(), cases.mixed_columns(cases.MILLION)

    answers = []

    def verify():
        answers.append(whole.verify_many(table, units=cases.MIXED_UNITS).verdict)

    seconds = fastest({"Clausewise, first call": verify, "Clausewise, second call": verify}, 1)
    check_verdicts(answers[-1], table, patterns)
    print(f"A mixed million (the first {CHECKED} verdicts agree with plain Python)")
    for name, spent in seconds.items():
        show(name, 1e3 * spent, "ms")
    return []
