"""An input as a formula over headings, such as -FZ / 2, with its units checked."""

import re
from collections.abc import Callable, Collection, Mapping
from typing import Any

from clausewise.library.cache.store import remembered
from clausewise.parsing.quantities.units import Unit
from clausewise.problems import Mistake, quoted
from clausewise.program import Input, Node
from clausewise.runtime.plan.formulas.expressions import Expressions
from clausewise.runtime.plan.generate import generate
from clausewise.runtime.plan.terms import Number

_WORD = re.compile(r"""["']([^"']+)["']|(?<![\w.])([^\W\d]\w*(?:\.[^\W\d]\w*)*)(?![\w.]|\s*\()""")
_LETTERS = re.compile(r"(?![eE][-+]?\d)[^\W\d]\w*")


def possible_headings(text: str) -> list[str]:
    """Before any table is open: the whole text, and each word of it."""
    return [text, *(in_quotes or name for in_quotes, name in _WORD.findall(text))]


def parsed(text: str) -> Node:
    """A heading that is no plain name stands in quotes, and is then a name too."""

    def parse() -> Node:
        from clausewise.compiler.formulas.parser import parse_formula  # sympy is slow to import
        from clausewise.compiler.formulas.registry import unit_table

        return _with_headings(parse_formula(text, unit_table()))

    return remembered(Node, ["over headings", text], parse)


def _with_headings(node: Node) -> Node:
    if node.kind in ("apply", "given", "count", "over"):
        cause = f"a formula over headings has no function {node.text}"
        raise Mistake("unknown-function", cause, "Use abs, sqrt, min, max and the like.")
    kind = "name" if node.kind == "word" else node.kind
    return node._replace(kind=kind, children=tuple(map(_with_headings, node.children)))


def require_no_hidden_heading(text: str, headings: Collection[str]) -> None:
    """Beside a column N, 1.5 N is more likely a product than a force. `headings` are folded."""
    for node in parsed(text).walk():
        typed = text[node.start : node.end]
        is_doubtful = node.kind == "pi" or (node.kind == "number" and node.unit)
        words = _LETTERS.findall(typed) if is_doubtful and "[" not in typed else []
        for word in (own for own in words if own.casefold() in headings):
            cause = f"{quoted(typed)} is a fixed figure, and would not read the column {word}"
            remedy = f'For the column, put quotes round it: "{word}".'
            if node.kind == "number":
                remedy = f"For the column, write {node.text} * {word}. For a unit, use brackets: "
                remedy += f"{node.text} [{node.unit}]."
            raise Mistake("ambiguous-column", cause, remedy)


def function_of(tree: Node, units: Mapping[str, Unit], rule: Input) -> Callable[..., Any]:
    """From the internal figures under the headings, in the order of `units`, to the input's."""
    key = ["checked over headings", repr(tree), repr(units), repr(rule.unit)]
    code = remembered(Node, key, lambda: _checked(tree, units, rule))
    expressions = Expressions((), ())
    expressions.terms |= {name: Number(expressions.logic.argument()) for name in units}
    value = expressions.logic.finite(expressions.number(code).value)
    return generate(expressions.logic, [value])


def _checked(tree: Node, units: Mapping[str, Unit], rule: Input) -> Node:
    from clausewise.compiler.formulas.bare_figures import BareFigures
    from clausewise.compiler.formulas.dimensions import kind_of
    from clausewise.compiler.formulas.kinds import common_kind, number_kind, require_whole
    from clausewise.compiler.formulas.symbolic import lower

    kinds = {name: number_kind(unit, bare=True) for name, unit in units.items()}
    kind, wanted = kind_of(tree, kinds), number_kind(rule.unit)
    require_whole(kind)
    common_kind(kind, wanted, f"this gives {{}}, and {rule.name} is in {{}}")
    for _, cause, remedy in BareFigures(kinds, lambda _: None, wanted).found(tree):
        raise Mistake("bare-number", cause, remedy)
    return lower(tree)
