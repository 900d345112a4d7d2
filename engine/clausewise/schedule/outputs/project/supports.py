"""A line for each support, with what was put in and what came out."""

from collections.abc import Iterator, Mapping, Sequence

from clausewise.language import edition_text, phrase
from clausewise.program import Input, Program, Source
from clausewise.program.display import quantity
from clausewise.report.blocks import (
    Block,
    Code,
    Grid,
    GridRow,
    Heading,
    Inline,
    Line,
    Link,
    Paragraph,
    Strong,
)
from clausewise.report.figures import utilisation_text
from clausewise.report.maths.formulas import symbol_box
from clausewise.report.maths.plain import plain
from clausewise.report.phrases import verdict_name, verdict_words, with_unit
from clausewise.report.writers.titles import title_line
from clausewise.schedule.model import Support
from clausewise.schedule.outputs.project.model import Project, given_texts, size_names

_MOST_FIGURES = 6  # columns that fit across a page beside the others
_SHORT = 30  # lines, which is about half a page

Column = tuple[str, str, list[Line]]  # its heading, its letter in a `Grid`, and its cells


def support_blocks(project: Project, anchors: Mapping[int, str]) -> Iterator[Block]:
    """`anchors` has those that are worked. Each document has its own inputs, and so its table."""
    yield Heading(phrase("Supports"), 1)
    tables: dict[Source | None, list[int]] = {}
    several = len({own.source for own in project.types}) > 1
    for at, own in enumerate(project.supports):
        tables.setdefault(own.kind[0] if several else None, []).append(at)
    for source, members in tables.items():
        if several:
            title = (
                f"{source.id}, {edition_text(source.edition)}" if source else phrase("Not verified")
            )
            yield Heading(title)
        yield from _table(project, members, anchors)


def _table(project: Project, members: list[int], anchors: Mapping[int, str]) -> list[Block]:
    supports = [project.supports[at] for at in members]
    types = {at: own.name for own in project.types for at in own.members}
    programs = (own.worst.evaluator.program for own in supports if own.worst.evaluator)
    program = next(programs, None)
    given = [_given(own) for own in supports]
    common, varied = _common_and_varied(program, [own for own in given if own is not None])
    extremes = {name: found for own in supports for name, found in own.envelope.items()}
    if len(varied) + len(extremes) > _MOST_FIGURES:
        extremes = {}
    signs = _signs(program, [*(own.name for own in varied), *extremes])
    columns: list[Column] = [
        (phrase("Support"), "w", [linked(project, at, anchors) for at in members]),
        (phrase("Type"), "l", [_text(types.get(at)) for at in members]),
        (phrase("Load case"), "l", [_text(own.load_case) for own in supports]),
        *_input_columns(varied, [own or {} for own in given], signs),
        *(
            (with_unit(signs[name], found.unit), "r", [_extreme(own, name) for own in supports])
            for name, found in extremes.items()
        ),
        (phrase("Governing"), "l", list(map(_governing, supports))),
        *verdict_columns(supports),
    ]
    grid = grid_of(columns, [own.verdict != "pass" for own in supports])
    governing = {own.worst.governing for own in supports}
    checks = [own for own in program.checks.values() if own.name in governing] if program else []
    inputs, shared, figures = phrase("Inputs"), phrase("Common to all"), phrase("To design for")
    if project.is_grouped:
        inputs = phrase("Inputs, in the governing load case")
        shared = phrase("Common to all, in the governing load case")
        figures = phrase("To design for, over all load cases")
    legend = [
        *_legend(inputs, {_both(signs, own.name): own.description for own in varied}),
        *_legend(shared, common, " = "),
        *_legend(figures, {_both(signs, name): own.description for name, own in extremes.items()}),
        *_legend(
            phrase("Checks"), {own.name: f"{own.description} ({own.clause})" for own in checks}
        ),
    ]
    # Above a short table, the legend could be left on the page before it.
    return [*legend, grid] if len(members) > _SHORT else [grid, *legend]


def grid_of(columns: Sequence[Column], marked: Sequence[bool]) -> Grid:
    """Without the columns that are empty."""
    header, letters, cells = zip(*(own for own in columns if any(own[2])), strict=True)
    rows = zip(zip(*cells, strict=True), marked, strict=True)
    return Grid(header, "".join(letters), tuple(GridRow(own, marked=mark) for own, mark in rows))


def linked(project: Project, at: int, anchors: Mapping[int, str]) -> Line:
    label = project.supports[at].label
    return (Link(label, anchors[at]) if at in anchors else label,)


def verdict_columns(supports: Sequence[Support]) -> list[Column]:
    used = (
        None if own.utilisation is None else utilisation_text(own.utilisation) for own in supports
    )
    verdicts: list[Line] = [
        (verdict_name("pass") if own.verdict == "pass" else Strong(verdict_words(own.verdict)),)
        for own in supports
    ]
    return [
        (phrase("Utilisation"), "r", list(map(_text, used))),
        (phrase("Verdict"), "l", verdicts),
    ]


def _text(text: str | None) -> Line:
    return (text,) if text else ()


def _governing(support: Support) -> Line:
    row = support.worst
    decides = row.governing and support.verdict == row.undated_verdict
    return (Code(str(row.governing)),) if decides else ()


def _signs(program: Program | None, names: list[str]) -> dict[str, str]:
    """Symbols are short, and the worked cases have them. Names serve if two would look alike."""
    signs = {name: plain(symbol_box(program, name)) for name in names} if program else {}
    return signs if len(set(signs.values())) == len(names) else {name: name for name in names}


def _both(signs: Mapping[str, str], name: str) -> str:
    """The mapping and the defaults have the name."""
    return name if signs[name] == name else f"{signs[name]} ({name})"


def _legend(lead: str, meanings: Mapping[str, str], mark: str = ": ") -> Iterator[Block]:
    line: list[Inline] = []
    for name, meaning in meanings.items():
        line += ["; ", *_named(name), mark + meaning.rstrip(".")]
    if line:
        yield Paragraph((Strong(f"{lead}. "), *line[1:], "."), small=True)


def _named(text: str) -> Line:
    """A symbol as the table's header sets it, and a name as it is typed."""
    sign, bracket, name = text.partition(" (")
    line = title_line(sign)
    shown = line if bracket or line != (sign,) else (Code(sign),)
    return (*shown, " (", Code(name[:-1]), ")") if bracket else shown


def _given(support: Support) -> dict[str, str] | None:
    """Without its size, which its type gives. None if it was not verified."""
    row, sizes = support.worst, size_names(support.worst)
    texts = {name: text for name, text in given_texts(row).items() if name not in sizes}
    return texts if row.case else None


def _common_and_varied(
    program: Program | None, given: Sequence[Mapping[str, str]]
) -> tuple[dict[str, str], list[Input]]:
    common, varied = {}, []
    for name, rule in program.inputs.items() if program else ():
        if len({own.get(name) for own in given}) > 1:
            varied.append(rule)
        elif name in given[0]:
            common[name] = given[0][name]
    return common, varied


def _input_columns(
    rules: Sequence[Input], given: Sequence[Mapping[str, str]], signs: Mapping[str, str]
) -> list[Column]:
    if len(rules) <= _MOST_FIGURES:
        return [_input_column(rule, given, signs[rule.name]) for rule in rules]
    names = [rule.name for rule in rules]
    texts = (
        "; ".join(f"{signs[name]} = {own[name]}" for name in names if name in own) for own in given
    )
    return [(phrase("Inputs that vary"), "w", list(map(_text, texts)))]


def _input_column(rule: Input, given: Sequence[Mapping[str, str]], sign: str) -> Column:
    unit = rule.unit.text if rule.is_number else ""
    texts = (own.get(rule.name, "").removesuffix(unit).strip() for own in given)
    return with_unit(sign, unit), "r" if rule.is_number else "w", list(map(_text, texts))


def _extreme(support: Support, name: str) -> Line:
    found = support.envelope.get(name)
    if found is None:
        return ()
    return (phrase("not known") if found.value is None else quantity(found.value),)
