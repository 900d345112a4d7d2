"""The page that an auditor reads first: what was verified, against what, and with what result."""

from collections.abc import Iterator, Mapping

from clausewise.language import counted, day, edition_text, phrase
from clausewise.library.editions import period_text
from clausewise.program import Source
from clausewise.program.display import input_text, quantity
from clausewise.report.basis import EXTREMES, Premise, assumptions, governing_modes, overrides
from clausewise.report.blocks import (
    Bar,
    Block,
    Code,
    Detail,
    Facts,
    Grid,
    GridRow,
    Heading,
    Items,
    Line,
    Link,
    Paragraph,
    Strong,
    Verdict,
)
from clausewise.report.calculation.check_tables import check_tables
from clausewise.report.calculation.symbols import default_line
from clausewise.report.citations import citation
from clausewise.report.figures import utilisation_text
from clausewise.report.maths.formulas import symbol_box
from clausewise.report.maths.substitution import typed_digits
from clausewise.report.phrases import (
    SOURCE_KINDS,
    STANDINGS,
    review_text,
    transcription_text,
    verdict_name,
    verdict_words,
)
from clausewise.report.prose import note_line, parted, with_symbols, worded
from clausewise.runtime.outcome.caveats import with_caveats
from clausewise.runtime.outcome.model import Outcome


def first_page(
    title: str,
    outcome: Outcome,
    checks: Mapping[str, str],
    load_cases: Mapping[str, str],
    detail: Detail,
) -> Iterator[Block]:
    """`checks` and `load_cases` give the anchors at which these are worked."""
    yield Heading(title, 1)
    yield Facts(tuple(_facts(outcome, detail)))
    yield _verdict(outcome)
    if detail == "summary":
        yield from _given(outcome)
    yield from _premises(outcome)
    yield from _readings(outcome)
    if outcome.missing:
        rules = (outcome.program.inputs[name] for name in outcome.missing)
        yield Heading(phrase("Missing inputs"))
        yield Items(tuple((Code(rule.name), f": {rule.description}") for rule in rules))
    if warnings := [note for note in outcome.warnings if note.text not in outcome.summary]:
        yield Heading(phrase("Warnings"))
        yield Items(tuple(note_line(outcome.program, note) for note in warnings))
    if outcome.load_cases:
        yield Heading(phrase("Load cases"))
        yield from _load_cases(outcome, load_cases, detail)
    yield from check_tables(outcome, checks, detail)
    yield from _governing(outcome)
    if outcome.load_cases or detail == "summary":
        yield from _envelope(outcome, load_cases)


def verdict_cells(outcome: Outcome) -> tuple[Line, Line, Line]:
    """The governing check, the utilisation and the verdict, for a row of a summary."""
    bar: Line = ()
    if outcome.utilisation is not None and outcome.verdict in ("pass", "fail"):
        text = utilisation_text(outcome.utilisation)
        bar = (Bar(outcome.utilisation, text, outcome.verdict == "pass"),)
    governing = outcome.governing if outcome.verdict == outcome.undated_verdict else None
    verdict = (
        verdict_name("pass")
        if outcome.verdict == "pass"
        else Strong(verdict_words(outcome.verdict))
    )
    return (
        (outcome.checks[governing].description or governing,) if governing else (),
        bar,
        (verdict,),
    )


def _facts(outcome: Outcome, detail: Detail) -> Iterator[tuple[str, Line]]:
    if outcome.case.project:
        yield phrase("Project"), (outcome.case.project,)
    date = day(outcome.standing.date)
    if outcome.standing.date_origin == "today":
        date = phrase("{date} (the day of the calculation, as the case has no date)", date=date)
    yield phrase("Date"), (date,)
    main, *others = outcome.documents
    yield phrase("Document"), (Strong(main.id), f": {main.title}")
    yield phrase("Edition"), (edition_text(main.edition), "; ", *_validity(outcome, main))
    yield phrase("Source"), (f"{main.issuer}, {main.document_title}. ", Strong(_kind(main)))
    revision = phrase("Revision {revision}.", revision=main.revision)
    file = f"{revision} {transcription_text(main)}".strip()
    if detail == "full":
        yield phrase("Approval file"), (file,)
        yield "SHA-256", (Code(main.sha256),)
    else:
        yield phrase("Approval file"), (file, " SHA-256 ", Code(main.sha256[:16]))
    for source in others:
        edition = phrase(
            "edition {edition}, revision {revision}",
            edition=edition_text(source.edition),
            revision=source.revision,
        )
        named = (f"{source.id}, {edition}", ", SHA-256 ", Code(source.sha256[:16]))
        if source.role == "base":
            yield phrase("Builds on"), named
        else:
            yield phrase("Uses"), (*named, "; ", *_validity(outcome, source), f". {_kind(source)}")
    if review := review_text(outcome.documents):
        yield phrase("Review"), (review,)


def _kind(source: Source) -> str:
    return phrase("Taken from {source}.", source=phrase(SOURCE_KINDS[source.kind]))


def _validity(outcome: Outcome, source: Source) -> Line:
    validity = outcome.standing.of(source)
    standing, period = phrase(STANDINGS[validity.status]), period_text(validity.period)
    shown = Strong(standing.upper()) if validity.lapsed else standing
    return (shown,) if period == standing else (shown, f" ({period})")


def _verdict(outcome: Outcome) -> Verdict:
    # No page shows the names of checks, so the caveat must describe them.
    described = [
        phrase("“{text}”", text=outcome.checks[name].description or name)
        for name in outcome.unrated
    ]
    named = with_caveats("", outcome.unrated, ())
    detail = outcome.summary.replace(named, with_caveats("", described, ()))
    if outcome.governing:
        # The report sets this formula in symbols; as typed it would only puzzle.
        detail = detail.replace(f", {outcome.checks[outcome.governing].formula} (", " (")
    if (
        outcome.utilisation is not None
        and outcome.governing
        and outcome.verdict in ("pass", "fail")
    ):
        utilisation = f"{phrase('Utilisation')} {utilisation_text(outcome.utilisation)}"
        if outcome.verdict == "pass":
            utilisation += f": {outcome.checks[outcome.governing].description}"
        detail = f"{utilisation.rstrip('.')}. {detail}"
    if outcome.verdict == "not_in_force":
        detail += " " + phrase("What follows is for information only.")
    return Verdict(outcome.verdict, verdict_words(outcome.verdict), detail)


def _given(outcome: Outcome) -> Iterator[Block]:
    """In place of the table of inputs. Those that vary stand with their load cases."""
    varied, rules = _varied(outcome), outcome.program.inputs
    given = (name for name, own in outcome.inputs.items() if own.origin == "case")
    names = [name for name in given if name not in varied and rules[name].role == "input"]
    if names:
        yield Paragraph((Strong(phrase("Inputs") + ": "), *_stated(outcome, names), "."))


def _varied(outcome: Outcome) -> list[str]:
    every = [own.case.inputs for own in outcome.each_load_case]
    return [
        n for n in outcome.program.inputs if any(own.get(n) != every[0].get(n) for own in every)
    ]


def _stated(outcome: Outcome, names: list[str]) -> Line:
    lines = []
    for name in (name for name in names if name in outcome.inputs):
        rule = outcome.program.inputs[name]
        text = input_text(rule, outcome.inputs[name].value, typed_digits(outcome, name))
        # A figure stays on one line with its symbol and its unit.
        stated = f" ({text})" if rule.kind == "list" else f" = {text}".replace(" ", "\u00a0")
        lines.append((symbol_box(outcome.program, name), stated))
    return parted(lines)


def _premises(outcome: Outcome) -> Iterator[Block]:
    for label, premises, small in (
        (phrase("Overridden"), overrides(outcome), False),
        (phrase("Assumed"), assumptions(outcome), True),
    ):
        if line := parted(_premise(outcome, own) for own in premises):
            yield Paragraph((Strong(f"{label}: "), *line, "."), small)


def _premise(outcome: Outcome, premise: Premise) -> Line:
    """A default that is worked out is set in symbols, like every other formula."""
    program = outcome.program
    symbol, default = symbol_box(program, premise.name), program.inputs[premise.name].default
    if default is None or default.tree.is_fixed:
        return symbol, premise.detail
    before, typed, after = premise.detail.partition(f" {default.text}")
    if not typed or after[:2] not in ("", " ("):
        return symbol, premise.detail
    return (
        symbol,
        f"{before} ",
        *default_line(program, program.inputs[premise.name], default),
        after,
    )


def _readings(outcome: Outcome) -> Iterator[Block]:
    """Those that decide the verdict, and those that the case has chosen."""
    program = outcome.program
    for reading in outcome.readings:
        applied = (
            Code(f"{reading.name}: {reading.option}"),
            f" ({reading.clause}). ",
            *with_symbols(program, reading.applied, reading.name),
        )
        others = [other for other in reading.alternatives if other.changes_verdict]
        if others:
            effects = (
                worded(
                    "With {option} in its place, it would be {verdict}: {meaning}",
                    option=Code(other.option),
                    verdict=verdict_words(other.verdict),
                    meaning=with_symbols(
                        program, program.readings[reading.name].options[other.option], reading.name
                    ),
                )
                for other in others
            )
            lead = phrase("The verdict depends on a reading:")
            yield Paragraph((Strong(f"{lead} "), *parted((applied, *effects), " ")))
        elif reading.origin == "case":
            yield Paragraph((Strong(phrase("Reading chosen by the case:") + " "), *applied))


def _governing(outcome: Outcome) -> Iterator[Block]:
    program, rows = outcome.program, []
    for name, found in governing_modes(outcome).items():
        about = with_symbols(program, program.values[name].description, name)
        figure = quantity(found.value, found.unit)
        rows.append(
            GridRow(
                (
                    (symbol_box(program, name), ": ", *about),
                    (Strong(str(found.governing)),),
                    (figure,),
                )
            )
        )
    if rows:
        within = phrase("What governs in load case {name}", name=outcome.load_case)
        yield Heading(within if outcome.load_cases else phrase("What governs"))
        yield Grid((phrase("Value"), phrase("Governed by"), phrase("Figure")), "wlr", tuple(rows))


def _envelope(outcome: Outcome, anchors: Mapping[str, str]) -> Iterator[Block]:
    program, several, rows = outcome.program, bool(outcome.load_cases), []
    for name, found in outcome.envelope.items():
        label = str(found.load_case)
        meaning = with_symbols(program, found.description, name)
        figure = phrase("not known") if found.value is None else quantity(found.value, found.unit)
        cells: tuple[Line, ...] = (
            (symbol_box(program, name),),
            (*meaning, f": {phrase(EXTREMES[found.extreme])}") if several else meaning,
            (Strong(figure),),
            *[(Link(label, anchors[label]) if label in anchors else label,)] * several,
            (citation(program, program.values[name], found.clause),),
        )
        rows.append(GridRow(cells, marked=found.value is None))
    if rows:
        yield Heading(
            phrase("To design for, over all load cases") if several else phrase("To design for")
        )
        header = (
            phrase("Symbol"),
            phrase("Meaning"),
            phrase("Value"),
            *[phrase("Load case")] * several,
            phrase("Clause"),
        )
        yield Grid(header, f"lwr{'l' * several}w", tuple(rows))


def _load_cases(outcome: Outcome, anchors: Mapping[str, str], detail: Detail) -> Iterator[Block]:
    """A summary only counts those that pass and govern nothing."""
    varied, rows = _varied(outcome), []
    worst = {outcome.load_case, *map(outcome.worst_load_case, (*outcome.checks, *outcome.envelope))}
    for label, own in outcome.load_cases.items():
        if detail != "summary" or label in worst or own.verdict != "pass":
            link = Link(label, anchors[label]) if label in anchors else label
            cells = ((link,), _stated(own, varied), *verdict_cells(own))
            rows.append(GridRow(cells, marked=own.verdict != "pass"))
    header = (
        phrase("Load case"),
        phrase("Inputs that vary"),
        phrase("Governing"),
        phrase("Utilisation"),
        phrase("Verdict"),
    )
    yield Grid(header, "wwwll", tuple(rows))
    if more := len(outcome.load_cases) - len(rows):
        text = counted(
            "{count} more load case passes, and governs nothing.",
            "{count} more load cases pass, and govern nothing.",
            more,
        )
        yield Paragraph((text,), small=True)
