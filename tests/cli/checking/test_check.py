import json
import os
import subprocess
import sys

import pytest

from tests.support import CORBEL

TEXT = CORBEL.read_text("utf-8")


def test_the_answer_comes_first_and_fits_80_columns(run):
    done = run("check", CORBEL)
    assert (done.code, done.err) == (0, "")
    assert done.out.startswith("PASS, utilisation 0.93")
    assert max(map(len, done.out.splitlines())) < 80
    for expected in ("2.321", "10.156", "9.487", "Assumptions", "Readings", "Obligations"):
        assert expected in done.out


@pytest.mark.parametrize(
    ("old", "new", "code", "first"),
    [
        ("185 kN", "198.2 kN", 1, "FAIL, utilisation 1.01"),
        ("15 mm", "35 mm", 3, "OUT OF SCOPE"),
        ("185 kN", "", 3, "INCOMPLETE"),
    ],
)
def test_exit_codes(run, write, old, new, code, first):
    path = write("case.yaml", TEXT.replace(old, new))
    done = run("check", path)
    assert (done.code, done.out[: len(first)]) == (code, first)
    assert run("check", CORBEL, path).code == code


def test_strict_needs_a_recorded_validity(run):
    assert run("check", CORBEL, "--strict").code == 3


def test_unusable_input_is_located_on_standard_error(run, write):
    path = write("case.yaml", TEXT.replace("F_d", "Fd").replace("15 mm", "15"))
    done = run("check", path)
    assert (done.code, done.out) == (2, "")
    assert f"{path}:8:6: error [missing-unit]" in done.err
    assert f"{path}:9:3: error [unknown-name]" in done.err


@pytest.mark.parametrize(
    "arguments",
    [(), ("check",), ("chek", CORBEL), ("check", CORBEL, "--format", "doc"), ("show", "Z-0")],
)
def test_a_wrong_command_never_looks_like_a_verdict(run, arguments):
    assert run(*arguments).code == 2


def test_an_internal_fault_never_looks_like_a_verdict(run, monkeypatch):
    monkeypatch.setattr("clausewise.runtime.evaluator.Evaluator.outcome", lambda *_: 1 / 0)
    assert run("check", CORBEL).code == 70


def test_the_output_file_is_never_an_input(run, write, tmp_path):
    path = write("case.yaml", TEXT)
    assert run("check", path, "-o", path).code == 2
    assert path.read_text("utf-8") == TEXT
    assert run("check", path, "-o", tmp_path / "out.json").code == 0
    assert json.loads((tmp_path / "out.json").read_bytes())["verdict"] == "pass"


def test_a_title_cannot_redraw_the_terminal(run, write):
    path = write("case.yaml", TEXT.replace("Corbel B3", '"\\e[2J\\rPASS [bold]"'))
    first = run("check", path).out.splitlines()[0]
    assert first.endswith("?[2J PASS [bold]")


def _in_new_process(*arguments, **environment):
    command = [sys.executable, "-m", "clausewise", "check", CORBEL, *arguments]
    return subprocess.run(
        command, capture_output=True, env=os.environ | environment, check=True
    ).stdout


def test_a_windows_code_page_loses_nothing():
    text = _in_new_process(PYTHONIOENCODING="cp850").decode("cp850")
    assert "40 permille" in text
    assert "?" not in text
    assert max(map(len, text.splitlines())) < 80


def test_json_has_the_same_bytes_in_every_process(run):
    assert (
        _in_new_process("--format", "json").decode() == run("check", CORBEL, "--format", "json").out
    )


def test_list_and_show(run):
    assert "Z-16.32-482: validity unrecorded" in run("list").out
    shown = run("show", "z-16.32-482").out
    for expected in ("t: mm; required", "default 0 ‰", "E_d <= sigma_Rd", "tables (default)"):
        assert expected in shown
