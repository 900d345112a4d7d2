"""The rows of one support together: the worst verdict, and what others design for."""

import math
from collections import Counter
from collections.abc import Callable, Hashable, Iterator, Mapping
from typing import Any

from clausewise.language import phrase
from clausewise.problems import Problem
from clausewise.program import Program
from clausewise.program.display import input_text
from clausewise.runtime.outcome.entries import typed_value
from clausewise.runtime.outcome.envelope import badness
from clausewise.runtime.outcome.load_cases import Judgement, severity
from clausewise.runtime.outcome.model import Extreme
from clausewise.schedule.model import ScheduleRow, Support, place_named
from clausewise.schedule.rows import Read, Rows

Group = tuple[str, dict[str, int]]  # a label, and the row of each load case
_Kinds = dict[Hashable, frozenset[str]]  # the entries of `sizes` that apply, by a row's choices


def groups_of(rows: Rows) -> list[Group]:
    """Without a heading to group by, each row is a support, with one load case of no name."""
    supports, line = rows.tables.supports, rows.layout.grid.line
    if supports is None:
        return [(rows.label(at), {"": at}) for at in rows.choices]
    members: dict[tuple[str, ...], list[int]] = {}
    for at, key in supports.items():
        members.setdefault(key, []).append(at)
    groups = []
    for key, positions in members.items():
        names = [" ".join(rows.tables.load_cases.get(at, ())).strip() for at in positions]
        counts = Counter(names)
        distinct = (
            name
            if name and counts[name] == 1
            else f"{name} ({place_named(line(at).lower())})"
            if name
            else place_named(line(at))
            for name, at in zip(names, positions, strict=True)
        )
        label = " / ".join(key) if all(key) else phrase("No support")
        groups.append((label, dict(zip(distinct, positions, strict=True))))
    return groups


def disagreements(
    groups: list[Group], checked: Mapping[int, ScheduleRow | Read], line: Callable[[int], str]
) -> Iterator[tuple[int, Problem]]:
    """A support is one part. Rows that each pass with a size of their own prove nothing of it."""
    remedy = "Mend the cell or, if these are two supports, tell them apart with a further --group."
    kinds: _Kinds = {}
    defaults: dict[Hashable, Any] = {}
    for _, load_cases in groups:
        if _are_alike([checked[at] for at in load_cases.values()]):
            continue
        for at, name, where in _gaps({at: checked[at] for at in load_cases.values()}, defaults):
            cause = f"{name} is given in {line(where)}, of the same support, and empty here"
            yield at, Problem("conflicting-keys", cause, "Fill it in for each of its rows.")
        first: dict[str, tuple[int, object]] = {}
        for at in load_cases.values():
            for name, figure in _makeup(checked[at], kinds):
                where, earlier = first.setdefault(name, (at, figure))
                if figure != earlier and not _are_close(figure, earlier):
                    cause = f"{name} is not the same as in {line(where)}, of the same support"
                    yield at, Problem("conflicting-keys", cause, remedy)
                    break


def _are_alike(rows: list[Any]) -> bool:
    """Whether they plainly agree, with the same choices and the very same sizes."""
    among = rows[0].among if isinstance(rows[0], ScheduleRow) else None
    if among is None or any(row.among is not among for row in rows):
        return False
    names = {name for own in among.evaluator.program.sizes.values() for name in own.names}
    columns = (among.inputs[name] for name in names & among.inputs.keys())
    return all(len({column[row.number] for row in rows}) == 1 for column in columns)


def _gaps(
    rows: Mapping[int, ScheduleRow | Read], defaults: dict[Hashable, Any]
) -> Iterator[tuple[int, str, int]]:
    """Each row that would take another default for a list or a choice than some row gives.

    What is written once, such as a hole, is likely meant for the whole support.
    """
    cases = {
        at: (own.evaluator, own.case) for at, own in rows.items() if own.evaluator and own.case
    }
    stated = {
        name: (at, given)
        for at, (_, case) in reversed(cases.items())
        for name, given in case.inputs.items()
        if not isinstance(given, float)
    }
    for at, (evaluator, case) in cases.items():
        for name in sorted(stated.keys() - case.inputs.keys()):
            rule, (where, given) = evaluator.program.inputs.get(name), stated[name]
            if rule and rule.default:
                key = _choices(evaluator.program, case.inputs)
                if key not in defaults:
                    defaults[key] = evaluator.traced(case).inputs
                if (taken := defaults[key].get(name)) and taken.value != typed_value(rule, given):
                    yield at, name, where
                    break


def _choices(program: Program, given: Mapping[str, object]) -> Hashable:
    return id(program), *(own for own in given.items() if isinstance(own[1], str | bool))


def _makeup(row: ScheduleRow | Read, kinds: _Kinds) -> Iterator[tuple[str, object]]:
    if row.evaluator and row.case:
        program, given = row.evaluator.program, row.case.inputs
        yield "the approval", program.main.id
        for sizes in program.sizes.values():
            yield from ((name, given[name]) for name in sizes.names if name in given)
        if len(program.sizes) > 1:
            key = _choices(program, given)
            if key not in kinds:
                applying = row.evaluator.traced(row.case).applying
                kinds[key] = frozenset(own for own in program.sizes if ("sizes", own) in applying)
            if kinds[key]:
                yield "the kind of part", kinds[key]


def _are_close(one: object, other: object) -> bool:
    """The same size in two units may differ in the last bit, and kinds may overlap."""
    if isinstance(one, frozenset) and isinstance(other, frozenset):
        return bool(one & other)
    return isinstance(one, float) and isinstance(other, float) and math.isclose(one, other)


def support_of(label: str, load_cases: dict[str, ScheduleRow]) -> Support:
    name = max(load_cases, key=lambda own: _severity(load_cases[own]))
    worst = load_cases[name]
    # As in `check`, the governing load case wins where several are equally bad.
    envelope = dict(_envelope({name: worst} | load_cases))
    return Support(label, load_cases, name, worst.verdict, worst.finding, envelope, _size(worst))


def _severity(row: ScheduleRow) -> tuple[float, ...]:
    if row.verdict == "error":
        return (math.inf,)
    return severity(Judgement(row.verdict, row.utilisation, None, row.undated_verdict))


def _envelope(load_cases: Mapping[str, ScheduleRow]) -> Iterator[tuple[str, Extreme]]:
    programs = {id(r.evaluator): r.evaluator.program for r in load_cases.values() if r.evaluator}
    unread = next((name for name, row in load_cases.items() if row.evaluator is None), None)
    found: dict[str, list[Extreme]] = {}
    for key, program in programs.items():
        rows = {name: row for name, row in load_cases.items() if id(row.evaluator) == key}
        for name, extreme in _worst_figures(program, rows, unread):
            found.setdefault(name, []).append(extreme)
    for name, extremes in found.items():
        yield name, max(extremes, key=lambda own: badness(own.value, own.extreme))


def _worst_figures(
    program: Program, rows: Mapping[str, ScheduleRow], unread: str | None
) -> Iterator[tuple[str, Extreme]]:
    """A row that could not be read may be the worst, so there is then no figure."""
    for position, rule in enumerate(program.designed_for()):
        figures: dict[str, float | None] = {
            name: rule.unit.shown(figure) + 0.0 if math.isfinite(figure) else None
            for name, row in rows.items()
            if (figure := row.extremes[position]) is not None
        }
        figures |= {} if unread is None or not figures else {unread: None}
        if figures:
            name = max(figures, key=lambda own: badness(figures[own], rule.envelope))
            yield (
                rule.name,
                Extreme(
                    value=figures[name],
                    unit=rule.unit.text,
                    extreme=rule.envelope,
                    load_case=name or None,
                    description=rule.description,
                    clause=rule.clause,
                ),
            )


def _size(row: ScheduleRow) -> dict[str, str]:
    if row.evaluator is None or row.case is None:
        return {}
    program, given = row.evaluator.program, row.case.inputs
    sizes = {name for own in program.sizes.values() for name in own.names}
    rules = (rule for name, rule in program.inputs.items() if name in sizes and name in given)
    return {rule.name: input_text(rule, typed_value(rule, given[rule.name])) for rule in rules}
