"""Which comparisons of a design check have a ratio of demand to limit."""

from collections.abc import Mapping
from functools import reduce
from itertools import pairwise

from clausewise.compiler.formulas.dimensions import kind_of, with_items
from clausewise.compiler.formulas.kinds import Kind
from clausewise.compiler.formulas.symbolic import constant_value, lower
from clausewise.program import Node, Value

_OPPOSITES = {
    "<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "==",
    "and": "or", "or": "and", "all": "any", "any": "all",
}  # fmt: skip


def has_ratio(left: Node, relation: str, right: Node, kinds: Mapping[str, Kind]) -> bool:
    kind, figures = kind_of(left, kinds), map(constant_value, (left, right))
    return (
        kind.type == "number"
        and relation not in ("==", "!=")
        and not kind.scale
        and not any(figure is not None and figure <= 0 for figure in figures)
    )


def rated_parts(
    condition: Node, kinds: Mapping[str, Kind], values: Mapping[str, Value]
) -> Node | None:
    """The condition's code with its `ratio` nodes marked, or None if it would have none."""
    parts = _parts(_written_out(condition, values), kinds, negated=False)
    return parts if any(node.kind == "ratio" for node in parts.walk()) else None


def hides_a_margin(parts: Node, values: Mapping[str, Value]) -> bool:
    """Whether a part that must hold has no ratio, and yet may hold narrowly, as a - b >= 0 may."""

    def is_margin(node: Node) -> bool:
        if node.kind in ("not", "over"):
            return is_margin(node.children[0])
        if node.kind == "or":
            return any(map(is_margin, node.children))
        if node.kind in ("apply", "if"):
            return True
        if node.kind == "name":
            return node.text in values
        is_bound = node.kind == "compare" and node.names[0] not in ("==", "!=")
        sides = {(own.kind, own.value) for own in node.children}
        return is_bound and not sides <= {("name", 0), ("field", 0), ("count", 0), ("number", 0)}

    joints = (node for node in parts.walk() if node.kind == "and")
    return any(is_margin(child) for node in joints for child in node.children)


def _written_out(node: Node, values: Mapping[str, Value]) -> Node:
    """With the formula in place of each named condition. One level, so that it stays small."""
    rule = values.get(node.text) if node.kind == "name" else None
    if rule and (rule.kind, rule.type) == ("formula", "truth") and not (rule.when or rule.use):
        formula = rule.rows[0].then.tree
        return node if formula.kind == "empty" else formula
    if node.kind in ("and", "or", "not", "group"):
        return node._replace(children=tuple(_written_out(own, values) for own in node.children))
    return node


def _parts(node: Node, kinds: Mapping[str, Kind], negated: bool) -> Node:
    """Each `not` is pushed down to the comparisons, since a ratio cannot be negated."""

    def turned(word: str) -> str:
        return _OPPOSITES[word] if negated else word

    if node.kind in ("group", "not"):
        return _parts(node.children[0], kinds, negated != (node.kind == "not"))
    if node.kind in ("and", "or"):
        parts = tuple(_parts(child, kinds, negated) for child in node.children)
        return Node(turned(node.kind), children=parts)
    if node.kind == "over":
        body, *filters = node.children
        inner = _parts(body, with_items(node, kinds), negated)
        return Node("over", turned(node.text), (inner, *map(lower, filters)), names=node.names)
    if node.kind == "compare":
        links = zip(node.names, pairwise(node.children), strict=True)
        compared = (_compared(a, turned(relation), b, kinds) for relation, (a, b) in links)
        return reduce(lambda left, right: Node(turned("and"), children=(left, right)), compared)
    return Node("not", children=(lower(node),)) if negated else lower(node)


def _compared(left: Node, relation: str, right: Node, kinds: Mapping[str, Kind]) -> Node:
    if not has_ratio(left, relation, right, kinds):
        return Node("compare", children=(lower(left), lower(right)), names=(relation,))
    demand, limit = (right, left) if ">" in relation else (left, right)
    return Node("ratio", relation.replace(">", "<"), (lower(demand), lower(limit)))
