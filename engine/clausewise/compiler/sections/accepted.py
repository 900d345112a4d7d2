"""What a file accepts of the findings of the probe, and of the comparison with its paper."""

from clausewise.compiler.context import Context
from clausewise.compiler.entries import BOUND, SECTIONS, Entry, is_input
from clausewise.problems import quoted, suggestion
from clausewise.program import Accepted
from clausewise.program.rules import PAPER_FINDINGS


def compile_accepted(context: Context, entry: Entry) -> Accepted:
    _check_keys(context, entry)
    sections = context.entries.sections
    inputs = [name for name, own in context.names.items() if is_input(own)]
    with_rules = SECTIONS if "unprinted" in entry.data["findings"] else ("values", "checks")
    rules = [name for section in with_rules for name in sections[section]]
    return Accepted(
        **context.rule_fields(entry, "reason"),
        findings=tuple(entry.data["findings"]),
        rules=_named(context, entry, "rules", rules),
        inputs=_named(context, entry, "inputs", inputs),
        warnings=_named(context, entry, "warnings", list(sections["warnings"])),
        figures=tuple(map(str, entry.data.get("figures", ()))),
        look_in=entry.text("look_in"),
    )


def _check_keys(context: Context, entry: Entry) -> None:
    kinds = set(entry.data["findings"])
    of_probe = kinds - set(PAPER_FINDINGS)
    if of_probe and of_probe != kinds:
        cause = "findings of the probe and of the comparison with the paper are mixed here"
        remedy = "Give each an entry of its own."
        context.problems.append(entry.problem("conflicting-keys", cause, remedy, "findings"))
        return
    if of_probe and "rules" not in entry.data and "inputs" not in entry.data:
        cause, remedy = "this would accept every finding", "Give it 'rules', 'inputs' or both."
        context.problems.append(entry.problem("missing-key", cause, remedy))
    if "unprinted" in kinds and "figures" not in entry.data:
        cause, remedy = "this would accept any slip", "List the 'figures', like [0.1 mm, 8]."
        context.problems.append(entry.problem("missing-key", cause, remedy))
    meant = {
        "figures": {"unprinted", "forgotten"},
        "look_in": {"unfound"},
        "inputs": of_probe,
        "warnings": of_probe,
        "rules": {"unprinted", *of_probe},
    }
    for key in entry.data:
        if key in meant and kinds.isdisjoint(meant[key]):
            cause = f"{quoted(key)} says nothing about these kinds of finding"
            context.problems.append(entry.problem("conflicting-keys", cause, "Remove it.", key))


def _named(context: Context, entry: Entry, key: str, known: list[str]) -> tuple[str, ...]:
    names = []
    for position, written in enumerate(entry.data.get(key, ())):
        name = entry.prefix + written if entry.prefix + written in known else written
        if (bound := context.full_name(entry, written)) in context.entries.sections[BOUND]:
            name = bound  # an input of its own document, that the user of it has settled
        elif name not in known:
            cause = f"none of the {key} is named {quoted(written)}"
            remedy = suggestion(written, known)
            context.problems.append(entry.problem("unknown-name", cause, remedy, key, position))
        names.append(name)
    return tuple(names)
