import random

from clausewise.parsing.spreadsheets.cells import SheetLimits
from clausewise.parsing.spreadsheets.delimited import read_csv
from clausewise.problems import Mistake


def refusal(work, *arguments):
    try:
        work(*arguments)
    except Mistake as mistake:
        return mistake.problems[0].cause
    return None


def test_the_limits_hold_as_if_they_were_asked_after_every_row():
    draw, limits = random.Random(1), SheetLimits(rows=7, columns=5, cells=20)
    for _ in range(300):
        widths = [2, *draw.choices(range(7), [3, 3, 9, 4, 2, 1, 1], k=draw.randrange(10))]
        content = "sep=;\n" + "".join(";".join("x" * own) + "\n" for own in widths[1:])
        extents = ((rows, max(widths[:rows])) for rows in range(1, len(widths) + 1))
        causes = (refusal(limits.require_extent, *own, "s") for own in extents)
        assert refusal(read_csv, content.encode(), "s", limits) == next(filter(None, causes), None)
