"""Figures and dates in the file that the paper does not print where the file says."""

import datetime
from collections.abc import Iterator
from contextlib import suppress
from itertools import groupby

from clausewise import limits
from clausewise.authoring.comparison.matching import is_split_power, nearest_figure, same_figure
from clausewise.authoring.comparison.order import out_of_order
from clausewise.authoring.comparison.stated import Stated, scalars
from clausewise.authoring.comparison.survey import Excerpt, Spot, Survey
from clausewise.authoring.comparison.transcript import Transcript
from clausewise.paper.model import legible
from clausewise.paper.printed.dates import dates_in
from clausewise.problems import Problem, quoted

_ACCOUNT = "If the figure is your own, say why under 'accepted'."
_DATED = (("edition",), ("validity", "from"), ("validity", "to"))
_TELLING_ROW = 4  # fewer figures than this may share a line by chance


def unprinted_figures(transcript: Transcript) -> Iterator[Problem]:
    """A cell is named once, by the first test that it fails."""
    named = set()
    for problem in _by_clause(transcript):
        named.add(problem.place)
        yield problem
    yield from (own for own in out_of_order(transcript) if own.place not in named)


def _by_clause(transcript: Transcript) -> Iterator[Problem]:
    owed = [stated for stated in transcript.stated if stated.owed and not stated.entry.source]
    for (_, clauses, row), group in groupby(
        owed, lambda own: (own.entry.name, own.clauses, own.row)
    ):
        limits.seconds_left()
        figures = list(group)
        # Where the paper lacks the clause, that is said once, and all of it is searched.
        spots = transcript.spots(*clauses)
        excerpt = transcript.survey.excerpt(spots) if spots else transcript.survey.whole
        matches = [excerpt.printing(own) for own in figures]
        for stated, lines in zip(figures, matches, strict=True):
            found = lines or is_split_power(stated.figure, (own for _, own in excerpt.printed))
            if not found and not transcript.accounts.explain_unprinted(stated):
                yield _unprinted(transcript.survey, stated, excerpt, spots)
        if row:
            yield from _out_of_row(transcript, figures, matches)


def _unprinted(survey: Survey, stated: Stated, excerpt: Excerpt, spots: frozenset[Spot]) -> Problem:
    figure, start = stated.figure, min(spots, default=Spot(0, 0))
    if elsewhere := sorted(survey.whole.printing(stated) - spots):
        spot = min(
            elsewhere, key=lambda own: (own.paper != start.paper, abs(own.line - start.line))
        )
        code = "misplaced-figure"
        cause = f"{figure.text} is not printed in this clause, but at {survey.whereabouts(spot)}"
        remedy = f"Correct the figure or the clause. {_ACCOUNT}"
    else:
        code = "unprinted-figure"
        cause = f"{figure.text} is printed nowhere in the paper"
        remedy = f"Compare it with the paper. {_ACCOUNT}"
    if close := excerpt.nearest(figure) or survey.whole.nearest(figure):
        cause += f"; the nearest is {close[1].text}, at {survey.whereabouts(close[0])}"
    return Problem(code, cause, remedy, stated.place(), "".join(stated.clauses[:1]), "warning")


def _out_of_row(
    transcript: Transcript, cells: list[Stated], matches: list[set[Spot]]
) -> Iterator[Problem]:
    """A table prints so many figures that a slip may hit another. Its row then gives it away."""
    if len({cell.figure.values for cell in cells}) < _TELLING_ROW or set.intersection(*matches):
        return
    for at, cell in enumerate(cells):
        rows = set.intersection(*matches[:at], *matches[at + 1 :])
        if not rows or not matches[at]:
            continue
        spare = list(transcript.survey.figures[min(rows)])
        for other in cells:
            if same := [own for own in spare if same_figure(other.figure, own)]:
                spare.remove(same[0])
        # With nothing to spare, the paper's row lacks the column, as under a merged cell.
        close = nearest_figure(cell.figure, spare)
        if close and not transcript.accounts.explain_unprinted(cell):
            where = transcript.survey.whereabouts(min(rows))
            cause = f"{cell.figure.text} is not printed with the rest of its row, at {where}"
            cause += f"; the nearest there is {close.text}"
            remedy = f"Compare the row with the paper. {_ACCOUNT}"
            clause = cell.clauses[0]
            yield Problem("misplaced-figure", cause, remedy, cell.place(), clause, "warning")


def unprinted_dates(transcript: Transcript) -> Iterator[Problem]:
    """Whole pages are searched, since a date of issue may stand only in their footers."""
    pages = (page for paper in transcript.survey.papers for page in paper.pages)
    printed = {date for page in pages for date in dates_in(legible(page).replace("*", ""))}
    for path, text, clauses in scalars(transcript.document.data, (), ()):
        date = None
        with suppress(ValueError):
            date = datetime.date.fromisoformat(text) if path in _DATED and "-" in text else None
        if date and date not in printed and not transcript.accounts.explain_date(text):
            cause = f"the date {quoted(text)} is printed nowhere in the paper"
            if printed:
                cause += f"; the nearest is {_nearest_date(date, printed)}"
            remedy = "Compare it with the paper. If it is from elsewhere, say so under 'accepted'."
            place = transcript.document.place(*path)
            yield Problem("unprinted-figure", cause, remedy, place, "".join(clauses), "warning")


def _nearest_date(date: datetime.date, printed: set[datetime.date]) -> datetime.date:
    def distance(other: datetime.date) -> tuple[int, datetime.timedelta, datetime.date]:
        pairs = zip(date.isoformat(), other.isoformat(), strict=True)
        return sum(one != two for one, two in pairs), abs(other - date), other

    return min(printed, key=distance)
