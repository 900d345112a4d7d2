"""Whether files and folders are still as they were read, told without reading them again."""

import os
import time
from collections.abc import Iterable
from pathlib import Path

# Some file systems keep times in steps of two seconds, and a second edit may leave the same stamp.
_TOO_FRESH_SECONDS = 3
# Some do not stamp every change: FAT leaves a folder's time alone, and Windows keeps no ctime.
_TRUSTED_SECONDS = 1

_Stamp = tuple[int, ...]


class Stamps:
    """Make it before the reading begins, and `take` the stamps after it."""

    def __init__(self) -> None:
        self._began, self._ends = time.time_ns(), time.monotonic() + _TRUSTED_SECONDS
        self._paths: list[str] = []
        self._taken: list[_Stamp] | None = None

    def take(self, paths: Iterable[Path]) -> None:
        self._paths = list(map(os.fspath, paths))
        taken, settled = self._current(), self._began - _TOO_FRESH_SECONDS * 10**9
        if taken and all(max(stamp[:2]) < settled for stamp in taken):
            self._taken = taken

    def hold(self) -> bool:
        """False in any doubt."""
        trusted = self._taken is not None and time.monotonic() < self._ends
        return trusted and self._current() == self._taken

    def _current(self) -> list[_Stamp] | None:
        try:
            return [
                (own.st_mtime_ns, own.st_ctime_ns, own.st_size, own.st_ino, own.st_dev)
                for own in map(os.stat, self._paths)
            ]
        except OSError:
            return None
