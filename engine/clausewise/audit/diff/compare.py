"""What differs between two editions, by meaning."""

import datetime
from collections.abc import Hashable, Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from clausewise.audit.diff.facets import Facet, facets_of, stated
from clausewise.audit.diff.formulas import Meanings
from clausewise.library.catalogue import Library
from clausewise.library.loading import load_edition
from clausewise.library.references import ends_like_a_file, is_path
from clausewise.program import Program, Rule

_FIRST_THAT_HOLDS = ("sizes", "drawings")  # so that their order is part of the meaning
_SECTIONS = (
    "uses",
    "inputs",
    "values",
    "functions",
    "tables",
    "checks",
    "readings",
    "warnings",
    "obligations",
    "texts",
    "drawings",
    "sizes",
    "accepted",
)


class Side(NamedTuple):
    reference: str  # an id, or an absolute path
    program: Program
    replaces: str


class Change(NamedTuple):
    kind: str  # added, withdrawn or changed
    section: str
    name: str
    aspect: str | None  # None where the whole rule comes or goes
    old: str | None
    new: str | None
    old_clause: str | None = None
    new_clause: str | None = None


class Difference(NamedTuple):
    changes: list[Change]
    wording: list[Change]


def open_side(named: str, library: Library) -> Side:
    """`named` is a path, ID@EDITION, or an id, which stands for today's edition."""
    reference, at, edition = named.partition("@")
    path = library.path_of(named, name=named if ends_like_a_file(named) else reference)
    if path:
        reference, at = named if is_path(named) else f"./{named}", ""
    if at:
        library.editions(reference).named(edition)  # a blank edition must not mean today's
    pin, base, today = edition if at else None, None if at else Path(), datetime.date.today()
    program = load_edition(library, reference, today, pin, base).program
    replaces = library.choose(reference, today, pin, base)[1].header.replaces
    return Side(str(path.absolute()) if path else reference, program, replaces)


def compare(old: Side, new: Side) -> Difference:
    found, meanings = Difference([], []), Meanings()

    def note(section: str, name: str, pairs: Iterable[_Pair], clauses: tuple[str, str]) -> None:
        for before, after in pairs:
            change = _change(section, name, before, after, clauses)
            is_wording = all(facet.wording for facet in (before, after) if facet)
            (found.wording if is_wording else found.changes).append(change)

    note("document", new.program.main.id, _differing(_header(old), _header(new)), ("", ""))
    for section in _SECTIONS:
        earlier, later = getattr(old.program, section), getattr(new.program, section)
        if section in _FIRST_THAT_HOLDS:
            orders = (
                ", ".join(n for n in own if n in earlier and n in later) for own in (earlier, later)
            )
            note(section, "all", _differing(*(stated("order", own) for own in orders)), ("", ""))
        for name in {**later, **earlier}:
            was, now = (
                list(facets_of(section, rules[name], meanings)) if name in rules else []
                for rules in (earlier, later)
            )
            if name in earlier and name in later:
                clauses = (earlier[name].clause, later[name].clause)
                note(section, name, _differing(was, now), clauses)
            elif name in later:
                text, clause = _summary(later[name], now), later[name].clause or None
                found.changes.append(Change("added", section, name, None, None, text, None, clause))
            else:
                text, clause = _summary(earlier[name], was), earlier[name].clause or None
                found.changes.append(Change("withdrawn", section, name, None, text, None, clause))
    return found


_Pair = tuple[Facet | None, Facet | None]


def _header(side: Side) -> Iterator[Facet]:
    main = side.program.main
    yield from stated("valid from", main.valid_from)
    yield from stated("valid to", main.valid_to)
    yield from stated("replaces", side.replaces)
    yield from stated("successor", main.successor)
    yield from stated("kind of source", main.kind)
    for used in side.program.sources:
        if used.role == "used":
            text = f"{used.id}, edition {used.edition}, {used.valid_from} to {used.valid_to}"
            yield from stated(f"document behind {used.use}", text)
    texts = {
        "id": main.id,
        "title": main.title,
        "issuer": main.issuer,
        "title of source": main.document_title,
        "transcription": main.transcription,
    }
    for clause, text in side.program.no_design_content:
        label = f"no design content in {clause}"
        texts[label] = f"{texts.get(label, '')} {text}"
    for label, text in texts.items():
        yield from stated(label, text, wording=True)


def _differing(old: Iterable[Facet], new: Iterable[Facet]) -> Iterator[_Pair]:
    earlier, later = _by_place(old), _by_place(new)
    for place in {**earlier, **later}:
        before, after = earlier.get(place), later.get(place)
        if not before or not after or before.meaning != after.meaning:
            yield before, after
    shared = earlier.keys() & later.keys()
    ordered = {place for place in shared if earlier[place].ordered or later[place].ordered}
    orders = [[place for place in side if place in ordered] for side in (earlier, later)]
    if orders[0] != orders[1]:
        was, now = (
            Facet("order of cases", None, "; ".join(side[place].label for place in order))
            for side, order in zip((earlier, later), orders, strict=True)
        )
        yield was, now


def _by_place(facets: Iterable[Facet]) -> dict[Hashable, Facet]:
    placed: dict[Hashable, Facet] = {}
    for facet in facets:
        place: Hashable = facet.label if facet.place is None else facet.place
        while place in placed:  # two that round to one place must not hide each other
            place = (place, "again")
        placed[place] = facet
    return placed


def _change(
    section: str, name: str, before: Facet | None, after: Facet | None, clauses: tuple[str, str]
) -> Change:
    kind = "changed" if before and after else "added" if after else "withdrawn"
    label = next(facet.label for facet in (after, before) if facet)
    was, now = (
        (facet and facet.clause) or clause or None
        for facet, clause in zip((before, after), clauses, strict=True)
    )
    return Change(
        kind, section, name, label, _shown(before, after), _shown(after, before), was, now
    )


def _shown(facet: Facet | None, other: Facet | None) -> str | None:
    """Of a table row that both sides have, only the cells that differ."""
    if facet and other and facet.cells:
        same = dict(other.cells)
        return ", ".join(text for cell, text in facet.cells if cell not in same) or None
    return facet.text if facet else None


def _summary(rule: Rule, facets: list[Facet]) -> str:
    parts = [f"{facet.label}: {facet.text}" for facet in facets if not facet.wording]
    return "; ".join(parts) or rule.description
