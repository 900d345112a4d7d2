"""The approval files in the shipped library and in the user's folders."""

import os
from collections.abc import Iterable
from pathlib import Path

from clausewise.library.files import ApprovalFile, NotAnApproval, open_approval
from clausewise.problems import Mistake, Place, Problems
from clausewise.reading.text import read_bytes
from clausewise.resources import APPROVALS

Folders = Iterable[str | os.PathLike[str]] | str | os.PathLike[str] | None
SUFFIXES = (".yaml", ".yml")


def library_folders(extra: Folders) -> list[Path]:
    named = [extra] if isinstance(extra, str | os.PathLike) else list(extra or ())
    named += filter(None, os.environ.get("CLAUSEWISE_LIBRARY", "").split(os.pathsep))
    for folder in named:
        if not Path(folder).is_dir():
            remedy = "Check --library and CLAUSEWISE_LIBRARY."
            raise Mistake("unreadable-file", "there is no such folder", remedy, Place(str(folder)))
    return [APPROVALS, *map(Path, named)]


def yaml_files(folder: Path, suffixes: tuple[str, ...] = SUFFIXES) -> list[Path]:
    """Every YAML file below a folder, leaving out hidden files and folders."""
    found = []
    for parent, children, names in os.walk(folder):
        children[:] = [child for child in children if not child.startswith(".")]
        wanted = (n for n in names if n.lower().endswith(suffixes) and not n.startswith("."))
        found += [Path(parent, name) for name in wanted]
    return sorted(found)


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
