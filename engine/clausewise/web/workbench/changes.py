"""Stamps that differ whenever a file of the server has changed, so that an open page can follow."""

import hashlib
from collections.abc import Iterable
from pathlib import Path

from clausewise.library.folders import SUFFIXES, Folders, library_folders, yaml_files
from clausewise.parsing.text import read_bytes
from clausewise.problems import ClausewiseError, Problems
from clausewise.web.papers.folders import PaperFolders

_BESIDE = (".po", ".review")


def changes_view(library: Folders, papers: list[Path]) -> dict[str, str]:
    return {"rules": _rules_stamp(library), "papers": _papers_stamp(library, papers)}


def _papers_stamp(library: Folders, papers: list[Path]) -> str:
    try:
        return _stamp(PaperFolders(library, papers).files.values())
    except ClausewiseError as error:  # a folder is gone
        return _stamp(error.problems)


def _rules_stamp(library: Folders) -> str:
    """By content too, since a file system may keep times to two seconds only."""
    problems = Problems()
    found: list[object] = []
    with problems.gather():
        for folder in library_folders(library):
            for path in yaml_files(folder, (*SUFFIXES, *_BESIDE), problems):
                with problems.gather():
                    found.append((_state(path), hashlib.sha256(read_bytes(path)).digest()))
    return _stamp([*found, *problems])


def _state(path: Path) -> tuple[object, ...]:
    try:
        own = path.stat()
    except OSError:
        return (path,)
    return path, own.st_size, own.st_mtime_ns, own.st_ctime_ns, own.st_ino


def _stamp(states: Iterable[object]) -> str:
    return hashlib.sha256(ascii(list(states)).encode()).hexdigest()
