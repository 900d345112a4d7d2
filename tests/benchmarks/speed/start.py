"""`clausewise check` from start to exit, against importing the compiler's libraries."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

from tests.benchmarks.speed.measuring import Disagreement, fastest, show, target

REPEATS = 3
CASE = Path(__file__).parents[3] / "docs" / "examples" / "corbel.yaml"
LIBRARIES = "import sympy, pint, yaml, jsonschema; pint.UnitRegistry()"
COLD, WARM = "clausewise check, empty cache", "clausewise check, second run onward"
IMPORTS = "Importing the libraries, with a registry"


def run():
    reports = set()
    with tempfile.TemporaryDirectory() as cache:

        def python(*arguments):
            environment = os.environ | {"CLAUSEWISE_CACHE": cache}
            command = [sys.executable, *arguments]
            return subprocess.run(command, env=environment, stdout=subprocess.PIPE, check=True)

        def check():
            reports.add(python("-m", "clausewise", "check", CASE).stdout)

        seconds = fastest({COLD: check}, 1)
        seconds |= fastest({WARM: check, IMPORTS: lambda: python("-c", LIBRARIES)}, REPEATS)
    if len(reports) != 1:
        raise Disagreement("the cache changes the report")
    print("Start to exit (the reports agree)")
    for name, spent in seconds.items():
        show(name, 1e3 * spent, "ms")
    ratio = seconds[WARM] / seconds[IMPORTS]
    return [target("Start: second run / imports", ratio, "at most 0.5", ratio <= 0.5)]
