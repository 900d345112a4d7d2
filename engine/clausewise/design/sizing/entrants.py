"""The documents of each support, made ready to be searched or left out with the reason."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any, NamedTuple

from clausewise.design.select.documents import Entrant, Unfit, sizes_for
from clausewise.design.sizing.answer import Offer
from clausewise.design.sizing.loads import LoadGroup, grouped
from clausewise.runtime.evaluator import Evaluator
from clausewise.runtime.intake.case import Case


class Entered(NamedTuple):
    offer: int
    entrant: Entrant
    groups: list[LoadGroup]


class Support:
    def __init__(self, offers: Sequence[Offer]) -> None:
        self.entered: list[Entered] = []
        self.left_out: list[tuple[str, str]] = []  # documents, each with the reason
        for position, offer in enumerate(offers):
            with self.leaving_out(offer.evaluator):
                self.entered.append(_entered(position, offer))
        self.entrants = [own.entrant for own in self.entered]
        counts = (_count(offers[own.offer], own.entrant.sizes.counted_by) for own in self.entered)
        self.count = max(counts, default=1)

    @contextmanager
    def leaving_out(self, evaluator: Evaluator) -> Iterator[None]:
        try:
            yield
        except Unfit as unfit:
            self.left_out.append((evaluator.program.main.id, unfit.reason))

    def free(self, entrant: Entrant) -> list[str]:
        """The sizes to search. A support that fixes every size asks for a better one."""
        released = all(own.is_settled for own in self.entrants)
        return [name for name in entrant.sizes.names if released or not entrant.gives(name)]


def _count(offer: Offer, name: str) -> int:
    """How many parts the support has. One of its rows may give that for all."""
    given: list[Any] = [case.inputs[name] for case in offer.cases if name in case.inputs]
    if not given and name and offer.evaluator.program.inputs[name].default:
        default = offer.evaluator.traced(offer.cases[0]).inputs.get(name)
        given = [default.value] if default and default.value is not None else []
    return int(max(given, default=1))


def _entered(position: int, offer: Offer) -> Entered:
    evaluator = offer.evaluator
    if not evaluator.program.sizes:
        raise Unfit("no_sizes", "It declares no sizes.")
    groups = grouped(evaluator.program, offer.cases)
    if not groups:
        raise Unfit("incomplete", "It has no load case to verify.")
    # The entry that applies, and the inputs that are given, depend on the shape alone.
    samples = [group.cases[0] for group in groups]
    sizes = sizes_for(evaluator, samples)
    cases = [case for group in groups for case in group.cases]
    common = {
        name: figure
        for name, figure in cases[0].inputs.items()
        if name in sizes.names and all(case.inputs.get(name) == figure for case in cases)
    }
    outline = Case(common, load_cases={str(at): own.inputs for at, own in enumerate(samples)})
    return Entered(position, Entrant(evaluator, outline, sizes), groups)
