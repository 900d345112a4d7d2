"""The approval files that an author asks about, each compiled with its problems kept."""

import datetime
import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from pathlib import Path

from clausewise.compiler.compile import Compilation, compile_linked
from clausewise.library.catalogue import Library
from clausewise.library.editions import Editions
from clausewise.library.files import ApprovalFile, edition_of
from clausewise.library.folders import (
    Folders,
    is_folder,
    library_folders,
    open_all,
    open_path,
    yaml_files,
)
from clausewise.library.linking import Links, link
from clausewise.problems import Place, Problem, Problems
from clausewise.runtime.evaluator import Evaluator, Plans


@dataclass(frozen=True, eq=False)
class Subject:
    file: ApprovalFile
    links: Links
    compilation: Compilation

    def evaluator(self) -> Evaluator:
        """Raises the compilation's errors, if it has any."""
        self.compilation.problems.raise_errors()
        standing = self.links.standing(day_in_force(self.file))
        return Evaluator(Plans(self.compilation.program), standing)


_AT_HAND: ContextVar[Subject | None] = ContextVar("subject", default=None)


def day_in_force(file: ApprovalFile) -> datetime.date:
    """A day of the file's own period, by which the documents that it uses are chosen."""
    days = [day for day in (file.header.start, file.header.end) if day[0].isdigit()]
    return datetime.date.fromisoformat(days[0]) if days else datetime.date.today()


def compile_subject(library: Library, file: ApprovalFile) -> Subject:
    """`library` must hold `file`."""
    links = link(library, file, day_in_force(file))
    if (known := _AT_HAND.get()) and known.links.same_as(links):
        return known
    return Subject(file, links, compile_linked(links.parsed()))


@contextmanager
def reusing(subject: Subject | None) -> Iterator[None]:
    """Within it, the very same files are not compiled again, nor are their examples run again."""
    token = _AT_HAND.set(subject)
    try:
        yield
    finally:
        _AT_HAND.reset(token)


@dataclass(frozen=True)
class Selection:
    """The files asked about, and the library in which they stand in for their namesakes."""

    paths: list[Path]
    files: list[ApprovalFile]  # those of `paths` that could be opened
    library: Library


def open_subjects(paths: list[Path], extra: Folders, problems: Problems) -> list[Subject]:
    """The files in `paths` and below them, or with no path the whole library.

    `problems` gains what keeps a file from being opened or linked, and conflicts between editions.
    What the compiler finds stays with each subject.
    """
    selection, subjects = select_files(paths, extra, problems), []
    for file in selection.files:
        with problems.gather():
            subjects.append(compile_subject(selection.library.beside(file), file))
    return subjects


def select_files(paths: list[Path], extra: Folders, problems: Problems) -> Selection:
    folders = library_folders(extra)
    shelved = [path for folder in folders for path in yaml_files(folder, problems=problems)]
    named = [found for path in paths for found in _files_at(path, problems)] if paths else shelved
    by_target = {os.path.realpath(path): path for path in named}
    files = open_all(by_target.values(), problems)
    others = open_all((p for p in shelved if os.path.realpath(p) not in by_target), problems)
    taken = {edition_of(file) for file in files}
    library = Library([*files, *(other for other in others if edition_of(other) not in taken)])
    for name in {file.header.id.casefold() for file in files}:
        problems += Editions([f for f in library.files if edition_of(f)[0] == name]).conflicts()
    return Selection(list(by_target.values()), files, library)


def _files_at(path: Path, problems: Problems) -> list[Path]:
    """A case is passed over in a folder, but a path that leads to no approval is a mistake."""
    if not is_folder(path):
        with problems.gather():
            open_path(path)
        return [path]
    faults = Problems()
    found = yaml_files(path, problems=faults)
    problems += faults
    if not open_all(found, faults) and not faults:
        cause, remedy = "there is no approval file in this folder", "Check the path."
        problems.append(Problem("unreadable-file", cause, remedy, Place(str(path))))
    return found
