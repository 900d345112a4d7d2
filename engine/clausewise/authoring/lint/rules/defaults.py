"""A fixed default must be a value that a case could give."""

from collections.abc import Iterator

from clausewise.authoring.lint.own import own_entries
from clausewise.compiler.compile import Compilation
from clausewise.compiler.formulas.symbolic import constant_value
from clausewise.parsing.documents.document import KeyPath
from clausewise.problems import Mistake, Problem
from clausewise.program import Formula
from clausewise.program.physical_range import require_in_range


def defaults_out_of_range(compilation: Compilation) -> Iterator[Problem]:
    for entry in own_entries(compilation, "inputs", "constants", "partial_factors"):
        rule = compilation.program.inputs.get(entry.name)
        if not (rule and rule.is_number and rule.default):
            continue
        places: dict[KeyPath, Formula] = {
            ("cases", position): row.then for position, row in enumerate(rule.rows)
        }
        key = "default" if entry.section == "inputs" else "value"
        for keys, formula in (places or {(key,): rule.default}).items():
            try:
                if (number := constant_value(formula.tree)) is not None:
                    require_in_range(rule, number)
            except Mistake as mistake:
                cause = f"the default is not allowed: {mistake.problems[0].cause}"
                remedy = "Correct it, or the allowed range."
                yield entry.problem("bad-default", cause, remedy, *keys)
