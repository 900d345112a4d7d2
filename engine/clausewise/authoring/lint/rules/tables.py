"""Headings that leave cases out. These get no value, which may be meant and may be a slip."""

from collections.abc import Iterator
from itertools import pairwise

from clausewise.authoring.lint.own import own_entries
from clausewise.compiler.compile import Compilation
from clausewise.problems import Problem, listed, quoted
from clausewise.program import Table
from clausewise.program.display import quantity

_REMEDY = 'Compare it with the document. If that has none, add the heading with "-" as its cells.'


def table_gaps(compilation: Compilation) -> Iterator[Problem]:
    for entry in own_entries(compilation, "tables"):
        table = compilation.program.tables.get(entry.name)
        for cause in dict.fromkeys(_gaps(compilation, table) if table else ()):
            yield entry.problem("table-gap", cause, _REMEDY, severity="warning")


def _gaps(compilation: Compilation, table: Table) -> Iterator[str]:
    every = range(len(table.rows))
    for position, key in enumerate(table.keys):
        kind = compilation.context.kinds.get(key.default)
        rule = compilation.program.inputs.get(key.default)
        printed = table.by_word(position, every)
        asked = compilation.context.words_asked.get((table.name, key.name), ())
        choices = dict.fromkeys((*(kind.words if kind else ()), *asked))
        # A list of rows is a catalogue, which seldom has every choice.
        if table.across and (lacking := [word for word in choices if word not in printed]):
            yield f"no heading of {key.name} is {listed(map(quoted, lacking), 'or')}"
        if key.between != "exact" or (rule and (rule.one_of or rule.kind == "integer")):
            continue
        for (lower, _), (upper, _) in pairwise(table.by_band(position, every)):
            if lower.end < upper.start and lower.figure is None and upper.figure is None:
                cuts = dict.fromkeys((lower.end.value, upper.start.value))
                ends = [quantity(key.unit.typed(value), key.unit.text) for value in cuts]
                stretch = f"what lies between {listed(ends)}" if ends[1:] else ends[0]
                yield f"no band of {key.name} covers {stretch}"
