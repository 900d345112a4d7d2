"""The library, and what one approval asks for, as terminal text."""

import datetime
from typing import Any

from clausewise.library.catalogue import Library
from clausewise.library.editions import period_text
from clausewise.program import Rule
from clausewise.report.phrases import (
    SOURCE_KINDS,
    STANDINGS,
    accepted,
    need,
    review_text,
    transcription_text,
)
from clausewise.report.terminal.screen import Screen
from clausewise.runtime.evaluator import Evaluator


def library_entries(library: Library, date: datetime.date) -> list[dict[str, Any]]:
    entries: list[dict[str, Any]] = []
    for name in library.ids:
        editions = library.editions(name)
        editions.conflicts().raise_errors()
        file = editions.on(date)
        validity = editions.validity(file, date)
        titles = (own.header.title for own in (file, *editions.files) if own.header.title)
        periods = [
            {"edition": p.edition, "from": p.start, "to": p.end, "text": period_text(p)}
            for p in validity.periods
        ]
        entries.append(
            {
                "id": name,
                "title": next(titles, ""),
                "edition": file.header.edition,
                "status": validity.status,
                "periods": periods,
                "successor": validity.successor or None,
            }
        )
    return entries


def write_library(screen: Screen, library: Library, date: datetime.date) -> None:
    screen.paragraph(f"The library on {date}")
    for entry in library_entries(library, date):
        screen.heading(f"{entry['id']}: {STANDINGS[entry['status']]}")
        screen.paragraph(entry["title"], "  ")
        for period in entry["periods"]:
            screen.paragraph(f"edition {period['edition']}, {period['text']}", "  ")
        if entry["successor"]:
            screen.paragraph(f"succeeded by {entry['successor']}", "  ")


def _condition(rule: Rule) -> str:
    return f", if {rule.when.text}" if rule.when else ""


def write_approval(screen: Screen, evaluator: Evaluator) -> None:
    program, standing = evaluator.program, evaluator.standing
    main, validity = program.main, standing.of(program.main)
    screen.paragraph(f"{main.id}: {main.title}")
    screen.paragraph(
        f"{main.edition}, revision {main.revision}, SHA-256 {main.sha256[:12]}", "Edition   "
    )
    source = f"{main.issuer}: {main.document_title} ({SOURCE_KINDS[main.kind]})."
    screen.paragraph(f"{source} {transcription_text(main)}", "Source    ")
    screen.paragraph(review_text(program.sources), "Review    ")
    periods = "; ".join(f"{period_text(p)} (edition {p.edition})" for p in validity.periods)
    screen.paragraph(periods, "Validity  ")
    screen.paragraph(f"{standing.date}: {STANDINGS[validity.status]}", "On        ")
    screen.heading("Inputs")
    for rule in program.inputs.values():
        screen.paragraph(f"{rule.name}: {accepted(rule)}; {need(rule)}", "  ", " " * 8)
        screen.paragraph(rule.description, " " * 6)
    for kind in ("design", "scope"):
        checks = [check for check in program.checks.values() if check.kind == kind]
        texts = [f"{c.name}: {c.require.text}{_condition(c)} ({c.clause})" for c in checks]
        screen.items(f"{kind.title()} checks", texts)
    if program.readings:
        screen.heading("Readings")
    for reading in program.readings.values():
        screen.paragraph(
            f"{reading.name}: {reading.applied or reading.printed} ({reading.clause})", "  - "
        )
        for option, text in reading.options.items():
            mark = " (default)" if option == reading.default else ""
            screen.paragraph(f"{option}{mark}: {text}", " " * 6, " " * 8)
