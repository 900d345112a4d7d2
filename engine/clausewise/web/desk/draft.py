"""The file on the desk, compiled as far as it goes."""

from pathlib import Path
from typing import NamedTuple

from clausewise.authoring.subjects import Subject, compile_subject, select_files
from clausewise.library.catalogue import Library
from clausewise.library.loading import COMPILING
from clausewise.problems import Problems


class Draft(NamedTuple):
    subject: Subject | None  # None if it cannot be read or linked
    problems: Problems
    may_run: bool  # its examples


def open_draft(path: Path, folders: list[Path]) -> Draft:
    problems, unread, subject = Problems(), Problems(), None
    library = Library.open(folders, unread)
    selection = select_files([path], folders, problems)
    for file in selection.files:
        with problems.gather(), COMPILING:
            subject = compile_subject(selection.library.beside(file), file)
    if subject is None:
        return Draft(None, problems, may_run=False)
    problems += subject.compilation.problems
    linked = subject.links.files()
    # Lint lets a file stand in for its namesake, where the server refuses both.
    for name in filter(library.holds, {file.header.id for file in linked}):
        problems += library.editions(name).conflicts()
    # What could not be read may be the very edition that this file should have been linked to.
    is_in_doubt = len(linked) > 1 and bool(unread)
    return Draft(subject, problems, not is_in_doubt and not subject.compilation.problems.errors())
