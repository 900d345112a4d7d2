"""One value over one or two inputs. Every cell is a whole verification, with its verdict."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from clausewise.design.table.axes import Axis, read_axis, require_room
from clausewise.design.table.notes import Notes, facts
from clausewise.design.table.request import read_settings, with_inputs
from clausewise.library.cases import OpenCase
from clausewise.problems import Mistake, Place, Problems, listed, quoted, suggestion
from clausewise.program import Program
from clausewise.runtime.evaluator import Evaluator
from clausewise.runtime.intake.case import Case
from clausewise.runtime.outcome.load_cases import combined
from clausewise.runtime.outcome.model import Outcome
from clausewise.runtime.plan.shape import Given, InputValue

_OF_THE_CASE = {"utilisation": "Utilisation of the governing check", "verdict": "Verdict"}


class Cell(NamedTuple):
    """`undated_verdict` is what the checks alone give, whether or not the document is in force."""

    value: float | str | bool | None
    verdict: str
    undated_verdict: str
    governing: str | None


@dataclass(frozen=True, kw_only=True)
class DesignTable:
    """`cells[row][column]`. Without `columns`, each row has one cell."""

    name: str
    kind: str  # value, check, utilisation or verdict
    description: str
    unit: str
    clause: str
    approval: str
    edition: str
    sha256: str
    date: str
    rows: Axis
    columns: Axis | None
    cells: tuple[tuple[Cell, ...], ...]
    facts: tuple[tuple[str, str], ...]  # the documents, the date and the fixed inputs, in words
    notes: tuple[str, ...]

    def to_dict(self) -> dict[str, Any]:
        def axis(own: Axis | None) -> dict[str, Any] | None:
            return {**own._asdict(), "values": list(own.values)} if own else None

        return vars(self) | {
            "rows": axis(self.rows),
            "columns": axis(self.columns),
            "cells": [[cell._asdict() for cell in row] for row in self.cells],
            "facts": [list(fact) for fact in self.facts],
            "notes": list(self.notes),
        }


def tabulate(
    opened: OpenCase, name: str, rows: str, columns: str | None, settings: Mapping[str, Any]
) -> DesignTable:
    evaluator, program, problems = opened.evaluator, opened.evaluator.program, Problems()
    axes: list[tuple[Axis, list[InputValue]]] = []
    for label, text in {"rows": rows, "columns": columns}.items():
        if text is not None or label == "rows":
            with problems.gather(Place(path=label)):
                axes.append(read_axis(text or "", program))
    with problems.gather():
        kind, description, unit, clause = _subject(program, name)
    with problems.gather():
        case = with_inputs(opened.case, read_settings(opened, settings))
    problems.raise_errors()
    varied = [axis.name for axis, _ in axes]
    for twice in (own for own in varied if [*varied, *settings].count(own) > 1):
        cause = f"{twice} is given more than once"
        raise Mistake("bad-axis", cause, "Give it as rows, as columns or as a fixed input.")
    steps: list[list[Given]] = [[{axis.name: one} for one in own] for axis, own in axes]
    down, across = steps[0], steps[1] if len(steps) > 1 else [{}]
    require_room(len(down) * len(across))

    notes, cells = Notes(), []
    for row in down:
        line = []
        for column in across:
            outcome = _outcome(evaluator, with_inputs(case, {**row, **column}))
            notes.add(outcome)
            value = _value(outcome, name, kind)
            line.append(Cell(value, outcome.verdict, outcome.undated_verdict, outcome.governing))
        cells.append(tuple(line))
    _require_values(name, kind, [cell for line in cells for cell in line], outcome)
    return DesignTable(
        name=name,
        kind=kind,
        description=description,
        unit=unit,
        clause=clause,
        approval=program.main.id,
        edition=program.main.edition,
        sha256=program.main.sha256,
        date=str(evaluator.standing.date),
        rows=axes[0][0],
        columns=axes[1][0] if len(axes) > 1 else None,
        cells=tuple(cells),
        facts=facts(outcome, notes, varied),
        notes=notes.texts(),
    )


def _subject(program: Program, name: str) -> tuple[str, str, str, str]:
    """Kind, description, unit and clause of what is tabulated."""
    if name in _OF_THE_CASE:
        return name, _OF_THE_CASE[name], "", ""
    if check := program.checks.get(name):
        lead = "Utilisation" if check.has_utilisation else "Status"
        return "check", f"{lead} of the check '{check.description}'", "", check.clause
    single = {key: rule for key, rule in program.inputs.items() if rule.kind != "list"}
    if rule := program.values.get(name) or single.get(name):
        return "value", rule.description, rule.unit.text, rule.clause
    known = [*_OF_THE_CASE, *program.values, *program.checks, *single]
    cause = f"{program.main.id} has no value or check {quoted(name)}"
    raise Mistake("unknown-name", cause, suggestion(name, known))


def _outcome(evaluator: Evaluator, case: Case) -> Outcome:
    """As `Evaluator.outcome`, without the cost of trying every other reading."""
    if not case.load_cases:
        return evaluator.traced(case)
    each = {
        name: evaluator.traced(replace(case, inputs=given, load_cases={}))
        for name, given in case.load_cases.items()
    }
    return combined(case, each)


def _value(outcome: Outcome, name: str, kind: str) -> Any:
    if kind == "check":
        check = outcome.checks[name]
        return check.utilisation if outcome.program.checks[name].has_utilisation else check.status
    if kind == "value":
        found = outcome.envelope.get(name) or outcome.values.get(name) or outcome.inputs.get(name)
        return found.value if found else None
    return outcome.verdict if kind == "verdict" else outcome.utilisation


def _require_values(name: str, kind: str, cells: list[Cell], last: Outcome) -> None:
    """A table that is empty for want of an input is refused; one beyond the scope is an answer."""
    answers = {"out_of_scope"} if kind == "value" else {"out_of_scope", "fail"}
    if any(cell.value is not None for cell in cells) or all(
        cell.undated_verdict in answers for cell in cells
    ):
        return
    found = last.values.get(name) or last.checks.get(name)
    why = found.note if found else ""
    if not why and kind == "utilisation" and last.missing:
        why = f"It lacks {listed(last.missing)}."
    cause = f"{name} has no value in any cell. {why or 'It does not apply to these inputs.'}"
    raise Mistake("empty-table", cause.removesuffix("."), "Set the inputs that it needs.")
