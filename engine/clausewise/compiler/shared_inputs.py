"""An input of two used documents is one input, so the second may get the first's default."""

from collections.abc import Hashable, Iterator, Mapping

from clausewise.compiler.context import Context
from clausewise.compiler.entries import Entry, is_input
from clausewise.compiler.sections.bindings import names_behind
from clausewise.compiler.sections.inputs import input_kind
from clausewise.compiler.sections.values import formula_paths
from clausewise.parsing.documents.document import KeyPath
from clausewise.parsing.words import read_yes_no
from clausewise.problems import Mistake, quoted
from clausewise.program import Rule
from clausewise.program.whole import RIVAL_DEFAULT, Doubt, Sharing

_WHOLE = ""  # in place of a field, the input itself


def doubt_rival_defaults(context: Context, rules: Mapping[str, Rule]) -> None:
    for kept, other in _rivals(context):
        first, second = (context.entries.sources[own.source] for own in (kept, other))
        if first.sha256 == second.sha256:
            readings = _readings_behind(context, kept, other, rules)
            found = [Sharing(other.use, readings=readings)] if readings else []
            lender, taker = f"the use {kept.use}", f"{second.id} as {other.use}"
        else:
            found = [Sharing(other.use, field) for field in _differing(context, kept, other)]
            lender, taker = first.id, second.id
        for sharing in found:
            name = quoted(f"{kept.name}.{sharing.field}" if sharing.field else kept.name)
            cause = f"{taker} gets the default of {lender} for {name}, and not its own"
            cause += ", where their readings differ" if sharing.readings else ""
            remedy = "Bind it in each use, or declare it in this file."
            use = context.names[other.use.partition(".")[0]]
            context.problems.append(use.problem("rival-default", cause, remedy, severity="warning"))
            text = f"{cause}. Give it in the case."
            context.doubts[Doubt("inputs", kept.name, False, text, RIVAL_DEFAULT, sharing)] = None


def _rivals(context: Context) -> Iterator[tuple[Entry, Entry]]:
    """Not where a document declares an input over one that it uses: that is meant."""
    pairs = context.entries.redeclared
    for kept, other in pairs:
        if kept.broken or other.broken or not is_input(kept):
            continue
        declaring = (own for pair in pairs for own in pair if own.name == kept.name)
        if not any(other.use.startswith(own.prefix) for own in declaring):
            yield kept, other


def _readings_behind(
    context: Context, kept: Entry, other: Entry, rules: Mapping[str, Rule]
) -> tuple[tuple[str, str], ...]:
    """Of one method that is used twice, each use has readings of its own."""
    names = names_behind(context, kept, rules) if _WHOLE in _defaults(context, kept) else ()
    readings = sorted(name for name in names if context.names[name].section == "readings")
    return tuple((name, other.prefix + name.removeprefix(kept.prefix)) for name in readings)


def _differing(context: Context, kept: Entry, other: Entry) -> list[str]:
    ours, theirs = _defaults(context, kept), _defaults(context, other)
    conditions = ["when" in own.data and _meaning(context, own, ("when",)) for own in (kept, other)]
    if conditions[1] and conditions[0] != conditions[1]:
        theirs.pop(_WHOLE, None)  # the second has it only in some cases
    shared = (_WHOLE, *other.data.get("fields", ()))
    return [part for part in ours if part in shared and ours[part] != theirs.get(part)]


def _defaults(context: Context, entry: Entry) -> dict[str, Hashable]:
    """In a form to compare: that of the input, and those of its fields by name."""
    if entry.section != "inputs":
        paths = formula_paths(entry) if "cases" in entry.data else [("value",)]
        return {_WHOLE: tuple(_meaning(context, entry, path) for path in paths)}
    parts: dict[str, KeyPath] = {name: ("fields", name) for name in entry.data.get("fields", ())}
    return {
        name: _default(context, entry, keys)
        for name, keys in (parts | {_WHOLE: ()}).items()
        if "default" in entry.at(*keys)
    }


def _default(context: Context, entry: Entry, keys: KeyPath) -> Hashable:
    kind, written = input_kind(entry.at(*keys)), entry.at(*keys, "default")
    if kind in ("quantity", "integer") and written != []:
        return (_meaning(context, entry, (*keys, "default")),)
    try:
        return read_yes_no(written) if kind == "yes_no" else str(written)
    except Mistake:
        return str(written)


def _meaning(context: Context, entry: Entry, path: KeyPath) -> Hashable:
    """9 kN is 9000 N, and the same name in two documents may be two values."""
    before = len(context.problems)
    tree = context.tree(entry, *path)
    del context.problems[before:]  # a default that is never taken is for its own file's lint
    return tuple(
        f"{node.value:.12g}"
        if node.kind == "number"
        else (node.kind, node.text, node.names, len(node.children))
        for node in (tree.walk() if tree else ())
    )
