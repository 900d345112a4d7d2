"""Work on long arrays, shared among threads. NumPy lets them run side by side."""

import os
from collections import deque
from collections.abc import Callable, Sequence
from contextlib import suppress
from numbers import Integral
from threading import Thread
from typing import NamedTuple, TypeVar

import numpy as np

from clausewise.problems import Mistake, Place, quoted

Task = TypeVar("Task")
Answer = TypeVar("Answer")

# Rows at a time: few enough to stay in the processor's cache, and enough that a thread seldom
# waits for Python's lock.
CHUNK = 98_304
_MOST_BY_DEFAULT = 4  # more would mostly wait for that lock
_LARGE_BLOCK = 30 * 2**20
_SETTING = "CLAUSEWISE_THREADS"


class Threads(NamedTuple):
    most: int = 1

    def map(self, work: Callable[[Task], Answer], tasks: Sequence[Task], rows: int) -> list[Answer]:
        """`rows` is how many they cover in all. No thread outlives the call, so a host may fork."""
        if rows > CHUNK // 4:
            # Once it has freed so large a block, glibc keeps the memory of one chunk for the
            # next. Getting it from the system each time would triple the time.
            np.empty(_LARGE_BLOCK, np.uint8)
        count = min(self.most, len(tasks), rows // CHUNK)
        if count < 2:
            return list(map(work, tasks))
        waiting, answers = deque(enumerate(tasks)), {}
        faults: list[BaseException] = []

        def share() -> None:
            try:
                while task := _next(waiting):
                    answers[task[0]] = work(task[1])
            except BaseException as fault:
                faults.append(fault)
                waiting.clear()  # after a fault or Ctrl+C, the others stop too

        # Not a pool of `concurrent.futures`, which refuses work once the main thread has ended.
        others = []
        with suppress(RuntimeError):  # where no more can be started, fewer do it all
            for _ in range(count - 1):
                (thread := Thread(target=share, name="clausewise")).start()
                others.append(thread)
        share()  # this thread has a core already, and its memory is at hand
        for thread in others:
            thread.join()
        if faults:
            raise faults[0]
        return [answers[position] for position in range(len(tasks))]

    def over(self, work: Callable[[slice], Answer], rows: int) -> list[Answer]:
        """Each chunk of so many rows."""
        return self.map(work, chunks(rows), rows)


def _next(waiting: deque[Task]) -> Task | None:
    try:
        return waiting.popleft()
    except IndexError:
        return None


def chunks(rows: int) -> list[slice]:
    return [slice(start, start + CHUNK) for start in range(0, rows, CHUNK)]


def threads_for(stated: object) -> Threads:
    """As the call says, or else the environment, or else by the cores that this process may use."""
    place = Place(path="threads")
    if stated is None and (setting := os.environ.get(_SETTING, "").strip()):
        stated, place = int(setting) if setting.isdecimal() else setting, Place(path=_SETTING)
    if stated is None:
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
        return Threads(min(cores or 1, _MOST_BY_DEFAULT))
    if isinstance(stated, bool) or not isinstance(stated, Integral) or int(stated) < 1:
        cause = f"{quoted(stated)} is not a number of threads"
        raise Mistake("bad-value", cause, "Give a whole number, 1 or more.", place)
    return Threads(int(stated))
