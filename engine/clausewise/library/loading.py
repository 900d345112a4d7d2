"""From an id and a date to something that can verify: choose, link, then compile or recall."""

import datetime
import threading
from functools import lru_cache
from pathlib import Path

from clausewise import limits
from clausewise.library.cache.store import remembered
from clausewise.library.catalogue import Library
from clausewise.library.linking import Links, link
from clausewise.library.reviews.holding import holding_reviews, with_reviews
from clausewise.program import Program
from clausewise.runtime.evaluator import Evaluator, Plans, SourceFile

_MOST_PROGRAMS = 64
# A pint registry is not safe for threads, and two that raced to be built would not mix.
COMPILING = threading.RLock()
_compiled: dict[tuple[object, ...], Plans] = {}


def load_edition(
    library: Library,
    reference: str,
    date: datetime.date | None,
    edition: str | None = None,
    base: Path | None = Path(),
) -> Evaluator:
    """`reference` is an id, or a path if there is a `base`. Without a date, today's is taken."""
    day = date or datetime.date.today()
    library, file = library.choose(reference, day, edition, base)
    links = link(library, file, day)
    return _evaluator(links, _compiled_or_recalled(links), day, date is not None)


@lru_cache(maxsize=64)
def _evaluator(links: Links, plans: Plans, day: datetime.date, is_stated: bool) -> Evaluator:
    files = {own.sha256: SourceFile(own.name, own.content, own.path) for own in links.files()}
    return Evaluator(plans, links.standing(day if is_stated else None), files)


def _compiled_or_recalled(links: Links) -> Plans:
    """Kept in memory and on disk, by the content of the files. Reviews are never kept on disk."""
    identities = tuple(file.identity for file in links.files())
    reviews = holding_reviews(links)
    key = (*identities, *reviews.items())
    plans = _compiled.get(key)
    if plans is None:
        limits.seconds_left()
        program = remembered(Program, identities, lambda: _compile(links))
        if len(_compiled) >= _MOST_PROGRAMS:
            _compiled.clear()
        plans = _compiled[key] = Plans(with_reviews(program, reviews))
    return plans


def _compile(links: Links) -> Program:
    from clausewise.compiler.compile import compile_program  # sympy and pint are slow to import

    with COMPILING:
        return compile_program(links.parsed())
