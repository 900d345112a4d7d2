"""The cache saves time, and never changes an answer."""

import datetime
import json
import os
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from jsonschema import Draft202012Validator

import clausewise
from clausewise.library import files, loading
from clausewise.library.cache import store as cache
from clausewise.library.cache.encoding import decoded, encoded
from clausewise.library.catalogue import Library
from clausewise.library.linking import link
from clausewise.parsing.documents.document import Document
from clausewise.parsing.documents.schema import load_schema, schema_faults
from clausewise.program import Node, Program
from tests.support import CORBEL, approval_text

NODE = Node("number", "2", value=2.0)
RULES = """\
inputs:
  F: {{unit: kN, description: Force, clause: "1"}}
checks:
  force: {{kind: design, require: F <= {limit} kN, description: Force, clause: "2"}}
"""
CHECK = """\
import json, sys
from clausewise.cli.main import main
code = main(["check", sys.argv[1]])
print(json.dumps(sorted({name.split(".")[0] for name in sys.modules})), file=sys.stderr)
sys.exit(code)
"""


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("CLAUSEWISE_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def is_made(key="key"):
    """Whether the cache had to do without an entry. The answer is the same either way."""
    calls = []
    assert cache.remembered(Node, [key], lambda: calls.append(1) or NODE) == NODE
    return bool(calls)


def test_a_second_check_says_the_same_without_the_slow_imports(folder):
    cold, warm = (
        subprocess.run([sys.executable, "-c", CHECK, CORBEL], capture_output=True, check=True)
        for _ in range(2)
    )
    assert warm.stdout == cold.stdout
    assert {"sympy", "pint"} <= set(json.loads(cold.stderr))
    slow = {"sympy", "pint", "numpy", "rich", "jinja2", "jsonschema"}
    assert not slow & set(json.loads(warm.stderr))


@pytest.mark.parametrize("file", Library.open().files, ids=lambda file: file.header.id)
def test_every_shipped_program_comes_back_exactly(file):
    links = link(Library.open(), file, datetime.date(2026, 3, 2))
    program = loading._compile(links)
    assert repr(decoded(Program, encoded(program))) == repr(program)


def test_an_edit_is_seen_even_with_the_same_size_and_time(folder, write, monkeypatch):
    renewal = approval_text("builds_on: first\n", edition="second", start="2026-01-01")
    path = write("renewal.yaml", renewal)
    for limit, verdict in ((20, "pass"), (10, "fail"), (20, "pass")):
        base = write("base.yaml", approval_text(RULES.format(limit=limit), end="2025-12-31"))
        os.utime(base, (0, 0))
        monkeypatch.setattr(loading, "_compiled", {})
        files.open_approval.cache_clear()
        assert clausewise.load(path, "2026-03-02").verify({"F": "15 kN"}).verdict == verdict


@pytest.mark.parametrize(
    "changed", ["compiler/formulas/parser.py", "program/rules.py", "case.schema.json", ""]
)
def test_a_changed_engine_meets_no_old_entry(folder, write, tmp_path, monkeypatch, changed):
    monkeypatch.setattr(cache, "_ENGINE", tmp_path)
    monkeypatch.setattr(cache, "SCHEMAS", tmp_path)
    monkeypatch.setattr(cache, "_engine_at_start", cache._engine)
    write(changed or "version.py", "1")
    assert [is_made(), is_made()] == [True, False]
    if changed:
        write(changed, "2")
    else:
        monkeypatch.setattr(cache, "__version__", "99")
    assert is_made()


@pytest.mark.parametrize(
    "damage",
    [
        lambda content: b"",
        lambda content: content[:-5],
        lambda content: content.replace(b"2.0", b"3.0"),
        lambda content: b"\xff" * 99,
    ],
)
def test_a_damaged_entry_is_replaced(folder, damage):
    is_made()
    [entry] = folder.iterdir()
    entry.write_bytes(damage(entry.read_bytes()))
    assert [is_made(), is_made()] == [True, False]


def test_an_entry_under_another_name_is_refused(folder):
    is_made("one"), is_made("other")
    shutil.copy(*folder.iterdir())
    assert sorted([is_made("one"), is_made("other")]) == [False, True]


@pytest.mark.parametrize(
    "wrong", [NODE._replace(value="x0"), NODE._replace(value=2), NODE[:3], {"kind": "number"}]
)
def test_only_the_declared_types_are_read(wrong):
    with pytest.raises((TypeError, ValueError)):
        decoded(Node, encoded(NODE._replace(children=(wrong,))))


def test_a_folder_that_cannot_be_made_costs_only_time(folder):
    folder.write_text("a file is in the way")
    assert [is_made(), is_made()] == [True, True]


def test_a_failed_write_leaves_nothing_behind(folder, monkeypatch):
    def refuse(*_):
        raise PermissionError

    monkeypatch.setattr(Path, "replace", refuse)
    assert is_made()
    assert not list(folder.iterdir())


def test_it_can_be_turned_off(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("CLAUSEWISE_CACHE", "off")
    assert [is_made(), is_made()] == [True, True]
    assert not list(tmp_path.iterdir())


def test_a_race_leaves_one_sound_entry(folder):
    with ThreadPoolExecutor(8) as pool:
        assert any(list(pool.map(is_made, ["key"] * 32)))
    assert len(list(folder.iterdir())) == 1
    assert not is_made()


def test_the_size_is_bounded_and_other_files_are_kept(folder, write, monkeypatch):
    monkeypatch.setattr(cache, "MOST_BYTES", 3 * 4096)
    notes = write("cache/notes.entry", "mine")
    for key in "abcdef":
        is_made(key)
    assert notes.exists()
    assert len(list(folder.iterdir())) == 3 + 1


SCALARS = st.sampled_from([None, True, 0, 1, 1.0, 2, "", "point", "Comma", "comma!", "T-1", ()])
VALUES = SCALARS | st.lists(SCALARS, max_size=1) | st.dictionaries(st.just("a"), SCALARS)
KEYS = st.sampled_from([*load_schema("case")["properties"], "unknown"])


@given(st.dictionaries(KEYS, VALUES, max_size=2), st.booleans())
def test_a_case_has_faults_exactly_where_jsonschema_says_so(data, named):
    data = {"approval": "T-1", **data} if named else data
    valid = Draft202012Validator(load_schema("case")).is_valid(data)
    assert valid == (not schema_faults(Document("", data), "case"))
