"""Which sizes hold in every load case, without judging every pair.

A size is dropped only when a load case has been seen to stop it, and accepted only when all
have been judged. So nothing is assumed about which sizes pass. What saves the time is that the
load case which stops one size mostly stops many, and is tried on all that remain.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from clausewise.design.sizing.figures import DISTANCE, PASS, VERDICT
from clausewise.design.sizing.judge import Judge

_AT_ONCE = 8  # sizes to verify in one step; so few cost little more than one


class Sieve:
    def __init__(self, judge: Judge, sizes: NDArray[Any], tolerated: int = PASS) -> None:
        self._judge, self._tolerated = judge, tolerated
        self.possible = np.zeros(judge.grid.count, bool)  # not yet seen to be stopped
        self.possible[sizes] = True

    def holding(self, sizes: NDArray[Any]) -> NDArray[Any]:
        """Those of the sizes that hold in every load case, in the same order."""
        sizes = sizes[self.possible[sizes]]
        holds = self._judge.largest(VERDICT, sizes) <= self._tolerated
        self.possible[sizes] = holds
        if not holds.all():
            _, load = self._judge.worst(DISTANCE, int(sizes[~holds][-1]))
            rest = np.flatnonzero(self.possible)
            self.possible[rest] = self._judge.largest(VERDICT, rest, load) <= self._tolerated
        return np.compress(holds, sizes)

    def first(self, sizes: NDArray[Any]) -> int | None:
        while len(sizes := sizes[self.possible[sizes]]):
            if len(found := self.holding(sizes[:_AT_ONCE])):
                return int(found[0])
        return None


def nearest_miss(judge: Judge, sizes: NDArray[Any]) -> tuple[int, float]:
    """The first of the sizes that are least far from passing, and how far that is."""
    at_least = np.full(len(sizes), -np.inf)
    while True:
        place = int(at_least.argmin())
        distance, load = judge.worst(DISTANCE, int(sizes[place]))
        if distance <= at_least[place]:
            return int(sizes[place]), distance
        at_least = np.maximum(at_least, judge.largest(DISTANCE, sizes, load))
        at_least[place] = distance  # so that the search ends, even if a last digit differs
