"""Looks at the library's folders, shared by the requests that wait for one together."""

import threading
import time
from collections.abc import Callable

from clausewise.library.catalogue import Library

_SLOW = 5_000_000  # ns for a look, as on a network drive
_WARY = 20  # times as long as such a look took, none is made on the event loop


class Looks:
    """Times are those of `perf_counter_ns`. No request sees a state older than its arrival."""

    def __init__(self) -> None:
        self._last: tuple[int, Library | None] = 0, None  # when it began, and what it found
        self._lock = threading.Lock()
        self._wary_until = 0

    def since(self, arrived: int, look: Callable[[], Library]) -> Library:
        """For a thread: it may wait for the look of another."""
        with self._lock:
            return self._since(arrived, look)

    def at_once(self, arrived: int, look: Callable[[], Library]) -> Library | None:
        """For the event loop. None if the drive has just been slow."""
        start = time.perf_counter_ns()
        if start < self._wary_until:
            return None
        library = self._since(arrived, look)
        if (end := time.perf_counter_ns()) - start > _SLOW:
            self._wary_until = end + _WARY * (end - start)
        return library

    def _since(self, arrived: int, look: Callable[[], Library]) -> Library:
        began, library = self._last
        if library is None or began <= arrived:
            began = time.perf_counter_ns()
            library = look()
            self._last = began, library
        return library
