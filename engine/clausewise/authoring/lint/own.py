"""The entries that the linted file states itself, as against those it inherits or uses."""

from collections.abc import Iterator

from clausewise.compiler.compile import Compilation
from clausewise.compiler.entries import Entry
from clausewise.program import Value


def own_entries(compilation: Compilation, *sections: str) -> list[Entry]:
    return [entry for entry in compilation.context.entries.sound(*sections) if entry.source == 0]


def own_values(compilation: Compilation, form: str) -> Iterator[tuple[Entry, Value]]:
    for entry in own_entries(compilation, "values"):
        value = compilation.program.values.get(entry.name)
        if value and value.kind == form and form in entry.data:
            yield entry, value
