"""The entries of an approval file, compiled."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from clausewise.parsing.quantities.units import NO_UNIT, Unit
from clausewise.program.formula import Formula, Node


@dataclass(frozen=True, kw_only=True)
class Rule:
    """What every named entry has. `source` indexes `Program.sources`."""

    name: str
    description: str = ""
    clause: str = ""
    source: int = 0
    line: int = 0
    when: Formula | None = None
    use: str = ""  # the `uses` entry that brought it in, if any


class Direction(NamedTuple):
    """What the file declares that more of an input does."""

    harms: bool  # it never helps; or else it never harms
    in_size: bool

    def __str__(self) -> str:
        return f"more{' in size' * self.in_size} never {'helps' if self.harms else 'harms'}"


@dataclass(frozen=True)
class Row:
    """A branch of a value. Without `when` it holds wherever no earlier one does."""

    when: Formula | None
    then: Formula
    clause: str = ""
    line: int = 0
    name: str = ""  # of an alternative

    @property
    def condition(self) -> Node | None:
        return self.when.code if self.when else None


@dataclass(frozen=True, kw_only=True)
class Input(Rule):
    kind: str  # quantity, integer, yes_no, choice or list
    unit: Unit = NO_UNIT
    symbol: str = ""
    role: str = "input"  # input, or a constant or partial_factor that a case may override
    choices: tuple[str, ...] = ()
    one_of: tuple[float, ...] = ()
    bounds: tuple[tuple[str, float], ...] = ()
    default: Formula | None = None
    optional: bool = False
    rare: bool = False
    must_bind: bool = False
    direction: Direction | None = None
    fields: tuple["Input", ...] = ()
    rows: tuple[Row, ...] = ()  # of a constant that depends on a choice; `default` joins them

    @property
    def is_number(self) -> bool:
        return self.kind in ("quantity", "integer")


@dataclass(frozen=True, kw_only=True)
class Value(Rule):
    kind: str  # constant, partial_factor, bound, or the key that computes it, such as formula
    type: str = "number"  # number, truth or word
    unit: Unit = NO_UNIT
    symbol: str = ""
    rows: tuple[Row, ...] = ()
    over: Formula | None = None
    points: tuple[tuple[Formula, Formula], ...] = ()
    envelope: str = ""  # greatest, least or magnitude, if others design for this value
    empirical: str = ""  # the units of an empirical formula, in words
    binds: Input | None = None  # the input of a used document that this value settles
    parameters: tuple[Input, ...] = ()  # of a function

    @property
    def has_alternatives(self) -> bool:
        return self.kind in ("least", "greatest")

    @property
    def by_cases(self) -> bool:
        return self.kind == "cases" or (self.is_constant and self.rows[0].when is not None)

    @property
    def is_constant(self) -> bool:
        return self.kind in ("constant", "partial_factor")

    @property
    def is_typed(self) -> bool:
        """Whether it is a figure that somebody typed, which keeps all its digits."""
        is_figure = self.kind == "bound" and self.rows[0].then.code.is_fixed
        return self.is_constant or self.kind == "lookup" or is_figure

    def formulas(self) -> list[Formula]:
        rows = (own for row in self.rows for own in (row.when, row.then))
        every = (self.when, self.over, *rows, *(own for point in self.points for own in point))
        return [formula for formula in every if formula]


@dataclass(frozen=True, kw_only=True)
class Check(Rule):
    """`demand` and `limit` are the sides of a single comparison, if `require` is one."""

    kind: str  # scope or design
    require: Formula
    advice: str = ""
    demand: Node | None = None
    limit: Node | None = None
    relation: str = ""  # as written
    unit: Unit = NO_UNIT
    rated: bool = False  # whether demand / limit is a utilisation
    parts: Node | None = None  # if `require` joins several comparisons, and some have a ratio
    partly_rated: bool = False  # whether a part without a ratio may be the narrowest

    @property
    def has_utilisation(self) -> bool:
        return self.rated or self.parts is not None


@dataclass(frozen=True, kw_only=True)
class Reading(Rule):
    printed: str
    applied: str
    why: str
    affects: tuple[str, ...]
    options: Mapping[str, str]
    default: str


# The kinds that the comparison with the paper finds. All others are the probe's.
PAPER_FINDINGS = ("unprinted", "unfound", "forgotten")


@dataclass(frozen=True, kw_only=True)
class Accepted(Rule):
    """Findings that the author accounts for. `description` is the reason."""

    findings: tuple[str, ...]
    rules: tuple[str, ...]
    inputs: tuple[str, ...]
    warnings: tuple[str, ...]
    figures: tuple[str, ...] = ()
    look_in: str = ""

    @property
    def is_for_probe(self) -> bool:
        return set(self.findings).isdisjoint(PAPER_FINDINGS)


@dataclass(frozen=True, kw_only=True)
class Text(Rule):
    """`description` is the title. Each line alternates between plain text and a name."""

    lines: tuple[tuple[str, ...], ...]


@dataclass(frozen=True, kw_only=True)
class Drawing(Rule):
    """The names of a rectangle's sides, or of a circle's diameter."""

    along_x: str = ""
    along_y: str = ""
    diameter: str = ""
    holes: tuple[str, ...] = ()  # the list, and its fields for diameter, x and y


class Axis(NamedTuple):
    """Inputs that vary together, and the figures that they take."""

    names: tuple[str, ...]
    rows: tuple[tuple[float | str, ...], ...]
    text: str  # as the file states them


@dataclass(frozen=True, kw_only=True)
class Sizes(Rule):
    """Each way of taking one row from every axis is a size. The first measure is the default."""

    axes: tuple[Axis, ...]
    measures: tuple[str, ...]
    own_inputs: tuple[str, ...]  # those that other documents may go without
    counted_by: str  # the input that holds the number to order, if any

    @property
    def names(self) -> list[str]:
        return [name for axis in self.axes for name in axis.names]
