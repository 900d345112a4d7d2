"""A checked schedule in a few lines: the counts, the worst rows, and what was not read."""

import heapq
from collections import Counter
from collections.abc import Iterable

from clausewise.program import Source
from clausewise.report.figures import utilisation_text
from clausewise.report.phrases import SOURCE_KINDS, verdict_words
from clausewise.report.terminal.screen import Screen
from clausewise.runtime.plan.operations import VERDICTS
from clausewise.schedule.model import Schedule, ScheduleRow

_ORDER = (*VERDICTS, "error")
_SHOWN = 10
_SHOWN_OF_A_VERDICT = 5
_RANGES = 30  # of the rows that rest on one assumption; each row's message has its own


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


def rows_named(positions: list[int], most: int = _RANGES) -> str:
    return f"row{'s' * (len(positions) > 1)} {row_ranges(positions, most)}"


def _rows_by_text(entries: Iterable[tuple[Source, object, list[int]]]) -> dict[str, list[int]]:
    """What several documents have in common is said once."""
    rows: dict[str, list[int]] = {}
    for _, entry, positions in entries:
        rows.setdefault(str(entry), []).extend(positions)
    return {text: sorted(positions) for text, positions in rows.items()}


def caveat_lines(schedule: Schedule, most: int = _RANGES) -> list[str]:
    """What belongs beside the verdict, since that may not mean what its reader thinks."""
    found = _rows_by_text(schedule.touched.unread)
    for name, at in _rows_by_text(schedule.touched.unrated).items():
        found[f"The utilisation does not cover {name}: there is no ratio"] = at
    if schedule.unconfirmed:
        found["Saved results of formulas may be out of date: recalculate"] = schedule.unconfirmed
    return [f"{text} ({rows_named(at, most)})." for text, at in found.items()]


def override_lines(schedule: Schedule, most: int = _RANGES) -> list[str]:
    found = _rows_by_text(schedule.touched.overrides)
    return [f"{text} ({rows_named(at, most)})" for text, at in found.items()]


def default_lines(schedule: Schedule, most: int = _RANGES) -> list[str]:
    """Those that the same rows took share a line."""
    shared: dict[tuple[int, ...], list[str]] = {}
    for text, at in _rows_by_text(schedule.touched.defaults).items():
        shared.setdefault(tuple(at), []).append(text)
    return [f"{', '.join(texts)} ({rows_named(list(at), most)})" for at, texts in shared.items()]


def write_summary(screen: Screen, schedule: Schedule) -> None:
    screen.paragraph(schedule.name + (f", sheet {schedule.grid.sheet}" * bool(schedule.grid.sheet)))
    screen.paragraph(count_line(schedule))
    for line in caveat_lines(schedule):
        screen.paragraph(line, rest="  ")
    if schedule.touched.unread:
        screen.paragraph("Give an unread column the input's name, or put # before its heading.")
    worst = _worst_rows(schedule)
    screen.heading("Most utilised rows" if schedule.passed else "Worst rows")
    header = ("Row", "Case", "Verdict", "Utilisation", "Governing")
    screen.table([header, *map(_cells, worst)], right=(0, 3), wrap=(1, 4))
    lacking = [row for row in worst if row.verdict != "pass"]
    if lacking:
        screen.blank()
    for row in lacking:
        place = f"Row {row.position + 1}"
        message = row.finding if row.finding.startswith(place) else f"{place}: {row.finding}"
        screen.paragraph(message, "  ", "    ")
    if unseen := sum(row.verdict != "pass" for row in schedule.rows) - len(lacking):
        screen.paragraph(f"Not shown: {unseen} more that do not pass.", "  ")
    screen.items("Overridden", override_lines(schedule))
    screen.items("Defaults taken", default_lines(schedule))
    screen.items("Warnings", _warning_lines(schedule))
    screen.items("Notes", schedule.notes)
    sources = [
        f"{own.id}, edition {own.edition}: {SOURCE_KINDS[own.kind]} ({rows_named(at, 4)})"
        for own, _, at in schedule.touched.documents
    ]
    screen.items("Sources", sources)
    if schedule.passed_through:
        screen.heading(f"Passed through, not checked: {', '.join(schedule.passed_through)}")
    if count := len(schedule.touched.obligations):
        screen.heading(f"Obligations, not verified: {count}. XLSX, JSON and the report list them.")


def _warning_lines(schedule: Schedule) -> list[str]:
    """The first few, and every one that names an input which played no part."""
    warnings = schedule.touched.warnings
    lines = [
        f"{note.text} ({rows_named(at, 4)})"
        for number, (_, note, at) in enumerate(warnings)
        if number < _SHOWN or note.name == "unused_inputs"
    ]
    left = len(warnings) - len(lines)
    return lines + [f"{left} more are in the XLSX and JSON outputs."] * bool(left)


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
