"""Cells that the paper prints, but not between their neighbours in the row or in the column."""

from collections.abc import Iterator
from itertools import groupby

from clausewise import limits
from clausewise.authoring.comparison.stated import Stated
from clausewise.authoring.comparison.survey import Spot
from clausewise.authoring.comparison.transcript import Transcript
from clausewise.paper.printed.figures import Figure
from clausewise.problems import Problem

_NEIGHBOURS = 4
_DISTINCT = 3  # fewer different neighbours than this may come together by chance


def out_of_order(transcript: Transcript) -> Iterator[Problem]:
    """The paper may set a table either way round, so it is read by rows and then by columns."""
    cells = (own for own in transcript.stated if own.row and not own.entry.source)
    for (_, clauses), group in groupby(cells, lambda own: (own.entry.name, own.clauses)):
        limits.seconds_left()
        by_rows = list(group)
        excerpt = transcript.survey.excerpt(transcript.spots(*clauses))
        printed = [pair for pair in excerpt.printed if not pair[1].secondary]
        position = {id(figure): at for at, (_, figure) in enumerate(printed)}
        alike = {(cell.figure.text, cell.figure.unit): cell for cell in by_rows}
        found = {
            key: {position[id(own)] for _, own in excerpt.like(cell) if not own.secondary}
            for key, cell in alike.items()
        }
        places = {id(cell): found[cell.figure.text, cell.figure.unit] for cell in by_rows}
        gaps: dict[int, set[int]] = {id(cell): set() for cell in by_rows}
        for run in (by_rows, sorted(by_rows, key=_column)):
            for at, cell in enumerate(run):
                gaps[id(cell)] |= _gaps(run, at, places)
        for cell in by_rows:
            own = gaps[id(cell)]
            is_astray = own and not own & places[id(cell)]
            if is_astray and not transcript.accounts.explain_unprinted(cell):
                yield _astray(transcript, cell, *printed[min(own)])


def _column(cell: Stated) -> str | int:
    return cell.path[-1]


def _gaps(run: list[Stated], at: int, places: dict[int, set[int]]) -> set[int]:
    """Where the paper prints this cell's neighbours around one figure, with some on each side."""
    gaps: set[int] = set()
    for first in range(max(0, at - _NEIGHBOURS + 1), min(at, len(run) - _NEIGHBOURS)):
        around = [own for own in range(first, first + _NEIGHBOURS + 1) if own != at]
        if len({run[own].figure.values for own in around}) >= _DISTINCT:
            rarest, *others = sorted(around, key=lambda own: len(places[id(run[own])]))
            found = {place + at - rarest for place in places[id(run[rarest])]}
            for own in others:
                found = {gap for gap in found if gap + own - at in places[id(run[own])]}
            gaps |= found
    return gaps


def _astray(transcript: Transcript, cell: Stated, spot: Spot, printed: Figure) -> Problem:
    cause = (
        f"{cell.figure.text} is not printed between its neighbours:"
        f" there the paper has {printed.text}, at {transcript.survey.whereabouts(spot)}"
    )
    remedy = (
        "Compare the table with the paper. If the figure is your own, say why under 'accepted'."
    )
    return Problem("misplaced-figure", cause, remedy, cell.place(), cell.clauses[0], "warning")
