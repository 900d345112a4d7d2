"""An edition with the editions that it builds on and the documents that it uses."""

import datetime
from dataclasses import dataclass, field
from functools import lru_cache
from typing import TYPE_CHECKING

from clausewise import limits
from clausewise.library.catalogue import Library
from clausewise.library.editions import Editions
from clausewise.library.files import ApprovalFile
from clausewise.runtime.standing import Standing, Validity

if TYPE_CHECKING:
    from clausewise.compiler.entries import Linked


@dataclass(frozen=True, eq=False)
class Links:
    """An edition with all the files that it needs on a date."""

    editions: list[ApprovalFile]  # newest first
    validity: Validity
    used: dict[str, "Links"] = field(default_factory=dict)

    def everything(self) -> list["Links"]:
        return [self, *(links for used in self.used.values() for links in used.everything())]

    def files(self) -> list[ApprovalFile]:
        return [file for links in self.everything() for file in links.editions]

    def same_as(self, other: "Links") -> bool:
        """By content. `==` goes by identity, which keeps links quick as the key of a cache."""
        ours, theirs = (
            [(own.editions, own.validity, list(own.used)) for own in links.everything()]
            for links in (self, other)
        )
        return ours == theirs

    def parsed(self) -> "Linked":
        from clausewise.compiler.entries import Edition, Linked  # a warm run needs no compiler

        editions = (
            Edition(f.document, f.sha256, f.header.start, f.header.end) for f in self.editions
        )
        return Linked(tuple(editions), {name: used.parsed() for name, used in self.used.items()})

    def standing(self, date: datetime.date | None) -> Standing:
        documents = {
            links.editions[0].header.id.casefold(): links.validity for links in self.everything()
        }
        return Standing(date or datetime.date.today(), "case" if date else "today", documents)


@lru_cache(maxsize=256)
def link(library: Library, file: ApprovalFile, date: datetime.date) -> Links:
    """`library` must hold `file`. The date picks the editions of the documents that it uses."""
    return _linked(library, file, date, [], [])


def _linked(
    library: Library,
    file: ApprovalFile,
    date: datetime.date,
    users: list[str],
    taken: list[ApprovalFile],
) -> Links:
    editions = library.editions(file.header.id)
    links = Links(_lineage(file, editions), editions.validity(file, date))
    taken += links.editions
    if len(taken) > limits.LINKED_FILES:
        cause = f"more than the limit of {limits.LINKED_FILES} files are linked"
        raise file.mistake("too-large", cause, "Write the rules out in fewer files.", "id")
    users = [*users, file.header.id]
    for name, user in _uses(links.editions).items():
        used = _used(library, user, name, users).on(date)
        links.used[user.header.uses[name].casefold()] = _linked(library, used, date, users, taken)
    return links


def _uses(lineage: list[ApprovalFile]) -> dict[str, ApprovalFile]:
    """Each use that still holds, with the edition that states it."""
    uses: dict[str, ApprovalFile] = {}
    for own in reversed(lineage):
        uses = {name: user for name, user in uses.items() if name not in own.header.withdrawn_uses}
        uses |= dict.fromkeys(own.header.uses, own)
    return uses


def _used(library: Library, user: ApprovalFile, name: str, users: list[str]) -> Editions:
    document, keys = user.header.uses[name], ("uses", name, "document")
    if document.casefold() in map(str.casefold, users):
        cause = f"documents use each other in a circle: {' -> '.join([*users, document])}"
        raise user.mistake("cycle", cause, "Remove one of these uses.", *keys)
    with user.at_fault(*keys):
        editions = library.editions(document)
    editions.conflicts().raise_errors()
    return editions


def _lineage(file: ApprovalFile, editions: Editions) -> list[ApprovalFile]:
    lineage = [file]
    while base := lineage[-1].header.builds_on:
        with lineage[-1].at_fault("builds_on"):
            earlier = editions.named(base)
        if earlier in lineage:
            path = " -> ".join(own.header.edition for own in (*lineage, earlier))
            cause = f"editions build on each other in a circle: {path}"
            raise lineage[-1].mistake("cycle", cause, "Name an earlier edition.", "builds_on")
        lineage.append(earlier)
    return lineage
