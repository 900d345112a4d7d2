"""Follows the tutorial as a reader would, block by block."""

import re
import shlex
from pathlib import Path

from tests.support import ROOT

PAGE = ROOT / "docs" / "guides" / "tutorial.md"
FINISHED = ROOT / "docs" / "tutorial"
# In order, these are not 0: the unit slip, the expired approval, the diff and the failing case.
EXIT_CODES = [0, 2, 0, 0, 0, 0, 0, 0, 3, 0, 0, 1, 1]


def edit(language, instruction, body):
    action, name = instruction.split("=")
    path = Path(name)
    text = path.read_text("utf-8") if path.exists() else ""
    if language == "diff":
        lines = body.splitlines()
        for old, new in zip(lines[::2], lines[1::2], strict=True):
            assert (old[0], new[0], text.count(f"\n{old[1:]}\n")) == ("-", "+", 1)
            text = text.replace(f"\n{old[1:]}\n", f"\n{new[1:]}\n")
    elif action == "append":
        text += body if body.startswith(" ") else f"\n{body}"
    else:
        text = "".join(text.splitlines(keepends=True)[:1]) + body  # the editor's line stays
    path.write_text(text, "utf-8")


def commands():
    """Each command with its printed output, once the edits before it have been made."""
    blocks = re.findall(r"^```(\w*) ?(\S*)\n(.*?)^```", PAGE.read_text("utf-8"), re.M | re.S)
    for language, instruction, body in blocks:
        if language != "console":
            edit(language, instruction, body)
            continue
        for step in re.split(r"^\$ ", body, flags=re.M)[1:]:
            command, _, printed = step.partition("\n")
            program, *arguments = shlex.split(command)
            if program == "mkdir":
                Path(*arguments).mkdir()
            else:
                assert program == "clausewise"
                yield arguments, printed


def matches(printed, output):
    pattern = "".join(
        r"(?:.*\n)*?" if line == "..." else re.escape(line) + r"\n" for line in printed.splitlines()
    )
    return re.fullmatch(pattern, output.replace("\\", "/"))


def rules(folder):
    return {
        path.relative_to(folder): re.sub(
            r"\A# yaml-language-server.*\n", "", path.read_text("utf-8")
        )
        for path in folder.rglob("*.yaml")
    }


def test_the_tutorial_runs_as_printed_and_ends_with_its_files(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    codes = []
    for arguments, printed in commands():
        done = run(*arguments)
        assert matches(printed, done.out + done.err), f"{arguments}:\n{done.out}{done.err}"
        codes.append(done.code)
    assert codes == EXIT_CODES
    assert rules(tmp_path) == rules(FINISHED)
