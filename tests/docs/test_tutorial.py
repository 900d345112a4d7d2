import hashlib
import re
import shutil

from fastapi.testclient import TestClient

from clausewise.web.app import create_app
from tests.docs.following import exit_codes
from tests.support import ROOT

PAGE = ROOT / "docs" / "guides" / "tutorial.md"
FINISHED = ROOT / "docs" / "tutorial"
# In order, these are not 0: the unit slip, the expired approval, the diff and the failing case.
EXIT_CODES = [0, 2, *[0] * 12, 3, 0, 0, 1, 1]


def rules(folder):
    return {
        path.relative_to(folder): re.sub(
            r"\A# yaml-language-server.*\n", "", path.read_text("utf-8")
        )
        for pattern in ("*.yaml", "*.md")
        for path in folder.rglob(pattern)
    }


def test_the_tutorial_runs_as_printed_and_ends_with_its_files(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert exit_codes(PAGE, run) == EXIT_CODES
    assert rules(tmp_path) == rules(FINISHED)


def test_the_desk_shows_the_paper_at_a_clause_and_the_review(run, tmp_path):
    folder = shutil.copytree(FINISHED / "anchor", tmp_path / "anchor")
    file = folder / "2022-03-01.yaml"
    assert run("new", "review", file, "--by", "Your Name").code == 0
    client = TestClient(create_app(folder), base_url="http://127.0.0.1")

    def answer(route, **query):
        return client.get(f"/workbench/{route}", params=query)

    assert answer("desk/findings", file=f"1/{file.name}").json()["findings"] == []
    assert answer("desk/rules", file=f"1/{file.name}").json()["review"]["status"] == "holds"
    source = hashlib.sha256(file.read_bytes()).hexdigest()
    assert "must be compacted" in answer("paper/passage", source=source, clause="4").text
