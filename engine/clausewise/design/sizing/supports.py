"""The least size for each support, with or without a limit on the number of types."""

import math
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from clausewise.design.select.axes import free_axes, require_within_limits
from clausewise.design.select.documents import Entrant
from clausewise.design.select.question import (
    Question,
    ranking_order,
    read_bounds,
    refuse_unknown_names,
    require_measure,
)
from clausewise.design.sizing.answer import Chosen, Offer, Sizing
from clausewise.design.sizing.contender import Contender
from clausewise.design.sizing.entrants import Support
from clausewise.design.sizing.grid import Grid
from clausewise.design.sizing.judge import Judge
from clausewise.design.sizing.types.catalogue import Catalogue
from clausewise.design.sizing.types.families import count_types
from clausewise.design.sizing.types.solver import least_types, require_solver
from clausewise.language import phrase
from clausewise.limits import seconds_left
from clausewise.parsing.quantities.numbers import DecimalMark
from clausewise.parsing.quantities.units import NO_UNIT, Unit
from clausewise.problems import Mistake, Place
from clausewise.program import Axis


def size_supports(
    supports: Sequence[Sequence[Offer]],
    *,
    types: int | None = None,
    by: str | None = None,
    least: Mapping[str, str] = {},
    most: Mapping[str, str] = {},
    mark: DecimalMark = "unstated",
    seconds: float = 30,
) -> Sizing:
    """Each support as `select` would size it. `seconds` limits only the choice among types."""
    if types is not None:
        if types < 1:
            cause = f"types cannot be {types}"
            raise Mistake("bad-value", cause, "Ask for 1 or more.", Place(path="types"))
        require_solver()
    every = [Support(offers) for offers in supports]
    entrants = [entrant for support in every for entrant in support.entrants]
    search = _Search(Question(least=least, most=most, by=by), mark, entrants)
    chosen: list[Chosen] = []
    passing: dict[int, list[Contender]] = {}
    for position, support in enumerate(every):
        seconds_left()
        contenders = search.contenders(support)
        chosen.append(_best(support, contenders))
        if types and chosen[-1].passes:
            passing[position] = [own for own in contenders if own.found and own.found.chosen.passes]
    counts = [support.count for support in every]
    least_total, bound = _total(chosen, counts), None
    if types and count_types((own, chosen[at]) for at, own in passing.items()) > types:
        _require_measures(search.by, (chosen[position] for position in passing))
        catalogue = Catalogue(list(passing.values()))
        worthwhile, measures = catalogue.worthwhile()
        seconds = min(seconds, seconds_left() / 2)  # the rest is for verifying what is chosen
        parts = [counts[position] for position in passing]
        np.multiply(measures, parts, out=measures, where=measures < np.inf)
        choice, bound = least_types(measures.T, types, seconds)
        for position, found in zip(passing, catalogue.best_of(worthwhile[choice]), strict=True):
            chosen[position] = found.chosen
    return Sizing(
        chosen,
        counts,
        search.by,
        search.unit,
        _total(chosen, counts),
        least_total,
        bound is None,
        bound,
        tuple(search.replaced),
        _left_out(every),
    )


class _Search:
    """What all supports have in common."""

    def __init__(self, question: Question, mark: DecimalMark, entrants: list[Entrant]) -> None:
        self._question, self._mark = question, mark
        self._grids: dict[tuple[Axis, ...], Grid] = {}
        self.replaced: dict[str, None] = {}
        self.by: str = question.by or ""
        self.unit: Unit = NO_UNIT
        if entrants:
            refuse_unknown_names(question, entrants)
            self.by = question.by or entrants[0].sizes.measures[0]
            first = next(own for own in entrants if self.by in own.sizes.measures)
            self.unit = first.evaluator.program.values[self.by].unit

    def contenders(self, support: Support) -> list[Contender]:
        contenders = []
        for offer, entrant, groups in support.entered:
            with support.leaving_out(entrant.evaluator):
                require_measure(entrant, self.by, self.unit)
                program, free = entrant.evaluator.program, support.free(entrant)
                bounds = list(read_bounds(self._question, program, self._mark))
                axes = tuple(free_axes(entrant, free, bounds))
                if axes not in self._grids:
                    require_within_limits(program, axes, load_cases=1)
                    self._grids[axes] = Grid(axes)
                judge = Judge(entrant.evaluator, groups, self._grids[axes])
                order = ranking_order(self.by, support.entrants)
                contenders.append(Contender(offer, entrant, judge, bounds, order))
                self.replaced |= dict.fromkeys(filter(entrant.gives, free))
        return contenders


def _best(support: Support, contenders: Sequence[Contender]) -> Chosen:
    if found := [own.found for own in contenders if own.found]:
        return min(found, key=lambda own: (not own.chosen.passes, own.rank)).chosen
    reason = phrase("No document could be searched.")
    if contenders:
        reason = phrase("No declared size keeps the bounds and agrees with what the support fixes.")
    reasons = (f"{document}: {why}" for document, why in support.left_out)
    return Chosen(None, {}, None, False, " ".join([reason, *reasons]))


def _total(chosen: Iterable[Chosen], counts: Iterable[int]) -> float:
    pairs = zip(chosen, counts, strict=True)
    return math.fsum((own.measure or 0.0) * count for own, count in pairs if own.passes)


def _require_measures(by: str, passing: Iterable[Chosen]) -> None:
    if count := sum(own.measure is None for own in passing):
        cause = f"{by} has no value for {count} of the supports, so no total can be least"
        remedy = "Give the inputs that it needs, or choose another measure with --by."
        raise Mistake("bad-value", cause, remedy, Place(path="types"))


def _left_out(supports: Sequence[Support]) -> tuple[str, ...]:
    counts = Counter(own for support in supports for own in dict.fromkeys(support.left_out))
    return tuple(
        f"{document} is left out"
        + (f" for {count} of {len(supports)} supports" if count < len(supports) else "")
        + f": {reason}"
        for (document, reason), count in counts.items()
    )
