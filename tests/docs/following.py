"""Follows a page as a reader would, block by block."""

import re
import shlex
from pathlib import Path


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


def commands(page):
    """Each command with its printed output, once the edits before it have been made."""
    blocks = re.findall(r"^```(\w*) ?(\S*)\n(.*?)^```", page.read_text("utf-8"), re.M | re.S)
    for language, instruction, body in blocks:
        if language == "sh" and not instruction:
            continue  # a server, which would not return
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


def exit_codes(page, run):
    codes = []
    for arguments, printed in commands(page):
        done = run(*arguments)
        assert matches(printed, done.out + done.err), f"{arguments}:\n{done.out}{done.err}"
        codes.append(done.code)
    return codes
