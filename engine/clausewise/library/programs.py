"""Compiled programs, kept in memory and on disk by the content of the files they come from."""

import threading
from collections.abc import Callable
from typing import TYPE_CHECKING

from clausewise.library.cache import remembered
from clausewise.program import Program
from clausewise.runtime.evaluator import Plans

if TYPE_CHECKING:
    from clausewise.compiler.entries import Linked

_MOST_PROGRAMS = 64
# A pint registry is not safe for threads, and two that raced to be built would not mix.
_compiling = threading.Lock()
_compiled: dict[tuple[str, ...], Plans] = {}


def plans_for(identities: tuple[str, ...], parse: Callable[[], "Linked"]) -> Plans:
    plans = _compiled.get(identities)
    if plans is None:
        program = remembered(Program, identities, lambda: _compile(parse()))
        if len(_compiled) >= _MOST_PROGRAMS:
            _compiled.clear()
        plans = _compiled[identities] = Plans(program)
    return plans


def _compile(linked: "Linked") -> Program:
    from clausewise.compiler.compile import compile_program  # sympy and pint are slow to import

    with _compiling:
        return compile_program(linked)
