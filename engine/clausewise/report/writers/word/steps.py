"""Steps that follow one another, as the rows of one table."""

from collections.abc import Iterator, Sequence

from clausewise.report.blocks import Step
from clausewise.report.maths.boxes import Box
from clausewise.report.writers.titles import tied
from clausewise.report.writers.word.bookmarks import Targets
from clausewise.report.writers.word.formulas.breaking import broken, row, width
from clausewise.report.writers.word.formulas.equations import displayed
from clausewise.report.writers.word.grids import (
    CENTRED,
    MARK,
    PADDING,
    SHADE,
    grid_table,
    natural_width,
)
from clausewise.report.writers.word.inlines import formula, inlines
from clausewise.report.writers.word.markup import ROOM, cell, paragraph, run, table, table_row

_APART = run("\u2003\u2003 ")
_EQUALS = Box("operator", "=")
_CLAUSE, _INDENT = 1640, 220
_COMPACT_TITLE, _COMPACT_CLAUSE = 2100, 1400
_LONG = 18  # lines, from which a step may run over the end of a page


def steps_table(steps: Sequence[Step], targets: Targets, compact: bool) -> str:
    if compact:
        widths = [_COMPACT_TITLE, ROOM - _COMPACT_TITLE - _COMPACT_CLAUSE, _COMPACT_CLAUSE]
        return table("CompactSteps", widths, [_compact(step, targets, widths) for step in steps])
    widths = [_CLAUSE, ROOM - _CLAUSE]
    return table("Steps", widths, [_full(step, targets, widths) for step in steps])


def _full(step: Step, targets: Targets, widths: list[int]) -> str:
    room = widths[1] - PADDING - _INDENT
    parts = [
        paragraph("StepTitle", targets.place(step.anchor) + inlines(step.title, targets, room)),
        *_equations(step, room),
        *(paragraph("StepNote", inlines(note, targets, room)) for note in step.notes),
        grid_table(step.grid, targets, room) if step.grid else "",
    ]
    cells = [
        cell(widths[0], paragraph("Clause", run(step.clause))),
        cell(widths[1], "".join(parts), (MARK + SHADE) * step.marked),
    ]
    return _row(step, cells, len(parts))


def _equations(step: Step, room: int) -> Iterator[str]:
    """Each further equals sign stands about below the first."""
    hanging = int(min(width(step.subject) * 0.85, room / 4)) if step.subject else 2 * _INDENT
    indented = f'<w:ind w:left="{_INDENT + hanging}"/>'
    for position, line in enumerate(_lines(step)):
        for number, part in enumerate(broken(line, room - hanging)):
            follows = number > 0 or (position > 0 and step.subject is not None)
            yield paragraph("Equation", displayed(part), indented * follows)


def _lines(step: Step) -> list[Box]:
    if step.subject is None:
        return list(step.lines)
    first = row(step.subject, _EQUALS, step.lines[0]) if step.lines else step.subject
    return [first, *(row(_EQUALS, line) for line in step.lines[1:])]


def _compact(step: Step, targets: Targets, widths: list[int]) -> str:
    room = widths[1] - PADDING - _INDENT
    lines = _lines(step)
    between = "" if step.subject else _APART
    work = between.join(formula(line, room) for line in lines)
    notes = [inlines(note, targets, room) for note in step.notes]
    parts_of_notes = (part for note in step.notes for part in note)
    if sum(map(width, lines)) + sum(map(natural_width, parts_of_notes)) < room:
        work, notes = _APART.join(filter(None, (work, *notes))), []
    parts = [
        paragraph("Equation", work) if work or not notes else "",
        paragraph("StepNote", run(" ").join(notes)) if notes else "",
        grid_table(step.grid, targets, room) if step.grid else "",
    ]
    title = targets.place(step.anchor) + inlines(tied(step.title), targets, widths[0] - PADDING)
    look = SHADE * step.marked + CENTRED
    cells = [
        cell(widths[0], paragraph("StepTitle", title), MARK * step.marked + look),
        cell(widths[1], "".join(parts), look),
        cell(widths[2], paragraph("Clause", run(step.clause)), look),
    ]
    return _row(step, cells, len(notes) + work.count("<m:oMath>"))


def _row(step: Step, cells: list[str], lines: int) -> str:
    # Word cuts off a row that may not split and is higher than the page.
    lines += len(step.grid.rows) if step.grid else 0
    return table_row(cells, "<w:cantSplit/>" if lines < _LONG else "")
