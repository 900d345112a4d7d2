"""Headings above and below the header that would change what a column's numbers mean."""

import re
from collections.abc import Callable, Iterable, Iterator

from clausewise.parsing.quantities.units import is_unit, read_unit
from clausewise.parsing.spreadsheets.cells import Cell, cell_text
from clausewise.problems import Mistake, Place, Problems, quoted
from clausewise.schedule.guards.factors import (
    ends_in_factor,
    factor_refused,
    in_cell,
    is_scaled_unit,
    is_sign,
    states_factor,
)
from clausewise.schedule.table.columns import (
    Column,
    Names,
    after_number,
    bare_heading,
    split_any_unit,
    unit_in,
)
from clausewise.schedule.table.layout import Layout
from clausewise.schedule.table.turning import is_dash

_FACTOR_LABEL = re.compile(r"(?:scale|(?:scale |scaling )?fa[ck]tor|multiplier):?", re.IGNORECASE)
_ANY_FACTOR = re.compile(r"fa[ck]tor\b", re.IGNORECASE)
_STATED_UNIT = re.compile(r"\bin (\S+)|[\[(]([^\[\]()]+)[\])]")
_OF_ALL_UNITS = re.compile(r"\b(?:units?|einheit(?:en)?)\b", re.IGNORECASE)
# A title may give the unit of levels or of utilisations. These words make it one of the inputs.
_OF_INPUTS = re.compile(
    r"\b(?:all|alle|dimension|size|maße|abmessung|rotation|verdreh)", re.IGNORECASE
)
_SET_ASIDE = "If it means something else, put # before it."


def require_plain_surroundings(
    layout: Layout, file: str, titles: Iterable[int], is_ignored: Callable[[str], object]
) -> None:
    """`titles` are the lines between the rows that head those below them."""
    problems = Problems()
    for at, position, text, covered in _headings_above(layout, titles):
        with problems.gather(Place(file, at + 1, position + 1)):
            if not is_ignored(text):
                _require_harmless(layout, text, covered, adjoins=at == layout.header - 1)
    for at, position, text in _titles_across(layout):
        with problems.gather(Place(file, at + 1, position + 1)):
            if not is_ignored(text):
                _require_harmless(layout, text, [], adjoins=False)
    for at in (*range(layout.header), next(iter(layout.rows))):
        with problems.gather():
            _require_no_row_of_factors(layout, at, file)
    for column in layout.measured:
        with problems.gather(Place(file, layout.header + 1, column.position + 1)):
            _require_one_column(layout, column)
    problems.raise_errors()


def _headings_above(
    layout: Layout, titles: Iterable[int]
) -> Iterator[tuple[int, int, str, list[Column]]]:
    """Each filled cell, with the columns that it may head.

    CSV keeps no merged cells, and text runs on over empty ones. So it reaches up to the next.
    """
    ends = {(top, left): right for top, left, _, right in layout.grid.merged if top < layout.header}
    for at in (*range(layout.header), *layout.further_heads, *titles):
        row = layout.grid.rows[at]
        texts = {position: text for position, cell in enumerate(row) if (text := cell_text(cell))}
        for position, following in zip(texts, [*list(texts)[1:], None], strict=False):
            covered = layout.columns[position : ends.get((at, position), following)]
            if not texts[position].startswith("#") and at != layout.unit_row:
                yield at, position, texts[position], covered


def _titles_across(layout: Layout) -> Iterator[tuple[int, int, str]]:
    """Where the sheet was turned, a line with one text has become a column that holds no more."""
    unread = (own.position for own in layout.columns if own.role == "other")
    for position in unread if layout.grid.turned else ():
        cells = {at: row[position] for at, row in enumerate(layout.grid.rows)}
        filled = [at for at, cell in cells.items() if cell_text(cell) or is_dash(cell)]
        if len(filled) == 1 and not (text := cell_text(cells[filled[0]])).startswith("#"):
            yield filled[0], position, text


def _require_harmless(layout: Layout, text: str, covered: list[Column], adjoins: bool) -> None:
    names, below = layout.names, covered[0] if covered else None
    if below:
        below = next((own for own in layout.measured if own.position == below.position), below)
    under = {own.position for own in covered}
    # Over a column of its own, a text heads what it covers. Elsewhere it is a title for them all.
    is_title = below is None or not below.position or not below.heading
    measured = [own for own in layout.measured if is_title or own.position in under]
    if measured and states_factor(text):
        raise factor_refused(in_cell(text, measured[0]), escape=_SET_ASIDE)
    for unit in _units_stated(layout, text, loosely=below in measured and adjoins):
        for column in (own for own in measured if _differ(layout, unit, own.unit)):
            cause = f"{column} has {quoted(unit)} as a second unit above it"
            raise Mistake("conflicting-keys", cause, f"Keep one of the two units. {_SET_ASIDE}")
    if below is None or not adjoins:
        return
    if below in measured and (
        _is_sign_for(layout, below, text) or _is_scaled(text) or ends_in_factor(text)
    ):
        raise factor_refused(in_cell(text, below), escape=_SET_ASIDE)
    # In a header of two rows, a cell that is merged over both keeps its text in the upper one.
    (heading,) = names.columns([text])
    unread = not below.heading and any(own != "" for own in layout.filled_cells(below.position))
    if unread and heading.name and all(own.name != heading.name for own in layout.columns):
        cause = f"{quoted(text)} stands above the header, so {below} would not be read"
        remedy = f"Move it into row {layout.header + 1}. {_SET_ASIDE}"
        raise Mistake("misspelt-column", cause, remedy)


def _units_stated(layout: Layout, text: str, loosely: bool) -> list[str]:
    """Those that may be meant for an input. Other things have lengths and per cent too."""
    stated = [own.strip(".,;") for found in _STATED_UNIT.findall(text) for own in found if own]
    if _OF_ALL_UNITS.search(text):
        return [*stated, *re.split(r"[\s,;:]+", text)]
    if is_unit(unit_in(text)) and (loosely or unit_in(text) != text):
        return [unit_in(text)]
    if loosely or _OF_INPUTS.search(text):
        return stated
    return [own for own in stated if any((layout.names.dimension(own) or ())[1:])]


def _is_scaled(text: str) -> bool:
    """A unit with a sign, or in brackets with a factor. Without, 200 kN may be any remark."""
    unit = unit_in(text)
    signed = unit[:1] in ("-", "−") and is_unit(unit[1:])
    return signed or (unit != text and is_unit(after_number(unit) or ""))


def _is_sign_for(layout: Layout, column: Column, text: str) -> bool:
    return is_sign(text) and any(layout.rule(column).unit.dimension)


def _differ(layout: Layout, one: str, other: str) -> bool:
    """Whether two units measure the same kind of thing in different sizes."""
    names = layout.names
    if names.dimension(one) is None or names.dimension(one) != names.dimension(other):
        return False
    first, second = (read_unit(own, names.programs[0].units) for own in (one, other))
    return (first.factor, first.offset) != (second.factor, second.offset)


def _require_no_row_of_factors(layout: Layout, at: int, file: str) -> None:
    row = layout.grid.rows[at]
    texts = [cell_text(cell) for cell in row]
    label = next(filter(None, texts), "")
    # 'Load factor' with its figure in the very next cell is a line of a title block.
    apart = at < layout.header and not any(texts[texts.index(label) + 1 :][:1]) if label else False
    if _FACTOR_LABEL.fullmatch(label) or (apart and _ANY_FACTOR.search(label) and label[0] != "#"):
        for column, text in _texts(layout, row):
            if after_number(text) == "" and not re.fullmatch(r"1([.,]0{1,2})?", text):
                place = Place(file, at + 1, column.position + 1)
                raise factor_refused(in_cell(text, column), place)


def _require_one_column(layout: Layout, column: Column) -> None:
    for top, left, bottom, right in layout.grid.merged:
        if (top, left) == (layout.header, column.position) and bottom > top:
            for other in layout.columns[left + 1 : right]:
                if any(row[other.position] not in ("", row[left]) for row in layout.rows.values()):
                    cause = f"the heading of {column} also covers {other}, which would not be read"
                    remedy = "Give each column a heading of its own, or each value a row."
                    raise Mistake("duplicate-key", cause, remedy)


def require_no_new_heading(layout: Layout, at: int, file: str) -> None:
    """For a row that gave no inputs. If it heads those below, they would be misread."""
    cells = layout.rows[at]
    words = sum(isinstance(cell, str) and cell[:1].isalpha() for cell in cells)
    headings = {bare_heading(own.heading) for own in layout.columns} - {""}
    again = headings.intersection(map(bare_heading, cells))
    texts = _texts(layout, cells)
    if words > 1 and (
        len(again) > 1
        or _inputs_named(layout.names, cells) > 1
        or any(_is_heading_with_unit(layout, text) for _, text in texts)
    ):
        cause, remedy = "a second header starts here", "Give each table a sheet of its own."
        raise Mistake("duplicate-key", cause, remedy, Place(file, at + 1, 1))
    units = sum(layout.names.dimension(unit_in(text)) is not None for _, text in texts)
    if sum(_has_figure(layout, text) for _, text in texts) > units:
        return  # a case with a fault
    for column, text in texts:
        place, unit = Place(file, at + 1, column.position + 1), unit_in(text)
        scaled = states_factor(text) or _is_scaled(text) or (units and is_scaled_unit(unit))
        if scaled or _is_sign_for(layout, column, text):
            raise factor_refused(in_cell(text, column), place)
        if _differ(layout, unit, column.unit):
            cause = f"{column} has {quoted(unit)} as a second unit below it"
            raise Mistake("conflicting-keys", cause, "Keep one of the two units.", place)
    # A line such as 'Loads x 1000' in the column of the marks heads all that follows.
    filled = [(position, text) for position, cell in enumerate(cells) if (text := cell_text(cell))]
    if len(filled) == 1 and filled[0][1][0] != "#" and states_factor(filled[0][1]):
        position, text = filled[0]
        raise factor_refused(
            f"the line {quoted(text)}", Place(file, at + 1, position + 1), _SET_ASIDE
        )


def _is_heading_with_unit(layout: Layout, text: str) -> bool:
    name, unit = split_any_unit(text)
    return name[:1].isalpha() and layout.names.dimension(unit) is not None


def _inputs_named(names: Names, row: list[Cell]) -> int:
    """Also with a sign."""
    named = {name for own in names.columns(row) for name in names.spelt_like(own.typed)[:1]}
    return len(named & names.inputs.keys())


def _has_figure(layout: Layout, text: str) -> bool:
    unit = after_number(text)
    return unit is not None and (not unit or layout.names.dimension(unit) is not None)


def _texts(layout: Layout, row: list[Cell]) -> list[tuple[Column, str]]:
    within = (own for own in layout.measured if own.position < len(row))
    return [(own, text) for own in within if (text := cell_text(row[own.position]))]
