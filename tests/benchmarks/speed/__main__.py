"""Time Clausewise beside ZEN, OpenFisca, NumPy and plain Python, on Linux or macOS.

Exits with 1 if a target is missed, and with 2 if answers differ or a contender is not installed.
"""

import argparse
import os
import platform
import sys
import tempfile
from importlib import import_module, metadata

from tests.benchmarks.speed.measuring import Disagreement

# Memory is first because on Linux a child process starts out with its parent's peak.
PARTS = ("memory", "one_case", "million", "mixed", "start", "schedule", "served")
PACKAGES = ("numpy", "zen-engine", "openfisca-core")


def _versions():
    yield f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores"
    yield f"Python {platform.python_version()}"
    for package in PACKAGES:
        for found in metadata.distributions(name=package):
            yield f"{package} {found.version}"


def main():
    parser = argparse.ArgumentParser(prog="python -m tests.benchmarks.speed", description=__doc__)
    parser.add_argument("--only", choices=PARTS, action="append", help="may be repeated")
    chosen = parser.parse_args().only or PARTS
    print(", ".join(dict.fromkeys(_versions())))
    targets = []
    try:
        for part in PARTS:
            if part in chosen:
                targets += import_module(f"tests.benchmarks.speed.{part}").run()
    except ModuleNotFoundError as error:
        parser.exit(2, f"{error}. Run: pip install -e '.[bench]'\n")
    except Disagreement as error:
        parser.exit(2, f"The answers differ: {error}\n")
    if targets:
        print("Targets", *(line for line, _ in targets), sep="\n")
    return int(not all(is_met for _, is_met in targets))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as cache:
        os.environ["CLAUSEWISE_CACHE"] = cache
        sys.exit(main())
