"""The order in which entries can be worked out, whatever their order in the file."""

from graphlib import CycleError, TopologicalSorter

from clausewise.compiler.context import Context
from clausewise.compiler.entries import BOUND, Entry
from clausewise.compiler.names import binding_keys
from clausewise.compiler.sections.bindings import misspelt_choice, stated_choice
from clausewise.compiler.sections.inputs import has_default_formula
from clausewise.compiler.sections.tables import words_needed
from clausewise.compiler.sections.values import formula_paths
from clausewise.parsing.documents.document import KeyPath

_COMPUTED = (
    "uses", "inputs", "constants", "partial_factors", BOUND, "tables", "functions", "values",
)  # fmt: skip


def dependency_order(context: Context) -> list[Entry]:
    """Each entry after all that it reads, and otherwise in the order of the file."""
    entries = {entry.name: entry for entry in context.entries.sound(*_COMPUTED)}
    needs = {
        name: [other for other in _reads(context, entry) if other in entries]
        for name, entry in entries.items()
    }
    _break_cycles(context, entries, needs)
    ordered: dict[str, Entry] = {}
    for name in entries:
        pending = [name]
        while pending:
            waiting = next((other for other in needs[pending[-1]] if other not in ordered), None)
            if waiting:
                pending.append(waiting)
            else:
                ready = pending.pop()
                ordered[ready] = entries[ready]
    return list(ordered.values())


def _reads(context: Context, entry: Entry) -> list[str]:
    paths: list[KeyPath] = [("when",)] if "when" in entry.data else []
    if not entry.binder:
        paths += [*[("default",)] * has_default_formula(entry), *formula_paths(entry)]
    trees = [context.tree(entry, *path) for path in paths]
    if entry.binder and not (stated_choice(entry) or misspelt_choice(context, entry)):
        trees.append(context.tree(entry.binder, *binding_keys(entry)))
    names = [name for tree in trees if tree for name in (*tree.references(), *tree.applied())]
    if entry.section == "tables":
        names += words_needed(context, entry)
    use = entry.binder.name if entry.binder else entry.use
    # A table or a function of a used document is the same whether or not that use applies.
    is_gated = use and entry.section not in ("inputs", "tables", "functions")
    return [use, *names] if is_gated else names


def _break_cycles(context: Context, entries: dict[str, Entry], needs: dict[str, list[str]]) -> None:
    while True:
        try:
            TopologicalSorter(needs).prepare()
        except CycleError as error:
            path = error.args[1][::-1]
            cause = f"{path[0]} depends on itself: {' -> '.join(path)}"
            remedy = "Rewrite one of these so that it does not read the next."
            if entries[path[0]].section == "functions":
                remedy = "A function cannot call itself. Write the steps out."
            context.problems.append(entries[path[0]].problem("cycle", cause, remedy))
            for name in path:
                needs[name] = [other for other in needs[name] if other not in path]
        else:
            return
