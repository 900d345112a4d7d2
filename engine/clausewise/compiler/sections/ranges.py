"""Range tables: each row is an interval of one name, and together they must fit edge to edge."""

from itertools import pairwise
from typing import NamedTuple

from clausewise.compiler.context import NOTHING, Context
from clausewise.compiler.entries import Entry
from clausewise.compiler.formulas.symbolic import constant_value
from clausewise.problems import Mistake
from clausewise.program import Node, Row
from clausewise.program.tables import ABOVE_ALL, BELOW_ALL, Cut

_SUBJECTS = ("name", "parameter")


class Range(NamedTuple):
    name: str
    start: Cut
    end: Cut
    position: int


def check_ranges(context: Context, entry: Entry, rows: tuple[Row, ...]) -> None:
    ranges: list[Range] = []
    for position, row in enumerate(rows):
        if row.when is not None and row.when is not NOTHING:
            with context.reporting(entry, "ranges", position, "when"):
                found = read_range(row.when.tree, position)
                _require_own_place(found, ranges, rows)
                ranges.append(found)
    if len(ranges) == len(rows):
        for lower, upper in neighbours(ranges):
            with context.reporting(entry, "ranges", upper.position, "when"):
                if "gap" not in entry.at("ranges", upper.position):
                    _require_touching(lower, upper, rows)


def neighbours(ranges: list[Range]) -> list[tuple[Range, Range]]:
    return list(pairwise(sorted(ranges, key=lambda row: row.start)))


def read_range(condition: Node, position: int) -> Range:
    names = [child.text for child in condition.children if child.kind in _SUBJECTS]
    if condition.kind != "compare" or len(names) != 1 or "!=" in condition.names:
        raise _not_a_range()
    start, end = BELOW_ALL, ABOVE_ALL
    for relation, (left, right) in zip(condition.names, pairwise(condition.children), strict=True):
        name_first = left.kind in _SUBJECTS
        value = constant_value(right if name_first else left)
        if value is None or not (name_first or right.kind in _SUBJECTS):
            raise _not_a_range()
        closed, is_upper = "=" in relation, relation.startswith("<") == name_first
        if is_upper or relation == "==":
            end = min(end, Cut(value, after=closed))
        if not is_upper or relation == "==":
            start = max(start, Cut(value, after=not closed))
    return Range(names[0], start, end, position)


def _not_a_range() -> Mistake:
    remedy = "Write it like 1.5 <= x < 2.5 or x >= 5. For other conditions, use 'cases'."
    return Mistake("bad-range", "this is not a range of one name between fixed figures", remedy)


def _require_own_place(found: Range, earlier: list[Range], rows: tuple[Row, ...]) -> None:
    if earlier and earlier[0].name != found.name:
        cause = f"this row is a range of {found.name}, and the first is one of {earlier[0].name}"
        raise Mistake("bad-range", cause, "Use one name throughout, or use 'cases'.")
    if found.start >= found.end:
        raise Mistake("unreachable-row", "no value lies in this range", "Check its two ends.")
    covered = found.start
    for other in sorted(earlier, key=lambda row: row.start):
        if other.start <= covered < other.end:
            covered = other.end
    if covered >= found.end:
        cause = "the rows above already cover all of this range"
        raise Mistake("unreachable-row", cause, "Check the ends of this row and of those.")
    for other in earlier:
        if found.start < other.end and other.start < found.end:
            cause = f"this range overlaps the one on line {rows[other.position].line}"
            remedy = "Give a shared boundary to one row: <= on its side and < on the other."
            raise Mistake("range-overlap", cause, remedy)


def _require_touching(lower: Range, upper: Range, rows: tuple[Row, ...]) -> None:
    if lower.end != upper.start:
        cause = f"no row covers what lies between this range and line {rows[lower.position].line}"
        remedy = "Make the two meet, or say why not with 'gap:' on this row."
        raise Mistake("range-gap", cause, remedy)
