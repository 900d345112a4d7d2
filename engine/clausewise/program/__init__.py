"""A compiled approval: immutable plain data, in the internal units N, mm, s, K and A."""

from clausewise.program.formula import Formula, Node
from clausewise.program.rules import (
    Accepted,
    Axis,
    Check,
    Direction,
    Drawing,
    Input,
    Reading,
    Row,
    Rule,
    Sizes,
    Text,
    Value,
)
from clausewise.program.tables import Table
from clausewise.program.whole import FORMAT, OPEN, UNRECORDED, Doubt, Program, Source

__all__ = [
    "FORMAT",
    "OPEN",
    "UNRECORDED",
    "Accepted",
    "Axis",
    "Check",
    "Direction",
    "Doubt",
    "Drawing",
    "Formula",
    "Input",
    "Node",
    "Program",
    "Reading",
    "Row",
    "Rule",
    "Sizes",
    "Source",
    "Table",
    "Text",
    "Value",
]
