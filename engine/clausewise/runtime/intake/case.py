"""A case that has been read."""

from collections.abc import Container, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from clausewise.language import phrase
from clausewise.parsing.quantities.numbers import both_meanings
from clausewise.parsing.words import read_choice
from clausewise.problems import Mistake, Problem, quoted, suggestion
from clausewise.program import Program
from clausewise.runtime.intake.inputs import InputReader, is_blank
from clausewise.runtime.plan.shape import Given
from clausewise.runtime.standing import Note

_MOST_QUOTED = 5


@dataclass(frozen=True)
class Case:
    inputs: Given
    readings: Mapping[str, str] = field(default_factory=dict)
    load_cases: Mapping[str, Given] = field(default_factory=dict)  # each with `inputs` under it
    strict: bool = False
    title: str | None = None
    project: str | None = None
    approval: str | None = None  # as the case names it
    two_meanings: tuple[str, ...] = ()  # numbers whose point may have grouped thousands, as typed

    @property
    def warnings(self) -> list[Note]:
        if not self.two_meanings:
            return []
        shown = [str(both_meanings(typed)) for typed in self.two_meanings[:_MOST_QUOTED]]
        if more := len(self.two_meanings) - len(shown):
            shown.append(phrase("{count} more have two meanings", count=more))
        text = phrase(
            "{numbers}. The point was taken: state 'decimal' to settle it.",
            numbers="; ".join(shown),
        )
        return [Note("ambiguous_number", text)]


def read_case(reader: InputReader, data: Mapping[str, Any], strict: bool = False) -> Case:
    """Read what `data` says of inputs, readings and load cases. Raises all problems at once."""
    inputs = reader.read(data.get("inputs") or {}, "inputs")
    load_cases = {}
    for name, typed in (data.get("load_cases") or {}).items():
        own = reader.read(typed or {}, "load_cases", name)
        load_cases[str(name)] = inputs | own
        for key, winner in overruled(reader.program, own, inputs.keys() - own.keys()):
            cause = f"{key} would play no part in this load case, since 'inputs' gives {winner}"
            remedy = f"Move {winner} into a load case of its own, or give {winner} here instead."
            place = reader.document.place("load_cases", name, key, key=True)
            reader.problems.append(Problem("conflicting-keys", cause, remedy, place))
        for key in (key for key, written in (typed or {}).items() if is_blank(written)):
            cause = f"{key} is empty in this load case"
            remedy = "Give its value, or remove the line to take it from 'inputs'."
            place = reader.document.place("load_cases", name, key)
            reader.problems.append(Problem("wrong-type", cause, remedy, place))
    readings = {}
    for name, option in (data.get("readings") or {}).items():
        known = name in reader.program.readings
        with reader.problems.gather(reader.document.place("readings", name, key=not known)):
            readings[name] = read_choice(option, _options(reader.program, name))
    reader.problems.raise_errors()
    title, project, approval = (
        None if data.get(key) is None else str(data[key])
        for key in ("title", "project", "approval")
    )
    two_meanings = tuple(dict.fromkeys(reader.two_meanings))
    return Case(inputs, readings, load_cases, strict, title, project, approval, two_meanings)


def overruled(
    program: Program, names: Iterable[str], given: Container[str]
) -> list[tuple[str, str]]:
    """Those of `names` that only serve to form an input which is `given`, each with that input."""
    winners = {own: key for key in program.inputs if key in given for own in program.stand_ins(key)}
    return [(name, winners[name]) for name in names if name in winners]


def _options(program: Program, name: str) -> list[str]:
    open_ones = {key: list(rule.options) for key, rule in program.readings.items() if rule.options}
    if name not in open_ones:
        cause = f"{program.main.id} has no reading {quoted(name)} with options"
        raise Mistake("unknown-name", cause, suggestion(name, open_ones))
    return open_ones[name]
