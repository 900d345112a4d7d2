"""Formulas with little nesting, which is all that Typst can take and a reader can follow."""

from clausewise.report.maths.boxes import MINUS, Box

_DEEPEST = 16  # the shipped documents reach 13
_CHAINS = (("+", MINUS), ("·",), ("and",), ("or",))


def shallow(box: Box) -> Box:
    """The same formula. Its outer levels are written in a line if there are too many."""
    # Without recursion, since a formula within the limits is some hundreds of boxes deep.
    order = [box]
    for own in order:
        order.extend(own.children)
    done: dict[int, tuple[Box, int]] = {}
    for own in reversed(order):
        done[id(own)] = _rebuilt(own, [done[id(child)] for child in own.children])
    return done[id(box)][0]


def _rebuilt(box: Box, parts: list[tuple[Box, int]]) -> tuple[Box, int]:
    """With its depth. What is written in a line counts as too deep, so the line spreads out."""
    if not parts:
        return box, 0
    children, depths = [child for child, _ in parts], [depth for _, depth in parts]
    if _chain(box) and _chain(box) == _chain(children[0]) and depths[0] <= _DEEPEST:
        children[:1] = children[0].children
        depths[0] -= 1
    depth = max(depths) + 1
    if depth <= _DEEPEST:
        return box._replace(children=tuple(children)), depth
    if box.kind == "row":
        runs = [own.children if level > _DEEPEST else (own,) for own, level in parts]
        return box._replace(children=tuple(part for run in runs for part in run)), depth
    return Box("row", children=_in_a_line(box, parts), name=box.name), depth


def _chain(box: Box) -> tuple[str, ...]:
    """The operators of a chain like a + b − c, which arrives as one level for each."""
    if box.kind != "row" or box.name or len(box.children) < 3 or box.children[1].name:
        return ()
    return next((signs for signs in _CHAINS if box.children[1].text in signs), ())


def _in_a_line(box: Box, parts: list[tuple[Box, int]]) -> tuple[Box, ...]:
    def bracketed(part: tuple[Box, int], brackets: str = "()") -> tuple[Box, ...]:
        inner = part[0].children if part[1] > _DEEPEST else (part[0],)
        return (Box("bracket", brackets[0]), *inner, Box("bracket", brackets[1]))

    def operand(part: tuple[Box, int]) -> tuple[Box, ...]:
        single = part[0].kind in ("symbol", "number", "subscript", "fence")
        return (part[0],) if single else bracketed(part)

    if box.kind == "fence":
        return bracketed(parts[0], box.text)
    if box.kind == "root":
        return (Box("bracket", "√"), *bracketed(parts[0]))
    sign = {"fraction": "/", "power": "^", "subscript": "_"}[box.kind]
    return (*operand(parts[0]), Box("operator", sign), *operand(parts[1]))
