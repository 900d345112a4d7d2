"""The peak memory of a fresh process that verifies a million rows, inputs included."""

import resource
import sys
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

from tests.benchmarks.speed import cases
from tests.benchmarks.speed.measuring import passes, show, target


def _peak_megabytes():
    results = cases.whole_approval().verify_many(cases.columns(cases.MILLION), units=cases.UNITS)
    passes("Clausewise", results.verdict)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return peak / (1e6 if sys.platform == "darwin" else 1e6 / 1024)


def run():
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        peak = pool.submit(_peak_megabytes).result()
    print("Peak memory for a million rows")
    show("Clausewise, whole approval", peak, "MB")
    return [target("A million: peak memory / 1 GB", peak / 1000, "under 1", peak < 1000)]
