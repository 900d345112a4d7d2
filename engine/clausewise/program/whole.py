"""All the rules of one edition, with the files that they come from."""

from collections.abc import Iterable, Iterator, Mapping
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
    Text,
    Value,
)
from clausewise.program.tables import Table

FORMAT = 1
UNRECORDED = "unrecorded"
OPEN = "open"


class RecordedPaper(NamedTuple):
    """A paper that a file says it was written from."""

    sha256: str
    name: str
    pages: tuple[tuple[str, int], ...]  # by the clause as cited; they count from 1


class Review(NamedTuple):
    """A person's statement to have checked the rules that have this fingerprint."""

    name: str
    date: str  # in ISO form
    fingerprint: str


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
    label: str = ""  # what tells this use from others of the same document
    papers: tuple[RecordedPaper, ...] = ()
    reviews: tuple[Review, ...] = ()  # those that hold; added on loading, and never cached

    def records(self, sha256: str) -> bool:
        return any(paper.sha256 == sha256 for paper in self.papers)

    def page_of(self, clause: str, sha256: str) -> int | None:
        """A page holds only for the very paper that it was recorded for."""
        papers = (paper for paper in self.papers if paper.sha256 == sha256)
        return next((page for paper in papers for own, page in paper.pages if own == clause), None)


RIVAL_DEFAULT = "rival_default"  # the doubt about an input that only the case can settle


class Sharing(NamedTuple):
    """A use that may get the default of another for an input."""

    use: str
    field: str = ""  # of a list, if it is that field's default
    readings: tuple[tuple[str, str], ...] = ()  # if it is so only where one of these pairs differs


class Doubt(NamedTuple):
    """What loads, and yet is probably not meant, such as a unit that a formula only assumes."""

    section: str
    name: str
    always: bool  # of weight even where the rule does not apply, as in its `when`
    text: str
    warning: str = "bare_figure"
    sharing: Sharing | None = None


@dataclass(frozen=True, kw_only=True)
class Program:
    sources: tuple[Source, ...]  # the edition itself comes first
    inputs: Mapping[str, Input]
    values: Mapping[str, Value]
    functions: Mapping[str, Value]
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

    def rule(self, name: str) -> Rule:
        """Of the entries that share one set of names."""
        sections: tuple[Mapping[str, Rule], ...] = (
            self.checks, self.values, self.inputs, self.readings, self.tables, self.functions,
        )  # fmt: skip
        return next(section[name] for section in sections if name in section)

    def stated(self, given: Iterable[str]) -> set[str]:
        """The names for which `given()` holds: those of a case, and those that a use binds."""
        bound = (rule for rule in self.values.values() if rule.binds)
        return {*given, *(own.name for own in bound if own.rows[0].then.tree.kind != "empty")}

    def stand_ins(self, name: str) -> set[str]:
        """The optional inputs from which this input's default is formed, if it is not given."""
        default = self.inputs[name].default
        pending, seen = [default] if default else [], set[str]()
        while pending:
            code = pending.pop().code
            for other in {*code.references(), *code.applied()} - seen:
                seen.add(other)
                if rule := self.values.get(other) or self.functions.get(other):
                    points = (own for point in rule.points for own in point)
                    pending += filter(None, (*(row.then for row in rule.rows), rule.over, *points))
        rules = (self.inputs[other] for other in seen if other in self.inputs)
        lent = [rule for rule in rules if rule.optional or rule.use]
        # A method that needs one of its inputs anyway is no different for being used.
        own = {
            rule.name for rule in lent if not rule.optional and rule.use == self.inputs[name].use
        }
        return {rule.name for rule in lent} - (own and own & self._read_outside(seen))

    def _read_outside(self, names: set[str]) -> set[str]:
        values = (rule for rule in self.values.values() if rule.name not in names)
        formulas = [own for rule in values for own in rule.formulas()]
        formulas += (check.require for check in self.checks.values())
        return {read for formula in formulas for read in formula.code.references()}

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
