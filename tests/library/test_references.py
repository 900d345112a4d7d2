"""An id with a slash, at every door, and how it is told from a path."""

import json
import zipfile
from pathlib import Path

import pytest

import clausewise
from clausewise.library.references import is_id_or_path, is_path
from tests.support import approval_text, codes_of, problems_of

ID = "ETA-16/0143"
RULES = """\
inputs:
  F: {unit: kN, description: Load, clause: "1"}
  n: {type: integer, default: 1, description: Count, clause: "1"}
values:
  R: {unit: kN, formula: n * %d kN, description: Resistance, clause: "2"}
  pieces: {formula: n, description: Count, clause: "2"}
checks:
  load: {kind: design, require: F <= R, description: Load, clause: "3"}
sizes:
  all: {vary: {n: [1, 2, 3]}, measures: [pieces], clause: "4"}
"""
CASE = "approval: %s\ndate: 2026-03-02\ninputs: {F: 15 kN}\n"
WEAK, STRONG = (approval_text(RULES % resistance, id=ID) for resistance in (10, 20))
COMMANDS = {
    "check case.yaml": 1,
    "batch rows.csv": 1,
    f"batch plain.csv --approval {ID}": 1,
    f"show {ID}": 0,
    f"show {ID} -o shown.html": 0,
    f"diff {ID} {ID}@first --cases .": 0,
    f"table {ID} R --rows n=1,2 -o table.xlsx": 0,
    "select case.yaml": 0,
    f"select case.yaml --approval {ID}": 0,
    f"new case {ID}": 0,
}


@pytest.fixture(autouse=True)
def project(write, tmp_path, monkeypatch):
    """The library's file fails the case. A stray one would pass it."""
    write(f"shelf/{ID}/first.yaml", WEAK)
    write("project/case.yaml", CASE % ID)
    write("project/rows.csv", f"approval,F [kN]\n{ID},15\n")
    write("project/plain.csv", "mark,F [kN]\nB1,15\n")
    monkeypatch.setenv("CLAUSEWISE_LIBRARY", str(tmp_path / "shelf"))
    monkeypatch.chdir(tmp_path / "project")


@pytest.mark.parametrize(
    "reference", ["./a/b", "../a", "a/../b", "/a/b", "a//b", "a/", "a\\b", "C:/a", "a/b.YAML"]
)
def test_these_can_only_be_paths(reference):
    assert is_path(reference) and not is_id_or_path(reference)


@pytest.mark.parametrize("command", COMMANDS)
def test_each_command_takes_the_id(run, command):
    result = run(*command.split())
    assert (result.code, result.err) == (COMMANDS[command], "")


@pytest.mark.parametrize("command", COMMANDS)
def test_each_command_refuses_an_id_that_is_a_file_too(run, write, command):
    write(f"project/{ID}", STRONG)
    result = run(*command.split())
    assert result.code == 2
    assert f"Write ./{ID} for the file" in " ".join((result.out + result.err).split())


def test_the_remedy_leads_to_the_file(write):
    write(f"project/{ID}", STRONG)
    for reference in (f"./{ID}", ID.replace("/", "\\"), Path(ID)):
        assert clausewise.load(reference).verify({"F": "15 kN"}).verdict == "pass"
        assert clausewise.verify({"approval": reference, "inputs": {"F": "15 kN"}})
        assert clausewise.batch("plain.csv", approval=reference)


def test_a_folder_of_that_name_is_no_rival(write):
    write(f"project/{ID}/first.yaml", STRONG)
    assert clausewise.verify("case.yaml").verdict == "fail"


def test_a_search_of_the_whole_library_looks_at_no_stray_file(write):
    write(f"project/{ID}", STRONG)
    [best] = clausewise.select({"inputs": {"F": "15 kN"}}, all=True, by="pieces", top=1).ranking
    assert (best.approval, best.sizes["n"].value) == (ID, 2)


def test_a_file_without_a_suffix_is_still_a_path(run, write):
    write("project/rules/own", approval_text(RULES % 20))
    write("project/rules/own@2", approval_text(RULES % 30))
    write("project/own.yaml", CASE % "rules/own")
    assert run("check", "own.yaml", "-o", "record.json").code == 0
    assert run("replay", "record.json").code == 0
    assert run("diff", "rules/own", "rules/own@2").code == 1
    assert run("new", "case", "rules/own").code == 0
    assert "./rules/own" in Path("T-1-case.yaml").read_text(encoding="utf-8")


def test_what_is_neither_names_both_and_the_nearest_id():
    [problem] = problems_of(clausewise.load, "ETA-16/0134")
    assert problem.code == "unknown-approval"
    assert "no such file" in problem.cause and ID in problem.remedy


def test_a_record_and_a_bundle_replay_beside_a_stray_file(run, write):
    run("check", "case.yaml", "-o", "record.json")
    run("check", "case.yaml", "--bundle", "all.zip")
    write(f"project/{ID}", STRONG)
    assert json.loads(Path("record.json").read_bytes())["case"]["approval"] == ID
    assert [run("replay", name).code for name in ("record.json", "all.zip")] == [0, 0]
    with zipfile.ZipFile("all.zip") as bundle:
        assert max(name.count("/") for name in bundle.namelist()) == 1


def test_a_record_replays_from_a_file_that_is_named_like_its_id(run, write, monkeypatch):
    monkeypatch.delenv("CLAUSEWISE_LIBRARY")
    write(f"project/{ID}", STRONG)
    assert run("check", "case.yaml", "-o", "record.json").code == 0
    assert run("replay", "record.json").code == 0


def test_new_files_stay_in_the_working_folder(run):
    assert run("new", "approval", "ETA-01/2345").code == run("new", "case", ID).code == 0
    assert run("test", "ETA-01-2345.yaml").code == 0
    assert f"approval: {ID}\n" in Path("ETA-16-0143-case.yaml").read_text(encoding="utf-8")


@pytest.mark.parametrize("name", ["a/../b", "../a", "/a", "a/", "a/b.yaml", "a/b.JSON", "a\\b"])
def test_these_cannot_be_ids(run, write, name):
    assert run("new", "approval", name).code == 2
    path = write("odd.yaml", approval_text(RULES % 10, id=name))
    assert codes_of(clausewise.load, path)
    assert run("lint", path).code == 2


def test_uses_and_successor_mean_the_library(write):
    write(f"project/{ID}", STRONG)
    rules = f"uses:\n  anchor: {{document: {ID}, clause: 1}}\nchecks:\n"
    rules += "  some: {kind: scope, require: F > 0 kN, description: Some, clause: 1}\n"
    text = approval_text(rules, end=f"2030-01-01, successor: {ID}")
    result = clausewise.load(write("project/user.yaml", text), "2026-03-02").verify({"F": "15 kN"})
    assert (result.verdict, result.to_dict()["validity"]["successor"]) == ("fail", ID)
