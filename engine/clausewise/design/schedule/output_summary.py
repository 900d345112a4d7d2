"""A checked schedule in a few lines: the counts, the worst rows, and what was not read."""

import heapq
from collections import Counter

from clausewise.design.schedule.model import Schedule, ScheduleRow
from clausewise.report.figures import utilisation_text, verdict_words
from clausewise.report.sheet import Sheet
from clausewise.runtime.operations import VERDICTS

_ORDER = (*VERDICTS, "error")
_SHOWN = 10
_SHOWN_OF_A_VERDICT = 5


def verdict_counts(schedule: Schedule) -> dict[str, int]:
    counts = Counter(row.verdict for row in schedule.rows)
    return {verdict: counts[verdict] for verdict in _ORDER if counts[verdict]}


def count_line(schedule: Schedule) -> str:
    total = len(schedule.rows)
    counts = (f"{n} {verdict.replace('_', ' ')}" for verdict, n in verdict_counts(schedule).items())
    words = "ALL PASS" if schedule.passed else "NOT ALL PASS"
    return f"{words}. {total} row{'s' * (total != 1)}: {', '.join(counts)}."


def row_ranges(positions: list[int], most: int) -> str:
    """Row numbers like '2-5, 9', with up to `most` ranges."""
    ranges: list[list[int]] = []
    for number in (position + 1 for position in positions):
        if ranges and ranges[-1][1] == number - 1:
            ranges[-1][1] = number
        else:
            ranges.append([number, number])
    text = ", ".join(f"{low}-{high}" if low < high else str(low) for low, high in ranges[:most])
    left = sum(high - low + 1 for low, high in ranges[most:])
    return f"{text} and {left} more" if left else text


def write_summary(sheet: Sheet, schedule: Schedule) -> None:
    sheet.paragraph(schedule.name + (f", sheet {schedule.grid.sheet}" * bool(schedule.grid.sheet)))
    sheet.paragraph(count_line(schedule))
    worst = _worst_rows(schedule)
    sheet.heading("Most utilised rows" if schedule.passed else "Worst rows")
    header = ("Row", "Case", "Verdict", "Utilisation", "Governing")
    sheet.table([header, *map(_cells, worst)], right=(0, 3), wrap=(1, 4))
    lacking = [row for row in worst if row.verdict != "pass"]
    if lacking:
        sheet.blank()
    for row in lacking:
        place = f"Row {row.position + 1}"
        message = row.message if row.message.startswith(place) else f"{place}: {row.message}"
        sheet.paragraph(message, "  ", "    ")
    if unseen := sum(row.verdict != "pass" for row in schedule.rows) - len(lacking):
        sheet.paragraph(f"Not shown: {unseen} more that do not pass.", "  ")
    warnings = [
        f"{note.text} (row{'s' * (len(at) > 1)} {row_ranges(at, 4)})"
        for _, note, at in schedule.touched.warnings
    ]
    if len(warnings) > _SHOWN:
        warnings[_SHOWN:] = [f"{len(warnings) - _SHOWN} more are in the XLSX and JSON outputs."]
    sheet.items("Warnings", warnings)
    sheet.items("Notes", schedule.notes)
    if schedule.passed_through:
        sheet.heading(f"Passed through, not checked: {', '.join(schedule.passed_through)}")
    if count := len(schedule.touched.obligations):
        sheet.heading(f"Obligations, not verified: {count}. XLSX, JSON and the report list them.")


def _worst_rows(schedule: Schedule) -> list[ScheduleRow]:
    """Some of every verdict, so that many errors do not hide a failure."""
    worst: list[ScheduleRow] = []
    for verdict in reversed(verdict_counts(schedule)):
        room = _SHOWN_OF_A_VERDICT
        if verdict == "pass":
            room = min(room, _SHOWN - len(worst))
        rows = (row for row in schedule.rows if row.verdict == verdict)
        worst += heapq.nlargest(room, rows, key=lambda row: row.utilisation or 0)
    return worst


def _cells(row: ScheduleRow) -> tuple[str, ...]:
    utilisation = utilisation_text(row.utilisation if row.verdict in ("pass", "fail") else None)
    number, verdict = str(row.position + 1), verdict_words(row.verdict)
    return number, row.label[:60], verdict, utilisation, row.governing or "-"
