"""The mapping in words, so that an auditor can follow a load back to its cell."""

from collections.abc import Iterator, Sequence

from clausewise.language import enumerated, phrase
from clausewise.schedule.mapping.joining import Join
from clausewise.schedule.mapping.keys import Keyed
from clausewise.schedule.model import place_named
from clausewise.schedule.recipe import Recipe
from clausewise.schedule.table.columns import Column
from clausewise.schedule.table.layout import Layout
from clausewise.schedule.table.whole import Derived


def statements(
    keyed: list[Keyed],
    layouts: list[Layout],
    joins: list[Join],
    derived: Sequence[Derived],
    recipe: Recipe,
) -> Iterator[str]:
    def source(table: int, column: Column) -> str:
        export, place = keyed[table].export, place_named(column)
        if table:
            place = phrase("{place} of {file}", place=place, file=export.file)
        if not column.unit:
            return place
        if column.unit != export.layout.columns[column.position].unit:
            return phrase("{place} in {unit} as stated", place=place, unit=column.unit)
        return phrase("{place} in {unit}", place=place, unit=column.unit)

    for table, layout in enumerate(layouts):
        for column in (own for own in layout.read if own.role != "operand"):
            yield phrase("{name} is {place}", name=column.name, place=source(table, column))
    for each in derived:
        read = [(at, own) for at, layout in enumerate(layouts) for own in layout.mapped]
        sources = (source(at, own) for at, own in read if own.name in each.operands)
        yield phrase(
            "{name} = {formula}, from {places}",
            name=each.name,
            formula=each.text,
            places=enumerated(sources),
        )
    for name, text in recipe.set.items():
        yield phrase("{name} = {value} in every row", name=name, value=text)
    if recipe.dash_is_zero:
        yield phrase("A dash in a column of figures is zero")
    if recipe.where:
        yield phrase("Rows are kept where {conditions}", conditions="; ".join(recipe.where))
    if recipe.group:
        yield phrase("A support is named by {headings}", headings=enumerated(recipe.group))
    if recipe.load_case:
        yield phrase("A load case is named by {headings}", headings=enumerated(recipe.load_case))
    for other, joined in zip(keyed[1:], joins, strict=True):
        pairs = (dict.fromkeys((keyed[0].heading(a), other.heading(b))) for a, b in joined.keys)
        headings = enumerated(" = ".join(own) for own in pairs)
        yield phrase("{file} is joined by {headings}", file=other.export.file, headings=headings)
    if recipe.ignore:
        yield phrase("Stated to mean something else: {headings}", headings="; ".join(recipe.ignore))
