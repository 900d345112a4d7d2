"""How many numbers in the shipped rules could be 10 % out unnoticed?

Run `python -m tests.benchmarks.mutation [ID…]`. It lists the changes that nothing catches, and
exits with 1 if fewer than 97 % of all numbers, table cells included, are caught in both
directions.
"""

import sys
from collections import Counter

from clausewise.authoring.subjects import compile_subject
from clausewise.library.catalogue import Library
from tests.authoring.mutants import CELLS, FACTORS, FIGURES, Trial, figures, quick_compiler

TARGET = 0.97


def measure(subject, counts):
    trial, file = Trial(subject), subject.file
    for figure in figures(file):
        catchers = [trial.caught_by(figure, factor) for factor in FACTORS]
        counts[figure.group].update([*catchers, "figures", *["both"] * all(catchers)])
        for factor, catcher in zip(FACTORS, catchers, strict=True):
            if not catcher:
                place = file.document.place(*figure.path)
                number = figure.text[figure.start : figure.end]
                print(
                    f"{file.header.id}:{place.line} {place.path}: {number} × {factor}", flush=True
                )


def main(names):
    library, counts = Library.open(), {FIGURES: Counter(), CELLS: Counter()}
    files = [file for name in names or library.ids for file in library.editions(name).files]
    with quick_compiler():
        for file in files:
            measure(compile_subject(library, file), counts)
    every = counts["all numbers"] = counts[FIGURES] + counts[CELLS]
    for group, count in counts.items():
        if total := count["figures"]:
            caught, changes = count["lint"] + count["test"], total * len(FACTORS)
            print(
                f"{group}: {caught} of {changes} changes caught ({caught / changes:.1%}; "
                f"lint {count['lint']}, test {count['test']}); "
                f"{count['both']} of {total} figures both ways ({count['both'] / total:.1%})"
            )
    return int(every["both"] < TARGET * every["figures"])


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
