import shutil

from clausewise.parsing.documents.schema import load_schema
from tests.docs.following import exit_codes
from tests.support import EXAMPLES, ROOT

PAGE = ROOT / "docs" / "guides" / "exports.md"


def test_the_guide_runs_as_printed(run, tmp_path, monkeypatch):
    shutil.copytree(EXAMPLES / "export", tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    assert exit_codes(PAGE, run) == [2, 1, 0]


def test_the_guide_names_every_key_of_a_layout():
    page = PAGE.read_text("utf-8")
    assert [key for key in load_schema("layout")["properties"] if f"`{key}" not in page] == []
