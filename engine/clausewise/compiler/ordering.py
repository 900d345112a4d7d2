"""The order in which entries can be worked out, whatever their order in the file."""

from graphlib import CycleError, TopologicalSorter

from clausewise.compiler.context import Context
from clausewise.compiler.entries import Entry
from clausewise.compiler.sections.inputs import has_default_formula
from clausewise.compiler.sections.tables import key_names
from clausewise.compiler.sections.values import formula_paths, lookup_target

_COMPUTED = ("uses", "inputs", "constants", "partial_factors", "tables", "values")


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
    paths = [("when",)] if "when" in entry.data else []
    if has_default_formula(entry) and entry.data["default"] != []:
        paths.append(("default",))
    trees = [context.tree(entry, *path) for path in (*paths, *formula_paths(entry))]
    names = [name for tree in trees if tree for name in tree.references()]
    if entry.section == "tables":
        names += key_names(context, entry)
    if "lookup" in entry.data:
        names.append(lookup_target(context, entry)[0])
    return [entry.use, *names] if entry.use and entry.section != "inputs" else names


def _break_cycles(context: Context, entries: dict[str, Entry], needs: dict[str, list[str]]) -> None:
    while True:
        try:
            TopologicalSorter(needs).prepare()
        except CycleError as error:
            path = error.args[1][::-1]
            cause = f"{path[0]} depends on itself: {' -> '.join(path)}"
            remedy = "Rewrite one of these so that it does not read the next."
            context.problems.append(entries[path[0]].problem("cycle", cause, remedy))
            for name in path:
                needs[name] = [other for other in needs[name] if other not in path]
        else:
            return
