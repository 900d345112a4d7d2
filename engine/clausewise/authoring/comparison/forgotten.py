"""What the papers hold and the files do not: sections that nothing cites, and figures."""

import math
import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from clausewise.authoring.comparison.matching import Stock, same_figure
from clausewise.authoring.comparison.stated import Stated, scalars
from clausewise.authoring.comparison.survey import Spot, Survey
from clausewise.authoring.comparison.transcript import Transcript
from clausewise.paper.headings import is_row
from clausewise.paper.model import Paper, Section
from clausewise.paper.printed.figures import Figure, figures_in
from clausewise.parsing.quantities.units import NO_UNIT, Unit
from clausewise.problems import Problem, listed, quoted

_INEQUALITY = re.compile(r"[≤≥]|\\[lg]eq?\b")
_NAMED = 4  # headings or figures in one finding


def forgotten(survey: Survey, transcripts: Sequence[Transcript]) -> Iterator[Problem]:
    """Files that are linted together may share a paper between them."""
    ruled = {spot for own in transcripts for spot in own.spots(*own.rule_clauses())}
    waived = {spot for own in transcripts for spot in own.spots(*own.without_rules)}
    holders = [_Holders(own) for own in transcripts]
    for number, paper in enumerate(survey.papers):
        uncited: list[tuple[Spot, Section] | None] = []
        for section, lines in _stretches(paper):
            spots = [Spot(number, line) for line in lines]
            if section is None or not ruled.isdisjoint(spots):
                due = frozenset(spot for spot in spots if spot in ruled or spot not in waived)
                yield from _figures(survey, holders, section, due)
                uncited.append(None)
            elif not waived.isdisjoint(spots) or _explained(transcripts, spots[0], None):
                uncited.append(None)
            elif len(spots) > 1:
                uncited.append((spots[0], section))
        for is_run, run in groupby(uncited, bool):
            if is_run:
                yield _uncited(survey, [own for own in run if own])


def _stretches(paper: Paper) -> Iterator[tuple[Section | None, list[int]]]:
    """The lines of each section, less those of the sections and tables within it."""
    owners: list[Section | None] = [None] * len(paper.lines)
    for section in sorted(paper.sections, key=lambda own: -len(own.lines)):
        owners[section.lines.start : section.lines.stop] = [section] * len(section.lines)
    lines: dict[Section | None, list[int]] = {}
    for line, owner in enumerate(owners):
        lines.setdefault(owner, []).append(line)
    yield from lines.items()


def _uncited(survey: Survey, run: list[tuple[Spot, Section]]) -> Problem:
    cause = f"nothing cites {_some([quoted(section.heading) for _, section in run])}"
    remedy = "Write the rules, or list what needs none under 'no_design_content'."
    first, section = run[0]
    return Problem("uncited-section", cause, remedy, survey.place(first), _name(section), "warning")


def _figures(
    survey: Survey, holders: list["_Holders"], section: Section | None, spots: frozenset[Spot]
) -> Iterator[Problem]:
    """One finding to a line, and each figure once to a section."""
    excerpt = survey.excerpt(spots)
    printed = excerpt.printed
    transcripts = [own.transcript for own in holders]
    subjects: dict[object, set[str]] = {}
    for _, figure in printed:
        subjects.setdefault((figure.values, figure.unit, figure.limit), set()).add(figure.subject)
    seen = set()
    for spot, on_line in groupby(printed, lambda pair: pair[0]):
        line = survey.papers[spot.paper].lines[spot.line]
        in_table = bool(section and section.kind == "table" and is_row(line))
        in_limit = bool(_INEQUALITY.search(line.words))
        missed = []
        for _, figure in on_line:
            key = (figure.values, figure.unit, figure.limit)
            if key in seen or not _is_telling(figure, in_table, in_limit):
                continue
            times = max(1, len(subjects[key] - {""}))
            held = sum(own.count(spot, figure, excerpt.columns.get(spot, set())) for own in holders)
            if held < times and not _explained(transcripts, spot, figure):
                note = f" as often as the paper sets it ({times} times)" if held else ""
                missed.append((figure, note))
            seen.add(key)
        if missed:
            yield _forgotten(survey, spot, missed, section)


def _is_telling(figure: Figure, in_table: bool, in_limit: bool) -> bool:
    if figure.secondary or figure.values == (0,) or (figure.values, figure.unit) == ((1,), NO_UNIT):
        return False
    if in_limit and figure.operand and figure.values != (2,):
        return True
    return in_table or bool(figure.limit) or figure.unit != NO_UNIT


def _forgotten(
    survey: Survey, spot: Spot, missed: list[tuple[Figure, str]], section: Section | None
) -> Problem:
    first = missed[0][0]
    cause = f"no rule holds {_some([figure.text + note for figure, note in missed])}"
    if survey.papers[spot.paper].is_pdf:
        cause += f", in {quoted(survey.around(spot, first))}"
    remedy = "Write the rule, or say under 'accepted' why none is needed."
    place = survey.place(spot, first)
    return Problem("forgotten-figure", cause, remedy, place, _name(section), "warning")


def _explained(transcripts: Sequence[Transcript], spot: Spot, figure: Figure | None) -> bool:
    explained = [
        account.explains("forgotten", figure)
        for own in transcripts
        for account in own.accounts.accepted
        if spot in own.spots(account.clause) and (figure or "figures" not in account.entry.data)
    ]
    return any(explained)


def _name(section: Section | None) -> str:
    if section is None:
        return "Title page"
    lead = {"table": "Table ", "annex": "Annex "}.get(section.kind, "")
    return f"{lead}{section.label}" or section.title


def _some(names: list[str]) -> str:
    more = [f"{len(names) - _NAMED} more"] if len(names) > _NAMED else []
    return listed([*names[:_NAMED], *more], "or")


class _Holders:
    """The figures of one file that can stand for one in the paper."""

    def __init__(self, transcript: Transcript) -> None:
        self.transcript = transcript
        self.rules = Stock((own, own.figure, [own.scale]) for own in transcript.stated)
        self.worked = [
            figure
            for entry in transcript.entries
            if entry.section == "examples" and entry.text("origin") == "printed"
            for _, text, _ in scalars(entry.data, (), ())
            for figure in figures_in(text, transcript.survey.units)
        ]

    def count(self, spot: Spot, figure: Figure, columns: set[Unit]) -> float:
        """How many limits of this figure the file can answer for. A named figure serves any."""
        alike = self.rules.like(figure, columns)
        same = [own for own in alike if own.is_printed_as(figure, columns)]
        read = (
            own
            for reading, figures in self.transcript.accounts.readings
            if spot in self.transcript.spots(reading.text("clause"))
            for own in figures
        )
        told = any(
            same_figure(own, figure) and (own.unit != NO_UNIT or figure.unit == NO_UNIT)
            for own in (*read, *self.worked)
        )
        near = [own for own in same if self._cites(own, spot)]
        far = [own for own in same if _holds_from_afar(own, figure)]
        if not figure.limit:
            is_factor = figure.operand and figure.unit == NO_UNIT
            return math.inf if told or any(map(_counts, near + far if is_factor else same)) else 0
        holding = [own for own in near or far if _can_limit(own, figure)]
        if holding and all(own.path == ("require",) for own in holding):
            return len(holding)
        return math.inf if holding or (told and not near) else 0

    def _cites(self, stated: Stated, spot: Spot) -> bool:
        return any(spot in self.transcript.spots(clause) for clause in stated.clauses)


def _counts(stated: Stated) -> bool:
    """The 4 in the area of a circle holds no limit of four holes, and nor does an input's range."""
    return stated.owed or stated.path in (("require",), ("text",))


def _holds_from_afar(stated: Stated, printed: Figure) -> bool:
    """A paper may repeat a limit or a factor, but then the other clause's rule has it as one."""
    if stated.path == ("text",) or stated.row:
        return False
    return stated.figure.operand or not (printed.operand and stated.figure.limit)


def _can_limit(stated: Stated, printed: Figure) -> bool:
    """A check for at most 50 mm does not hold a demand for at least 50 mm."""
    if stated.path == ("require",):
        return stated.figure.limit in ("", printed.limit)
    if stated.entry.section == "warnings":
        return bool(stated.figure.limit)
    return _counts(stated)
