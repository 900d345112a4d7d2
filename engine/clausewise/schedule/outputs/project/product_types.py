"""The types: what governs each, what others design for, and how many to order."""

import re
from collections.abc import Iterator, Mapping

from clausewise.language import edition_text, later, phrase
from clausewise.program.display import quantity
from clausewise.report.basis import EXTREMES
from clausewise.report.blocks import Block, Grid, GridRow, Heading, Line, Paragraph, Strong
from clausewise.report.maths.formulas import symbol_box
from clausewise.runtime.outcome.envelope import badness
from clausewise.runtime.outcome.model import Extreme
from clausewise.schedule.model import Schedule, Support, size_text
from clausewise.schedule.outputs.project.model import ProductType, Project
from clausewise.schedule.outputs.project.supports import Column, grid_of, linked, verdict_columns
from clausewise.schedule.outputs.supports import total_line, unsized_line


def type_blocks(project: Project, anchors: Mapping[int, str]) -> Iterator[Block]:
    if not (types := project.types):
        return
    worst = [project.supports[own.members[0]] for own in types]
    documents: list[Line] = [(own.source.id,) for own in types]
    if len({own.source for own in types}) > len(set(documents)):
        documents = [(f"{own.source.id}, {edition_text(own.source.edition)}",) for own in types]
    columns: list[Column] = [
        (phrase("Type"), "l", [(_name(own),) for own in types]),
        (phrase("Supports"), "r", [(str(len(own.members)),) for own in types]),
        (phrase("Document"), "l", documents),
        (phrase("Size"), "w", [(_tied(own.size),) if own.size else () for own in types]),
        (phrase("Governed by"), "w", [linked(project, own.members[0], anchors) for own in types]),
        *verdict_columns(worst),
    ]
    yield Heading(phrase("Types"), 1)
    yield grid_of(columns, [own.verdict != "pass" for own in worst])
    if rows := tuple(row for own in types for row in _extremes(project, own)):
        header = (phrase("Type"), phrase("Symbol"), phrase("Meaning"), phrase("Value"))
        yield Heading(phrase("To design for, over all supports of a type"))
        yield Grid((*header, phrase("Support")), "llwrl", rows)
    if count := len(project.supports) - sum(len(own.members) for own in types):
        text = later("It leaves out the supports that could not be verified: {count}.")
        yield Paragraph((Strong(phrase(text, count=count)),))


def _tied(size: str) -> str:
    """A figure stays on one line with its name and its unit."""
    return re.sub("(?<![,;]) ", "\u00a0", size)


def _name(kind: ProductType) -> str:
    return kind.name or phrase("No type")


def _extremes(project: Project, kind: ProductType) -> Iterator[GridRow]:
    """The support with the highest utilisation need not have the worst of these."""
    every: dict[str, list[tuple[Extreme, Support]]] = {}
    for support in (project.supports[at] for at in kind.members):
        for name, found in support.envelope.items():
            every.setdefault(name, []).append((found, support))
    for name, each in every.items():
        found, support = max(each, key=lambda own: badness(own[0].value, own[0].extreme))
        programs = (row.evaluator.program for row in support.load_cases.values() if row.evaluator)
        figure = phrase("not known") if found.value is None else quantity(found.value, found.unit)
        cells: tuple[Line, ...] = (
            (_name(kind),),
            (symbol_box(next(own for own in programs if name in own.values), name),),
            (f"{found.description}: {phrase(EXTREMES[found.extreme])}",),
            (Strong(figure),),
            (", ".join(filter(None, (support.label, found.load_case))),),
        )
        yield GridRow(cells, marked=found.value is None or support.verdict != "pass")


def bill_blocks(schedule: Schedule, with_texts: bool) -> Iterator[Block]:
    if (sized := schedule.sized) is None or not sized.bill:
        return
    texts = (
        (own.type, str(own.quantity), own.source.id, size_text(own.size)) for own in sized.bill
    )
    rows = tuple(GridRow(tuple((text,) for text in own)) for own in texts)
    yield Heading(phrase("Bill of quantities"), 1)
    yield Grid((phrase("Type"), phrase("Number"), phrase("Document"), phrase("Size")), "lrlw", rows)
    yield Paragraph((total_line(sized),))
    if unsized := unsized_line(schedule.supports):
        yield Paragraph((Strong(unsized),))
    for item in sized.bill if with_texts else ():
        for own in item.texts:
            lines = filter(None, map(str.strip, own.text.splitlines()))
            yield Heading(f"{item.type}: {own.title}")
            yield Paragraph((" · ".join(lines),), small=True)
