"""clausewise serve"""

import errno
import math
import os
import socket
import sys
from importlib.util import find_spec
from pathlib import Path
from typing import Annotated

from cyclopts import Parameter

from clausewise import limits
from clausewise.cli.console import say
from clausewise.cli.options import LibraryOption
from clausewise.library.catalogue import Library
from clausewise.problems import ClausewiseError, Mistake, Problems, quoted

_OWN = "Give --host an address of this machine."


def serve(
    *,
    port: int = 8000,
    host: str = "127.0.0.1",
    time_limit: float = limits.REQUEST_SECONDS,
    language: str | None = None,
    library: LibraryOption = None,
    papers: Annotated[list[Path] | None, Parameter(negative=())] = None,
) -> int:
    """Serve the workbench and the HTTP API, until Ctrl+C.

    Parameters
    ----------
    port
        The port to listen on. 0 takes any free one.
    host
        The address to listen on. There is no authentication: whoever reaches it can use it.
    time_limit
        The seconds that a request may take, its wait in the queue included.
    language
        That in which the workbench opens, such as de. The page has a switch.
    papers
        A folder of papers to show beside the rules, as those in --library are. May be repeated.
    """
    if not 0 < time_limit < math.inf:
        cause = f"--time-limit cannot be {time_limit:g}"
        raise Mistake("bad-value", cause, "Give a number of seconds above 0.")
    if not all(map(find_spec, ("fastapi", "uvicorn"))):
        cause = "serve needs the web extra, which is not installed"
        raise Mistake("missing-extra", cause, 'Run pip install ".[web]" in the checkout.')
    import uvicorn

    from clausewise.web.app import create_app
    from clausewise.web.guards import is_loopback
    from clausewise.web.papers.folders import require_folders

    faults = Problems()
    Library.open(library, faults)  # a wrong folder shows now, and not with the first request
    require_folders(papers or [])
    family, address = _resolved(host)
    app = create_app(library, address, time_limit, language, papers or ())
    with _listen(family, address, port) as listener:
        if not is_loopback(address):
            say(
                f"warning: there is no authentication. Whoever can reach {host} can read every "
                "approval and paper in its folders, and use the server.",
                sys.stderr,
            )
        address, port = listener.getsockname()[:2]
        shown = f"[{address}]" if ":" in address else address
        say(f"Clausewise is at http://{shown}:{port}/ (Ctrl+C stops it)")
        if library:
            say(f"The desk for authors is at http://{shown}:{port}/desk")
        sys.stdout.flush()
        if errors := faults.errors():  # the desk is the place to mend them
            say(
                f"{ClausewiseError(errors)}\n\nThere is no verdict until this is put right.",
                sys.stderr,
            )
        config = uvicorn.Config(app, log_level="warning", ws="none", timeout_graceful_shutdown=5)
        uvicorn.Server(config).run([listener])
    return 0


def _resolved(host: str) -> tuple[socket.AddressFamily, str]:
    """The guards go by the address, since a name or a short form may stand for loopback too."""
    try:
        family, *_, address = min(socket.getaddrinfo(host, None, type=socket.SOCK_STREAM))
    except (socket.gaierror, UnicodeError):
        raise Mistake("unusable-address", f"{quoted(host)} is not an address", _OWN) from None
    return family, str(address[0])


def _listen(family: socket.AddressFamily, address: str, port: int) -> socket.socket:
    if not 0 <= port <= 65535:
        raise Mistake("unusable-address", f"there is no port {port}", "Give one from 0 to 65535.")
    try:
        bound = socket.create_server((address, port), family=family)
    except OSError as error:
        why = "it is in use" if error.errno == errno.EADDRINUSE else os.strerror(error.errno or 0)
        cause = f"cannot listen on port {port} of {address}: {why}"
        remedy = "Choose another with --port; --port 0 takes any free one."
        foreign = error.errno == errno.EADDRNOTAVAIL
        raise Mistake("unusable-address", cause, _OWN if foreign else remedy) from None
    # Unless the protocol is stated, asyncio leaves Nagle's algorithm on: 40 ms for each answer.
    return socket.socket(family, socket.SOCK_STREAM, socket.IPPROTO_TCP, bound.detach())
