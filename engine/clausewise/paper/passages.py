"""A clause, as an author cites it, to the place in the paper."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from clausewise.paper.headings import is_prose
from clausewise.paper.labels import ANNEX, NUMBER, ROMAN, TABLE, same_label
from clausewise.paper.model import Line, Paper, Passage, Section

_FRONT = re.compile(r"title page|cover(?: page| sheet)?|front page|deckblatt|titel(?:seite|blatt)")
_LEAD = r"(?i:(?:sections?|clauses?|articles?|chapters?|parts?|abschnitte?|§+) ?)?"
_SECTIONS = re.compile(
    rf"{_LEAD}(?P<first>{NUMBER}|{ROMAN})\.?(?: ?(?:to|bis|[-–]) ?(?P<last>{NUMBER}))?"
)
_ITEMS = re.compile(r"(?P<within>\D+?)[ .](?P<items>\d+(?:(?: to | and |, )\d+)*)")
_MARKED = re.compile(r"(?i:equation|eq\.|formula|gleichung|gl\.|figure|fig\.|bild) ?\(?([\w.-]+)")
_PAGE = re.compile(r"(?i:page|p\.|seite) ?(\d{1,4})")
_SMALL_WORDS = frozenset(["an", "and", "the", "of", "to", "for", "in", "on"])
_LONGEST_CLAUSE = 300
_FRONT_LINES = 40


class Found(NamedTuple):
    heading: str
    lines: range


class Citation(NamedTuple):
    """What a paper has of a clause, and the parts of the clause that it lacks."""

    found: list[Found]
    lacking: list[str]


def passage(
    paper: Paper, clause: str, page: int | None = None, look_in: Sequence[str] = ()
) -> Passage | None:
    """All that the paper has of the clause. `page` counts from 1, and settles which is meant."""
    found = cite(paper, clause, page, look_in).found
    if not found:
        return None
    heading = "; ".join(dict.fromkeys(own.heading for own in found))
    return paper.passage_of(heading, (index for own in found for index in own.lines))


def cite(
    paper: Paper, clause: str, page: int | None = None, look_in: Sequence[str] = ()
) -> Citation:
    """`look_in` are the places where the file says that the paper has this clause."""
    own, others = _on_page(paper, clause, page), [_on_page(paper, name, None) for name in look_in]
    found = [found for citation in (own, *others) for found in citation.found]
    return Citation(found, [part for citation in others or [own] for part in citation.lacking])


def _on_page(paper: Paper, clause: str, page: int | None) -> Citation:
    citation = _cite(paper, " ".join(clause[:_LONGEST_CLAUSE].split()))
    if page is None or len(paper.pages) == 1 or not (sheet := _page(paper, page)):
        return citation
    there = [own for own in citation.found if set(own.lines) & set(sheet[0].lines)]
    if re.search(r"[,;]| and | to ", clause) and there:
        return citation
    # A number is surer than a page, and a page surer than a heading's words.
    if there or (citation.found and re.search(r"\d", clause)):
        return Citation(there or citation.found, citation.lacking)
    return Citation(sheet, [clause] if _SECTIONS.fullmatch(clause) else [])


def _cite(paper: Paper, clause: str) -> Citation:
    if found := _one(paper, clause, loosely=False):
        return Citation(found, [])
    parts = [own for own in re.split(r" ?[,;] ?(?:and )?| and | und | & ", clause) if own]
    citation = Citation([], [])
    noun = ""
    for part in parts:
        # "Tables 1 and 2" names Table 2, not section 2.
        part = re.sub(r"^(Table|Annex)e?s ", r"\1 ", part)
        if noun and clause.startswith((f"{noun}s", f"{noun}es")) and re.fullmatch(NUMBER, part):
            part = f"{noun} {part}"
        noun = part.split()[0] if TABLE.match(part) or ANNEX.match(part) else ""
        # Words in lower case narrow what stands before them: "1, first paragraph".
        is_remark = bool(citation.found) and part[0].islower()
        found = _one(paper, part, loosely=not is_remark)
        citation.found.extend(found)
        if not found and not is_remark:
            citation.lacking.append(part)
    return citation


def _one(paper: Paper, clause: str, loosely: bool) -> list[Found]:
    bare = re.sub(r" ?\([^()]*\)$", "", clause)
    if _FRONT.fullmatch(bare.casefold()):
        return _front(paper)
    for kind, pattern in (("table", TABLE), ("annex", ANNEX)):
        if named := pattern.fullmatch(bare):
            return _labelled(paper, kind, named["label"])
    if named := _SECTIONS.fullmatch(bare):
        return _numbered(paper, named["first"], named["last"])
    if named := _PAGE.fullmatch(bare):
        return _page(paper, int(named[1]))
    if named := _MARKED.fullmatch(clause.rstrip(")")):
        return _marked(paper, clause, named[1])
    if found := _titled(paper, clause, False) or _titled(paper, bare, False):
        return found
    if (named := _ITEMS.fullmatch(bare)) and (within := _one(paper, named["within"], False)):
        return _items(paper, within[0], named["items"])
    return (_titled(paper, bare, True) or _led_by(paper, bare)) if loosely else []


def _whole(sections: Sequence[Section]) -> list[Found]:
    return [Found(section.heading, section.lines) for section in sections]


def _labelled(paper: Paper, kind: str, label: str) -> list[Found]:
    """Annex C is also each of C1, C2 and so on."""
    sections = [own for own in paper.sections if own.kind == kind]
    wide = kind == "annex" and label.isalpha()
    return _whole(
        [own for own in sections if same_label(own.label[:1] if wide else own.label, label)]
    )


def _numbered(paper: Paper, first: str, last: str | None) -> list[Found]:
    sections = [own for own in paper.sections if own.kind in ("numbered", "part")]
    starts = [own for own in sections if same_label(own.label, first)]
    if not last:
        within, _, item = first.rpartition(".")
        if not starts and re.fullmatch(ROMAN, within) and (part := _numbered(paper, within, None)):
            return _items(paper, part[0], item)
        return _whole(starts or [own for own in sections if own.label.startswith(f"{first}.")])
    if not starts or not any(same_label(own.label, last) for own in sections):
        return []
    low, high = _order(first), _order(last)
    peers = [own for own in sections if len(_order(own.label)) in (len(low), len(high))]
    return _whole([own for own in peers if low <= _order(own.label) <= high])


def _order(label: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", label)]


def _items(paper: Paper, within: Found, items: str) -> list[Found]:
    """Numbered paragraphs of a section, as in "General provisions 4 and 5"."""
    starts = {
        at: int(found[1])
        for at in within.lines[1:]
        if (found := re.match(r"(?:- )?\(?(\d\d?)[.)]? \D", paper.lines[at].words))
    }
    wanted = [
        (int(low), int(high or low)) for low, high in re.findall(r"(\d+)(?: to (\d+))?", items)
    ]
    if not {end for pair in wanted for end in pair} <= set(starts.values()):
        return []
    return [
        Found(within.heading, range(at, end))
        for at, end in zip(starts, [*starts, within.lines.stop][1:], strict=True)
        if any(low <= starts[at] <= high for low, high in wanted)
    ]


def _front(paper: Paper) -> list[Found]:
    if len(paper.pages) > 1:
        return [Found("Title page", own.lines) for own in _page(paper, 1)]
    starts = [own.lines.start for own in paper.sections if own.kind in ("part", "numbered")]
    end = starts[0] if starts else min(len(paper.lines), _FRONT_LINES)
    return [Found("Title page", range(end))] if end else []


def _page(paper: Paper, page: int) -> list[Found]:
    on_it = [at for at, line in enumerate(paper.lines) if line.span.page == page]
    return [Found(f"Page {page}", range(on_it[0], on_it[-1] + 1))] if on_it else []


def _marked(paper: Paper, clause: str, label: str) -> list[Found]:
    """An equation or a figure is taken with the smallest section that holds it."""
    number = re.escape(label)
    is_figure = clause.casefold().startswith(("fig", "bild"))
    mark = rf"^(?:Fig\w*\.?|Bild) ?{number}(?!\.?\d)" if is_figure else rf"[({{]{number}[)}}]\W*$"
    found = []
    for at, line in enumerate(paper.lines):
        if re.search(mark, line.words):
            around = [own.lines for own in paper.sections if at in own.lines]
            found.append(Found(clause, min(around, key=len, default=range(at, at + 1))))
    return found


def _titled(paper: Paper, clause: str, loosely: bool) -> list[Found]:
    if not (words := _words(clause)):
        return []
    return _whole(
        [
            own
            for own in paper.sections
            if words in (_words(own.title), _words(own.heading))
            or (loosely and words <= _words(own.heading))
        ]
    )


def _led_by(paper: Paper, clause: str) -> list[Found]:
    """A heading that is not set as one: the words alone on a line, or in bold within one."""
    if not (words := _words(clause)):
        return []
    starts = sorted({own.lines.start for own in paper.sections if own.kind != "table"})
    found = []
    for at, line in enumerate(paper.lines):
        leads = [*re.findall(r"\*\*([^*]{1,80})\*\*", line.text), *line.words[:200].split(" - ")]
        if not any(words == _words(lead) for lead in leads):
            continue
        # Near the front, a line with no text after it is one of a list of contents.
        if at >= _FRONT_LINES or _has_text(paper.lines[at : at + 3]):
            end = next((start for start in starts if start > at), len(paper.lines))
            found.append(Found(clause, range(at, end)))
    return found


def _has_text(lines: Sequence[Line]) -> bool:
    return any(is_prose(line) or re.match(r"[\d$|]", line.words) for line in lines)


def _words(text: str) -> frozenset[str]:
    words = re.findall(r"\d+(?:\.\d+)*|\w\w+", text.casefold())
    return frozenset(word.removesuffix("s") for word in words if word not in _SMALL_WORDS)
