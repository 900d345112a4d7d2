"""Child processes, which give their memory back and can be stopped at a limit."""

import json
import os
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

from clausewise.problems import Mistake
from clausewise.report.writers.pdf.limits import Limits

_WORKER = "clausewise.report.writers.pdf.worker"
_GLANCE = 0.05  # seconds between looks at a child
_REMEDY = "Ask for less detail or fewer cases, or for HTML."


class Children:
    """The clock starts when this is made."""

    def __init__(self, limits: Limits) -> None:
        self.limits, self.start = limits, time.monotonic()

    def run(self, task: str, source: Path) -> None:
        # A new interpreter, as a fork is unsafe among threads and multiprocessing would run the
        # caller's script again. It finds modules where this one does, and nowhere else.
        command = [sys.executable, "-P", "-m", _WORKER, task, str(source)]
        paths = os.pathsep.join(str(Path(own).absolute()) for own in sys.path)
        log = source.with_suffix(".log")
        with log.open("wb") as stream:
            child = subprocess.Popen(
                command,
                env=os.environ | {"PYTHONPATH": paths},
                stdin=subprocess.DEVNULL,
                stdout=stream,
                stderr=stream,
            )
        try:
            self._watch(child)
        finally:
            _stop(child)
        if (mistake := source.with_suffix(".mistake")).exists():
            raise Mistake(*json.loads(mistake.read_bytes()))
        if child.returncode:
            last = log.read_text(encoding="utf-8", errors="replace").strip().rpartition("\n")[2]
            cause = f"the process that sets the PDF ended with status {child.returncode}"
            raise Mistake("unwritable-file", f"{cause}: {last[:200]}" if last else cause, _REMEDY)

    def _watch(self, child: subprocess.Popen[bytes]) -> None:
        seconds, megabytes = self.limits.seconds, self.limits.megabytes
        while child.poll() is None:
            if seconds is not None and time.monotonic() - self.start > seconds:
                cause = f"the PDF takes longer to set than the limit of {seconds:g} seconds"
                raise Mistake("too-large", cause, _REMEDY)
            if megabytes is not None and _resident(child.pid) > megabytes * 1e6:
                cause = f"the PDF takes more memory to set than the limit of {megabytes} MB"
                raise Mistake("too-large", cause, _REMEDY)
            with suppress(subprocess.TimeoutExpired):
                child.wait(_GLANCE)


def _resident(id: int) -> int:
    """Watched from outside, as Windows and macOS enforce no limit that `resource` could set."""
    import psutil

    try:
        process = psutil.Process(id)
        # On Windows a virtual environment's python.exe only launches the real one.
        family = [process, *(process.children() if os.name == "nt" else ())]
        return sum(own.memory_info().rss for own in family)
    except psutil.NoSuchProcess:
        return 0


def _stop(child: subprocess.Popen[bytes]) -> None:
    if child.poll() is None:
        child.kill()
    child.wait()
