"""A formula as a tree."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

APPLIED = ("apply", "read")
OPERANDS = ("name", "parameter", "field", *APPLIED)  # what stands for one value in a formula


class Node(NamedTuple):
    """A piece of a formula. `kind` says what the other fields hold:

    number: `text` as typed, `unit`, internal `value`     word, truth, pi, empty: `text`
    name, given, count: `text` is the name                field: `names` is (item, field)
    call: `text` is the built-in function                 compare: `names` are the relations
    over: `text` is the function, `names` is (list, item[, item]), children are body[, filter]
    parameter: `text` is its name, `names` is (function,)
    apply: `text` is a function of the file, children are its arguments in its order
    read: `text` is a table, `names` are the column and the keys, children are one for each key
    if: children are condition, result, condition, result…, and last what holds otherwise;
        without that, `text` names the rule that then has no value
    measured: a quantity as a plain figure in `unit`      giving: a plain figure taken in `unit`
        the children of these two are the operand, and the unit's factor and offset
    ratio, in `Check.parts` alone: `text` is < or <=, children are the demand and the limit
    add, subtract, multiply, divide, power, negate, and, or, not, in, group: children alone
    """

    kind: str
    text: str = ""
    children: tuple["Node", ...] = ()
    value: float = 0.0
    unit: str = ""
    names: tuple[str, ...] = ()
    start: int = 0
    end: int = 0

    def walk(self) -> Iterator["Node"]:
        yield self
        for child in self.children:
            yield from child.walk()

    def references(self) -> list[str]:
        """The names whose values this reads. `given` reads none."""
        found = (
            node.names[0] if node.kind == "over" else node.text
            for node in self.walk()
            if node.kind in ("name", "count", "over")
        )
        return list(dict.fromkeys(found))

    def applied(self) -> list[str]:
        """The functions that this calls and the tables that it reads."""
        return list(dict.fromkeys(node.text for node in self.walk() if node.kind in APPLIED))

    @property
    def is_fixed(self) -> bool:
        return not self.references() and not self.applied()

    @property
    def has_fields(self) -> bool:
        """Whether it has a value only for one record of a list at a time."""
        return any(node.kind == "field" for node in self.walk())

    def branches(self) -> list[tuple["Node | None", "Node"]]:
        """Of an `if`: each condition with its result, and None with what holds otherwise."""
        parts = self.children
        pairs: list[tuple[Node | None, Node]] = [*zip(parts[::2], parts[1::2], strict=False)]
        return [*pairs, (None, parts[-1])] if len(parts) % 2 else pairs

    def converted(self) -> "Node":
        """With the units of an empirical formula written out as arithmetic."""
        children = tuple(child.converted() for child in self.children)
        if self.kind not in ("measured", "giving"):
            return self._replace(children=children)
        operand, factor, offset = children
        if self.kind == "measured":
            return Node("divide", children=(Node("subtract", children=(operand, offset)), factor))
        return Node("add", children=(Node("multiply", children=(operand, factor)), offset))


@dataclass(frozen=True)
class Formula:
    """`tree` keeps the order in which it was written; `code` is what sympy made of it to run."""

    text: str
    tree: Node
    code: Node
