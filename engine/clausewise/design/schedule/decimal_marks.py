"""Which decimal mark a schedule uses."""

from clausewise.design.schedule.layout import Layout
from clausewise.reading.numbers import NUMBER, readings_of


def marks_shown(layout: Layout) -> set[str]:
    """The decimal marks that some number in the file cannot be read without."""
    measured = [
        own.position
        for own in layout.columns
        if own.role == "input" and layout.names.inputs[own.name].kind not in ("choice", "yes_no")
    ]
    texts = {
        cell
        for row in layout.rows.values()
        if len(row) >= len(layout.columns)
        for at in measured
        if type(cell := row[at]) is str and ("," in cell or "." in cell)
    }
    numbers = {match["digits"] for text in texts for match in NUMBER.finditer(text)}
    return {next(iter(marks)) for own in numbers if len(marks := readings_of(own)) == 1}
