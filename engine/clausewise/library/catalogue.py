"""A set of approval files, and the way from an id and a date to something that can verify."""

import datetime
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from clausewise import limits
from clausewise.library.editions import Editions
from clausewise.library.files import ApprovalFile
from clausewise.library.folders import (
    SUFFIXES,
    Folders,
    library_folders,
    neighbours,
    open_all,
    open_path,
    yaml_files,
)
from clausewise.library.programs import plans_for
from clausewise.problems import Mistake, Problems, nearest, quoted, suggestion
from clausewise.runtime.case import Standing, Validity
from clausewise.runtime.evaluator import Evaluator, SourceFile

if TYPE_CHECKING:
    from clausewise.compiler.entries import Linked


@dataclass
class Links:
    """An edition with all the files that it needs on a date."""

    editions: list[ApprovalFile]  # newest first
    validity: Validity
    used: dict[str, "Links"] = field(default_factory=dict)

    def everything(self) -> list["Links"]:
        return [self, *(links for used in self.used.values() for links in used.everything())]

    def files(self) -> list[ApprovalFile]:
        return [file for links in self.everything() for file in links.editions]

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


def is_path(reference: str) -> bool:
    return reference.lower().endswith((*SUFFIXES, ".json")) or "/" in reference or "\\" in reference


def refuse_path(reference: str) -> None:
    """For callers whose users must not reach the file system."""
    if is_path(reference):
        cause = "here an approval is named by its id, never by a path"
        raise Mistake("unknown-approval", cause, "Give an id from the library.")


class Library:
    def __init__(self, files: Iterable[ApprovalFile]) -> None:
        self.files = list(files)
        self._by_id: dict[str, list[ApprovalFile]] = {}
        for file in self.files:
            self._by_id.setdefault(file.header.id.casefold(), []).append(file)

    @classmethod
    def open(cls, extra: Folders = None, problems: Problems | None = None) -> "Library":
        """Without `problems` to add to, a broken file is an error: it may be the one in force."""
        found = Problems() if problems is None else problems
        folders = library_folders(extra)
        paths = [path for folder in folders for path in yaml_files(folder, problems=found)]
        library = cls(open_all(paths, found))
        if problems is None:
            found.raise_errors()
        return library

    @property
    def ids(self) -> list[str]:
        return [files[0].header.id for _, files in sorted(self._by_id.items())]

    @property
    def input_names(self) -> set[str]:
        return {name for file in self.files for name in file.header.inputs}

    def editions(self, name: str) -> Editions:
        files = self._by_id.get(name.strip().casefold())
        if not files:
            remedy = "'clausewise list' shows what it holds, and --library adds a folder."
            if nearest(name, self.ids):
                remedy = f"{suggestion(name, self.ids)} {remedy}"
            raise Mistake("unknown-approval", f"the library has no {quoted(name)}", remedy)
        return Editions(files)

    def beside(self, file: ApprovalFile) -> "Library":
        """The library as a file named by its path sees it, with its neighbours in front."""
        own = [file]
        if file.header.builds_on or file.header.uses:
            own += neighbours(Path(file.name))
        by_edition: dict[tuple[str, str], ApprovalFile] = {}
        for other in (*own, *self.files):
            by_edition.setdefault(
                (other.header.id.casefold(), other.header.edition.casefold()), other
            )
        return Library(by_edition.values())

    def evaluator(
        self,
        reference: str,
        date: datetime.date | None,
        edition: str | None = None,
        base: Path = Path(),
    ) -> Evaluator:
        """`reference` is an id, or a path from `base`. Without a date, today's is taken."""
        links = self.links(reference, date or datetime.date.today(), edition, base)
        files = {file.sha256: SourceFile(file.name, file.content) for file in links.files()}
        plans = plans_for(tuple(file.identity for file in links.files()), links.parsed)
        return Evaluator(plans, links.standing(date), files)

    def links(
        self, reference: str, date: datetime.date, edition: str | None = None, base: Path = Path()
    ) -> Links:
        if is_path(reference):
            file = open_path(base / reference.replace("\\", "/"))
            if edition:
                Editions([file]).named(edition)
            return self.beside(file).links_of(file, date)
        editions = self.editions(reference)
        editions.conflicts().raise_errors()
        return self.links_of(editions.named(edition) if edition else editions.on(date), date)

    def links_of(self, file: ApprovalFile, date: datetime.date) -> Links:
        return self._linked(file, date, [], [])

    def _linked(
        self, file: ApprovalFile, date: datetime.date, users: list[str], taken: list[ApprovalFile]
    ) -> Links:
        editions = self.editions(file.header.id)
        links = Links(_lineage(file, editions), editions.validity(file, date))
        taken += links.editions
        if len(taken) > limits.LINKED_FILES:
            cause = f"more than the limit of {limits.LINKED_FILES} files are linked"
            raise file.mistake("too-large", cause, "Write the rules out in fewer files.", "id")
        uses: dict[str, tuple[ApprovalFile, str]] = {}
        for own in reversed(links.editions):
            uses = {
                name: use for name, use in uses.items() if name not in own.header.withdrawn_uses
            }
            uses |= {name: (own, document) for name, document in own.header.uses.items()}
        users = [*users, file.header.id]
        for name, (own, document) in uses.items():
            used = self._used(own, name, document, users).on(date)
            links.used[document.casefold()] = self._linked(used, date, users, taken)
        return links

    def _used(self, user: ApprovalFile, name: str, document: str, users: list[str]) -> Editions:
        keys = ("uses", name, "document")
        if document.casefold() in map(str.casefold, users):
            cause = f"documents use each other in a circle: {' -> '.join([*users, document])}"
            raise user.mistake("cycle", cause, "Remove one of these uses.", *keys)
        try:
            editions = self.editions(document)
        except Mistake as mistake:
            problem = mistake.problems[0]
            raise user.mistake(problem.code, problem.cause, problem.remedy, *keys) from None
        editions.conflicts().raise_errors()
        return editions


def _lineage(file: ApprovalFile, editions: Editions) -> list[ApprovalFile]:
    lineage = [file]
    while base := lineage[-1].header.builds_on:
        try:
            earlier = editions.named(base)
        except Mistake as mistake:
            problem = mistake.problems[0]
            raise lineage[-1].mistake(
                problem.code, problem.cause, problem.remedy, "builds_on"
            ) from None
        if earlier in lineage:
            path = " -> ".join(own.header.edition for own in (*lineage, earlier))
            cause = f"editions build on each other in a circle: {path}"
            raise lineage[-1].mistake("cycle", cause, "Name an earlier edition.", "builds_on")
        lineage.append(earlier)
    return lineage
