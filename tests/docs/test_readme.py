import re

from tests.support import CORBEL, ROOT

BLOCKS = dict(re.findall(r"```(\w+)\n(.*?)```", (ROOT / "README.md").read_text("utf-8"), re.DOTALL))


def test_the_result_and_the_case_are_the_real_ones(run):
    assert run("check", CORBEL).out.startswith(BLOCKS["text"])
    assert CORBEL.read_text("utf-8").endswith(BLOCKS["yaml"])


def test_the_python_prints_what_its_comments_say(monkeypatch, capsys):
    monkeypatch.chdir(ROOT)
    exec(BLOCKS["python"], {})
    assert capsys.readouterr().out.splitlines() == re.findall(r"  # (.*)", BLOCKS["python"])
