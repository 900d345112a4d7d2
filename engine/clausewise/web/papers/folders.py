"""The only papers that the server reads. A request names one by its key, and never by a path."""

import hashlib
import os
import stat
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path
from typing import Annotated, NamedTuple

from fastapi import Depends, Request

from clausewise import limits
from clausewise.library.folders import Folders, is_folder, library_folders
from clausewise.paper.files import parse_paper
from clausewise.paper.model import Paper
from clausewise.parsing.text import read_bytes
from clausewise.problems import ClausewiseError, Mistake, Place, quoted

SUFFIXES = (".pdf", ".md", ".markdown", ".txt")


class PaperFile(NamedTuple):
    key: str
    listed: Path  # where it was found, which may be a link
    path: Path
    state: tuple[int, ...]  # differs after any write

    @property
    def name(self) -> str:
        return self.key.partition("/")[2]


class OpenPaper(NamedTuple):
    content: bytes
    paper: Paper


class PaperFolders:
    def __init__(self, library: Folders, papers: list[Path]) -> None:
        self.folders = [own.absolute() for own in (*library_folders(library)[1:], *papers)]
        self.roots = [Path(os.path.realpath(own)) for own in self.folders]
        self.files = {file.key: file for file in self._listing()}

    def _listing(self) -> Iterator[PaperFile]:
        for number, folder in enumerate(self.folders, 1):
            for parent, folders, names in os.walk(folder):  # which follows no link to a folder
                folders[:] = sorted(own for own in folders if not own.startswith("."))
                for listed in (Path(parent, name) for name in sorted(names) if _is_paper(name)):
                    key = f"{number}/{listed.relative_to(folder).as_posix()}"
                    if file := self._within(key, listed):
                        yield file

    def _within(self, key: str, listed: Path) -> PaperFile | None:
        path = Path(os.path.realpath(listed))
        inside = (path.relative_to(root) for root in self.roots if root in path.parents)
        if not any(_is_paper(own.name) and not _is_hidden(own) for own in inside):
            return None
        try:
            found = path.stat()
        except OSError:
            return None
        state = (found.st_size, found.st_mtime_ns, found.st_ctime_ns, found.st_ino)
        return PaperFile(key, listed, path, state) if stat.S_ISREG(found.st_mode) else None

    def named(self, key: str) -> PaperFile:
        if key not in self.files:
            cause = "the server's folders hold no paper " + quoted(key.partition("/")[2] or key)
            remedy = "Choose one from the list, or add its folder with --papers."
            raise Mistake("unreadable-paper", cause, remedy)
        return self.files[key]


def require_folders(papers: list[Path]) -> None:
    for folder in (own for own in papers if not is_folder(own)):
        cause, remedy = "there is no such folder", "Give --papers a folder that holds papers."
        raise Mistake("unreadable-file", cause, remedy, Place(str(folder)))


def _is_paper(name: str) -> bool:
    return name.lower().endswith(SUFFIXES) and not name.startswith(".") and name != "opening.txt"


def _is_hidden(path: Path) -> bool:
    return any(part.startswith(".") for part in path.parts)


def _content(file: PaperFile) -> bytes:
    try:
        return read_bytes(file.path, limits.PAPER_BYTES)
    except Mistake as mistake:  # which names the server's path
        raise ClausewiseError([mistake.at(Place(file.name))]) from None


@lru_cache(maxsize=4096)
def sha256_of(file: PaperFile) -> str | None:
    try:
        return hashlib.sha256(_content(file)).hexdigest()
    except ClausewiseError:
        return None


@lru_cache(maxsize=4)
def open_paper(file: PaperFile) -> OpenPaper:
    content = _content(file)
    return OpenPaper(content, parse_paper(content, file.name))


def _papers(request: Request) -> PaperFolders:
    return PaperFolders(request.app.state.library, request.app.state.papers)


Papers = Annotated[PaperFolders, Depends(_papers)]
