"""A checked schedule in a few lines: the counts, the worst rows, and what was not read."""

import heapq
from collections import Counter
from collections.abc import Iterable
from itertools import chain

from clausewise.language import counted, edition_text, phrase
from clausewise.parsing.spreadsheets.cells import cell_text
from clausewise.problems import quoted
from clausewise.program import Source
from clausewise.report.figures import utilisation_text
from clausewise.report.phrases import (
    SOURCE_KINDS,
    review_text,
    verdict_name,
    verdict_words,
)
from clausewise.report.terminal.screen import Screen
from clausewise.runtime.plan.operations import VERDICTS
from clausewise.schedule.model import UNPAIRED, Schedule, ScheduleRow, place_named
from clausewise.schedule.outputs.ranges import RANGES, rows_named
from clausewise.schedule.outputs.supports import write_bill, write_supports
from clausewise.schedule.table.lines import TITLE, TOTAL

_ORDER = (*VERDICTS, "error")
_SHOWN = 10
_SHOWN_OF_A_VERDICT = 5


def verdict_counts(schedule: Schedule, of_supports: bool = False) -> dict[str, int]:
    counts = Counter({verdict: len(rows) for verdict, rows in schedule.by_verdict.items()})
    if of_supports:
        counts = Counter(own.verdict for own in schedule.supports)
    return {verdict: counts[verdict] for verdict in _ORDER if counts[verdict]}


def whole_verdict(schedule: Schedule) -> str:
    return phrase("ALL PASS") if schedule.passed else phrase("NOT ALL PASS")


def count_line(schedule: Schedule) -> str:
    return f"{whole_verdict(schedule)}. {counts_text(schedule)}"


def counts_text(schedule: Schedule) -> str:
    found = verdict_counts(schedule, of_supports=bool(schedule.supports))
    counts = (f"{n} {verdict_name(verdict).replace('_', ' ')}" for verdict, n in found.items())
    subject = counted("{count} row", "{count} rows", len(schedule.rows))
    if schedule.grid.turned:
        subject = counted("{count} column", "{count} columns", len(schedule.rows))
    if count := len(schedule.supports):
        subject = counted(
            "{count} support in {rows}", "{count} supports in {rows}", count, rows=subject
        )
    return f"{subject}: {', '.join(counts)}."


def left_out_lines(schedule: Schedule, most: int = 4) -> list[str]:
    lines = []
    for file, grid, reason, rows in schedule.left_out:
        where = rows_named(grid, rows, most)
        if file != schedule.name:
            where = phrase("{place} of {file}", place=where, file=file)
        line = f"{phrase(reason)}: {len(rows)} ({where})"
        if reason in (TITLE, TOTAL):
            texts = dict.fromkeys(next(filter(None, map(cell_text, grid.rows[at]))) for at in rows)
            line += f", {', '.join(map(quoted, list(texts)[: 2 * most]))}"
        lines.append(line)
    return lines


def rows_by_text(entries: Iterable[tuple[Source, object, list[int]]]) -> dict[str, list[int]]:
    """What several documents have in common is said once."""
    rows: dict[str, list[list[int]]] = {}
    for _, entry, positions in entries:
        rows.setdefault(str(entry), []).append(positions)
    return {text: sorted(chain(*own)) if own[1:] else own[0] for text, own in rows.items()}


def caveat_lines(schedule: Schedule, most: int = RANGES) -> list[str]:
    """What belongs beside the verdict, since that may not mean what its reader thinks."""
    found = rows_by_text(schedule.touched.unread)
    for name, at in rows_by_text(schedule.touched.unrated).items():
        found[phrase("The utilisation does not cover {check}: there is no ratio", check=name)] = at
    if schedule.unpaired:
        found[phrase(UNPAIRED)] = schedule.unpaired
    if schedule.unconfirmed:
        found[phrase("Saved results of formulas may be out of date: recalculate")] = (
            schedule.unconfirmed
        )
    return [f"{text} ({rows_named(schedule.grid, at, most)})." for text, at in found.items()]


def override_lines(schedule: Schedule, most: int = RANGES) -> list[str]:
    found = rows_by_text(schedule.touched.overrides)
    return [f"{text} ({rows_named(schedule.grid, at, most)})" for text, at in found.items()]


def default_lines(schedule: Schedule) -> list[str]:
    """Those that the same rows took share a line."""
    shared: list[tuple[list[int], list[str]]] = []
    for text, at in rows_by_text(schedule.touched.defaults).items():
        if texts := next((own for rows, own in shared if rows == at), None):
            texts.append(text)
        else:
            shared.append((at, [text]))
    return [f"{', '.join(texts)} ({rows_named(schedule.grid, at)})" for at, texts in shared]


def source_lines(schedule: Schedule) -> list[str]:
    return [
        phrase(
            "{name}, edition {edition}: {kind} ({rows})",
            name=own.id,
            edition=edition_text(own.edition),
            kind=phrase(SOURCE_KINDS[own.kind]),
            rows=rows_named(schedule.grid, at, 4),
        )
        for own, _, at in schedule.touched.documents
    ]


def write_summary(screen: Screen, schedule: Schedule) -> None:
    name, sheet = schedule.name, schedule.grid.sheet
    screen.paragraph(phrase("{file}, sheet {sheet}", file=name, sheet=sheet) if sheet else name)
    screen.paragraph(count_line(schedule))
    for line in caveat_lines(schedule):
        screen.paragraph(line, rest="  ")
    if schedule.touched.unread:
        plainly = phrase("Give an unread column the input's name, or put # before its heading.")
        by_options = phrase("Read such a column with --column, or pass it over with --ignore.")
        screen.paragraph(by_options if schedule.recipe.maps else plainly)
    if schedule.supports:
        write_supports(screen, schedule)
        write_bill(screen, schedule)
    else:
        _write_worst_rows(screen, schedule)
    screen.items(phrase("Mapping"), schedule.mapping)
    screen.items(phrase("Left out"), left_out_lines(schedule))
    screen.items(phrase("Overridden"), override_lines(schedule))
    screen.items(phrase("Defaults taken"), default_lines(schedule))
    screen.items(phrase("Warnings"), _warning_lines(schedule))
    screen.items(phrase("Notes"), schedule.notes)
    screen.items(phrase("Sources"), source_lines(schedule))
    if review := review_text(own.source for own in schedule.touched.documents):
        screen.heading(review)
    if schedule.passed_through:
        columns = ", ".join(schedule.passed_through)
        screen.heading(phrase("Passed through, not checked: {columns}", columns=columns))
    if count := len(schedule.touched.obligations):
        screen.heading(
            phrase(
                "Obligations, not verified: {count}. XLSX, JSON and the report list them.",
                count=count,
            )
        )


def _write_worst_rows(screen: Screen, schedule: Schedule) -> None:
    worst, line = _worst_rows(schedule), schedule.grid.line
    noun, best, lead = phrase("Row"), phrase("Most utilised rows"), phrase("Worst rows")
    if schedule.grid.turned:
        noun = phrase("Column")
        best, lead = phrase("Most utilised columns"), phrase("Worst columns")
    screen.heading(best if schedule.passed else lead)
    header = (noun, phrase("Case"), phrase("Verdict"), phrase("Utilisation"), phrase("Governing"))
    cells = ((line(row.position).split()[1], *_cells(row)) for row in worst)
    screen.table([header, *cells], right=(0, 3), wrap=(1, 4))
    lacking = [row for row in worst if row.verdict != "pass"]
    if lacking:
        screen.blank()
    for row in lacking:
        place = line(row.position)
        is_placed = row.finding.startswith(place)  # as an error is, in English
        message = row.finding if is_placed else f"{place_named(place)}: {row.finding}"
        screen.paragraph(message, "  ", "    ")
    if unseen := len(schedule.rows) - len(schedule.by_verdict.get("pass", ())) - len(lacking):
        screen.paragraph(phrase("Not shown: {count} more that do not pass.", count=unseen), "  ")


def _warning_lines(schedule: Schedule) -> list[str]:
    """The first few, and every one that names an input which played no part."""
    warnings = schedule.touched.warnings
    lines = [
        f"{note.text} ({rows_named(schedule.grid, at, 4)})"
        for number, (_, note, at) in enumerate(warnings)
        if number < _SHOWN or note.name == "unused_inputs"
    ]
    left = len(warnings) - len(lines)
    return lines + [phrase("{count} more are in the XLSX and JSON outputs.", count=left)] * bool(
        left
    )


def _worst_rows(schedule: Schedule) -> list[ScheduleRow]:
    """Some of every verdict, so that many errors do not hide a failure."""
    worst: list[ScheduleRow] = []
    for verdict in reversed(verdict_counts(schedule)):
        room = _SHOWN_OF_A_VERDICT
        if verdict == "pass":
            room = min(room, _SHOWN - len(worst))
        rows = schedule.by_verdict[verdict]
        worst += heapq.nlargest(room, rows, key=lambda row: row.utilisation or 0)
    return worst


def _cells(row: ScheduleRow) -> tuple[str, ...]:
    utilisation = utilisation_text(row.utilisation if row.verdict in ("pass", "fail") else None)
    return row.label[:60], verdict_words(row.verdict), utilisation, row.governing or "-"
