import runpy
import shutil

from clausewise.parsing.documents.schema import load_schema
from tests.docs.following import exit_codes
from tests.support import EXAMPLES, ROOT

PAGE = ROOT / "docs" / "guides" / "reports.md"


def test_the_guide_runs_as_printed(run, tmp_path, monkeypatch):
    shutil.copytree(EXAMPLES, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    assert exit_codes(PAGE, run) == [0, 2, 2, 0, 0, 0, 0, 0]
    runpy.run_path("reports.py")
    assert (tmp_path / "summary.html").exists() and (tmp_path / "project.docx").exists()


def test_the_guide_names_every_key_of_a_heading():
    page = PAGE.read_text("utf-8")
    assert [key for key in load_schema("heading")["properties"] if f"`{key}`" not in page] == []
