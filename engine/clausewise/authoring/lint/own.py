"""The entries that the linted file states itself, as against those it inherits or uses."""

from collections.abc import Iterator

from clausewise.compiler.compile import Compilation
from clausewise.compiler.entries import Entry
from clausewise.program import Input, Value


def own_entries(compilation: Compilation, *sections: str) -> list[Entry]:
    return [entry for entry in compilation.context.entries.sound(*sections) if entry.source == 0]


def own_values(compilation: Compilation, form: str) -> Iterator[tuple[Entry, Input | Value]]:
    """The values, functions and constants that are written in this form."""
    program = compilation.program
    rules: dict[str, Input | Value] = {**program.inputs, **program.values, **program.functions}
    for entry in own_entries(compilation, "values", "functions", "constants", "partial_factors"):
        rule = rules.get(entry.name)
        if rule and rule.rows and form in entry.data:
            yield entry, rule
