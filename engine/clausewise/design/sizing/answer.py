"""What is asked of a search for many supports and what it found, as plain data."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from clausewise.parsing.quantities.units import Unit
from clausewise.runtime.evaluator import Evaluator
from clausewise.runtime.intake.case import Case


class Offer(NamedTuple):
    """One support under one document."""

    evaluator: Evaluator
    cases: Sequence[Case]  # its load cases; shapes and readings may differ between them


class Chosen(NamedTuple):
    offer: int | None  # position among the support's offers; None if there is no size to show
    size: Mapping[str, float | str]  # the searched names, internal, to lay over every load case
    measure: float | None  # internal
    passes: bool  # if not, `size` is only a near miss, to show why
    reason: str  # a sentence, unless it passes


@dataclass(frozen=True)
class Sizing:
    chosen: list[Chosen]  # one for each support
    counts: list[int]  # of the parts of each support
    measure: str
    unit: Unit
    total: float  # internal, over all parts of the supports that pass
    least_total: float  # the same with no limit on types
    proven: bool  # whether the total is proven least
    bound: float | None  # where it is not, no total can be below this
    replaced: tuple[str, ...]  # sizes that the cases give, and that were searched all the same
    left_out: tuple[str, ...]  # sentences on documents that could not be searched
