"""Exports of other programs to the tables of a schedule, as a layout says."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from clausewise.language import later, phrase
from clausewise.parsing.spreadsheets.cells import Grid, cell_text
from clausewise.problems import ClausewiseError, Mistake, Place, listed, quoted
from clausewise.runtime.intake.inputs import unknown_input
from clausewise.schedule.documents import Choice, Documents, choices_of
from clausewise.schedule.filters import Filter, matcher
from clausewise.schedule.guards.whole import require_as_seen
from clausewise.schedule.mapping.export import Export, find_export
from clausewise.schedule.mapping.formulas import possible_headings
from clausewise.schedule.mapping.joining import Join, join, stated_keys
from clausewise.schedule.mapping.keys import BLOCK, Keyed, few, few_worded
from clausewise.schedule.mapping.roles import Roles, about, headings_in, no_heading
from clausewise.schedule.mapping.statements import statements
from clausewise.schedule.recipe import Recipe
from clausewise.schedule.table.columns import Names
from clausewise.schedule.table.layout import Layout
from clausewise.schedule.table.lines import sort_lines
from clausewise.schedule.table.whole import Table, Tables, by_reason


class Sheets(NamedTuple):
    file: str
    grids: list[Grid]
    named: bool  # whether the user named the sheet


def mapped_tables(files: Sequence[Sheets], documents: Documents, recipe: Recipe) -> Tables:
    filters = list(map(Filter.read, recipe.where))
    usual = Names(documents.programs([Choice()]) + documents.alternatives())
    wanted = _headings_wanted(recipe, filters)
    exports = [find_export(own.grids, own.file, wanted, usual, own.named) for own in files]
    read = _columns_read(exports, recipe, usual, usual.is_measured)
    if recipe.dash_is_zero:
        numbers = _columns_read(exports, recipe, usual, usual.is_number)
        exports = list(map(Export.with_zero_for_dash, exports, numbers))
    keyed = [_keyed(export, recipe, own) for export, own in zip(exports, read, strict=True)]
    main, unfiltered = keyed[0], replace(keyed[0], filtered_by=set())
    group, load_case = (_positions(main, key, recipe) for key in ("group", "load_case"))
    _require_keys(keyed, recipe)
    applied = _filters_by_table(keyed, filters)
    for table, own_filters in zip(keyed, applied, strict=True):
        table.require_clear_blanks(own_filters)
    dropped = [table.filtered(own) for table, own in zip(keyed, applied, strict=True)]
    joins = [join(main, unfiltered, keyed[at], recipe, read[at]) for at in range(1, len(keyed))]

    chosen = _choices(keyed, joins, recipe)
    programs = documents.programs(chosen) + documents.alternatives()
    if not programs:
        documents.evaluator(*chosen[0])  # which raises what is wrong with it
    roles = Roles(exports, Names(programs, documents.library.input_names), recipe)
    keys = [own.filtered_by for own in keyed]
    keys[0] |= {*group, *load_case, *(own for each in joins for own, _ in each.keys)}
    for own_keys, each in zip(keys[1:], joins, strict=True):
        own_keys |= {own for _, own in each.keys}
    layouts = [roles.layout(at, own) for at, own in enumerate(keys)]
    _guard(keyed, layouts, roles, recipe)
    notes = [*_lost_supports(main, unfiltered, group, applied[0])]
    notes += () if -1 in load_case else _across_blocks(main, group)

    tables = [_table(main, layouts[0], dropped[0], None)]
    tables += map(_table, keyed[1:], layouts[1:], dropped[1:], joins)
    return Tables(
        tables,
        chosen,
        roles.derived,
        main.keys(group) if group else None,
        main.keys(load_case) if load_case else {},
        list(statements(keyed, layouts, joins, roles.derived, recipe)),
        notes,
    )


def _headings_wanted(recipe: Recipe, filters: list[Filter]) -> list[str]:
    mapped = (own for text in recipe.columns.values() for own in possible_headings(text))
    joined = (own for pair in stated_keys(recipe) for own in pair)
    others = (*recipe.units, *(own.heading for own in filters), *recipe.group, *recipe.load_case)
    return list(dict.fromkeys((*mapped, *others, *joined)))


def _columns_read(
    exports: list[Export], recipe: Recipe, names: Names, is_meant: Callable[[str], bool]
) -> list[set[int]]:
    """In each table, those that give one of the inputs meant."""
    read = []
    for export in exports:
        columns = names.columns([own.heading for own in export.layout.columns])
        read.append({own.position for own in columns if is_meant(own.name)})
    for name, text in recipe.columns.items():
        with about(f"--column {name}={text}"):
            for table, column in headings_in(exports, text).values():
                if is_meant(name) or name not in names.meanings:
                    read[table].add(column.position)
    return read


def _keyed(export: Export, recipe: Recipe, read: set[int]) -> Keyed:
    named = (*recipe.group, *(own for pair in stated_keys(recipe)[:1] for own in pair))
    marks = [column.position for heading in named if (column := export.find(heading))]
    keys = (*named, *(Filter.read(own).heading for own in recipe.where))
    guessed = not marks and not any(map(matcher([BLOCK]), keys))
    export.require_no_table_above({*read, *(marks or [0])}, read)
    export.require_no_case_above(read, matcher(recipe.ignore))
    lines = sort_lines(export.layout, marks, read, export.file, guessed)
    if not (rows := [at for at in export.layout.rows if at not in lines.aside]):
        place = export.place(export.layout.columns[0])
        raise Mistake("no-rows", "no row below the header is a case", "Add a row to check.", place)
    return Keyed(export, lines, rows, marks)


def _positions(main: Keyed, key: str, recipe: Recipe) -> list[int]:
    positions = []
    for heading in getattr(recipe, key):
        with about(f"--{key.replace('_', '-')} {heading}"):
            if (position := main.position(heading)) is None:
                raise no_heading([main.export], heading)
            positions.append(position)
    return positions


def _require_keys(keyed: list[Keyed], recipe: Recipe) -> None:
    for text, pair in zip(recipe.on, stated_keys(recipe), strict=True):
        for heading, tables in zip(pair, (keyed[:1], keyed[1:]), strict=True):
            with about(f"--on {text}"):
                if all(table.position(heading) is None for table in tables):
                    raise no_heading([table.export for table in tables], heading)


def _filters_by_table(keyed: list[Keyed], filters: list[Filter]) -> list[list[Filter]]:
    """A filter is for the first table that has its heading."""
    applied: list[list[Filter]] = [[] for _ in keyed]
    for own in filters:
        having = [at for at, table in enumerate(keyed) if table.position(own.heading) is not None]
        with about(f"--where {own}"):
            if not having:
                raise no_heading([table.export for table in keyed], own.heading)
        applied[having[0]].append(own)
    return applied


def _lost_supports(
    main: Keyed, unfiltered: Keyed, group: list[int], filters: list[Filter]
) -> Iterator[str]:
    """Only a filter on a support's own name may leave it out."""
    if not group or not filters:
        return
    picked = replace(unfiltered, filtered_by=set())
    picked.filtered([own for own in filters if main.position(own.heading) in group])
    stages = (main, picked, unfiltered)
    left, meant, every = (dict.fromkeys(own.keys(group).values()) for own in stages)
    if lost := [" / ".join(key) for key in meant if key not in left and all(key)]:
        cause = f"the filters leave no row for the support {few(lost)}"
        remedy = "Loosen them. To leave a support out, filter on a heading that --group names."
        raise Mistake("no-rows", cause, remedy, Place(main.export.file))
    if unwanted := [" / ".join(key) for key in every if key not in meant]:
        yield phrase(
            "Supports that the filters leave out were not checked: {names}.",
            names=few_worded(unwanted, "and"),
        )


def _across_blocks(main: Keyed, group: list[int]) -> Iterator[str]:
    if group and len(main.lines.blocks) > 1 and -1 not in group:
        titles: dict[tuple[str, ...], set[str]] = {}
        for *key, title in main.keys([*group, -1]).values():
            titles.setdefault(tuple(key), set()).add(title)
        if twice := [" / ".join(key) for key, own in titles.items() if len(own) > 1]:
            yield phrase(
                "The rows of {names} stand under several titles, and count as one"
                " support each. To tell them apart, add --group {heading}.",
                names=few_worded(twice, "and"),
                heading=BLOCK,
            )


def _choices(keyed: list[Keyed], joins: list[Join], recipe: Recipe) -> list[Choice]:
    """The document of each row, which any of the tables may name."""

    def texts(key: str) -> list[str]:
        for table, each in zip(keyed, (None, *joins), strict=True):
            heading = recipe.columns.get(key, key)
            column = None if matcher(recipe.ignore)(heading) else table.export.find(heading)
            if column and key not in recipe.set:
                own = (each.partners[at] if each else at for at in keyed[0].rows)
                rows = (table.export.layout.rows[at][column.position :] for at in own)
                return [cell_text(row[0]) if row else "" for row in rows]
        return [recipe.set.get(key, "")] * len(keyed[0].rows)

    return choices_of(*map(texts, ("approval", "date", "edition")))


def _guard(keyed: list[Keyed], layouts: list[Layout], roles: Roles, recipe: Recipe) -> None:
    names, givers = roles.names, dict[tuple[str, str], str]()
    for name in recipe.set:
        if name not in names.meanings:
            with about(f"--set {name}"):
                raise unknown_input(names.programs[0], name)
        givers[names.meanings[name]] = "--set"
    givers |= {("input", own.name): "--column" for own in roles.derived}
    for table, layout in zip(keyed, layouts, strict=True):
        for column in (own for own in layout.read if own.role != "operand"):
            here = f"{column} of {table.export.file}"
            if (other := givers.setdefault((column.role, column.name), here)) != here:
                cause = f"{listed([other, here])} both give {column.name}"
                remedy = f"Keep one of the two, or add --ignore {quoted(column.heading)}."
                raise Mistake("duplicate-key", cause, remedy, table.export.place(column))
    supplied = [spelt for spelt, meaning in names.meanings.items() if meaning in givers]
    try:
        for table, layout in zip(keyed, layouts, strict=True):
            file, is_ignored = table.export.file, matcher(recipe.ignore)
            require_as_seen(layout, table.lines, file, supplied, is_ignored)
    except ClausewiseError as error:
        hint = " --ignore TEXT does the same, with no change to the file."
        raise ClausewiseError(
            replace(own, remedy=own.remedy + hint * ("put #" in own.remedy))
            for own in error.problems
        ) from None


def _table(table: Keyed, layout: Layout, dropped: dict[str, list[int]], each: Join | None) -> Table:
    left_out = by_reason(table.lines.aside) | dropped
    if each and each.spare:
        left_out[later("Not needed by any row")] = each.spare
    counting = sorted(set(each.partners.values())) if each else table.rows
    rows, partners = {at: layout.rows[at] for at in counting}, each.partners if each else None
    return Table(table.export.file, replace(layout, rows=rows), left_out, partners)
