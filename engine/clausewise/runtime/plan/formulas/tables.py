"""The cells of a table that a case falls on or between. Nothing is read beyond what is printed."""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from clausewise.program import Table
from clausewise.program.tables import ABOVE_ALL, BELOW_ALL, INTERPOLATING, Band
from clausewise.runtime.plan.tape import NAN, Operand
from clausewise.runtime.plan.terms import Logic, Number, Term, Truth


class Corner(NamedTuple):
    row: Operand  # its position, or no value where the table does not reach
    weight: Operand


Option = tuple[Operand, list[Corner]]  # the condition under which these corners are taken


class Search:
    """One key after another narrows the rows. Each interpolated key doubles the corners."""

    def __init__(
        self, logic: Logic, codes: Mapping[str, float], table: Table, keys: Sequence[Term]
    ) -> None:
        self.logic, self.codes, self.table, self.keys = logic, codes, table, keys
        self.corners = self._among(table.search_order(), list(range(len(table.rows))))

    def value(self, column: str) -> Operand:
        logic, table = self.logic, self.table
        cells = tuple(
            self.codes.get(cell, NAN) if isinstance(cell, str) else NAN if cell is None else cell
            for cell in table.column(column)
        )
        total, *others = (logic.apply("pick", corner.row, cells) for corner in self.corners)
        first = total
        # As steps from the first corner, so that a printed cell comes out to the last digit.
        for cell, corner in zip(others, self.corners[1:], strict=True):
            step = logic.apply("multiply", logic.apply("subtract", cell, first), corner.weight)
            total = logic.apply("add", total, step)
        return total

    def _among(self, order: list[int], rows: list[int]) -> list[Corner]:
        if not order:
            return [Corner(float(rows[0]), 1.0)]
        position, *rest = order
        key = self.table.keys[position]
        if key.type != "number":
            groups = self.table.by_word(position, rows).items()
            holding = ((self._is_word(self.keys[position], word), own) for word, own in groups)
            return self._first(order, [(h, self._among(rest, r)) for h, r in holding if h])
        x = Number(self.keys[position][0])
        bands = [(band, self._among(rest, own)) for band, own in self.table.by_band(position, rows)]
        copies = 2 if key.between in INTERPOLATING else 1
        options = [(self._within(x, band), _alone(own, copies)) for band, own in bands]
        if key.between != "exact":
            options += (self._between(key.between, x, *pair) for pair in pairwise(bands))
        return self._first(order, options)

    def _is_word(self, key: Term, word: str) -> Operand:
        if isinstance(key, Truth):
            return key.yes if word == "yes" else key.no
        return word in self.codes and self.logic.compared(key, "==", Number(self.codes[word])).yes

    def _within(self, x: Number, band: Band) -> Operand:
        logic, (start, end) = self.logic, band
        tests = []
        if start != BELOW_ALL:
            tests.append(logic.compared(x, ">" if start.after else ">=", Number(start.value)).yes)
        if end != ABOVE_ALL:
            tests.append(logic.compared(x, "<=" if end.after else "<", Number(end.value)).yes)
        return logic.all_of(*tests) if tests else logic.known(logic.finite(x.value))

    def _between(
        self,
        manner: str,
        x: Number,
        lower: tuple[Band, list[Corner]],
        upper: tuple[Band, list[Corner]],
    ) -> Option:
        logic, gap = self.logic, Band(lower[0].end, upper[0].start)
        holds = gap.start < gap.end and self._within(x, gap)
        if manner not in INTERPOLATING:
            return holds, (upper if manner == "next_up" else lower)[1]
        ends: list[Operand] = [x.value, gap.start.value, gap.end.value]
        at, low, high = (logic.apply("ln", own) if manner == "logarithmic" else own for own in ends)
        share = logic.apply(
            "divide", logic.apply("subtract", at, low), logic.apply("subtract", high, low)
        )
        sides = ((lower[1], logic.apply("subtract", 1.0, share)), (upper[1], share))
        return holds, [
            Corner(
                own.row, part if own.weight == 1.0 else logic.apply("multiply", own.weight, part)
            )
            for corners, part in sides
            for own in corners
        ]

    def _first(self, order: list[int], options: list[Option]) -> list[Corner]:
        count = 2 ** sum(self.table.keys[own].between in INTERPOLATING for own in order)
        found, select = [Corner(NAN, 1.0)] * count, self.logic.select
        for holds, corners in reversed(options):
            found = [
                Corner(select(holds, own.row, other.row), select(holds, own.weight, other.weight))
                for own, other in zip(corners, found, strict=True)
            ]
        return found


def _alone(corners: list[Corner], copies: int) -> list[Corner]:
    """On a printed key no neighbour is needed, so a blank beside it does no harm."""
    return corners + [Corner(own.row, 0.0) for own in corners] * (copies - 1)
