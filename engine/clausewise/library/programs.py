"""Compiled programs, kept by the content of the files that they come from."""

from collections.abc import Callable

from clausewise.compiler.entries import Linked
from clausewise.runtime.evaluator import Plans

_MOST_PROGRAMS = 64
_compiled: dict[tuple[str, ...], Plans] = {}


def plans_for(hashes: tuple[str, ...], parse: Callable[[], Linked]) -> Plans:
    plans = _compiled.get(hashes)
    if plans is None:
        from clausewise.compiler.compile import compile_program  # sympy and pint are slow to import

        if len(_compiled) >= _MOST_PROGRAMS:
            _compiled.clear()
        plans = _compiled[hashes] = Plans(compile_program(parse()))
    return plans
