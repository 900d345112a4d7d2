"""What a short calculation leaves out of a formula, and which values it need not work."""

from clausewise.program import Formula, Node
from clausewise.report.maths.substitution import Figures, runnable
from clausewise.runtime.outcome.model import Outcome

_WHOLE = ("over", "apply", "read")  # each is worked out as it is written


def shortened(outcome: Outcome, formula: Formula) -> tuple[Formula, list[str]]:
    """Without branches not taken and terms with a factor of zero, and the names of those zeros."""
    zeros: list[str] = []
    tree = _shortened(Figures(outcome), formula.tree, zeros)
    short = formula if tree == formula.tree else Formula(formula.text, tree, runnable(tree))
    return short, list(dict.fromkeys(zeros))


def _shortened(figures: Figures, node: Node, zeros: list[str]) -> Node:
    if node.kind in _WHOLE:
        return node
    if node.kind == "if":
        for when, then in node.branches():
            holds = figures.decides(when) if when else True
            if holds is not False:
                return _shortened(figures, then, zeros) if holds else node
        return node
    children = tuple(_shortened(figures, child, zeros) for child in node.children)
    if node.kind in ("add", "subtract"):
        left, right = children
        if names := _zeros_of(figures, right):
            zeros += names
            return left
        if names := _zeros_of(figures, left):
            zeros += names
            return right if node.kind == "add" else Node("negate", children=(right,))
    return node._replace(children=children)


def _zeros_of(figures: Figures, term: Node) -> list[str]:
    """The names that make a term zero. A difference that happens to vanish has none, and stays."""
    names = [name for name in _factors(term) if figures.exactly(Node("name", name)) == 0]
    return names if names and figures.exactly(term) == 0 else []


def _factors(node: Node) -> list[str]:
    if node.kind == "name":
        return [node.text]
    is_first = node.kind in ("group", "negate", "divide", "power", "measured")
    is_first |= (node.kind, node.text) in (("call", "abs"), ("call", "sqrt"))
    factors = node.children if node.kind == "multiply" else node.children[:is_first]
    return [name for factor in factors for name in _factors(factor)]


def passed_on(outcome: Outcome, name: str) -> Node | None:
    """The name or the zero that a value merely stands for, unless figures had a say in that."""
    rule, found = outcome.program.values.get(name), outcome.values.get(name)
    if not (rule and found and rule.kind in ("formula", "cases", "bound")) or found.value is None:
        return None
    tried = rule.rows[: found.row or 1]
    if any(own.when and weighs_figures(outcome, own.when.tree) for own in tried):
        return None
    tree = tried[-1].then.tree
    return tree if tree.kind == "name" or (tree.kind, tree.value) == ("number", 0) else None


def weighs_figures(outcome: Outcome, condition: Node) -> bool:
    """As against asking for a choice, for the length of a list or for whether a figure is zero."""
    figures = Figures(outcome)
    for node in (node for node in condition.walk() if node.kind in ("compare", "in")):
        sides = node.children
        if any(side.kind in ("word", "truth", "count") for side in sides):
            continue
        if not (node.names in (("==",), ("!=",)) and figures.exactly(sides[1]) == 0):
            return True
    return False
