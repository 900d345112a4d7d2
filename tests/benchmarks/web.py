"""Concurrent clients against a server of its own on loopback: python -m tests.benchmarks.web

Every answer is compared with the one that the same request got alone. Exits with 1 on any error.
"""

import http.client
import json
import os
import platform
import re
import statistics
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple

from tests.support import CORBEL_INPUTS

CLIENTS = 20
REQUESTS = 50  # of each client, in one run
SECONDS = 30  # after which a run sends no more, and an answer counts as lost


class Call(NamedTuple):
    method: str
    address: str
    body: bytes | None = None


def case(load):
    inputs = CORBEL_INPUTS | {"F_d": f"{load} kN"}
    return json.dumps({"approval": "Z-16.32-482", "date": "2026-03-02", "inputs": inputs}).encode()


def schedule(rows):
    lines = (f"130,150,15,{100 + row / 10},5.2\n" for row in range(rows))
    return ("a [mm],b [mm],t [mm],F_d [kN],rotation_across_a [‰]\n" + "".join(lines)).encode()


VERIFY = [Call("POST", "/api/verify", case(150 + 5 * step)) for step in range(CLIENTS)]
SLOW = [
    Call("POST", "/api/report?format=pdf", case(185)),
    Call("POST", "/api/batch?approval=Z-16.32-482&date=2026-03-02&format=csv", schedule(1000)),
]
RUNS = {
    "1 client verifies": [VERIFY],
    f"{CLIENTS} clients verify": [VERIFY] * CLIENTS,
    f"{CLIENTS - 2} clients verify, 2 are slow": [VERIFY] * (CLIENTS - 2) + [SLOW[:1], SLOW[1:]],
}


def ask(connection, call):
    try:
        connection.request(*call)
        response = connection.getresponse()
        return response.status, response.read()
    except (OSError, http.client.HTTPException):
        connection.close()
        return None, b""


def connect(port):
    return http.client.HTTPConnection("127.0.0.1", port, timeout=SECONDS)


def measure(port, clients, expected):
    """For each request its call, its seconds and whether it was right; and the run's seconds."""
    start, timings, verifying = time.perf_counter(), [], set(range(clients.count(VERIFY)))

    def client(number, calls):
        connection = connect(port)
        for turn in range(REQUESTS):
            call, sent = calls[(number + turn) % len(calls)], time.perf_counter()
            if sent - start > SECONDS or not verifying:
                break
            right = ask(connection, call) == (200, expected[call])
            timings.append((call, time.perf_counter() - sent, right))
        verifying.discard(number)
        connection.close()

    with ThreadPoolExecutor(len(clients)) as pool:
        list(pool.map(client, range(len(clients)), clients))
    return timings, time.perf_counter() - start


def report(port):
    connection = connect(port)
    expected = {call: ask(connection, call)[1] for call in (*VERIFY, *SLOW)}
    connection.close()
    print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}")
    print("| Run | Route | Requests | Errors | Per second | Median | 95 % | Longest |")
    print("|---|---|--:|--:|--:|--:|--:|--:|")
    errors = 0
    for name, clients in RUNS.items():
        timings, seconds = measure(port, clients, expected)
        by_route = {}
        for call, taken, right in timings:
            by_route.setdefault(call.address.partition("?")[0], []).append((taken * 1000, right))
        for route, own in sorted(by_route.items(), reverse=True):
            times, wrong = sorted(taken for taken, _ in own), sum(not right for _, right in own)
            figures = statistics.median(times), times[int(0.95 * len(times))], times[-1]
            cells = [name, f"`{route}`", len(own), wrong, f"{len(own) / seconds:.1f}"]
            print("|", " | ".join(map(str, [*cells, *(f"{ms:.0f} ms" for ms in figures)])), "|")
            errors += wrong
    return errors


def main():
    command = [sys.executable, "-m", "clausewise", "serve", "--host", "127.0.0.1", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            port = int(re.search(r"127\.0\.0\.1:(\d+)", server.stdout.readline())[1])
            return 1 if report(port) else 0
        finally:
            server.terminate()


if __name__ == "__main__":
    sys.exit(main())
