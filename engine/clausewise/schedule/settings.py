"""What a layout gives to every row, as one document reads it."""

from collections.abc import Container
from typing import Any

from clausewise.parsing.quantities.numbers import DecimalMark
from clausewise.parsing.words import read_choice
from clausewise.problems import Place, Problem
from clausewise.program import Program
from clausewise.runtime.intake.inputs import InputReader
from clausewise.schedule.recipe import Recipe
from clausewise.schedule.table.cells import RowFault, records_in
from clausewise.schedule.table.columns import Names
from clausewise.schedule.table.whole import Tables


def stated_mark(recipe: Recipe) -> DecimalMark:
    if not recipe.decimal:
        return "unstated"
    return "point" if read_choice(recipe.decimal, ("point", "comma")) == "point" else "comma"


class Settings:
    """A value that cannot be read stops the run. A name that this document lacks is a fault."""

    def __init__(
        self, program: Program, names: Names, recipe: Recipe, without: Container[str]
    ) -> None:
        self.inputs: dict[str, Any] = {}
        self.readings: dict[str, str] = {}
        self.faults: list[RowFault] = []
        for spelt, text in recipe.set.items():
            role, name = names.meanings[spelt]
            # The options are typed, and do not follow the decimal mark of an export.
            reader = InputReader(program, mark="unstated")
            with reader.problems.gather(Place(path=f"--set {spelt}={text}")):
                if role == "input" and (rule := program.inputs.get(name)):
                    typed = records_in(text, rule) if rule.kind == "list" else text
                    self.inputs[name] = reader.value(rule, typed, (name,))
                elif role == "reading" and name in program.readings:
                    self.readings[name] = read_choice(text, list(program.readings[name].options))
                elif role != "key" and name not in without:
                    cause = f"{program.main.id} has no {role} {name}"
                    remedy = "Remove its --set, or name another approval."
                    self.faults.append(RowFault(None, Problem("unknown-name", cause, remedy)))
            reader.problems.raise_errors()


def inputs_to_go_without(program: Program, tables: Tables, recipe: Recipe) -> set[str]:
    """Where sizes come from several documents: the options that only the others have.

    One that changes from row to row may be the load, so something of this document's own must too.
    """
    if not recipe.approval[1:]:
        return set()
    names = tables.each[0].layout.names
    spare = {n for own in names.programs for sizes in own.sizes.values() for n in sizes.own_inputs}
    by_row = {own.name for table in tables.each for own in table.layout.read}
    by_row |= {own.name for own in tables.derived}
    if by_row.isdisjoint(name for own in program.sizes.values() for name in own.own_inputs):
        spare -= by_row
    return spare - program.inputs.keys()
