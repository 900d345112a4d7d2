"""Keeps other sites' pages from using the server through the browser of whoever runs it."""

import ipaddress
import re

from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from clausewise.problems import Problem, quoted
from clausewise.web.refusals import refused

_HOST = re.compile(r"(?:\[([0-9a-f:.]+)\]|([^:\[\]]+))(?::[0-9]*)?")
_HEADERS = {
    # Styles may be inline, since a report is one file that carries its own.
    "Content-Security-Policy": (
        "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
        "object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'self'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-cache",  # an answer depends on the day, and on files that may be edited
}


def is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host.lower() == "localhost"


class Guard:
    def __init__(self, app: ASGIApp, host: str) -> None:
        self.app, self.local = app, is_loopback(host)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        problem = self._objection(scope) if scope["type"] == "http" else None
        await (refused(403, [problem]) if problem else self.app)(scope, receive, send_guarded)

    def _objection(self, scope: Scope) -> Problem | None:
        headers = Headers(scope=scope)
        host, origin = headers.get("host", "").lower(), headers.get("origin")
        named = _HOST.fullmatch(host)
        # A site can point its own name at 127.0.0.1, and is then its own origin here.
        if self.local and not (named and is_loopback(named[1] or named[2])):
            cause = f"this server does not answer to the name {quoted(host)}"
            return Problem("bad-request", cause, "Address it as 127.0.0.1 or localhost.")
        own = origin is None or origin.lower() in (f"http://{host}", f"https://{host}")
        if not own and scope["method"] not in ("GET", "HEAD"):
            cause = f"the request comes from a page of another site, {quoted(origin)}"
            return Problem("bad-request", cause, "Send it from a program or the workbench.")
        return None
