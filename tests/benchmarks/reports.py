"""How much time and memory does a long PDF take?

Run `python -m tests.benchmarks.reports [CASES [ROWS [SUPPORTS]]]`. It exits with 1 if this process
and its child together pass 1.5 GB.
"""

import io
import sys
import threading
import time
from contextlib import suppress

import psutil
from pypdf import PdfReader

from clausewise.report.blocks import Bar, Chapter, Grid, GridRow, Heading, Report, Strong
from clausewise.report.formats import Limits, typeset
from clausewise.schedule.outputs.report import schedule_report
from tests.schedule.schedules import HEAD, checked

MOST = 1.5e9


def corbels(count):
    # Each has its own load, since Typst sets the same thing only once.
    rows = (f"B{n};130;150;15;{100 + n / 4};5.2" for n in range(count))
    return schedule_report(checked("\n".join([HEAD, *rows]), decimal="point"), "full")


def project(count):
    """Each support has twenty load cases."""
    rows = (
        f"S{n};130;{150 + 50 * (n % 6)};15;{60 + n % 97 + case + 50 * (n % 6)};{case / 4}"
        for n in range(count)
        for case in range(1, 21)
    )
    return schedule_report(checked("\n".join([HEAD, *rows]), decimal="point", group=["Mark"]))


def table(count):
    def cells(n):
        bar = Bar(n % 97 / 100, f"0.{n % 97:02}", True)
        return (f"B{n}", f"{100 + n % 300} × 200 × 15 mm", f"ULS {n % 211}", bar, Strong("PASS"))

    rows = tuple(GridRow(tuple((cell,) for cell in cells(n))) for n in range(count))
    grid = Grid(("Support", "Size", "Load case", "Utilisation", "Verdict"), "lwlll", rows)
    return Report("Supports", (Chapter("Supports", "", (Heading("Supports", 1), grid)),), "")


def measure(name, compose, *arguments):
    peaks, done, process = [0], threading.Event(), psutil.Process()

    def watch():
        while not done.wait(0.05):
            with suppress(psutil.Error):
                peaks.append(sum(own.memory_info().rss for own in [process, *process.children()]))

    threading.Thread(target=watch, daemon=True).start()
    start, before = time.perf_counter(), sum(process.cpu_times()[2:4])
    pdf = typeset(compose(*arguments), "pdf", Limits())
    seconds, busy = time.perf_counter() - start, sum(process.cpu_times()[2:4]) - before
    done.set()
    pages = len(PdfReader(io.BytesIO(pdf)).pages)
    print(
        f"{name}: {pages} pages, {len(pdf) / 1e6:.1f} MB, {seconds:.1f} s "
        f"({busy:.1f} s of processor in the children), {max(peaks) / 1e6:.0f} MB of memory",
        flush=True,
    )
    return max(peaks)


def main(cases=200, rows=5000, supports=500):
    peaks = [measure(f"{supports} supports of six types", project, supports)]
    peaks += [measure(f"{count} rows", table, count) for count in (rows // 10, rows)]
    peaks.append(measure(f"{cases} corbels in full", corbels, cases))
    return int(max(peaks) > MOST)


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
