"""The page's files have their media types, whatever the machine maps their endings to."""

import mimetypes

import pytest
from fastapi.testclient import TestClient

from clausewise.web.app import create_app
from tests.support import ROOT

STATIC = ROOT / "engine" / "clausewise" / "web" / "static"
FILES = sorted(path.relative_to(STATIC) for path in STATIC.rglob("*.*"))
TYPES = {
    ".js": "text/javascript",
    ".css": "text/css",
    ".svg": "image/svg+xml",
    ".html": "text/html",
}


@pytest.fixture
def client(monkeypatch):
    mimetypes.init()
    for suffix in TYPES:
        monkeypatch.setitem(mimetypes.types_map, suffix, "text/plain")
    assert mimetypes.guess_type("main.js")[0] == "text/plain"
    return TestClient(create_app(), base_url="http://127.0.0.1")


def test_every_file_of_the_page_has_its_type(client):
    routes = {f"/static/{path.as_posix()}": TYPES[path.suffix] for path in FILES} | {
        "/": "text/html"
    }
    served = {route: client.get(route).headers["content-type"].split(";")[0] for route in routes}
    assert served == routes


def test_a_kept_copy_is_told_its_type_too(client):
    tag = client.get("/static/main.js").headers["etag"]
    answer = client.get("/static/main.js", headers={"if-none-match": tag})
    assert (answer.status_code, answer.headers["content-type"][:15]) == (304, "text/javascript")


def test_a_missing_script_is_not_served_as_one(client):
    answer = client.get("/static/absent.js")
    assert (answer.status_code, "javascript" in answer.headers["content-type"]) == (404, False)
