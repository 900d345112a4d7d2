"""A comparison of two editions as text, and as plain data."""

from itertools import groupby
from typing import Any, NamedTuple

from clausewise.audit.diff.cases import CaseComparison, ComparedCase, Finding
from clausewise.audit.diff.compare import Change, Difference, Side
from clausewise.program.display import figure
from clausewise.report.figures import utilisation_text
from clausewise.report.phrases import verdict_words
from clausewise.report.terminal.screen import Screen

_FORMAT = 1  # of the JSON that is written here


def difference_record(
    old: Side, new: Side, difference: Difference, cases: CaseComparison | None
) -> dict[str, Any]:
    keys = ("id", "edition", "revision", "sha256")
    return {
        "format": _FORMAT,
        "old": {key: getattr(old.program.main, key) for key in keys},
        "new": {key: getattr(new.program.main, key) for key in keys},
        "changes": [change._asdict() for change in difference.changes],
        "wording": [change._asdict() for change in difference.wording],
        "cases": None if cases is None else _cases_record(cases),
    }


class _Groups(NamedTuple):
    moved: list[ComparedCase]
    unmoved: list[ComparedCase]
    unreadable: list[ComparedCase]  # by one of the two sides


def _groups(cases: CaseComparison) -> _Groups:
    read = [case for case in cases.cases if case.readable]
    return _Groups(
        [case for case in read if case.moved],
        [case for case in read if not case.moved],
        [case for case in cases.cases if not case.readable],
    )


def _cases_record(cases: CaseComparison) -> dict[str, Any]:
    def side(finding: Finding) -> dict[str, Any]:
        return finding._asdict() | {"problems": [own.to_dict() for own in finding.problems]}

    record: dict[str, Any] = {
        name: [{"file": case.file, "old": side(case.old), "new": side(case.new)} for case in group]
        for name, group in _groups(cases)._asdict().items()
    }
    return record | {"skipped": cases.skipped}


def write_difference(
    screen: Screen, old: Side, new: Side, difference: Difference, cases: CaseComparison | None
) -> None:
    for label, main in (("Old: ", old.program.main), ("New: ", new.program.main)):
        screen.paragraph(f"{main.id}, edition {main.edition}, revision {main.revision}", label)
    count = len(difference.changes)
    screen.heading(f"Changes of meaning: {count}" if count else "No change of meaning.")
    _write_changes(screen, difference.changes)
    if difference.wording:
        screen.heading(f"Changes of wording: {len(difference.wording)}")
        _write_changes(screen, difference.wording)
    if cases is not None:
        _write_cases(screen, cases)


def _write_changes(screen: Screen, changes: list[Change]) -> None:
    def title(change: Change) -> str:
        clauses = dict.fromkeys(filter(None, (change.old_clause, change.new_clause)))
        name = "document" if change.section == "document" else f"{change.section}.{change.name}"
        return f"{name} [{' -> '.join(clauses)}]" if clauses else name

    for heading, group in groupby(changes, title):
        screen.paragraph(heading, "  ")
        for change in group:
            screen.paragraph(f"{change.kind} {change.aspect or ''}", "    ")
            for sign, text in (("-", change.old), ("+", change.new)):
                screen.paragraph(text or "", f"      {sign} ")


def _write_cases(screen: Screen, cases: CaseComparison) -> None:
    moved, unmoved, unreadable = _groups(cases)
    screen.heading(
        f"Cases: {len(moved)} moved, {len(unmoved)} unmoved, {len(unreadable)} unreadable."
        f" Other files skipped: {len(cases.skipped)}."
    )
    for case in (*moved, *unreadable):
        screen.paragraph(case.file, "  ")
        alike = utilisation_text(case.old.utilisation) == utilisation_text(case.new.utilisation)
        sides = {"old": case.old, "new": case.new} if case.old != case.new else {"both": case.old}
        for label, finding in sides.items():
            for text in _finding_lines(finding, alike):
                screen.paragraph(text, f"    {label}: ")


def _finding_lines(finding: Finding, in_full: bool) -> list[str]:
    if finding.verdict is None:
        return [
            f"cannot be read: {own.place}: {own.cause}. {own.remedy}" for own in finding.problems
        ]
    if finding.utilisation is None:
        return [verdict_words(finding.verdict)]
    shown = figure(finding.utilisation, 11) if in_full else utilisation_text(finding.utilisation)
    return [f"{verdict_words(finding.verdict)}, utilisation {shown} ({finding.governing})"]
