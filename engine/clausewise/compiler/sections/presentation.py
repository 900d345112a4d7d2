"""Output texts and drawings: what a file says about showing a case."""

import re

from clausewise.compiler.context import Context
from clausewise.compiler.entries import BOUND, Entry
from clausewise.compiler.formulas.kinds import Kind, common_kind, number_kind, require_type
from clausewise.compiler.formulas.registry import unit_table
from clausewise.problems import Mistake, quoted, suggestion
from clausewise.program import Drawing, Text

_PLACEHOLDER = re.compile(r"\{([^{}]*)\}")
_OUTLINES = ({"along_x", "along_y"}, {"diameter"})


def compile_text(context: Context, entry: Entry) -> Text:
    written = str(entry.data["text"])
    for match in _PLACEHOLDER.finditer(written):
        with context.reporting(entry, "text"):
            _named(context, entry, match[1].strip(), match.span())
    lines = tuple(
        tuple(
            context.full_name(entry, part.strip()) if position % 2 else part
            for position, part in enumerate(_PLACEHOLDER.split(line))
        )
        for line in written.strip().splitlines()
    )
    return Text(**context.rule_fields(entry, "title"), lines=lines)


def compile_drawing(context: Context, entry: Entry) -> Drawing:
    stated = set(entry.data) & set().union(*_OUTLINES)
    if stated not in _OUTLINES:
        cause = "a drawing has 'along_x' and 'along_y', or else 'diameter'"
        context.problems.append(entry.problem("conflicting-keys", cause, "Give it one of the two."))
    for key in sorted(stated):
        with context.reporting(entry, key):
            _require_length(_named(context, entry, entry.text(key)))
    holes = entry.data.get("holes", {})
    if holes:
        with context.reporting(entry, "holes", "list"):
            _require_holes(context, entry, holes)
    return Drawing(
        **context.rule_fields(entry),
        along_x=entry.text("along_x"),
        along_y=entry.text("along_y"),
        diameter=entry.text("diameter"),
        holes=tuple(holes[key] for key in ("list", "diameter", "x", "y") if holes),
    )


def _require_holes(context: Context, entry: Entry, holes: dict[str, str]) -> None:
    if kind := _named(context, entry, holes["list"]):
        require_type(kind, "list")
        for key in ("diameter", "x", "y"):
            with context.reporting(entry, "holes", key):
                if holes[key] not in kind.fields:
                    cause = f"the records have no field {quoted(holes[key])}"
                    raise Mistake("unknown-name", cause, suggestion(holes[key], kind.fields))
                _require_length(kind.fields[holes[key]])


def _named(
    context: Context, entry: Entry, written: str, span: tuple[int, int] | None = None
) -> Kind | None:
    """The kind of an input or value; None if that one has a problem of its own."""
    name = context.full_name(entry, written)
    shown = ("inputs", "constants", "partial_factors", "values", BOUND)
    known = [key for key, other in context.names.items() if other.section in shown]
    if name not in known:
        cause = f"no input or value is named {quoted(written)}"
        raise Mistake("unknown-name", cause, suggestion(written, known), span=span)
    context.mentioned.add(name)
    return context.kinds.get(name)


def _require_length(kind: Kind | None) -> None:
    if kind:
        common_kind(kind, number_kind(unit_table()["mm"]), "this is in {}, not a length such as {}")
