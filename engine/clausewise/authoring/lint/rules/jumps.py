"""Neighbouring rows of a range table should meet: a jump is how a mistyped coefficient shows."""

from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from clausewise.authoring.lint.own import own_values
from clausewise.authoring.lint.trial_points import Probe
from clausewise.compiler.compile import Compilation
from clausewise.compiler.context import NOTHING
from clausewise.compiler.sections.ranges import Range, neighbours, read_range
from clausewise.limits import TOLERANCE
from clausewise.parsing.quantities.units import Unit
from clausewise.problems import Mistake, Problem
from clausewise.program import Program, Value
from clausewise.program.display import quantity

_QUIET_JUMP = 0.002  # printed tables round their coefficients, and jump by up to this
_PROBE_SIZES = (0.7, 11.0, 170.0)


class _Sides(NamedTuple):
    below: float
    above: float

    @property
    def jump(self) -> float:
        larger = max(abs(self.below), abs(self.above))
        return abs(self.above - self.below) / larger if larger > 1e-12 else 0.0


def range_jumps(compilation: Compilation) -> Iterator[Problem]:
    program = compilation.program
    for entry, value in own_values(compilation, "ranges"):
        assert isinstance(value, Value)  # no input has ranges
        for lower, upper in neighbours(list(_ranges(value))):
            meet = lower.end == upper.start and lower.name == upper.name
            if not meet or "step" in entry.at("ranges", upper.position):
                continue
            found = set(_sides(program, value, lower, upper))
            worst = max(found, key=lambda sides: (sides.jump, sides), default=_Sides(0, 0))
            if worst.jump <= _QUIET_JUMP + TOLERANCE:
                continue
            over = program.values.get(upper.name) or program.inputs.get(upper.name)
            over = next((own for own in value.parameters if own.name == upper.name), over)
            boundary = _shown(upper.start.value, over.unit if over else Unit())
            figures = f"from {_shown(worst.below, value.unit)} to {_shown(worst.above, value.unit)}"
            cause = (
                f"{value.name} jumps by {100 * worst.jump:.3g} % at {upper.name} = {boundary},"
                f" {figures if len(found) == 1 else 'with trial figures for the other names'}"
            )
            remedy = (
                f"Compare this row and line {value.rows[lower.position].line} with the document."
                " If it means the jump, say why with 'step:' on this row."
            )
            keys = ("ranges", upper.position, "then")
            yield entry.problem("range-jump", cause, remedy, *keys, severity="warning")


def _ranges(value: Value) -> Iterator[Range]:
    """The rows that the compiler could read. It has reported the others."""
    for position, row in enumerate(value.rows if value.type == "number" else ()):
        if row.when and row.when is not NOTHING and row.then is not NOTHING:
            with suppress(Mistake):
                yield read_range(row.when.tree, position)


def _sides(program: Program, value: Value, lower: Range, upper: Range) -> Iterator[_Sides]:
    for size in _PROBE_SIZES:
        probe = Probe(program, size)
        probe.fix(upper.name, upper.start.value)
        with suppress(Mistake):  # a row need not have a value at the end that it leaves open
            yield _Sides(*(probe.value(value.rows[r.position].then.tree) for r in (lower, upper)))


def _shown(internal: float, unit: Unit) -> str:
    return quantity(unit.shown(internal), unit.text)
