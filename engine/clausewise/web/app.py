"""The application: the API, the workbench and its files, behind the guards."""

import os
from collections.abc import Iterable
from pathlib import Path

from fastapi import FastAPI
from fastapi.responses import FileResponse, Response
from fastapi.staticfiles import StaticFiles
from starlette.types import Scope

from clausewise import limits
from clausewise.language import current, speaking
from clausewise.library.folders import Folders
from clausewise.version import __version__
from clausewise.web import routes
from clausewise.web.desk import routes as desk
from clausewise.web.guards import Guard
from clausewise.web.openapi import component_schemas
from clausewise.web.papers import routes as paper
from clausewise.web.refusals import answer_with_problems
from clausewise.web.slow_work import SlowWork
from clausewise.web.time_limit import TimeLimit
from clausewise.web.verify.looks import Looks
from clausewise.web.workbench import routes as workbench

_STATIC = Path(__file__).with_name("static")
# Stated, since Windows may map .js to plain text, and a browser then runs no module.
_MEDIA_TYPES = {
    ".css": "text/css; charset=utf-8",
    ".html": "text/html; charset=utf-8",
    ".js": "text/javascript; charset=utf-8",
    ".svg": "image/svg+xml",
}


class _PageFiles(StaticFiles):
    async def get_response(self, path: str, scope: Scope) -> Response:
        response = await super().get_response(path, scope)
        # Also on "not modified", which mends the type of a copy that the browser has kept.
        if media_type := _MEDIA_TYPES.get(Path(path).suffix):
            response.headers["content-type"] = media_type
        return response


def create_app(
    library: Folders = None,
    host: str = "127.0.0.1",
    time_limit: float = limits.REQUEST_SECONDS,
    language: str | None = None,
    papers: Iterable[Path] = (),
) -> FastAPI:
    """`host` is the address listened on. On loopback, only local names are answered.

    The page opens in `language`. The API speaks English unless a request says otherwise.
    Papers are read from the folders of `library` and `papers`, and from nowhere else.
    """
    app = FastAPI(
        title="Clausewise",
        description="Verify design cases against technical approvals.",
        version=__version__,
        docs_url=None,  # both of these pages load their scripts from elsewhere
        redoc_url=None,
    )
    app.state.library = [library] if isinstance(library, str | os.PathLike) else list(library or ())
    app.state.papers = list(map(Path, papers))
    with speaking(language):  # which refuses one that is not known
        app.state.language = current().code
    app.state.looks = Looks()
    app.state.slow_work = SlowWork()
    app.add_middleware(TimeLimit, seconds=time_limit)
    app.add_middleware(Guard, host=host)
    answer_with_problems(app)
    app.include_router(routes.router)
    app.include_router(workbench.router)
    app.include_router(desk.router)
    app.include_router(paper.router)
    app.mount("/static", _PageFiles(directory=_STATIC))

    @app.get("/desk", include_in_schema=False)
    @app.get("/", include_in_schema=False)
    def page() -> FileResponse:
        return FileResponse(_STATIC / "index.html", media_type=_MEDIA_TYPES[".html"])

    described = app.openapi() | {"components": {"schemas": component_schemas()}}
    app.openapi = lambda: described  # type: ignore[method-assign]  # FastAPI's way to extend it
    return app
