"""The library is read whole, or not at all: any folder may hold the edition in force."""

import errno
import json
import os
from pathlib import Path

import pytest
from fastapi.testclient import TestClient

from clausewise.library.folders import yaml_files
from clausewise.web.app import create_app
from tests.support import approval_text

RULES = """\
inputs:
  F: {description: Load, unit: kN, clause: 1}
checks:
  load: {description: The load is carried, kind: design, require: F <= 50 kN, clause: 3}
examples:
  light: {origin: derived, inputs: {F: 10 kN}, verdict: pass}
"""
FIRST = approval_text(RULES, start="2020-01-01")
SECOND = approval_text(
    "replaces: first\n" + RULES.replace("50 kN", "20 kN"), edition="second", start="2026-01-01"
)
CASE = "approval: T-1\ndate: 2026-03-02\ninputs: {F: 40 kN}\n"


def link(path, target):
    try:
        path.symlink_to(target, target_is_directory=target.is_dir())
    except OSError:
        pytest.skip("this user may make no symbolic links")


@pytest.fixture
def shelf(write):
    return write("shelf/first.yaml", FIRST).parent


@pytest.fixture
def close(monkeypatch):
    """Deny a call on one path. Rights cannot do it, since root reads everything."""

    def deny(closed, call="iterdir"):
        original = getattr(Path, call)

        def guarded(path, **options):
            if path == closed:
                raise PermissionError(errno.EACCES, os.strerror(errno.EACCES), str(path))
            return original(path, **options)

        monkeypatch.setattr(Path, call, guarded)

    return deny


@pytest.fixture(params=["closed", "unreachable", "dangling", "circular"])
def gap(request, shelf, write, close):
    """A part of the shelf that cannot be looked into."""
    path = shelf / "renewals"
    if request.param in ("closed", "unreachable"):
        write("shelf/renewals/second.yaml", SECOND)
        close(path, "iterdir" if request.param == "closed" else "stat")
    else:
        link(path, shelf.parent / "gone" if request.param == "dangling" else path)
    return path


def test_the_edition_in_a_linked_folder_counts(run, write, shelf):
    link(shelf / "renewals", write("elsewhere/second.yaml", SECOND).parent)
    done = run("check", write("case.yaml", CASE), "--library", shelf, "--format", "json")
    assert (done.code, json.loads(done.out)["utilisation"]) == (1, 40 / 20)


def test_a_note_on_an_approval_is_passed_over_and_a_misspelt_edition_is_not(run, write, shelf):
    check = ("check", write("case.yaml", CASE), "--library", shelf)
    write("shelf/register.yaml", "approval: T-1\nedition: first\nvalidity: until May\n")
    assert run(*check).code == 0
    write("shelf/second.yaml", SECOND.replace("id: T-1", "approval: T-1"))
    assert run(*check).code == 2


def test_loops_and_second_ways_lead_to_each_file_once(run, write, shelf):
    inner = write("shelf/inner/second.yaml", SECOND).parent
    link(inner / "up", shelf)
    link(inner / "itself", inner)
    link(shelf / "twin", inner)
    assert yaml_files(shelf) == [shelf / "first.yaml", inner / "second.yaml"]
    assert run("list", "--library", shelf, "--library", shelf / "twin").code == 0


def test_what_is_hidden_is_no_gap(shelf):
    link(shelf / ".#first.yaml", shelf / "an editor's lock")
    assert yaml_files(shelf) == [shelf / "first.yaml"]


def test_a_gap_is_an_error_for_every_command(run, write, shelf, gap):
    case, first = write("case.yaml", CASE), shelf / "first.yaml"
    for command in (
        ("check", case, "--library", shelf),
        ("list", "--library", shelf),
        ("lint", shelf),
        ("lint", first, "--library", shelf),
        ("test", shelf),
        ("diff", first, first, "--cases", shelf),
    ):
        done = run(*command)
        assert done.code == 2, command
        assert f"{gap}: error [unreadable-file]" in done.out + done.err, command


def test_the_server_names_a_gap_from_its_library_folder(shelf, gap):
    answer = TestClient(create_app(shelf), base_url="http://127.0.0.1").get("/api/approvals")
    assert [problem["file"] for problem in answer.json()["problems"]] == ["renewals"]
    assert str(shelf.parent) not in answer.text


@pytest.mark.parametrize("call", ["iterdir", "stat"])
def test_a_closed_library_folder_is_named(run, shelf, close, call):
    client = TestClient(create_app(shelf), base_url="http://127.0.0.1")
    close(shelf, call)
    assert f"{shelf}: error [unreadable-file]" in run("list", "--library", shelf).err
    assert client.get("/api/approvals").json()["problems"][0]["file"] == "shelf"


def test_the_server_names_a_linked_file_by_its_link(write, shelf):
    link(shelf / "renewals", write("elsewhere/second.yaml", "format: [").parent)
    answer = TestClient(create_app(shelf), base_url="http://127.0.0.1").get("/api/approvals")
    assert answer.json()["problems"][0]["file"] == "renewals/second.yaml"


def test_lint_and_test_follow_links(run, write, shelf):
    wrong = SECOND.replace("F: 10 kN", "F: 30 kN")
    link(shelf / "renewals", write("elsewhere/second.yaml", wrong).parent)
    assert ("2 files" in run("lint", shelf).out, run("test", shelf).code) == (True, 1)


def test_diff_follows_links_to_cases(run, write, shelf):
    cases = write("cases/notes.txt", "").parent
    link(cases / "site", write("elsewhere/case.yaml", CASE).parent)
    sides = shelf / "first.yaml", write("second.yaml", SECOND)
    done = run("diff", *sides, "--cases", cases, "--format", "json")
    assert [case["file"] for case in json.loads(done.out)["cases"]["moved"]] == ["site/case.yaml"]


@pytest.mark.parametrize("fault", ["folder", "link", "file"])
def test_a_gap_beside_a_file_named_by_its_path_is_an_error(
    run, write, shelf, close, monkeypatch, fault
):
    write("shelf/renewal.yaml", approval_text("builds_on: first\n", edition="renewal"))
    case = write("case.yaml", CASE.replace("T-1", "shelf/renewal.yaml"))
    assert run("check", case).code == 0
    if fault == "folder":
        close(shelf)
    elif fault == "link":
        link(shelf / "second.yaml", shelf / "gone.yaml")
    else:
        closed = write("shelf/second.yaml", SECOND)
        monkeypatch.setattr(os, "access", lambda path, mode: path != closed)
    done = run("check", case)
    assert (done.code, "[unreadable-file]" in done.err) == (2, True)
    assert str(shelf if fault == "folder" else shelf / "second.yaml") in done.err
