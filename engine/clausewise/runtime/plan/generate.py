"""A tape to a Python function, for one case or for arrays.

The source is made of register names, floats and the templates in `operations`, and of nothing
else: no text from any file reaches it.
"""

import math
import re
from collections import Counter
from collections.abc import Callable, Sequence
from functools import cache
from typing import Any

from clausewise.program import Node
from clausewise.runtime.plan.operations import ONE_CASE_HELPERS, OPERATIONS
from clausewise.runtime.plan.tape import Operand, Tape

_INLINE_DEPTH = 12
_REGISTER = re.compile(r"\b[rx][0-9]+\b")

Registers = dict[Operand, Any]
Tracing = Callable[..., Registers]


def generate(
    tape: Tape, outputs: Sequence[Operand], arrays: bool = False, **own: Callable[..., Any]
) -> Callable[..., Any]:
    """A function from the tape's arguments to a tuple of `outputs`. `own` replace helpers."""
    if not arrays:
        return _function(tape, outputs, False, own)
    from clausewise.runtime.plan.array_operations import trapping

    trusting = _function(tape.without_overflow(), outputs, True, own)
    return trapping(trusting, cache(lambda: _function(tape, outputs, True, own)))


def _function(
    tape: Tape, outputs: Sequence[Operand], arrays: bool, own: dict[str, Any]
) -> Callable[..., Any]:
    namespace = helpers(arrays) | own
    lines, results = statements(tape, outputs, namespace, arrays)
    returned = "".join(f"{result}, " for result in results)
    return define(", ".join(tape.arguments), [*lines, f"return ({returned})"], namespace)


def tracing(tape: Tape, parts: Any) -> Tracing:
    """A function from the tape's arguments to each register in `parts`, however deep, by name."""
    found: dict[str, None] = {}
    pending = [parts]
    while pending:
        part = pending.pop()
        if isinstance(part, str):
            found[part] = None
        elif isinstance(part, dict | tuple | list) and not isinstance(part, Node):
            pending += part.values() if isinstance(part, dict) else part
    namespace = helpers(arrays=False)
    lines, results = statements(tape, list(found), namespace, arrays=False)
    entries = ", ".join(f"{name!r}: {own}" for name, own in zip(found, results, strict=True))
    return define(", ".join(tape.arguments), [*lines, f"return {{{entries}}}"], namespace)


def helpers(arrays: bool) -> dict[str, Any]:
    if not arrays:
        return dict(ONE_CASE_HELPERS)
    from clausewise.runtime.plan.array_operations import ARRAY_HELPERS

    return dict(ARRAY_HELPERS)


def define(parameters: str, lines: list[str], namespace: dict[str, Any]) -> Callable[..., Any]:
    source = "\n    ".join([f"def evaluate({parameters}):", *lines])
    exec(compile(source, "<clausewise plan>", "exec"), namespace)
    function: Callable[..., Any] = namespace["evaluate"]
    return function


def statements(
    tape: Tape, outputs: Sequence[Operand], namespace: dict[str, Any], arrays: bool
) -> tuple[list[str], list[str]]:
    """The lines that `outputs` need, and an expression for each. Tables go into `namespace`."""
    uses = _count_uses(tape, outputs, arrays)
    inlined: dict[Operand, tuple[str, int]] = {}

    def spelt(operand: Operand) -> str:
        if isinstance(operand, str):
            return inlined[operand][0] if operand in inlined else operand
        if isinstance(operand, tuple) or math.isinf(operand):
            namespace[name := f"c{len(namespace)}"] = operand
            return name
        return f"({operand!r})"

    lines = []
    for register, (operation, operands) in tape.steps.items():
        if uses[register]:
            expression = OPERATIONS[operation][arrays].format(*map(spelt, operands))
            depth = 1 + max((inlined[part][1] for part in operands if part in inlined), default=0)
            # Inlined, a branch that is not taken costs nothing and an array is freed at once.
            if uses[register] == 1 and depth <= _INLINE_DEPTH:
                inlined[register] = (f"({expression})", depth)
            else:
                lines.append(f"{register} = {expression}")
    results = [spelt(output) for output in outputs]
    return _freeing(lines, results) if arrays else lines, results


def _freeing(lines: list[str], results: list[str]) -> list[str]:
    """Each array is let go after its last use, so that the next finds its memory in the cache."""
    needed = set(_REGISTER.findall(" ".join(results)))
    backwards = []
    for line in reversed(lines):
        if done := sorted(set(_REGISTER.findall(line.partition("=")[2])) - needed):
            backwards.append(f"del {', '.join(done)}")
            needed.update(done)
        backwards.append(line)
    return backwards[::-1]


def _count_uses(tape: Tape, outputs: Sequence[Operand], arrays: bool) -> Counter[str]:
    uses = Counter(output for output in outputs if isinstance(output, str))
    for register, (operation, operands) in reversed(tape.steps.items()):
        if uses[register]:
            for position, operand in enumerate(operands):
                if isinstance(operand, str):
                    uses[operand] += OPERATIONS[operation][arrays].count(f"{{{position}}}")
    return uses
