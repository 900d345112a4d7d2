"""A library is kept between calls, and an edit is still noticed by the very next one."""

import os
import time
from types import SimpleNamespace

import pytest

import clausewise
from clausewise.library import catalogue, stamps
from tests.support import approval_text, codes_of

RULES = """
    inputs: {F: {description: Force, unit: kN, clause: 1}}
    checks: {force: {description: Force, kind: design, require: F <= 9 kN, clause: 2}}
"""
CASE = {"approval": "T-1", "date": "2026-03-02", "inputs": {"F": "5 kN"}}


@pytest.fixture
def clock(monkeypatch):
    """An hour on, so that no file is fresh, and standing still, so that trust does not run out."""
    now = SimpleNamespace(time_ns=lambda: time.time_ns() + 3600 * 10**9, monotonic=lambda: 0)
    monkeypatch.setattr(stamps, "time", now)
    monkeypatch.setattr(catalogue, "_opened", {})
    return now


@pytest.fixture
def file(write):
    path = write("shelf/inner/first.yaml", approval_text(RULES))
    for own in (path, *path.parents[:2]):
        os.utime(own, (1e9, 1e9))
    return path


def verdict(file):
    return clausewise.verify(CASE, library=file.parents[1]).verdict


def test_nothing_is_read_while_nothing_changes(clock, file, monkeypatch):
    assert verdict(file) == "pass"
    monkeypatch.delattr(catalogue, "open_all")
    assert verdict(file) == "pass"


def test_an_edit_that_keeps_the_size(clock, file):
    assert verdict(file) == "pass"
    file.write_text(file.read_text().replace("9 kN", "4 kN"))
    assert verdict(file) == "fail"


def test_a_file_put_in_its_place_with_its_size_and_time(clock, file, write):
    assert verdict(file) == "pass"
    other = write("other.yaml", file.read_text().replace("9 kN", "4 kN"))
    os.utime(other, (1e9, 1e9))
    other.replace(file)
    assert verdict(file) == "fail"


def test_a_new_edition_in_a_new_folder(clock, file, write):
    assert verdict(file) == "pass"
    rules = "\n    replaces: first" + RULES.replace("9 kN", "4 kN")
    write("shelf/inner/new/second.yaml", approval_text(rules, edition="second", start="2026-01-01"))
    assert verdict(file) == "fail"


def test_a_file_that_is_removed_or_broken(clock, file):
    assert verdict(file) == "pass"
    file.write_text("format: [")
    assert [codes_of(verdict, file) for _ in range(2)] == [["syntax"]] * 2
    file.unlink()
    assert codes_of(verdict, file) == ["unknown-approval"]


@pytest.mark.parametrize("doubt", ["the file is fresh", "a second has passed"])
def test_an_edit_that_leaves_no_mark_on_the_stamp(clock, file, monkeypatch, doubt):
    if doubt == "the file is fresh":
        clock.time_ns = time.time_ns
    changed = time.time_ns()
    monkeypatch.setattr(stamps.Stamps, "_current", lambda self: [(changed, changed, 0)])
    assert verdict(file) == "pass"
    file.write_text(file.read_text().replace("9 kN", "4 kN"))
    if doubt == "a second has passed":
        clock.monotonic = lambda: 1
    assert verdict(file) == "fail"
