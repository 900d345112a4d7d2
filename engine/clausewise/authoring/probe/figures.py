"""The figures that a file itself suggests for each input."""

from collections import defaultdict
from collections.abc import Iterator

from clausewise.program import Formula, Input, Node, Program, Rule, Table, Value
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
    for table, keys in table_reads(program):
        for position, name in keys.items():
            bands = (band for row in table.rows for band in row.headings[position].bands)
            yield from ((name, edge) for band in bands for edge in band.edges)
    for node in _every_node(program):
        if node.kind in ("compare", "in"):
            names = [own.text for own in node.children if own.kind == "name"]
            figures = [own.value for own in node.children if own.kind == "number"]
            yield from ((name, figure) for name in names for figure in figures)


def fixed_default(rule: Input) -> float | None:
    is_fixed = rule.is_number and rule.default and rule.default.code.kind == "number"
    return rule.default.code.value if is_fixed and rule.default else None


def table_reads(program: Program) -> list[tuple[Table, dict[int, str]]]:
    """Each way in which a table is read, with the names that stand for its numeric keys."""
    reads = {}
    for node in (node for node in _every_node(program) if node.kind == "read"):
        table = program.tables[node.text]
        keys = {
            position: own.text
            for position, (key, own) in enumerate(zip(table.keys, node.children, strict=True))
            if key.type == "number" and own.kind == "name"
        }
        reads[table.name, *keys.items()] = table, keys
    return list(reads.values())


def _every_node(program: Program) -> Iterator[Node]:
    rules = (*program.inputs.values(), *program.values.values(), *program.checks.values())
    return (node for rule in rules for node in nodes_of(program, rule))


def nodes_of(program: Program, rule: Rule) -> Iterator[Node]:
    """Of all its formulas, and of the functions that they call."""
    others = (getattr(rule, key, None) for key in ("when", "default", "require"))
    pending: list[Formula] = rule.formulas() if isinstance(rule, Value) else [*filter(None, others)]
    seen: set[str] = set()
    for formula in pending:  # which grows meanwhile
        yield from formula.code.walk()
        for name in formula.code.applied():
            if name in program.functions and name not in seen:
                seen.add(name)
                pending += program.functions[name].formulas()
