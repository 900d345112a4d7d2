"""One support under one document: its best size, or else its nearest miss."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from clausewise.design.select.axes import Bound, Size, any_size
from clausewise.design.select.documents import Entrant, Unfit
from clausewise.design.select.question import rounded
from clausewise.design.sizing import figures
from clausewise.design.sizing.answer import Chosen
from clausewise.design.sizing.judge import Judge
from clausewise.design.sizing.sieve import Sieve, nearest_miss
from clausewise.language import later, phrase
from clausewise.problems import listed
from clausewise.runtime.intake.case import Case
from clausewise.runtime.outcome.model import Outcome

# Sizes this near in the measure may be equal once they are rounded.
_NEAR = 2e-9


class Found(NamedTuple):
    rank: tuple[float, ...]  # least is best, across the documents of a support
    chosen: Chosen


class Contender:
    """Raises `Unfit` where `select` would leave the document out."""

    def __init__(
        self,
        offer: int,
        entrant: Entrant,
        judge: Judge,
        bounds: Sequence[Bound],
        order: Sequence[str],
    ) -> None:
        self.offer, self.entrant, self.judge, self._order = offer, entrant, judge, order
        sizes = np.arange(judge.grid.count)
        for bound in bounds:
            sizes = sizes[judge.largest(figures.beyond(bound), sizes) == 0]
        self._require_answers(sizes)
        self.sieve = Sieve(judge, sizes)
        self.found = self.best_of(sizes) or self._miss(sizes)

    def measures(self, sizes: NDArray[Any]) -> list[NDArray[Any]]:
        """In the order of the ranking; infinite where there is no value."""
        return [self.judge.largest(figures.measure(name), sizes) for name in self._order]

    def best_of(self, sizes: NDArray[Any]) -> Found | None:
        """The best of these sizes that passes every load case. They come in the grid's order."""
        measure = self.judge.largest(figures.measure(self._order[0]), sizes)
        first = self.sieve.first(sizes[np.argsort(measure, kind="stable")])
        if first is None:
            return None
        least = measure[np.searchsorted(sizes, first)]
        near = self.sieve.holding(sizes[measure <= least + _NEAR * abs(least)])
        ranks = self._ranks(near)
        place = min(range(len(near)), key=ranks.__getitem__)
        return Found(ranks[place], self._chosen(int(near[place]), ""))

    def _ranks(self, sizes: NDArray[Any]) -> list[tuple[float, ...]]:
        measures = [map(rounded, own.tolist()) for own in self.measures(sizes)]
        utilisations = self.judge.largest(figures.UTILISATION, sizes).tolist()
        return list(zip(*measures, utilisations, strict=True))

    def _chosen(self, size: int, reason: str) -> Chosen:
        measure, _ = self.judge.worst(figures.measure(self._order[0]), size)
        known = measure if math.isfinite(measure) else None
        return Chosen(self.offer, self.judge.grid.size(size), known, not reason, reason)

    def _miss(self, sizes: NDArray[Any]) -> Found | None:
        """Where no size passes, the fault may lie with the case and not with the sizes."""
        if not len(sizes):
            samples = [group.cases[0] for group in self.judge.groups]
            _require_inputs(self._outcomes(samples, any_size(self.entrant.sizes)))
            return None
        size, distance = nearest_miss(self.judge, sizes)
        _require_inputs(self._where(figures.DOUBTED, size))
        ending = phrase("is out of scope") if figures.is_out_of_scope(distance) else phrase("fails")
        text = later("None of {count} sizes passes every load case; the nearest miss {ending}.")
        reason = phrase(text, count=len(sizes), ending=ending)
        return Found((distance, *self._ranks(np.array([size]))[0]), self._chosen(size, reason))

    def _require_answers(self, sizes: NDArray[Any]) -> None:
        """A size without a verdict might have been the best, so that no ranking is sound."""
        lapsed = sizes[self.judge.largest(figures.LAPSED, sizes) > 0]
        if len(lapsed):
            raise Unfit("not_in_force", self._where(figures.LAPSED, int(lapsed[0]))[0].summary)
        doubted = sizes[self.judge.largest(figures.DOUBTED, sizes) > 0]
        size = Sieve(self.judge, doubted, figures.INCOMPLETE).first(doubted)
        if size is not None:
            outcomes = self._where(figures.DOUBTED, size)
            _require_inputs(outcomes)
            raise Unfit("incomplete", outcomes[0].summary)

    def _where(self, flag: figures.Figure, size: int) -> list[Outcome]:
        """Of each shape, a load case in which the flag holds."""
        worst = self.judge.worst_of_each(flag, size)
        cases = [load.group.cases[load.row] for holds, load in worst if holds]
        return self._outcomes(cases, self.judge.grid.size(size))

    def _outcomes(self, cases: Sequence[Case], size: Size) -> list[Outcome]:
        traced = self.judge.evaluator.traced
        return [traced(replace(case, inputs={**case.inputs, **size})) for case in cases]


def _require_inputs(outcomes: Sequence[Outcome]) -> None:
    if missing := dict.fromkeys(name for outcome in outcomes for name in outcome.missing):
        raise Unfit("missing_input", f"It needs {listed(missing)}.")
