"""Exports, layouts and joined files over HTTP, and the time limit."""

import json
import threading
import time

import pytest
from fastapi.testclient import TestClient

from clausewise.web.app import create_app
from clausewise.web.batch import files

EXPORT = b"Label,Case,FZ [kN]\r\nB1,Modal,1\r\nB1,ULS1,-185\r\nB1,ULS2,-120\r\nB2,ULS1,-99\r\n"
TURNS = b"Node,RX\nB1,5.2\nB2,4\n"
OPTIONS = {
    "approval": ["Z-16.32-482"],
    "date": ["2026-03-02"],
    "column": ["F_d=-FZ", "rotation_across_a=RX"],
    "unit": ["RX=mrad"],
    "set": ["a=130 mm", "b=150 mm", "t=15 mm"],
    "where": ["Case=ULS*"],
    "group": ["Label"],
    "load-case": ["Case"],
    "on": ["Label=Node"],
}
FILES = {"file": ("export.csv", EXPORT), "join": ("turns.csv", TURNS)}


@pytest.fixture
def client():
    return TestClient(create_app(), base_url="http://127.0.0.1")


def codes(response):
    return response.status_code, [own["code"] for own in response.json()["problems"]]


def test_parameters_and_a_layout_give_what_the_command_gives(client, run, write, tmp_path):
    options, layout = OPTIONS | {"types": ["1"]}, tmp_path / "layout.yaml"
    flags = [f"--{key}={own}" for key, values in options.items() for own in values]
    export, turns = write("export.csv", EXPORT.decode()), write("sub/turns.csv", TURNS.decode())
    flags += ["--join", turns, "--save-layout", layout, "--format", "json"]
    expected = json.loads(run("batch", export, *flags).out)
    for answer in (
        client.post("/api/batch", params=options, files=FILES),
        client.post("/api/batch", files=FILES | {"layout": layout.read_bytes()}),
    ):
        assert all(answer.json()[key] == expected[key] for key in ("groups", "bill", "sizing"))
        assert json.loads(answer.headers["X-Clausewise-Counts"]) == {"pass": 2}


def test_the_counts_show_a_support_without_a_size(client):
    options = OPTIONS | {"select": "true", "max": "volume=1 mm³"}
    answer = client.post("/api/batch", params=options, files=FILES)
    counts = json.loads(answer.headers["X-Clausewise-Counts"])
    assert "pass" not in counts and sum(counts.values()) == 2


def test_a_file_on_the_server_is_never_joined(client, write):
    options = OPTIONS | {"join": str(write("turns.csv", TURNS.decode()))}
    answer = client.post("/api/batch", params=options, content=EXPORT)
    assert codes(answer) == (422, ["unreadable-file"])


def test_no_part_is_passed_over_or_taken_cut_short(client):
    unknown = client.post("/api/batch", params=OPTIONS, files=FILES, data={"strict": "true"})
    whole = client.build_request("POST", "/api/batch", params=OPTIONS, files=FILES)
    headers = {"content-type": whole.headers["content-type"]}
    short = client.post(whole.url, content=whole.read()[:-50], headers=headers)
    assert codes(unknown) == codes(short) == (422, ["bad-request"])


def test_late_work_is_refused_and_stops_and_the_server_goes_on(monkeypatch):
    stopped = threading.Event()

    def endless(*_, progress, limits):
        try:
            for done in range(3000):
                progress(done, 3000)
                time.sleep(0.01)
        finally:
            stopped.set()

    monkeypatch.setattr(files, "check_schedule", endless)
    client = TestClient(create_app(time_limit=2), base_url="http://127.0.0.1")
    answer = client.post("/api/batch", content=EXPORT)
    assert codes(answer) == (504, ["no-answer"]) and "--time-limit" in answer.text
    assert stopped.wait(5)
    assert client.get("/api/approvals").status_code == 200


@pytest.mark.parametrize(
    ("parameter", "layout"),
    [("select", "select: true"), ("select", "types: 2"), ("spare-rows", "spare_rows: true")],
)
def test_a_no_that_the_layout_contradicts_is_not_passed_over(client, parameter, layout):
    options = OPTIONS | {parameter: "false"}
    assert client.post("/api/batch", params=options, files=FILES).status_code == 200
    answer = client.post("/api/batch", params=options, files=FILES | {"layout": layout.encode()})
    assert codes(answer) == (422, ["conflicting-keys"])


def test_a_dash_is_zero_only_if_that_is_asked_for(client):
    table = b"Mark,P [kN],Q [kN]\nB1,100,85\nB2,230,-\n"
    options = {key: OPTIONS[key] for key in ("approval", "date")}
    options |= {"column": "F_d=P + Q", "set": [*OPTIONS["set"], "rotation_across_a=5.2 ‰"]}
    for stated, counts in (("false", {"pass": 1, "error": 1}), ("true", {"pass": 1, "fail": 1})):
        answer = client.post("/api/batch", params=options | {"dash-is-zero": stated}, content=table)
        assert json.loads(answer.headers["X-Clausewise-Counts"]) == counts


def test_a_project_report_has_no_limit_on_rows_unless_it_is_in_full(client):
    table = "Mark,F_d [kN]\n" + "".join(f"B{number},100\n" for number in range(201))
    options = {key: OPTIONS[key] for key in ("approval", "date")} | {"format": "html"}
    options["set"] = [*OPTIONS["set"], "rotation_across_a=5.2 ‰"]
    text = client.post("/api/batch", params=options, content=table).text
    assert "Project report" in text and "B200" in text
    full = client.post("/api/batch", params=options | {"detail": "full"}, content=table)
    assert codes(full) == (413, ["too-large"])
