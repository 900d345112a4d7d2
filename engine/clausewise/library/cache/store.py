"""Data kept between runs. Whatever goes wrong here costs time, and nothing else."""

import hashlib
import json
import os
import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import TypeVar

from clausewise.library.cache.encoding import decoded, encoded
from clausewise.resources import SCHEMAS
from clausewise.version import __version__

T = TypeVar("T")

MOST_BYTES = 64 * 2**20
_BLOCK = 4096  # what the smallest file takes up on a disk
_OFF = ("off", "0", "false", "no")
_OWN_NAME = re.compile(r"[0-9a-f]{64}\.(entry|[0-9a-f]{16}\.part)")
_ENGINE = Path(__file__).resolve().parents[2]
# The layers that have a say in a header or a Program. None of them imports from any other.
_SOURCES = ("*.py", *(f"{own}/**/*.py" for own in ("parsing", "program", "compiler", "library")))
_LIBRARIES = ("sympy", "pint", "yaml", "jsonschema")
_FAULTS = (OSError, ValueError, TypeError, RecursionError)

_written: dict[Path, int] = {}  # bytes, since this process last trimmed the folder


def remembered(kind: type[T], key: Sequence[str], make: Callable[[], T]) -> T:
    """What `make` gives, now or in an earlier run. `key` must cover all that it reads."""
    try:
        path = _path(kind, key)
    except (*_FAULTS, RuntimeError, KeyError):  # the last two: a user without a home folder
        path = None
    if path is None:
        return make()
    with suppress(*_FAULTS):
        return _read(path, kind)
    made = make()
    with suppress(*_FAULTS):
        _write(path, kind, made)
    return made


def _path(kind: type, key: Sequence[str]) -> Path | None:
    folder = os.environ.get("CLAUSEWISE_CACHE", "")
    if folder.strip().lower() in _OFF:
        return None
    if not folder:
        from platformdirs import user_cache_dir

        folder = user_cache_dir("clausewise", appauthor=False)
    name = hashlib.sha256(json.dumps([_engine_at_start(), kind.__name__, *key]).encode())
    return Path(folder).expanduser() / f"{name.hexdigest()}.entry"


def _engine() -> str:
    """A digest that changes with the release, its source, its schemas and its libraries."""
    digest = hashlib.sha256(__version__.encode())
    sources = [path for pattern in _SOURCES for path in sorted(_ENGINE.glob(pattern))]
    for path in (*sources, *sorted(SCHEMAS.glob("*.json"))):
        digest.update(hashlib.sha256(path.read_bytes()).digest())
    for library in _LIBRARIES:
        # Asking for the version would take an import. Any installation rewrites this file.
        if (found := find_spec(library)) and found.origin:
            status = Path(found.origin).stat()
            digest.update(f"{library} {status.st_size} {status.st_mtime_ns}".encode())
    return digest.hexdigest()


_engine_at_start = cache(_engine)
with suppress(*_FAULTS):
    _engine_at_start()  # now, while the source on disk is still what was imported


def _checksum(path: Path, body: bytes) -> bytes:
    """Covers the name too, so that a sound entry under another's name is refused."""
    return hashlib.sha256(path.name.encode() + body).hexdigest().encode()


def _read(path: Path, kind: type[T]) -> T:
    if not path.is_file() or path.stat().st_size > MOST_BYTES:
        raise ValueError("no entry")
    checksum, _, body = path.read_bytes().partition(b"\n")
    if checksum != _checksum(path, body):
        raise ValueError("a damaged entry")
    return decoded(kind, body)


def _write(path: Path, kind: type[T], value: T) -> None:
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    body = encoded(value)
    # Unlike ==, repr tells 1 from 1.0 and sees the order of a mapping.
    if len(body) > MOST_BYTES // 8 or repr(decoded(kind, body)) != repr(value):
        return
    if _engine() != _engine_at_start():  # changed under this process, which may run a mixture
        return
    draft = path.with_suffix(f".{os.urandom(8).hex()}.part")
    try:
        draft.write_bytes(_checksum(path, body) + b"\n" + body)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
    written = _written.get(path.parent, MOST_BYTES) + max(len(body), _BLOCK)
    _written[path.parent] = written if written < MOST_BYTES // 64 else 0
    if not _written.get(path.parent):
        _trim(path.parent)


def _trim(folder: Path) -> None:
    """Remove the oldest entries beyond the limit. Other files in the folder are left alone."""
    entries = []
    for path in folder.iterdir():
        if _OWN_NAME.fullmatch(path.name):
            with suppress(OSError):
                status = path.stat()
                entries.append((status.st_mtime_ns, max(status.st_size, _BLOCK), path))
    total = 0
    for _, size, path in sorted(entries, reverse=True):
        total += size
        if total > MOST_BYTES:
            with suppress(OSError):
                path.unlink()
