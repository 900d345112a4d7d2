"""Headings under which a value might go unread, or be taken for another."""

import re
from collections.abc import Collection
from contextlib import suppress

from clausewise.parsing.quantities.numbers import NUMBER
from clausewise.parsing.spreadsheets.cells import Cell, cell_text
from clausewise.problems import Mistake, Place, Problems, letters, listed, nearest, quoted
from clausewise.report.greek import greek_name
from clausewise.runtime.intake.inputs import InputReader
from clausewise.schedule.guards.factors import factor_refused, is_scaled_unit, is_worked_on
from clausewise.schedule.table.columns import Column, Names
from clausewise.schedule.table.layout import Layout

PASS_IT = "To pass the column through unread, put # before its name."
_FORMULA = re.compile(r"[*×+|]|\w\(")


def require_clear_headings(layout: Layout, file: str, supplied: Collection[str] = ()) -> None:
    """`supplied` names what the rows are given in some other way."""
    names, problems = layout.names, Problems()
    first: dict[tuple[str, str], Column] = {}
    given = {(own.role, own.name) for own in layout.read}
    given |= {names.meanings[name] for name in supplied}
    absent = [spelt for spelt, meaning in names.meanings.items() if meaning not in given]
    absent = [spelt for spelt in absent if spelt not in ("title", "project")]
    for column in (own for own in layout.columns if own.role != "mapped" and not own.ignored):
        with problems.gather(Place(file, layout.header + 1, column.position + 1)):
            _require_one_meaning(names, column)
            if column.role != "other":
                _require_plain_unit(names, column)
                if (twin := first.setdefault((column.role, column.name), column)) is not column:
                    cause = f"{twin} and {column} both give {column.name}"
                    raise Mistake("duplicate-key", cause, f"Keep one of the two. {PASS_IT}")
            elif column.heading and not column.is_set_aside:
                fitting = [spelt for spelt in absent if names.fits(spelt, column.dimension)]
                sample = next(layout.filled_cells(column.position), "")
                _require_no_arithmetic(names, column, absent, sample)
                _require_no_slip(names, column, fitting, sample)
    problems.raise_errors()


def _require_one_meaning(names: Names, column: Column) -> None:
    typed = column.typed
    meanings = names.matches(typed, column.dimension)
    if column.role == "input" and typed != column.name:
        dimension = names.inputs[column.name].unit.dimension
        meanings += [
            f"{typed} of {rule.name}"
            for rule in names.inputs.values()
            if any(own.name == typed and own.unit.dimension == dimension for own in rule.fields)
        ]
        meanings += [
            f"the value {typed}"
            for own in names.programs
            if typed in own.values and own.values[typed].unit.dimension == dimension
        ][:1]
    if len(meanings) > 1:
        cause = f"{column} could be {listed(meanings, 'or')}"
        raise Mistake("ambiguous-column", cause, f"Spell the name exactly. {PASS_IT}")


def _require_plain_unit(names: Names, column: Column) -> None:
    if column.role != "input" or not names.is_measured(column.name):
        return
    # Over a plain number or a ratio, (-) says that there is no unit.
    signed = column.heading.endswith("(-)") and any(names.inputs[column.name].unit.dimension)
    if signed or is_scaled_unit(column.unit):
        raise factor_refused(str(column), escape=PASS_IT)


def _require_no_arithmetic(names: Names, column: Column, absent: list[str], sample: Cell) -> None:
    for name in filter(names.is_measured, absent):
        # One letter may be anything, as in 3D, so it takes numbers below it to mean the input.
        meant = len(name) > 1 or (name in column.heading and _could_hold(names, name, sample))
        if meant and names.fits(name, column.dimension) and is_worked_on(column.heading, name):
            raise factor_refused(f"{column} looks like {quoted(name)}, but", escape=PASS_IT)


def _require_no_slip(names: Names, column: Column, absent: list[str], sample: Cell) -> None:
    typed = column.typed
    if letters(typed).startswith("reading:"):
        readings = [spelt for spelt in names.meanings if spelt.startswith("reading:")]
        remedy = f"Choose from {listed(readings, 'or')}." if readings else PASS_IT
        raise Mistake("unknown-name", f"{column} names no reading with options", remedy)
    if typed in names.foreign and sample != "" and (column.unit or len(typed) > 1):
        ids = listed(dict.fromkeys(program.main.id for program in names.programs))
        cause = f"{column} is an input of other documents, and {ids} would not read it"
        raise Mistake("misspelt-column", cause, f"Choose a document that covers it. {PASS_IT}")
    inputs = [name for name in absent if name in names.inputs]
    close = (
        nearest(typed, inputs, cutoff=0.8)
        or [name for name in absent if _resembles(names, column, name, sample)]
        or [name for name in inputs if _is_symbol(typed, names.inputs[name].symbol)]
        or nearest(typed, absent, cutoff=0.8)
    )
    if close:
        cause = f"{column} looks like {listed(map(quoted, close), 'or')}, and would not be read"
        raise Mistake("misspelt-column", cause, f"Correct the name. {PASS_IT}")


def _is_symbol(typed: str, symbol: str) -> bool:
    """Whether a heading is the printed symbol, or that up to a comma, in Greek or spelt out."""

    def spelt(text: str) -> str:
        return letters("".join(greek_name(character) or character for character in text))

    # A sign or a factor does not make it another symbol.
    symbols = [spelt(own) for own in (symbol, symbol.partition(",")[0]) if own]
    return len(typed) > 1 and any(
        own == spelt(typed) or (len(own) > 2 and is_worked_on(spelt(typed), own)) for own in symbols
    )


def _resembles(names: Names, column: Column, name: str, sample: Cell) -> bool:
    typed = column.typed
    if sorted(letters(typed)) == sorted(letters(name)):
        return True
    if name not in names.inputs:
        return False
    words = re.split(r"[\s(\[/]+", typed)
    if names.inputs[name].kind == "list" and name.removesuffix("s") in map(str.lower, words):
        return sample != ""
    if len(name) > 1:  # also inside a formula or brackets, as in abs(F_d)
        terms = re.split(r"\W+", column.heading)
        if _FORMULA.search(column.heading) and letters(name) in map(letters, terms):
            terms.append(name)
        words += terms
    stem = re.split(r"[\W_]+", typed)[0].casefold()
    begins = len(stem) > 5 and name.casefold().startswith(stem)
    holds = name in words or (len(name) > 3 and letters(name) in letters(typed))
    return (begins or holds) and _could_hold(names, name, sample)


def _could_hold(names: Names, name: str, sample: Cell) -> bool:
    rule = names.inputs[name]
    if rule.is_number:
        return bool(NUMBER.match(cell_text(sample)))
    if rule.kind == "list":
        return sample != ""
    with suppress(Mistake):
        InputReader(names.programs[0]).value(rule, sample, ())
        return True
    return False
