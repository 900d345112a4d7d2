"""Whether a line is a total, and not a case that is called something like one."""

import math
import re
from collections import defaultdict
from collections.abc import Collection

from clausewise.parsing.spreadsheets.cells import Cell, cell_text

_WORD = r"(?:(?:grand |sub-?)?totals?|sums?|(?:zwischen|gesamt)?summe|gesamt|Σ|∑):?"
_BARE = re.compile(_WORD, re.IGNORECASE)
LIKE_A_TOTAL = re.compile(rf"{_WORD}(?:\s\D*)?", re.IGNORECASE)
_ROUNDING = 2e-3  # a program adds before it rounds the figures that it prints


class Totals:
    """Is shown the lines from top to bottom. Where the keys are `guessed`, only sums count.

    `results` are the columns that an earlier check has added.
    """

    def __init__(
        self,
        keys: Collection[int],
        figures: Collection[int],
        results: Collection[int],
        guessed: bool,
    ) -> None:
        self._keys, self._figures, self._results, self._guessed = keys, figures, results, guessed
        self._last_key = max(keys)
        self._unsummed: list[list[Cell]] = []  # most tables have no total, and are never summed
        self._run_starts = 0  # among those
        self._run: dict[int, float] = defaultdict(float)
        self._whole: dict[int, float] = defaultdict(float)

    def start_block(self) -> None:
        self._run.clear()
        self._run_starts = len(self._unsummed)

    def is_total(self, row: list[Cell]) -> bool:
        label = self._label(row)
        if label is not None and (self._is_bare(row, label) or self._adds_up(row, label)):
            self.start_block()
            return True
        self.add(row)
        return False

    def add(self, row: list[Cell]) -> None:
        """A line that is no total."""
        self._unsummed.append(row)

    def _label(self, row: list[Cell]) -> int | None:
        """To the right of the keys, 'Total' may be the name of a load case."""
        for at, cell in enumerate(row[: self._last_key + 1]):
            if type(cell) is str and (text := cell.strip()):
                return at if LIKE_A_TOTAL.fullmatch(text) else None
        return None

    def _is_bare(self, row: list[Cell], label: int) -> bool:
        others = (row[at] for at in self._keys if at != label and at < len(row))
        is_alone = not any(map(cell_text, others))
        return is_alone and not self._guessed and bool(_BARE.fullmatch(cell_text(row[label])))

    def _adds_up(self, row: list[Cell], label: int) -> bool:
        others = (at for at in range(len(row)) if at != label and at not in self._results)
        filled = {at: _figure(row[at]) for at in others if cell_text(row[at])}
        stated = {at: own for at, own in filled.items() if at in self._figures}
        if not stated or filled.keys() & self._keys or any(map(math.isnan, filled.values())):
            return False
        self._sum()
        return any(
            all(math.isclose(own, sums[at], rel_tol=_ROUNDING) for at, own in stated.items())
            for sums in (self._run, self._whole)
        )

    def _sum(self) -> None:
        for index, row in enumerate(self._unsummed):
            for at in self._figures:
                if at < len(row) and not math.isnan(figure := _figure(row[at])):
                    self._whole[at] += figure
                    self._run[at] += figure if index >= self._run_starts else 0.0
        self._unsummed, self._run_starts = [], 0


def _figure(cell: Cell) -> float:
    """A misread figure does no harm: nothing then adds up, and the line is checked as a case."""
    try:
        return cell if isinstance(cell, float) else float(cell_text(cell).replace(",", "."))
    except ValueError:
        return math.nan
