"""The figures that a file itself suggests for each input."""

from collections import defaultdict
from collections.abc import Iterator

from clausewise.program import Formula, Input, Node, Program, Rule
from clausewise.runtime.intake.case import Case

Figures = dict[str, list[float]]  # internal values, by an input's name or by list.field


def known_figures(program: Program, examples: list[Case]) -> Figures:
    """From its examples, its keyed tables, its allowed figures and what it compares with."""
    found: dict[str, dict[float, None]] = defaultdict(dict)
    for label, figure in (*_of_examples(program, examples), *_of_rules(program)):
        found[label][figure] = None
    return {label: list(figures) for label, figures in found.items()}


def _of_examples(program: Program, examples: list[Case]) -> Iterator[tuple[str, float]]:
    for name, value in (given for case in examples for given in case.inputs.items()):
        if isinstance(value, float):
            yield name, value
        elif isinstance(value, tuple):
            labels = [f"{name}.{field.name}" for field in program.inputs[name].fields]
            yield from (pair for record in value for pair in zip(labels, record, strict=True))


def _of_rules(program: Program) -> Iterator[tuple[str, float]]:
    for name, rule in program.inputs.items():
        yield from ((name, figure) for figure in rule.one_of)
        yield from ((name, end) for relation, end in rule.bounds if relation.startswith("at_"))
        if (default := fixed_default(rule)) is not None:
            yield name, default
    for table in program.tables.values():
        for column, name in table.keys:
            cells = (row[list(table.columns).index(column)] for row in table.rows)
            yield from ((name, cell) for cell in cells if isinstance(cell, float))
    rules = (*program.inputs.values(), *program.values.values(), *program.checks.values())
    for node in (node for rule in rules for node in nodes_of(program, rule)):
        if node.kind in ("compare", "in"):
            names = [own.text for own in node.children if own.kind == "name"]
            figures = [own.value for own in node.children if own.kind == "number"]
            yield from ((name, figure) for name in names for figure in figures)


def fixed_default(rule: Input) -> float | None:
    is_fixed = rule.is_number and rule.default and rule.default.code.kind == "number"
    return rule.default.code.value if is_fixed and rule.default else None


def nodes_of(program: Program, rule: Rule) -> Iterator[Node]:
    """Of all its formulas. The keys of a table that it looks up count as names."""
    rows = getattr(rule, "rows", ())
    formulas = [getattr(rule, key, None) for key in ("when", "default", "over", "require")]
    formulas += (own for row in rows for own in (row.when, row.then))
    yield from (node for own in formulas if isinstance(own, Formula) for node in own.code.walk())
    if table := program.tables.get(getattr(rule, "table", "")):
        yield from (Node("name", name) for _, name in table.keys)
