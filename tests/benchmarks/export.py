"""How long does `clausewise batch` take to check and to size an analysis export?

Run `python -m tests.benchmarks.export` on Linux or macOS. It exits with 1 if ten times the
supports cost over fifteen times the time or the memory.
"""

import random
import sys
import tempfile
from pathlib import Path

from tests.benchmarks.schedule import MOST, measure

SUPPORTS, COMBINATIONS = 500, 200
MAPPING = ["--column", "F_d=-FZ", "--column", "rotation_across_a=abs(RY)", "--group", "Label"]
MAPPING += ["--load-case", "Output Case", "--where", "Case Type=Combination"]
ONE_SIZE = ["--set", "a=200 mm", "--set", "b=300 mm", "--set", "t=15 mm"]


def write_export(path, supports):
    draw = random.Random(1)
    with path.open("w") as file:
        file.write("Story,Label,Output Case,Case Type,FX,FZ,RY\n,,,,kN,kN,rad\n")
        for label in range(supports):
            load, rotation = draw.uniform(60, 900), draw.uniform(0.001, 0.008)
            for case in range(COMBINATIONS):
                figures = f"{-load * draw.uniform(0.3, 1):.2f},{rotation * draw.uniform(-1, 1):.5f}"
                file.write(f"Base,{label},ULS{case},Combination,0,{figures}\n")
    return path


def main(folder):
    small, large = (write_export(folder / f"{n}.csv", n) for n in (SUPPORTS, 10 * SUPPORTS))
    target = folder / "out.csv"
    measure(write_export(folder / "1.csv", 1), target, *MAPPING, *ONE_SIZE)  # fills the cache
    runs = {
        f"Check {SUPPORTS} supports": (small, *ONE_SIZE),
        f"Check {10 * SUPPORTS} supports": (large, *ONE_SIZE),
        "--select": (small, "--select"),
        "--types 6": (small, "--types", "6"),
    }
    costs = []
    for work, (source, *options) in runs.items():
        clock, processor, memory = measure(source, target, *MAPPING, *options)
        print(
            f"{work:22} {clock:5.1f} s, processor {processor:5.1f} s, {memory:4.0f} MB", flush=True
        )
        costs.append((processor, memory))
    time, memory = (more / less for less, more in zip(*costs[:2], strict=True))
    print(f"Ten times the supports: {time:.1f} times the time, {memory:.1f} times the memory")
    return int(max(time, memory) > 10 * MOST)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(main(Path(scratch)))
