import json
import shlex
from pathlib import Path
from urllib.parse import urlparse
from urllib.request import url2pathname

import jsonschema
import pytest
import yaml

import clausewise
from clausewise.library.catalogue import Library
from clausewise.library.loading import load_edition
from tests.support import approval_text

LIBRARY = Library.open()


@pytest.fixture(autouse=True)
def _in_own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def text_of(name):
    return Path(name).read_text("utf-8")


def next_commands(out):
    return [shlex.split(line)[1:] for line in out.splitlines() if line.startswith("  clausewise")]


def day_in_force(file):
    dates = [end for end in (file.header.start, file.header.end) if end[:1].isdigit()]
    return dates[0] if dates else "2026-03-02"


@pytest.mark.parametrize("name", ["ETA-01.234", "010", "1.10", "no", "2026-03-02"])
def test_a_new_approval_passes_the_commands_that_it_suggests(run, name):
    commands = next_commands(run("new", "approval", name).out)
    assert commands == [["lint", f"{name}.yaml"], ["test", f"{name}.yaml"]]
    assert clausewise.load(f"{name}.yaml").id == name
    for command in commands:
        done = run(*command)
        assert done.code == 0, done
        assert "warning [" not in done.out + done.err


@pytest.mark.parametrize("name", ["../up", "a b", "a\nb: 1", "a\n", "", "rod.yaml", "x" * 81])
def test_what_cannot_be_an_id_is_refused(run, name):
    done = run("new", "approval", name)
    assert (done.code, list(Path().iterdir())) == (2, [])
    assert "cannot be an id" in done.err


@pytest.mark.parametrize("kind", ["approval", "case"])
def test_the_editor_is_pointed_at_a_local_schema_that_the_file_meets(run, kind):
    run("new", kind, "EN-1990" if kind == "case" else "Rod", "-o", "new.yaml")
    comment, _, address = text_of("new.yaml").splitlines()[0].partition("=")
    assert (comment, urlparse(address).scheme) == ("# yaml-language-server: $schema", "file")
    schema = json.loads(text_of(url2pathname(urlparse(address).path)))
    assert kind in schema["title"]
    jsonschema.validate(yaml.safe_load(text_of("new.yaml")), schema)


@pytest.mark.parametrize(
    ("arguments", "name"),
    [
        (["approval", "Rod"], "Rod.yaml"),
        (["case", "en-1990"], "EN-1990-case.yaml"),
        (["approval", "Rod", "-o", "mine.yaml"], "mine.yaml"),
        (["case", "EN-1990", "-o", "mine.yaml"], "mine.yaml"),
    ],
)
def test_nothing_is_overwritten(run, write, arguments, name):
    write(name, "mine")
    done = run("new", *arguments)
    assert (done.code, done.out, text_of(name)) == (2, "", "mine")
    assert "exists already" in done.err


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["case", "EN-1909"], "Did you mean 'EN-1990'?"),
        (["case", "EN-1990", "--date", "soon"], "bad-date"),
        (["case", "EN-1990", "-o", "case.json"], "End the name in .yaml"),
        (["approval", "Rod", "-o", "absent/rod.yaml"], "cannot be written"),
        (["approval", "Rod", "--date", "2026-03-02"], "Leave them out"),
    ],
)
def test_bad_arguments_write_nothing(run, arguments, cause):
    done = run("new", *arguments)
    assert (done.code, list(Path().iterdir())) == (2, [])
    assert cause in done.err


@pytest.mark.parametrize("file", LIBRARY.files, ids=lambda f: f"{f.header.id}/{f.header.edition}")
def test_a_blank_case_has_every_input_and_is_incomplete(run, file):
    day = day_in_force(file)
    assert run("new", "case", file.header.id, "--date", day, "-o", "case.yaml").code == 0
    text = text_of("case.yaml")
    inputs = yaml.safe_load(text)["inputs"]
    assert set(inputs.values()) == {None}
    assert set(inputs) == set(load_edition(LIBRARY, file.name, None).program.inputs)
    words = " ".join(text.replace("#", " ").split())
    for name, entry in file.document.data.get("inputs", {}).items():
        assert " ".join(entry["description"].split()) in words
        line = next(line for line in text.splitlines() if line.startswith(f"  {name}:"))
        assert entry.get("unit", "") in line
        assert ("; default " in line) == ("default" in entry)
    result = clausewise.verify("case.yaml").to_dict()
    assert (result["verdict"], result["date"]) == ("incomplete", day)
    assert result["approval"]["edition"] == file.header.edition
    assert "case" not in {entry["origin"] for entry in result["inputs"].values()}


def test_a_filled_case_keeps_defaults_as_assumptions_and_can_choose_a_reading(run, write):
    run("new", "case", "Z-16.32-482", "-o", "blank.yaml")
    text = text_of("blank.yaml").replace("# rotation_cap: tables", "rotation_cap: formula")
    given = {"a": "130 mm", "b": "150 mm", "t": "15 mm", "F_d": "185 kN"}
    for name, value in (given | {"rotation_across_a": "5.2 ‰"}).items():
        text = text.replace(f"\n  {name}:", f"\n  {name}: {value}")
    result = clausewise.verify(write("case.yaml", text)).to_dict()
    assert (result["verdict"], result["inputs"]["shape"]["origin"]) == ("pass", "default")
    assert result["values"]["rotation_ceiling"]["value"] == pytest.approx(48)


@pytest.mark.parametrize("line_break", [r"\n", r"\r", r"\N", r"\L", r"\P"])
def test_an_approvals_text_stays_a_comment(run, write, line_break):
    words = f'"Load{line_break}  F: 1 kN{line_break}edition: other {"long " * 40}"'
    rules = f"""
inputs:
  F: {{description: {words}, unit: kN, clause: {words}}}
checks:
  load: {{description: Load, kind: design, require: F <= 2 kN, clause: "1"}}
"""
    write("own.yaml", approval_text(rules))
    assert run("new", "case", "own.yaml", "-o", "case.yaml").code == 0
    empty = dict.fromkeys(["date", "title", "project"])
    expected = {"approval": "own.yaml", "inputs": {"F": None}, **empty}
    assert yaml.safe_load(text_of("case.yaml")) == expected


@pytest.mark.parametrize("approval", [["our #rules/rod.yaml"], ["Rod", "--library", "our #rules"]])
def test_a_case_finds_an_approval_of_your_own(run, approval):
    for folder in ("our #rules", "my cases"):
        Path(folder).mkdir()
    run("new", "approval", "Rod", "-o", "our #rules/rod.yaml")
    (command,) = next_commands(run("new", "case", *approval, "-o", "my cases/one.yaml").out)
    assert json.loads(run(*command, "--format", "json").out)["verdict"] == "incomplete"
