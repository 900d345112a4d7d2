"""The approval files in the shipped library and in the user's folders."""

import errno
import os
import stat
from collections import deque
from collections.abc import Iterable
from pathlib import Path

from clausewise.library.files import ApprovalFile, open_approval
from clausewise.library.header import NotAnApproval
from clausewise.parsing.text import read_bytes
from clausewise.problems import Mistake, Place, Problems
from clausewise.resources import APPROVALS

Folders = Iterable[str | os.PathLike[str]] | str | os.PathLike[str] | None
SUFFIXES = (".yaml", ".yml")
_AT_STAKE = "It may hold a file that counts, such as the edition in force."


def library_folders(extra: Folders) -> list[Path]:
    named = [extra] if isinstance(extra, str | os.PathLike) else list(extra or ())
    named += filter(None, os.environ.get("CLAUSEWISE_LIBRARY", "").split(os.pathsep))
    for folder in named:
        if not is_folder(Path(folder)):
            remedy = "Check --library and CLAUSEWISE_LIBRARY."
            raise Mistake("unreadable-file", "there is no such folder", remedy, Place(str(folder)))
    return [APPROVALS, *map(Path, named)]


def is_folder(path: Path) -> bool:
    try:
        return path.is_dir()
    except OSError as error:  # a folder above it may be closed to this user
        raise _unreadable(path, error) from None


def yaml_files(
    folder: Path,
    suffixes: tuple[str, ...] = SUFFIXES,
    problems: Problems | None = None,
    entered: list[Path] | None = None,
) -> list[Path]:
    """Every YAML file below a folder, through links too, leaving out hidden files and folders.

    What cannot be looked into may hold the edition in force. It is an error, which is raised
    unless there are `problems` to add it to. Each folder on the way is added to `entered`.
    """
    faults = Problems() if problems is None else problems
    found, seen, waiting = [], set(), deque([folder])
    while waiting:
        parent = waiting.popleft()
        if entered is not None:
            entered.append(parent)
        # Unlike a test for a symbolic link, this also sees through a junction on Windows.
        if (target := os.path.realpath(parent)) in seen:
            continue
        seen.add(target)
        with faults.gather():
            for path in (path for path in _listing(parent) if not _is_hidden(path)):
                with faults.gather():
                    if _leads_to_folder(path):
                        waiting.append(path)
                    elif path.name.lower().endswith(suffixes):
                        found.append(path)
    if problems is None:
        faults.raise_errors()
    return sorted(found)


def neighbours(path: Path) -> list[ApprovalFile]:
    """The approval files in the same folder. A stray broken file is no part of this one."""
    paths, faults = [], Problems()
    with faults.gather():
        paths = [own for own in _listing(path.parent) if own.suffix.lower() in SUFFIXES]
    # But nobody can tell that of a file which does not open.
    for own in (own for own in paths if not _is_hidden(own)):
        with faults.gather():
            if not _leads_to_folder(own) and not os.access(own, os.R_OK):
                raise _unreadable(own, PermissionError(errno.EACCES, os.strerror(errno.EACCES)))
    faults.raise_errors()
    return open_all(paths, Problems())


def _listing(folder: Path) -> list[Path]:
    try:
        return sorted(folder.iterdir())
    except OSError as error:
        raise _unreadable(folder, error) from None


def _is_hidden(path: Path) -> bool:
    return path.name.startswith(".")


def _leads_to_folder(path: Path) -> bool:
    try:
        return stat.S_ISDIR(path.stat().st_mode)
    except FileNotFoundError:
        # An editor's temporary file may be gone by now, and a link to a PDF holds no rules.
        is_other_file = path.suffix[1:].isalpha() and path.suffix.lower() not in (
            *SUFFIXES,
            ".json",
        )
        if is_other_file or not os.path.lexists(path):
            return False
        # The target is not named, since a server would show its path.
        cause = "this link leads nowhere"
        remedy = f"{_AT_STAKE} Connect the drive that it points to, or mend or remove the link."
        raise Mistake("unreadable-file", cause, remedy, Place(str(path))) from None
    except OSError as error:
        raise _unreadable(path, error) from None


def _unreadable(path: Path, error: OSError) -> Mistake:
    cause = f"this cannot be read: {error.strerror}"
    remedy = f"{_AT_STAKE} Check its rights and, if it is a link, where it leads."
    return Mistake("unreadable-file", cause, remedy, Place(str(path)))


def open_path(path: Path) -> ApprovalFile:
    return open_approval(read_bytes(path), str(path))


def open_all(paths: Iterable[Path], problems: Problems) -> list[ApprovalFile]:
    """A file that two folders lead to counts once, and a case among the files is passed over."""
    files = []
    for path in {os.path.realpath(path): path for path in paths}.values():
        with problems.gather():
            try:
                files.append(open_path(path))
            except NotAnApproval:
                continue
    return files


def shipped_files() -> list[ApprovalFile]:
    return [open_path(path) for path in yaml_files(APPROVALS)]
