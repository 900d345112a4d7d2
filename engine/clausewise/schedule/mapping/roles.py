"""What each column of each table gives: by the user's mapping, or else by its own heading."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import NamedTuple

from clausewise.parsing.quantities.units import NO_UNIT, Unit, is_unit, read_unit
from clausewise.problems import ClausewiseError, Mistake, Place, listed, quoted, suggestion
from clausewise.program import Input
from clausewise.schedule.filters import matcher
from clausewise.schedule.guards.factors import factor_refused, is_scaled_unit
from clausewise.schedule.mapping.export import Export
from clausewise.schedule.mapping.formulas import function_of, parsed, require_no_hidden_heading
from clausewise.schedule.recipe import Recipe
from clausewise.schedule.table.columns import Column, Names, bare_heading, split_unit
from clausewise.schedule.table.layout import Layout, unit_in_cells
from clausewise.schedule.table.whole import Derived

_PLAIN_NUMBER = "number"


class Found(NamedTuple):
    table: int
    column: Column


@contextmanager
def about(option: str) -> Iterator[None]:
    """A problem that no file has lies in the option."""
    try:
        yield
    except ClausewiseError as error:
        place = Place(path=option)
        raise ClausewiseError(
            own if own.place.file else replace(own, place=place) for own in error.problems
        ) from None


def locate(exports: Sequence[Export], heading: str, required: bool = True) -> Found | None:
    found = [Found(at, own) for at, table in enumerate(exports) if (own := table.find(heading))]
    if len(found) > 1:
        cause = f"{listed(exports[own.table].file for own in found)} each have {quoted(heading)}"
        remedy = f'Say which, like "{exports[found[-1].table].stem}.{heading}".'
        raise Mistake("ambiguous-column", cause, remedy)
    if required and not found:
        raise no_heading(exports, heading)
    return found[0] if found else None


def no_heading(exports: Sequence[Export], heading: str) -> Mistake:
    known = (own.heading for table in exports for own in table.layout.columns if own.heading)
    cause = f"no column is headed {quoted(heading)}"
    return Mistake("unknown-name", cause, suggestion(heading, dict.fromkeys(known)))


def headings_in(exports: Sequence[Export], text: str) -> dict[str, Found]:
    """Those that a mapping reads. It is one heading, if there is such, and else a formula."""
    if whole := locate(exports, text, required=False):
        return {text: whole}
    try:
        names = parsed(text).references()
    except Mistake as mistake:
        problem = mistake.problems[0]
        if problem.code != "formula-syntax":
            raise
        headings = (split_unit(own.heading)[0] for each in exports for own in each.layout.columns)
        if odd := [own for own in headings if own and own in text and not own.isidentifier()]:
            remedy = f'In a formula, put quotes round a heading that is no plain name: "{odd[0]}".'
            raise Mistake(problem.code, problem.cause, remedy) from None
        if not set(text) & set("+*/^(\"'"):
            raise no_heading(exports, text) from None
        raise
    columns = (own for each in exports for own in each.layout.columns)
    require_no_hidden_heading(text, {bare_heading(own.heading) for own in columns})
    if not names:
        raise Mistake("bad-value", "this reads no column", "Give a fixed value with --set.")
    return {name: found for name in names if (found := locate(exports, name))}


def _size(unit: Unit) -> tuple[object, ...]:
    return unit.factor, unit.offset, unit.dimension


class Roles:
    def __init__(self, exports: list[Export], names: Names, recipe: Recipe) -> None:
        self.exports, self.names, self.recipe = exports, names, recipe
        self.mapped: list[list[Column]] = [[] for _ in exports]
        self.operands: dict[str, Input] = {}
        self.derived: list[Derived] = []
        self.units = [{own.position: own.unit for own in e.layout.columns} for e in exports]
        for heading, unit in recipe.units.items():
            with about(f"--unit {heading}={unit}"):
                self._state_unit(heading, unit)
        for name, text in recipe.columns.items():
            with about(f"--column {name}={text}"):
                self._map(name, text)

    def _unit(self, text: str) -> Unit:
        return NO_UNIT if text == _PLAIN_NUMBER else read_unit(text, self.names.programs[0].units)

    def _state_unit(self, heading: str, unit: str) -> None:
        found = [Found(at, own) for at, e in enumerate(self.exports) if (own := e.find(heading))]
        if not found:
            raise no_heading(self.exports, heading)
        stated = self._unit(unit)
        for table, column in found:
            if is_unit(column.unit) and _size(self._unit(column.unit)) != _size(stated):
                cause = f"the file gives {column} in {column.unit}, not in {unit}"
                remedy = "Remove the --unit, or export the table in that unit."
                raise Mistake("conflicting-keys", cause, remedy, self.exports[table].place(column))
            self.units[table][column.position] = unit

    def _with_unit(self, found: Found) -> Column:
        unit = self.units[found.table][found.column.position]
        if is_scaled_unit(unit):
            escape = "Or state the unit that it comes to, with --unit."
            place = self.exports[found.table].place(found.column)
            raise factor_refused(str(found.column), place, escape)
        return replace(found.column, unit=unit, dimension=self.names.dimension(unit))

    def _map(self, name: str, text: str) -> None:
        if name not in self.names.meanings:
            cause = f"{listed(own.main.id for own in self.names.programs)} has no input {name}"
            raise Mistake("unknown-name", cause, suggestion(name, self.names.inputs))
        role, meant = self.names.meanings[name]
        rule = self.names.inputs.get(meant) if role == "input" else None
        headings = headings_in(self.exports, text)
        if whole := headings.get(text):
            is_measured = rule and self.names.is_measured(meant)
            column = self._with_unit(whole) if is_measured else whole.column
            if rule and rule.unit.text:
                self._require_unit(whole)
            unit = "" if column.unit == _PLAIN_NUMBER else column.unit
            self.mapped[whole.table].append(replace(column, role=role, name=meant, unit=unit))
        elif rule and rule.is_number:
            self.derived.append(self._derived(rule, text, headings))
        else:
            cause = f"{name} is no number, so it takes one heading and no formula"
            raise Mistake("wrong-kind", cause, "Name the column that gives it.")

    def _require_unit(self, found: Found) -> str:
        """That of the heading or, failing that, one that every cell has."""
        export, column = self.exports[found.table], self._with_unit(found)
        unit = column.unit or unit_in_cells(replace(export.layout, names=self.names), column)
        if not unit:
            cause = f"{column} states no unit"
            remedy = f'Give it with --unit "{column.heading}=UNIT", or ={_PLAIN_NUMBER} for none.'
            raise Mistake("missing-unit", cause, remedy, export.place(column))
        return unit

    def _derived(self, rule: Input, text: str, headings: dict[str, Found]) -> Derived:
        units, operands = {}, {}
        for heading, found in headings.items():
            column = self._with_unit(found)
            stated = self._require_unit(found) if rule.unit.text else column.unit
            units[heading], name = self._unit(stated), f"{found.table}:{column.position}"
            if name in operands:
                raise Mistake("duplicate-key", f"{column} is spelt in two ways", "Spell it in one.")
            operands[name] = found
            if name not in self.operands:
                self.operands[name] = Input(name=name, kind="quantity", unit=units[heading])
                unit = "" if column.unit == _PLAIN_NUMBER else column.unit
                operand = replace(column, role="operand", name=name, unit=unit)
                self.mapped[found.table].append(operand)
        return Derived(rule.name, text, tuple(operands), function_of(parsed(text), units, rule))

    def layout(self, table: int, keys: set[int]) -> Layout:
        """`keys` are the columns by which its rows are filtered, grouped or joined."""
        layout, is_ignored = self.exports[table].layout, matcher(self.recipe.ignore)
        layout = replace(layout, names=self.names)
        units = {at: "" if own == _PLAIN_NUMBER else own for at, own in self.units[table].items()}
        below = {c.position: units[c.position] or unit_in_cells(layout, c) for c in layout.columns}
        used = {own.position for own in self.mapped[table]}
        taken = {self.names.meanings[name] for name in self.recipe.columns}
        columns = []
        for column in self.names.columns([own.heading for own in layout.columns], below):
            at, meaning = column.position, (column.role, column.name)
            column = replace(column, unit=units[at] or column.unit, turned=layout.grid.turned)
            is_named = column.role != "other" and meaning not in taken
            if is_ignored(column.heading) or is_ignored(column.typed):
                column, is_named = replace(column, ignored=True), False
            if is_named and column.role == "input" and layout.further_heads and at not in used:
                self.exports[table].find(column.typed)  # which refuses one over several columns
            # A heading that the user has given one meaning has no other by loose spelling.
            if not is_named or (at in (used | keys) and column.typed != column.name):
                column = replace(column, role="mapped" if at in used | keys else "other", name="")
            columns.append(column)
        mapped = tuple(self.mapped[table])
        return replace(layout, columns=columns, mapped=mapped, operands=self.operands)
