"""How many planted faults does the probe find, and how often does it cry wolf?

Run `python -m tests.benchmarks.probing [ID…]`. It lists the faults that it misses.
"""

import sys
from collections import Counter

from clausewise.authoring.examples import run_examples
from clausewise.authoring.probe.search import FULL
from clausewise.authoring.subjects import compile_subject
from clausewise.library.catalogue import Library
from tests.authoring.mutants import quick_compiler
from tests.authoring.probe.planted import KINDS, example_cases, faults, standing, with_fault

SEEDS = range(100, 103)


def measure(subject, counts):
    examples, name = example_cases(subject), subject.file.header.id
    for seed in SEEDS:
        alarms = standing(subject, examples, seed, FULL)
        counts["sound"].update(runs=1, alarms=len(alarms))
        for own in alarms:
            print(f"{name}: alarm with seed {seed}: {own.kind} at {own.blame.rules[0]}", flush=True)
    for fault in faults(subject):
        if planted := with_fault(subject, fault):
            found = bool(standing(planted, examples))
            either = found or not all(run.agrees for run in run_examples(planted))
            counts[fault.kind].update(planted=1, found=found, either=either)
            if not found:
                print(f"{name}: missed {fault.kind} in {fault.name}: {fault.what[:80]}", flush=True)


def main(names):
    library, counts = Library.open(), {kind: Counter() for kind in (*KINDS, "sound")}
    with quick_compiler():
        for name in names or library.ids:
            for file in library.editions(name).files:
                measure(compile_subject(library, file), counts)
    sound = counts.pop("sound")
    for kind, count in (counts | {"all": sum(counts.values(), Counter())}).items():
        share = count["found"] / (count["planted"] or 1)
        print(
            f"{kind}: the probe found {count['found']} of {count['planted']} ({share:.0%}); "
            f"with the examples, {count['either']}"
        )
    print(f"Unchanged files: {sound['alarms']} alarms in {sound['runs']} full runs")


if __name__ == "__main__":
    main(sys.argv[1:])
