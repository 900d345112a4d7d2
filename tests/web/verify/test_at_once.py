"""A verification gets the same answer on the event loop as on a thread, and never an older one."""

import asyncio
import json
import random
import time
from types import SimpleNamespace

import pytest
from fastapi.testclient import TestClient

from clausewise.library import catalogue, loading, stamps
from clausewise.library.reviews import fingerprint, record
from clausewise.parsing.documents.files import parse_document
from clausewise.parsing.documents.json_reader import read_short_json
from clausewise.runtime import evaluator
from clausewise.web.app import create_app
from clausewise.web.verify import answer, looks
from tests.support import approval_text

RULES = """
    inputs: {F: {description: Force, unit: kN, clause: 1}}
    checks: {force: {description: Force, kind: design, require: F <= 9 kN, clause: 2}}
"""
CASE = {"approval": "T-1", "date": "2026-03-02", "inputs": {"F": "5 kN"}}


@pytest.fixture
def served(write, monkeypatch):
    """No file is fresh and no drive slow. `steps` has the slow steps, by where each ran."""
    clock = SimpleNamespace(time_ns=lambda: time.time_ns() + 3600 * 10**9, monotonic=lambda: 0)
    monkeypatch.setattr(stamps, "time", clock)
    monkeypatch.setattr(looks, "_SLOW", 10**12)
    monkeypatch.setattr(catalogue, "_opened", {})
    monkeypatch.setattr(loading, "_compiled", {})
    steps = []

    def watch(owner, name):
        original = getattr(owner, name)

        def watched(*arguments):
            steps.append((name, "loop" if asyncio._get_running_loop() else "thread"))
            return original(*arguments)

        monkeypatch.setattr(owner, name, watched)

    watch(catalogue, "open_all")
    watch(loading, "remembered")
    watch(evaluator.Plan, "__init__")
    watch(answer, "to_record")
    watch(record, "read_reviews")
    watch(fingerprint, "remembered")
    path = write("shelf/t.yaml", approval_text(RULES))
    with TestClient(create_app(path.parent), base_url="http://127.0.0.1") as client:
        yield SimpleNamespace(client=client, path=path, steps=steps)


def test_only_what_is_quick_runs_on_the_loop(served):
    first = served.client.post("/api/verify", json=CASE)
    assert served.steps == [
        (name, "thread") for name in ("open_all", "remembered", "__init__", "to_record")
    ]
    served.steps.clear()
    assert served.client.post("/api/verify", json=CASE).content == first.content
    assert served.steps == [("to_record", "loop")]
    served.steps.clear()
    lacking = served.client.post("/api/verify", json=CASE | {"inputs": {}})
    assert lacking.json()["verdict"] == "incomplete"
    assert served.steps == [("__init__", "thread"), ("to_record", "thread")]


def test_a_long_plan_never_runs_on_the_loop(served):
    terms = " + ".join(f"(a.x + {n}) * b.x" for n in range(8))
    rules = """
        inputs: {p: {description: P, fields: {x: {description: X}}, clause: 1}}
        values: {v: {description: V, formula: "sum(TERMS for a, b in pairs(p))", clause: 1}}
        checks: {c: {description: C, kind: design, require: v <= 9000, clause: 2}}
    """
    served.path.write_text(approval_text(rules.replace("TERMS", terms)))
    for count, where in ((2, "loop"), (20, "thread")):
        case = CASE | {"inputs": {"p": [{"x": 1}] * count}}
        for _ in range(2):
            assert served.client.post("/api/verify", json=case).json()["verdict"] == "pass"
        assert served.steps[-1] == ("to_record", where)


def test_a_new_review_is_read_on_a_thread_and_once(served):
    (reviews := served.path.with_suffix(".review")).touch()  # the folder stays as it is from here
    served.client.post("/api/verify", json=CASE)
    entry = {"name": "Your Name", "date": "2025-05-20", "fingerprint": "0" * 64}
    reviews.write_text(json.dumps({"format": 1, "reviews": [entry]}))
    served.steps.clear()
    for _ in range(2):
        served.client.post("/api/verify", json=CASE)
    slow = [(name, "thread") for name in ("read_reviews", "remembered", "to_record")]
    assert served.steps == [*slow, ("to_record", "loop")]


def test_an_edit_counts_in_the_next_request(served):
    def verdict():
        return served.client.post("/api/verify", json=CASE).json().get("verdict")

    assert [verdict(), verdict()] == ["pass", "pass"]
    served.path.write_text(served.path.read_text().replace("9 kN", "4.5 kN"))
    assert verdict() == "fail"
    served.path.write_text("format: [")
    assert [verdict(), verdict()] == [None, None]


def test_a_mistake_keeps_its_place_and_a_parameter_its_force(served):
    served.path.write_text(approval_text(RULES, end="unrecorded"))
    for _ in range(2):
        assert served.client.post("/api/verify", json=CASE).json()["verdict"] == "pass"
    strict = served.client.post("/api/verify?strict=true", json=CASE)
    assert strict.json()["verdict"] == "incomplete"
    assert served.client.post("/api/verify?strikt=true", json=CASE).status_code == 422
    body = json.dumps(CASE | {"inputs": {"F": "5 mm"}}, indent=1)
    (problem,) = served.client.post("/api/verify", content=body).json()["problems"]
    assert (problem["code"], problem["line"]) == ("wrong-dimension", 5)


def test_a_look_is_shared_only_with_requests_that_came_before_it():
    made, shared = iter(["first", "second"]), looks.Looks()
    early = time.perf_counter_ns() - 10**9
    assert [shared.since(early, made.__next__), shared.since(early, made.__next__)] == ["first"] * 2
    assert shared.since(time.perf_counter_ns(), made.__next__) == "second"


def test_short_json_is_read_as_any_other_or_declined():
    draw, taken = random.Random(1), 0
    parts = [
        '"a"',
        '"\\u0061"',
        '"‰"',
        '"\\ud800"',
        '"\\n"',
        "1",
        "-2.5",
        "1e999",
        "9" * 400,
        "NaN",
    ]
    parts += ["-Infinity", "true", "null", "[" * 40 + "]" * 40, "{}", "[1,]", '"\0"', "\r\n3"]
    for _ in range(3000):
        pairs = (
            f"{draw.choice(parts[:5])}: {draw.choice(parts)}" for _ in range(draw.randrange(3))
        )
        content = f"{{{', '.join(pairs)}}}".encode(draw.choice(["utf-8", "utf-8-sig", "cp1252"]))
        if short := read_short_json(content, "case.json"):
            taken += 1
            assert repr(short.data) == repr(parse_document(content, "case.json").data)
    assert taken > 500
