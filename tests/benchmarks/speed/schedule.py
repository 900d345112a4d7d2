"""`clausewise batch` from CSV to CSV, against a process that only reads and writes the file."""

import csv
import os
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

import numpy as np

from tests.benchmarks.speed import cases, with_python
from tests.benchmarks.speed.measuring import (
    VALUES,
    Disagreement,
    fastest,
    passes,
    require_agreement,
    show,
    target,
)

ROWS, REPEATS = 100_000, 5
BATCH, COPY = "clausewise batch", "Reading, converting and writing with csv"
COPYING = """
import csv, sys
import numpy

with open(sys.argv[1], newline="", encoding="utf-8") as source:
    header, *rows = csv.reader(source)
rows = [[mark, *map(float, figures)] for mark, *figures in rows]
with open(sys.argv[2], "w", newline="", encoding="utf-8") as copy:
    csv.writer(copy).writerows([header, *rows])
"""


def write_schedule(path, table):
    with path.open("w", newline="", encoding="utf-8") as stream:
        writer = csv.writer(stream)
        writer.writerow(["Mark", *(f"{name} [{cases.UNITS[name]}]" for name in table)])
        for number, row in enumerate(cases.rows(table), 1):
            writer.writerow([f"B{number}", *(f"{figure:g}" for figure in row.values())])


def _check(path, table):
    with path.open(newline="", encoding="utf-8-sig") as stream:
        verdicts = np.array([row["verdict"] for row in csv.DictReader(stream)])
    if len(verdicts) != ROWS:
        raise Disagreement(f"{BATCH} wrote {len(verdicts)} rows")
    expected = with_python.many(table)
    # The file holds no values, so only its verdicts are compared.
    found = {name: expected[name] for name in VALUES} | {"passes": passes(BATCH, verdicts)}
    require_agreement(BATCH, found, expected)
    print(f"A schedule of 100 000 rows (the verdicts agree, {expected['passes'].mean():.0%} pass)")


def run():
    table = cases.columns(ROWS)
    with tempfile.TemporaryDirectory() as folder:
        source, checked, copy = (Path(folder, f"{name}.csv") for name in ("in", "out", "copy"))
        write_schedule(source, table)
        # An installed package has its bytecode, whatever this shell says about writing it.
        environment = os.environ | {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": folder}
        start = partial(subprocess.run, env=environment, stdout=subprocess.DEVNULL)

        def batch():
            command = [sys.executable, "-m", "clausewise", "batch", source, "--output", checked]
            command += ["--approval", "Z-16.32-482", "--date", "2026-03-02"]
            # 1 says that some rows fail.
            if (code := start(command).returncode) != 1:
                raise Disagreement(f"{BATCH} exits with {code}")

        def copying():
            start([sys.executable, "-c", COPYING, source, copy], check=True)

        batch()  # the first runs fill the caches
        copying()
        _check(checked, table)
        seconds = fastest({BATCH: batch, COPY: copying}, REPEATS)
    for name, spent in seconds.items():
        show(name, 1e3 * spent, "ms")
    ratio = seconds[BATCH] / seconds[COPY]
    return [target("Schedule: batch / reading and writing", ratio, "at most 3", ratio <= 3)]
