"""What a host states: the inputs of a case, among which there may be sympy expressions."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import sympy

from clausewise.library.cases import reader_for_call
from clausewise.parsing.quantities.conversion import require_finite
from clausewise.parsing.quantities.units import Unit
from clausewise.problems import Mistake, quoted
from clausewise.program import Input, Program
from clausewise.program.physical_range import require_in_range
from clausewise.runtime.intake.case import read_case
from clausewise.runtime.intake.inputs import InputReader
from clausewise.symbolic.atoms import internal


class Statement(NamedTuple):
    """A float is in internal units, as in a case. An expression is in the input's own unit."""

    inputs: Mapping[str, Any]
    readings: Mapping[str, str]
    unstated: frozenset[str]  # those of `inputs` that are symbols because nothing was said of them


class _Reader(InputReader):
    def number(self, rule: Input, written: Any, bare_unit: Unit | None) -> Any:
        if not isinstance(written, sympy.Basic):
            return super().number(rule, written, bare_unit)
        if not _may_be_real(written):
            cause = f"{quoted(written)} is not an expression for a real number"
            raise Mistake("bad-number", cause, "Give a figure, or a formula in your own symbols.")
        if written.is_number:
            require_in_range(rule, require_finite(float(internal(written, rule.unit)), written))
        return written


def _may_be_real(written: Any) -> bool:
    if not isinstance(written, sympy.Expr) or written.is_Matrix:
        return False
    if written.is_number:
        return bool(written.is_real)
    return not written.has(sympy.I, sympy.zoo, sympy.oo, -sympy.oo)


def read_statement(program: Program, inputs: Any, readings: Any) -> Statement:
    typed = {} if inputs is None else inputs
    # The schema of a case knows no expressions, so it is shown only the rest.
    outline = {"inputs": {} if isinstance(typed, Mapping) else typed, "readings": readings}
    plain = reader_for_call(program, outline, None)
    data = {"inputs": typed, "readings": readings}
    case = read_case(_Reader(program, plain.document, plain.mark), data)
    symbols = {
        name: sympy.Symbol(name, real=True)
        for name, rule in program.inputs.items()
        if rule.is_number and rule.role == "input" and name not in typed
    }
    return Statement({**case.inputs, **symbols}, case.readings, frozenset(symbols))
