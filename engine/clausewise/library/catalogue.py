"""A set of approval files, and which of them an id or a path and a date stand for."""

import datetime
from collections.abc import Iterable
from pathlib import Path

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
from clausewise.problems import Mistake, Problems, nearest, quoted, suggestion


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

    def choose(
        self, reference: str, date: datetime.date, edition: str | None = None, base: Path = Path()
    ) -> tuple["Library", ApprovalFile]:
        """The file that an id or a path from `base` stands for, and the library that it sees."""
        if is_path(reference):
            file = open_path(base / reference.replace("\\", "/"))
            if edition:
                Editions([file]).named(edition)
            return self.beside(file), file
        editions = self.editions(reference)
        editions.conflicts().raise_errors()
        return self, editions.named(edition) if edition else editions.on(date)
