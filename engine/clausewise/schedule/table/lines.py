"""The lines below a header that hold no case: repeated headers, titles, footers and totals."""

import re
from collections.abc import Collection, Iterator
from itertools import compress, count
from typing import NamedTuple

from clausewise.language import later
from clausewise.parsing.quantities.numbers import NUMBER
from clausewise.parsing.spreadsheets.cells import Cell, cell_text
from clausewise.problems import Mistake, Place
from clausewise.schedule.table.by_column import cell_texts, column_of
from clausewise.schedule.table.columns import RESULT_COLUMNS
from clausewise.schedule.table.layout import Layout
from clausewise.schedule.table.totals import LIKE_A_TOTAL, Totals

REPEATED, TITLE, TOTAL = later("Repeated headers"), later("Titles and footers"), later("Totals")
_MARKER = re.compile(r"(?:start|begin|end)(?:_| of )[a-z]{3}.*|maxima|minima", re.IGNORECASE)
_TABLE_MARKER = re.compile(
    r"(?:start|begin|end)(?:_| of | )(?:table|data).*|[-=_*]{3,}", re.IGNORECASE
)
_RULE = re.compile(r"[-=_*]+")
_PLAIN = re.compile(r"\s*(?:-?[0-9][0-9.,]*(?:[eE][-+]?[0-9]+)?|-?[2-9][0-9.,]* ?[^\s\dx×*]+)\s*")
_PAGE = r"(?:page|seite):? ?\d+(?: ?(?:of|von|/) ?\d+)?"
_PAGE_BREAK = re.compile(
    rf"\b(?:{_PAGE}|continued|cont['’]?d|cont|fortsetzung|forts)\b", re.IGNORECASE
)
_SENTENCE = 3  # words


class Lines(NamedTuple):
    aside: dict[int, str]  # each with its reason
    blocks: dict[int, str]  # where each block of rows starts, with its title
    wordy: list[int]  # those without a plain figure where one is due
    unsure: dict[int, str]  # lines that may be titles, or else remarks or cases, with their text


class _Sorter:
    """`keys` are the columns that name a case. A line that might be a case is never set aside."""

    def __init__(self, layout: Layout, keys: Collection[int], figures: Collection[int]) -> None:
        self.layout, self.keys, self.figures = layout, keys, figures
        own = {own.position for own in layout.columns if own.heading.lower() in RESULT_COLUMNS}
        self.results = own if len(own) == len(RESULT_COLUMNS) else set()
        self.heads = [self.texts(layout.grid.rows[at]) for at in layout.heads]
        above = (self.texts(row) for row in reversed(layout.grid.rows[: layout.heads[0]]))
        self.preamble = [texts for texts in above if texts]
        self.spaced_marks: bool | None = None
        cases = (at for at, row in reversed(layout.rows.items()) if self.has_figure(row))
        last_case = next(cases, layout.header)
        self.closing_gap = next(at for at in count(last_case + 1) if at not in layout.rows)

    def texts(self, row: list[Cell]) -> dict[int, str]:
        texts = (" ".join(cell_text(cell).split()) for cell in row)
        return {at: text for at, text in enumerate(texts) if text and at not in self.results}

    def has_figure(self, row: list[Cell]) -> bool:
        cells = (row[at] for at in self.figures if at < len(row))
        return any(not isinstance(own, str) or NUMBER.match(own.strip()) for own in cells)

    def without_clear_figure(self) -> set[int]:
        """The rows that have none, as against 1000 kN or 1/mm, which may be a heading."""
        rows = self.layout.rows
        left = list(rows)
        for position in self.figures:
            is_first = len(left) == len(rows)
            cells = (
                self.layout.column(position)
                if is_first
                else column_of([rows[at] for at in left], position)
            )
            unclear = {
                own for own in set(cells) if isinstance(own, str) and not _PLAIN.fullmatch(own)
            }
            left = list(compress(left, map(unclear.__contains__, cells))) if unclear else []
        return set(left)

    def like_totals(self) -> set[int]:
        """The rows with such a word in a key, or to the left of one."""
        found: set[int] = set()
        for cells in map(self.layout.column, range(max(self.keys) + 1)):
            texts = cell_texts(cells)
            found.update(compress(self.layout.rows, map(LIKE_A_TOTAL.fullmatch, texts)))
        return found

    def is_footer(self, at: int, texts: dict[int, str]) -> bool:
        """A sentence that stands apart, below the last case."""
        return at > self.closing_gap and len(_title([texts]).split()) >= _SENTENCE

    def is_remark(self, texts: dict[int, str]) -> bool:
        at, text = next(iter(texts.items()))
        if len(texts) > 1 or at > max(self.keys) or NUMBER.match(text):
            return False
        words = text.split()
        reads_like_a_mark = len(words) < 2 or any(map(str.isdigit, words[0]))
        return not reads_like_a_mark and (":" in text or not self._has_spaced_marks(at))

    def _has_spaced_marks(self, at: int) -> bool:
        if self.spaced_marks is None:
            cases = (row for row in self.layout.rows.values() if self.has_figure(row))
            marks = (cell_text(row[at]) for row in cases if at < len(row))
            self.spaced_marks = any(
                " " in mark and not LIKE_A_TOTAL.fullmatch(mark) for mark in marks
            )
        return self.spaced_marks


def sort_lines(
    layout: Layout,
    keys: Collection[int],
    figures: Collection[int],
    file: str,
    guessed: bool = False,
) -> Lines:
    """Where the keys are `guessed`, a line of words may be a case whose figures are lacking."""
    sorter, positions = _Sorter(layout, keys or [0], figures), list(layout.rows)
    totals = Totals(sorter.keys, figures, sorter.results, guessed)
    header = layout.heads.index(layout.header)
    lines = Lines({}, {positions[0]: _title(sorter.preamble[:1])} if positions else {}, [], {})
    wordy = sorter.without_clear_figure()
    doubtful = wordy | sorter.like_totals()
    for index, (at, row) in enumerate(layout.rows.items() if doubtful else ()):
        if at in lines.aside:
            continue
        if at not in doubtful:
            totals.add(row)
            continue
        if at in wordy:
            lines.wordy.append(at)
        if totals.is_total(row):
            lines.aside[at] = TOTAL
        elif (
            lines.wordy[-1:] == [at] and not sorter.has_figure(row) and (texts := sorter.texts(row))
        ):
            if texts == sorter.heads[header]:
                start = max(0, index - header)
                band = positions[start : start + len(sorter.heads)]
                _require_same_heads(sorter, band, Place(file, at + 1, 1))
                titles = dict(_titles(sorter, positions[max(0, start - 30) : start]))
                lines.aside.update(dict.fromkeys(titles, TITLE) | dict.fromkeys(band, REPEATED))
                _add_title(lines, at, _title([*titles.values()][:1]))
            elif is_rule(row):
                lines.aside[at] = TITLE
            elif _is_marker(texts) or (
                sorter.is_remark(texts) and (not guessed or sorter.is_footer(at, texts))
            ):
                _add_remark(lines, at, _title([texts]), positions[max(0, index - 1)])
            else:
                lines.unsure[at] = _title([texts])
            if at in lines.blocks:
                totals.start_block()
    return lines


def is_rule(row: list[Cell]) -> bool:
    """A line drawn across the table. Blank keys and then dashes are a case without figures."""
    return len(row) > 1 and all(_RULE.fullmatch(cell_text(cell)) for cell in row)


def _is_marker(texts: dict[int, str]) -> bool:
    """A support may be called End_A or End of span, and then has its load case beside it."""
    first = next(iter(texts.values()))
    is_alone = len(texts) == 1 and _MARKER.fullmatch(first)
    return bool(is_alone or (len(texts) <= 2 and _TABLE_MARKER.fullmatch(first)))


def _add_title(lines: Lines, at: int, text: str) -> None:
    """A block that runs on over a page keeps its title."""
    rest, breaks = _PAGE_BREAK.subn("", text)
    rest, last = rest.strip(" ,.:;-–()[]"), next(reversed(lines.blocks.values()))
    runs_on = breaks and rest.casefold() in ("", last.casefold())
    lines.blocks[at] = last if runs_on else text
    if breaks:
        lines.unsure[at] = lines.blocks[at]


def _is_surely_like(text: str, title: str) -> bool:
    """A first word alone does not tell 'Load case 2' from 'Load factors apply here'."""
    words, others = text.casefold().split(), title.casefold().split()
    if words[0].endswith(":") or words[:2] == others[:2] or len(words) == len(others) <= 2:
        return True
    return all(any(map(str.isdigit, "".join(own[:2]))) for own in (words, others))


def _add_remark(lines: Lines, at: int, text: str, before: int) -> None:
    """A note among the rows of a block must not give those below it another title."""
    lines.aside[at] = TITLE
    first, first_title = next(iter(lines.blocks.items()))
    is_like_first = text.casefold().split()[:1] == first_title.casefold().split()[:1]
    stands_apart = before != at - 1 or lines.aside.get(before) == REPEATED
    if is_like_first or stands_apart or lines.aside.get(first) == TITLE:
        _add_title(lines, at, text)
    if not (is_like_first and _is_surely_like(text, first_title)):
        lines.unsure.setdefault(at, text)


def _require_same_heads(sorter: _Sorter, band: list[int], place: Place) -> None:
    if [sorter.texts(sorter.layout.rows[at]) for at in band] != sorter.heads:
        cause = "a second header starts here, and its units or other rows differ from the first's"
        raise Mistake("duplicate-key", cause, "Give each table a sheet of its own.", place)


def _titles(sorter: _Sorter, before: list[int]) -> Iterator[tuple[int, dict[int, str]]]:
    """Above a repeated header, the lines that are laid out like those above the first."""
    for at, first in zip(reversed(before), sorter.preamble, strict=False):
        row = sorter.layout.rows[at]
        texts = sorter.texts(row)
        if texts.keys() != first.keys() or sorter.has_figure(row):
            return
        yield at, texts


def _title(lines: list[dict[int, str]]) -> str:
    return " ".join(text for texts in lines for text in texts.values())
