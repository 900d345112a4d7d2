"""Which lines are headings."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from clausewise.paper.labels import ANNEX, NUMBER, ROMAN, TABLE
from clausewise.paper.model import Line

_NUMBERED = re.compile(rf"(?:§ ?)?(?P<label>{NUMBER}|{ROMAN})\.? (?P<title>[^\W\d_].*)")
_DATE = re.compile(r"\d+\.? \w+ \d{4}\b")
_LONGEST = 160
# Ranks below that of any heading which is set as one.
_UNMARKED, _GUESSED = 50, 99


class Heading(NamedTuple):
    at: int
    kind: str
    label: str
    title: str
    rank: float


def find_headings(lines: Sequence[Line]) -> list[Heading]:
    repeats = Counter(line.words for line in lines)
    spaced = sum(line.after_blank for line in lines) > len(lines) / 4
    # A paper that sets its numbered headings apart has no others.
    marked = sum(bool(line.rank and _NUMBERED.match(line.words)) for line in lines) >= 3
    headings = []
    for at, line in enumerate(lines):
        # In text without pages, a page header shows only by coming again and again.
        if len(line.words) > _LONGEST or (
            repeats[line.words] >= 3 and not line.words[:1].isdigit()
        ):
            continue
        apart = line.after_blank or not spaced
        heading = _labelled(lines, at, bool(line.rank) or (apart and not marked))
        if heading := heading or _titled(lines, at, spaced and not marked):
            headings.append(heading)
    return headings


def is_prose(line: Line) -> bool:
    return not is_row(line) and len(re.findall(r"[^\W\d_]{2,}", line.words[:500])) >= 11


def is_row(line: Line) -> bool:
    if "\t" in line.text or line.text.startswith("|"):
        return True
    cells = line.words[:500].split()
    figures = sum(bool(re.match(r"[-−+<>≤≥]?\d", cell)) for cell in cells)
    return figures >= 2 and figures >= len(cells) / 3 and not line.text.startswith("$")


def _labelled(lines: Sequence[Line], at: int, may_be_numbered: bool) -> Heading | None:
    line = lines[at]
    rank = line.rank or _UNMARKED
    for kind, pattern in (("table", TABLE), ("annex", ANNEX)):
        if found := pattern.match(line.words):
            rest = line.words[found.end() :].strip()
            # "Table 2 gives …" and "… as in / Table 2." are parts of a sentence.
            if line.rank or not (rest[:1].islower() or rest[:1] in set(",;)") or rest == "."):
                return Heading(at, kind, found["label"], rest.lstrip(":.–—- "), rank)
    found = _NUMBERED.fullmatch(line.words)
    if not found or not may_be_numbered or _DATE.match(line.words):
        return None
    label, title = found["label"], found["title"]
    is_part = bool(re.fullmatch(ROMAN, label))
    if not line.rank and not (
        _reads_as_title(lines, at, title) and (title.isupper() or not is_part)
    ):
        return None
    return Heading(at, "part" if is_part else "numbered", label, title, rank)


def _reads_as_title(lines: Sequence[Line], at: int, title: str) -> bool:
    """Not a sentence, a row of a table, or an item of a numbered list."""
    if len(title) > 90 or title[-1] in ".,;:" or "=" in title or is_row(lines[at]):
        return False
    if not title[0].isupper() or not re.match(r"[^\W\d]{3}|\w+ [^\W\d]{3}", title):
        return False
    following = lines[at + 1 : at + 2]
    if any(line.words[:1].islower() and not line.after_blank for line in following):
        return len(title) < 50
    return not any(_is_next_item(lines[own : own + 2]) for own in (max(at - 1, 0), at))


def _is_next_item(pair: Sequence[Line]) -> bool:
    numbers = [int(found[1]) for line in pair if (found := re.match(r"(\d\d?)\.? ", line.words))]
    return len(numbers) == 2 and numbers[1] == numbers[0] + 1


def _titled(lines: Sequence[Line], at: int, may_guess: bool) -> Heading | None:
    line = lines[at]
    title = line.words.lstrip("-• ")
    if line.rank:
        is_words = re.search(r"[^\W\d]{3}", title) and not is_row(line)
        return Heading(at, "titled", "", title, line.rank) if is_words else None
    alone = line.after_blank and all(own.after_blank for own in lines[at + 1 : at + 2])
    if may_guess and alone and re.fullmatch(r"[^\W\d_]+(?:[ -][^\W\d_]+){0,6}", title):
        opens_text = any(map(is_prose, lines[at + 1 : at + 2]))
        if title[0].isupper() and opens_text:
            return Heading(at, "titled", "", title, _GUESSED)
    return None
