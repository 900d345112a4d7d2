import operator
import random
from fractions import Fraction
from itertools import product

from clausewise.audit.diff.formulas import Meanings
from clausewise.program import Formula, Node

BINARY = {
    "add": operator.add,
    "subtract": operator.sub,
    "multiply": operator.mul,
    "divide": operator.truediv,
}
CALLS = {"min": min, "max": max, "abs": abs}
LEAVES = [
    Node("name", "x"),
    Node("name", "y"),
    Node("number", value=1.0),
    Node("number", value=2.0),
]


def grown(chance, depth):
    if not depth or chance.random() < 0.25:
        return chance.choice(LEAVES)
    kind = chance.choice([*BINARY, *BINARY, *CALLS, "power"])
    first, second = grown(chance, depth - 1), grown(chance, depth - 1)
    if kind in CALLS:
        return Node("call", kind, (first,) if kind == "abs" else (first, second))
    return Node(kind, children=(first, LEAVES[-1] if kind == "power" else second))


def exact(node, names):
    if not node.children:
        return names[node.text] if node.text else Fraction(node.value)
    operation = {**BINARY, **CALLS, "power": operator.pow}[node.text or node.kind]
    return operation(*(exact(child, names) for child in node.children))


def samples(node):
    for x, y in product(map(Fraction, (-2, -1, 0, 1, 7)), repeat=2):
        try:
            yield exact(node, {"x": x, "y": y})
        except ZeroDivisionError:
            yield None


def test_formulas_called_equal_agree_in_exact_arithmetic_even_where_they_have_no_value():
    chance, meanings, first, matches = random.Random(1), Meanings(), {}, 0
    for tree in dict.fromkeys(grown(chance, 3) for _ in range(1500)):
        earlier = first.setdefault(meanings.of(Formula("", tree, tree)), tree)
        if earlier is not tree:
            matches += 1
            assert list(samples(earlier)) == list(samples(tree)), (earlier, tree)
    assert matches > 50
