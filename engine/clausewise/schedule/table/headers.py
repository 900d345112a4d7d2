"""What a row of headings or of units looks like, whatever it names."""

from collections.abc import Sequence
from itertools import islice

from clausewise.parsing.quantities.numbers import NUMBER
from clausewise.parsing.quantities.units import is_unit
from clausewise.parsing.spreadsheets.cells import Cell, Grid, cell_text
from clausewise.problems import Mistake, Place, quoted
from clausewise.program import Program
from clausewise.schedule.table.columns import unit_in

ROWS_SEARCHED = 200
_MOST_SHOWN = 40


def plain(text: Cell) -> str:
    return " ".join(cell_text(text).split())


def is_filled(row: Sequence[Cell]) -> bool:
    if row and isinstance(first := row[0], str) and first.strip():
        return True  # as nearly always, and much sooner
    return any(not isinstance(cell, str) or cell.strip() for cell in row)


def is_figure(cell: Cell) -> bool:
    return isinstance(cell, float) or bool(NUMBER.fullmatch(cell_text(cell)))


def units_in(row: Sequence[Cell]) -> dict[int, str]:
    return {position: unit_in(cell_text(cell)) for position, cell in enumerate(row)}


def holds_only_units(row: Sequence[Cell]) -> bool:
    """A single letter may be anything, such as the name of an axis, unless it is in brackets."""
    texts = [text for text in map(cell_text, row) if unit_in(text)]
    is_clear = any(len(text) > 1 or not text.isalpha() for text in texts)
    return is_clear and all(is_unit(unit_in(text)) for text in texts)


def likely_header(grid: Grid) -> int | None:
    """The widest row of words with figures soon below it."""
    filled = ((at, row) for at, row in enumerate(grid.rows) if is_filled(row))
    top = list(islice(filled, ROWS_SEARCHED))
    wordy = [not any(map(is_figure, row)) for _, row in top]
    widths = {
        at: sum(bool(cell_text(cell)) for cell in row)
        for index, (at, row) in enumerate(top)
        if wordy[index] and not all(wordy[index : index + 4]) and not holds_only_units(row)
    }
    return max(widths, key=widths.__getitem__, default=None)


def headings_found(grids: Sequence[Grid]) -> str:
    sentences = []
    for grid in grids[:5]:
        if (at := likely_header(grid)) is not None:
            texts = [quoted(text) for text in map(cell_text, grid.rows[at]) if text]
            sheet = f" of the sheet {quoted(grid.sheet)}" * bool(grid.sheet)
            sentences.append(f"{grid.line(at)}{sheet} has {', '.join(texts[:_MOST_SHOWN])}.")
    return " ".join(sentences)


def unknown_headings(grids: Sequence[Grid], file: str, program: Program) -> Mistake:
    """Which heading is which input, and with what sign, is for the user alone to say."""
    inputs = program.inputs.values()
    needed = [own.name for own in inputs if not (own.default or own.optional or own.use)]
    options = [f'--column "{name}=HEADING"' for name in program.example or needed]
    command = f'clausewise batch "{file}" --approval {program.main.id} {" ".join(options)}'
    remedy = (
        f"{headings_found(grids)} Say which heading gives which input, and mind its sign:\n"
        f'    {command} --where "HEADING=PATTERN" --group HEADING --load-case HEADING\n'
        '  An input may be a formula, as in "NAME=-HEADING / 2", or fixed with --set "NAME=VALUE".'
    )
    cause = f"no heading names an input of {program.main.id}"
    return Mistake("no-header", cause, remedy.strip(), Place(file))
