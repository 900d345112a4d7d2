"""The reviews that hold for the rules as they are now."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from clausewise.library.files import ApprovalFile
from clausewise.library.linking import Links
from clausewise.library.reviews.fingerprint import fingerprint
from clausewise.library.reviews.record import reviews_beside
from clausewise.problems import ClausewiseError
from clausewise.program import Program
from clausewise.program.whole import Review

Reviews = Mapping[str, tuple[Review, ...]]  # by the SHA-256 of the file


def holding_reviews(links: Links) -> Reviews:
    """Of each linked file that has any. The records are read afresh every time."""
    lineages = (
        own.editions[age:] for own in links.everything() for age in range(len(own.editions))
    )
    return {lineage[0].sha256: found for lineage in lineages if (found := _holding(lineage))}


def with_reviews(program: Program, reviews: Reviews) -> Program:
    sources = (replace(own, reviews=reviews.get(own.sha256, ())) for own in program.sources)
    return replace(program, sources=tuple(sources))


def _holding(lineage: Sequence[ApprovalFile]) -> tuple[Review, ...]:
    """The latest of each person."""
    try:
        stated = reviews_beside(lineage[0])
    except ClausewiseError:
        return ()  # a verdict does not wait for it; lint says what is wrong
    if not stated:
        return ()
    current = fingerprint(lineage)
    holding = sorted((own for own in stated if own.fingerprint == current), key=lambda r: r.date)
    return tuple({own.name: own for own in holding}.values())
