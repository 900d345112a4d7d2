"""A formula as a tree."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple


class Node(NamedTuple):
    """A piece of a formula. `kind` says what the other fields hold:

    number: `text` as typed, `unit`, internal `value`     word, truth, pi, empty: `text`
    name, given, count: `text` is the name                field: `names` is (item, field)
    call: `text` is the function                          compare: `names` are the relations
    over: `text` is the function, `names` is (list, item[, item]), children are body[, filter]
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


@dataclass(frozen=True)
class Formula:
    """`tree` keeps the order in which it was written; `code` is what sympy made of it to run."""

    text: str
    tree: Node
    code: Node
