"""Detail, language, Word and an office's heading over HTTP, and PDFs set outside the server."""

import base64
import io
import json
import zipfile

import pytest
from fastapi.testclient import TestClient

from clausewise.report.writers.pdf import children, document
from clausewise.web import reports
from clausewise.web.app import create_app
from tests.support import CORBEL_INPUTS, EXAMPLES, approval_text
from tests.web.browsing import LOGO, MARKUP

CASE = {"approval": "Z-16.32-482", "date": "2026-03-02", "title": "B3", "inputs": CORBEL_INPUTS}
SCHEDULE = EXAMPLES / "schedule.csv"
HEADING = f"name: '{MARKUP}'\nlogo: pictures/logo.png\nproject: 26-014\nposition: 3.10\n"
ROUTES = [
    pytest.param("/api/report", {"case": json.dumps(CASE).encode()}, id="case"),
    pytest.param("/api/batch", {"file": ("schedule.csv", SCHEDULE.read_bytes())}, id="schedule"),
]


@pytest.fixture(scope="module")
def client():
    return TestClient(create_app(), base_url="http://127.0.0.1")


def refusal(response):
    (problem,) = response.json()["problems"]
    return response.status_code, problem["code"], problem["path"]


@pytest.mark.parametrize("detail", ["summary", "standard", "full"])
def test_a_report_is_that_of_the_command(client, run, write, tmp_path, detail):
    write("pictures/logo.png", LOGO)
    flags = ["--detail", detail, "--language", "de", "--heading", write("office.yaml", HEADING)]
    expected = run("check", write("c.json", json.dumps(CASE)), "--format", "html", *flags).out
    files = {"case": json.dumps(CASE).encode(), "heading": HEADING.encode(), "logo": LOGO}
    answer = client.post("/api/report", params={"detail": detail, "language": "de"}, files=files)
    assert answer.text == expected


@pytest.mark.parametrize(("route", "files"), ROUTES)
def test_a_heading_and_german_reach_the_report(client, route, files):
    files = files | {"heading": HEADING.encode(), "logo": LOGO}
    text = client.post(f"{route}?format=html&language=de", files=files).text
    for expected in ("26-014", "3.10", "&lt;img", "Formfaktor", base64.b64encode(LOGO).decode()):
        assert expected in text
    assert MARKUP not in text


@pytest.mark.parametrize(("route", "files"), ROUTES)
def test_word(client, route, files):
    answer = client.post(f"{route}?format=docx", files=files | {"logo": LOGO})
    assert answer.headers["content-type"].endswith("wordprocessingml.document")
    assert answer.headers["content-disposition"].endswith('.docx"')
    with zipfile.ZipFile(io.BytesIO(answer.content)) as packed:
        assert b"<m:oMath" in packed.read("word/document.xml")
        assert LOGO in map(packed.read, packed.namelist())


@pytest.mark.parametrize(("route", "files"), ROUTES)
def test_no_file_of_the_server_becomes_a_logo(client, write, monkeypatch, route, files):
    own = write("logo.png", LOGO)
    monkeypatch.chdir(own.parent)
    for name in (own, own.name):
        heading = {"heading": f"logo: '{name}'".encode()}
        answer = client.post(f"{route}?format=html", files=files | heading)
        assert refusal(answer) == (422, "unreadable-file", "logo")
        answer = client.post(f"{route}?format=html", files=files | heading | {"logo": b"text"})
        assert "is no PNG or JPEG" in answer.text


@pytest.mark.parametrize(
    ("query", "parts", "status", "named"),
    [
        ("language=xx", {}, 422, "language"),
        ("detail=long", {}, 422, "detail"),
        ("format=html", {"heading": b"first_page: 0"}, 422, "first_page"),
        ("format=html", {"heading": ("heading.yaml", b"- a list")}, 422, "heading"),
        ("format=html", {"logo": ("logo.png", LOGO.ljust(1_000_001))}, 413, "logo"),
        ("format=html", {"logo2": LOGO}, 422, "logo2"),
    ],
    ids=lambda own: own if isinstance(own, str) else "",
)
@pytest.mark.parametrize(("route", "files"), ROUTES)
def test_what_is_unusable_is_named(client, route, files, query, parts, status, named):
    answer = client.post(f"{route}?{query}", files=files | parts)
    problem = answer.json()["problems"][0]
    assert answer.status_code == status and named in f"{problem['path']} {problem['file']}"


def test_a_sheet_takes_no_detail_or_heading_in_silence(client):
    files = {"file": SCHEDULE.read_bytes()}
    answer = client.post("/api/batch?format=xlsx&detail=full", files=files)
    assert refusal(answer) == (422, "bad-value", "detail")
    answer = client.post("/api/batch?format=csv", files=files | {"heading": b"name: A"})
    assert refusal(answer) == (422, "bad-value", "heading")


def test_json_stays_english_and_so_does_a_server_whose_page_is_german(client):
    plain = client.post("/api/batch", content=SCHEDULE.read_bytes())
    assert client.post("/api/batch?language=de", content=SCHEDULE.read_bytes()).text == plain.text
    german = TestClient(create_app(language="de"), base_url="http://127.0.0.1")
    for route in ("/api/verify", "/api/report"):
        assert german.post(route, json=CASE).text == client.post(route, json=CASE).text


def test_a_users_translation_is_found_and_a_broken_one_shows_no_path(write, tmp_path):
    rules = """
        inputs: {F: {unit: kN, description: Load, clause: "1"}}
        checks: {load: {kind: design, require: F <= 10 kN, description: Held, clause: "2"}}
    """
    write("shelf/maker/t.yaml", approval_text(rules))
    own = TestClient(create_app(tmp_path / "shelf"), base_url="http://127.0.0.1")
    case = {"approval": "T-1", "inputs": {"F": "5 kN"}}
    write("shelf/maker/t.de.po", 'msgid "Held"\nmsgstr "Gehalten"\n')
    assert "Gehalten" in own.post("/api/report?language=de", json=case).text
    for broken in ('msgid "Held\n', " " * 1_000_001):
        write("shelf/maker/t.de.po", broken)
        answer = own.post("/api/report?language=de", json=case)
        assert answer.json()["problems"][0]["file"] == "maker/t.de.po"
        assert str(tmp_path) not in answer.text


@pytest.mark.parametrize(("route", "files"), ROUTES)
def test_a_pdf_is_not_set_in_the_server(client, monkeypatch, route, files):
    monkeypatch.delattr(document, "set_in_type")
    answer = client.post(f"{route}?format=pdf&detail=summary", files=files)
    assert answer.content.startswith(b"%PDF") and "x-clausewise-warnings" not in answer.headers


def test_the_server_survives_a_pdf_that_fails(client, monkeypatch):
    routes = [
        lambda: client.post("/api/report?format=pdf", json=CASE),
        lambda: client.get("/api/approvals/Z-16.32-482/typeset?format=pdf"),
    ]
    with monkeypatch.context() as patch:
        patch.setattr(reports, "PDF_MEGABYTES", 1)
        for ask in routes:
            assert refusal(ask())[:2] == (413, "too-large")
    with monkeypatch.context() as patch:
        patch.setattr(children, "_WORKER", "clausewise.absent")
        assert "ended with status 1" in routes[0]().text
    assert routes[0]().content.startswith(b"%PDF")


def test_a_pdf_gets_no_more_time_than_its_request(monkeypatch):
    given = []
    monkeypatch.setattr(document, "to_pdf", lambda _, limits: given.append(limits) or b"")
    own = TestClient(create_app(time_limit=50), base_url="http://127.0.0.1")
    own.post("/api/report?format=pdf", json=CASE)
    assert 0 < given[0].seconds < 50 and given[0].megabytes == 1000


def test_a_character_without_a_font_is_named(client):
    answer = client.post("/api/report?format=pdf", json=CASE | {"title": "B\U00016fe4"})
    (warning,) = json.loads(answer.headers["X-Clausewise-Warnings"])
    assert answer.content.startswith(b"%PDF") and "U+16FE4" in warning["cause"]


def test_an_approval_is_typeset_in_the_language_of_its_request_alone(client):
    path = "/api/approvals/Z-16.32-482/typeset"
    german = client.get(f"{path}?language=de").text
    assert 'lang="de"' in german and "Formfaktor" in german
    assert "Formfaktor" not in client.get(path).text
    assert refusal(client.get(f"{path}?language=xx"))[:2] == (422, "bad-value")


def test_an_empty_fixed_value_is_called_empty(client):
    (problem,) = client.post("/workbench/layout/save", json={"set": {"t": ""}}).json()["problems"]
    assert problem["cause"].endswith("is empty") and "15 mm" in problem["remedy"]
