"""Refusals of a paper that is too long."""

from clausewise import limits
from clausewise.problems import Mistake, Place

_REMEDY = "Give only the part that the approval file transcribes."


def require_pages(count: int, name: str) -> None:
    if count > limits.PAPER_PAGES:
        cause = f"the paper has {count:,} pages, and the limit is {limits.PAPER_PAGES:,}"
        raise Mistake("too-large", cause, _REMEDY, Place(name))


def require_characters(count: int, name: str) -> None:
    if count > limits.PAPER_CHARACTERS:
        cause = f"the paper has more than the limit of {limits.PAPER_CHARACTERS:,} characters"
        raise Mistake("too-large", cause, _REMEDY, Place(name))
