"""The page that an auditor reads first: what was verified, against what, and with what result."""

from collections.abc import Iterator, Mapping

from clausewise.library.editions import period_text
from clausewise.program import Source
from clausewise.program.display import input_text, quantity
from clausewise.report.basis import EXTREMES, assumptions, overrides
from clausewise.report.blocks import (
    Bar,
    Block,
    Code,
    Facts,
    Grid,
    GridRow,
    Heading,
    Inline,
    Items,
    Line,
    Link,
    Paragraph,
    Strong,
    Verdict,
)
from clausewise.report.calculation import steps
from clausewise.report.figures import check_sides, utilisation_text
from clausewise.report.maths.formulas import RELATIONS, symbol_box
from clausewise.report.phrases import SOURCE_KINDS, STANDINGS, STATUSES, cited, verdict_words
from clausewise.runtime.outcome.model import CheckResult, Outcome


def first_page(
    title: str, outcome: Outcome, checks: Mapping[str, str], load_cases: Mapping[str, str]
) -> Iterator[Block]:
    """`checks` and `load_cases` give the anchors at which these are worked."""
    yield Heading(title, 1)
    yield Facts(tuple(_facts(outcome)))
    yield _verdict(outcome)
    yield from _premises(outcome)
    for reading in outcome.readings:
        for other in (other for other in reading.alternatives if other.changes_verdict):
            yield Paragraph(
                (
                    Strong("The verdict depends on a reading. "),
                    "With ",
                    Code(f"{reading.name}: {other.option}"),
                    f" in place of {reading.option}, it would be {verdict_words(other.verdict)}.",
                    " See Readings.",
                )
            )
    if outcome.missing:
        rules = (outcome.program.inputs[name] for name in outcome.missing)
        yield Heading("Missing inputs")
        yield Items(tuple((Code(rule.name), f": {rule.description}") for rule in rules))
    if outcome.load_cases:
        yield Heading("Load cases")
        yield _load_cases(outcome, load_cases)
    yield from _checks(outcome, checks)
    yield from _envelope(outcome, load_cases)
    if warnings := [note for note in outcome.warnings if note.text not in outcome.summary]:
        yield Heading("Warnings")
        yield Items(tuple((cited(note),) for note in warnings))


def verdict_cells(outcome: Outcome) -> tuple[Line, Line, Line]:
    """The governing check, the utilisation and the verdict, for a row of a summary."""
    bar: Line = ()
    if outcome.utilisation is not None and outcome.verdict in ("pass", "fail"):
        text = utilisation_text(outcome.utilisation)
        bar = (Bar(outcome.utilisation, text, outcome.verdict == "pass"),)
    governing = outcome.governing if outcome.verdict == outcome.undated_verdict else None
    verdict = "pass" if outcome.verdict == "pass" else Strong(verdict_words(outcome.verdict))
    return (Code(governing),) if governing else (), bar, (verdict,)


def _facts(outcome: Outcome) -> Iterator[tuple[str, Line]]:
    if outcome.case.project:
        yield "Project", (outcome.case.project,)
    today = " (the day of the calculation, as the case has no date)"
    yield "Date", (f"{outcome.standing.date}{today * (outcome.standing.date_origin == 'today')}",)
    main, *others = outcome.documents
    yield "Document", (Strong(main.id), f": {main.title}")
    yield "Edition", (main.edition, "; ", *_validity(outcome, main))
    yield "Source", (f"{main.issuer}, {main.document_title}. ", Strong(_kind(main)))
    yield "Approval file", (f"Revision {main.revision}. {main.transcription}".strip(),)
    yield "SHA-256", (Code(main.sha256),)
    for source in others:
        file = f"{source.id}, edition {source.edition}, revision {source.revision}"
        digest = (", SHA-256 ", Code(source.sha256[:16]))
        if source.role == "base":
            yield "Builds on", (file, *digest)
        else:
            yield "Uses", (file, *digest, "; ", *_validity(outcome, source), f". {_kind(source)}")


def _kind(source: Source) -> str:
    return f"Taken from {SOURCE_KINDS[source.kind]}."


def _validity(outcome: Outcome, source: Source) -> Line:
    validity = outcome.standing.of(source)
    standing, period = STANDINGS[validity.status], period_text(validity.period)
    shown = Strong(standing.upper()) if validity.lapsed else standing
    return (shown,) if period == standing else (shown, f" ({period})")


def _verdict(outcome: Outcome) -> Verdict:
    detail = outcome.summary
    if outcome.governing:
        # The report sets this formula in symbols; as typed it would only puzzle.
        detail = detail.replace(f", {outcome.checks[outcome.governing].formula} (", " (")
    if (
        outcome.utilisation is not None
        and outcome.governing
        and outcome.verdict in ("pass", "fail")
    ):
        utilisation = f"Utilisation {utilisation_text(outcome.utilisation)}"
        if outcome.verdict == "pass":
            utilisation += f": {outcome.checks[outcome.governing].description}"
        detail = f"{utilisation.rstrip('.')}. {detail}"
    if outcome.verdict == "not_in_force":
        detail += " What follows is for information only."
    return Verdict(outcome.verdict, verdict_words(outcome.verdict), detail)


def _premises(outcome: Outcome) -> Iterator[Block]:
    for label, premises in (("Overridden", overrides(outcome)), ("Assumed", assumptions(outcome))):
        line: list[Inline] = []
        for name, detail in premises:
            line += ["; ", symbol_box(outcome.program, name), detail]
        if line:
            yield Paragraph((Strong(f"{label}: "), *line[1:], "."), small=label == "Assumed")


def _envelope(outcome: Outcome, anchors: Mapping[str, str]) -> Iterator[Block]:
    rows = []
    for name, found in outcome.envelope.items() if outcome.load_cases else ():
        label, rule = str(found.load_case), outcome.program.values[name]
        figure = "not known" if found.value is None else quantity(found.value, found.unit)
        cells: tuple[Line, ...] = (
            (symbol_box(outcome.program, name),),
            (f"{found.description}: {EXTREMES[found.extreme]}",),
            (Strong(figure),),
            (Link(label, anchors[label]) if label in anchors else label,),
            (steps.cited(outcome.program, rule, found.clause),),
        )
        rows.append(GridRow(cells, marked=found.value is None))
    if rows:
        yield Heading("To design for, over all load cases")
        yield Grid(("Symbol", "Meaning", "Value", "Load case", "Clause"), "lwrlw", tuple(rows))


def _load_cases(outcome: Outcome, anchors: Mapping[str, str]) -> Grid:
    program, every = outcome.program, [own.case.inputs for own in outcome.load_cases.values()]
    varied = [n for n in program.inputs if any(own.get(n) != every[0].get(n) for own in every)]
    rows = []
    for label, own in outcome.load_cases.items():
        stated: list[Inline] = []
        for name in (name for name in varied if name in own.inputs):
            text = input_text(program.inputs[name], own.inputs[name].value)
            stated += ["; ", symbol_box(program, name), f" = {text}"]
        link = Link(label, anchors[label]) if label in anchors else label
        cells = ((link,), tuple(stated[1:]), *verdict_cells(own))
        rows.append(GridRow(cells, marked=own.verdict != "pass"))
    header = ("Load case", "Inputs that vary", "Governing", "Utilisation", "Verdict")
    return Grid(header, "wwlll", tuple(rows))


def _checks(outcome: Outcome, anchors: Mapping[str, str]) -> Iterator[Block]:
    rows: dict[str, list[GridRow]] = {"design": [], "scope": []}
    for name, check in outcome.checks.items():
        if check.status != "not_applicable":
            rows[check.kind].append(_check_row(outcome, name, check, anchors[name]))
    if rows["design"]:
        yield Heading("Design checks")
        header = ("Check", "Demand", "Limit", "Utilisation", "Result", "Clause")
        yield Grid(header, "wrrllw", tuple(rows["design"]))
    if rows["scope"]:
        yield Heading("Scope of the document")
        yield Grid(
            ("Condition", "Value", "Limit", "Result", "Clause"), "wrrlw", tuple(rows["scope"])
        )


def _check_row(outcome: Outcome, name: str, check: CheckResult, anchor: str) -> GridRow:
    rule, holds = outcome.program.checks[name], check.status == "pass"
    demand, limit = (
        "" if side == "-" else f"{side} {check.unit}".strip() for side in check_sides(check)
    )
    if limit:
        limit = f"{RELATIONS[rule.relation]} {limit}"
    label: Line = (Link(check.description or name, anchor),)
    if check.load_case and (check.kind == "design" or not holds):
        label += (f" (load case {check.load_case})",)
    cells: list[Line] = [label, (demand,), (limit,)]
    if check.kind == "design":
        used = check.utilisation
        cells.append(() if used is None else (Bar(used, utilisation_text(used), holds),))
    status = STATUSES[check.status]
    cells += [
        (status if holds else Strong(status),),
        (steps.cited(outcome.program, rule, check.clause),),
    ]
    return GridRow(tuple(cells), marked=not holds)
