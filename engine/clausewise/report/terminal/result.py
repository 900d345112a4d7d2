"""An Outcome as terminal text, with the answer first."""

from clausewise.problems import listed
from clausewise.program.display import quantity
from clausewise.report.basis import assumptions, extremes, overrides
from clausewise.report.figures import check_sides, utilisation_text
from clausewise.report.phrases import SOURCE_KINDS, STATUSES, cited, standing_text, verdict_words
from clausewise.report.terminal.screen import Screen
from clausewise.runtime.outcome.caveats import with_caveats
from clausewise.runtime.outcome.model import Outcome, ReadingResult


def headline(outcome: Outcome) -> str:
    line = verdict_words(outcome.verdict)
    if outcome.utilisation is not None and outcome.verdict in ("pass", "fail"):
        line += f", utilisation {utilisation_text(outcome.utilisation)} ({outcome.governing})"
    if outcome.unrated and outcome.verdict == "pass":
        line += f", no ratio for {listed(outcome.unrated)}"
    return line


def write_brief(screen: Screen, outcome: Outcome, name: str) -> None:
    """The least that may be said of a result."""
    screen.paragraph(f"{headline(outcome)}: {outcome.case.title or name}", rest="  ")
    if outcome.verdict == "pass":
        screen.paragraph(with_caveats("", (), outcome.warnings).strip(), "  ")
    write_premises(screen, outcome, "  ")
    screen.paragraph("; ".join(extremes(outcome)), "  To design for: ", "    ")


def write_premises(screen: Screen, outcome: Outcome, indent: str = "") -> None:
    for label, premises in (("Assumed", assumptions(outcome)), ("Overridden", overrides(outcome))):
        screen.paragraph("; ".join(map(str, premises)), f"{indent}{label}: ", f"{indent}  ")


def write_outcome(screen: Screen, outcome: Outcome, name: str) -> None:
    program, case = outcome.program, outcome.case
    screen.paragraph(f"{headline(outcome)}: {case.title or name}", rest="  ")
    screen.paragraph(outcome.summary)
    if outcome.verdict == "not_in_force":
        screen.paragraph("What follows is for information only.")
    screen.blank()
    if case.project:
        screen.paragraph(case.project, "Project   ")
    for source in outcome.documents:
        label = {"main": "Document", "base": "Builds on", "used": "Uses"}[source.role]
        title = "" if source.role == "base" else f": {source.title}"
        screen.paragraph(source.id + title, f"{label:10}")
        edition = f"edition {source.edition}, revision {source.revision}"
        screen.paragraph(f"{edition}, SHA-256 {source.sha256[:12]}", " " * 10)
    screen.paragraph(SOURCE_KINDS[program.main.kind], "Source    ")
    for source in (own for own in outcome.documents if own.role == "used"):
        screen.paragraph(f"{source.id}: {SOURCE_KINDS[source.kind]}", " " * 10)
    screen.paragraph(program.main.transcription, "File      ")
    screen.paragraph(standing_text(outcome), "Date      ")
    _load_cases(screen, outcome)
    _checks(screen, outcome)
    screen.items("To design for, over all load cases", extremes(outcome))
    _values(screen, outcome)
    screen.items("Assumptions", assumptions(outcome))
    screen.items("Overridden by the case", overrides(outcome))
    screen.items("Readings", [_reading(reading) for reading in outcome.readings])
    warnings = [note for note in outcome.warnings if note.text not in outcome.summary]
    screen.items("Warnings", [cited(note) for note in warnings])
    screen.items("Obligations", [cited(note) for note in outcome.obligations], "  [ ] ")
    # An order text under a failure would invite ordering what failed.
    for text in outcome.texts if outcome.verdict == "pass" else ():
        screen.heading(text.title)
        for line in text.text.splitlines():
            screen.paragraph(line, "  ", "    ")


def _reading(reading: ReadingResult) -> str:
    name = f"{reading.name} = {reading.option}" if reading.option else reading.name
    others = "".join(
        f" With {other.option}, the verdict would be {other.verdict}."
        for other in reading.alternatives
        if other.changes_verdict
    )
    return f"{name}: {reading.applied} ({reading.clause}){others}"


def _load_cases(screen: Screen, outcome: Outcome) -> None:
    if outcome.load_cases:
        screen.heading("Load cases")
        rows = [
            (name, own.verdict, utilisation_text(own.utilisation), own.governing or "")
            for name, own in outcome.load_cases.items()
        ]
        screen.table(rows, right=[2], wrap=[0])


def _checks(screen: Screen, outcome: Outcome) -> None:
    applying = {name: c for name, c in outcome.checks.items() if c.status != "not_applicable"}
    rows: list[tuple[str, ...]] = [("", "demand", "limit", "unit", "util.", "", "clause")]
    for name, check in sorted(applying.items(), key=lambda item: item[1].kind):
        rule = outcome.program.checks[name]
        demand, limit = check_sides(check)
        if not rule.rated and limit != "-":
            limit = f"{rule.relation} {limit}"
        rated = check.load_case and (rule.has_utilisation or check.status != "pass")
        label = f"{name} ({check.load_case})" if rated else name
        utilisation = "scope" if check.kind == "scope" else utilisation_text(check.utilisation)
        rows.append(
            (label, demand, limit, check.unit, utilisation, STATUSES[check.status], check.clause)
        )
    if applying:
        screen.heading("Checks")
        screen.table(rows, right=[1, 2, 4], wrap=[0, 6])
    failing = [
        f"{name}: {check.description}, {check.formula}. {check.note}"
        for name, check in applying.items()
        if check.status == "fail" and check.formula not in outcome.summary
    ]
    screen.items("Also not met", failing)
    lacking = [outcome.program.inputs[name] for name in outcome.missing]
    wanted = [
        f"{r.name}: {r.description}" + (f", in {r.unit.text}" if r.unit.text else "")
        for r in lacking
    ]
    screen.items("Missing", wanted)


def _values(screen: Screen, outcome: Outcome) -> None:
    given_above = outcome.envelope if outcome.load_cases else ()
    cells = [
        (name, quantity(found.value, found.unit))
        for name, found in outcome.values.items()
        if found.kind != "constant" and found.value is not None and name not in given_above
    ]
    if not cells:
        return
    screen.heading(f"Values in load case {outcome.load_case}" if outcome.load_cases else "Values")
    half = (len(cells) + 1) // 2
    if max(len(name) + len(screen.fit(value)) for name, value in cells) > 45:
        screen.table(cells, wrap=[1])
    else:
        pairs = zip(cells[:half], [*cells[half:], ("", "")], strict=False)
        screen.table([(*left, *right) for left, right in pairs], wrap=[1, 3])
