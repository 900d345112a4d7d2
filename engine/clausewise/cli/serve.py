"""clausewise serve"""

import errno
import os
import socket
import sys
from importlib.util import find_spec

from clausewise.cli.console import say
from clausewise.cli.options import LibraryOption
from clausewise.library.catalogue import Library
from clausewise.problems import Mistake, quoted

_OWN = "Give --host an address of this machine."


def serve(*, port: int = 8000, host: str = "127.0.0.1", library: LibraryOption = None) -> int:
    """Serve the workbench and the HTTP API, until Ctrl+C.

    Parameters
    ----------
    port
        The port to listen on. 0 takes any free one.
    host
        The address to listen on. There is no authentication: whoever reaches it can use it.
    """
    if not all(map(find_spec, ("fastapi", "uvicorn"))):
        cause = "serve needs the web extra, which is not installed"
        raise Mistake("missing-extra", cause, 'Run pip install ".[web]" in the checkout.')
    import uvicorn

    from clausewise.web.app import create_app
    from clausewise.web.guards import is_loopback

    Library.open(library)  # a wrong folder shows now, and not with the first request
    family, address = _resolved(host)
    app = create_app(library, address)
    with _listen(family, address, port) as listener:
        if not is_loopback(address):
            say(
                f"warning: there is no authentication. Whoever can reach {host} can read every "
                "approval in the library and use the server.",
                sys.stderr,
            )
        address, port = listener.getsockname()[:2]
        shown = f"[{address}]" if ":" in address else address
        say(f"Clausewise is at http://{shown}:{port}/ (Ctrl+C stops it)")
        sys.stdout.flush()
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
