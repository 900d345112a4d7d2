"""The routes, against a real server on a free loopback port."""

import io
import json
import socket
import threading
import zipfile
from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import contextmanager

import httpx
import jsonschema
import openpyxl
import pytest
import uvicorn

from clausewise.web import routes, slow_work
from clausewise.web.app import create_app
from clausewise.web.verify import answer
from tests.support import CORBEL_INPUTS, EXAMPLES, ROOT, approval_text

CASE = {"approval": "Z-16.32-482", "date": "2026-03-02", "title": "B3", "inputs": CORBEL_INPUTS}
SCHEDULE = (EXAMPLES / "schedule.csv").read_bytes()
RULES = """\
inputs:
  F: {unit: kN, description: Load, clause: "1"}
checks:
  load: {kind: design, require: F <= 10 kN, description: Load, clause: "2"}
"""
OWN_CASE = {"approval": "T-1", "inputs": {"F": "5 kN"}}


@contextmanager
def serving(**options):
    server = uvicorn.Server(uvicorn.Config(create_app(**options), log_level="critical"))
    with socket.create_server(("127.0.0.1", 0)) as listener:
        thread = threading.Thread(target=server.run, args=([listener],))
        thread.start()
        address = f"http://127.0.0.1:{listener.getsockname()[1]}"
        try:
            with httpx.Client(base_url=address, timeout=60, trust_env=False) as client:
                client.get("/openapi.json")
                yield client
        finally:
            server.should_exit = True
            thread.join()


@pytest.fixture(scope="module")
def client():
    with serving() as own:
        yield own


@pytest.fixture
def own(write):
    """An approval file in a library folder, and a client of a server with that folder."""
    path = write("shelf/maker/t.yaml", approval_text(RULES))
    with serving(library=path.parent.parent) as client:
        yield path, client


def refusal(response):
    return response.status_code, [problem["code"] for problem in response.json()["problems"]]


def with_inputs(**inputs):
    return CASE | {"inputs": CORBEL_INPUTS | inputs}


def test_the_list_is_that_of_the_command_line(client, run):
    listed = run("list", "--date", "2026-03-02", "--format", "json").out
    assert client.get("/api/approvals?date=2026-03-02").text == listed


def test_an_approval_comes_with_its_form_and_its_printed_example(client):
    found = client.get("/api/approvals/z-16.32-482?date=2026-03-02").json()
    assert (found["id"], found["validity"]["status"]) == ("Z-16.32-482", "unknown")
    assert found["inputs"]["F_d"]["unit"] == "kN"
    assert found["example"] == CORBEL_INPUTS
    jsonschema.validate(found["example"], found["input_schema"])
    early = client.get("/api/approvals/Z-16.32-195?date=1990-01-01").json()["validity"]
    assert early["status"] == "not_yet_valid" and early["notes"]


@pytest.mark.parametrize("name", sorted(path.name for path in (ROOT / "approvals").glob("*/")))
def test_each_shipped_example_passes_while_its_edition_is_in_force(client, name):
    found = client.get(f"/api/approvals/{name}").json()
    day = found["validity"]["from"] or found["validity"]["to"]
    case = {"approval": name, "date": day, "inputs": found["example"]}
    assert client.post("/api/verify", json=case).json()["verdict"] == "pass"


@pytest.mark.parametrize(
    ("case", "verdict"),
    [
        (CASE, "pass"),
        (with_inputs(F_d="400 kN"), "fail"),
        (with_inputs(F_d=None), "incomplete"),
        ({"approval": "Z-16.32-195", "date": "1990-01-01"}, "not_in_force"),
        (CASE | {"load_cases": {f"L{n}": {"F_d": f"{n}0 kN"} for n in range(1, 30)}}, "fail"),
    ],
)
def test_verify_gives_the_bytes_of_check(client, run, write, case, verdict):
    response = client.post("/api/verify", json=case)
    assert (response.status_code, response.json()["verdict"]) == (200, verdict)
    assert response.text == run("check", write("c.json", json.dumps(case)), "--format", "json").out


def test_strict_counts_unrecorded_validity_as_incomplete(own):
    path, client = own
    path.write_text(approval_text(RULES, start="unrecorded", end="unrecorded"))
    assert client.post("/api/verify", json=OWN_CASE).json()["verdict"] == "pass"
    assert client.post("/api/verify?strict=true", json=OWN_CASE).json()["verdict"] == "incomplete"


def test_problems_are_located(client):
    response = client.post("/api/verify", json=with_inputs(a="130 kN", F_d="much"))
    assert response.status_code == 422
    problems = response.json()["problems"]
    assert [problem["path"] for problem in problems] == ["inputs.a", "inputs.F_d"]
    assert all(problem["line"] == 1 and problem["remedy"] for problem in problems)


@pytest.mark.parametrize("body", [b"", b"{", b"[]", b"null", b"\xff\xfe\x00", b'{"approval": NaN}'])
def test_a_body_that_is_no_case_is_unusable(client, body):
    assert refusal(client.post("/api/verify", content=body))[0] == 422


@pytest.mark.parametrize(
    ("address", "path"),
    [
        ("/api/verify?stritc=true", "stritc"),
        ("/api/verify?date=1990-01-01", "date"),
        ("/api/verify?strict=true&strict=false", "strict"),
        ("/api/verify?strict=perhaps", "strict"),
        ("/api/report?format=odt", "format"),
        ("/api/batch?date=soon", "date"),
    ],
)
def test_no_parameter_is_passed_over(client, address, path):
    response = client.post(address, json=CASE)
    assert (response.status_code, response.json()["problems"][0]["path"]) == (422, path)


@pytest.mark.parametrize("name", ["Z-0", "Z-0/typeset", "t.yaml", "maker%5Ct", "maker%2Ft.yaml"])
def test_an_unknown_id_in_the_address_is_not_found(client, name):
    assert refusal(client.get(f"/api/approvals/{name}"))[0] == 404


def test_an_approval_is_never_a_path(client, write, monkeypatch):
    path = write("t.yaml", approval_text(RULES))
    monkeypatch.chdir(path.parent)
    assert refusal(client.get("/api/approvals/t.yaml")) == (404, ["unknown-approval"])
    for reference in ("t.yaml", str(path)):
        for response in (
            client.post("/api/verify", json=OWN_CASE | {"approval": reference}),
            client.post("/api/report", json=OWN_CASE | {"approval": reference}),
            client.post("/api/batch", params={"approval": reference}, content="F [kN]\n5\n"),
        ):
            assert refusal(response) == (422, ["unknown-approval"])
    rows = "\n".join([SCHEDULE.decode().splitlines()[1], f"B1,1,{path},2026-03-02,1,1,1,1,1,"])
    rows += "\n" + SCHEDULE.decode().splitlines()[2]
    refused, passed = client.post("/api/batch", content=rows).json()["rows"]
    assert "never by a path" in refused["message"] and passed["verdict"] == "pass"


def test_an_edit_to_the_library_shows_at_once(own):
    path, client = own
    assert client.post("/api/verify", json=OWN_CASE).json()["utilisation"] == 0.5
    path.write_text(approval_text(RULES.replace("10 kN", "4 kN")))
    assert client.post("/api/verify", json=OWN_CASE).json()["utilisation"] == 1.25


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("t.yaml", "format: [1"),
        ("t.yaml", approval_text(RULES.replace("F <=", "G <="))),
        ("twin.yaml", approval_text(RULES) + "# a copy\n"),
    ],
    ids=["syntax", "formula", "twin"],
)
def test_a_broken_library_file_is_named_without_its_folder(own, tmp_path, name, text):
    path, client = own
    path.with_name(name).write_text(text)
    schedule = SCHEDULE + b"B8,3,T-1,2026-03-02,130,150,15,100,5.2,\n"
    for response in (
        client.get("/api/approvals/T-1"),
        client.post("/api/verify", json=OWN_CASE),
        client.post("/api/batch", content=schedule),
    ):
        assert f"maker/{name}" in response.text and str(tmp_path) not in response.text


def test_a_fault_gives_no_verdict_and_no_details(client, monkeypatch):
    monkeypatch.setattr(answer, "to_record", lambda outcome: (ROOT / "absent").read_text())
    response = client.post("/api/verify", json=CASE, headers={"Connection": "close"})
    assert refusal(response) == (500, ["no-answer"]) and str(ROOT) not in response.text


def test_reports_are_those_of_the_command_line(client, run, write):
    case = write("c.json", json.dumps(CASE))
    assert client.post("/api/report", json=CASE).text == run("check", case, "--format", "html").out
    shown = run("show", "Z-16.32-482", "--date", "2026-03-02", "--format", "html").out
    assert client.get("/api/approvals/Z-16.32-482/typeset?date=2026-03-02").text == shown
    printed = client.post("/api/report?format=pdf", json=CASE | {"title": 'Süd "1"\r\n'})
    assert printed.content.startswith(b"%PDF")
    assert printed.headers["Content-Disposition"] == 'inline; filename="S-d-1.pdf"'


def test_an_unread_column_is_named_beside_the_counts(client):
    table = "a [mm],b [mm],t [mm],F_d [kN],rotation_across_a [‰],Rx [mrad]\n130,150,15,185,5.2,10"
    response = client.post("/api/batch?approval=Z-16.32-482&format=csv", content=table.encode())
    (caveat,) = json.loads(response.headers["X-Clausewise-Caveats"])
    assert "Rx [mrad]" in caveat


def test_a_schedule_comes_back_checked(client, run):
    response = client.post("/api/batch?name=plan.csv&format=xlsx", content=SCHEDULE)
    expected = json.loads(run("batch", EXAMPLES / "schedule.csv", "--format", "json").out)
    assert json.loads(response.headers["X-Clausewise-Counts"]) == expected["counts"]
    assert "plan-checked.xlsx" in response.headers["Content-Disposition"]
    sheet = openpyxl.load_workbook(io.BytesIO(response.content)).worksheets[0]
    assert {f"B{n}" for n in range(1, 8)} <= {cell for row in sheet.values for cell in row}


@pytest.mark.parametrize("chunked", [False, True])
def test_a_body_may_reach_its_limit_and_not_pass_it(client, chunked):
    def post(address, size):
        body = json.dumps(CASE).encode().ljust(size)
        return client.post(address, content=iter([body[:999], body[999:]]) if chunked else body)

    assert post("/api/verify", 1_000_000).status_code == 200
    assert refusal(post("/api/verify", 1_000_001)) == (413, ["too-large"])
    assert refusal(post("/api/batch", 10_000_001)) == (413, ["too-large"])


def test_rows_and_unpacked_bytes_have_limits(client):
    long = client.post("/api/batch", content="a,b\n" * 20_001)
    assert refusal(long) == (413, ["too-large"]) and "20,000 rows" in long.text
    packed = io.BytesIO()
    openpyxl.Workbook().save(packed)
    with zipfile.ZipFile(packed, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/sharedStrings.xml", b" " * 50_000_001)
    large = client.post("/api/batch", content=packed.getvalue())
    assert refusal(large) == (413, ["too-large"]) and "unpacked" in large.text
    many = CASE | {"load_cases": {f"L{n}": {} for n in range(201)}}
    assert refusal(client.post("/api/report", json=many)) == (413, ["too-large"])


def test_slow_requests_queue_and_leave_the_others_free(client, monkeypatch):
    entered, release = threading.Semaphore(0), threading.Event()

    def held(cases, format, options):
        entered.release()
        release.wait(60)
        return b"report"

    monkeypatch.setattr(routes, "cases_bytes", held)
    monkeypatch.setattr(slow_work, "WAITING", 3)
    with ThreadPoolExecutor(6) as pool:
        try:
            sent = [pool.submit(client.post, "/api/report", json=CASE) for _ in range(6)]
            busy = next(as_completed(sent)).result()
            assert refusal(busy) == (503, ["no-answer"]) and busy.headers["Retry-After"]
            assert entered.acquire(timeout=60) and entered.acquire(timeout=60)
            assert client.post("/api/verify", json=CASE).json()["verdict"] == "pass"
            assert not entered.acquire(blocking=False)
        finally:
            release.set()
    assert sorted(one.result().status_code for one in sent) == [200] * 5 + [503]


@pytest.mark.parametrize("address", ["/", "/api/approvals", "/workbench/report.css"])
def test_on_loopback_only_local_names_are_answered(client, address):
    for host in ("other.example", "localhost.other.example", "127.0.0.1.example:80", "192.0.2.1"):
        assert refusal(client.get(address, headers={"Host": host})) == (403, ["bad-request"])
    for host in ("localhost:9000", "LOCALHOST", "127.0.0.1", "[::1]:8000"):
        assert client.get("/api/approvals", headers={"Host": host}).status_code == 200


def test_a_page_of_another_site_cannot_post(client):
    def status(origin):
        return client.post("/api/verify", json=CASE, headers={"Origin": origin}).status_code

    assert status(f"http://127.0.0.1:{client.base_url.port}") == 200
    assert {status(o) for o in ("https://other.example", "null", "http://127.0.0.1:1")} == {403}


def test_for_another_address_any_name_is_answered_but_no_other_site():
    with serving(host="192.0.2.1") as client:  # the socket is on loopback all the same
        named = {"Host": "office.example"}
        assert client.post("/api/verify", json=CASE, headers=named).status_code == 200
        foreign = named | {"Origin": "http://other.example"}
        assert client.post("/api/verify", json=CASE, headers=foreign).status_code == 403


def test_nothing_may_be_loaded_from_elsewhere(client):
    policy = client.get("/api/approvals").headers["Content-Security-Policy"]
    assert policy.startswith("default-src 'self';") and "script-src" not in policy
    assert {client.get(page).status_code for page in ("/docs", "/redoc")} == {404}


@pytest.mark.parametrize(
    ("route", "case", "status"),
    [
        ("/api/approvals", None, 200),
        ("/api/approvals/{id}", None, 200),
        ("/api/verify", CASE | {"load_cases": {"snow": {}}}, 200),
        ("/api/verify", with_inputs(a="wide"), 422),
    ],
)
def test_answers_are_as_openapi_describes_them(client, route, case, status):
    described, method = client.get("/openapi.json").json(), "post" if case else "get"
    operation = described["paths"][route][method]
    response = client.request(method, route.format(id="Z-16.32-482"), json=case)
    assert response.status_code == status
    parts = [(operation["responses"][str(status)], response.json())]
    for part, data in parts + ([(operation["requestBody"], case)] if case else []):
        schema = part["content"]["application/json"]["schema"]
        schema |= {"components": described["components"]}
        jsonschema.validate(data, schema)
        assert not jsonschema.Draft202012Validator(schema).is_valid({})
    assert all(path.startswith("/api/") for path in described["paths"])


def test_an_id_with_a_slash_is_served_and_no_file_stands_in(write, tmp_path, monkeypatch):
    name = "ETA-16/0143"
    write("shelf/anchor.yaml", approval_text(RULES, id=name))
    for stray in (name, "rules/own"):
        write(stray, approval_text(RULES.replace("10 kN", "99 kN"), id=stray))
    monkeypatch.chdir(tmp_path)
    with serving(library=tmp_path / "shelf") as own:
        for spelt in (name, "ETA-16%2F0143"):
            assert own.get(f"/api/approvals/{spelt}").json()["id"] == name
            typeset = own.get(f"/api/approvals/{spelt}/typeset")
            assert 'filename="ETA-16-0143.html"' in typeset.headers["content-disposition"]
        assert own.get(f"/api/approvals/{name}/", follow_redirects=True).json()["id"] == name
        assert own.get("/api/approvals/rules/own").status_code == 404
        assert "/api/approvals/{id}/typeset" in own.get("/openapi.json").json()["paths"]

        case = {"approval": name, "inputs": {"F": "15 kN"}}
        assert own.post("/api/verify", json=case).json()["verdict"] == "fail"
        assert own.post("/workbench/view", json=case).json()["result"]["verdict"] == "fail"
        there, absent = (
            own.post("/api/verify", json=case | {"approval": path})
            for path in ("rules/own", "rules/not")
        )
        assert there.status_code == 422
        assert there.text.replace("rules/own", "rules/not") == absent.text

        rows = f"approval,F [kN]\n{name},15\nrules/own,15\n,15\n"
        checked = own.post("/api/batch", params={"name": "a.csv", "approval": name}, content=rows)
        assert [row["verdict"] for row in checked.json()["rows"]] == ["fail", "error", "fail"]
