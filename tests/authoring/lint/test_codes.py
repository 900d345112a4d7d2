import ast
import json
import re

import pytest

from tests.support import ROOT

PAGE = (ROOT / "docs" / "reference" / "diagnostics.md").read_text(encoding="utf-8")
DOCUMENTED = re.findall(r"^\| `([a-z-]+)` \| .+ \| .+ \|$", PAGE, re.MULTILINE)
BAD = sorted(
    path
    for part in ("compiler", "authoring/lint")
    for path in (ROOT / "tests" / part).glob("bad/*.yaml")
)
# No single approval file can show these.
OF_SEVERAL_FILES_OR_NONE = {"duplicate-edition", "unreadable-file", "unwritable-file"}
WARNINGS = {"unused-name", "bare-figure", "range-jump", "lost-bounds", "table-gap", "uncited-page"}
WARNINGS |= {"rival-default"}


def codes_in_source():
    """The first argument of whatever makes a problem, and the codes that are chosen beforehand."""
    makers = {"Problem", "Mistake", "NotAnApproval", "problem", "mistake"}
    codes = set()
    for path in (ROOT / "engine").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and node.args:
                if ast.unparse(node.func).rpartition(".")[2] in makers:
                    codes |= texts_of(node.args[0])
            elif isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) == "code":
                codes |= texts_of(node.value)
            elif isinstance(node, ast.Return) and path.name == "schema.py":
                codes |= texts_of((getattr(node.value, "elts", None) or [None])[0])
    return codes


def texts_of(node):
    if isinstance(node, ast.IfExp):
        return texts_of(node.body) | texts_of(node.orelse)
    return {node.value} if isinstance(node, ast.Constant) and isinstance(node.value, str) else set()


def test_the_page_lists_each_code_of_the_engine_once():
    assert sorted(DOCUMENTED) == sorted(codes_in_source())


def test_each_code_of_an_approval_has_a_broken_file():
    of_approvals = set(re.findall(r"^\| `([a-z-]+)`", PAGE.split("\n## Files")[0], re.MULTILINE))
    assert {path.name.split(".")[0] for path in BAD} == of_approvals - OF_SEVERAL_FILES_OR_NONE


@pytest.mark.parametrize("path", BAD, ids=lambda path: path.stem)
def test_a_broken_file_gives_its_code_on_the_marked_line(run, path):
    code = path.name.split(".")[0]
    lines = enumerate(path.read_text(encoding="utf-8").splitlines(), 1)
    [marked] = [number for number, line in lines if line.endswith(f"# <- {code}")]
    result = run("lint", path, "--format", "json")
    findings = json.loads(result.out)["findings"]
    if path.parent.parent.name == "compiler":  # these files make no use of what they break
        findings = [found for found in findings if found["severity"] == "error"]
    [found] = findings
    assert (found["code"], found["line"]) == (code, marked)
    assert found["column"] and found["source"] and found["remedy"]
    assert result.code == (0 if code in WARNINGS else 2)
