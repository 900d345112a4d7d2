"""Runs a file's own examples, and sets what they expect against what is computed."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, NamedTuple
from weakref import WeakKeyDictionary

from clausewise.authoring.subjects import Subject
from clausewise.compiler.entries import Entry
from clausewise.limits import TOLERANCE
from clausewise.parsing.quantities.conversion import read_quantity
from clausewise.parsing.quantities.numbers import split_number
from clausewise.parsing.quantities.units import read_unit
from clausewise.parsing.words import read_yes_no
from clausewise.problems import (
    ClausewiseError,
    Mistake,
    Place,
    Problem,
    Problems,
    quoted,
    suggestion,
)
from clausewise.program import Input, Value
from clausewise.program.display import figure, quantity
from clausewise.runtime.evaluator import Evaluator
from clausewise.runtime.intake.case import Case, read_case
from clausewise.runtime.intake.inputs import InputReader, is_blank
from clausewise.runtime.outcome.model import Outcome

_EXPECTATIONS = ("verdict", "values", "absent", "governs", "checks", "warnings", "listed")
NO_VALUE_OF_ITS_OWN = "That is a table or a function. Expect a value that reads it."
_REFUSALS = ("out-of-range", "unknown-choice")


class Comparison(NamedTuple):
    name: str
    expected: str
    computed: str
    agrees: bool
    place: Place


@dataclass(frozen=True)
class ExampleRun:
    entry: Entry
    outcome: Outcome | None  # None if its inputs are refused, or `problems` says what else is wrong
    comparisons: tuple[Comparison, ...] = ()
    problems: tuple[Problem, ...] = ()

    @property
    def origin(self) -> str:
        return self.entry.text("origin")

    @property
    def agrees(self) -> bool:
        return not self.problems and all(comparison.agrees for comparison in self.comparisons)


_RUNS: WeakKeyDictionary[Subject, list[ExampleRun]] = WeakKeyDictionary()


def run_examples(subject: Subject) -> Iterator[ExampleRun]:
    """Each example in turn. Dates play no part: an expired edition keeps its examples."""
    if subject not in _RUNS:
        _RUNS[subject] = list(_runs(subject))
    yield from _RUNS[subject]


def _runs(subject: Subject) -> Iterator[ExampleRun]:
    evaluator = subject.evaluator()
    cases: dict[str, Case | None] = {}
    for entry in subject.compilation.context.entries.sound("examples"):
        cases[entry.name] = None
        try:
            if "refused" in entry.data:
                yield ExampleRun(entry, None, _refusals(evaluator, entry, cases))
                continue
            case = cases[entry.name] = _case(evaluator, entry, cases)
            yield run_example(evaluator, entry, case)
        except ClausewiseError as error:
            yield ExampleRun(entry, None, problems=error.problems)


def run_example(evaluator: Evaluator, entry: Entry, case: Case) -> ExampleRun:
    """Raises if what the example expects cannot be read."""
    outcome = evaluator.traced(case)
    return ExampleRun(entry, outcome, _comparisons(entry, outcome))


def _case(evaluator: Evaluator, entry: Entry, earlier: dict[str, Case | None]) -> Case:
    base = Case({})
    if like := entry.text("like"):
        usable = {name: case for name, case in earlier.items() if case}
        if like not in usable:
            cause = f"there is no usable example {quoted(like)} above this one"
            raise Mistake("unknown-name", cause, suggestion(like, usable), entry.place("like"))
        base = usable[like]
    reader = InputReader(evaluator.program, entry.document.part(*entry.path))
    own = read_case(reader, entry.data)
    removed = {name for name, written in entry.data["inputs"].items() if is_blank(written)}
    kept = {name: value for name, value in base.inputs.items() if name not in removed}
    return Case(kept | dict(own.inputs), {**base.readings, **own.readings})


def _refusals(
    evaluator: Evaluator, entry: Entry, earlier: dict[str, Case | None]
) -> tuple[Comparison, ...]:
    """Only a figure or a choice that the file rules out counts: a slip in the example does not."""
    if others := [key for key in _EXPECTATIONS if key in entry.data]:
        cause = f"refused inputs give no result, so there is no '{others[0]}' to expect"
        raise Mistake("conflicting-keys", cause, "Make two examples of it.", entry.place(others[0]))
    refused, faults = set(), []
    try:
        _case(evaluator, entry, earlier)
    except ClausewiseError as error:
        for problem in error.problems:
            section, _, name = problem.place.path.partition(".")
            name = name.partition(".")[0]
            if section == "inputs" and name in entry.data["refused"] and problem.code in _REFUSALS:
                refused.add(name)
            else:
                faults.append(problem)
    if faults:
        raise ClausewiseError(faults)
    return tuple(
        Comparison(
            name,
            "refused",
            "refused" if name in refused else "accepted",
            name in refused,
            entry.place("refused", at),
        )
        for at, name in enumerate(entry.data["refused"])
    )


def _comparisons(entry: Entry, outcome: Outcome) -> tuple[Comparison, ...]:
    problems, found = Problems(), []
    if "verdict" in entry.data:
        expected, computed = entry.data["verdict"], outcome.undated_verdict
        found.append(
            Comparison("verdict", expected, computed, expected == computed, entry.place("verdict"))
        )
    comparers = {"values": _value, "governs": _governs, "checks": _check}
    comparers |= {"warnings": _warning, "listed": _listed}
    for section, compare in comparers.items():
        for name, expected in entry.data.get(section, {}).items():
            place = entry.place(section, name)
            with problems.gather(place):
                computed, agrees = compare(outcome, name, expected)
                shown = quantity(expected) if isinstance(expected, bool) else str(expected)
                found.append(Comparison(name, shown, computed, agrees, place))
    for position, name in enumerate(entry.data.get("absent", ())):
        place = entry.place("absent", position)
        with problems.gather(place):
            found.append(Comparison(name, "no value", *_absent(outcome, name), place))
    problems.raise_errors()
    if not found:
        remedy = "Give the verdict, values or checks that it must come to."
        raise Mistake("missing-key", "this example expects nothing", remedy, entry.place())
    return tuple(found)


def _known(name: str, rules: Any, noun: str) -> Any:
    if name not in rules:
        raise Mistake("unknown-name", f"there is no {noun} {quoted(name)}", suggestion(name, rules))
    return rules[name]


def _check(outcome: Outcome, name: str, expected: Any) -> tuple[str, bool]:
    status = _known(name, outcome.checks, "check").status
    return status, status == expected


def _governs(outcome: Outcome, name: str, expected: Any) -> tuple[str, bool]:
    rules = {key: own for key, own in outcome.program.values.items() if own.has_alternatives}
    rule = _known(name, rules, "least or greatest")
    _known(str(expected), {row.name: row for row in rule.rows}, "alternative")
    found = outcome.values.get(name)
    governing = found.governing if found else None
    return quantity(governing), governing == str(expected)


def _warning(outcome: Outcome, name: str, expected: Any) -> tuple[str, bool]:
    _known(name, outcome.program.warnings, "warning")
    raised = any(note.name == name for note in outcome.warnings)
    return quantity(raised), raised == expected


def _listed(outcome: Outcome, name: str, expected: Any) -> tuple[str, bool]:
    program = outcome.program
    _known(name, {**program.readings, **program.obligations}, "reading or obligation")
    names = [reading.name for reading in outcome.readings]
    listed = name in names or any(note.name == name for note in outcome.obligations)
    return quantity(listed), listed == expected


def _absent(outcome: Outcome, name: str) -> tuple[str, bool]:
    _known(name, {**outcome.program.inputs, **outcome.program.values}, "value")
    found = outcome.values.get(name) or outcome.inputs.get(name)
    if found is None or found.value is None:
        return "no value", True
    return str(found.value) if isinstance(found.value, list) else quantity(
        found.value, found.unit
    ), False


def _value(outcome: Outcome, name: str, expected: Any) -> tuple[str, bool]:
    program = outcome.program
    if name in program.tables or name in program.functions:
        raise Mistake("unknown-name", f"there is no value {quoted(name)}", NO_VALUE_OF_ITS_OWN)
    rule: Input | Value = _known(name, {**program.inputs, **program.values}, "value")
    found = outcome.values.get(name) or outcome.inputs.get(name)
    value = found.value if found else None
    if isinstance(value, bool):
        return quantity(value), value == read_yes_no(expected)
    if value is None or isinstance(value, str | list):
        return quantity(value) if value is None else str(value), value == str(expected)
    text, *stated = re.split(r"±|\+/-", str(expected), maxsplit=1)
    wanted = read_quantity(text, rule.unit, program.units)
    number, unit_text = split_number(text, "program")
    unit = read_unit(unit_text, program.units)
    margin = _margin(number) * unit.factor
    if stated:
        size, own_unit = split_number(stated[0], "program")
        margin = float(size) * (read_unit(own_unit, program.units) if own_unit else unit).factor
    computed = rule.unit.internal(value)
    agrees = abs(computed - wanted) <= margin + TOLERANCE * abs(wanted)
    digits = max(5, len(number.as_tuple().digits) + 1)
    return f"{figure(unit.shown(computed), digits)} {unit.text}".strip(), agrees


def _margin(printed: Decimal) -> float:
    """Half of the last digit that is printed."""
    return float(0.5 * 10.0 ** int(printed.as_tuple().exponent))
