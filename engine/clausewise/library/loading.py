"""From an id and a date to something that can verify: choose, link, then compile or recall."""

import datetime
import threading
from pathlib import Path

from clausewise.library.cache.store import remembered
from clausewise.library.catalogue import Library
from clausewise.library.linking import Links, link
from clausewise.program import Program
from clausewise.runtime.evaluator import Evaluator, Plans, SourceFile

_MOST_PROGRAMS = 64
# A pint registry is not safe for threads, and two that raced to be built would not mix.
_compiling = threading.Lock()
_compiled: dict[tuple[str, ...], Plans] = {}


def load_edition(
    library: Library,
    reference: str,
    date: datetime.date | None,
    edition: str | None = None,
    base: Path = Path(),
) -> Evaluator:
    """`reference` is an id, or a path from `base`. Without a date, today's is taken."""
    day = date or datetime.date.today()
    library, file = library.choose(reference, day, edition, base)
    links = link(library, file, day)
    files = {own.sha256: SourceFile(own.name, own.content) for own in links.files()}
    return Evaluator(_compiled_or_recalled(links), links.standing(date), files)


def _compiled_or_recalled(links: Links) -> Plans:
    """Kept in memory and on disk, by the content of the files."""
    identities = tuple(file.identity for file in links.files())
    plans = _compiled.get(identities)
    if plans is None:
        program = remembered(Program, identities, lambda: _compile(links))
        if len(_compiled) >= _MOST_PROGRAMS:
            _compiled.clear()
        plans = _compiled[identities] = Plans(program)
    return plans


def _compile(links: Links) -> Program:
    from clausewise.compiler.compile import compile_program  # sympy and pint are slow to import

    with _compiling:
        return compile_program(links.parsed())
