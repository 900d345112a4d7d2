"""Mathematics as nested boxes, which HTML, Typst and the terminal each know how to set."""

from typing import NamedTuple


class Box(NamedTuple):
    """`kind` says what the other fields hold:

    symbol (italic), number, unit, word (upright), operator: `text`
    row: `children` side by side              fraction: above and below
    subscript, power: base and script         root: one child
    fence: one child, with `text` its two brackets, like "()" or "||"
    """

    kind: str
    text: str = ""
    children: tuple["Box", ...] = ()
    name: str = ""  # the input or value that this box stands for, if any


MINUS = "−"
