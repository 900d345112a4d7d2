"""Interpolations and tables as branches. Nothing is read beyond what is printed."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import pairwise

from sympy import S

from clausewise.program import Table
from clausewise.program.tables import ABOVE_ALL, BELOW_ALL, INTERPOLATING, Band
from clausewise.symbolic.arithmetic import Arithmetic
from clausewise.symbolic.atoms import Word, figure
from clausewise.symbolic.terms import NO_NUMBER, YES, Number, Row, Term, Truth, as_number, as_truth

Point = tuple[Number, Number]


def interpolated(logic: Arithmetic, points: Sequence[Point], far: Number | None, x: Number) -> Term:
    """`far` is the value at ∞, if the points go on to there."""
    xs = [own for own, _ in points]
    tests = [logic.compared(x, ">=", xs[0])]
    # With no tolerance, since a file may print a step as two points very close together.
    tests += (logic.compared(low, "<", high, exact=True) for low, high in pairwise(xs))
    ends = [logic.compared(x, "<", end, exact=True) for end in xs[1:]]
    lines = [partial(_line, logic, *pair, x) for pair in pairwise(points)]
    if far is None:
        tests.append(logic.compared(x, "<=", xs[-1]))
        ends.pop()
    else:
        tests.append(logic.compared(xs[-1], ">", Number(S.Zero), exact=True))
        share = logic.apply("divide", xs[-1], x)
        lines.append(partial(_between, logic, far, points[-1][1], share))
    whole = logic.all_of(*(y.known for _, y in points), far.known if far else S.true)
    rows: list[Row] = [*zip([*ends, YES], lines, strict=True)]
    within = logic.all_of(whole, *(test.yes for test in tests))
    return NO_NUMBER if within is S.false else logic.only_if(within, logic.first_of(rows))


def _line(logic: Arithmetic, start: Point, end: Point, x: Number) -> Number:
    way, run = (logic.apply("subtract", own, start[0]) for own in (x, end[0]))
    return _between(logic, start[1], end[1], logic.apply("divide", way, run))


def _between(logic: Arithmetic, start: Number, end: Number, share: Number) -> Number:
    rise = logic.apply("subtract", end, start)
    return logic.apply("add", start, logic.apply("multiply", rise, share))


class Search:
    """One key after another narrows the rows, in the order that the engine takes."""

    def __init__(self, logic: Arithmetic, table: Table, column: str, keys: Sequence[Term]) -> None:
        self.logic, self.table, self.keys = logic, table, keys
        self.cells = table.column(column)

    def value(self) -> Number:
        return self._among(self.table.search_order(), list(range(len(self.table.rows))))

    def _among(self, order: list[int], rows: list[int]) -> Number:
        if not order:
            cell = self.cells[rows[0]]
            if cell is None:
                return NO_NUMBER
            return Number(Word(cell) if isinstance(cell, str) else figure(cell))
        position, *rest = order
        by_key = self._by_band if self.table.keys[position].type == "number" else self._by_word
        return as_number(self.logic.first_of(by_key(position, rest, rows)))

    def _by_word(self, position: int, rest: list[int], rows: list[int]) -> Iterator[Row]:
        key = self.keys[position]
        for word, own in self.table.by_word(position, rows).items():
            if self.table.keys[position].type == "truth":
                holds = as_truth(key) if word == "yes" else as_truth(key).opposite
            else:
                holds = self.logic.compared(as_number(key), "==", Number(Word(word)))
            yield holds, partial(self._among, rest, own)

    def _by_band(self, position: int, rest: list[int], rows: list[int]) -> Iterator[Row]:
        x, manner = as_number(self.keys[position]), self.table.keys[position].between
        groups = self.table.by_band(position, rows)
        bands = [band for band, _ in groups]
        # Each by the position of the band below it.
        gaps = {
            below: Band(lower.end, upper.start)
            for below, (lower, upper) in enumerate(pairwise(bands))
            if manner != "exact" and lower.end < upper.start
        }
        entries: dict[int, Number] = {}

        def entry(index: int) -> Number:
            if index not in entries:
                entries[index] = self._among(rest, groups[index][1])
            return entries[index]

        def across(below: int) -> Number:
            if manner not in INTERPOLATING:
                return entry(below + (manner == "next_up"))
            ends = [x, *(Number(figure(cut.value)) for cut in gaps[below])]
            if manner == "logarithmic":
                ends = [self.logic.apply("ln", own) for own in ends]
            return _line(self.logic, (ends[1], entry(below)), (ends[2], entry(below + 1)), ends[0])

        def on(index: int) -> Term:
            """A printed figure lies on a line beside it, or its slope would come out as zero."""
            if manner not in INTERPOLATING or bands[index].figure is None or x.value.is_number:
                return entry(index)
            lines = [across(below) for below in (index, index - 1) if below in gaps]
            return self.logic.first_known([*lines, entry(index)])

        for index, band in enumerate(bands):
            yield self._within(x, band), partial(on, index)
        for below, gap in gaps.items():
            yield self._within(x, gap), partial(across, below)

    def _within(self, x: Number, band: Band) -> Truth:
        start, end = band
        if band == (BELOW_ALL, ABOVE_ALL):
            return Truth(x.known, S.false, x.known)
        tests = [(start, ">" if start.after else ">="), (end, "<=" if end.after else "<")]
        return self.logic.conjunction(
            self.logic.compared(x, sign, Number(figure(cut.value)))
            for cut, sign in tests
            if cut not in (BELOW_ALL, ABOVE_ALL)
        )
