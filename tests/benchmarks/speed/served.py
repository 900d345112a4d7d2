"""POST /api/verify from 20 clients, against a route that returns the same bytes as a constant.

Both routes are on one server of our own on loopback. The clients are bare sockets, so that it is
the server that sets the rate.
"""

import json
import re
import selectors
import socket
import subprocess
import sys
import time
from collections import Counter

import clausewise
from tests.benchmarks.speed import cases
from tests.benchmarks.speed.measuring import Disagreement, at_most, show

CLIENTS, CASES, REQUESTS, REPEATS = 20, 200, 1000, 6
VERIFY, CONSTANT = "/api/verify", "/constant"


def _answer(case):
    return (json.dumps(clausewise.verify(case).to_dict(), indent=2) + "\n").encode()


def _cases():
    return list(map(cases.as_mapping, cases.rows(cases.columns(CASES))))


def _serve():
    """`clausewise serve`, with one more route."""
    from fastapi import Response

    from clausewise.cli.serve import serve
    from clausewise.web import app as module

    create, content = module.create_app, _answer(_cases()[0])

    async def constant():
        return Response(content, media_type="application/json")

    def with_constant(*arguments):
        app = create(*arguments)
        app.post(CONSTANT)(constant)
        app.router.routes.insert(0, app.router.routes.pop())  # or finding it would slow it down
        return app

    module.create_app = with_constant
    serve(port=0)


def _request(route, case):
    body = json.dumps(case).encode()
    head = f"POST {route} HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Length: {len(body)}\r\n\r\n"
    return head.encode() + body


def _rate(port, exchanges):
    """Answers a second. Each client sends its next request when it has the last answer."""
    waiting = iter([exchanges[turn % len(exchanges)] for turn in range(REQUESTS)])
    start, clients = time.perf_counter(), {}
    with selectors.DefaultSelector() as selector:

        def ask(client):
            request, expected = next(waiting, (None, None))
            if request:
                clients[client] = bytearray(), expected
                client.sendall(request)
            else:
                selector.unregister(client)
                client.close()

        for _ in range(CLIENTS):
            client = socket.create_connection(("127.0.0.1", port))
            selector.register(client, selectors.EVENT_READ)
            ask(client)
        while selector.get_map():
            for key, _ in selector.select():
                received, expected = clients[key.fileobj]
                received += (more := key.fileobj.recv(2**17))
                head, ended, body = received.partition(b"\r\n\r\n")
                if more and not (ended and len(body) >= int(re.search(rb"length: (\d+)", head)[1])):
                    continue
                if body != expected:
                    raise Disagreement(f"the server answers {bytes(received[:300])}")
                ask(key.fileobj)
    return REQUESTS / (time.perf_counter() - start)


def run():
    every = _cases()
    answers = list(map(_answer, every))
    work = {
        VERIFY: [(_request(VERIFY, case), own) for case, own in zip(every, answers, strict=True)],
        CONSTANT: [(_request(CONSTANT, case), answers[0]) for case in every],
    }
    rates = Counter()
    command = [sys.executable, "-m", __name__]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            port = int(re.search(r"127\.0\.0\.1:(\d+)", server.stdout.readline())[1])
            for _ in range(REPEATS):
                rates |= {route: _rate(port, exchanges) for route, exchanges in work.items()}
        finally:
            server.terminate()
    print(f"{CLIENTS} clients on loopback (every answer is that of Python, byte for byte)")
    for route, rate in rates.items():
        show(f"POST {route}", rate, "a second")
    return [at_most("HTTP: verify / constant, time for each", rates[CONSTANT] / rates[VERIFY], 4)]


if __name__ == "__main__":
    _serve()
