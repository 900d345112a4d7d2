"""The sizes in which a part comes, and the measures by which they are ranked."""

import math
from collections.abc import Mapping, Sequence
from itertools import product

from clausewise import limits
from clausewise.compiler.context import Context
from clausewise.compiler.entries import Entry
from clausewise.compiler.formulas.kinds import require_type
from clausewise.parsing.words import read_choice
from clausewise.problems import Mistake, quoted, suggestion
from clausewise.program import Axis, Input, Rule, Sizes, Table
from clausewise.program.physical_range import require_in_range
from clausewise.program.tables import Heading

Rules = Mapping[str, Rule]


def compile_sizes(context: Context, entry: Entry, rules: Rules) -> Sizes:
    axes: list[Axis] = []
    if "rows_of" in entry.data:
        with context.reporting(entry, "rows_of"):
            axes += _catalogue(context, entry.text("rows_of"), rules)
    elif "vary" not in entry.data:
        remedy = "Give it 'rows_of', 'vary' or both."
        context.problems.append(entry.problem("missing-key", "this searches nothing", remedy))
    for name in entry.data.get("vary", ()):
        with context.reporting(entry, "vary", name):
            if any(name in axis.names for axis in axes):
                cause = f"{quoted(name)} already comes from the rows of the table"
                raise Mistake("duplicate-name", cause, "Remove it from 'vary'.")
            if rule := _size_input(context, name, rules):
                rows = tuple((own,) for own in dict.fromkeys(_varied(context, entry, rule)))
                axes.append(Axis((name,), rows, _as_stated(entry.at("vary", name))))
    for position, name in enumerate(entry.data["measures"]):
        with context.reporting(entry, "measures", position):
            _require_named(context, name, "values")
            if name in context.kinds:
                require_type(context.kinds[name], "number")
    for position, name in enumerate(entry.data.get("own_inputs", ())):
        with context.reporting(entry, "own_inputs", position):
            if not isinstance(rules.get(name), Input):
                _require_named(context, name, "inputs")
    if counted_by := entry.text("counted_by"):
        with context.reporting(entry, "counted_by"):
            _require_named(context, counted_by, "inputs")
            if getattr(rules.get(counted_by), "kind", "integer") != "integer":
                raise Mistake("wrong-kind", "a count is a whole number", "Give it type: integer.")
    sizes = Sizes(
        **context.rule_fields(entry),
        axes=tuple(axes),
        measures=tuple(entry.data["measures"]),
        own_inputs=tuple(entry.data.get("own_inputs", ())),
        counted_by=counted_by,
    )
    with context.reporting(entry, "when"):
        _require_choices(sizes, rules)
    return sizes


def _require_named(context: Context, name: str, section: str) -> None:
    known = context.entries.sections[section]
    if name not in known:
        cause = f"nothing under '{section}' is named {quoted(name)}"
        raise Mistake("unknown-name", cause, suggestion(name, known))
    if section == "values":  # to be searched is no use of an input or a table
        context.mentioned.add(name)


def _require_choices(sizes: Sizes, rules: Rules) -> None:
    """The condition is settled once, before any size is known."""
    for name in [*sizes.when.tree.references(), *sizes.when.tree.applied()] if sizes.when else ():
        rule = rules.get(name)
        if not isinstance(rule, Input) or rule.kind not in ("choice", "yes_no"):
            cause = f"a search depends on choices alone, and {quoted(name)} is none"
            raise Mistake("wrong-kind", cause, "Leave limits on sizes to the checks.")
        if name in sizes.names:
            cause = f"{quoted(name)} is searched, so it cannot also decide which search is made"
            remedy = "Take it out of 'when', and leave it to the checks which sizes suit it."
            raise Mistake("wrong-kind", cause, remedy)


def _size_input(context: Context, name: str, rules: Rules) -> Input | None:
    """None if the input has a problem of its own."""
    _require_named(context, name, "inputs")
    rule = rules.get(name)
    if isinstance(rule, Input) and not rule.is_number and rule.kind != "choice":
        cause = f"a size is a quantity, a count or a choice, and {quoted(name)} is none of these"
        raise Mistake("wrong-kind", cause, "Leave it for the case to give.")
    return rule if isinstance(rule, Input) else None


def _catalogue(context: Context, name: str, rules: Rules) -> list[Axis]:
    _require_named(context, name, "tables")
    table = rules.get(name)
    if not isinstance(table, Table):
        return []
    inputs = [_size_input(context, key.default, rules) for key in table.keys]
    if not (sound := [rule for rule in inputs if rule]) or len(sound) < len(inputs):
        return []
    each = (product(*map(_sizes_under, sound, row.headings)) for row in table.rows)
    rows = tuple(size for sizes in each for size in sizes)
    return [Axis(tuple(rule.name for rule in sound), rows, f"{len(rows)} rows of {name}")]


def _sizes_under(rule: Input, heading: Heading) -> list[float | str]:
    figures = [band.figure for band in heading.bands if band.figure is not None]
    if len(figures) < len(heading.bands):
        cause = f"the heading {quoted(heading.text)} of {rule.name} is a band, and no size"
        raise Mistake("wrong-kind", cause, "List the sizes under 'vary'.")
    return [*heading.words, *(require_in_range(rule, figure) for figure in figures)]


def _as_stated(written: list[object] | dict[str, object]) -> str:
    if isinstance(written, list):
        return ", ".join(map(str, written))
    return f"{written['from']} to {written['to']} in steps of {written['step']}"


def _varied(context: Context, entry: Entry, rule: Input) -> Sequence[float | str]:
    return _figures(context, entry, rule) if rule.is_number else _choices(context, entry, rule)


def _choices(context: Context, entry: Entry, rule: Input) -> list[str]:
    written = entry.at("vary", rule.name)
    if not isinstance(written, list):
        cause = f"{quoted(rule.name)} is a choice, and choices have no steps"
        raise Mistake("wrong-kind", cause, f"List them, like [{', '.join(rule.choices[:3])}].")
    choices = []
    for position, typed in enumerate(written):
        with context.reporting(entry, "vary", rule.name, position):
            choices.append(read_choice(typed, rule.choices))
    return choices


def _figures(context: Context, entry: Entry, rule: Input) -> list[float]:
    written = entry.at("vary", rule.name)
    keys = range(len(written)) if isinstance(written, list) else ("from", "to", "step")
    kind = context.kinds[rule.name]
    nodes = [context.figure(kind, entry, "vary", rule.name, key) for key in keys]
    figures = [node.value for node in nodes if node]
    if len(figures) < len(nodes):
        return []
    if not isinstance(written, list):
        figures = _stepped(rule, *figures)
    return [require_in_range(rule, figure) for figure in figures]


def _stepped(rule: Input, first: float, last: float, step: float) -> list[float]:
    step -= rule.unit.offset  # a step is a difference, also on a scale whose zero is shifted
    if step <= 0 or last < first:
        remedy = "Give a 'step' above zero, and a 'to' that is not below 'from'."
        raise Mistake("bad-value", "these steps do not lead from 'from' to 'to'", remedy)
    steps = (last - first) / step * (1 + limits.TOLERANCE)
    if steps >= limits.SIZE_STEPS:
        cause = f"this range has more than the limit of {limits.SIZE_STEPS} figures"
        raise Mistake("too-large", cause, "Take a longer step.")
    return [float(f"{first + count * step:.12g}") for count in range(math.floor(steps) + 1)]
