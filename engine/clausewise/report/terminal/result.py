"""An Outcome as terminal text, with the answer first."""

from clausewise.language import edition_text, enumerated, later, phrase
from clausewise.program.display import quantity
from clausewise.report.basis import assumptions, extremes, governing_modes, overrides
from clausewise.report.figures import check_sides, utilisation_text
from clausewise.report.phrases import (
    SOURCE_KINDS,
    STATUSES,
    cited,
    review_text,
    standing_text,
    transcription_text,
    verdict_name,
    verdict_words,
)
from clausewise.report.terminal.screen import Screen
from clausewise.runtime.outcome.caveats import with_caveats
from clausewise.runtime.outcome.model import Outcome, ReadingResult

_ROLES = {"main": later("Document"), "base": later("Builds on"), "used": later("Uses")}


def headline(outcome: Outcome) -> str:
    line = verdict_words(outcome.verdict)
    if outcome.utilisation is not None and outcome.verdict in ("pass", "fail"):
        line = phrase(
            "{verdict}, utilisation {figure} ({check})",
            verdict=line,
            figure=utilisation_text(outcome.utilisation),
            check=outcome.governing,
        )
    if outcome.unrated and outcome.verdict == "pass":
        line = phrase(
            "{verdict}, no ratio for {checks}", verdict=line, checks=enumerated(outcome.unrated)
        )
    return line


def write_brief(screen: Screen, outcome: Outcome, name: str) -> None:
    """The least that may be said of a result."""
    screen.paragraph(f"{headline(outcome)}: {outcome.case.title or name}", rest="  ")
    if outcome.verdict == "pass":
        screen.paragraph(with_caveats("", (), outcome.warnings).strip(), "  ")
    write_premises(screen, outcome, "  ")
    label = phrase("To design for")
    screen.paragraph("; ".join(extremes(outcome)), f"  {label}: ", "    ")


def write_premises(screen: Screen, outcome: Outcome, indent: str = "") -> None:
    for label, premises in (
        (phrase("Assumed"), assumptions(outcome)),
        (phrase("Overridden"), overrides(outcome)),
    ):
        screen.paragraph("; ".join(map(str, premises)), f"{indent}{label}: ", f"{indent}  ")


def write_outcome(screen: Screen, outcome: Outcome, name: str) -> None:
    screen.paragraph(f"{headline(outcome)}: {outcome.case.title or name}", rest="  ")
    screen.paragraph(outcome.summary)
    if outcome.verdict == "not_in_force":
        screen.paragraph(phrase("What follows is for information only."))
    screen.blank()
    _documents(screen, outcome)
    _load_cases(screen, outcome)
    _checks(screen, outcome)
    modes = governing_modes(outcome).items()
    screen.items(
        phrase("What governs in load case {name}", name=outcome.load_case)
        if outcome.load_cases
        else phrase("What governs"),
        [f"{name} = {quantity(own.value, own.unit)}: {own.governing}" for name, own in modes],
    )
    screen.items(phrase("To design for, over all load cases"), extremes(outcome))
    _values(screen, outcome)
    screen.items(phrase("Assumptions"), assumptions(outcome))
    screen.items(phrase("Overridden by the case"), overrides(outcome))
    screen.items(phrase("Readings"), [_reading(reading) for reading in outcome.readings])
    warnings = [note for note in outcome.warnings if note.text not in outcome.summary]
    screen.items(phrase("Warnings"), [cited(note) for note in warnings])
    screen.items(phrase("Obligations"), [cited(note) for note in outcome.obligations], "  [ ] ")
    # An order text under a failure would invite ordering what failed.
    for text in outcome.texts if outcome.verdict == "pass" else ():
        screen.heading(text.title)
        for line in text.text.splitlines():
            screen.paragraph(line, "  ", "    ")


def _documents(screen: Screen, outcome: Outcome) -> None:
    main, facts = outcome.program.main, [(phrase("Project"), outcome.case.project or "")]
    for source in outcome.documents:
        title = "" if source.role == "base" else f": {source.title}"
        edition = phrase(
            "edition {edition}, revision {revision}",
            edition=edition_text(source.edition),
            revision=source.revision,
        )
        facts.append((phrase(_ROLES[source.role]), source.id + title))
        facts.append(("", f"{edition}, SHA-256 {source.sha256[:12]}"))
    facts.append((phrase("Source"), phrase(SOURCE_KINDS[main.kind])))
    for source in (own for own in outcome.documents if own.role == "used"):
        facts.append(("", f"{source.id}: {phrase(SOURCE_KINDS[source.kind])}"))
    facts.append((phrase("File"), transcription_text(main)))
    if review := review_text(outcome.documents):
        facts.append((phrase("Review"), review))
    facts.append((phrase("Date"), standing_text(outcome)))
    width = max(10, *(len(screen.fit(label)) + 1 for label, _ in facts))
    for label, text in facts:
        screen.paragraph(text, screen.fit(label).ljust(width))


def _reading(reading: ReadingResult) -> str:
    name = f"{reading.name} = {reading.option}" if reading.option else reading.name
    others = "".join(
        " "
        + phrase(
            "With {option}, the verdict would be {verdict}.",
            option=other.option,
            verdict=verdict_name(other.verdict),
        )
        for other in reading.alternatives
        if other.changes_verdict
    )
    return f"{name}: {reading.applied} ({reading.clause}){others}"


def _load_cases(screen: Screen, outcome: Outcome) -> None:
    if outcome.load_cases:
        screen.heading(phrase("Load cases"))
        rows = [
            (
                name,
                verdict_name(own.verdict),
                utilisation_text(own.utilisation),
                own.governing or "",
            )
            for name, own in outcome.load_cases.items()
        ]
        screen.table(rows, right=[2], wrap=[0])


def _checks(screen: Screen, outcome: Outcome) -> None:
    applying = {name: c for name, c in outcome.checks.items() if c.status != "not_applicable"}
    sides = (phrase("demand"), phrase("limit"), phrase("unit"))
    rows: list[tuple[str, ...]] = [("", *sides, phrase("util."), "", phrase("clause"))]
    for name, check in sorted(applying.items(), key=lambda item: item[1].kind):
        rule = outcome.program.checks[name]
        demand, limit = check_sides(check)
        if not rule.rated and limit != "-":
            limit = f"{rule.relation} {limit}"
        rated = check.load_case and (rule.has_utilisation or check.status != "pass")
        label = f"{name} ({check.load_case})" if rated else name
        utilisation = (
            phrase("scope") if check.kind == "scope" else utilisation_text(check.utilisation)
        )
        rows.append(
            (
                label,
                demand,
                limit,
                check.unit,
                utilisation,
                phrase(STATUSES[check.status]),
                check.clause,
            )
        )
    if applying:
        screen.heading(phrase("Checks"))
        screen.table(rows, right=[1, 2, 4], wrap=[0, 6])
    failing = [
        f"{name}: {check.description}, {check.formula}. {check.note}"
        for name, check in applying.items()
        if check.status == "fail" and check.formula not in outcome.summary
    ]
    screen.items(phrase("Also not met"), failing)
    lacking = [outcome.program.inputs[name] for name in outcome.missing]
    wanted = [
        phrase("{name}: {text}, in {unit}", name=r.name, text=r.description, unit=r.unit.text)
        if r.unit.text
        else f"{r.name}: {r.description}"
        for r in lacking
    ]
    screen.items(phrase("Missing"), wanted)


def _values(screen: Screen, outcome: Outcome) -> None:
    repeated = {*outcome.envelope} if outcome.load_cases else set()
    bound = (rule for rule in outcome.program.values.values() if rule.binds)
    repeated |= {rule.name for rule in bound if rule.rows[0].then.tree.kind == "name"}
    cells = [
        (name, quantity(found.value, found.unit))
        for name, found in outcome.values.items()
        if found.kind != "constant" and found.value is not None and name not in repeated
    ]
    if not cells:
        return
    screen.heading(
        phrase("Values in load case {name}", name=outcome.load_case)
        if outcome.load_cases
        else phrase("Values")
    )
    half = (len(cells) + 1) // 2
    if max(len(name) + len(screen.fit(value)) for name, value in cells) > 45:
        screen.table(cells, wrap=[1])
    else:
        pairs = zip(cells[:half], [*cells[half:], ("", "")], strict=False)
        screen.table([(*left, *right) for left, right in pairs], wrap=[1, 3])
