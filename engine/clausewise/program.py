"""A compiled approval: immutable plain data, in the internal units N, mm, s, K and A."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from clausewise.reading.units import NO_UNIT, Unit

FORMAT = 1
UNRECORDED = "unrecorded"
OPEN = "open"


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


@dataclass(frozen=True)
class Source:
    """One approval file that went into a Program."""

    id: str
    edition: str
    revision: int
    sha256: str
    title: str
    issuer: str
    document_title: str
    kind: str
    transcription: str
    valid_from: str
    valid_to: str
    successor: str
    role: str = "main"  # main, base (an edition that is built on) or used
    use: str = ""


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
    fields: tuple["Input", ...] = ()

    @property
    def is_number(self) -> bool:
        return self.kind in ("quantity", "integer")


@dataclass(frozen=True)
class Row:
    """A branch of a value. Without `when` it holds wherever no earlier one does."""

    when: Formula | None
    then: Formula
    clause: str = ""
    line: int = 0


@dataclass(frozen=True, kw_only=True)
class Value(Rule):
    kind: str  # constant, partial_factor, formula, cases, ranges, interpolate or lookup
    type: str = "number"  # number, truth or word
    unit: Unit = NO_UNIT
    symbol: str = ""
    rows: tuple[Row, ...] = ()
    over: Formula | None = None
    points: tuple[tuple[Node, Node], ...] = ()
    table: str = ""
    column: str = ""
    envelope: str = ""  # greatest, least or magnitude, if others design for this value


@dataclass(frozen=True, kw_only=True)
class Table(Rule):
    """`keys` pairs each key column with the name matched against it. A cell of None is blank."""

    keys: tuple[tuple[str, str], ...]
    columns: Mapping[str, Unit | None]  # None for a column of words
    rows: tuple[tuple[float | str | None, ...], ...]
    lines: tuple[int, ...]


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
    rows: tuple[tuple[float, ...], ...]
    text: str  # as the file states them


@dataclass(frozen=True, kw_only=True)
class Sizes(Rule):
    """Each way of taking one row from every axis is a size. The first measure is the default."""

    axes: tuple[Axis, ...]
    measures: tuple[str, ...]
    own_inputs: tuple[str, ...]  # those that other documents may go without

    @property
    def names(self) -> list[str]:
        return [name for axis in self.axes for name in axis.names]


class Doubt(NamedTuple):
    """A formula that loads, and yet probably assumes a unit that it does not state."""

    section: str
    name: str
    always: bool  # of weight even where the rule does not apply, as in its `when`
    text: str


@dataclass(frozen=True, kw_only=True)
class Program:
    sources: tuple[Source, ...]  # the edition itself comes first
    inputs: Mapping[str, Input]
    values: Mapping[str, Value]
    tables: Mapping[str, Table]
    checks: Mapping[str, Check]
    readings: Mapping[str, Reading]
    warnings: Mapping[str, Rule]
    obligations: Mapping[str, Rule]
    texts: Mapping[str, Text]
    drawings: Mapping[str, Drawing]
    sizes: Mapping[str, Sizes]
    uses: Mapping[str, Rule]
    order: tuple[str, ...]  # uses, inputs and values, each after all that it reads
    words: tuple[str, ...]  # a choice or text is evaluated as its position here
    units: Mapping[str, Unit]
    no_design_content: tuple[tuple[str, str], ...]
    doubts: tuple[Doubt, ...]
    example: Mapping[str, Any]  # the inputs of the first example, as typed

    @property
    def main(self) -> Source:
        return self.sources[0]

    def stand_ins(self, name: str) -> set[str]:
        """The optional inputs from which this input's default is formed, if it is not given."""
        default = self.inputs[name].default
        pending, seen = default.code.references() if default else [], set()
        while pending:
            if (other := pending.pop()) not in seen:
                seen.add(other)
                rows = self.values[other].rows if other in self.values else ()
                pending += (read for row in rows for read in row.then.code.references())
        rules = (self.inputs[other] for other in seen if other in self.inputs)
        return {rule.name for rule in rules if rule.optional or rule.use}

    def designed_for(self) -> list[Value]:
        """The values with an envelope, less those of a used document that only fill an input."""
        defaults = (rule.default.code for rule in self.inputs.values() if rule.default)
        filling = {name for default in defaults for name in default.references()}
        marked = (rule for rule in self.values.values() if rule.envelope)
        return [rule for rule in marked if not (rule.use and rule.name in filling)]

    def conditional_notes(self) -> Iterator[tuple[str, Rule]]:
        """Everything that has a condition and no value, with its section."""
        sections: dict[str, Mapping[str, Rule]] = {
            "readings": self.readings,
            "warnings": self.warnings,
            "obligations": self.obligations,
            "texts": self.texts,
            "drawings": self.drawings,
            "sizes": self.sizes,
        }
        for section, rules in sections.items():
            yield from ((section, rule) for rule in rules.values())
