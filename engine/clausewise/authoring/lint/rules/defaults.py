"""A fixed default must be a value that a case could give."""

from collections.abc import Iterator

from clausewise.authoring.lint.own import own_entries
from clausewise.compiler.compile import Compilation
from clausewise.compiler.formulas.symbolic import constant_value
from clausewise.problems import Mistake, Problem
from clausewise.program.physical_range import require_in_range


def defaults_out_of_range(compilation: Compilation) -> Iterator[Problem]:
    for entry in own_entries(compilation, "inputs", "constants", "partial_factors"):
        rule = compilation.program.inputs.get(entry.name)
        if not (rule and rule.is_number and rule.default):
            continue
        number = constant_value(rule.default.tree)
        try:
            if number is not None:
                require_in_range(rule, number)
        except Mistake as mistake:
            key = "default" if entry.section == "inputs" else "value"
            cause = f"the default is not allowed: {mistake.problems[0].cause}"
            yield entry.problem("bad-default", cause, "Correct it, or the allowed range.", key)
