"""The sizes that pass a case, over one or several documents, least first."""

import datetime
import heapq
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from clausewise.design.select.answer import LeftOut, Searched, Selection
from clausewise.design.select.documents import Entrant, SharedCase, Unfit
from clausewise.design.select.question import (
    Question,
    ranking_order,
    read_bounds,
    refuse_unknown_names,
    require_measure,
    rounded,
)
from clausewise.design.select.search import Search, Trial
from clausewise.library.cases import decimal_mark
from clausewise.problems import Mistake, listed
from clausewise.runtime.evaluator import Evaluator


class Found(NamedTuple):
    search: Search
    trial: Trial


def select_sizes(shared: SharedCase, question: Question) -> Selection:
    if question.top < 1:
        raise Mistake("bad-value", f"top cannot be {question.top}", "Ask for 1 or more.")
    evaluators = shared.evaluators(question.approvals, question.every)
    known_to = [*filter(None, [shared.own]), *evaluators]
    shared.refuse_unknown(known_to)
    left_out: list[LeftOut] = []
    entrants: list[Entrant] = []
    for evaluator in evaluators:
        with _leaving_out(evaluator, left_out):
            entrants.append(shared.entrant(evaluator, question.strict, len(evaluators) == 1))
    date = shared.date or datetime.date.today()
    if not entrants:
        return Selection(date, question.by, (), None, (), tuple(left_out), ())
    refuse_unknown_names(question, entrants)
    by = question.by or entrants[0].sizes.measures[0]
    unit = next(e.evaluator.program.values[by].unit for e in entrants if by in e.sizes.measures)
    released = set(question.vary) or _released(shared, entrants, question.strict)
    declared = (sizes for own in known_to for sizes in own.program.sizes.values())
    spare = {name for sizes in declared for name in sizes.own_inputs}

    mark = decimal_mark(shared.document, shared.data)
    searched: list[Searched] = []
    passes: list[Found] = []
    misses: list[Found] = []
    replaced: dict[str, None] = {}
    for entrant in entrants:
        program = entrant.evaluator.program
        with _leaving_out(entrant.evaluator, left_out):
            unused = [n for n in shared.stated() if n not in program.inputs and n not in released]
            needed = shared.unmatched(entrant.sizes.own_inputs)
            if matter := [name for name in unused if name not in spare or name in needed]:
                raise Unfit("unknown_input", f"It does not know {listed(matter)}.")
            require_measure(entrant, by, unit)
            free = [
                name
                for name in entrant.sizes.names
                if name in released or not (question.vary or entrant.gives(name))
            ]
            search = Search(entrant, free, list(read_bounds(question, program, mark)))
            tried, passing, miss = _sorted_out(search)
            if not passing:
                search.require_answer(miss)
            passes += (Found(search, trial) for trial in passing)
            misses += [Found(search, miss)] if miss else []
            replaced |= dict.fromkeys(filter(entrant.gives, free))
            varied = {", ".join(axis.names): axis.text for axis in search.axes}
            main = program.main
            searched.append(
                Searched(main.id, main.edition, varied, tuple(unused), tried, len(passing))
            )

    order = ranking_order(by, entrants)

    def rank(found: Found) -> tuple[float, ...]:
        measures = (rounded(found.trial.measures[name]) for name in order)
        return *measures, found.trial.judgement.utilisation or 0.0

    best = heapq.nsmallest(question.top, passes, key=rank)
    nearest = min(misses, key=lambda own: (own.search.distance(own.trial), rank(own)), default=None)
    return Selection(
        date,
        by,
        tuple(search.candidate(trial) for search, trial in best),
        nearest.search.candidate(nearest.trial) if nearest and not best else None,
        tuple(searched),
        tuple(sorted(left_out)),
        tuple(replaced),
    )


@contextmanager
def _leaving_out(evaluator: Evaluator, left_out: list[LeftOut]) -> Iterator[None]:
    try:
        yield
    except Unfit as unfit:
        left_out.append(LeftOut(evaluator.program.main.id, unfit.code, unfit.reason))


def _sorted_out(search: Search) -> tuple[int, list[Trial], Trial | None]:
    """The number tried, those that pass, and the nearest of those that do not."""
    tried, passing, miss = 0, [], None
    for trial in search.trials():
        tried += 1
        if trial.judgement.verdict == "pass":
            passing.append(trial)
        elif trial.judgement.verdict in ("incomplete", "not_in_force"):
            search.require_answer(trial)  # it might have been the best, so no ranking is sound
        elif not passing and (miss is None or search.distance(trial) < search.distance(miss)):
            miss = trial
    return tried, passing, None if passing else miss


def _released(shared: SharedCase, entrants: list[Entrant], strict: bool) -> set[str]:
    """A case that fixes every size asks for a better one. Its own document says what is every."""
    deciding = entrants
    if shared.own:
        with _leaving_out(shared.own, []):
            deciding = [shared.entrant(shared.own, strict, alone=False)]
    if not all(entrant.is_settled for entrant in deciding):
        return set()
    return {name for entrant in (*deciding, *entrants) for name in entrant.sizes.names}
