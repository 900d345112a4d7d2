"""An approval file that has been opened."""

import hashlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import lru_cache

from clausewise.library.cache.store import remembered
from clausewise.library.header import Header, read_header
from clausewise.parsing.documents.document import Document
from clausewise.parsing.documents.files import parse_document
from clausewise.problems import Mistake


@dataclass(frozen=True)
class ApprovalFile:
    name: str
    content: bytes
    sha256: str
    header: Header = field(hash=False)
    path: str = ""  # where it lies, if its name does not tell

    @property
    def document(self) -> Document:
        return _parsed(self.content, self.name)

    @property
    def identity(self) -> str:
        """All that decides what the file says: its bytes, and the syntax that they are read in."""
        return _identity(self.sha256, self.name)

    def mistake(self, code: str, cause: str, remedy: str, *keys: str) -> Mistake:
        return Mistake(code, cause, remedy, self.document.place(*keys))

    @contextmanager
    def at_fault(self, *keys: str) -> Iterator[None]:
        """Place a mistake at the text of this file that led to it."""
        try:
            yield
        except Mistake as mistake:
            problem = mistake.problems[0]
            raise self.mistake(problem.code, problem.cause, problem.remedy, *keys) from None


def edition_of(file: ApprovalFile) -> tuple[str, str]:
    """Its id and edition, which are the same in any letter case."""
    return file.header.id.casefold(), file.header.edition.casefold()


@lru_cache(maxsize=64)
def _parsed(content: bytes, name: str) -> Document:
    return parse_document(content, name)


@lru_cache(maxsize=256)
def open_approval(content: bytes, name: str) -> ApprovalFile:
    sha256 = hashlib.sha256(content).hexdigest()
    header = remembered(
        Header, [_identity(sha256, name)], lambda: read_header(_parsed(content, name))
    )
    return ApprovalFile(name, content, sha256, header)


def _identity(sha256: str, name: str) -> str:
    return f"{sha256}.json" if name.lower().endswith(".json") else sha256
