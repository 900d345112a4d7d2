"""What a file accepts of the probe's findings."""

from clausewise.compiler.context import Context, is_input
from clausewise.compiler.entries import Entry
from clausewise.problems import quoted, suggestion
from clausewise.program import Accepted


def compile_accepted(context: Context, entry: Entry) -> Accepted:
    if "rules" not in entry.data and "inputs" not in entry.data:
        cause, remedy = "this would accept every finding", "Give it 'rules', 'inputs' or both."
        context.problems.append(entry.problem("missing-key", cause, remedy))
    sections = context.entries.sections
    inputs = [name for name, own in context.names.items() if is_input(own)]
    return Accepted(
        **context.rule_fields(entry, "reason"),
        findings=tuple(entry.data["findings"]),
        rules=_named(context, entry, "rules", [*sections["values"], *sections["checks"]]),
        inputs=_named(context, entry, "inputs", inputs),
        warnings=_named(context, entry, "warnings", list(sections["warnings"])),
    )


def _named(context: Context, entry: Entry, key: str, known: list[str]) -> tuple[str, ...]:
    names = []
    for position, written in enumerate(entry.data.get(key, ())):
        name = entry.prefix + written if entry.prefix + written in known else written
        if name not in known:
            cause = f"none of the {key} is named {quoted(written)}"
            remedy = suggestion(written, known)
            context.problems.append(entry.problem("unknown-name", cause, remedy, key, position))
        names.append(name)
    return tuple(names)
