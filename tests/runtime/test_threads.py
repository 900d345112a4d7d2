import subprocess
import sys
import threading

import pytest

from clausewise.runtime.threads import CHUNK, Threads

STARTS = [0, CHUNK, 2 * CHUNK]
OUTLIVING = """
import threading

def job():
    threading.main_thread().join()
    from clausewise.runtime.threads import CHUNK, Threads
    print(Threads(2).over(lambda rows: rows.start, 3 * CHUNK))

threading.Thread(target=job).start()
"""


def test_a_host_thread_may_outlive_the_main_one():
    done = subprocess.run([sys.executable, "-c", OUTLIVING], capture_output=True, text=True)
    assert (done.stdout.strip(), done.stderr) == (str(STARTS), "")


def test_the_work_is_done_where_no_thread_can_start(monkeypatch):
    def refuse(_):
        raise RuntimeError("can't start new thread")

    monkeypatch.setattr(threading.Thread, "start", refuse)
    assert Threads(3).over(lambda rows: rows.start, 3 * CHUNK) == STARTS


def test_a_fault_in_another_thread_is_raised_and_leaves_none_behind():
    caller, both, before = threading.current_thread(), threading.Barrier(2), threading.enumerate()

    def work(_):
        both.wait()
        if threading.current_thread() is not caller:
            raise MemoryError

    with pytest.raises(MemoryError):
        Threads(2).over(work, 2 * CHUNK)
    assert set(threading.enumerate()) <= set(before)
