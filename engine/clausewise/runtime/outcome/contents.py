"""Which entries, notes and documents the result of a run holds."""

from collections.abc import Iterator, Set
from typing import NamedTuple

from clausewise.program import Rule, Source, Text, Value
from clausewise.program.whole import RIVAL_DEFAULT
from clausewise.runtime.outcome.entries import Entries
from clausewise.runtime.outcome.model import ReadingResult
from clausewise.runtime.standing import Note


class Contents(NamedTuple):
    """What a result holds and says, apart from its figures and its verdict."""

    inputs: tuple[str, ...]
    values: tuple[str, ...]
    designed_for: list[Value]
    documents: tuple[Source, ...]
    missing: tuple[str, ...]
    unrated: tuple[str, ...]
    out_of_bounds: tuple[str, ...]
    warnings: tuple[Note, ...]
    unread: tuple[str, ...]  # given inputs that nothing reads, or that do not apply
    obligations: tuple[Note, ...]
    readings: tuple[ReadingResult, ...]
    texts: tuple[Text, ...]
    applying: frozenset[tuple[str, str]]
    inapplicable: frozenset[str]


def contents_of(run: Entries, _: str = "") -> Contents:
    plan, program, at = run.plan, run.program, run.at
    read = {name for name, when in plan.read.items() if at(when)}
    inapplicable = frozenset(name for name, own in plan.rules.items() if at(own.applies.no))
    inputs = tuple(own for own in program.inputs if own in plan.markers or at(plan.assumed[own]))
    values = run.value_names()
    lacking = {name for check in plan.checks.values() for name in run.gaps(check.gaps, "missing")}
    applying = {key for key, note in plan.notes.items() if at(note.applies.yes)}
    applying |= {("inputs", name) for name in program.inputs if run.applies(name)}
    warnings = [
        _note(own) for own in program.warnings.values() if ("warnings", own.name) in applying
    ]
    doubts = [doubt for doubt, holds in plan.doubts.items() if at(holds)]
    lacking |= {doubt.name for doubt in doubts if doubt.warning == RIVAL_DEFAULT}
    warnings += dict.fromkeys(Note(doubt.warning, doubt.text) for doubt in doubts)
    checked = (name for name, check in plan.checks.items() if not at(check.applies.no))
    return Contents(
        inputs=inputs,
        values=values,
        designed_for=program.designed_for(),
        documents=_documents(run),
        missing=tuple(name for name in program.inputs if name in lacking),
        unrated=tuple(name for name, check in plan.checks.items() if at(check.unrated)),
        out_of_bounds=tuple(name for name, holds in plan.out_of_bounds.items() if at(holds)),
        warnings=tuple(warnings),
        unread=tuple(name for name in plan.markers if name in inapplicable or name not in read),
        obligations=_obligations(run),
        readings=tuple(_readings(run, read, {*inputs, *values, *checked})),
        texts=tuple(rule for name, rule in program.texts.items() if ("texts", name) in applying),
        applying=frozenset(applying),
        inapplicable=inapplicable,
    )


def _once(source: Source) -> tuple[str, str]:
    """The same for each use of a method that is bound several times."""
    return source.sha256, "" if source.label else source.use


def _documents(run: Entries) -> tuple[Source, ...]:
    in_use = (own for own in run.program.sources if not own.use or run.at(run.plan.in_use[own.use]))
    return tuple({_once(source): source for source in in_use}.values())


def _obligations(run: Entries) -> tuple[Note, ...]:
    duties: dict[tuple[str, ...], Note] = {}
    for name, rule in run.program.obligations.items():
        if not run.at(run.plan.notes["obligations", name].applies.no):
            source = _once(run.program.sources[rule.source])
            duties.setdefault((*source, name.rpartition(".")[2]), _note(rule))
    return tuple(duties.values())


def _readings(run: Entries, read: Set[str], active: Set[str]) -> Iterator[ReadingResult]:
    chosen, lending = run.plan.readings, run.plan.lent
    for name, rule in run.program.readings.items():
        touched = name in read or not active.isdisjoint(rule.affects)
        holds = run.at(run.plan.notes["readings", name].applies.yes)
        lent = name in read and run.at(lending.get(rule.use, False)) and not run.applies(rule.use)
        if (touched and holds) or lent or name in chosen:
            option = chosen.get(name, rule.default)
            yield ReadingResult(
                name=name,
                printed=rule.printed,
                applied=rule.options.get(option, rule.applied),
                why=rule.why,
                clause=rule.clause,
                option=option or None,
                origin="case" if name in chosen else "default",
            )


def _note(rule: Rule) -> Note:
    return Note(rule.name, rule.description, rule.clause)
