"""A checked schedule as the page shows it: a line for each support or row, with its case."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from clausewise.language import phrase
from clausewise.library.catalogue import Library
from clausewise.program.display import quantity
from clausewise.report.cases import translation_notes
from clausewise.report.figures import utilisation_text
from clausewise.report.phrases import verdict_words, with_unit
from clausewise.runtime.evaluator import Evaluator
from clausewise.runtime.intake.case import Case
from clausewise.runtime.outcome.record import written_inputs, written_load_cases
from clausewise.schedule.model import Schedule, ScheduleRow, Sized, Support, size_text
from clausewise.schedule.outputs import summary
from clausewise.schedule.outputs.project.model import Project
from clausewise.schedule.outputs.project.readings import turn_text, turns_of
from clausewise.schedule.outputs.ranges import rows_named
from clausewise.schedule.outputs.supports import message, total_line
from clausewise.web.workbench.form_case import for_the_form


def schedule_view(schedule: Schedule, library: Library) -> dict[str, Any]:
    lines = [_support_line(own, library) for own in schedule.supports]
    return {
        "passed": schedule.passed,
        "words": summary.whole_verdict(schedule),
        "summary": summary.counts_text(schedule),
        "counts": summary.verdict_counts(schedule, of_supports=bool(lines)),
        "translation_notes": translation_notes(schedule.evaluators),
        "caveats": [*summary.caveat_lines(schedule), *_deciding_readings(schedule)],
        "grouped": bool(lines),
        "strict": schedule.recipe.strict,
        "lines": lines or [_row_line(row, library) for row in schedule.rows],
        "bill": _bill(schedule.sized) if schedule.sized else None,
        "notes": [{"title": title, "lines": own} for title, own in _notes(schedule) if own],
    }


def _deciding_readings(schedule: Schedule) -> Iterator[str]:
    # Left to itself, a project would trace each lone row for figures that are not needed here.
    alone = (Support(row.label, {"": row}, "", row.verdict, "", {}, {}) for row in schedule.rows)
    project = Project(replace(schedule, supports=schedule.supports or list(alone)))
    for turn, positions in turns_of(project).items():
        effect = turn_text(project, turn, positions)
        yield f"{phrase('The verdict depends on a reading.')} {turn.reading}: {effect}"


def _row_line(row: ScheduleRow, library: Library) -> dict[str, Any]:
    case = replace(row.case, title=row.label) if row.case else None
    return _judged(row, row.verdict) | {
        "label": row.label,
        "message": row.message,
        "finding": row.finding or row.message,
        "case": _form_case(row.evaluator, case, library),
    }


def _support_line(support: Support, library: Library) -> dict[str, Any]:
    return _judged(support.worst, support.verdict) | {
        "label": support.label,
        "message": message(support),
        "finding": support.finding,
        "case": _form_case(support.worst.evaluator, support.case(), library),
        "load_case": support.load_case,
        "type": support.type,
        "size": size_text(support.size),
        "envelope": {
            with_unit(name, own.unit): {
                "value": own.value,
                "text": "-" if own.value is None else quantity(own.value),
                "description": own.description,
            }
            for name, own in support.envelope.items()
        },
    }


def _judged(row: ScheduleRow, verdict: str) -> dict[str, Any]:
    utilisation = row.utilisation if verdict in ("pass", "fail") else None
    return {
        "verdict": verdict,
        "words": verdict_words(verdict),
        "utilisation": utilisation,
        "utilisation_text": utilisation_text(utilisation),
        "governing": row.governing,
        "approval": row.evaluator.program.main.id if row.evaluator else None,
    }


def _form_case(
    evaluator: Evaluator | None, case: Case | None, library: Library
) -> dict[str, Any] | None:
    if evaluator is None or case is None:
        return None
    program, date = evaluator.program, evaluator.standing.date
    stated = {
        "approval": program.main.id,
        "date": date.isoformat(),
        "title": case.title,
        "project": case.project,
        "readings": dict(case.readings),
        "inputs": written_inputs(program, case.inputs),
        "load_cases": written_load_cases(program, case),
    }
    if library.editions(program.main.id).on(date).header.edition != program.main.edition:
        stated["edition"] = program.main.edition
    return for_the_form(stated)


def _bill(sized: Sized) -> dict[str, Any]:
    items = [
        {
            "type": item.type,
            "quantity": item.quantity,
            "approval": item.source.id,
            "size": size_text(item.size),
            "texts": [{"title": own.title, "text": own.text} for own in item.texts],
        }
        for item in sized.bill
    ]
    return {"items": items, "total": total_line(sized)}


def _notes(schedule: Schedule) -> Iterator[tuple[str, list[str]]]:
    touched = schedule.touched
    yield phrase("Overridden"), summary.override_lines(schedule)
    yield phrase("Defaults taken"), summary.default_lines(schedule)
    yield phrase("Left out"), summary.left_out_lines(schedule)
    warnings = ((own.text, rows_named(schedule.grid, at, 4)) for _, own, at in touched.warnings)
    yield phrase("Warnings"), [f"{text} ({rows})" for text, rows in warnings]
    yield phrase("Notes"), list(schedule.notes)
    yield phrase("Mapping"), list(schedule.mapping)
    yield phrase("Passed through, not checked"), list(schedule.passed_through)
    obligations = dict.fromkeys(own.text for _, own, _ in touched.obligations)
    yield phrase("Obligations: a pass does not show that they are met"), list(obligations)
    readings = [
        f"{own.applied} ({own.clause}; {rows_named(schedule.grid, at, 4)})"
        for _, own, at in touched.readings
    ]
    yield phrase("Readings applied"), readings
    yield phrase("Sources"), summary.source_lines(schedule)
