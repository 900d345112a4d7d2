"""Do the time and memory of `clausewise batch` grow in step with the rows?

Run `python -m tests.benchmarks.schedule` on Linux or macOS. It adds the same number of rows
twice, and exits with 1 if the second lot costs over 1.5 times the time or memory of the first.
Taking differences leaves start-up out, and the quickest of three runs counts.
"""

import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from clausewise.report.writers.workbook import Worksheet, to_xlsx
from clausewise.report.writers.workbook_csv import to_csv

SIZES = (10_000, 55_000, 100_000)
ROUTES = (("csv", "csv"), ("csv", "json"), ("xlsx", "xlsx"))
MOST = 1.5


def rows(count):
    draw = random.Random(1)
    yield ["Mark", "a [mm]", "b [mm]", "t [mm]", "F_d [kN]", "rotation_across_a [‰]"]
    for number in range(count):
        a = draw.randrange(100, 250, 10)
        load, rotation = round(draw.uniform(50, 400), 1), round(draw.uniform(0, 10), 1)
        yield [f"B{number}", a, a + draw.randrange(0, 150, 10), 15, load, rotation]


def measure(source, target, *options):
    """Seconds on the clock, seconds of processor time, and the peak of memory in MB."""
    command = [sys.executable, "-m", "clausewise", "batch", source, "-o", target, *options]
    command += ["--approval", "Z-16.32-482", "--date", "2026-03-02"]
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1, 3):
        raise subprocess.CalledProcessError(process.returncode, command)
    megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024)
    return time.perf_counter() - start, usage.ru_utime + usage.ru_stime, megabytes


def main(folder):
    for size in SIZES:
        (folder / f"{size}.csv").write_bytes(to_csv(rows(size)))
        (folder / f"{size}.xlsx").write_bytes(to_xlsx([Worksheet("Bearings", rows(size))]))
    measure(folder / f"{SIZES[0]}.csv", folder / "out.csv")  # fills the cache
    ratios = []
    for read, written in ROUTES:
        target = folder / f"out.{written}"
        runs = [min(measure(folder / f"{n}.{read}", target) for _ in range(3)) for n in SIZES]
        print(f"{read} to {written}")
        for size, (clock, processor, memory) in zip(SIZES, runs, strict=True):
            print(f"{size:>9} rows {clock:6.1f} s, processor {processor:5.1f} s, {memory:4.0f} MB")
        _, processor, memory = ((c - b) / (b - a) for a, b, c in zip(*runs, strict=True))
        print(f"  second lot to first: time {processor:.2f}, memory {memory:.2f}", flush=True)
        ratios += [processor, memory]
    return int(max(ratios) > MOST)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(main(Path(scratch)))
