"""A set of approval files, and which of them an id or a path and a date stand for."""

import datetime
import os
from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path

from clausewise import limits
from clausewise.library.editions import Editions
from clausewise.library.files import ApprovalFile, edition_of
from clausewise.library.folders import (
    SUFFIXES,
    Folders,
    is_folder,
    library_folders,
    neighbours,
    open_all,
    open_path,
    yaml_files,
)
from clausewise.library.references import is_id_or_path, is_path, may_be_path
from clausewise.library.stamps import Stamps
from clausewise.problems import Mistake, Problems, nearest, quoted, suggestion

_MOST_LIBRARIES = 16
_opened: dict[tuple[Path, ...], tuple["Library", Stamps]] = {}


class Library:
    """It never changes, and so may be shared."""

    def __init__(self, files: Iterable[ApprovalFile]) -> None:
        self.files = list(files)
        self._by_id: dict[str, list[ApprovalFile]] = {}
        self._editions: dict[str, Editions] = {}
        for file in self.files:
            self._by_id.setdefault(file.header.id.casefold(), []).append(file)

    @classmethod
    def open(cls, extra: Folders = None, problems: Problems | None = None) -> "Library":
        """As the folders are now. While their files are unchanged, it is the same object.

        Without `problems` to add to, a broken file is an error: it may be the one in force.
        """
        folders = tuple(library_folders(extra))
        earlier, stamps = _opened.get(folders, (None, None))
        if earlier and stamps and stamps.hold():
            return earlier
        limits.seconds_left()
        found, stamps = Problems(), Stamps()
        entered: list[Path] = []
        paths = [path for own in folders for path in yaml_files(own, SUFFIXES, found, entered)]
        files = open_all(paths, found)
        library = earlier if earlier and earlier.files == files else cls(files)
        if not found:
            stamps.take([*entered, *paths])
            if len(_opened) >= _MOST_LIBRARIES:
                _opened.clear()
            _opened[folders] = library, stamps
        if problems is None:
            found.raise_errors()
        else:
            problems += found
        return library

    @property
    def ids(self) -> list[str]:
        return [files[0].header.id for _, files in sorted(self._by_id.items())]

    @property
    def input_names(self) -> set[str]:
        return {name for file in self.files for name in file.header.inputs}

    def holds(self, name: str) -> bool:
        return name.strip().casefold() in self._by_id

    def editions(self, name: str) -> Editions:
        if not self.holds(name):
            raise self._unknown(name, f"the library has no {quoted(name)}")
        key = name.strip().casefold()
        if key not in self._editions:
            self._editions[key] = Editions(self._by_id[key])
        return self._editions[key]

    def _unknown(self, name: str, cause: str) -> Mistake:
        remedy = "'clausewise list' shows what it holds, and --library adds a folder."
        if nearest(name, self.ids):
            remedy = f"{suggestion(name, self.ids)} {remedy}"
        return Mistake("unknown-approval", cause, remedy)

    def path_of(self, reference: str, base: Path = Path(), name: str = "") -> Path | None:
        """The file that a reference from `base` means, or None if it is to be taken as an id.

        `name` is the id in the reference, where that holds more, as ID@EDITION does.
        """
        name = name or reference
        if not may_be_path(name):
            return None
        path = base / reference.replace("\\", "/")
        if is_path(name):
            return path
        # A folder is no rival: the editions of ETA-16/0143 may well be kept in ETA-16/0143/.
        if is_folder(path) or not os.path.lexists(path):
            return None
        if self.holds(name):
            cause = f"{quoted(reference)} names both a document in the library and the file {path}"
            remedy = f"Write ./{reference} for the file. For the document, move or rename the file."
            raise Mistake("ambiguous-approval", cause, remedy)
        return path

    def beside(self, file: ApprovalFile) -> "Library":
        """The library as a file named by its path sees it, with its neighbours in front."""
        own = [file]
        if file.header.builds_on or file.header.uses:
            own += neighbours(Path(file.name))
        return _with_in_front(self, tuple(own))

    def choose(
        self,
        reference: str,
        date: datetime.date,
        edition: str | None = None,
        base: Path | None = Path(),
    ) -> tuple["Library", ApprovalFile]:
        """The file that an id or a path from `base` stands for, and the library that it sees.

        Without `base` the reference is an id, and no folder is looked at.
        """
        if base is not None and (path := self.path_of(reference, base)):
            file = open_path(path)
            if edition:
                Editions([file]).named(edition)
            return self.beside(file), file
        if base is not None and is_id_or_path(reference) and not self.holds(reference):
            cause = f"the library has no {quoted(reference)}, and there is no such file"
            raise self._unknown(reference, cause)
        editions = self.editions(reference)
        editions.conflicts().raise_errors()
        return self, editions.named(edition) if edition else editions.on(date)


@lru_cache(maxsize=64)
def _with_in_front(library: Library, files: tuple[ApprovalFile, ...]) -> Library:
    by_edition: dict[tuple[str, str], ApprovalFile] = {}
    for file in (*files, *library.files):
        by_edition.setdefault(edition_of(file), file)
    return Library(by_edition.values())
