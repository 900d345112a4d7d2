"""All the rules of one edition, with the files that they come from."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from clausewise.parsing.quantities.units import Unit
from clausewise.program.rules import (
    Accepted,
    Check,
    Drawing,
    Input,
    Reading,
    Rule,
    Sizes,
    Table,
    Text,
    Value,
)

FORMAT = 1
UNRECORDED = "unrecorded"
OPEN = "open"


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
    accepted: Mapping[str, Accepted]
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
